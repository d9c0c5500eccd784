package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// Measure gives the volume and centroid of a solid whose mesh is given. It fails for a
// solid so sparse or intricate that the estimates do not settle.
func Measure(s Solid, mesh *Mesh) (volume float64, centroid model.Vec, ok bool) {
	if closedForm, is := s.(measured); is {
		if volume, centroid, ok = closedForm.measure(); ok {
			return volume, centroid, true
		}
	}
	if s.flat() || len(mesh.Triangles) == 0 {
		volume, centroid, _ = mesh.Measure()
		return volume, centroid, true
	}
	return integrate(s, mesh.Bounds())
}

// integrate sums exact chords along three bundles of lines until the three sums agree. The lines are
// oblique, so that each crosses the walls of a thin shell rather than a few running along them.
func integrate(s Solid, bounds model.Box) (volume float64, centroid vec, ok bool) {
	const agreement, maxLines = 0.001, 1 << 21
	// The mesh lies a little inside the curved faces.
	size := bounds.Max.Sub(bounds.Min).Scale(1.06)
	toWorld := scaling(size[0], size[1], size[2])
	toWorld.Origin = middle(bounds)
	bundles := [3]bundle{newBundle(vec{0.53, 0.61, 0.59}), newBundle(vec{-0.67, 0.47, 0.57}), newBundle(vec{0.51, -0.63, 0.58})}
	settled := 0
	for lines := 2048; lines <= maxLines; lines *= 2 {
		least, most, total := math.Inf(1), 0.0, 0.0
		var moment vec
		for i := range bundles {
			b := &bundles[i]
			b.cast(s, toWorld, lines)
			weight := b.area / float64(lines) * toWorld.Det()
			least, most, total = min(least, b.length*weight), max(most, b.length*weight), total+b.length*weight
			moment = moment.Add(b.moment.Scale(weight))
		}
		if total == 0 || most-least > agreement*total/3 {
			settled = 0
		} else if settled++; settled == 2 {
			return total / 3, moment.Scale(1 / total), true
		}
		if lines == maxLines && total > 0 {
			return total / 3, moment.Scale(1 / total), most-least < 4*agreement*total/3
		}
	}
	return 0, vec{}, false
}

// bundle is parallel lines that cover the unit cube around the origin.
type bundle struct {
	direction, across, up vec
	area                  float64

	lines  int
	length float64
	moment vec
}

func newBundle(direction vec) bundle {
	direction = direction.Unit()
	cover := func(v vec) vec { return v.Scale(math.Abs(v[0]) + math.Abs(v[1]) + math.Abs(v[2])) }
	across := direction.Cross(vec{0.1, 0.2, 1}).Unit()
	b := bundle{direction: direction, across: cover(across), up: cover(direction.Cross(across))}
	b.area = b.across.Len() * b.up.Len()
	return b
}

// cast goes on along the R2 sequence, whose points fill a square evenly however many are taken.
func (b *bundle) cast(s Solid, toWorld model.Transform, upTo int) {
	const stepU, stepV = 0.7548776662466927, 0.5698402909980532
	direction := toWorld.Direction(b.direction)
	speed := direction.Len()
	var spans []span
	for ; b.lines < upTo; b.lines++ {
		_, u := math.Modf(0.5 + stepU*float64(b.lines))
		_, v := math.Modf(0.5 + stepV*float64(b.lines))
		line := ray{toWorld.Point(b.across.Scale(u - 0.5).Add(b.up.Scale(v - 0.5))), direction.Scale(1 / speed)}
		spans = s.spans(line, spans[:0])
		for _, inside := range spans {
			length := (inside.to - inside.from) / speed
			b.length += length
			b.moment = b.moment.Add(line.at((inside.from + inside.to) / 2).Scale(length))
		}
	}
}
