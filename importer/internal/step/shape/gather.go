package shape

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// rank orders the kinds of geometry. A shape is made of the first kind that it has, since exporters put
// copies, hidden helpers and construction lines beside the thing itself.
type rank int

const (
	exact rank = iota
	tessellated
	hiddenExact
	hiddenTessellated
	wire
	hiddenWire
	// datum is a point, or a line or a surface with no end, and never makes a shape.
	datum
	ranks
)

func (r rank) hidden() rank {
	switch r {
	case exact:
		return hiddenExact
	case tessellated:
		return hiddenTessellated
	case wire:
		return hiddenWire
	default:
		return r
	}
}

// rankOf gives false for what is no geometry of a shape, such as an annotation.
func rankOf(e record.Entity) (r rank, isGeometry bool) {
	switch {
	case e.Which("shell_based_surface_model", "face_based_surface_model", "connected_face_set", "face") != "",
		isSolid(e), brep.IsBoundedSurface(e):
		return exact, true
	case e.Which("tessellated_solid", "tessellated_shell", "tessellated_surface_set", "tessellated_face") != "":
		return tessellated, true
	case e.Which("edge_based_wireframe_model", "shell_based_wireframe_model", "edge") != "", brep.IsBoundedCurve(e):
		return wire, true
	}
	return datum, e.Which("point", "curve", "surface") != ""
}

// IsBody reports whether an item of a representation has faces.
func IsBody(e record.Entity) bool {
	r, _ := rankOf(e)
	return r <= tessellated && e.Which("face", "connected_face_set", "tessellated_face") == ""
}

// setting is where an item is met.
type setting struct {
	representation record.Entity
	scale          record.Scale
	place          model.Transform
	depth          int
	hidden         bool
	// colour is that of the innermost styled thing around the item.
	colour model.Colour
}

func (sh *shaper) evaluate() *draft.Shape {
	last := hiddenWire
	if sh.subject.IsAssembly {
		last = hiddenTessellated // the curves of an assembly are its axes and sketches
	}
	for sh.taking = exact; sh.taking <= last; sh.taking++ {
		if sh.taking > exact && !sh.passedOver[sh.taking].Exists() {
			continue
		}
		sh.passedOver[sh.taking] = record.Entity{}
		sh.gather()
		if sh.gathered() > 0 {
			break
		}
	}
	sh.reportPassedOver()
	if sh.gathered() == 0 {
		return nil
	}
	return sh.finish()
}

// gathered rises with each thing that is added to the shape.
func (sh *shaper) gathered() int { return len(sh.items) + len(sh.pieces) + len(sh.mesh.Vertices) }

func (sh *shaper) gather() {
	seen := map[record.Entity]bool{}
	for _, representation := range sh.index.Representations(sh.subject.Record) {
		var own []record.Entity
		for _, e := range representation.Refs("items") {
			if !seen[e] && !e.Is("placement") && !sh.subject.IsComponent(MappedRepresentation(e)) {
				seen[e] = true
				own = append(own, e)
			}
		}
		sh.addRepresentation(representation, own, setting{place: model.NoMove()})
	}
}

func (sh *shaper) addRepresentation(representation record.Entity, items []record.Entity, at setting) {
	dimensions, stated := representation.Ref("context_of_items").Get("coordinate_space_dimension").Number()
	if len(items) == 0 || stated && dimensions != 3 {
		return
	}
	at.representation, at.scale = representation, sh.scales.Of(representation)
	at.hidden = at.hidden || sh.index.hidden[representation]
	at.colour = cmp.Or(sh.options.Colours[representation], at.colour)
	before := sh.gathered()
	for _, e := range items {
		if !sh.addItem(e, at) {
			break
		}
	}
	if sh.gathered() > before && sh.Source == (model.Source{}) {
		sh.Source = representation.Source()
		if why, standsIn := strings.CutPrefix(representation.Text("name"), transcript.StandIn); standsIn {
			sh.StandIn = why
		}
		if !at.scale.Stated {
			sh.problem(model.Warning, "shape.unit", representation,
				"The shape of %s has no unit of length in %s; millimetres are assumed.", representation.String())
		}
	}
}

// addItem returns false once the shape has taken all the work that it may.
func (sh *shaper) addItem(e record.Entity, at setting) bool {
	const mostWork, deepest = maxShapeWork * 50, 50
	sh.work++
	scaledWildly := math.Abs(math.Log10(math.Abs(at.place.Det()))) > 30
	if sh.work > mostWork || at.depth > deepest || len(sh.mesh.Vertices) > maxShapeCorners || scaledWildly {
		sh.standIn(e, fmt.Errorf("%s maps itself, or is repeated or scaled beyond all reason", e))
		sh.work = mostWork
		return false
	}
	at.hidden = at.hidden || sh.index.hidden[e]
	at.colour = cmp.Or(sh.options.Colours[e], at.colour)
	switch {
	case e.Is("mapped_item"):
		sh.addMapped(e, at)
	case e.Is("geometric_set"):
		sh.addLoose(e, e.Refs("elements"), at)
	case e.Which("curve", "surface", "edge") != "":
		sh.addLoose(e, []record.Entity{e}, at)
	case !sh.takes(e, at.hidden):
	case isSolid(e) && e.Which("manifold_solid_brep", "swept_face_solid", "swept_area_solid") == "":
		first := len(sh.mesh.Triangles)
		sh.addSolid(e, at.scale, at.place, at.depth)
		sh.mesh.Paint(first, at.colour)
	default:
		sh.addSurveyed(e, sh.survey(e, at.scale), at)
	}
	return true
}

// takes reports whether something is of the rank that the shape is made of, and else notes that it was passed over.
func (sh *shaper) takes(e record.Entity, hidden bool) bool {
	r, isGeometry := rankOf(e)
	if hidden || sh.index.hidden[e] || sh.hasOnlyHiddenShells(e) {
		r = r.hidden()
	}
	if isGeometry && r != sh.taking {
		sh.passOver(e, r)
	}
	return isGeometry && r == sh.taking
}

func (sh *shaper) hasOnlyHiddenShells(e record.Entity) bool {
	if len(sh.index.hidden) == 0 || !e.Is("shell_based_surface_model") {
		return false
	}
	for _, shell := range e.Refs("sbsm_boundary") {
		if !sh.index.hidden[shell] {
			return false
		}
	}
	return true
}

// passOver remembers the first item of a rank, or its first solid, which matters more.
func (sh *shaper) passOver(e record.Entity, r rank) {
	if earlier := sh.passedOver[r]; !earlier.Exists() || isSolid(e) && !isSolid(earlier) {
		sh.passedOver[r] = e
	}
}

func (sh *shaper) reportPassedOver() {
	for r, e := range sh.passedOver {
		if !e.Exists() {
			continue
		}
		switch rank(r) {
		case tessellated:
			sh.problem(model.Note, "shape.copy", e, "In the shape of %s, %s is taken for a copy of the exact shape, and left out.", e.String())
		case hiddenExact, hiddenTessellated:
			severity := model.Note
			if isSolid(e) {
				severity = model.Warning
			}
			sh.problem(severity, "shape.hidden", e,
				"In the shape of %s, what the file hides is left out, such as %s. Show it before exporting if it belongs there.", e.String())
		default:
			sh.problem(model.Note, "shape.construction", e,
				"In the shape of %s, loose points, curves and endless surfaces are taken for construction geometry and left out, such as %s.",
				e.String())
		}
	}
}

func (sh *shaper) addMapped(e record.Entity, at setting) {
	mapped := MappedRepresentation(e)
	move, ok := Mapping(e, at.scale, sh.scales)
	nodes, before := len(sh.Tree), sh.gathered()
	sh.node(at.depth, e, "")
	at.place = at.place.Mul(move)
	at.depth++
	sh.addRepresentation(mapped, mapped.Refs("items"), at)
	if sh.gathered() == before {
		sh.Tree = sh.Tree[:nodes] // it maps only annotation
	} else if !ok {
		sh.problem(model.Error, "placement.unreadable", e,
			"In the shape of %s, the placement of %s cannot be read, so it is not moved.", e.String())
	}
}

// addLoose adds the surfaces or the curves of a set.
func (sh *shaper) addLoose(set record.Entity, elements []record.Entity, at setting) {
	var taken []record.Entity
	for _, e := range elements {
		if sh.takes(e, at.hidden) {
			taken = append(taken, e)
		}
	}
	sh.work += len(elements) / 100
	if len(taken) > 0 {
		sh.addSurveyed(set, sh.remembered(surveyKey{set, at.scale}, func() *brep.Shape { return brep.ReadLoose(taken, at.scale) }), at)
	}
}
