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
