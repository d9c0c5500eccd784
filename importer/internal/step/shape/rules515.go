package shape

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// solidChecker visits each solid once, however many trees share it.
type solidChecker struct {
	findings *model.Findings
	// open is true for a solid that is being visited, and false for one that is done.
	open map[record.Entity]bool
	// checked holds the operands that have been judged as such. A solid may have been visited as an item before.
	checked map[record.Entity]bool
}

func (c solidChecker) report(severity model.Severity, rule string, at record.Entity, format string, args ...any) {
	c.findings.Add(severity, rule, at.Source(), format, args...)
}

// CheckSolids reports the breaches of ISO 10303-515's rules.
func CheckSolids(file *record.File, findings *model.Findings) {
	c := solidChecker{findings, map[record.Entity]bool{}, map[record.Entity]bool{}}
	for e := range file.All("csg_shape_representation") {
		if dimensions, _ := e.Ref("context_of_items").Get("coordinate_space_dimension").Number(); dimensions != 3 {
			c.report(model.Warning, "515.WR1", e, "The context of this CSG shape does not have three dimensions.")
		}
		items := e.Refs("items")
		for _, item := range items {
			c.checkItem(e, item)
		}
		if !slices.ContainsFunc(items, func(item record.Entity) bool { return !item.Is("axis2_placement_3d") }) {
			c.report(model.Warning, "515.WR5", e, "This CSG shape holds nothing but placements.")
		}
		c.visit(e, 0)
	}
}

var parentsOfReplicas = []string{"csg_solid", "revolved_face_solid", "extruded_face_solid"}

func (c solidChecker) checkItem(representation, item record.Entity) {
	allowed := 0
	for _, name := range append([]string{"solid_replica", "mapped_item", "axis2_placement_3d"}, parentsOfReplicas...) {
		if item.Is(name) {
			allowed++
		}
	}
	switch {
	case allowed != 1:
		c.report(model.Warning, "515.WR2", representation, "%s is not one of the items that a CSG shape may hold.", item)
	case item.Is("mapped_item") && !MappedRepresentation(item).Is("csg_shape_representation"):
		c.report(model.Warning, "515.WR3", item,
			"This mapped item of a CSG shape maps %s, which is not a CSG shape.", MappedRepresentation(item))
	case item.Is("solid_replica") && item.Ref("parent_solid").Which(parentsOfReplicas...) == "":
		c.report(model.Warning, "515.WR4", item,
			"This replica in a CSG shape copies %s, which is neither a CSG solid nor a swept face.", item.Ref("parent_solid"))
	}
}

func (c solidChecker) visit(e record.Entity, depth int) {
	open, seen := c.open[e]
	if open {
		c.report(model.Error, "515.acyclic", e, "%s is built from itself, so it cannot be evaluated.", e)
	}
	if seen || !e.Exists() || depth > maxShapeDepth {
		return
	}
	c.open[e] = true
	operands := slices.Concat(e.Refs("first_operand"), e.Refs("second_operand"))
	for _, operand := range operands {
		c.checkOperand(operand)
	}
	sources := []record.Entity{e.Ref("tree_root_expression", "parent_solid"), MappedRepresentation(e)}
	for _, next := range slices.Concat(operands, e.Refs("items"), sources) {
		c.visit(next, depth+1)
	}
	c.open[e] = false
}

func (c solidChecker) checkOperand(operand record.Entity) {
	if c.checked[operand] || !operand.Is("solid_model") {
		return
	}
	c.checked[operand] = true
	original := operand
	if operand.Is("solid_replica") {
		original = operand.Ref("parent_solid")
	}
	switch original.Which("manifold_solid_brep", "extruded_face_solid", "revolved_face_solid", "csg_solid") {
	case "manifold_solid_brep":
		if fault := brepFault(original); fault != "" {
			c.report(model.Warning, "515.IP2", original, "This B-rep is an operand, but %s.", fault)
		}
	case "csg_solid":
		if original == operand {
			c.report(model.Warning, "515.IP1", operand, "A CSG solid may be an operand only through a replica.")
		}
	case "":
		c.report(model.Warning, "515.IP1", operand, "%s is not a kind of solid that may be an operand.", original)
	}
}

// brepFault gives the first breach of the rules for solids of advanced and faceted B-rep shapes.
func brepFault(e record.Entity) (fault string) {
	if e.Ref("outer").Is("oriented_closed_shell") {
		return "its outer shell is an oriented one"
	}
	if slices.ContainsFunc(e.Refs("voids"), func(void record.Entity) bool { return void.Get("orientation").Enum() != "F" }) {
		return "the shell of a void is not reversed"
	}
	brep.Faces(e, func(face record.Entity, _ bool) {
		outer, polygons := 0, true
		for _, bound := range face.Refs("bounds") {
			polygons = polygons && bound.Ref("bound").Is("poly_loop")
			if bound.Is("face_outer_bound") {
				outer++
			}
		}
		switch {
		case fault != "":
		case !e.Is("faceted_brep") && !face.Is("advanced_face"):
			fault = face.String() + " is not an advanced face"
		case e.Is("faceted_brep") && (!face.Ref("face_geometry").Is("plane") || !polygons):
			fault = face.String() + " is not a planar face bounded by polygons"
		case e.Is("faceted_brep") && outer != 1:
			fault = face.String() + " does not have exactly one outer bound"
		}
	})
	return fault
}
