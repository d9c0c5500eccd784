package step

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// bearing types are named when they are not read, though a supertype is among the harmless.
var bearing = []string{
	"explicit_geometric_constraint", "assembly_joint", "assembly_shape_joint", "assembly_shape_constraint",
	"mass_measure_with_unit",
}

// harmless types, with their subtypes, say nothing of structure, zones, shape, mass or joints, or do so only through a
// record that has a finding of its own if it fails. A type that is not listed is named, so that the list errs on the safe side.
var harmless = []string{
	// The stuff of shapes, properties and functions
	"point", "curve", "surface", "placement", "direction", "vector", "topological_representation_item", "mapped_item", "geometric_set",
	"solid_model", "shell_based_surface_model", "face_based_surface_model", "tessellated_item", "planar_extent", "text_literal",
	"composite_text", "defined_symbol", "symbol_target", "descriptive_representation_item", "value_representation_item",
	"compound_representation_item", "qualified_representation_item", "item_defined_transformation",
	"representation", "representation_context", "representation_map", "representation_relationship", "founded_item",
	"functionally_defined_transformation", "context_dependent_shape_representation", "property_definition", "general_property",
	"property_definition_representation", "item_identified_representation_usage", "characterized_item_within_representation",
	"named_unit", "derived_unit", "derived_unit_element", "unit", "dimensional_exponents", "measure_with_unit", "measure_qualification",
	"generic_expression", "environment", "variable_semantics", "composite_curve_segment", "surface_patch",
	// Contexts and classes
	"application_context", "application_context_element", "application_protocol_definition", "view_definition_context",
	"product_category", "product_category_relationship", "product_category_assignment", "product_definition_context_role",
	"product_concept", "configuration_item", "configuration_design", "external_source", "external_class_library", "class",
	// Paperwork
	"document", "document_type", "document_representation_type", "document_product_association", "document_relationship",
	"applied_document_reference", "object_role", "role_association", "identification_role", "attribute_value_role",
}

// harmlessWords do the same for the families that have no common supertype: appearance, drawing, tolerances, people and dates.
var harmlessWords = strings.Fields(`colour style styled font marker presentation presented invisibility camera view_volume light_source
	draughting drawing annotation model_geometric_view tolerance dimensional datum qualifier limits_and_fits
	approval person personal organization organizational address date time security certification contract language uuid`)

func isHarmless(name string) bool {
	name = "_" + name + "_"
	return slices.ContainsFunc(harmlessWords, func(word string) bool { return strings.Contains(name, "_"+word+"_") })
}

// matters reports whether a record that was not read could have changed an answer.
func (s *source) matters(e record.Entity) bool {
	if e.Which("kinematic_pair", "kinematic_joint", "kinematic_link") != "" {
		return !s.Has("constrained_kinematic_motion_representation") // of which a joint takes the pair's kind
	}
	if e.Is("instanced_assembly_feature") {
		return s.aspects[e] == nil // in ARM form it has no attribute to read
	}
	if e.Which(bearing...) != "" {
		return true
	}
	if e.Is("geometric_representation_item") && s.options.NoGeometry {
		return false
	}
	if e.Type() == "group" {
		return s.groupsParts()
	}
	return e.Which(harmless...) == "" && !isHarmless(strings.ReplaceAll(e.Type(), "+", "_"))
}

// groupsParts reports whether a plain group holds parts or usages, and so may be meant as a zone or a system.
func (s *source) groupsParts() bool {
	isItem := func(e record.Entity) bool { return len(s.items(e)) > 0 }
	for e := range s.All("group_assignment") {
		if e.Ref("assigned_group").Type() == "group" && slices.ContainsFunc(e.Refs("items"), isItem) {
			return true
		}
	}
	return false
}

func (s *source) reportUnread() {
	unread := s.Unread(s.matters)
	var counts []string
	for _, name := range slices.Sorted(maps.Keys(unread)) {
		counts = append(counts, fmt.Sprintf("%s (%d)", strings.ToUpper(name), unread[name]))
	}
	if len(counts) > 0 {
		s.draft.Findings.Add(model.Note, "schema.not-interpreted", model.Source{File: s.Name},
			"These entity types were not interpreted: %s. If they hold parts, zones, shapes, masses or joints, those are missing; "+
				"export the model as plain AP242 or AP214, or add them in a table.", strings.Join(counts, ", "))
	}
}

// isPaperwork reports whether a property's owner is a file, an annotation or a tolerance, of which exporters record check values.
func isPaperwork(owner record.Entity) bool {
	if owner.Is("characterized_item_within_representation") {
		return owner.Ref("item").Which(bodyTypes...) == ""
	}
	return owner.Which("document", "draughting_model") != "" || isHarmless(strings.ReplaceAll(owner.Type(), "+", "_"))
}
