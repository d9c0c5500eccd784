package importer

import (
	"fmt"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// allRules lists the rules of all findings, notes too.
func allRules(m *model.Model) (rules []string) {
	for _, f := range m.Findings.List() {
		rules = append(rules, f.Rule)
	}
	slices.Sort(rules)
	return rules
}

func massItem(name, value, unit string) string {
	return "{MEASURE_REPRESENTATION_ITEM('" + name + "',MASS_MEASURE(" + value + ")," + unit + ")}"
}

func property(of, name, description, items string) string {
	return "PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('" + name + "','" + description + "',#" + of + ")}," +
		"{REPRESENTATION('',(" + items + "),#space)})"
}

func massUnit(name, kg string) string {
	return "{(CONVERSION_BASED_UNIT('" + name + "',{MASS_MEASURE_WITH_UNIT(MASS_MEASURE(" + kg + "),#kg)})MASS_UNIT()NAMED_UNIT(#none))}"
}

func TestALimitIsNoMassWhereverItIsSaid(t *testing.T) {
	const passedOver = "0 [mass.not-the-mass]"
	five := massItem("", "5.", "#kg")
	qualified := func(word string) string {
		return "{(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(MASS_MEASURE(5.),#kg)" +
			"QUALIFIED_REPRESENTATION_ITEM(({TYPE_QUALIFIER('" + word + "')}))REPRESENTATION_ITEM(''))}"
	}
	for _, c := range []struct{ name, description, items, want string }{
		{"mass", "", massItem("upper limit", "5.", "#kg"), passedOver},
		{"weight", "maximum lifting weight", five, passedOver},
		{"mass", "", qualified("maximum"), passedOver},
		{"mass", "", massItem("lower limit", "4.", "#kg") + "," + massItem("upper limit", "6.", "#kg"), passedOver},
		{"SWL", "", massItem("mass", "5.", "#kg") + "," + massItem("proof", "9.", "#kg"), passedOver},
		{"SWL", "", five, "0 []"},
		{"mass", "", qualified("measured"), "5 []"},
		{"mass", "mass of limit switch", five, "5 []"},
		{"mass", "without cargo", five, "5 []"},
		{"mass", "", massItem("Load_cell", "5.", "#kg"), "5 []"},
		{"mass", "", massItem("wet", "8.", "#kg") + "," + massItem("dry", "5.", "#kg"), "5 []"},
		{"mass", "", massItem("tolerance", "1.", "#kg") + "," + massItem("nominal", "5.", "#kg"), "5 []"},
		{"Peso", "", five, "5 []"},
		{"PRO_MP_MASS", "", five, "5 []"},
		{"hmotnost", "", five, passedOver},
		{"Mass [t]", "", five, "5 [property.mass-unit]"},
		{"Weight", "", "{DESCRIPTIVE_REPRESENTATION_ITEM('','1 250 kg')}", "1250 []"},
		{"Weight", "", "{DESCRIPTIVE_REPRESENTATION_ITEM('','5 kg/pc')}", "5 []"},
	} {
		m := readStep(t, "part LOAD_CELL", property("LOAD_CELL", c.name, c.description, c.items))
		if got := fmt.Sprint(definition(t, m, "LOAD_CELL").MassKg, allRules(m)); got != c.want {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

func TestEachFileHasItsOwnTon(t *testing.T) {
	m := readFiles(t,
		"us.stp", testkit.Step("part US", property("US", "mass", "", massItem("", "2.", massUnit("TON", "907.")))),
		"uk.stp", testkit.Step("part UK", property("UK", "mass", "", massItem("", "2.", massUnit("TON", "1016.")))))
	testkit.Equal(t, definition(t, m, "US").MassKg, 1814)
	testkit.Equal(t, definition(t, m, "UK").MassKg, 2032)
	// An export has only the property to go by.
	p := definition(t, m, "US").Properties[0]
	testkit.Equal(t, p.Text+" "+p.Unit, "1814 kg")
}

func TestTheUnitOfAQuantityDecidesItsMass(t *testing.T) {
	named := func(name string) string { return "{CONTEXT_DEPENDENT_UNIT(#none,'" + name + "')}" }
	dozen := "{CONVERSION_BASED_UNIT(#none,'dozen',{MEASURE_WITH_UNIT(COUNT_MEASURE(12.)," + named("each") + ")})}"
	for measure, want := range map[string]string{
		"COUNT_MEASURE(2.)," + dozen:                  "24, 120 kg []",
		"NUMERIC_MEASURE(4.)," + named("Stk."):        "4, 20 kg []",
		"COUNT_MEASURE(4.)," + named("rolls"):         "4, 20 kg []",
		"MASS_MEASURE(2.)," + massUnit("TON", "907."): "1814kg, 1814 kg []",
		"COUNT_MEASURE(3.),#kg":                       "3kg, 3 kg [structure.quantity]",
		"COUNT_MEASURE(3.)," + named("m"):             "3m, 0 kg [mass.not-the-mass structure.quantity]",
		"COUNT_MEASURE(3.),#mm":                       "3, 15 kg [structure.quantity]",
		"LENGTH_MEASURE(3.),#metre":                   "3m, 0 kg [mass.not-the-mass]",
	} {
		m := readStep(t, "part A; part B; mass B 5",
			"QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('u','',$,#A,#B,$,{MEASURE_WITH_UNIT("+measure+")})")
		o := &m.Occurrences[1]
		got := fmt.Sprintf("%g%s, %g kg %v", o.Quantity, o.Unit(), derive.MassEachKg(o)*o.Usage.Pieces(), allRules(m))
		if got != want {
			t.Errorf("%s: got %s, want %s", measure, got, want)
		}
	}
}
