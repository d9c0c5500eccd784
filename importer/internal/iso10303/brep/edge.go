package brep

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// noEdge stands for an edge that has no length, or cannot be read.
const noEdge = -1

// sloppiness is how far, in millimetres, a vertex may be from its curve and an edge from its surface, for things of a size.
func sloppiness(size float64) float64 { return 0.02 + size/50 }

// tinyShare is the share of a shape's size below which its details are made no more precisely.
const tinyShare = 0.02

// stray is an edge whose vertices are off its curve by much, for its size. It is taken as straight.
type stray struct {
	edge record.Entity
	miss float64
}

// edge reads an edge, oriented or not, the first time that it is met.
func (r *reader) edge(e record.Entity) (use, error) {
	reversed := false
	for depth := 0; depth < maxWrapping && e.Is("oriented_edge"); depth++ {
		reversed = reversed != isFalse(e, "orientation")
		e = e.Ref("edge_element")
	}
	if number, known := r.edgeOf[e.Place()]; known && e.Exists() {
		return use{number, reversed}, nil
	}
	from, okFrom := r.readVertex(e.Ref("edge_start"))
	to, okTo := r.readVertex(e.Ref("edge_end"))
	if !okFrom || !okTo {
		return use{edge: noEdge}, fmt.Errorf("the edge %s has no readable vertices", e)
	}
	along, err := r.course(e, r.vertices[from], r.vertices[to])
	if err != nil {
		return use{edge: noEdge}, err
	}
	number := int32(noEdge)
	if from != to || along.curve != nil {
		number = int32(len(r.edges))
		r.edges = append(r.edges, edge{from: from, to: to, stretch: along})
	}
	r.edgeOf[e.Place()] = number
	return use{number, reversed}, nil
}

// course gives the stretch of an edge's curve, or none if the edge is straight or a point.
func (r *reader) course(e record.Entity, from, to vec) (stretch, error) {
	owner := e
	for depth := 0; depth < maxWrapping && owner.Is("subedge"); depth++ {
		owner = owner.Ref("parent_edge")
	}
	geometry := owner.Ref("edge_geometry")
	if geometry.Is("surface_curve") {
		geometry = geometry.Ref("curve_3d")
	}
	if geometry.Is("line") || !owner.Has("edge_geometry") {
		return stretch{}, nil
	}
	if from == to && (!geometry.Exists() || geometry.Is("circle") && r.length(geometry, "radius") == 0) {
		return stretch{}, nil
	}
	c, err := r.curve(geometry)
	if err != nil {
		return stretch{}, err
	}
	along := c.joining(from, to, !isFalse(owner, "same_sense"))
	first, middle, last := along.at(0), along.at(0.4), along.at(1)
	size := distance(first, middle) + distance(middle, last)
	miss := max(distance(first, from), distance(last, to))
	if !(size+miss < farthest) {
		return stretch{}, fmt.Errorf("the curve of %s is out of all range", e)
	}
	if miss > sloppiness(size) {
		r.strays = append(r.strays, stray{e, miss})
		return stretch{}, nil
	}
	if size < 1e-9 {
		return stretch{}, nil
	}
	return along, nil
}

// connect checks that each edge starts where the last ended. Where one does not, it looks for another that does.
func (t *topology) connect(l loop) bool {
	if len(l) == 0 {
		return true
	}
	if len(l) < 3 {
		for _, u := range l {
			t.edges[u.edge].halved = true
		}
	}
	gap := -1.0
	near := func(a, b int32) bool {
		if a != b && gap < 0 {
			gap = sloppiness(diagonal(boxOf(t.landmarks([]loop{l})))) / 20
		}
		return a == b || distance(t.vertices[a], t.vertices[b]) <= gap
	}
	const maxSearch = 5000
	start, at := t.ends(l[0])
	for i := 1; i < len(l); i++ {
		from, _ := t.ends(l[i])
		if !near(at, from) && (len(l) > maxSearch || !t.bringForward(l[i:], at, near)) {
			return false
		}
		_, at = t.ends(l[i])
	}
	return near(at, start)
}

// bringForward puts first an edge that starts at a vertex, turning it round only if no other serves.
func (t *topology) bringForward(rest loop, vertex int32, near func(a, b int32) bool) bool {
	for _, turn := range [...]bool{false, true} {
		for i, u := range rest {
			u.reversed = u.reversed != turn
			if from, _ := t.ends(u); near(vertex, from) {
				rest[i] = rest[0]
				rest[0] = u
				return true
			}
		}
	}
	return false
}
