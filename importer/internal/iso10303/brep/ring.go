package brep

import (
	"slices"
)

// node is a vertex of the mesh as one face sees it.
type node struct {
	at     uv
	vertex int32
	// on is the surface's point, which on an edge may be a little off the vertex.
	on, normal vec
	// pole is set for a node at one, whose normal then means nothing.
	pole *pole
	// slack is how far the boundary beside the node strays from the surface. No triangle there can do better.
	slack float64
	// next is the side of the boundary that starts here.
	next side
}

// side is a piece of a face's boundary.
type side struct {
	bow
	midAt uv
	// chord is the edge's chord, or nil where the face has made the side itself.
	chord *chord
}

// ring is a loop in a surface's parameters. Its last node is its first again, a period on if it winds round the surface.
type ring []node

func (r ring) reversed() ring {
	turned := slices.Clone(r)
	slices.Reverse(turned)
	for i := range len(turned) - 1 {
		turned[i].next = turned[i+1].next
	}
	return turned
}

// shift moves the ring in place.
func (r ring) shift(by uv) ring {
	for i := range r {
		r[i].at = r[i].at.plus(by)
		r[i].next.midAt = r[i].next.midAt.plus(by)
	}
	return r
}

func (r ring) winding() uv { return r[len(r)-1].at.minus(r[0].at) }

// from starts the ring at another of its nodes.
func (r ring) from(first int) ring {
	started := slices.Concat(r[first:len(r)-1], r[:first+1])
	started[len(r)-1-first:].shift(r.winding())
	return started
}

// then appends a path that starts where this one ends.
func (r ring) then(next ring) ring {
	if len(r) == 0 {
		return slices.Clone(next)
	}
	return append(r[:len(r)-1], next...)
}

// area takes the sides for parabolas, so that a thin crescent has the right sign.
func (r ring) area() (area float64) {
	for i := range len(r) - 1 {
		area += turning(r[0].at, r[i].at, r[i+1].at)/2 + turning(r[i].at, r[i].next.midAt, r[i+1].at)*2/3
	}
	return area
}

func (r ring) extent() extent {
	e := noExtent()
	for i := range r {
		e.add(r[i].at)
	}
	return e
}

// outline is the polygon of the ring's nodes and the middles of its sides.
func (r ring) outline() outline {
	corners := make(outline, 0, 2*len(r))
	for i := range len(r) - 1 {
		corners = append(corners, r[i].at, r[i].next.midAt)
	}
	return corners
}

type outline []uv

// outlines are those of a face and its holes.
type outlines []outline

func (all outlines) holds(p uv) (inside bool) {
	for _, o := range all {
		inside = inside != o.holds(p)
	}
	return inside
}

func (o outline) holds(p uv) (inside bool) {
	for i, a := range o {
		b := o[(i+1)%len(o)]
		if (a[1] > p[1]) != (b[1] > p[1]) && (turning(a, b, p) > 0) == (b[1] > a[1]) {
			inside = !inside
		}
	}
	return inside
}
