package export_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/dev/sample"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// imported reads a STEP file and any tables.
func imported(t *testing.T, step string, tables ...string) *model.Model {
	t.Helper()
	folder := t.TempDir()
	paths := []string{testkit.Write(t, folder, "in.stp", step)}
	for i, table := range tables {
		paths = append(paths, testkit.Write(t, folder, fmt.Sprint(i, ".csv"), table))
	}
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func part21Of(t *testing.T, m *model.Model) string {
	t.Helper()
	write, err := export.FormatOf("out.stp", time.Now())
	testkit.Check(t, err)
	var out bytes.Buffer
	testkit.Check(t, write(&out, m, true))
	return out.String()
}

// meaning lists what an export must keep.
func meaning(m *model.Model) (all []string) {
	name := func(i int32) string {
		o := &m.Occurrences[i]
		return strings.ReplaceAll(fmt.Sprintf("%s %q %g %q %.3f", o.Part.ID, o.Tag(), o.Quantity, o.Unit(), m.World(i)), "-0.000", "0.000")
	}
	for i := range m.Occurrences {
		all = append(all, name(int32(i)))
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			all = append(all, fmt.Sprint(b.Key(), b.Current, member.Element.Key, member.Parents))
		}
		for _, l := range b.Locations {
			all = append(all, fmt.Sprint(b.Key(), " ", name(l.Occurrence), " ", b.Members[l.Member].Element.Key))
		}
	}
	for _, link := range m.Links {
		all = append(all, fmt.Sprint(link.Element.Key, link.Realization, link.Item.Definition.Key))
	}
	slices.Sort(all)
	return all
}

// awkward has what CAD files hold and AP242 forbids: one id or tag twice, no quantity, and a mirror. It also has names that rules reserve.
const awkward = `part SHIP; part UNIT; part PUMP; frame SHIP; frame UNIT; frame PUMP
	NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#SHIP,#PUMP,'P'); NEXT_ASSEMBLY_USAGE_OCCURRENCE('','definition usage',$,#SHIP,#PUMP,'P')
	NEXT_ASSEMBLY_USAGE_OCCURRENCE('~2','',$,#SHIP,#PUMP,$); many nought SHIP PUMP 0
	QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('glue','',$,#SHIP,#PUMP,$,{MEASURE_WITH_UNIT(DESCRIPTIVE_MEASURE('as required'),#kg)})
	use u1 SHIP UNIT; use u2 SHIP UNIT; use pump UNIT PUMP; path p1 u1 pump SHIP PUMP P1; path p2 u2 pump SHIP PUMP P2
	CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({(REPRESENTATION_RELATIONSHIP('','',#UNIT_r,#SHIP_r)` +
	`REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(` +
	`{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,[d 1 0 0],[d 0 -1 0],[p 0 9 0],$,[d 0 0 1])})` +
	`SHAPE_REPRESENTATION_RELATIONSHIP())},{PRODUCT_DEFINITION_SHAPE('',$,#u2)})
	version again PUMP A part; note PUMP centre+of+mass low; mass PUMP 5
	breakdown WT SHIP; zone ER; zone NOOK; member WT ER; member WT NOOK; in NOOK p1; IN_ZONE('1','',$,#ER,#NOOK)
	breakdown FIRE SHIP; zone MVZ; member FIRE MVZ; IN_ZONE('2','',$,#MVZ,#ER)`

const movedBulkhead = `breakdown,version,zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]
FIRE,A,MVZ1,0,5,0,5,0,3
FIRE,A,MVZ2,5,30,0,5,0,3
FIRE,B,MVZ1,0,15,0,5,0,3
FIRE,B,MVZ2,15,30,0,5,0,3
`

// ownBodies has assemblies that geometry locates, with components that it puts elsewhere or nowhere. One is stated to be in a wider zone.
const ownBodies = `part SHIP; part UNIT; part SKID; part MAST; part NUT; part PUMP; frame SHIP; frame SKID
	box UNIT 0 0 0 500 500 500; box MAST 0 0 0 100 100 100; box PUMP 0 0 0 100 100 100; mass SKID 90
	place u1 SHIP UNIT 1000 1000 0; place u2 SHIP UNIT 11000 1000 0; place mast UNIT MAST 0 0 20000; use nut UNIT NUT
	place skid SHIP SKID 2000 1000 0; place pump SKID PUMP 0 0 0; use spare SKID NUT
	breakdown WT SHIP; zone AFT; zone ENGINE; zone HOLD; member WT AFT; sub AFT ENGINE; sub AFT HOLD
	box ENGINE 0 0 0 10000 5000 3000; box HOLD 10000 0 0 10000 5000 3000; in AFT u2`

func TestAnExportIsValidAndMeansTheSame(t *testing.T) {
	cases := map[string]*model.Model{
		"awkward":        imported(t, testkit.Step(awkward)),
		"moved bulkhead": imported(t, testkit.Step(testkit.Tug, "part RAFT; box RAFT 10 10 10 100 100 100"), movedBulkhead),
		"own body":       imported(t, testkit.Step(ownBodies), movedBulkhead),
		"zones alone":    imported(t, testkit.Step("zone A; zone B; sub A B")),
	}
	paths, err := filepath.Glob("../../../importer/testdata/standards/[012][2568]-*.stp")
	testkit.Check(t, err)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		testkit.Check(t, err)
		cases[filepath.Base(path)] = imported(t, string(text))
	}
	for name, m := range cases {
		t.Run(name, func(t *testing.T) {
			want := meaning(m)
			text := part21Of(t, m)
			testkit.Equal(t, brokenRules(text), nil)
			testkit.Equal(t, meaning(imported(t, text)), want)
			if name == "awkward" {
				testkit.CheckAgainstSchema(t, testkit.Write(t, t.TempDir(), "out.stp", text))
			}
		})
	}
}

func TestViewsAndRelationTypesSurviveAnExport(t *testing.T) {
	m := imported(t, testkit.ARM("AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF", `#c=VIEW_DEFINITION_CONTEXT('ship','operation',$)
		#v=ZONE_ELEMENT_VERSION('1','version text',{ZONE_ELEMENT('ER','Engine room','zone text')})
		#fire=ZONE_ELEMENT_DEFINITION('fire','for fire','fire text',#c,(),#v); ZONE_ELEMENT_DEFINITION('spare','unused','spare text',#c,(),#v)
		#nook=ZONE_ELEMENT_DEFINITION('d',$,$,#c,(),{ZONE_ELEMENT_VERSION('1',$,{ZONE_ELEMENT('NOOK',$,$)})})
		ZONE_BREAKDOWN_CONTEXT('c','',$,{ZONE_BREAKDOWN_VERSION('1',$,{ZONE_BREAKDOWN('FIRE',$,$)})},#fire)
		ZONE_ELEMENT_USAGE('u','contains',$,#fire,#nook,'aft corner')`))
	text := part21Of(t, m)
	testkit.CheckAgainstSchema(t, testkit.Write(t, t.TempDir(), "out.stp", text))
	again := imported(t, text)
	room := again.Definitions[slices.IndexFunc(again.Definitions, func(d *model.Definition) bool { return d.ID == "ER" })]
	got := []string{room.Name, room.Description, room.Version.Description, again.ElementUsages[0].Name, again.ElementUsages[0].RelationType}
	for _, view := range room.Views {
		got = append(got, strings.Join([]string{view.ID, view.Name, view.Description, view.Stage}, "|"))
	}
	testkit.Equal(t, got, []string{
		"Engine room", "zone text", "version text", "aft corner", "contains",
		"fire|for fire|fire text|operation", "spare|unused|spare text|operation",
	})
}

func TestTheSampleKeepsTheRulesAndEachCheckCanFail(t *testing.T) {
	var out bytes.Buffer
	testkit.Check(t, sample.Write(&out, 0))
	testkit.Equal(t, brokenRules(out.String()), nil)
	ferry, exported := out.String(), part21Of(t, imported(t, testkit.Step(awkward)))
	for _, c := range []struct{ text, pattern, spoilt, rule string }{
		{exported, `_mim_lf`, ``, "ap242_application_protocol_definition_required"},
		{exported, `'path [^']*'`, `'pump'`, "product_definition_usage.UR1"},
		{exported, `(OCCURRENCE\('~.*),\$\)`, `$1,'P')`, "next_assembly_usage_occurrence.UR1"},
		{exported, `DESCRIPTIVE_MEASURE\('0'\)`, `COUNT_MEASURE(0.)`, "quantified_assembly_component_usage.WR1"},
		{exported, `(FORMATION\('A',\$),#\d+`, `$1,#3`, "product_definition_formation.UR1"},
		{exported, `.*=REPRESENTATION\('',.*`, ``, "representation_item.WR1"},
		{exported, `.*=REPRESENTATION\('.+',.*`, ``, "representation_context.representations_in_context"},
		{exported, `'Centre`, `'centre`, "reserved name"},
		{exported, `MASS_MEASURE`, `LENGTH_MEASURE`, "measure_with_unit.WR1"},
		{exported, `.*=ID_ATTRIBUTE.*`, ``, "1217 id"},
		{exported, `\(1\.,0\.,0\.\)`, `(0.,0.,1.)`, "axis2_placement_3d.WR4"},
		{ferry, `CSG_SHAPE_REP`, `SHAPE_REP`, "ap242_subtype_mandatory_shape_representation"},
		{ferry, `=VARIATIONAL_REPRESENTATION\(`, `=REPRESENTATION(`, "variational_representation_item.WR1"},
		{ferry, `.*=PAIR_REPRESENTATION_REL\w+(.*)|.*=MECHANISM.*`, ``, "kinematic_pair.link_representation_associations"},
	} {
		broken := brokenRules(regexp.MustCompile(c.pattern).ReplaceAllString(c.text, c.spoilt))
		if !slices.Contains(broken, c.rule) {
			t.Errorf("with %s spoilt, %s is not among %v", c.pattern, c.rule, broken)
		}
	}
}

func TestAMassKeepsTheMeaningThatItsGroupGaveIt(t *testing.T) {
	for group, want := range map[[3]string]float64{{"lifting capacity", "mass", "proof"}: 0, {"mass", "dry", "wet"}: 5} {
		m := imported(t, testkit.Step("part P", fmt.Sprintf("PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('%s',$,#P)},"+
			"{REPRESENTATION('',({MEASURE_REPRESENTATION_ITEM('%s',MASS_MEASURE(5.),#kg)},"+
			"{MEASURE_REPRESENTATION_ITEM('%s',MASS_MEASURE(8.),#kg)}),#space)})", group[0], group[1], group[2])))
		testkit.Equal(t, m.Definitions[0].MassKg, want)
		testkit.Equal(t, imported(t, part21Of(t, m)).Definitions[0].MassKg, want)
	}
}
