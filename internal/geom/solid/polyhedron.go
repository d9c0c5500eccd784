package solid

import (
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

type polyhedron struct {
	mesh *Mesh
	tree func() *triangleTree
	box  func() model.Box
	// drawn is nil if the mesh itself is drawn.
	drawn *polyhedron
}

// Polyhedron is the solid that a closed mesh bounds. The fine mesh is measured and the other is
// drawn; for a solid with flat faces only, pass the same mesh twice.
func Polyhedron(fine, drawn *Mesh) Solid {
	p := newPolyhedron(fine)
	if drawn != fine {
		p.drawn = newPolyhedron(drawn)
	}
	return p
}

func newPolyhedron(mesh *Mesh) *polyhedron {
	tree := func() *triangleTree { return newTriangleTree(mesh) }
	return &polyhedron{mesh: mesh, box: sync.OnceValue(mesh.Bounds), tree: sync.OnceValue(tree)}
}

func (p *polyhedron) flat() bool { return p.drawn == nil }

func (p *polyhedron) hold() model.Box { return p.box() }

func (p *polyhedron) measure() (volume float64, centroid vec, ok bool) { return p.mesh.Measure() }

// farthest knows no point within, and gives one beyond, which never passes for the solid's.
func (p *polyhedron) farthest(direction vec) tip {
	at := farthestOf(p.mesh.Vertices, direction)
	return tip{at, at.Add(direction.Unit())}
}

func (p *polyhedron) facets(job *faceting, v view) faceted {
	if job.drawing && p.drawn != nil {
		return p.drawn.facets(job, v)
	}
	result := faceted{solid: Place(p, v.place), operands: 1}
	if job.joining {
		job.spend(costOfFace * len(p.mesh.Triangles))
		for _, face := range p.mesh.joinedFaces() {
			result.faces = v.appendFace(result.faces, face.points)
		}
		return result
	}
	p.tree().each(Moved(v.window, v.place.Inverse()), func(t *triangle) {
		if job.spend(costOfFace) {
			result.faces = v.appendFace(result.faces, t.corners[:])
		}
	})
	return result
}

// spans pairs the crossings. An odd number means the line met an edge or a crack, so one beside it is tried.
func (p *polyhedron) spans(line ray, into []span) []span {
	tree := p.tree()
	if tree == nil {
		return into
	}
	nudge := 0.0
	var buffer [16]float64
	for try := range 7 {
		crossings := tree.crossings(&line, buffer[:0])
		if len(crossings)%2 == 0 {
			slices.Sort(crossings)
			return appendPairs(into, crossings)
		}
		nudge = max(5*nudge, Diagonal(tree.box)*1e-7)
		line.origin = line.origin.Add(probes[try%3].Cross(line.direction).Unit().Scale(nudge))
	}
	return into
}

// appendPairs joins the spans on the two sides of a face that two bodies of a mesh share.
func appendPairs(into []span, crossings []float64) []span {
	for i := 0; i < len(crossings); i += 2 {
		if i > 0 && crossings[i]-crossings[i-1] < sliver {
			into[len(into)-1].to = crossings[i+1]
		} else {
			into = append(into, span{crossings[i], crossings[i+1]})
		}
	}
	return into
}
