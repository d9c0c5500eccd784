package step

import (
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func contextWith(units string) string {
	return "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((" + units + "))REPRESENTATION_CONTEXT('',''))"
}

func lengthUnit(name, factor string) string {
	return "(CONVERSION_BASED_UNIT('" + name + "',{LENGTH_MEASURE_WITH_UNIT(" + factor + ")})LENGTH_UNIT()NAMED_UNIT(#none))"
}

func TestAPlacementIsInItsUnitOrHasAFinding(t *testing.T) {
	for _, c := range []struct {
		units string
		x     float64
		rules string
	}{
		{"#metre", 2000, ""},
		{"{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.METRE.))}", 2000, "schema.attribute-count"},
		{"{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(*,.CENTI.,.METRE.))}", 20, "schema.attribute-count"},
		{"{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METER.))}", 20, ""},
		{"{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILI.,.METRE.))}", 2, "placement.unit unit.unreadable"},
		{"{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.))}", 2, "placement.unit unit.unreadable"},
		{"{" + lengthUnit("FATHOM", "$,#mm") + "}", 2, "placement.unit unit.unreadable"},
		{"{" + lengthUnit("FATHOM", "LENGTH_MEASURE(1828.8),#mm") + "}", 3657.6, ""},
		{"{" + lengthUnit("INCH", "LENGTH_MEASURE(0.),#mm") + "}", 50.8, "unit.factor"},
		{"{" + lengthUnit("INCH", "LENGTH_MEASURE(1.),#mm") + "}", 2, "unit.factor"},
		{"#mm,#metre", 2000, "unit.ambiguous"},
		{"#rad", 2, "placement.unit"},
	} {
		d := read(t, "part A; part B; frame B; shape A; place u A B 2 0 0", "#A_r=SHAPE_REPRESENTATION('',(#u_a),{"+contextWith(c.units)+"})")
		if x := part(t, d, "A").Uses[0].Placement.Origin[0]; x != c.x || rulesOf(d) != c.rules {
			t.Errorf("%s: got %g and %v, want %g and %q", c.units, x, d.Findings.List(), c.x, c.rules)
		}
	}
}

func TestWhatIsLeftOutOrGuessedIsAFinding(t *testing.T) {
	const base = "part A; part B; part C; frame A; frame B; box C 0 0 0 1 1 1; place u A B 1 0 0; place v B C 1 0 0"
	const solid = "{CSG_SOLID('',{BLOCK('',#origin,1.,1.,1.)})}"
	file := func(name string) string {
		return "part D; use w A D; APPLIED_DOCUMENT_REFERENCE({DOCUMENT_FILE('" + name + "','','',{DOCUMENT_TYPE('')},'',$)},'',(#D))"
	}
	checkFindings(t, base, [][2]string{
		{"", ""},
		{"SHAPE_REPRESENTATION('',(" + solid + "),#space)", "shape.no-product"},
		{"use w A C", "placement.missing"},
		{"use w A C; #bad=AXIS2_PLACEMENT_3D('',[p 1 0 0],[d 0 0 0],$); relate w C A origin bad", "placement.unreadable"},
		{"path p u v A C; relate p C A origin u_a", "placement.path"},
		{"PRODUCT_DEFINITION_USAGE('','',$,#A,#C)", "structure.plain-usage"},
		{"part D; QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,#A,#D,$,{MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),$)})", "unit.missing"},
		{"(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAMME.))", "unit.unreadable"},
		{"MATERIAL_DESIGNATION('AH36',({CHARACTERIZED_OBJECT('body',$)}))", "property.owner schema.not-interpreted"},
		{"PRODUCT('P','',$,(#products)); PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({PRODUCT('Q','',$,(#products))}))",
			"structure.no-definition"},
		{file("d.CATPart"), "external.format"},
		{file("d.pdf"), ""},
	})
}

func TestMappedItemsAndUsages(t *testing.T) {
	const base = `part A; part B; box B 0 0 0 1 1 1; shape A; #map=REPRESENTATION_MAP(#origin,#B_r)
		#A_r=SHAPE_REPRESENTATION('',({MAPPED_ITEM('',#map,[at 5 0 0])},{MAPPED_ITEM('',#map,[at 7 0 0])}),#metres)`
	checkFindings(t, base, [][2]string{
		{"", "structure.implied-usage"},
		{"use u A B", "placement.surplus"},
		{"use u A B; use v A B", ""},
	})
	implied := part(t, read(t, base), "A").Uses
	testkit.Equal(t, []model.Vec{implied[0].Placement.Origin, implied[1].Placement.Origin}, []model.Vec{{5000}, {7000}})
	derived := read(t, base, "part TOP; use u TOP A; use v TOP B")
	testkit.Equal(t, len(part(t, derived, "A").Uses), 0)
}

func TestOnlyTypesThatMayBearOnAnAnswerAreNamed(t *testing.T) {
	const base = "part A; part B; use u A B; use v A B"
	const named = "schema.not-interpreted"
	checkFindings(t, base, [][2]string{
		{"PLANE('',#origin); COLOUR_RGB('',1.,0.,0.); PERSON('',$,$,$,$,$); CALENDAR_DATE(2000,1,1); GROUP('layer',$)", ""},
		{"ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#u,#v)", named},
		{"APPLIED_GROUP_ASSIGNMENT({GROUP('Engine room',$)},(#B))", named},
		{"KINEMATIC_JOINT('',{KINEMATIC_LINK('')},{KINEMATIC_LINK('')})", named},
		{"BLOCK_VOLUME('',#origin,1.,1.,1.)", named},
		{"COMPARTMENT('hold')", named},
	})
}

func TestTheEncodingIsReportedByANameThatIsShown(t *testing.T) {
	const pump, anything = "\xCF\xFB\xB7\xC0\xB1\xC3", "\xC8\xCE\xBA\xCE" // 消防泵 and 任何 in GBK
	findings := func(pairs ...string) []model.Finding {
		return readText(t, strings.NewReplacer(pairs...).Replace(testkit.Step("part P; part Q"))).Findings.List()
	}
	testkit.Equal(t, len(findings("'test'", "'"+anything+"'", "'mechanical'", "'"+pump+"'")), 0)
	testkit.Equal(t, findings("'A'", "'"+anything+"'")[0].Severity, model.Note)
	warning := findings("'A'", "'"+anything+"'", "Q name", pump)[0]
	testkit.Equal(t, warning.Severity, model.Warning)
	testkit.Contains(t, warning.Message, "GBK", "消防泵", "--encoding")
}
