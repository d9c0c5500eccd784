package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// triangleTree is a hierarchy of boxes. The nil tree holds nothing.
type triangleTree struct {
	box       model.Box
	low, high *triangleTree
	triangles []triangle
}

type triangle struct {
	corners [3]vec
	// face is the index of what it was taken from.
	face int
}

func newTriangleTree(mesh *Mesh) *triangleTree {
	triangles := make([]triangle, len(mesh.Triangles))
	for i, indexes := range mesh.Triangles {
		triangles[i] = triangle{mesh.corners(indexes), i}
	}
	return divide(triangles, 0)
}

func divide(triangles []triangle, depth int) *triangleTree {
	const leafSize = 4
	if len(triangles) == 0 {
		return nil
	}
	if len(triangles) <= leafSize {
		leaf := &triangleTree{triangles: triangles}
		for i := range triangles {
			leaf.box = leaf.box.Union(boxOf(triangles[i].corners[:]))
		}
		leaf.box = Grow(leaf.box, onPlane)
		return leaf
	}
	// Halving by count keeps the tree shallow, whatever the triangles are.
	const deepest = 40
	count := lowHalfFirst(triangles)
	if count == 0 || count == len(triangles) || depth > deepest {
		count = len(triangles) / 2
	}
	low, high := divide(triangles[:count], depth+1), divide(triangles[count:], depth+1)
	return &triangleTree{box: low.box.Union(high.box), low: low, high: high}
}

// lowHalfFirst parts triangles at the middle of the axis along which they spread most, and counts the low ones.
func lowHalfFirst(triangles []triangle) (count int) {
	const sampled = 16
	var sums []vec
	for i := 0; i < len(triangles); i += 1 + len(triangles)/sampled {
		p := &triangles[i].corners
		sums = append(sums, p[0].Add(p[1]).Add(p[2]))
	}
	spread := boxOf(sums)
	axis := longestAxis(spread)
	limit := middle(spread)[axis]
	for i := range triangles {
		p := &triangles[i].corners
		if p[0][axis]+p[1][axis]+p[2][axis] < limit {
			triangles[i], triangles[count] = triangles[count], triangles[i]
			count++
		}
	}
	return count
}

// crossings appends, in no order, where a line passes through triangles.
func (t *triangleTree) crossings(line *ray, into []float64) []float64 {
	if t == nil || !line.meets(&t.box) {
		return into
	}
	if t.low != nil {
		return t.high.crossings(line, t.low.crossings(line, into))
	}
	for i := range t.triangles {
		p := &t.triangles[i].corners
		ab, ac := p[1].Sub(p[0]), p[2].Sub(p[0])
		offset := line.origin.Sub(p[0])
		across := line.direction.Cross(ac)
		scale := 1 / ab.Dot(across)
		u := offset.Dot(across) * scale
		if u < 0 || u > 1 {
			continue
		}
		up := offset.Cross(ab)
		if v := line.direction.Dot(up) * scale; v >= 0 && u+v <= 1 {
			into = append(into, ac.Dot(up)*scale)
		}
	}
	return into
}

// some reports whether one of the triangles whose boxes meet a box passes a test.
func (t *triangleTree) some(box *model.Box, test func(*triangle) bool) bool {
	if t == nil || !meet(t.box, *box) {
		return false
	}
	if t.low != nil {
		return t.low.some(box, test) || t.high.some(box, test)
	}
	for i := range t.triangles {
		if meet(boxOf(t.triangles[i].corners[:]), *box) && test(&t.triangles[i]) {
			return true
		}
	}
	return false
}

// each visits the triangles whose boxes meet a box.
func (t *triangleTree) each(box model.Box, visit func(*triangle)) {
	t.some(&box, func(found *triangle) bool {
		visit(found)
		return false
	})
}

// mayTouch is false only if no triangle touches the box.
func (t *triangleTree) mayTouch(box model.Box) bool {
	return t.some(&box, func(found *triangle) bool {
		half := box.Max.Sub(box.Min).Scale(0.5)
		normal := areaNormal(found.corners)
		reach := math.Abs(normal[0])*half[0] + math.Abs(normal[1])*half[1] + math.Abs(normal[2])*half[2]
		return math.Abs(normal.Dot(middle(box).Sub(found.corners[0]))) <= reach
	})
}

// areaNormal is twice as long as the triangle is large.
func areaNormal(p [3]vec) vec { return p[1].Sub(p[0]).Cross(p[2].Sub(p[0])) }
