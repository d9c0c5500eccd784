package schema

import (
	"slices"
	"strings"
	"testing"
)

func names(layouts []Layout) (all []string) {
	for _, layout := range layouts {
		var slots []string
		for _, attribute := range layout {
			slots = append(slots, attribute.Name)
		}
		all = append(all, strings.Join(slots, " "))
	}
	return all
}

func TestLayoutsAgreeWithTheStandard(t *testing.T) {
	for _, c := range []struct {
		family       *Family
		entity, want string
	}{
		{MIM, "NAUO", "id name description relating_product_definition related_product_definition reference_designator"},
		{MIM, "in_zone", "name description"},
		{MIM, "in_zone", "id name description zone located_item"},
		{MIM, "BRELRL", "name description group.name group.description"},
		{MIM, "right_circular_cone", "name position height radius semi_angle"},
		{MIM, "PRDSDS", "id name description abstract_function domain_context physical_function range_context"},
		{ARM, "in_zone", "id name description located_item zone"},
		{ARM, "next_assembly_usage", "relating_view related_view location_indicator quantity"},
		{ARM, "next_assembly_usage", "id relation_type description relating_view related_view quantity location_indicator"},
	} {
		if got := names(c.family.Entity(c.entity).Simple); !slices.Contains(got, c.want) {
			t.Errorf("%s: got %q, want %q among them", c.entity, got, c.want)
		}
	}
}

func TestSupertypesAndSelects(t *testing.T) {
	usage := MIM.Entity("zone_element_usage")
	if !usage.Lineage["product_definition_relationship"] || usage.Lineage["product_definition_usage"] {
		t.Errorf("lineage %v", usage.Lineage)
	}
	operand := MIM.Accepted(MIM.Entity("boolean_result").Simple[0][2])
	if !operand["block"] || !operand["solid_model"] || operand["plane"] {
		t.Errorf("operands %v", operand)
	}
	if MIM.Entity("no_such_thing") != nil || MIM.Entity("boolean_operand") != nil || MIM.Entity("") != nil {
		t.Error("found what is not an entity")
	}
}
