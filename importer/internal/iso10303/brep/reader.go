package brep

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

const (
	// farthest keeps sums and products of coordinates finite.
	farthest = 1e15
	// maxWrapping is how deep records may be defined by other records.
	maxWrapping = 24
	// maxOffsets is how many offsets one curve or surface may be made of. Each multiplies the cost of a point.
	maxOffsets = 3
	// maxReading is how many records and control points are read for one item, which may name each many times.
	maxReading = 30_000_000
)

// reader turns the records of one item into a topology, in millimetres.
type reader struct {
	*topology
	scale record.Scale

	vertexAt map[vec]int32
	// vertexOf and edgeOf go by a record's place in its file.
	vertexOf, edgeOf map[int]int32
	sideOf           map[[2]int32]int32

	depth, offsets, work int
}

func newReader(scale record.Scale) *reader {
	return &reader{
		topology: &topology{},
		scale:    scale,
		vertexAt: map[vec]int32{},
		vertexOf: map[int]int32{},
		edgeOf:   map[int]int32{},
		sideOf:   map[[2]int32]int32{},
	}
}

// enter guards the reading of a record that may be defined by others. Unless it fails, leave must follow.
func (r *reader) enter(e record.Entity) error {
	const cost = 20
	r.work += cost
	if r.depth > maxWrapping || r.work > maxReading {
		return fmt.Errorf("%s is defined by itself, or by too many others", e)
	}
	if r.depth == 0 {
		r.offsets = 0
	}
	r.depth++
	return nil
}

func (r *reader) leave() { r.depth-- }

func (r *reader) length(e record.Entity, attributes ...string) float64 {
	number, _ := e.Get(attributes...).Number()
	if math.Abs(number) > farthest {
		return 0
	}
	return number * r.scale.Length
}

func (r *reader) points(list record.Value) (points []vec, ok bool) {
	for item := range list.Items() {
		point, ok := record.Point(item.Entity(), r.scale.Length)
		if !ok {
			return nil, false
		}
		points = append(points, point)
	}
	r.work += len(points)
	return points, true
}

func isFalse(e record.Entity, attribute string) bool { return e.Get(attribute).Enum() == "F" }

// vertex numbers a point. Points that coincide are one vertex.
func (r *reader) vertex(point vec) int32 {
	number, known := r.vertexAt[point]
	if !known {
		number = int32(len(r.vertices))
		r.vertices = append(r.vertices, point)
		r.vertexAt[point] = number
	}
	return number
}

func (r *reader) readVertex(e record.Entity) (number int32, ok bool) {
	if number, known := r.vertexOf[e.Place()]; known && e.Exists() {
		return number, true
	}
	point, ok := r.point(e.Ref("vertex_geometry"))
	if !ok {
		return 0, false
	}
	number = r.vertex(point)
	r.vertexOf[e.Place()] = number
	return number, true
}

// point also reads one that is given by parameters on a curve or a surface.
func (r *reader) point(e record.Entity) (point vec, ok bool) {
	switch e.Which("cartesian_point", "point_on_curve", "point_on_surface") {
	case "cartesian_point":
		return record.Point(e, r.scale.Length)
	case "point_on_curve":
		t, stated := e.Get("point_parameter").Number()
		if c, err := r.curve(e.Ref("basis_curve")); err == nil && stated {
			point, ok = c.at(c.fold(t*c.unit)), true
		}
	case "point_on_surface":
		u, _ := e.Get("point_parameter_u").Number()
		v, stated := e.Get("point_parameter_v").Number()
		if s, err := r.surface(e.Ref("basis_surface"), nil); err == nil && stated {
			point, ok = s.at(uv{u * s.along[0].unit, v * s.along[1].unit}), true
		}
	}
	return point, ok && point.Len() < farthest
}
