package brep

import "math"

// measures are sums over faces. Lengths are from the mesher's origin.
type measures struct {
	volume float64
	moment vec
	// net is the sum of the areas as vectors, which is zero for a closed shell.
	net  vec
	area float64
	// doubt estimates the error of the volume, and doubtfulSag is its sum with each part multiplied by its sag.
	doubt, doubtfulSag float64
	// load is the number of triangles that a distance of one millimetre would take, on faces that curve both ways.
	load float64
}

func (m *measures) add(other *measures, sign float64) {
	m.volume += sign * other.volume
	m.moment = m.moment.Add(other.moment.Scale(sign))
	m.net = m.net.Add(other.net.Scale(sign))
	m.area += other.area
	m.doubt += other.doubt
	m.doubtfulSag += other.doubtfulSag
	m.load += other.load
}

// addFlat adds a flat triangle, as the cone from the origin to it.
func (m *measures) addFlat(a, b, c vec) {
	area := b.Sub(a).Cross(c.Sub(a)).Scale(0.5)
	cone := a.Dot(area) / 3
	m.volume += cone
	m.moment = m.moment.Add(a.Add(b).Add(c).Scale(cone / 4))
	m.net = m.net.Add(area)
}

// patch is a triangle whose sides are parabolas through their middles. Neighbours share these, so a shell of patches is closed,
// and it follows a smooth face far better than flat triangles do: halving the sides leaves a sixteenth of the error.
type patch struct {
	// Side i runs from corner i to the next.
	corners, mids [3]vec
}

// gaussPoints is Dunavant's rule for a triangle of area one half. It is exact to degree four, and so for a patch's volume.
var gaussPoints = func() (points [6]struct{ s, t, weight float64 }) {
	for i, orbit := range [2][2]float64{{0.445948490915965, 0.223381589678011}, {0.091576213509771, 0.109951743655322}} {
		near, far := orbit[0], 1-2*orbit[0]
		for j, at := range [3]uv{{near, near}, {near, far}, {far, near}} {
			point := &points[3*i+j]
			point.s, point.t = at[0], at[1]
			point.weight = orbit[1] / 2
		}
	}
	return points
}()

// weighted is a point of a patch with its share of the area, as a vector.
type weighted struct{ point, area vec }

// samples gives the points from which to integrate over the patch, measured from an origin.
func (p *patch) samples(origin *vec) (samples [len(gaussPoints)]weighted) {
	// The patch is start + s*alongS + t*alongT + s*s*bendS + s*t*twist + t*t*bendT.
	var start, alongS, alongT, bendS, bendT, twist vec
	for k := range 3 {
		a, b, c := p.corners[0][k], p.corners[1][k], p.corners[2][k]
		ab, bc, ca := 4*p.mids[0][k]-2*(a+b), 4*p.mids[1][k]-2*(b+c), 4*p.mids[2][k]-2*(c+a)
		start[k] = a - origin[k]
		alongS[k], alongT[k] = b-a+ab, c-a+ca
		bendS[k], bendT[k] = -ab, -ca
		twist[k] = bc - ab - ca
	}
	var byS, byT vec
	for i := range gaussPoints {
		g := &gaussPoints[i]
		point, area := &samples[i].point, &samples[i].area
		for k := range 3 {
			point[k] = start[k] + g.s*(alongS[k]+g.s*bendS[k]+g.t*twist[k]) + g.t*(alongT[k]+g.t*bendT[k])
			byS[k] = g.weight * (alongS[k] + 2*g.s*bendS[k] + g.t*twist[k])
			byT[k] = alongT[k] + 2*g.t*bendT[k] + g.s*twist[k]
		}
		area[0] = byS[1]*byT[2] - byS[2]*byT[1]
		area[1] = byS[2]*byT[0] - byS[0]*byT[2]
		area[2] = byS[0]*byT[1] - byS[1]*byT[0]
	}
	return samples
}

// addPatch adds the cone from the origin to a patch.
func (m *measures) addPatch(p *patch, origin *vec) {
	samples := p.samples(origin)
	for i := range samples {
		g := &samples[i]
		cone := (g.point[0]*g.area[0] + g.point[1]*g.area[1] + g.point[2]*g.area[2]) / 3
		m.volume += cone
		for k := range 3 {
			m.moment[k] += 0.75 * cone * g.point[k]
			m.net[k] += g.area[k]
		}
	}
}

// fan gives the patch from a point to a side of a ring. Those of all its sides add up to what a flat ring holds.
func (m *mesher) fan(centre vec, from, to *node) patch {
	a, b := m.mesh.Vertices[from.vertex], m.mesh.Vertices[to.vertex]
	return patch{[3]vec{a, b, centre}, [3]vec{from.next.mid, between(b, centre, 0.5), between(centre, a, 0.5)}}
}

// measureFlat needs no triangulation.
func (m *mesher) measureFlat(r region) (sum measures) {
	centre := m.mesh.Vertices[r.outer[0].vertex]
	for _, boundary := range r.rings() {
		for i := range len(boundary) - 1 {
			p := m.fan(centre, &boundary[i], &boundary[i+1])
			if distance(p.mids[0], between(p.corners[0], p.corners[1], 0.5)) < 1e-12*m.size {
				sum.addFlat(p.corners[0].Sub(m.origin), p.corners[1].Sub(m.origin), centre.Sub(m.origin))
			} else {
				sum.addPatch(&p, &m.origin)
			}
		}
	}
	sum.area = sum.net.Len()
	return sum
}

func (p *patch) centre() (centre vec) {
	for i := range 3 {
		for k := range 3 {
			centre[k] += (4*p.mids[i][k] - p.corners[i][k]) / 9
		}
	}
	return centre
}

// swell is the volume between a patch and the surface, where that rises in the middle without its sides showing it.
func (p *patchwork) swell(first int32, triangle *patch, facing vec) float64 {
	var at, others uv
	var apex *node
	for h := first; h < first+3; h++ {
		from := &p.nodes[p.halves[h].from]
		mid := from.next.midAt
		if p.halves[h].twin != none {
			mid = from.at.towards(p.nodes[p.to(h)].at, 0.5)
		}
		at = at.plus(uv{(4*mid[0] - from.at[0]) / 9, (4*mid[1] - from.at[1]) / 9})
		if from.pole != nil {
			apex = from
		} else {
			others = others.plus(uv{from.at[0] / 2, from.at[1] / 2})
		}
	}
	// That is the mean of the cubic which is one at the centre of a triangle and zero on its sides. The tip of a cone is fuller.
	meanHeight := 0.45
	if apex != nil {
		meanHeight = 0.5
		at[1-apex.pole.axis] = others[1-apex.pole.axis]
	}
	if p.beyondFace(at) {
		return 0
	}
	point, normal := p.pointAndNormal(at)
	return meanHeight * point.Sub(triangle.centre()).Dot(normal) * facing.Dot(normal)
}

func (p *patchwork) measure() (sum measures) {
	// That is how much of a swell may be wrong. Near the tip of a cone, triangles are far from cubic.
	unsure := 0.5
	if p.ruled && len(p.poles) > 0 {
		unsure = 3
	}
	for first := int32(0); int(first) < len(p.halves); first += 3 {
		var triangle patch
		sag, misfit := 0.0, 0.0
		for i := range int32(3) {
			b := p.bowOf(first + i)
			triangle.corners[i] = p.mesh.Vertices[p.nodes[p.halves[first+i].from].vertex]
			triangle.mids[i] = b.mid
			sag += b.sag / 3
			misfit += b.misfit / 3
		}
		sum.addPatch(&triangle, &p.origin)
		corners := &triangle.corners
		facing := corners[1].Sub(corners[0]).Cross(corners[2].Sub(corners[0])).Scale(0.5)
		area := facing.Len()
		if !p.even {
			swell := p.swell(first, &triangle, facing)
			sum.volume += swell
			sum.moment = sum.moment.Add(triangle.centre().Sub(p.origin).Scale(swell))
			misfit += unsure * math.Abs(swell) / (area + 1e-300)
		}
		sum.area += area
		sum.doubt += area * misfit
		sum.doubtfulSag += area * misfit * sag
		if !p.ruled {
			sum.load += sag
		}
	}
	// What rises within triangles, unseen by their sides, is no part of any patch.
	for i := range p.probes {
		sum.doubt += p.probes[i].unseen
		sum.doubtfulSag += p.probes[i].unseen * p.probes[i].sag
	}
	return sum
}
