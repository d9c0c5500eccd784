package shape

import (
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// rank orders a product's representations. Its body is made of the first kind that it has.
type rank int

const (
	body rank = iota
	fallback
	unnamed
	// reference is what the reference view gives an opening that has been cut already.
	reference
	boxOnly
	noBody
)

func rankOf(representation record.Entity) rank {
	switch strings.ToLower(representation.Text("representation_identifier")) {
	case "body":
		return body
	case "body-fallback", "facetation", "mesh":
		return fallback
	case "reference":
		return reference
	case "axis", "footprint", "annotation", "profile", "clearance", "lighting", "cog", "plan", "survey", "surveypoints":
		return noBody
	}
	switch strings.ToLower(representation.Text("representation_type")) {
	case "sweptsolid", "advancedsweptsolid", "brep", "advancedbrep", "csg", "clipping", "solidmodel", "surfacemodel", "tessellation",
		"mappedrepresentation", "sectionedspine", "surface3d":
		return unnamed
	case "boundingbox":
		return boxOnly
	}
	return noBody
}

func representationsOf(product record.Entity) []record.Entity {
	return product.Ref("representation").Refs("representations")
}

// itemsOf gives the items of a product's body. Of several bodies for several views or scales, the first stands.
func itemsOf(product record.Entity) (items []record.Entity, best rank) {
	best = noBody
	var view record.Entity
	for _, representation := range representationsOf(product) {
		own := rankOf(representation)
		if own > best || own == noBody || own == best && representation.Ref("context_of_items") != view {
			continue
		}
		more := representation.Refs("items")
		if own == best {
			items = append(items, more...)
		} else if len(more) > 0 {
			items = more
			best = own
			view = representation.Ref("context_of_items")
		}
	}
	return items, best
}

// statedBox finds the bounding box that a product has beside its body, if any.
func statedBox(product record.Entity) record.Entity {
	for _, representation := range representationsOf(product) {
		if items := representation.Refs("items"); len(items) == 1 && items[0].Is("bounding_box") {
			return items[0]
		}
	}
	return record.Entity{}
}

// mapping gives the move that a mapped item makes.
func (ev *Evaluator) mapping(item record.Entity) (move model.Transform, ok bool) {
	if !item.Is("mapped_item") {
		return move, false
	}
	origin, okOrigin := record.Placement(item.Ref("mapping_source").Ref("mapping_origin"), ev.Scale.Length)
	target, okTarget := ev.operator(item.Ref("mapping_target"))
	return target.Mul(origin), okOrigin && okTarget
}

// operator reads a transformation operator, which may scale each axis by its own factor.
func (ev *Evaluator) operator(e record.Entity) (move model.Transform, ok bool) {
	move, ok = record.Placement(e, ev.Scale.Length)
	// In a plane, an axis that is left out follows from the other, and never mirrors.
	switch y, stated := record.Direction(e.Ref("axis2")); {
	case e.Has("axis3"):
	case stated && !e.Ref("axis1").Exists():
		move.X, move.Y = vec{y[1], -y[0]}.Scale(move.X.Len()), y.Scale(move.X.Len())
	case !stated && move.Det() < 0:
		move.Y = move.Y.Scale(-1)
	}
	if scale, stated := e.Get("scale2").Number(); stated {
		move.Y = move.Y.Unit().Scale(scale)
	}
	if scale, stated := e.Get("scale3").Number(); stated {
		move.Z = move.Z.Unit().Scale(scale)
	}
	return move, ok && isUsable(move)
}

// isUsable reports whether a move keeps sizes and places within reason.
func isUsable(move model.Transform) bool {
	const least, most, farthest = 1e-9, 1e9, 1e15
	shortest, longest := min(move.X.Len(), move.Y.Len(), move.Z.Len()), max(move.X.Len(), move.Y.Len(), move.Z.Len())
	return shortest > least && longest < most && move.Origin.Len() < farthest
}

func shift(by vec) model.Transform {
	move := model.NoMove()
	move.Origin = by
	return move
}
