package brep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// AddSwept meshes an extruded or revolved face solid into an empty mesh.
func (m *Mesher) AddSwept(e record.Entity) { m.fail(m.addSwept(e)) }

func (m *Mesher) addSwept(e record.Entity) error {
	face := e.Ref("swept_face")
	place, ok := record.Placement(face.Ref("face_geometry").Ref("position"), m.scale.Length)
	if !ok || !face.Ref("face_geometry").Is("plane") {
		return fmt.Errorf("%s does not sweep a planar face", e)
	}
	steps, move, capped, err := m.sweep(e)
	if err != nil {
		return err
	}
	loops, err := m.loops(face)
	if err != nil {
		return err
	}
	r, ok := outline(planeAt(place), slices.Concat(loops...), false)
	if !ok || len(loops) == 0 {
		return fmt.Errorf("the edges of %s do not lie in its plane", face)
	}
	m.Mesh = &solid.Mesh{}
	if capped {
		for _, t := range r.cut(math.Inf(1), false) {
			a, b, c, d := r.at(uv{t.u[0], t.low[0]}), r.at(uv{t.u[1], t.low[1]}), r.at(uv{t.u[1], t.high[1]}), r.at(uv{t.u[0], t.high[0]})
			m.Mesh.AddPolygon(d, c, b, a)
			m.Mesh.AddPolygon(move(a, steps), move(b, steps), move(c, steps), move(d, steps))
		}
	}
	m.addWalls(loops, place, steps, move)
	if volume, _, _ := m.Mesh.Measure(); volume < 0 {
		m.Mesh.Flip(0)
	} else if volume == 0 {
		return fmt.Errorf("%s sweeps no volume", e)
	}
	return nil
}

// sweep gives the motion in steps, and whether its two ends are open and need a face.
func (m *Mesher) sweep(e record.Entity) (steps int, move func(point vec, step int) vec, capped bool, err error) {
	if direction, ok := record.Direction(e.Ref("extruded_direction")); ok && m.length(e, "depth") > 0 {
		offset := direction.Scale(m.length(e, "depth"))
		return 1, func(point vec, n int) vec { return point.Add(offset.Scale(float64(n))) }, true, nil
	}
	axis, ok := record.Placement(e.Ref("axis"), m.scale.Length)
	angle, _ := e.Get("angle").Number()
	if angle *= m.scale.Angle; !ok || angle <= 0 || angle > 2*math.Pi*1.001 {
		return 0, nil, false, fmt.Errorf("%s needs a direction and a depth, or an axis and an angle of up to a full turn", e)
	}
	if capped = angle < 2*math.Pi*0.9999; !capped {
		angle = 2 * math.Pi
	}
	m.Curved = true
	steps = max(1, int(math.Ceil(angle/(2*math.Pi)*float64(m.segments)-1e-6)))
	return steps, func(point vec, n int) vec { return rotate(point, &axis, angle*float64(n)/float64(steps)) }, capped, nil
}

// addWalls takes the largest loop for the outer one, whichever way the file has each run.
func (m *Mesher) addWalls(loops [][]run, place model.Transform, steps int, move func(vec, int) vec) {
	area := func(loop []run) float64 { return areaVector(loop).Dot(place.Z) }
	slices.SortFunc(loops, func(a, b []run) int { return cmp.Compare(math.Abs(area(b)), math.Abs(area(a))) })
	for i, loop := range loops {
		first := len(m.Mesh.Triangles)
		for _, r := range loop {
			for j := 1; j < len(r.points); j++ {
				a, b := r.points[j-1], r.points[j]
				for n := range steps {
					m.Mesh.AddPolygon(move(a, n), move(b, n), move(b, n+1), move(a, n+1))
				}
			}
		}
		if (area(loop) > 0) != (i == 0) {
			m.Mesh.Flip(first)
		}
	}
}
