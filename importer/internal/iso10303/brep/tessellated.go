package brep

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

// facets is the form of a tessellated item, which is taken as it is.
type facets struct {
	faults
	triangles *solid.Mesh
	scale     record.Scale
	lists     map[record.Entity]*pointList
	vertexAt  map[vec]int32
	spans     []span
	shape     *Shape
}

// pointList is a list of coordinates. Its points become vertices when they are first used, since others may share the list.
type pointList struct {
	points   []vec
	vertices []int32
}

func (f *facets) mesh(Accuracy) (*solid.Mesh, error) {
	for _, face := range f.spans {
		f.shape.paint(f.triangles, face)
	}
	return f.triangles, nil
}

func (f *facets) reacher() func(vec) float64 { return (&skyline{points: f.triangles.Vertices}).reach }

func readTessellated(item record.Entity, scale record.Scale) *Shape {
	f := &facets{triangles: &solid.Mesh{}, scale: scale, lists: map[record.Entity]*pointList{}, vertexAt: map[vec]int32{}}
	seen := map[record.Entity]bool{}
	for _, face := range append(item.Refs("items"), item) {
		switch {
		case seen[face]:
		case face.Has("pnindex"):
			first := len(f.triangles.Triangles)
			f.fail(f.addFace(face))
			f.spans = append(f.spans, span{face, first, len(f.triangles.Triangles)})
		case face.Is("tessellated_face"):
			f.fail(fmt.Errorf("%s is not evaluated", face))
		}
		seen[face] = true
	}
	f.lists, f.vertexAt = nil, nil
	s := &Shape{Failure: f.failure, FailedParts: f.failures, IsSolid: item.Is("tessellated_solid"), form: f}
	f.shape = s
	s.Weight = len(f.triangles.Vertices)
	if s.Failure == nil {
		f.measure(item, s)
	}
	return s
}

func (f *facets) measure(item record.Entity, s *Shape) {
	vertices := f.triangles.Vertices
	box := boxOf(vertices)
	origin := between(box.Min, box.Max, 0.5)
	var total measures
	for _, t := range f.triangles.Triangles {
		total.addFlat(vertices[t[0]].Sub(origin), vertices[t[1]].Sub(origin), vertices[t[2]].Sub(origin))
	}
	s.Encloses = meetUp(rimsOf(f.triangles), 1e-4*diagonal(box)) && total.sound(diagonal(box))
	switch {
	case !s.IsSolid:
	case !s.Encloses:
		s.Failure = fmt.Errorf("%s %w", item, errOpen)
	case total.volume == 0:
		s.Failure = fmt.Errorf("%s %w", item, errNoVolume)
	default:
		s.Volume, s.Centroid = math.Abs(total.volume), origin.Add(total.moment.Scale(1/total.volume))
		if total.volume < 0 {
			f.triangles.Flip(0)
		}
	}
}

func (f *facets) list(e record.Entity) (*pointList, error) {
	if known := f.lists[e]; known != nil {
		return known, nil
	}
	list := &pointList{}
	f.lists[e] = list
	for item := range e.Get("position_coords").Items() {
		point, ok := item.Vec()
		if !ok || point.Len() > farthest {
			return nil, fmt.Errorf("%s has coordinates that cannot be read", e)
		}
		list.points = append(list.points, point.Scale(f.scale.Length))
		list.vertices = append(list.vertices, none)
	}
	return list, nil
}

// vertex makes one vertex of all the points that coincide, so that faces with lists of their own join up.
func (f *facets) vertex(list *pointList, index int) int32 {
	if list.vertices[index] == none {
		number, known := f.vertexAt[list.points[index]]
		if !known {
			number = f.triangles.Add(list.points[index])
			f.vertexAt[list.points[index]] = number
		}
		list.vertices[index] = number
	}
	return list.vertices[index]
}

func (f *facets) addFace(face record.Entity) error {
	list, err := f.list(face.Ref("coordinates"))
	if err != nil {
		return err
	}
	lookup := face.Get("pnindex").Numbers()
	for _, attribute := range [...]string{"triangles", "triangle_fans", "triangle_strips"} {
		for item := range face.Get(attribute).Items() {
			var corners []int32
			for _, index := range item.Numbers() {
				if index >= 1 && index <= float64(len(lookup)) {
					index = lookup[int(index)-1]
				}
				if index < 1 || index > float64(len(list.points)) {
					return fmt.Errorf("%s names points that its list lacks", face)
				}
				corners = append(corners, f.vertex(list, int(index)-1))
			}
			for i := 2; i < len(corners); i++ {
				if attribute == "triangle_strips" {
					addTriangle(f.triangles, corners[i-2+i%2], corners[i-1-i%2], corners[i])
				} else {
					addTriangle(f.triangles, corners[0], corners[i-1], corners[i])
				}
			}
		}
	}
	return nil
}
