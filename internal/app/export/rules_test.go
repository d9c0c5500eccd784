package export_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// This file restates, from the EXPRESS of AP242 and of 1102, the rules that what we write could break. The independent checker runs none.

var (
	isRepresentation = regexp.MustCompile(`^(\w*SHAPE_|VARIATIONAL_|RIGID_LINK_|MECHANISM_)?REPRESENTATION$|^KINEMATIC_TOPOLOGY_STRUCTURE$`)
	isItem           = regexp.MustCompile(`^(CARTESIAN_\w+|DIRECTION|VECTOR|LINE|PLANE|AXIS\w+|BLOCK|SPHERE|TORUS|RIGHT_\w+|\w+_CONE|` +
		`MAPPED_ITEM|COORDINATES_LIST|TRIANGULATED_FACE|TESSELLATED_SHELL|BOOLEAN_RESULT|` +
		`\w+_SOLID|SOLID_REPLICA|FACE_\w+|\w+_LOOP|\w+_REPRESENTATION_ITEM|` +
		`\w+_CONSTRAINT\w*|\w+_PAIR|KINEMATIC_(LINK|JOINT)|PAIR_\w+)$`)
	isConstraint = regexp.MustCompile(`_ASSEMBLY_CONSTRAINT`)
	isContext    = regexp.MustCompile(`^REPRESENTATION_CONTEXT$`)
	isReserved   = regexp.MustCompile(`^'(centre of mass|treatment result|selected instance usage|definition (replacement|usage)|` +
		`solution alternative definition|collection membership|design constraint association|geometrical relationship)'$`)
)

// audit gathers the rules that a file breaks.
type audit struct {
	*file
	broken map[string]bool
	seen   map[string]bool
	// foundedIn has the representations that use each item, at any depth.
	foundedIn map[string]map[string]bool
}

func brokenRules(text string) []string {
	a := &audit{file: readRecords(text), broken: map[string]bool{}, seen: map[string]bool{}, foundedIn: map[string]map[string]bool{}}
	for _, r := range a.records {
		if r.is(isRepresentation) {
			a.found(r.at(1).refs(), r.id)
		}
	}
	hasProtocol := false
	for _, r := range a.records {
		hasProtocol = hasProtocol ||
			r.keyword() == "APPLICATION_PROTOCOL_DEFINITION" && r.at(1).text == "'ap242_managed_model_based_3d_engineering_mim_lf'"
		a.checkStructure(r)
		a.checkUsage(r)
		a.checkRepresentation(r)
		a.checkGeometry(r)
		a.checkJoint(r)
	}
	a.require("ap242_application_protocol_definition_required", hasProtocol)
	return slices.Sorted(maps.Keys(a.broken))
}

func (a *audit) found(items []string, representation string) {
	for _, id := range items {
		if a.foundedIn[id] == nil {
			a.foundedIn[id] = map[string]bool{}
		}
		if a.byID[id].is(isItem) && !a.foundedIn[id][representation] {
			a.foundedIn[id][representation] = true
			a.found(a.byID[id].refs(), representation)
		}
	}
}

func (a *audit) require(rule string, holds bool) {
	if !holds {
		a.broken[rule] = true
	}
}

// unique passes if an attribute has no value, as EXPRESS does.
func (a *audit) unique(rule string, values ...value) {
	key := fmt.Sprint(rule, values)
	a.require(rule, !a.seen[key] || slices.ContainsFunc(values, func(v value) bool { return v.text == "$" }))
	a.seen[key] = true
}

func (a *audit) checkStructure(r record) {
	switch r.keyword() {
	case "PRODUCT_DEFINITION_FORMATION":
		a.unique("product_definition_formation.UR1", r.at(0), r.at(2))
	case "PRODUCT_DEFINITION_SHAPE":
		a.unique("product_definition_shape.UR1", r.at(2))
	case "ID_ATTRIBUTE", "NAME_ATTRIBUTE", "ROLE_ASSOCIATION":
		a.unique(strings.ToLower(r.keyword())+" at most once", r.at(1))
	case "IN_ZONE", "BREAKDOWN_ELEMENT_REALIZATION":
		a.require("1217 id", len(a.usersOf(r.id, "ID_ATTRIBUTE")) == 1)
	case "APPLIED_GROUP_ASSIGNMENT":
		items := r.at(1).refs()
		a.require("a set has no member twice", len(slices.Compact(slices.Sorted(slices.Values(items)))) == len(items))
	case "ZONE_ELEMENT_USAGE", "ZONE_BREAKDOWN_CONTEXT", "BREAKDOWN_OF":
		a.require("reserved name", !isReserved.MatchString(r.at(1).text))
	}
}

// usageOf gives the five attributes of a relationship, and the designator, of a usage in either form.
func usageOf(r record) []value {
	if r.part("ASSEMBLY_COMPONENT_USAGE") != nil {
		return slices.Concat(r.part("PRODUCT_DEFINITION_RELATIONSHIP"), r.part("ASSEMBLY_COMPONENT_USAGE"))
	}
	return slices.Concat(r.part("NEXT_ASSEMBLY_USAGE_OCCURRENCE"), r.part("SPECIFIED_HIGHER_USAGE_OCCURRENCE"))
}

func (a *audit) checkUsage(r record) {
	const relating, related, designator, upperUsage, nextUsage = 3, 4, 5, 6, 7
	u := usageOf(r)
	if u == nil {
		return
	}
	a.unique("product_definition_usage.UR1", u[0], u[relating], u[related])
	a.require("reserved name", !isReserved.MatchString(u[1].text))
	if quantified := r.part("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"); quantified != nil {
		quantity := a.follow(quantified[0]).at(0)
		a.require("quantified_assembly_component_usage.WR1", quantity.text == "DESCRIPTIVE_MEASURE" || quantity.members[0].number() > 0)
	}
	if r.keyword() != "SPECIFIED_HIGHER_USAGE_OCCURRENCE" {
		a.unique("next_assembly_usage_occurrence.UR1", u[designator], u[relating])
		return
	}
	upper, next := usageOf(a.follow(u[upperUsage])), usageOf(a.follow(u[nextUsage]))
	a.unique("specified_higher_usage_occurrence.UR1", u[upperUsage], u[nextUsage])
	a.require("specified_higher_usage_occurrence.WR2-4",
		u[relating].text == upper[relating].text && u[related].text == next[related].text && upper[related].text == next[relating].text)
}

func (a *audit) checkRepresentation(r record) {
	a.require("representation_item.WR1", !r.is(isItem) || len(a.foundedIn[r.id]) > 0)
	a.require("representation_context.representations_in_context", !r.is(isContext) || len(a.usedBy[r.id]) > 0)
	a.require("reserved name", !r.is(isRepresentation) || !isReserved.MatchString(r.at(0).text))
	if r.keyword() == "SHAPE_REPRESENTATION" {
		for _, item := range r.at(1).members {
			a.require("ap242_subtype_mandatory_shape_representation", a.follow(item).keyword() == "AXIS2_PLACEMENT_3D")
		}
	}
	if moved := r.part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"); moved != nil {
		ends := r.part("REPRESENTATION_RELATIONSHIP")
		a.checkTransformation(ends[2], ends[3], a.follow(moved[0]))
	}
	if r.keyword() == "MEASURE_WITH_UNIT" || r.keyword() == "MEASURE_REPRESENTATION_ITEM" {
		params := r.parts[0].members
		measure, unit := params[len(params)-2].text, a.follow(params[len(params)-1])
		needs := map[string]string{"LENGTH_MEASURE": "LENGTH_UNIT", "MASS_MEASURE": "MASS_UNIT"}[measure]
		a.require("measure_with_unit.WR1", needs == "" || unit.is(regexp.MustCompile(needs)))
	}
}

// checkTransformation returns the two items, if the transformation has any.
func (a *audit) checkTransformation(first, second value, transformation record) (from, to value) {
	const rule = "representation_relationship_with_transformation.WR"
	a.require(rule+"1", a.follow(first).at(2).text != a.follow(second).at(2).text)
	switch transformation.keyword() {
	case "ITEM_DEFINED_TRANSFORMATION":
		from, to = transformation.at(2), transformation.at(3)
	case "REVOLUTE_PAIR":
		from, to = transformation.at(3), transformation.at(4)
	default:
		return from, to
	}
	a.require(rule+"2", a.foundedIn[from.text][first.text] && a.foundedIn[to.text][second.text])
	return from, to
}

func (a *audit) ratios(direction value) (v [3]float64) {
	for i, ratio := range a.follow(direction).at(1).members {
		v[i] = ratio.number()
	}
	return v
}

func (a *audit) checkGeometry(r record) {
	switch r.keyword() {
	case "DIRECTION":
		a.require("direction.WR1", a.ratios(value{text: r.id}) != [3]float64{})
	case "AXIS2_PLACEMENT_3D":
		if r.at(2).text == "$" || r.at(3).text == "$" {
			return
		}
		z, x := a.ratios(r.at(2)), a.ratios(r.at(3))
		a.require("axis2_placement_3d.WR4", z[0]*x[1] != z[1]*x[0] || z[1]*x[2] != z[2]*x[1] || z[0]*x[2] != z[2]*x[0])
	case "CARTESIAN_TRANSFORMATION_OPERATOR_3D":
		a.require("cartesian_transformation_operator.WR1", r.at(6).number() > 0)
	case "RIGHT_ANGULAR_WEDGE":
		a.require("right_angular_wedge.WR1", 0 <= r.at(5).number() && r.at(5).number() < r.at(2).number())
	case "RIGHT_CIRCULAR_CONE":
		a.require("right_circular_cone.WR1", r.at(3).number() >= 0)
	case "TORUS":
		a.require("torus.WR1", r.at(2).number() > r.at(3).number())
	}
}

func (a *audit) checkJoint(r record) {
	switch {
	case r.is(isConstraint):
		from, to := a.checkTransformation(r.at(6), r.at(7), a.follow(r.at(8)))
		a.require("binary_assembly_constraint.WR3-4", slices.Equal(r.at(2).refs(), to.refs()) && slices.Equal(r.at(3).refs(), from.refs()))
		a.require("coaxial_geometric_constraint.WR1", r.keyword() != "COAXIAL_ASSEMBLY_CONSTRAINT" || a.follow(from).keyword() != "PLANE")
		for id := range a.foundedIn[r.id] {
			a.require("variational_representation_item.WR1", a.byID[id].keyword() == "VARIATIONAL_REPRESENTATION")
		}
	case r.keyword() == "VARIATIONAL_REPRESENTATION":
		a.require("variational_representation.cm_link", len(a.usersOf(r.id, "VARIATIONAL_CURRENT_REPRESENTATION_RELATIONSHIP")) == 1)
	case r.keyword() == "CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION":
		pair := a.follow(r.at(4))
		from, to := a.checkTransformation(r.at(2), r.at(3), pair)
		a.require("constrained_kinematic_motion_representation.WR1",
			a.follow(from).keyword() == "AXIS2_PLACEMENT_3D" && a.follow(to).keyword() == "AXIS2_PLACEMENT_3D")
		a.require("constrained_kinematic_motion_representation.WR4", strings.HasSuffix(pair.keyword(), "_PAIR"))
	case r.keyword() == "REVOLUTE_PAIR":
		a.require("kinematic_pair.link_representation_associations", len(a.usersOf(r.id, "PAIR_REPRESENTATION_RELATIONSHIP")) > 0)
	case r.keyword() == "INSTANCED_ASSEMBLY_FEATURE":
		a.require("instanced_assembly_feature.WR1", len(a.usersOf(r.id, "INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP")) > 0)
	case r.keyword() == "INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP":
		a.require("instanced_assembly_feature_relationship.WR1", a.follow(r.at(2)).at(4).text != a.follow(r.at(3)).at(4).text)
	}
}
