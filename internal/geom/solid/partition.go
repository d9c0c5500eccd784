package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// budget bounds the cutting of polygons, which can take time in the square of their number.
type budget int

func (b *budget) spend(n int) bool {
	*b -= budget(n)
	return *b >= 0
}

// space tells inside from outside of one operand, by a binary space partition. It covers only the
// region where the operands meet, so drilling a hole in a large plate cuts up little of the plate.
type space struct {
	region model.Box
	root   *cell
	work   *budget
}

// cell is a leaf, wholly inside or outside, if it has no children.
type cell struct {
	plane
	front, back *cell
	inside      bool
}

var outsideCell, insideCell = &cell{}, &cell{inside: true}

// side is the side of a face whose state is asked for.
type side float64

const frontSide, backSide side = 1, -1

func commonRegion(first, second []polygon) model.Box {
	var boxes [2]model.Box
	for i, faces := range [2][]polygon{first, second} {
		for _, face := range faces {
			boxes[i] = boxes[i].Union(boxOf(face.points))
		}
	}
	const margin = 1000 * onPlane
	if !meet(Grow(boxes[0], margin), boxes[1]) {
		return model.Box{}
	}
	region := boxes[0]
	for axis := range 3 {
		region.Min[axis] = max(region.Min[axis], boxes[1].Min[axis])
		region.Max[axis] = min(region.Max[axis], boxes[1].Max[axis])
	}
	return Grow(region, max(2*margin, region.Max.Sub(region.Min).Len()/100))
}

func partition(faces []polygon, region model.Box, work *budget) space {
	s := space{region, outsideCell, work}
	if !region.Known || !work.spend(len(faces)) {
		return s
	}
	var within []polygon
	for _, face := range faces {
		if points := clipToBox(face.points, region, nil); points != nil {
			within = append(within, polygon{points, face.plane})
		}
	}
	if len(within) == 0 && encloses(faces, middle(region)) {
		s.root = insideCell
	}
	s.root = s.grow(within, s.root)
	return s
}

func (s space) grow(faces []polygon, ifEmpty *cell) *cell {
	if len(faces) == 0 || !s.work.spend(len(faces)) {
		return ifEmpty
	}
	chosen := len(faces) / 2
	node := &cell{plane: faces[chosen].plane}
	var before, behind []polygon
	for i, face := range faces {
		if i == chosen {
			continue
		}
		front, back := split(face.points, node.plane)
		if front != nil {
			before = append(before, polygon{front, face.plane})
		}
		if back != nil {
			behind = append(behind, polygon{back, face.plane})
		}
	}
	node.front, node.back = s.grow(before, outsideCell), s.grow(behind, insideCell)
	return node
}

// encloses sums solid angles, which tolerates the small cracks that meshed B-reps have.
func encloses(faces []polygon, point vec) bool {
	angle := 0.0
	for _, face := range faces {
		a := face.points[0].Sub(point).Unit()
		for i := 2; i < len(face.points); i++ {
			b, c := face.points[i-1].Sub(point).Unit(), face.points[i].Sub(point).Unit()
			angle += 2 * math.Atan2(a.Dot(b.Cross(c)), 1+a.Dot(b)+b.Dot(c)+c.Dot(a))
		}
	}
	return angle > 2*math.Pi
}

// keep returns the pieces of faces that have the wanted state on all the given sides.
func (s space) keep(faces []polygon, inside bool, sides ...side) []polygon {
	for _, probed := range sides {
		kept := make([]polygon, 0, len(faces))
		for _, face := range faces {
			kept = s.keepOne(kept, face, inside, probed)
		}
		faces = kept
	}
	return faces
}

func (s space) keepOne(kept []polygon, face polygon, inside bool, probed side) []polygon {
	start, whole := len(kept), true
	sort := func(points []vec, state bool) {
		if state == inside {
			kept = append(kept, polygon{points, face.plane})
		} else {
			whole = false
		}
	}
	var descend func(points []vec, node *cell)
	descend = func(points []vec, node *cell) {
		for points != nil && node.front != nil && s.work.spend(1) {
			front, back := split(points, node.plane)
			switch {
			case front != nil && back != nil:
				descend(front, node.front)
				points, node = back, node.back
			case front != nil, back == nil && node.normal.Dot(face.normal)*float64(probed) > 0:
				node = node.front
			default:
				node = node.back
			}
		}
		if points != nil {
			sort(points, node.inside)
		}
	}
	if meet(boxOf(face.points), s.region) {
		descend(clipToBox(face.points, s.region, func(points []vec) { sort(points, false) }), s.root)
	} else {
		sort(face.points, false)
	}
	if whole {
		return append(kept[:start], face)
	}
	return kept
}
