package importer

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func keysOfOccurrences(m *model.Model) map[string]string {
	keys := map[string]string{}
	for i := range m.Occurrences {
		keys[m.Occurrences[i].Key()] = pathOf(m, int32(i))
	}
	return keys
}

func TestASubassemblyUsedTwice(t *testing.T) {
	m := readStep(t, testkit.Tug, "path deep u2 motor SHIP MOTOR M-2")
	var got []string
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		got = append(got, fmt.Sprint(pathOf(m, int32(i)), " ", o.Tag(), " ", o.Quantity, " ", m.World(int32(i)).Origin))
	}
	testkit.Equal(t, got, []string{
		"SHIP  1 [0 0 0]", "SHIP/u4  1 [0 0 9000]", "SHIP/u3  1 [8000 3000 1000]",
		"SHIP/u1 P-1 1 [1000 1000 0]", "SHIP/u1/bolts  4 [1000 1000 0]", "SHIP/u1/motor  1 [1500 1000 0]", "SHIP/u1/pump  1 [1000 1000 0]",
		"SHIP/u2 P-2 1 [11000 1000 0]", "SHIP/u2/bolts  4 [11000 1000 0]", "SHIP/u2/motor M-2 1 [11500 1000 0]", "SHIP/u2/pump  1 [11000 1000 0]",
	})
}

func TestQuantitiesMultiplyAndKeepTheirUnit(t *testing.T) {
	m := readStep(t, "part A; part B; part CABLE; many u A B 3", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('v','',$,#B,#CABLE,$,{LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.5),#metre)})")
	testkit.Equal(t, fmt.Sprint(m.Occurrences[1].Unit(), "|", m.Occurrences[2].Quantity, m.Occurrences[2].Unit()), "|7.5m")
}

func TestRepeatedAndBlankIDsAreAllKept(t *testing.T) {
	text := strings.NewReplacer("'B'", "'X'", "'C'", "'X'", "'B name'", "''", "'C name'", "''", "'D'", "''", "'u'", "''", "'v'", "''",
		"'w'", "''", "'x'", "''").
		Replace(testkit.Step("part A; part B; part C; part D; use u A B; use v A C; use w A D; use x A D"))
	m := readFiles(t, "a.stp", text)
	keys := map[string]bool{}
	for _, d := range m.Definitions {
		keys[d.Key], keys[d.Version.Key], keys[d.Version.Product.Key] = true, true, true
	}
	testkit.Equal(t, []int{len(keys), len(keysOfOccurrences(m))}, []int{12, 5})
	testkit.Equal(t, definition(t, m, "X").Name, "X")
}

func TestANewVersionLeavesKeysAlone(t *testing.T) {
	const base = "part SHIP; part UNIT; part PUMP; use pump UNIT PUMP"
	before := readStep(t, base, "use u SHIP UNIT")
	after := readStep(t, base, "version UNIT2 UNIT B part; use u SHIP UNIT2",
		"#pump2=NEXT_ASSEMBLY_USAGE_OCCURRENCE('pump','',$,#UNIT2,#PUMP,$)")
	for key, path := range keysOfOccurrences(before) {
		testkit.Equal(t, keysOfOccurrences(after)[key], path)
	}
	versionKeys := func(m *model.Model) map[string]string {
		keys := map[string]string{}
		for _, d := range m.Definitions {
			keys[d.Key] = d.Version.ID
		}
		return keys
	}
	testkit.Equal(t, versionKeys(after), map[string]string{"part:SHIP": "A", "part:PUMP": "A", "part:UNIT": "B", "part:UNIT@A": "A"})
	ordered := readStep(t, "part P; version P2 P B part", "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','sequence',$,#P2_v,#P_v)")
	testkit.Equal(t, versionKeys(ordered), map[string]string{"part:P": "A", "part:P@B": "B"})
}

func TestSeveralSolidsAndRawMaterialAreNoComponents(t *testing.T) {
	m := readStep(t, "part A; part P; part STEEL; use u A P; shape P",
		"#P_r=CSG_SHAPE_REPRESENTATION('',({CSG_SOLID('',{BLOCK('',#origin,1.,1.,1.)})},{CSG_SOLID('',{BLOCK('',[at 5 0 0],1.,1.,2.)})}),#space)",
		"MAKE_FROM_USAGE_OPTION('','',$,#P,#STEEL,1,'',{MEASURE_WITH_UNIT(MASS_MEASURE(1.),#kg)})")
	testkit.Equal(t, paths(m), []string{"A", "A/u", "STEEL"})
	testkit.Equal(t, definition(t, m, "P").Material, "STEEL name")
	testkit.Equal(t, definition(t, m, "P").Shape.VolumeM3*1e9, 3.0)
}

func TestProperties(t *testing.T) {
	describe := func(name, description, items string) string {
		return "PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('" + name + "','" + description + "',#P)},{REPRESENTATION('',(" +
			items + "),#inches)})"
	}
	m := readStep(t, "part P; MATERIAL_DESIGNATION('AH36',(#P))",
		"#stone=(CONVERSION_BASED_UNIT('STONE',{MASS_MEASURE_WITH_UNIT(MASS_MEASURE(6.35),#kg)})MASS_UNIT()NAMED_UNIT(#none))",
		describe("Weight", "", "{MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(2.),#stone)}"),
		describe("geometric validation property", "volume", "{MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(8.),{DERIVED_UNIT(({DERIVED_UNIT_ELEMENT(#mm,3.)}))})}"),
		describe("geometric validation property", "centroid", "[p 1 0 2]"),
		describe("attributes", "", "{DESCRIPTIVE_REPRESENTATION_ITEM('vendor','Acme')},{BOOLEAN_REPRESENTATION_ITEM('spare',.T.)},{INTEGER_REPRESENTATION_ITEM('stock',7)}"))
	p := definition(t, m, "P")
	var got []string
	for _, property := range p.Properties {
		got = append(got, strings.TrimSpace(property.Name+"="+property.Text+" "+property.Unit))
	}
	testkit.Equal(t, got, []string{"material=AH36", "Weight=2 STONE", "spare=true", "stock=7", "vendor=Acme",
		"centroid=25.4, 0, 50.8 mm", "volume=8 mm³"})
	testkit.Equal(t, fmt.Sprint(p.MassKg, p.Material), "12.7AH36")
}

// In each case a 10 x 20 x 30 block is turned a quarter about z and put at x = 100.
func TestPlacements(t *testing.T) {
	const base = `part A; part B; use u A B; shape A; shape B
		#solid=CSG_SOLID('',{BLOCK('',[at 0 0 0],10.,20.,30.)})
		#own=AXIS2_PLACEMENT_3D('',[p 0 0 0],$,$)
		#there=AXIS2_PLACEMENT_3D('',[p 100 0 0],$,[d 0 1 0])
		#map=REPRESENTATION_MAP(#own,#B_r)
		`
	const child, parent = "#B_r=SHAPE_REPRESENTATION('',(#own,#solid),#space); ", "#A_r=SHAPE_REPRESENTATION('',(#origin,#there),#space); "
	const mapped = "#item=MAPPED_ITEM('',#map,#there); #A_r=SHAPE_REPRESENTATION('',(#item),#space); "
	for name, text := range map[string]string{
		"the usual way":       child + parent + "relate u B A own there",
		"rep_1 is the parent": child + parent + "relate u A B there own",
		"swapped axes":        child + parent + "relate u B A there own",
		"both at once":        child + parent + "relate u A B own there",
		"a shared origin":     child + "#A_r=SHAPE_REPRESENTATION('',(#own,#there),#space); relate u B A there own",
		"a mapped item":       child + mapped,
		"a linked mapped item": child + mapped +
			"SHAPE_DEFINITION_REPRESENTATION({PRODUCT_DEFINITION_SHAPE('',$,#u)},{SHAPE_REPRESENTATION('',(#item),#space)})",
		"mapped and related": child + mapped + "relate u B A own there",
		"geometry by a plain relationship": parent + "relate u B A own there; #B_r=SHAPE_REPRESENTATION('',(#own),#space); " +
			"SHAPE_REPRESENTATION_RELATIONSHIP('','',{CSG_SHAPE_REPRESENTATION('',(#solid),#space)},#B_r)",
		"a parent in metres": child + "#far=AXIS2_PLACEMENT_3D('',[p 0.1 0 0],[d 0 0 5],[d 0 2 2]); #A_r=SHAPE_REPRESENTATION('',(#far),#metres); relate u B A own far",
		"an operator": child + parent + "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({(REPRESENTATION_RELATIONSHIP('','',#B_r,#A_r)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(" +
			"{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,[d 0 1 0],[d -1 0 0],[p 100 0 0],$,$)})SHAPE_REPRESENTATION_RELATIONSHIP())},{PRODUCT_DEFINITION_SHAPE('',$,#u)})",
	} {
		m := readStep(t, base+text)
		checkNear(t, name, m.Bounds().Numbers(), []float64{80, 0, 0, 100, 10, 30}, 1e-9)
		if definition(t, m, "A").Shape != nil || len(faults(m)) > 0 {
			t.Errorf("%s: the parent has a shape of its own, or there are faults: %v", name, m.Findings.List())
		}
	}
}

func TestAMappedItemThatPlacesNoComponentIsGeometry(t *testing.T) {
	m := readStep(t, "part A; shape A", "#A_r=SHAPE_REPRESENTATION('',({MAPPED_ITEM('',{REPRESENTATION_MAP(#origin,#inner)},[at 1 0 0])}),#metres)",
		"#inner=SHAPE_REPRESENTATION('',({CSG_SOLID('',{BLOCK('',#origin,1.,2.,3.)})}),#inches)")
	checkNear(t, "bounds", m.Bounds().Numbers(), []float64{1000, 0, 0, 1025.4, 50.8, 76.2}, 1e-9)
}

func TestAnAxisAlongXTakesYForItsReference(t *testing.T) {
	m := readStep(t, "part A; shape A", "#A_r=SHAPE_REPRESENTATION('',({BLOCK('',{AXIS2_PLACEMENT_3D('',[p 0 0 0],[d 1 0 0],$)},1.,2.,3.)}),#space)")
	checkNear(t, "bounds", m.Bounds().Numbers(), []float64{0, 0, 0, 3, 1, 2}, 1e-9)
}
