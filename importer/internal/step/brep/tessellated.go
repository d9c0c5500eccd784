package brep

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
)

// AddTessellated adds a tessellated solid, shell, face or surface set as it is.
func (m *Mesher) AddTessellated(item record.Entity) {
	if m.lists == nil {
		m.lists = map[record.Entity]int32{}
	}
	for _, face := range append(item.Refs("items"), item) {
		if face.Has("pnindex") {
			m.fail(m.addTriangles(face))
		}
	}
}

func (m *Mesher) addTriangles(face record.Entity) error {
	list := face.Ref("coordinates")
	stated, _ := list.Get("npoints").Number()
	first, known := m.lists[list]
	if !known {
		first = int32(len(m.Mesh.Vertices))
		m.lists[list] = first
		for item := range list.Get("position_coords").Items() {
			point, ok := item.Vec()
			if !ok || point.Len() > 1e15 {
				return fmt.Errorf("%s has coordinates that cannot be read", list)
			}
			m.Mesh.Add(point.Scale(m.scale.Length))
		}
	}
	available := min(stated, float64(int32(len(m.Mesh.Vertices))-first))
	lookup, sound := face.Get("pnindex").Numbers(), true
	add := func(corners ...float64) {
		var triangle [3]int32
		for i, corner := range corners {
			if corner >= 1 && corner <= float64(len(lookup)) {
				corner = lookup[int(corner)-1]
			}
			if corner < 1 || corner > available {
				sound = false
				return
			}
			triangle[i] = first + int32(corner) - 1
		}
		m.Mesh.Triangles = append(m.Mesh.Triangles, triangle)
	}
	for _, attribute := range [...]string{"triangles", "triangle_fans", "triangle_strips"} {
		for item := range face.Get(attribute).Items() {
			corners := item.Numbers()
			for i := 2; i < len(corners); i++ {
				if attribute == "triangle_strips" {
					add(corners[i-2+i%2], corners[i-1-i%2], corners[i])
				} else {
					add(corners[0], corners[i-1], corners[i])
				}
			}
		}
	}
	if !sound {
		return fmt.Errorf("%s names points that its list lacks", face)
	}
	return nil
}
