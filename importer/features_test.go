package importer

import (
	"fmt"
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

const mated = `part SHIP; part UNIT; part SEAT; part PUMP; frame SEAT; frame PUMP
	use u1 SHIP UNIT; use u2 SHIP UNIT; use seat UNIT SEAT; use pump UNIT PUMP; feature top SEAT; feature foot PUMP; joint j top foot
	#t=ITEM_DEFINED_TRANSFORMATION('',$,#top_g,#foot_g)`

func associated(record string) string {
	return "INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP_REPRESENTATION_ASSOCIATION(#j,{" + record + "})"
}

func joints(m *model.Model) (all []string) {
	for _, joint := range m.AspectRelationships[0].Joints {
		all = append(all, pathOf(m, joint[0])+" > "+pathOf(m, joint[1]))
	}
	return all
}

func TestJointsPairWithinTheNearestAssembly(t *testing.T) {
	want := []string{"SHIP/u1/seat > SHIP/u1/pump", "SHIP/u2/seat > SHIP/u2/pump"}
	testkit.Equal(t, joints(readStep(t, mated)), want)
	testkit.Equal(t, joints(readStep(t, mated, "use spare SHIP PUMP")), want)
	testkit.Equal(t, joints(readStep(t, mated, "use second UNIT PUMP; use other UNIT SEAT")), nil)
}

func TestRulesOf1102(t *testing.T) {
	checkRules(t, mated+"; "+associated("CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION('',$,#top_r,#foot_r,#t)"), map[string]string{
		"feature spare PUMP":                                                              "1102.feature.WR1",
		"feature other PUMP; joint k foot other":                                          "1102.relationship.WR1",
		"#plain=SHAPE_ASPECT('',$,#PUMP_s,.T.); joint k top plain":                        "1102.relationship-ends schema.reference-type",
		associated("CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION('',$,#foot_r,#top_r,#t)"): "1102.association",
		associated("REPRESENTATION_RELATIONSHIP('',$,#top_r,#foot_r)"):                    "1102.association schema.reference-type",
		"use second UNIT PUMP; use other UNIT SEAT":                                       "1102.pairing",
		"part LOOSE; frame LOOSE; feature x LOOSE; joint k top x":                         "1102.pairing",
		"INSTANCED_ASSEMBLY_FEATURE_REPRESENTATION()":                                     "1102.arm",
	})
}

func TestEachKindOfConstraint(t *testing.T) {
	const shared = "('',$,(#foot_g),(#top_g),'',$,#top_r,#foot_r,#t"
	for record, want := range map[string]model.Constraint{
		"PARALLEL_ASSEMBLY_CONSTRAINT" + shared + ")": {Entity: "parallel_assembly_constraint"},
		"PACWD" + shared + ",5.,.T.)": {Entity: "parallel_assembly_constraint_with_dimension",
			DistanceMM: new(5.0), Detail: "negative direction"},
		"SURFACE_DISTANCE_ASSEMBLY_CONSTRAINT_WITH_DIMENSION" + shared +
			",(),2.)": {Entity: "surface_distance_assembly_constraint_with_dimension", DistanceMM: new(2.0)},
		"AACWD" + shared + fmt.Sprintf(",%.15f)", math.Pi/6): {Entity: "angle_assembly_constraint_with_dimension",
			AngleDeg: new(30.0)},
		"PERPENDICULAR_ASSEMBLY_CONSTRAINT" + shared + ")": {Entity: "perpendicular_assembly_constraint"},
		"INCIDENCE_ASSEMBLY_CONSTRAINT" + shared + ",())":  {Entity: "incidence_assembly_constraint"},
		"COAXIAL_ASSEMBLY_CONSTRAINT" + shared + ")":       {Entity: "coaxial_assembly_constraint"},
		"TANGENT_ASSEMBLY_CONSTRAINT" + shared + ",(),.CURVE_CONTACT.)": {Entity: "tangent_assembly_constraint",
			Detail: "curve contact"},
		"FKMR('',$,#top_r,#foot_r,#t,{KINEMATIC_PATH('swing')})": {Entity: "free_kinematic_motion_representation",
			Detail: "along path swing"},
	} {
		m := readStep(t, mated, associated(record))
		got := m.AspectRelationships[0].Constraints[0]
		got.Source = model.Source{}
		testkit.Equal(t, got, want)
		testkit.Equal(t, faults(m), nil)
	}
}
