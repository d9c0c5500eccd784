package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

type convex struct {
	corners [8]vec
	faces   []polygon
}

// Hexahedron is the convex solid between two four-sided faces whose corners correspond.
// Corners may coincide, which makes wedges, pyramids and tetrahedra.
func Hexahedron(corners [8]vec) Solid { return hexahedron(corners) }

func hexahedron(corners [8]vec) *convex {
	inside := centre(corners[:])
	var faces []polygon
	for _, face := range [6][4]int{{3, 2, 1, 0}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}} {
		var points []vec
		for i, corner := range face {
			if corners[corner] != corners[face[(i+1)%4]] {
				points = append(points, corners[corner])
			}
		}
		faces = appendPolygon(faces, points...)
	}
	for i, face := range faces {
		if face.height(inside) > 0 {
			faces[i] = face.flipped()
		}
	}
	return &convex{corners, faces}
}

// IsConvex reports whether the faces of a Hexahedron are flat and have all its corners behind them, to a distance.
func IsConvex(corners [8]vec, distance float64) bool {
	for _, face := range hexahedron(corners).faces {
		if face.height(farthestOf(corners[:], face.normal)) > distance {
			return false
		}
		if face.height(farthestOf(face.points, face.normal.Scale(-1))) < -distance {
			return false
		}
	}
	return true
}

// Wedge sweeps the outline (0,0), (x,0), (top,y), (0,y) from 0 to z.
func Wedge(x, y, z, top float64) Solid {
	return Hexahedron([8]vec{{0, 0, 0}, {x, 0, 0}, {top, y, 0}, {0, y, 0}, {0, 0, z}, {x, 0, z}, {top, y, z}, {0, y, z}})
}

// Block fills a box.
func Block(box model.Box) Solid {
	a, b := box.Min, box.Max
	return Hexahedron([8]vec{
		a, {b[0], a[1], a[2]}, {b[0], b[1], a[2]}, {a[0], b[1], a[2]},
		{a[0], a[1], b[2]}, {b[0], a[1], b[2]}, b, {a[0], b[1], b[2]},
	})
}

func (c *convex) flat() bool { return true }

func (c *convex) hold() model.Box { return boxOf(c.corners[:]) }

func (c *convex) measure() (volume float64, centroid vec, ok bool) {
	return meshOfFaces(c.faces).Measure()
}

func (c *convex) farthest(direction vec) tip {
	return tipTowards(farthestOf(c.corners[:], direction), centre(c.corners[:]))
}

func (c *convex) facets(job *faceting, v view) faceted {
	result := faceted{solid: Place(c, v.place), operands: 1}
	for _, face := range c.faces {
		job.spend(costOfFace)
		result.faces = v.appendFace(result.faces, face.points)
	}
	return result
}

func (c *convex) spans(line ray, into []span) []span {
	inside := span{math.Inf(-1), math.Inf(1)}
	for i := range c.faces {
		height := c.faces[i].height(line.origin)
		rate := c.faces[i].normal.Dot(line.direction)
		switch {
		case rate > 0:
			inside.to = min(inside.to, -height/rate)
		case rate < 0:
			inside.from = max(inside.from, -height/rate)
		case height > 0:
			return into
		}
	}
	// Fewer than four faces enclose nothing.
	if len(c.faces) >= 4 && inside.from < inside.to {
		into = append(into, inside)
	}
	return into
}
