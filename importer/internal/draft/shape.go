package draft

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Shape is geometry in its owner's coordinates: what is stored of it, and the body that answers questions of place.
type Shape struct {
	model.Shape
	Body *solid.Body
}

// Placed gives the shape in other coordinates.
func (shape *Shape) Placed(place model.Transform) *Shape {
	if place == model.NoMove() {
		return shape
	}
	moved := &Shape{Shape: shape.Shape, Body: shape.Body.Placed(place)}
	moved.Bounds = moved.Body.Bounds
	moved.VolumeM3 *= math.Abs(place.Det())
	if shape.HasVolume {
		moved.Centroid = place.Point(shape.Centroid)
	}
	if shape.Mesh != nil {
		drawn := &solid.Mesh{}
		drawn.Append(solid.Decode(shape.Mesh), place)
		moved.Mesh = drawn.Encode()
	}
	return moved
}

// OwnedShape gives a definition a shape. One that has several is their union.
type OwnedShape struct {
	Of *model.Definition
	*Shape
}

// Mesh is triangles that come with nothing but a name. It is the shape of the zone of that name or, if there is none, a part.
type Mesh struct {
	Name   string
	Source model.Source
	// Mesh is in millimetres, just as it was written: it may have gaps, and triangles that face either way.
	Mesh *solid.Mesh
	// UnitAssumed is true if nothing says that it was written in millimetres.
	UnitAssumed bool
}
