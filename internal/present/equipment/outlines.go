package equipment

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/shadow"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// Outline is an item from one side, about its origin.
type Outline struct {
	Origin [2]float64
	Loops  shadow.Loops
	// AsBox says why its box is drawn in place of its shape, if it is.
	AsBox string
}

// mostTriangles bounds the work for one drawing.
const mostTriangles = 3_000_000

// placement reads an origin and, if it is turned, three axes.
func placement(numbers []float64) model.Transform {
	t := model.NoMove()
	if len(numbers) == 12 {
		t = model.Transform{X: model.Vec(numbers[3:]), Y: model.Vec(numbers[6:]), Z: model.Vec(numbers[9:])}
	}
	copy(t.Origin[:], numbers)
	return t
}

// Outlines gives that of each placed shape by its key. Those of one part that are turned alike share their loops.
func Outlines(shapes []answer.SceneShape, across int) map[string]Outline {
	all := map[string]Outline{}
	triangles := 0
	for _, shape := range shapes {
		if len(shape.Mesh) == 0 {
			continue
		}
		mesh := solid.Decode(shape.Mesh)
		byTurn := map[[3]model.Vec]Outline{}
		for i, key := range shape.Keys {
			at := placement(shape.Placements[i])
			turn := [3]model.Vec{rounded(at.X), rounded(at.Y), rounded(at.Z)}
			outline, known := byTurn[turn]
			if !known {
				outline = outlineOf(mesh, at, across, triangles < mostTriangles)
				triangles += len(mesh.Triangles)
				byTurn[turn] = outline
			}
			if shape.StandIn != "" {
				outline.AsBox = shape.StandIn
			}
			outline.Origin = [2]float64{at.Origin[0], at.Origin[across]}
			if len(outline.Loops) > 0 {
				all[key] = outline
			}
		}
	}
	return all
}

func rounded(v model.Vec) model.Vec {
	return model.Vec{math.Round(v[0] * 1e9), math.Round(v[1] * 1e9), math.Round(v[2] * 1e9)}
}

func outlineOf(mesh *solid.Mesh, at model.Transform, across int, isAffordable bool) (o Outline) {
	isBox := true
	if isAffordable {
		o.Loops, isBox = shadow.Of(mesh, at, across)
	} else {
		o.Loops = shadow.BoxOf(mesh, at, across)
	}
	if isBox {
		o.AsBox = "its shape has too much detail"
	}
	return o
}

// Placed gives one mesh of a shape at all its placements, or where it stands if it has none.
func Placed(shape answer.SceneShape) *solid.Mesh {
	if len(shape.Mesh) == 0 {
		return &solid.Mesh{}
	}
	mesh := solid.Decode(shape.Mesh)
	if len(shape.Placements) == 0 {
		return mesh
	}
	all := &solid.Mesh{}
	for _, at := range shape.Placements {
		all.Append(mesh, placement(at))
	}
	return all
}

// Hull joins some shapes, and gives a half hull its other side.
func Hull(shapes []answer.SceneShape, zones model.Box) *solid.Mesh {
	hull := &solid.Mesh{}
	for _, shape := range shapes {
		if shape.StandIn == "" {
			hull.Append(Placed(shape), model.NoMove())
		}
	}
	box := hull.Bounds()
	breadth := box.Max[1] - box.Min[1]
	endsOnCentreLine := min(math.Abs(box.Min[1]), math.Abs(box.Max[1])) < breadth/100
	if endsOnCentreLine && min(-zones.Min[1], zones.Max[1]) > breadth/4 {
		half := *hull
		hull.Append(&half, model.Transform{X: model.Vec{1, 0, 0}, Y: model.Vec{0, -1, 0}, Z: model.Vec{0, 0, 1}})
	}
	return hull
}

// Hides reports whether an item would hide the rooms that it is in: it fills much of the zone on show, or is a large plate seen flat.
func Hides(item, zone model.Box, across int) bool {
	const largePlateMM = 2500
	size := item.Max.Sub(item.Min)
	room := zone.Max.Sub(zone.Min)
	side := min(size[0], size[across])
	return zone.Known && size[0]*size[across] > 0.7*room[0]*room[across] || side >= largePlateMM && size[3-across] < side/6
}
