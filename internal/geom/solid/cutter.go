package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// cutter cuts the faces of one operand where those of the other pass through them, and asks a line on which side each piece lies.
// A face is cut only by what touches it, so the work grows with the length of the seams.
type cutter struct {
	by faceted
	// shared is the box outside which the operands do not meet.
	shared model.Box
	// tree holds the faces, turned upright.
	tree    *triangleTree
	upright model.Transform
	job     *faceting

	// met says for each face which search last came upon it.
	met      []int
	searches int
	spans    []span
	points   []vec
}

// sides says whether the other operand lies just in front of a face, and just behind it.
type sides struct{ front, back bool }

func (s sides) both() bool { return s.front && s.back }

func (s sides) neither() bool { return !s.front && !s.back }

// seam is where a face is met by another. Its wall stands square on the face.
type seam struct {
	from, to vec
	wall     plane
}

func newCutter(by faceted, shared model.Box, job *faceting) *cutter {
	var along grain
	for _, face := range by.faces {
		along.add(face.points)
	}
	frame := along.frame()
	c := &cutter{by: by, shared: shared, upright: frame.Inverse(), job: job}
	var triangles []triangle
	for i, face := range by.faces {
		if !meet(boxOf(face.points), shared) {
			continue
		}
		points := c.turned(face.points)
		for j := 2; j < len(points); j++ {
			triangles = append(triangles, triangle{[3]vec{points[0], points[j-1], points[j]}, i})
		}
	}
	if job.spend(2*len(by.faces) + 20*len(triangles)) {
		c.tree = divide(triangles, 0)
	}
	c.met = make([]int, len(by.faces))
	return c
}

// turned gives points in the tree's frame. The next call overwrites them.
func (c *cutter) turned(points []vec) []vec {
	c.points = c.points[:0]
	for _, point := range points {
		c.points = append(c.points, c.upright.Point(point))
	}
	return c.points
}

// keep returns the pieces of the faces that are wanted. A face that loses nothing stays in one piece.
func (c *cutter) keep(faces []polygon, wanted func(sides) bool) []polygon {
	kept := make([]polygon, 0, len(faces))
	for _, face := range faces {
		if !meet(boxOf(face.points), c.shared) {
			if wanted(sides{}) {
				kept = append(kept, face)
			}
			continue
		}
		if !c.job.spend(1) {
			return nil
		}
		start := len(kept)
		whole := true
		c.divide(face.points, c.seams(&face), func(piece []vec) {
			if wanted(c.sidesOf(piece, face.normal)) {
				kept = append(kept, polygon{piece, face.plane})
			} else {
				whole = false
			}
		})
		if whole {
			kept = append(kept[:start], face)
		}
	}
	return kept
}

func (c *cutter) sidesOf(piece []vec, normal vec) sides {
	const beside = 4 * onPlane
	c.job.spend(costOfLine + c.by.operands/4)
	c.spans = c.by.solid.spans(ray{offCentre(piece), askew(normal)}, c.spans[:0])
	return sides{front: covers(c.spans, beside, beside), back: covers(c.spans, -beside, -beside)}
}

// offCentre is well within an outline, but not on the diagonals of a face like it, where a line would meet two triangles.
func offCentre(outline []vec) vec {
	return between(centre(outline), between(outline[0], outline[1], 0.3819), 0.0731)
}

// seams finds where the other operand's faces meet a face. One in the same plane makes none: its neighbours mark its edges.
func (c *cutter) seams(face *polygon) (seams []seam) {
	c.searches++
	c.tree.each(Grow(boxOf(c.turned(face.points)), 2*onPlane), func(t *triangle) {
		c.job.spend(1)
		if c.met[t.face] == c.searches {
			return
		}
		c.met[t.face] = c.searches
		other := &c.by.faces[t.face]
		c.job.spend(len(other.points))
		found, meets := trace(other, &face.plane)
		if meets && c.job.spend(len(face.points)) && found.clipTo(face) {
			seams = append(seams, found)
		}
	})
	return seams
}

// trace gives the seam along which a face meets a plane that it does not lie in.
func trace(face *polygon, by *plane) (found seam, meets bool) {
	var buffer [4]vec
	points := buffer[:0]
	leaves := false
	previous := face.points[len(face.points)-1]
	from := by.height(previous)
	for _, corner := range face.points {
		to := by.height(corner)
		switch {
		case math.Abs(to) <= onPlane:
			points = append(points, corner)
		case from*to < 0 && math.Abs(from) > onPlane:
			points = append(points, between(previous, corner, from/(from-to)))
		}
		leaves = leaves || math.Abs(to) > onPlane
		previous = corner
		from = to
	}
	if !leaves || len(points) < 2 {
		return seam{}, false
	}
	along := by.normal.Cross(face.normal).Unit()
	found = seam{from: farthestOf(points, along.Scale(-1)), to: farthestOf(points, along)}
	found.wall = planeThrough(between(found.from, found.to, 0.5), along.Cross(by.normal))
	return found, true
}

// clipTo shortens the seam to what runs within a face, and reports whether any does.
func (s *seam) clipTo(face *polygon) bool {
	for i, corner := range face.points {
		edge := face.points[(i+1)%len(face.points)].Sub(corner)
		if edge.Len() < 100*onPlane {
			continue // its direction is mostly rounding error
		}
		inward := planeThrough(corner, face.normal.Cross(edge).Unit())
		if !s.clip(&inward) {
			return false
		}
	}
	return true
}

// clip shortens the seam to what is in front of a plane, and reports whether any is.
func (s *seam) clip(by *plane) bool {
	from, to := by.height(s.from), by.height(s.to)
	switch {
	case from <= onPlane && to <= onPlane:
		return false
	case from < -onPlane:
		s.from = between(s.from, s.to, from/(from-to))
	case to < -onPlane:
		s.to = between(s.from, s.to, from/(from-to))
	}
	return true
}

// divide cuts an outline into pieces that no seam runs through. It reuses the list of seams.
func (c *cutter) divide(outline []vec, seams []seam, piece func([]vec)) {
	for len(seams) > 0 && c.job.spend(len(seams)+len(outline)) {
		chosen := len(seams) / 2
		wall := seams[chosen].wall
		opposite := wall.flipped()
		seams[chosen] = seams[len(seams)-1]
		seams = seams[:len(seams)-1]
		front, back := split(outline, wall)
		if front == nil || back == nil {
			continue
		}
		var before []seam
		rest := seams[:0]
		for _, s := range seams {
			ahead := s
			if ahead.clip(&wall) {
				before = append(before, ahead)
			}
			if s.clip(&opposite) {
				rest = append(rest, s)
			}
		}
		c.divide(front, before, piece)
		outline = back
		seams = rest
	}
	piece(outline)
}
