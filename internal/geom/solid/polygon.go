package solid

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// onPlane is the distance, in millimetres, within which a point counts as lying in a plane.
const onPlane = 1e-6

type plane struct {
	normal vec
	offset float64
}

func planeThrough(point, normal vec) plane { return plane{normal, normal.Dot(point)} }

func (p *plane) height(point vec) float64 {
	return p.normal[0]*point[0] + p.normal[1]*point[1] + p.normal[2]*point[2] - p.offset
}

func (p *plane) flipped() plane { return plane{p.normal.Scale(-1), -p.offset} }

// polygon is convex and flat. Pieces cut from it keep its plane, so rounding does not build up.
type polygon struct {
	points []vec
	plane
}

// appendPolygon leaves out one that has no area.
func appendPolygon(to []polygon, points ...vec) []polygon {
	var normal vec
	longest := 0.0
	for i := 2; i < len(points); i++ {
		a, b := points[i-1].Sub(points[0]), points[i].Sub(points[0])
		normal = normal.Add(a.Cross(b))
		longest = max(longest, a.Dot(a), b.Dot(b))
	}
	if !(normal.Len() > 1e-12*longest) {
		return to
	}
	return append(to, polygon{points, planeThrough(points[0], normal.Unit())})
}

func (p *polygon) flipped() polygon {
	points := slices.Clone(p.points)
	slices.Reverse(points)
	return polygon{points, p.plane.flipped()}
}

func boxOfFaces(faces []polygon) (box model.Box) {
	for i := range faces {
		box = box.Union(boxOf(faces[i].points))
	}
	return box
}

func meshOfFaces(faces []polygon) *Mesh {
	mesh := &Mesh{}
	for i := range faces {
		mesh.AddPolygon(faces[i].points...)
	}
	return mesh
}

func centre(points []vec) (sum vec) {
	for _, point := range points {
		sum = sum.Add(point)
	}
	return sum.Scale(1 / float64(len(points)))
}

func between(a, b vec, share float64) vec { return a.Add(b.Sub(a).Scale(share)) }

// farthestOf gives the point that lies farthest in a direction.
func farthestOf(points []vec, direction vec) (found vec) {
	most := math.Inf(-1)
	for _, point := range points {
		if reach := point.Dot(direction); reach > most {
			most = reach
			found = point
		}
	}
	return found
}

// split cuts a convex outline. Both results are nil if it lies in the plane.
func split(points []vec, by plane) (front, back []vec) {
	above, below := false, false
	for _, point := range points {
		height := by.height(point)
		above = above || height > onPlane
		below = below || height < -onPlane
	}
	switch {
	case !above && !below:
		return nil, nil
	case !below:
		return points, nil
	case !above:
		return nil, points
	}
	front = make([]vec, 0, min(len(points)+1, 8))
	back = make([]vec, 0, len(points)+1)
	for i, a := range points {
		b := points[(i+1)%len(points)]
		from, to := by.height(a), by.height(b)
		if from >= -onPlane {
			front = append(front, a)
		}
		if from <= onPlane {
			back = append(back, a)
		}
		if from*to < 0 && math.Abs(from) > onPlane && math.Abs(to) > onPlane {
			crossing := between(a, b, from/(from-to))
			front = append(front, crossing)
			back = append(back, crossing)
		}
	}
	return front, back
}

// clipToBox returns the piece of a convex outline that is in a box, or nil.
func clipToBox(points []vec, box model.Box) []vec {
	own := boxOf(points)
	if !meet(own, box) {
		return nil
	}
	for axis := range 3 {
		var outward vec
		outward[axis] = 1
		if own.Max[axis] > box.Max[axis] {
			points = behind(points, plane{outward, box.Max[axis]})
		}
		if own.Min[axis] < box.Min[axis] {
			points = behind(points, plane{outward.Scale(-1), -box.Min[axis]})
		}
	}
	return points
}

// behind returns the piece of a convex outline that is not in front of a plane.
func behind(points []vec, wall plane) []vec {
	front, back := split(points, wall)
	if front == nil {
		return points
	}
	return back
}
