package importer

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

const mathsBase = `part SHIP; #reals=ELEMENTARY_SPACE(.ES_REALS.); #one=UNIFORM_PRODUCT_SPACE(#reals,1); #two=UNIFORM_PRODUCT_SPACE(#reals,2)
	#heat=GENERAL_PROPERTY('T','temperature',$); #weight=PROPERTY_DEFINITION('weight',$,#SHIP)
	#LINE=MATHS_SPACE_CONTEXT('LINE','line',$,#one,#SHIP); #PLANE=MATHS_SPACE_CONTEXT('PLANE','plane',$,#two,#SHIP)
	#KG=UDMSC('KG','mass',$,#one,#heat,#kg)
	#x=MATHS_REAL_VARIABLE(#reals,'x'); #y=MATHS_REAL_VARIABLE(#reals,'y'); #six=LISTED_REAL_DATA(1,*,(1.,2.,3.,4.,5.,6.))
	`

func formula(body string) string { return "ABSTRACTED_EXPRESSION_FUNCTION(({" + body + "},#x),*)" }

func line(slope, offset string) string {
	return "GENERAL_LINEAR_FUNCTION({STANDARD_TABLE_FUNCTION(1,(1,2),{LISTED_REAL_DATA(1,*,(" + slope + "," + offset + "))},1,.BY_ROWS.)},2)"
}

func distributed(id, function, domain string) string {
	return "PROPERTY_DISTRIBUTION_DESCRIPTION('" + id + "','',$,{" + function + "},#" + domain + ",#weight,#KG)\n"
}

func converted(id, from, to, function string) string {
	return "MSCRD('" + id + "','',$,{MSCR('R" + id + "','',$,#" + from + ",#" + to + ")},{" + function + "})\n"
}

func evaluate(m *model.Model, q maths.Question, at string) string {
	for typed := range strings.FieldsSeq(at) {
		q.At = append(q.At, maths.Parse(typed))
	}
	answer, err := maths.NewSet(&m.Maths).Evaluate(q)
	if err != nil {
		return "error: " + err.Error()
	}
	return answer.String()
}

func TestEachKindOfFunctionIsRead(t *testing.T) {
	table := func(order string) string { return "STANDARD_TABLE_FUNCTION(1,(2,3),#six,1,." + order + ".)" }
	for _, c := range []struct{ function, at, want string }{
		{"LISTED_REAL_DATA(0,*,(7.,8.))", "1", "8 kg"},
		{"FINITE_FUNCTION(((MATHS_INTEGER(3),MATHS_REAL(9.5))))", "3", "9.5 kg"},
		{"CONSTANT_FUNCTION(MATHS_REAL(4.),{FINITE_REAL_INTERVAL(0.,.CLOSED.,1.,.OPEN.)})", "0", "4 kg"},
		{table("BY_ROWS"), "2 1", "4 kg"},
		{"REGULAR_TABLE_FUNCTION(1,(2,2),#six,6,(-1,-3))", "2 2", "2 kg"},
		{"REINDEXED_ARRAY_FUNCTION(#six,(10))", "12", "3 kg"},
		{line("0.6", "-3."), "50", "27 kg"},
		{"GENERAL_LINEAR_FUNCTION({STANDARD_TABLE_FUNCTION(1,(3,1),#six,1,.BY_ROWS.)},1)", "10 100", "213 kg"},
		{"REPACKAGING_FUNCTION({HOMOGENEOUS_LINEAR_FUNCTION({" + table("BY_ROWS") + "},1)},.RO_NOCHANGE.,.RO_NOCHANGE.,3)", "1 10", "63 kg"},
		{"B_SPLINE_FUNCTION({LISTED_REAL_DATA(1,*,(0.,10.,40.))},({B_SPLINE_BASIS(1,(0.,0.,1.,3.,3.))}))", "2", "25 kg"},
		{"B_SPLINE_FUNCTION({" + table("BY_ROWS") + "},({B_SPLINE_BASIS(1,(0.,0.,1.,1.))},{B_SPLINE_BASIS(1,(0.,0.,1.,2.,2.))}))",
			"0.5 1.5", "4 kg"},
		{"SERIES_COMPOSED_FUNCTION(({" + line("2.", "1.") + "},{ELEMENTARY_FUNCTION(.EF_SQRT_R.)}))", "4", "3 kg"},
		{"PARALLEL_COMPOSED_FUNCTION(*,#two,({SELECTOR_FUNCTION(2,#two)},{SELECTOR_FUNCTION(1,#two)})," +
			"ELEMENTARY_FUNCTION_ENUMERATORS(.EF_SUBTRACT_R.))", "1 10", "9 kg"},
		{"ABSTRACTED_EXPRESSION_FUNCTION(({POWER_EXPRESSION((#y,{MINUS_FUNCTION(#x)}))},#x,#y),*)", "2 4", "0.0625 kg"},
		{formula("DIV_EXPRESSION((#x,{INT_LITERAL(2)}))"), "7", "3 kg"},
		{formula("FUNCTION_APPLICATION(*,#six,({ABS_FUNCTION(#x)}))"), "-5", "5 kg"},
	} {
		domain := "LINE"
		if strings.Contains(c.at, " ") {
			domain = "PLANE"
		}
		m := readStep(t, mathsBase+distributed("D", c.function, domain))
		if got := evaluate(m, maths.Question{Of: "D"}, c.at); got != c.want || len(faults(m)) > 0 {
			t.Errorf("%s at %s: got %q, want %q; %v", c.function, c.at, got, c.want, m.Findings.List())
		}
	}
}

func TestNormalizedDistributionsAndContexts(t *testing.T) {
	base := mathsBase + "NPDD('N','',$,{" + line("0.5", "0.") + "},#LINE,#weight,{PROPERTY_DEFINITION('loaded',$,#SHIP)})\n" +
		"#draught=GENERAL_PROPERTY('T0','design draught',$); #V=NMSC('V','',$,#one,#heat,#draught)\n"
	m := readStep(t, base)
	testkit.Equal(t, evaluate(m, maths.Question{Of: "N"}, "3"), "1.5 × weight")
	testkit.Equal(t, evaluate(m, maths.Question{Of: "V"}, "0.5"), "0.5 × design draught")
	m = readStep(t, base+distributed("D0", line("10.", "0."), "LINE")+"MOMSC({UDMSC('M','',$,#one,#heat,#metre)},{MTVLCN('P0','',$,MATHS_REAL(6.),#draught)})")
	testkit.Equal(t, evaluate(m, maths.Question{Of: "N"}, "3"), "45 kg")
	testkit.Equal(t, evaluate(m, maths.Question{Of: "V"}, "0.5"), "3 m")
}

func TestRulesOf51(t *testing.T) {
	value := func(x, of string) string {
		return "{MATHS_VALUE_CONTEXT('','',$,MATHS_INTEGER(" + x + "),#" + of + ")}"
	}
	base := mathsBase + "#few=FINITE_INTEGER_INTERVAL(1,3); #E=EEMSC('E','',$,#few,#SHIP,(" + value("1", "SHIP") + "))\n" +
		"CMSC('A','',$,{UNIFORM_PRODUCT_SPACE(#reals,3)},#SHIP,(#PLANE,#LINE)); CMSC('B','',$,{LISTED_PRODUCT_SPACE((#two,#reals))},#SHIP,(#PLANE,#LINE))\n" +
		"(DEFINED_MATHS_SPACE_CONTEXT()MATHS_SPACE_CONTEXT('U','',$,#one,{ACTION_METHOD('voyage',$,'','')})RCDMSC(#space)UNIT_DEFINED_MATHS_SPACE_CONTEXT(#mm))"
	checkRules(t, base, map[string]string{
		"(COMPOUND_MATHS_SPACE_CONTEXT((#LINE,#KG))DEFINED_MATHS_SPACE_CONTEXT()MATHS_SPACE_CONTEXT('','',$,#two,#SHIP))": "51.oneof",
		"CMSC('','',$,#one,#SHIP,(#LINE,#KG))":                                                           "51.compound",
		"CMSC('','',$,#one,#SHIP,(#LINE))":                                                               "51.compound",
		"EEMSC('','',$,#reals,#SHIP,(" + value("1", "SHIP") + "))":                                       "51.enumerated",
		"EEMSC('','',$,#few,#SHIP,())":                                                                   "51.enumerated",
		"MOMSC(#E," + value("1", "heat") + ")":                                                           "51.enumerated",
		"MOMSC(#E," + value("4", "heat") + ")":                                                           "51.membership",
		"MOMSC(#E," + value("2", "SHIP") + ")":                                                           "51.membership",
		converted("T", "LINE", "KG", line("1.", "0.")):                                                   "51.same-space",
		distributed("D", line("1.", "0."), "PLANE"):                                                      "51.function-fit",
		distributed("D", "CONSTANT_FUNCTION(MATHS_TUPLE((MATHS_REAL(1.),MATHS_REAL(2.))),#one)", "LINE"): "51.function-fit",
	})
}

func TestFramesAreRecognized(t *testing.T) {
	base := mathsBase + "#FR=MATHS_SPACE_CONTEXT('N','Frame no.',$,#one,#SHIP); #X=UDMSC('X','',$,#one,#SHIP,#metre)\n"
	uneven := "B_SPLINE_FUNCTION({LISTED_REAL_DATA(1,*,(0.,12.,40.))},({B_SPLINE_BASIS(1,(0.,0.,20.,60.,60.))}))"
	for _, text := range []string{converted("T", "FR", "X", uneven), "PRDSDS('T','position',$,{" + uneven + "},#FR,#weight,#X)"} {
		frames := readStep(t, base+text).Frames
		testkit.Equal(t, []string{frames.Label(600), frames.Label(22_700), frames.Label(-50), fmt.Sprint(len(frames))},
			[]string{"FR1", "FR35+200", "FR0-50", "61"})
	}
	testkit.Equal(t, readStep(t, base+converted("T", "LINE", "X", uneven)).Frames, nil)
	testkit.Equal(t, readStep(t, base+"PRDSDS('T','half breadth',$,{"+uneven+"},#FR,#weight,#X)").Frames, nil)
}
