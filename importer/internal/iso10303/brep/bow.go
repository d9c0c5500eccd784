package brep

import "math"

// bow is how a surface runs along one side of a triangle.
type bow struct {
	// mid is the point halfway. With the ends it gives a parabola, which the surface leaves by about misfit.
	mid    vec
	misfit float64
	// sag is how far the surface is from the straight side, along its normal.
	sag float64
	// sharp is set if it turns too much, however little it sags.
	sharp bool
}

// quarticShare estimates how far a smooth arc leaves the parabola through its middle.
func quarticShare(sag, offset, length float64) float64 {
	slope := min(offset/(length+1e-300), 1)
	return 2 * sag * slope * slope
}

// bend looks at the surface between two nodes.
func (c *chart) bend(from, to *node) bow {
	if from.pole != nil || to.pole != nil {
		from, to = from.facing(to.at), to.facing(from.at)
	}
	mid, normal := c.pointAndNormal(from.at.towards(to.at, 0.5))
	return c.bendThrough(from, to, mid, normal)
}

// facing gives a node at a pole the parameters from which it runs straight to a place, not in a spiral.
func (n *node) facing(place uv) *node {
	if n.pole == nil {
		return n
	}
	turned := *n
	turned.at[1-n.pole.axis] = place[1-n.pole.axis]
	return &turned
}

func (c *chart) bendThrough(from, to *node, mid, normal vec) bow {
	b := bow{mid: mid}
	straight := to.on.Sub(from.on)
	length := straight.Len()
	offset := b.mid.Sub(between(from.on, to.on, 0.5))
	b.sag = math.Abs(offset.Dot(normal))
	if aside := across(offset, straight.Unit()).Len(); aside > length/4 {
		// The parameters curve within the surface, as on a flat ring, and the side would cut across.
		b.sag, b.sharp = max(b.sag, aside), true
	}
	b.misfit = quarticShare(b.sag, offset.Len(), length)
	if from.pole == nil && to.pole == nil {
		b.sharp = b.sharp || min(from.normal.Dot(normal), to.normal.Dot(normal)) < c.leastCosine
		if c.wavy {
			// An S passes through the middle of its chord, but shows in the slopes at its ends.
			sway := 0.048 * math.Abs(straight.Dot(from.normal.Add(to.normal)))
			b.sag += sway
			b.misfit += sway / 10
		}
	}
	if b.sag <= c.Distance*c.Inner {
		c.lookAtSpans(&b, from, to, offset)
	}
	return b
}

// lookAtSpans tests a side that crosses knots in more places, since a spline may do something else in each span.
func (c *chart) lookAtSpans(b *bow, from, to *node, offset vec) {
	const most = 24
	crossed := 0
	for axis := range 2 {
		in := &c.along[axis]
		c.scratch = in.between(c.scratch[:0], in.knots, from.at[axis], to.at[axis])
		crossed = max(crossed, len(c.scratch))
	}
	if crossed == 0 {
		return
	}
	tests := min(crossed+2-crossed%2, most)
	for i := range tests {
		share := (float64(i) + 0.5) / float64(tests)
		point, normal := c.pointAndNormal(from.at.towards(to.at, share))
		off := point.Sub(between(from.on, to.on, share))
		b.sag = max(b.sag, math.Abs(off.Dot(normal)))
		b.misfit = max(b.misfit, math.Abs(off.Sub(offset.Scale(4*share*(1-share))).Dot(normal)))
	}
}
