package solid

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// target is a mesh to aim lines through.
type target struct {
	mesh  *Mesh
	solid Solid
	// areas holds for each triangle the area up to and including it.
	areas  []float64
	whole  estimate
	closed bool
}

func newTarget(mesh *Mesh) *target {
	t := &target{mesh: mesh, areas: make([]float64, len(mesh.Triangles))}
	t.whole.volume, t.whole.centroid, t.closed = mesh.Measure()
	var along grain
	area := 0.0
	for i, indexes := range mesh.Triangles {
		corners := mesh.corners(indexes)
		along.add(corners[:])
		area += areaNormal(corners).Len() / 2
		t.areas[i] = area
	}
	frame := along.frame()
	upright := &Mesh{}
	upright.Append(mesh, frame.Inverse())
	t.solid = Place(newPolyhedron(upright), frame)
	return t
}

func (t *target) area() float64 { return t.areas[len(t.areas)-1] }

// point gives a point in the ith of count equal parts of the area, with the unit normal there.
func (t *target) point(i, count int, random *rand.Rand) (at, normal vec) {
	index, _ := slices.BinarySearch(t.areas, (float64(i)+random.Float64())/float64(count)*t.area())
	p := t.mesh.corners(t.mesh.Triangles[min(index, len(t.areas)-1)])
	return between(p[0], between(p[1], p[2], random.Float64()), math.Sqrt(random.Float64())), areaNormal(p).Unit()
}

// aim gives a line through such a point, its spans in the mesh, and the area across its direction that it would
// stand for if it were the only line. That is zero for a line that only grazes.
func (t *target) aim(i, count int, random *rand.Rand, direction vec, buffer []span) (line ray, spans []span, area float64) {
	at, normal := t.point(i, count, random)
	line = ray{at, direction}
	spans = t.solid.spans(line, buffer[:0])
	if len(spans) == 0 {
		return line, spans, 0
	}
	// The line could as well have been aimed at any other of its crossings.
	return line, spans, t.area() * math.Abs(normal.Dot(direction)) / float64(2*len(spans))
}

// grain is the longest of the shorter two edges of any face. The long, narrow faces of an oblique pipe
// have small boxes only in a frame that follows it.
type grain struct{ longest vec }

func (g *grain) add(corners []vec) {
	a, b, c := corners[1].Sub(corners[0]), corners[2].Sub(corners[1]), corners[0].Sub(corners[2])
	for _, pair := range [3][3]vec{{a, b, c}, {b, c, a}, {c, a, b}} {
		length := pair[0].Dot(pair[0])
		if length > g.longest.Dot(g.longest) && length <= max(pair[1].Dot(pair[1]), pair[2].Dot(pair[2])) {
			g.longest = pair[0]
		}
	}
}

func (g *grain) frame() model.Transform {
	z := g.longest.Unit()
	if alongAxis(z) {
		return model.NoMove()
	}
	x := z.Cross(vec{0, 0, 1}).Unit()
	return model.Transform{X: x, Y: z.Cross(x), Z: z}
}
