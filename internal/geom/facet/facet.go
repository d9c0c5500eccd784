// Package facet makes meshes of flat polygons, and tells quickly whether they close up exactly. Package mend is for those that do not.
package facet

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// Set is faces that share their corners.
type Set struct {
	mesh     solid.Mesh
	vertexAt map[model.Vec]int32
	sides    []side
	// normals has that of each face.
	normals []model.Vec

	// corners and ends hold the loops of the face that is being added.
	corners []int32
	ends    []int
}

// side is a face's use of an edge.
type side struct{ from, to, face int32 }

// NewSet makes room for about so many faces.
func NewSet(faces int) *Set {
	return &Set{vertexAt: make(map[model.Vec]int32, faces), sides: make([]side, 0, 4*faces), normals: make([]model.Vec, 0, faces)}
}

// Vertex numbers a point. Points that coincide are one vertex.
func (s *Set) Vertex(point model.Vec) int32 {
	number, known := s.vertexAt[point]
	if !known {
		number = s.mesh.Add(point)
		s.vertexAt[point] = number
	}
	return number
}

// Bounds is the box of the vertices.
func (s *Set) Bounds() model.Box { return s.mesh.Bounds() }

// AddLoop adds the outline or a hole of the next face. It may end with its first corner.
func (s *Set) AddLoop(corners []int32) {
	start := len(s.corners)
	for i, corner := range corners {
		if corner != corners[(i+1)%len(corners)] {
			s.corners = append(s.corners, corner)
		}
	}
	if len(s.corners)-start < 3 {
		s.corners = s.corners[:start]
		return
	}
	s.ends = append(s.ends, len(s.corners))
}

// EndFace covers the loops that have been added. The largest is the outline, and runs anticlockwise from outside.
func (s *Set) EndFace() {
	if len(s.ends) == 0 {
		return
	}
	loops := make([][]int32, 0, 4)
	var normal model.Vec
	start := 0
	for i, end := range s.ends {
		loops = append(loops, s.corners[start:end])
		start = end
		if own := sweep.AreaNormal(&s.mesh, loops[i]); own.Len() > normal.Len() {
			normal = own
			loops[0], loops[i] = loops[i], loops[0]
		}
	}
	for i, loop := range loops {
		if i > 0 && sweep.AreaNormal(&s.mesh, loop).Dot(normal) > 0 {
			slices.Reverse(loop)
		}
		for n, corner := range loop {
			s.sides = append(s.sides, side{corner, loop[(n+1)%len(loop)], int32(len(s.normals))})
		}
	}
	sweep.AddFace(&s.mesh, loops[0], loops[1:]...)
	s.normals = append(s.normals, normal.Unit())
	s.corners, s.ends = s.corners[:0], s.ends[:0]
}

// Join makes one set of several.
func Join(sets []*Set) *Set {
	whole := NewSet(0)
	for _, s := range sets {
		numbers := make([]int32, len(s.mesh.Vertices))
		for i, point := range s.mesh.Vertices {
			numbers[i] = whole.Vertex(point)
		}
		for _, use := range s.sides {
			whole.sides = append(whole.sides, side{numbers[use.from], numbers[use.to], use.face + int32(len(whole.normals))})
		}
		whole.normals = append(whole.normals, s.normals...)
		for _, t := range s.mesh.Triangles {
			whole.mesh.Triangles = append(whole.mesh.Triangles, [3]int32{numbers[t[0]], numbers[t[1]], numbers[t[2]]})
		}
	}
	return whole
}

// Mesh has lines on the sharp edges and the free ones.
func (s *Set) Mesh() *solid.Mesh {
	s.pair()
	mesh := s.mesh
	return &mesh
}

// pair finds the lines to draw, and reports whether every edge is used as often one way as the other.
func (s *Set) pair() (closed bool) {
	const smooth = 0.93 // the cosine of the greatest bend that is taken for part of a curved face
	keys := make([]uint64, len(s.sides))
	starts := make([]int32, len(s.mesh.Vertices)+2)
	for _, use := range s.sides {
		starts[min(use.from, use.to)+2]++
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	// The sides are put in the order of their lower vertex, and then of their higher one.
	for i, use := range s.sides {
		next := &starts[min(use.from, use.to)+1]
		keys[*next] = uint64(max(use.from, use.to))<<32 | uint64(i)
		*next++
	}
	closed = true
	s.mesh.Lines = nil
	for low := range s.mesh.Vertices {
		own := keys[starts[low]:starts[low+1]]
		slices.Sort(own)
		for len(own) > 0 {
			first := s.sides[uint32(own[0])]
			uses, along := 0, 0
			for ; uses < len(own) && own[uses]>>32 == own[0]>>32; uses++ {
				if s.sides[uint32(own[uses])].from == first.from {
					along++
				}
			}
			closed = closed && uses == 2*along
			last := s.sides[uint32(own[uses-1])]
			if uses != 2 || math.Abs(s.normals[first.face].Dot(s.normals[last.face])) < smooth {
				s.mesh.Lines = append(s.mesh.Lines, [2]int32{first.from, first.to})
			}
			own = own[uses:]
		}
	}
	return closed
}

// Solids gives a mesh that faces outwards for each body. It fails unless the faces close up exactly and all bodies face the same way.
func (s *Set) Solids() (bodies []*solid.Mesh, ok bool) {
	if len(s.normals) == 0 || !s.pair() {
		return nil, false
	}
	bodies = s.split()
	inverted := 0
	for _, body := range bodies {
		volume, _, _ := body.Measure()
		size := solid.Diagonal(body.Bounds())
		if !(math.Abs(volume) > 1e-12*size*size*size) {
			return nil, false
		}
		if volume < 0 {
			inverted++
		}
	}
	if inverted > 0 && inverted < len(bodies) {
		return nil, false
	}
	for _, body := range bodies[:inverted] {
		body.Flip(0)
	}
	return bodies, true
}

// split gives the triangles that hang together.
func (s *Set) split() (bodies []*solid.Mesh) {
	groups := mend.Groups(&s.mesh)
	if slices.Max(groups) == 0 {
		mesh := s.mesh
		return []*solid.Mesh{&mesh}
	}
	numbers := make([]int32, len(groups))
	for i, group := range groups {
		if int(group) == len(bodies) {
			bodies = append(bodies, &solid.Mesh{})
		}
		numbers[i] = bodies[group].Add(s.mesh.Vertices[i])
	}
	for _, t := range s.mesh.Triangles {
		body := bodies[groups[t[0]]]
		body.Triangles = append(body.Triangles, [3]int32{numbers[t[0]], numbers[t[1]], numbers[t[2]]})
	}
	for _, line := range s.mesh.Lines {
		body := bodies[groups[line[0]]]
		body.Lines = append(body.Lines, [2]int32{numbers[line[0]], numbers[line[1]]})
	}
	return slices.DeleteFunc(bodies, func(body *solid.Mesh) bool { return len(body.Triangles) == 0 })
}
