// Package mend makes a solid of loose triangles, and says how far they were from being one.
package mend

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Result is what became of some triangles.
type Result struct {
	// Surface is the triangles, joined at their corners and facing one way. Closed is the same with a cover over each gap.
	Surface, Closed *solid.Mesh
	// OpenEdges counts the edges around the gaps. GapArea is the area of the covers; a mere crack needs none.
	OpenEdges int
	GapArea   float64
	// Solid is what Closed encloses.
	Solid solid.Solid
	// Volume and Centroid are those of Solid. They hold only if Measured.
	Volume   float64
	Centroid model.Vec
	Measured bool
}

// Tight reports whether the gaps are so small that no way of covering them, within the mesh's box, changes the volume by 0.25%.
func (r *Result) Tight() bool {
	box := r.Surface.Bounds()
	return r.GapArea*box.Max.Sub(box.Min).Len()/3 <= 0.0025*r.Volume
}

// Triangles mends a mesh, which it leaves as it is.
func Triangles(loose *solid.Mesh) *Result { return mend(loose, measureExactly) }

// Quickly is Triangles, but shells that overlap are measured only to 0.5%.
func Quickly(loose *solid.Mesh) *Result { return mend(loose, solid.MeasureUnion) }

func mend(loose *solid.Mesh, ofUnion measurer) *Result {
	surface := weld(loose)
	orient(surface)
	rims := openEdges(surface)
	closed := &solid.Mesh{Vertices: slices.Clone(surface.Vertices), Triangles: slices.Clone(surface.Triangles)}
	r := &Result{Surface: surface, Closed: closed, OpenEdges: len(rims)}
	open, _ := sealCracks(closed, rims, rounding(closed))
	for _, loop := range loopsOf(open) {
		r.GapArea += cover(closed, loop)
	}
	r.measure(ofUnion)
	surface.Triangles = closed.Triangles[:len(surface.Triangles)] // as measuring turned them
	return r
}

// weld joins the corners that are at one point. It drops triangles that have no area by that, and repeated ones.
func weld(loose *solid.Mesh) *solid.Mesh {
	mesh := &solid.Mesh{}
	indexes := make(map[model.Vec]int32, len(loose.Vertices)/4)
	seen := make(map[[3]int32]bool, len(loose.Triangles))
	for _, t := range loose.Triangles {
		for i, corner := range t {
			point := loose.Vertices[corner]
			index, known := indexes[point]
			if !known {
				index = mesh.Add(point)
				indexes[point] = index
			}
			t[i] = index
		}
		least := slices.Index(t[:], min(t[0], t[1], t[2]))
		t = [3]int32{t[least], t[(least+1)%3], t[(least+2)%3]}
		if t[0] != t[1] && t[1] != t[2] && t[2] != t[0] && !seen[t] {
			seen[t] = true
			mesh.Triangles = append(mesh.Triangles, t)
		}
	}
	return mesh
}

// edge runs from its first vertex to its second.
type edge [2]int32

func (e edge) reversed() edge { return edge{e[1], e[0]} }

// undirected is the same for an edge and its reverse.
func (e edge) undirected() edge { return edge{min(e[0], e[1]), max(e[0], e[1])} }

func edgesOf(t [3]int32) [3]edge { return [3]edge{{t[0], t[1]}, {t[1], t[2]}, {t[2], t[0]}} }

func area(mesh *solid.Mesh, t [3]int32) float64 {
	a, b, c := mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]]
	return b.Sub(a).Cross(c.Sub(a)).Len() / 2
}

func flip(t *[3]int32) { t[1], t[2] = t[2], t[1] }

// orient makes neighbours face the same way: that of most of their patch's area. It lists the triangles of each patch.
func orient(mesh *solid.Mesh) (patches [][]int) {
	sharing := make(map[edge][]int, len(mesh.Triangles)*3/2)
	for i, t := range mesh.Triangles {
		for _, e := range edgesOf(t) {
			sharing[e.undirected()] = append(sharing[e.undirected()], i)
		}
	}
	visited := make([]bool, len(mesh.Triangles))
	for start := range mesh.Triangles {
		if visited[start] {
			continue
		}
		visited[start] = true
		patch := []int{start}
		// unturned is the area that faces as it was written, less the area that was turned.
		unturned := area(mesh, mesh.Triangles[start])
		for n := 0; n < len(patch); n++ {
			for _, e := range edgesOf(mesh.Triangles[patch[n]]) {
				pair := sharing[e.undirected()]
				if len(pair) != 2 || visited[pair[0]] && visited[pair[1]] {
					continue
				}
				next := pair[0] + pair[1] - patch[n]
				visited[next] = true
				patch = append(patch, next)
				t := &mesh.Triangles[next]
				if edges := edgesOf(*t); slices.Contains(edges[:], e) {
					flip(t)
					unturned -= area(mesh, *t)
				} else {
					unturned += area(mesh, *t)
				}
			}
		}
		if unturned < 0 {
			for _, i := range patch {
				flip(&mesh.Triangles[i])
			}
		}
		patches = append(patches, patch)
	}
	return patches
}
