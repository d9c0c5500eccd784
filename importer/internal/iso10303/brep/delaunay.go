package brep

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/earclip"
)

const none = -1

// halfEdge is a side of one triangle. Those of triangle n are numbered from 3n, anticlockwise.
type halfEdge struct {
	from int32
	// twin is the same side in the next triangle, or none on the boundary.
	twin int32
	// bow numbers what is known of the surface along an inner side.
	bow int32
}

// triangulation covers a polygon in the plane, and stays Delaunay as points are added.
type triangulation struct {
	*budget
	places []uv
	halves []halfEdge
	// changed holds, for each triangle, the round in which it was last changed.
	changed []int32
	round   int32
	pending []int32
}

// cover triangulates the rings whose nodes end at the given numbers. It reports whether they cross.
func (t *triangulation) cover(clipper *earclip.Clipper, ends []int32) (tangled bool) {
	tangled = earclip.Cover(clipper, t.places, ends, t.spend)
	t.halves = t.halves[:0]
	for _, half := range clipper.Halves {
		t.halves = append(t.halves, halfEdge{from: half.From, twin: half.Twin, bow: none})
	}
	return tangled
}

func following(h int32) int32 {
	if h%3 == 2 {
		return h - 2
	}
	return h + 1
}

func preceding(h int32) int32 { return following(following(h)) }

func (t *triangulation) to(h int32) int32 { return t.halves[following(h)].from }

// apex is the node that faces a half-edge.
func (t *triangulation) apex(h int32) int32 { return t.halves[preceding(h)].from }

// set rewrites the triangle of a half-edge, or adds one, and tells the twins where their sides now are.
func (t *triangulation) set(first int32, sides [3]halfEdge) {
	for i, side := range sides {
		t.halves[first+int32(i)] = side
		if side.twin != none {
			t.halves[side.twin].twin = first + int32(i)
		}
	}
	t.changed[first/3] = t.round
}

func (t *triangulation) grow() (first int32) {
	t.halves = append(t.halves, halfEdge{}, halfEdge{}, halfEdge{})
	t.changed = append(t.changed, t.round)
	return int32(len(t.halves) - 3)
}

// makeDelaunay flips sides until no triangle is needlessly thin.
func (t *triangulation) makeDelaunay() {
	t.round = 0
	t.changed = append(t.changed[:0], make([]int32, len(t.halves)/3)...)
	for h := range int32(len(t.halves)) {
		if t.halves[h].twin > h {
			t.settle(h)
		}
	}
}

// settle flips the sides that need it, and then those around them.
func (t *triangulation) settle(sides ...int32) {
	t.pending = append(t.pending[:0], sides...)
	for flips := 1; len(t.pending) > 0; {
		h := t.pending[len(t.pending)-1]
		t.pending = t.pending[:len(t.pending)-1]
		if !t.wantsFlip(h) {
			continue
		}
		flips++
		if flips%8 == 0 && !t.spend(1) {
			return
		}
		twin := t.halves[h].twin
		one, other := h-h%3, twin-twin%3
		bc, ca := t.halves[following(h)], t.halves[preceding(h)]
		ad, db := t.halves[following(twin)], t.halves[preceding(twin)]
		t.set(one, [3]halfEdge{ca, ad, {db.from, other + 2, none}})
		t.set(other, [3]halfEdge{db, bc, {ca.from, one + 2, none}})
		t.pending = append(t.pending, one, one+1, other, other+1)
	}
}

// hasTwoSides reports whether a half-edge lies between two triangles that have four different nodes.
func (t *triangulation) hasTwoSides(h int32) bool {
	twin := t.halves[h].twin
	if twin == none {
		return false
	}
	a, b, c, d := t.halves[h].from, t.to(h), t.apex(h), t.apex(twin)
	return a != b && c != d && c != a && c != b && d != a && d != b
}

func (t *triangulation) wantsFlip(h int32) bool {
	if !t.hasTwoSides(h) {
		return false
	}
	d := t.places[t.apex(t.halves[h].twin)]
	a, b, c := t.places[t.halves[h].from].minus(d), t.places[t.to(h)].minus(d), t.places[t.apex(h)].minus(d)
	var origin uv
	first, second := turning(c, a, origin), turning(origin, b, c)
	if !(first > 0 && second > 0) {
		return false
	}
	gain := a.squared()*second + b.squared()*first
	loss := c.squared() * turning(origin, a, b)
	return gain+loss > 1e-9*(gain+math.Abs(loss))
}

// split puts a new node in the middle of a side for which hasTwoSides holds.
func (t *triangulation) split(h int32, place uv) {
	n := int32(len(t.places))
	t.places = append(t.places, place)
	twin := t.halves[h].twin
	t.fan(n, []int32{h - h%3, twin - twin%3, t.grow(), t.grow()},
		[]halfEdge{t.halves[following(h)], t.halves[preceding(h)], t.halves[following(twin)], t.halves[preceding(twin)]})
}

// insert puts a new node within a triangle.
func (t *triangulation) insert(first int32, place uv) {
	n := int32(len(t.places))
	t.places = append(t.places, place)
	t.fan(n, []int32{first, t.grow(), t.grow()}, []halfEdge{t.halves[first], t.halves[first+1], t.halves[first+2]})
}

// fan joins a node to each side of a rim.
func (t *triangulation) fan(n int32, triangles []int32, rim []halfEdge) {
	for i, first := range triangles {
		after, before := (i+1)%len(rim), (i+len(rim)-1)%len(rim)
		t.set(first, [3]halfEdge{rim[i], {rim[after].from, triangles[after] + 2, none}, {n, triangles[before] + 1, none}})
	}
	t.settle(triangles...)
}
