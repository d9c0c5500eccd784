package record

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// text has one record on each line, from line 2 on.
func text(schema string, records ...string) []byte {
	return []byte("ISO-10303-21;HEADER;FILE_SCHEMA(('" + schema + "'));ENDSEC;DATA;\n" +
		strings.Join(records, ";\n") + ";\nENDSEC;END-ISO-10303-21;")
}

// open returns each finding as its rule, its line and its message.
func open(t *testing.T, records ...string) (f *File, findings []string) {
	t.Helper()
	var found model.Findings
	f, err := Open("a.stp", text("AUTOMOTIVE_DESIGN { 1 0 10303 214 }", records...), Options{MaxNesting: 10}, &found)
	testkit.Check(t, err)
	for _, finding := range found.List() {
		findings = append(findings, fmt.Sprintf("%s %d %s", finding.Rule, finding.Line, finding.Message))
	}
	return f, findings
}

func (f *File) numbered(id int64) Entity { return Entity{f, f.place(id)} }

func TestAttributesByNameAndEntitiesByType(t *testing.T) {
	f, findings := open(t,
		"#5=CARTESIAN_POINT('corner',(1.,2.,3.))",
		"#900000000000=CRTPNT('short',(4.,5.))",
		"#7=POLYLINE('',(#5,#900000000000))",
		"#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
		"#9=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#8)")
	testkit.Equal(t, findings, nil)
	testkit.Equal(t, f.Schema, "AUTOMOTIVE_DESIGN")
	var names []string
	for point := range f.All("point") {
		names = append(names, point.Text("name"))
	}
	testkit.Equal(t, names, []string{"corner", "short"})
	last := f.numbered(7).Refs("points")[1]
	testkit.Equal(t, last.Source(), model.Source{File: "a.stp", Line: 3, StepID: 900000000000})
	testkit.Equal(t, last.Get("absent", "coordinates").Numbers(), []float64{4, 5})
	value := f.numbered(9).Get("value_component")
	number, _ := value.Number()
	testkit.Equal(t, fmt.Sprint(value.TypeName(), " ", number), "length_measure 25.4")
	testkit.Equal(t, f.numbered(9).Ref("unit_component").Type(), "length_unit+si_unit")
	testkit.Equal(t, f.Unread(Entity.Exists), map[string]int{"length_unit+si_unit": 1})

	nothing := last.Ref("absent").Ref("further")
	testkit.Equal(t, []bool{nothing.Exists(), nothing.Is("point"), nothing.Text("name") != ""}, []bool{false, false, false})
}

func TestEachFaultIsAFindingOnItsLine(t *testing.T) {
	for record, want := range map[string][]string{
		"#2=VERTEX_POINT('',#77)":     {"part21.dangling 3", "vertex_geometry", "#77"},
		"#2=VERTEX_POINT('',#1)":      {"schema.reference-type 3", "DIRECTION #1", "POINT"},
		"#2=DIRECTION('',(1.,0.),$)":  {"schema.attribute-count 3", "3 attributes where the schema has 2"},
		"#1=DIRECTION('two',(0.,1.))": {"part21.duplicate-id 3", "line 2"},
		"#2=DIRECTION('',(1. 0.))":    {"part21.syntax 3"},
	} {
		f, findings := open(t, "#1=DIRECTION('one',(1.,0.))", record)
		testkit.Equal(t, len(findings), 1)
		testkit.Contains(t, strings.Join(findings, "\n"), want...)
		testkit.Equal(t, f.numbered(1).Text("name"), "one")
	}
}

// References are kept as steps of 16 bits from one record to the next, and checked by several goroutines.
func TestABadReferenceAfterManyRecordsWithNone(t *testing.T) {
	const points = 140_000
	records := make([]string, points, points+1)
	for i := range records {
		records[i] = fmt.Sprintf("#%d=POINT('')", i+1)
	}
	_, findings := open(t, append(records, "#200000=VERTEX_POINT('',#300000)")...)
	testkit.Contains(t, strings.Join(findings, "\n"), fmt.Sprint("part21.dangling ", points+2, " "), "VERTEX_POINT #200000")
}

func TestTooDeepARecordRefusesTheFile(t *testing.T) {
	_, err := Open("a.stp", text("X", "#1=A(((())))"), Options{MaxNesting: 3}, &model.Findings{})
	testkit.Contains(t, fmt.Sprint(err), "a.stp, line 2", "--max-nesting")
}

func TestANamedEncoding(t *testing.T) {
	f, err := Open("a.stp", text("X", "#1=POINT('\xCD\xEE\xF1')"), Options{Encoding: "cp1251", MaxNesting: 3}, &model.Findings{})
	testkit.Check(t, err)
	testkit.Equal(t, f.numbered(1).Text("name"), "Нос")
}

func TestUnits(t *testing.T) {
	f, findings := open(t,
		"#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))",
		"#2=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#1)",
		"#3=(CONVERSION_BASED_UNIT('Daumen',#2)LENGTH_UNIT()NAMED_UNIT($))",
		"#4=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))",
		"#5=(CONVERSION_BASED_UNIT('DEGREE',$)NAMED_UNIT($)PLANE_ANGLE_UNIT())",
		"#6=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#3,#5))")
	testkit.Equal(t, findings, nil)
	read := func(id int64) unit.Unit {
		return ReadUnit(f.numbered(id), func(e Entity) string { return e.Text("name") })
	}
	testkit.Equal(t, read(3), unit.Unit{Symbol: "Daumen", Quantity: unit.Length, Factor: 25.4})
	testkit.Equal(t, read(4), unit.Unit{Symbol: "kg", Quantity: unit.Mass, Factor: 1})
	testkit.Equal(t, ContextScale(f.numbered(6)), Scale{Length: 25.4, Angle: math.Pi / 180, Stated: true})
	testkit.Equal(t, ContextScale(Entity{}), Scale{Length: 1, Angle: 1})
}

// The expected axes follow from build_axes and base_axis of ISO 10303-42.
func TestPlacements(t *testing.T) {
	f, findings := open(t,
		"#1=CARTESIAN_POINT('',(1.,2.,3.))",
		"#2=DIRECTION('',(5.,0.,0.))",
		"#3=DIRECTION('',(0.,1.,1.))",
		"#4=DIRECTION('',(0.,-1.,0.))",
		"#10=AXIS2_PLACEMENT_3D('',#1,$,$)",
		"#11=AXIS2_PLACEMENT_3D('',#1,#2,$)",
		"#12=AXIS2_PLACEMENT_3D('',#1,$,#3)",
		"#13=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,#4,#1,2.,$)",
		"#14=AXIS2_PLACEMENT_3D('',$,$,$)")
	testkit.Equal(t, findings, nil)
	for id, axes := range map[int64][3]model.Vec{
		10: {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
		11: {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
		12: {{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}},
		13: {{2, 0, 0}, {0, -2, 0}, {0, 0, 2}},
	} {
		got, ok := Placement(f.numbered(id), 10)
		testkit.Equal(t, ok, true)
		testkit.Equal(t, got, model.Transform{X: axes[0], Y: axes[1], Z: axes[2], Origin: model.Vec{10, 20, 30}})
	}
	_, ok := Placement(f.numbered(14), 1)
	testkit.Equal(t, ok, false)
}

func TestAFingerprintGoesByContentAlone(t *testing.T) {
	fingerprint := func(records ...string) []byte {
		f, _ := open(t, records...)
		return Fingerprint(nil, slices.Collect(f.All("vertex_point"))[0])
	}
	first := fingerprint("#1=CARTESIAN_POINT('',(0.,2.))", "#2=VERTEX_POINT('v',#1)")
	renumbered := fingerprint("#8 = VERTEX_POINT('v', #9)", "#9=CARTESIAN_POINT('',(-0.,2.0E0))")
	moved := fingerprint("#1=CARTESIAN_POINT('',(0.,3.))", "#2=VERTEX_POINT('v',#1)")
	testkit.Equal(t, []bool{slices.Equal(first, renumbered), slices.Equal(first, moved)}, []bool{true, false})
}
