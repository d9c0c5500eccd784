package maths

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

type functionCase struct {
	function *node
	at, want string
}

func checkFunctions(t *testing.T, cases []functionCase) {
	t.Helper()
	for _, c := range cases {
		out, err := newRun(expression(c.function)).call(typed(c.at))
		check(t, c.function.kind+" at "+c.at, Format(out), err, c.want)
	}
}

func TestTablesAndSplines(t *testing.T) {
	pairs := func(pairs ...any) *node { return term("finite_function", "pairs", list(pairs)) }
	halfOpen := term("finite_real_interval", "min", 0, "max", 1, "max_closure", enum("OPEN"))
	constant := term("constant_function", "sole_output", 4, "source_of_domain", halfOpen)
	polygon := spline(data(0, 10, 40), basis(1, 0, 0, 1, 3, 3))
	checkFunctions(t, []functionCase{
		{data(7, 8), "1.5", "error: outside the domain of LISTED_REAL_DATA"},
		{term("listed_string_data", "index_base", 1, "values", list{"a", "b"}), "2", "b"},
		{pairs(list{3, 9.5}), "3", "9.5"},
		{pairs(list{3, 9.5}), "4", "error: outside the domain of FINITE_FUNCTION"},
		{pairs(list{3, 9.5}, list{3, 8}), "3", "error: two values for 3"},
		{pairs(list{list{1, "a"}, list{2, 3}}), "1 a", "2, 3"},
		{constant, "0", "4"},
		{constant, "1", "error: numbers from 0 below 1"},
		{table(six, "BY_ROWS", 2, 3), "2 1", "4"},
		{table(six, "BY_COLUMNS", 2, 3), "2 1", "2"},
		{line(0.6, -3), "50", "27"},
		{polygon, "2", "25"},
		{polygon, "3", "40"},
		{spline(data(0, 0, 0, 1), basis(3, 0, 0, 0, 0, 1, 1, 1, 1)), "0.5", "0.125"},
		{spline(table(six, "BY_ROWS", 2, 3), basis(1, 0, 0, 1, 1)), "0.5", "2.5, 3.5, 4.5"},
		{spline(six, basis(1, 0, 0, 1, 1)), "0.5", "error: do not fit its knots"},
	})
}

func TestFormulas(t *testing.T) {
	y := term("generic_variable", "name", "y")
	checkFunctions(t, []functionCase{
		{formula(op("div_expression", x, 2)), "7", "3"},
		{formula(op("slash_expression", 1, x)), "0", "error: division by zero"},
		{formula(op("square_root_function", x)), "-1", "error: SQRT has no finite value at -1"},
		{formula(op("plus_expression", x, y)), "1", `error: the variable "y"`},
		{term("application_defined_function"), "1", "error: APPLICATION_DEFINED_FUNCTION #1 is not evaluated"},
		{term("elementary_function", "func_id", enum("EF_CONJUGATE_C")), "1", "error: EF_CONJUGATE_C is not evaluated"},
	})
}

func TestNestedTuplesKeepTheirPositions(t *testing.T) {
	nested := spaces(plane, allReals)
	output := func(of *node, repack enum, position int) *node {
		return term("repackaging_function", "operand", of, "output_repack", repack, "selected_output", position)
	}
	swapped := term("parallel_composed_function", "source_of_domain", nested,
		"prep_functions", list{selector(2, nested), selector(1, nested)}, "final_function", enum("EF_ENTUPLE"))
	point := term("generic_variable", "name", "p", "values_space", plane)
	length := term("function_application", "func", enum("EF_NORM_RT"), "arguments", list{point})
	checkFunctions(t, []functionCase{
		{selector(1, nested), "10 20 30", "10, 20"},
		{selector(2, nested), "10 20 30", "30"},
		{selector(3, nested), "10 20 30", "error: selects position 3 of 2"},
		{selector(2, spaces(allReals, spaces(allReals, plane))), "1 2 3 4", "2, 3, 4"},
		{op("series_composed_function", selector(1, nested), selector(2, plane)), "10 20 30", "20"},
		{output(selector(1, nested), "RO_UNWRAP_TUPLE", 2), "10 20 30", "20"},
		{output(swapped, "RO_NOCHANGE", 2), "10 20 30", "10, 20"},
		{output(term("constant_function", "sole_output", list{list{1, 2}, 3}), "RO_NOCHANGE", 2), "0", "3"},
		{op("abstracted_expression_function", op("mult_expression", length, x), point, x), "3 4 10", "50"},
	})
}

func TestAProductKeepsToTheTuplesOfAFiniteFactor(t *testing.T) {
	space, err := expression(spaces(term("finite_space", "members", list{list{1, 2}, list{3, 4}}), allReals)).Space()
	testkit.Check(t, err)
	testkit.Equal(t, []bool{space.Holds(typed("1 2 9")), space.Holds(typed("1 4 9"))}, []bool{true, false})
}

func TestRecursionAndWorkAreBounded(t *testing.T) {
	wide := x
	for range 60 {
		wide = op("plus_expression", wide, wide)
	}
	loop := term("series_composed_function")
	loop.attributes = []any{"operands", list{loop, loop}}
	checkFunctions(t, []functionCase{{formula(wide), "1", "error: too much work"}, {loop, "1", "error: made of itself"}})
}

// Earlier revisions hold the name of a curve and nothing more.
func TestStoredTermsWithoutGeometryAreRefused(t *testing.T) {
	stored := Decode(`{"root":{"k":5},"terms":[{"type":"imported_curve_function","step_id":13,"attributes":{"geometry":{"k":5,"n":1}}},
		{"type":"line","step_id":10,"attributes":{}}]}`)
	_, err := newRun(stored).call(typed("0.5"))
	check(t, "a line", "", err, "error: import the model again")
}
