package draft

import (
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Shape is geometry in its owner's coordinates: what is stored of it, and the body that answers questions of place.
type Shape struct {
	model.Shape
	Body *solid.Body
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
