package importer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestSparesAreNotJoined(t *testing.T) {
	m := readStandardsCase(t, "03-phantom-joint")
	testkit.Equal(t, joints(m), []string{"SHIP/N35/N38 > SHIP/N35/N39"})
	testkit.Contains(t, finding(t, m, "1102.pairing").Message, "SPARE-SEAT", "SPARE-PUMP")

	// Here the spares are in one subtree, with no unit beside them.
	units := []string{"SHIP/u1/seat > SHIP/u1/pump", "SHIP/u2/seat > SHIP/u2/pump"}
	m = readStep(t, mated, "part DECK; part A; part B; use deck SHIP DECK; use a DECK A; use b DECK B; use s A SEAT; use p B PUMP")
	testkit.Equal(t, joints(m), units)
	m = readStep(t, mated, "part BOX; use box UNIT BOX; use spare BOX PUMP")
	testkit.Equal(t, joints(m), units)
	testkit.Equal(t, faults(m), []string{"1102.pairing"})
	m = readStep(t, mated, "part STORE; use store SHIP STORE; use s STORE SEAT; use p STORE PUMP")
	testkit.Contains(t, finding(t, m, "1102.pairing").Message, "STORE", "UNIT", "joined in both")
}

func TestOnePartIsJoinedToEachOfMany(t *testing.T) {
	m := readStandardsCase(t, "22-one-to-many-joint")
	testkit.Equal(t, joints(m), []string{"UNIT/N26 > UNIT/N27", "UNIT/N26 > UNIT/N28", "UNIT/N26 > UNIT/N29", "UNIT/N26 > UNIT/N30"})
	testkit.Equal(t, faults(m), nil)
}

func TestShapesTellWhichOccurrencesAreJoined(t *testing.T) {
	const parts = `part SHIP; frame SHIP; part FLANGE; box FLANGE 0 0 0 20 200 200; part HOSE; box HOSE 0 0 0 1000 200 200
		feature face FLANGE; feature end HOSE; joint j face end; place f1 SHIP FLANGE 0 0 0`
	const near, far = "place near SHIP HOSE 20 0 0", "place far SHIP HOSE 90000 0 0"
	for text, want := range map[string]struct{ joints, faults []string }{
		near:              {[]string{"SHIP/f1 > SHIP/near"}, nil},
		far:               {[]string{"SHIP/f1 > SHIP/far"}, []string{"1102.pairing"}},
		near + "; " + far: {[]string{"SHIP/f1 > SHIP/near"}, []string{"1102.pairing"}},
		far + "; place farther SHIP HOSE 95000 0 0":           {nil, []string{"1102.pairing"}},
		near + "; place f2 SHIP FLANGE 89980 0 0; " + far:     {[]string{"SHIP/f1 > SHIP/near", "SHIP/f2 > SHIP/far"}, nil},
		near + "; use f2 SHIP FLANGE; use unplaced SHIP HOSE": {nil, []string{"1102.pairing", "placement.missing"}},
		near + "; part STORE; frame STORE; place store SHIP STORE 0 5000 0; place f STORE FLANGE 0 0 0; place h STORE HOSE 90000 0 0": {
			[]string{"SHIP/f1 > SHIP/near"}, []string{"1102.pairing"},
		},
	} {
		m := readStep(t, parts, text)
		testkit.Equal(t, joints(m), want.joints)
		testkit.Equal(t, faults(m), want.faults)
	}
}

func TestAFeatureOfAUsageJoinsJustThat(t *testing.T) {
	m := readStep(t, `part SHIP; part PIPE; use a SHIP PIPE; use b SHIP PIPE; use c SHIP PIPE
		#a_s=PRODUCT_DEFINITION_SHAPE('',$,#a); #c_s=PRODUCT_DEFINITION_SHAPE('',$,#c); feature out a; feature into c; joint j out into`)
	testkit.Equal(t, joints(m), []string{"SHIP/a > SHIP/c"})
	testkit.Equal(t, faults(m), nil)
}

func TestTheKindOfKinematicPairAndItsValues(t *testing.T) {
	const links = "#edge=KINEMATIC_JOINT('',{KINEMATIC_LINK('')},{KINEMATIC_LINK('')})"
	const ends = "('',*,$,#origin,#origin,#edge,"
	for record, want := range map[string]model.Constraint{
		"REVOLUTE_PAIR" + ends + "*,*,*,*,*,*)": {Pair: "revolute_pair", Detail: "revolute pair"},
		"REVOLUTE_PAIR_WITH_RANGE" + ends + "*,*,*,*,*,*,$,0.5235987755982988)": {
			Pair: "revolute_pair_with_range", Detail: "revolute pair with range, upper limit rotation 30°",
		},
		"PRISMATIC_PAIR_WITH_RANGE" + ends + "*,*,*,*,*,*,0.,40.)": {
			Pair: "prismatic_pair_with_range", Detail: "prismatic pair with range, lower limit translation 0 mm, upper limit translation 40 mm",
		},
		"SCREW_PAIR" + ends + "1.5)": {Pair: "screw_pair", Detail: "screw pair, pitch 1.5 mm"},
	} {
		m := readStep(t, mated, links, associated("CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION('',$,#top_r,#foot_r,{"+record+"})"))
		got := m.AspectRelationships[0].Constraints[0]
		testkit.Equal(t, []string{got.Pair, got.Detail}, []string{want.Pair, want.Detail})
		testkit.Equal(t, faults(m), nil)
	}
}

func TestRulesOfPart109(t *testing.T) {
	testkit.Contains(t, finding(t, readStandardsCase(t, "20-1102-rule-missed"), "1102.association").Message, `feature "a"`, "WR3")
	parallel := func(elements, transformation, distance string) string {
		return associated("PACWD('',$," + elements + ",'',$,#top_r,#foot_r," + transformation + "," + distance + ",.F.)")
	}
	const right = "(#foot_g),(#top_g)"
	const second = "; SHAPE_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('',$,#top)}," +
		"{REPRESENTATIVE_SHAPE_REPRESENTATION('',(#top_g),#space)})"
	checkRules(t, mated, map[string]string{
		parallel(right, "#t", "5."):                                                 "",
		parallel(right, "#t", "-5."):                                                "1102.association",
		parallel(right, "#t", "5.") + second:                                        "1102.association",
		parallel("(#top_g),(#foot_g)", "#t", "5."):                                  "1102.association",
		parallel("(#foot_g,#top_g),(#top_g)", "#t", "5."):                           "1102.association",
		parallel(right, "{ITEM_DEFINED_TRANSFORMATION('',$,#foot_g,#top_g)}", "5."): "1102.association",
	})
}

func TestAssemblyFeaturesInARMForm(t *testing.T) {
	m := readStandardsCase(t, "27-1102-arm-not-read")
	testkit.Equal(t, []int{len(m.Aspects), len(m.AspectRelationships)}, []int{3, 1})
	testkit.Equal(t, faults(m), []string{"1102.feature.WR1"})
	testkit.Equal(t, finding(t, m, "1102.feature.WR1").StepID, 3)

	const feature = "INSTANCED_ASSEMBLY_FEATURE()PRODUCT_PROPERTY_FEATURE_DEFINITION()PRODUCT_PROPERTY_INSTANCED_FEATURE()"
	const tied = `#view=VIEW_DEFINITION_CONTEXT('','',$)
		#UNIT=PART_VIEW_DEFINITION('',$,$,#view,(),{PART_VERSION('A',$,{PART('UNIT',$,$)})})
		#SEAT=PART_VIEW_DEFINITION('',$,$,#view,(),{PART_VERSION('A',$,{PART('SEAT',$,$)})})
		#PUMP=PART_VIEW_DEFINITION('',$,$,#view,(),{PART_VERSION('A',$,{PART('PUMP',$,$)})})
		NEXT_ASSEMBLY_USAGE('seat',$,$,#UNIT,#SEAT,$,$); NEXT_ASSEMBLY_USAGE('pump',$,$,#UNIT,#PUMP,$,$)
		#top=(` + feature + `SHAPE_ELEMENT('top',$,$,{ITEM_SHAPE($,$,#SEAT)}))
		#foot=(` + feature + `SHAPE_ELEMENT('foot',$,$,{ITEM_SHAPE($,$,#PUMP)}))
		#j=INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP(#top,#foot)
		#a=INSTANCED_ASSEMBLY_FEATURE_REPRESENTATION(); INSTANCED_ASSEMBLY_FEATURE_DEFINITION_REPRESENTATION(#top,#a)
		#b=INSTANCED_ASSEMBLY_FEATURE_REPRESENTATION(); INSTANCED_ASSEMBLY_FEATURE_DEFINITION_REPRESENTATION(#foot,#b)`
	for ends, want := range map[string][]string{"#a,#b": nil, "#b,#a": {"1102.association"}} {
		association := associated("INSTANCED_ASSEMBLY_FEATURE_REPRESENTATION_RELATIONSHIP(" + ends + ")")
		m = readFiles(t, "arm.stp", testkit.ARM("ASSEMBLY_FEATURE_DEFINITION_ARM", tied, association))
		testkit.Equal(t, joints(m), []string{"UNIT/seat > UNIT/pump"})
		testkit.Equal(t, len(m.AspectRelationships[0].Constraints), 1)
		testkit.Equal(t, faults(m), want)
	}
}
