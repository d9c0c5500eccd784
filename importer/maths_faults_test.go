package importer

import (
	"path/filepath"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
)

func TestPart51Files(t *testing.T) {
	for _, c := range []struct {
		file     string
		question maths.Question
		at, want string
		faults   []string
	}{
		{"frames-misrecognized", maths.Question{Of: "R-TO-X"}, "30", "18 m", []string{"51.frames-compete"}},
		{"normalized-context", maths.Question{Of: "M2XI"}, "60", "0.5", nil},
		{"result-outside-range", maths.Question{Of: "TEMP"}, "1", "45.3 °C", []string{"51.range"}},
		{"nested-tuple-flattened", maths.Question{Of: "D"}, "10 20 30", "30 °C", nil},
		{"51-rule-missed", maths.Question{Of: "SENSOR"}, "27", "27", []string{"51.membership"}},
		{"function-not-evaluated", maths.Question{Of: "D"}, "0.5", "0.5, 0, 0 mm", nil},
	} {
		m := readPaths(t, Options{}, filepath.Join("testdata", "maths", c.file+".stp"))
		testkit.Equal(t, evaluate(m, c.question, c.at), c.want)
		testkit.Equal(t, faults(m), c.faults)
	}
	m := readPaths(t, Options{}, "testdata/maths/result-outside-range.stp")
	testkit.Contains(t, evaluate(m, maths.Question{Of: "TEMP"}, "2"), "error", "outside the range")
	m = readPaths(t, Options{}, "testdata/maths/inverse-not-unique.stp")
	testkit.Contains(t, evaluate(m, maths.Question{Of: "T", Inverse: true}, "3.14159"), "error", "not monotonic")
	x, _ := readPaths(t, Options{}, "testdata/maths/frames-misrecognized.stp").Frames.X(30)
	testkit.Equal(t, x, 18_000)
}

func TestCompetingFramesAreJudgedByTheHull(t *testing.T) {
	const scales = `#FR=MATHS_SPACE_CONTEXT('FR','',$,{FINITE_REAL_INTERVAL(0.,.CLOSED.,100.,.CLOSED.)},#SHIP)
		#A=UDMSC('A','',$,#one,#SHIP,#metre); #B=UDMSC('B','',$,#one,#SHIP,#metre); #C=UDMSC('C','',$,#one,#SHIP,#mm)
		`
	const midship, aft = "box SHIP -30000 0 0 60000 1 1\n", "box SHIP 0 0 0 60000 1 1\n"
	fromAft := converted("T1", "FR", "A", line("0.6", "0."))
	fromMidship := converted("T2", "FR", "B", line("0.6", "-30."))
	for _, c := range []struct {
		text   string
		x      float64
		faults []string
	}{
		{midship + fromAft + fromMidship, -12_000, []string{"51.frames-compete"}},
		{aft + fromMidship + fromAft, 18_000, []string{"51.frames-compete"}},
		{aft + fromAft + converted("T3", "A", "C", line("1000.", "0.")), 18_000, nil},
		{aft + fromMidship, -12_000, []string{"51.frames-offset"}},
		{aft + converted("T", "FR", "A", line("0.015", "0.")), 450, []string{"51.frames-spacing"}},
		{aft + converted("T", "FR", "C", line("0.6", "0.")), 18, []string{"51.frames-spacing"}},
		{aft + "#S=UDMSC('S','deck sheer',$,#one,#SHIP,#metre)\n" + converted("T", "FR", "S", line("0.015", "0.")), 0, nil},
		{aft + converted("T", "FR", "A", line("0.", "1.")), 0, []string{"51.frames-unusable"}},
	} {
		m := readStep(t, mathsBase+scales+c.text)
		x, _ := m.Frames.X(30)
		testkit.Equal(t, x, c.x)
		testkit.Equal(t, faults(m), c.faults)
	}
}

func TestFunctionsWithoutValuesAreFindings(t *testing.T) {
	label := func(context, thing string) string {
		return "MOMSC(#" + context + ",{MTVLCN('','',$,MATHS_INTEGER(27),#" + thing + ")})\n"
	}
	checkRules(t, mathsBase+"part A; part B; #OTHER=MATHS_SPACE_CONTEXT('OTHER','',$,#one,#SHIP)", map[string]string{
		distributed("D", "APPLICATION_DEFINED_FUNCTION(#one,#one,())", "LINE"):                                      "51.not-evaluated",
		distributed("D", formula("FUNCTION_APPLICATION(*,{ELEMENTARY_FUNCTION(.EF_ARG_C.)},(#x))"), "LINE"):         "51.not-evaluated",
		distributed("D", "B_SPLINE_FUNCTION(#six,({B_SPLINE_BASIS(1,(0.,0.,1.,1.))}))", "LINE"):                     "51.not-evaluated",
		distributed("D", "IMPORTED_CURVE_FUNCTION({HYPERBOLA('',#origin,1.,1.)},#one)", "LINE"):                     "51.not-evaluated",
		distributed("D", "LISTED_STRING_DATA(1,*,('a'))", "LINE"):                                                   "51.range",
		converted("T1", "LINE", "OTHER", line("1.", "0.")) + converted("T2", "LINE", "OTHER", line("2.", "0.")):     "51.conversions-differ",
		converted("T1", "LINE", "OTHER", line("1.", "0.")) + converted("T2", "LINE", "OTHER", line("1.", "1.E-13")): "",
		label("LINE", "A") + label("LINE", "B"):                                                                     "51.membership",
		label("LINE", "A") + label("LINE", "heat"):                                                                  "",
		label("KG", "A") + label("KG", "B"):                                                                         "",
	})
}

func TestImportedGeometry(t *testing.T) {
	const base = `#reals=ELEMENTARY_SPACE(.ES_REALS.); #heat=GENERAL_PROPERTY('T','',$); #KG=MATHS_SPACE_CONTEXT('R','',$,#any,#heat)
		#any=EXTENDED_TUPLE_SPACE({LISTED_PRODUCT_SPACE((#reals))},#reals); #ANY=MATHS_SPACE_CONTEXT('D','',$,#any,#heat)
		#weight=GENERAL_PROPERTY_RELATIONSHIP('',$,#heat,#heat)
		#turned=AXIS2_PLACEMENT_3D('',[p 1 2 3],[d 1 0 0],[d 0 1 0]); #rod=LINE('',[p 0 0 1],{VECTOR('',[d 0 3 0],2.)})
		`
	const quarter = "(BOUNDED_CURVE()B_SPLINE_CURVE(2,([p 5 0 0],[p 5 5 0],[p 0 5 0]),.UNSPECIFIED.,.F.,.F.)" +
		"B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()" +
		"RATIONAL_B_SPLINE_CURVE((1.,1.,2.))REPRESENTATION_ITEM(''))"
	const saddle = "B_SPLINE_SURFACE_WITH_KNOTS('',1,1,(([p 0 0 0],[p 0 2 0]),([p 4 0 0],[p 4 2 8])),.UNSPECIFIED.,.F.,.F.,.F.," +
		"(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.)"
	for _, c := range []struct{ kind, geometry, at, want string }{
		{"CURVE", "POLYLINE('',([p 0 0 0],[p 2 0 0],[p 2 4 0]))", "1.25", "2, 1, 0"},
		{"CURVE", "TRIMMED_CURVE('',#rod,(PARAMETER_VALUE(5.)),(PARAMETER_VALUE(1.)),.F.,.PARAMETER.)", "1", "0, 8, 1"},
		{"CURVE", quarter, "0.5", "3, 4, 0"},
		{"CURVE", "ELLIPSE('',#turned,4.,2.)", "1.5707963267948966", "1, 2, 5"},
		{"SURFACE", "PLANE('',#turned)", "10 20", "1, 12, 23"},
		{"SURFACE", "CYLINDRICAL_SURFACE('',#turned,2.)", "0 7", "8, 4, 3"},
		{"SURFACE", saddle, "0.5 0.25", "2, 0.5, 1"},
	} {
		function := "IMPORTED_" + c.kind + "_FUNCTION({" + c.geometry + "},#any)"
		m := readFiles(t, "a.stp", testkit.ARM("AP209", base+distributed("D", function, "ANY")))
		testkit.Equal(t, evaluate(m, maths.Question{Of: "D"}, c.at), c.want)
	}
}
