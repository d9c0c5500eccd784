package build

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// attachShapes gives each definition its shape, and returns the bodies.
func attachShapes(shapes []draft.OwnedShape) zoning.Bodies {
	bodies := zoning.Bodies{}
	for _, owned := range shapes {
		shape := *owned.Shape
		if earlier := bodies[owned.Of]; earlier != nil {
			shape = unite(draft.Shape{Shape: *owned.Of.Shape, Body: earlier}, shape)
		}
		owned.Of.Shape = &shape.Shape
		bodies[owned.Of] = shape.Body
	}
	return bodies
}

func unite(a, b draft.Shape) draft.Shape {
	whole := draft.Shape{Body: solid.Unite(a.Body, b.Body)}
	whole.Bounds = whole.Body.Bounds
	whole.Source = a.Source
	whole.StandIn = cmp.Or(a.StandIn, b.StandIn)
	whole.Tree = slices.Concat(a.Tree, b.Tree)
	whole.Colour = a.Colour
	if a.Mesh != nil {
		whole.Mesh = drawnTogether(a, b).Encode()
	}
	if b.Colour == 0 {
		whole.Colour = 0 // or it would pass for that of b too
	}
	if a.HasVolume && b.HasVolume {
		volume, centroid, ok := whole.Body.Measure()
		whole.VolumeM3 = volume / 1e9
		whole.Centroid = centroid
		whole.HasVolume = ok
	}
	return whole
}

// drawnTogether gives one mesh, in which each shape keeps its colours.
func drawnTogether(shapes ...draft.Shape) *solid.Mesh {
	whole := &solid.Mesh{}
	for _, shape := range shapes {
		drawn := shape.Body.Mesh
		if shape.Mesh != nil {
			drawn = solid.Decode(shape.Mesh)
		}
		first := len(whole.Triangles)
		whole.Append(drawn, model.NoMove())
		whole.Paint(first, shape.Colour)
	}
	return whole
}

// placeBodies gives each occurrence its box in the world.
func placeBodies(m *model.Model, bodies zoning.Bodies, findings *model.Findings) {
	if len(bodies) == 0 {
		return
	}
	parallel.Runs(len(m.Occurrences), func(from, to int) {
		parent := int32(model.NoParent)
		above := model.NoMove()
		for i := from; i < to; i++ {
			o := &m.Occurrences[i]
			body := bodies[o.Part]
			if body == nil {
				continue
			}
			if o.Parent != parent {
				parent = o.Parent
				above = m.World(parent)
			}
			world := above
			if o.Usage != nil && o.Usage.Placement != nil {
				world = above.Mul(*o.Usage.Placement)
			}
			o.Bounds = body.BoundsAt(&world)
		}
	})
	for i := len(m.Occurrences) - 1; i >= 0; i-- {
		o := &m.Occurrences[i]
		size := o.Bounds.Max.Len() + o.Bounds.Min.Len()
		if math.IsNaN(size) || size > math.MaxFloat32 {
			o.Bounds = model.Box{}
			findings.Add(model.Error, "placement.unreadable", o.Part.Source,
				"The placements above %s take it beyond all numbers, so it has no bounds.", o.Part.ID)
		}
		if o.Parent != model.NoParent {
			m.Occurrences[o.Parent].Bounds = m.Occurrences[o.Parent].Bounds.Union(o.Bounds)
		}
	}
}
