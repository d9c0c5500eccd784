package plating

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// corner is a point of a facet.
type corner struct {
	at vec
	// lift is how the point moves as the surface is offset by one.
	lift vec
	// rim is set if the edge to the next corner is on the border.
	rim bool
}

// facet is a convex polygon, anticlockwise about its lifts.
type facet []corner

// Sheet is a piece of a surface.
type Sheet struct{ facets []facet }

// IsEmpty reports whether there is nothing of it.
func (s Sheet) IsEmpty() bool { return len(s.facets) == 0 }

func (f facet) points() Ring {
	ring := make(Ring, len(f))
	for i, c := range f {
		ring[i] = c.at
	}
	return ring
}

// turned faces the other way.
func (f facet) turned() facet {
	other := make(facet, len(f))
	for i := range f {
		c := f[len(f)-1-i]
		other[i] = corner{c.at, c.lift.Scale(-1), f[(2*len(f)-2-i)%len(f)].rim}
	}
	return other
}

// clip keeps what is behind a plane. Rim says whether the cut is a border.
func (f facet) clip(through, normal vec, rim bool) (kept facet) {
	if !slices.ContainsFunc(f, func(c corner) bool { return c.at.Sub(through).Dot(normal) > 0 }) {
		return f
	}
	for i, a := range f {
		b := f[(i+1)%len(f)]
		here, next := a.at.Sub(through).Dot(normal), b.at.Sub(through).Dot(normal)
		if here <= 0 {
			kept = append(kept, a)
		}
		if (here <= 0) != (next <= 0) {
			share := here / (here - next)
			cut := corner{between(a.at, b.at, share), between(a.lift, b.lift, share), a.rim}
			if here <= 0 {
				cut.rim = rim
			}
			kept = append(kept, cut)
		}
	}
	return kept
}

func between(a, b vec, share float64) vec { return a.Add(b.Sub(a).Scale(share)) }

// sheetOf takes a mesh whose triangles share their vertices.
func sheetOf(mesh *solid.Mesh) Sheet {
	lifts := make([]vec, len(mesh.Vertices))
	edges := make(map[[2]int32]bool, 3*len(mesh.Triangles))
	for _, t := range mesh.Triangles {
		normal := AreaVector(Ring{mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]]})
		for i, vertex := range t {
			lifts[vertex] = lifts[vertex].Add(normal)
			edges[[2]int32{vertex, t[(i+1)%3]}] = true
		}
	}
	var s Sheet
	for _, t := range mesh.Triangles {
		f := make(facet, 3)
		for i, vertex := range t {
			f[i] = corner{mesh.Vertices[vertex], lifts[vertex].Unit(), !edges[[2]int32{t[(i+1)%3], vertex}]}
		}
		s.facets = append(s.facets, f)
	}
	return s
}

// welder builds a mesh in which points that coincide are one vertex.
type welder struct {
	solid.Mesh
	numbers map[[3]int64]int32
}

func (w *welder) vertex(p vec) int32 {
	const steps = 1e4
	key := [3]int64{int64(math.Round(p[0] * steps)), int64(math.Round(p[1] * steps)), int64(math.Round(p[2] * steps))}
	number, known := w.numbers[key]
	if !known {
		if w.numbers == nil {
			w.numbers = map[[3]int64]int32{}
		}
		number = w.Add(p)
		w.numbers[key] = number
	}
	return number
}

func (w *welder) layer(f facet, offset float64) []int32 {
	corners := make([]int32, len(f))
	for i, c := range f {
		corners[i] = w.vertex(c.at.Add(c.lift.Scale(offset)))
	}
	for i, c := range f {
		if next := corners[(i+1)%len(f)]; c.rim && next != corners[i] {
			w.Lines = append(w.Lines, [2]int32{corners[i], next})
		}
	}
	return corners
}

func (w *welder) polygon(corners ...int32) {
	for i := 2; i < len(corners); i++ {
		if a, b, c := corners[0], corners[i-1], corners[i]; a != b && b != c && c != a {
			w.Triangles = append(w.Triangles, [3]int32{a, b, c})
		}
	}
}

// Surface is the sheet with no thickness.
func (s Sheet) Surface() *solid.Mesh {
	var w welder
	for _, f := range s.facets {
		w.polygon(w.layer(f, 0)...)
	}
	return new(w.Mesh)
}

// Thickened is the solid between two offsets of the sheet, the lesser first.
func (s Sheet) Thickened(from, to float64) *solid.Mesh {
	var w welder
	for _, f := range s.facets {
		below, above := w.layer(f, from), w.layer(f, to)
		w.polygon(above...)
		for i, c := range f {
			if next := (i + 1) % len(f); c.rim {
				w.polygon(below[i], below[next], above[next], above[i])
			}
		}
		slices.Reverse(below)
		w.polygon(below...)
	}
	return new(w.Mesh)
}

// Convex gives the faces of the space that lies behind the xy planes of all the placements, near a box. No two may be alike.
func Convex(planes []model.Transform, within model.Box) (faces []Ring) {
	centre, reach := between(within.Min, within.Max, 0.5), solid.Diagonal(within)
	for i, plane := range planes {
		plane.Origin = centre.Sub(plane.Z.Scale(centre.Sub(plane.Origin).Dot(plane.Z)))
		var f facet
		for _, p := range []vec{{-reach, -reach}, {reach, -reach}, {reach, reach}, {-reach, reach}} {
			f = append(f, corner{at: plane.Point(p)})
		}
		for j, other := range planes {
			if j != i {
				f = f.clip(other.Origin, other.Z, false)
			}
		}
		if AreaVector(f.points()).Len() > 1 {
			faces = append(faces, f.points())
		}
	}
	return faces
}
