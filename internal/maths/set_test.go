package maths

import (
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

func TestConversionsChainAndInvert(t *testing.T) {
	fahrenheit := formula(op("mult_expression", op("slash_expression", 100, 180), op("minus_expression", x, 32)))
	m := &model.Maths{
		Contexts: []model.MathsContext{context("F", allReals), context("C", allReals), context("K", interval(0, 1000)), context("kg", allReals)},
		Conversions: []model.Conversion{
			conversion("FC", "F", "C", fahrenheit),
			conversion("CK", "C", "K", line(1, 273.15)),
		},
	}
	checkAnswer(t, m, Question{Of: "FC"}, "212", "100 C")
	checkAnswer(t, m, Question{Of: "FC", Inverse: true}, "37", "98.6 F")
	checkAnswer(t, m, Question{Of: "F", To: "K"}, "32", "273.15 K")
	checkAnswer(t, m, Question{Of: "K", To: "F"}, "273.15", "32 F")
	checkAnswer(t, m, Question{Of: "F", To: "K"}, "-459.67", "0 K")
	checkAnswer(t, m, Question{Of: "F", To: "K"}, "-500", "error: outside the range")
	checkAnswer(t, m, Question{Of: "F", To: "kg"}, "4", "error: no chain")
	checkAnswer(t, m, Question{Of: "FX"}, "4", `error: the nearest is "FC"`)
}

func TestAnInverseIsGivenOnlyIfItIsTheOnlyOne(t *testing.T) {
	wavy := func(amplitude, frequency float64) *node {
		wave := op("sin_function", op("mult_expression", frequency, x))
		return formula(op("plus_expression", x, op("mult_expression", amplitude, wave)))
	}
	// The spike is 0.002 wide, at 700.3, and reaches 500 above the line.
	offset := op("mult_expression", op("minus_expression", x, 700.3), 1000)
	spike := op("maximum_function", 0, op("minus_expression", 1, op("abs_function", offset)))
	whole := term("elementary_space", "space_id", enum("ES_INTEGERS"))
	for _, c := range []struct {
		function, domain *node
		goal, want       string
	}{
		{formula(op("mult_expression", x, x)), allReals, "4", "error: not monotonic"},
		{formula(op("mult_expression", x, x)), interval(0, 9), "4", "2 A"},
		{formula(op("power_expression", x, 3)), allReals, "0", "0 A"},
		{formula(op("exp_function", x)), allReals, "1e-12", "-27.6310211159 A"},
		{formula(op("log10_function", x)), allReals, "3", "1000 A"},
		{wavy(1.05, 1), allReals, "3.14159", "error: not monotonic"},
		{wavy(0.00105, 1000), allReals, "3.141592", "error: not monotonic"},
		{wavy(0.5, 1), allReals, "3.141592653589793", "3.14159265359 A"},
		{formula(op("plus_expression", x, op("mult_expression", 500, spike))), allReals, "1000", "error: near 700.3"},
		{spline(data(0, 5, 5, 9), basis(1, 0, 0, 1, 2, 3, 3)), allReals, "5", "error: not monotonic"},
		{spline(data(0, 5, 5, 9), basis(1, 0, 0, 1, 2, 3, 3)), allReals, "7", "2.5 A"},
		{spline(data(0, 5, 4, 9), basis(1, 0, 0, 1, 1.0001, 3, 3)), allReals, "4.5", "error: not monotonic"},
		{six, allReals, "4", "4 A"},
		{six, allReals, "4.5", "error: not among the values"},
		{line(0.6, 0), whole, "18", "30 A"},
		{line(0.6, 0), whole, "18.3", "error: not among the values"},
	} {
		m := &model.Maths{
			Contexts:    []model.MathsContext{context("A", c.domain), context("B", allReals)},
			Conversions: []model.Conversion{conversion("T", "A", "B", c.function)},
		}
		checkAnswer(t, m, Question{Of: "T", Inverse: true}, c.goal, c.want)
	}
}

func TestANormalizedScaleGivesItsNumberOrItsQuantity(t *testing.T) {
	length := 120.0
	ratio := model.MathsContext{Identity: identity("XI"), Basis: "key:Lpp", BasisName: "Lpp", BasisValue: &length, BasisUnit: "m"}
	m := &model.Maths{
		Contexts:    []model.MathsContext{context("m", allReals), ratio},
		Conversions: []model.Conversion{conversion("T", "m", "XI", line(1/length, 0))},
		Distributions: []model.Distribution{
			{Identity: identity("D"), Domain: "key:m", Range: "key:XI", Function: expression(data(0.25)).Encode()},
		},
	}
	checkAnswer(t, m, Question{Of: "T"}, "60", "0.5")
	checkAnswer(t, m, Question{Of: "m", To: "XI"}, "60", "0.5")
	checkAnswer(t, m, Question{Of: "T", Inverse: true}, "0.5", "60 m")
	checkAnswer(t, m, Question{Of: "XI"}, "0.5", "60 m")
	checkAnswer(t, m, Question{Of: "D"}, "1", "30 m")
	checkAnswer(t, m, Question{Of: "D", To: "XI"}, "1", "0.25")
}

func TestAPlotHasAGapWhereTheFunctionLeavesItsRange(t *testing.T) {
	d := model.Distribution{Identity: identity("D"), Domain: "key:N", Range: "key:C", Function: expression(data(45.3, -999)).Encode()}
	m := &model.Maths{Contexts: []model.MathsContext{context("N", allReals), context("C", interval(-273.15, 1e4))}}
	plot, err := NewSet(m).Plot(&d, nil, model.Box{})
	if err != nil || len(plot.Points) != 2 || *plot.Points[0].Value != 45.3 || plot.Points[1].Value != nil {
		t.Errorf("got %+v, %v", plot, err)
	}
}

func TestADistributionFromMidshipLiesAlongTheHull(t *testing.T) {
	numbers, midship := context("FR", allReals), context("m", allReals)
	numbers.IsFrames = true
	midship.UnitMM = 1000
	m := &model.Maths{
		Contexts:      []model.MathsContext{numbers, midship},
		Conversions:   []model.Conversion{conversion("T", "FR", "m", line(0.6, -30))},
		Distributions: []model.Distribution{{Identity: identity("D"), Domain: "key:m", Function: expression(line(1, 0)).Encode()}},
	}
	answer, err := NewSet(m).AlongHull(&m.Distributions[0], model.Frames{{Number: 0, X: 0}, {Number: 100, X: 60_000}})(18_000)
	check(t, "x = 18 m", answer.String(), err, "-12")
}
