package answer

import "strings"

// Labels are those that docs/graph.md describes for analysts. A test holds them to it.
func Labels() []string {
	return strings.Fields(`AssemblyFeature AssemblyFeatureRelationship Breakdown BreakdownContext BreakdownOf Constraint
		ContextRelationship Conversion Distribution Element ElementUsage Finding Frame MathsContext MathsValue
		Membership Model Occurrence Part Place Product ProductDefinition ProductVersion Property RedundancyGroup
		Revision Shape ShapeAspect ShapeAspectRelationship SourceFile Subject View Zone ZoneElementUsage ZonegraphEdit`)
}

// RelationshipTypes are those that it describes too.
func RelationshipTypes() []string {
	return strings.Fields(`ABOUT ADJOINS ASPECT_OF BREAKDOWN BREAKDOWN_OF BUILT_TO CHILD CURRENT DEFINES DESCRIBES DOMAIN FROM_CONTEXT
		HAS_COMPONENT HAS_ELEMENT HAS_PROPERTY HAS_SHAPE HAS_SUBZONE INSTANCE_OF IN_BREAKDOWN IN_ELEMENT IN_GROUP
		IN_ZONE JOINED_TO LIES_OUTSIDE LOCATED_IN MADE_FROM MEMBER_OF NORMALIZED_BY PARENT PART_OF PASSES_THROUGH
		PLACE_OF RANGE REALIZED_BY RELATED RELATED_TO RELATING REPRESENTED_BY ROOT_OF TARGET TO_CONTEXT USES VERSION_OF
		VIEW_OF WITHIN ZONEGRAPH_EDIT`)
}

// PropertyNames are the ones most often asked for.
func PropertyNames() []string {
	return strings.Fields(`action angle_deg author basis bbox_mm breakdown breakdown_key breakdowns centroid_mm colour constraint count
		current density_kg_m3 depth description detail distance_mm entity file group guid id is_item items joints json
		key kind leaf lies_in line mass_basis mass_kg material mesh message name number occurrences only_in own_mass_kg
		own_shape pair position position_mm quantity reason records_contradictions relationship rev revision rule
		severity share stage stand_in step_id tag text time unit usage_name version volume_m3 without_mass x_mm`)
}
