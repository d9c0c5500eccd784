package solid

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

type polyhedron struct {
	fine, drawn *Mesh
	tree        func() *triangleTree
}

// Polyhedron is the solid that a closed mesh bounds. The fine mesh is measured and the other is
// drawn; for a solid with flat faces only, pass the same mesh twice.
func Polyhedron(fine, drawn *Mesh) Solid {
	return &polyhedron{fine, drawn, sync.OnceValue(func() *triangleTree { return newTriangleTree(fine) })}
}

func (p *polyhedron) flat() bool { return p.fine == p.drawn }

func (p *polyhedron) measure() (volume float64, centroid vec, ok bool) { return p.fine.Measure() }

func (p *polyhedron) polygons(*budget) (faces []polygon) {
	for _, triangle := range p.drawn.Triangles {
		corners := p.drawn.corners(triangle)
		faces = appendPolygon(faces, corners[:]...)
	}
	return faces
}

// spans pairs the crossings. An odd number means the line met an edge or a crack, so one beside it is tried.
func (p *polyhedron) spans(line ray, into []span) []span {
	tree := p.tree()
	if tree == nil {
		return into
	}
	nudge := tree.box.Max.Sub(tree.box.Min).Len() * 1e-7
	var buffer [16]float64
	for try := range 7 {
		if crossings := tree.crossings(line, buffer[:0]); len(crossings)%2 == 0 {
			slices.Sort(crossings)
			for i := 0; i < len(crossings); i += 2 {
				into = append(into, span{crossings[i], crossings[i+1]})
			}
			break
		}
		line.origin = line.origin.Add(probes[try%3].Cross(line.direction).Unit().Scale(nudge))
		nudge *= 5
	}
	return into
}

// triangleTree is a hierarchy of boxes.
type triangleTree struct {
	box       model.Box
	low, high *triangleTree
	triangles [][3]vec
}

func newTriangleTree(mesh *Mesh) *triangleTree {
	triangles := make([][3]vec, len(mesh.Triangles))
	for i, triangle := range mesh.Triangles {
		triangles[i] = mesh.corners(triangle)
	}
	return divide(triangles)
}

func divide(triangles [][3]vec) *triangleTree {
	if len(triangles) == 0 {
		return nil
	}
	tree := &triangleTree{}
	var centres model.Box
	for i := range triangles {
		tree.box, centres = tree.box.Union(boxOf(triangles[i][:])), centres.With(centre(triangles[i][:]))
	}
	if tree.box = Grow(tree.box, onPlane); len(triangles) <= 4 {
		tree.triangles = triangles
		return tree
	}
	size := centres.Max.Sub(centres.Min)
	axis := max(0, slices.Index(size[:], max(size[0], size[1], size[2])))
	slices.SortFunc(triangles, func(a, b [3]vec) int {
		return cmp.Compare(a[0][axis]+a[1][axis]+a[2][axis], b[0][axis]+b[1][axis]+b[2][axis])
	})
	tree.low, tree.high = divide(triangles[:len(triangles)/2]), divide(triangles[len(triangles)/2:])
	return tree
}

func (t *triangleTree) crossings(line ray, into []float64) []float64 {
	from, to := math.Inf(-1), math.Inf(1)
	for axis := range 3 {
		a, b := (t.box.Min[axis]-line.origin[axis])/line.direction[axis], (t.box.Max[axis]-line.origin[axis])/line.direction[axis]
		from, to = max(from, min(a, b)), min(to, max(a, b))
	}
	if from > to {
		return into
	}
	if t.low != nil {
		return t.high.crossings(line, t.low.crossings(line, into))
	}
	for _, p := range t.triangles {
		ab, ac, offset := p[1].Sub(p[0]), p[2].Sub(p[0]), line.origin.Sub(p[0])
		across, up := line.direction.Cross(ac), offset.Cross(ab)
		scale := 1 / ab.Dot(across)
		if u, v := offset.Dot(across)*scale, line.direction.Dot(up)*scale; u >= 0 && v >= 0 && u+v <= 1 {
			into = append(into, ac.Dot(up)*scale)
		}
	}
	return into
}

// mayTouch is false only if no triangle touches the box.
func (t *triangleTree) mayTouch(box model.Box) bool {
	if t == nil || !meet(t.box, box) {
		return false
	}
	if t.low != nil {
		return t.low.mayTouch(box) || t.high.mayTouch(box)
	}
	half := box.Max.Sub(box.Min).Scale(0.5)
	for i := range t.triangles {
		p := &t.triangles[i]
		normal := p[1].Sub(p[0]).Cross(p[2].Sub(p[0]))
		reach := math.Abs(normal[0])*half[0] + math.Abs(normal[1])*half[1] + math.Abs(normal[2])*half[2]
		if math.Abs(normal.Dot(middle(box).Sub(p[0]))) <= reach && meet(boxOf(p[:]), box) {
			return true
		}
	}
	return false
}
