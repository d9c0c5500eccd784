package sweep

import (
	"math"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/internal/geom/earclip"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var clippers = sync.Pool{New: func() any { return &earclip.Clipper{} }}

// cover gives anticlockwise triangles. Even if the rings are tangled, the triangles add up to them.
func (s section) cover() (triangles [][3]int32, tangled bool) {
	if len(s.ends) == 1 && len(s.points) <= 4 && isConvex(s.points) {
		return [][3]int32{{0, 1, 2}, {0, 2, 3}}[:len(s.points)-2], false
	}
	clipper, _ := clippers.Get().(*earclip.Clipper)
	defer clippers.Put(clipper)
	work := 2_000_000
	tangled = earclip.Cover(clipper, s.points, s.ends, func(cost int) bool {
		work -= cost
		return work >= 0
	})
	triangles = make([][3]int32, len(clipper.Halves)/3)
	for i, half := range clipper.Halves {
		triangles[i/3][i%3] = half.From
	}
	return triangles, tangled
}

func isConvex(ring []Point) bool {
	for i := range ring {
		if earclip.Turning(ring[i], ring[(i+1)%len(ring)], ring[(i+2)%len(ring)]) <= 0 {
			return false
		}
	}
	return true
}

// AddFace covers a flat face whose corners are vertices of the mesh: an outline, anticlockwise from outside, and holes either way.
func AddFace(mesh *solid.Mesh, outline []int32, holes ...[]int32) {
	if len(outline) < 3 {
		return
	}
	if len(outline) == 3 && len(holes) == 0 {
		mesh.Triangles = append(mesh.Triangles, [3]int32(outline))
		return
	}
	plane := planeOf(mesh.Vertices[outline[0]], AreaNormal(mesh, outline))
	var s section
	var corners []int32
	for i, ring := range append([][]int32{outline}, holes...) {
		if len(ring) < 3 {
			continue
		}
		start := len(corners)
		corners = append(corners, ring...)
		if i > 0 && AreaNormal(mesh, ring).Dot(plane.Z) > 0 {
			slices.Reverse(corners[start:])
		}
		s.ends = append(s.ends, int32(len(corners)))
	}
	s.points = make([]Point, len(corners))
	for i, corner := range corners {
		s.points[i] = project(&plane, mesh.Vertices[corner])
	}
	triangles, _ := s.cover()
	for _, t := range triangles {
		mesh.Triangles = append(mesh.Triangles, [3]int32{corners[t[0]], corners[t[1]], corners[t[2]]})
	}
}

// AreaNormal is square to a ring of a mesh's vertices, and twice as long as the ring's area.
func AreaNormal(mesh *solid.Mesh, ring []int32) (normal model.Vec) {
	for i := 2; i < len(ring); i++ {
		first := mesh.Vertices[ring[0]]
		normal = normal.Add(mesh.Vertices[ring[i-1]].Sub(first).Cross(mesh.Vertices[ring[i]].Sub(first)))
	}
	return normal
}

// Flatten gives the profile of a flat outline in space and its holes, and the plane that it lies in.
// Seen from that plane's z, the outline runs anticlockwise.
func Flatten(outline []model.Vec, holes ...[]model.Vec) (profile Profile, plane model.Transform) {
	if len(outline) < 3 {
		return nil, model.NoMove()
	}
	ring := make([]int32, len(outline))
	for i := range ring {
		ring[i] = int32(i)
	}
	plane = planeOf(outline[0], AreaNormal(&solid.Mesh{Vertices: outline}, ring))
	for _, corners := range append([][]vec{outline}, holes...) {
		points := make([]Point, len(corners))
		for i, corner := range corners {
			points[i] = project(&plane, corner)
		}
		profile = append(profile, points)
	}
	return profile, plane
}

func planeOf(origin, normal vec) model.Transform {
	if normal.Len() == 0 {
		normal = vec{0, 0, 1}
	}
	plane := frame(normal.Unit(), vec{})
	plane.Origin = origin
	return plane
}

// frame completes a unit z axis, with its x axis as near to a hint as can be.
func frame(z, hint vec) model.Transform {
	y := z.Cross(hint.Unit())
	switch {
	case y.Len() > 1e-9:
	case math.Abs(z[0]) < 0.9:
		y = z.Cross(vec{1, 0, 0})
	default:
		y = z.Cross(vec{0, 1, 0})
	}
	y = y.Unit()
	return model.Transform{X: y.Cross(z), Y: y, Z: z}
}

func project(plane *model.Transform, point vec) Point {
	offset := point.Sub(plane.Origin)
	return Point{offset.Dot(plane.X), offset.Dot(plane.Y)}
}
