package maths

import (
	"errors"
	"math"
	"slices"
)

var errNoBounds = errors.New("the function has no rule for its bounds")

// span holds all the values that something may take. It is empty where there is none.
type span struct{ low, high float64 }

var (
	anyNumber = span{math.Inf(-1), math.Inf(1)}
	noNumber  = span{math.Inf(1), math.Inf(-1)}
)

func (s span) isEmpty() bool { return s.low > s.high }

func (s span) holds(x float64) bool { return s.low <= x && x <= s.high }

func (s span) cut(low, high float64) span { return span{max(s.low, low), min(s.high, high)} }

// spanning holds the given numbers, or any number if one of them has overflowed into none.
func spanning(xs ...float64) span {
	if slices.ContainsFunc(xs, math.IsNaN) {
		return anyNumber
	}
	return span{slices.Min(xs), slices.Max(xs)}
}

// through is for a function that rises or falls throughout the span.
func (s span) through(f func(float64) float64) span {
	if s.isEmpty() {
		return noNumber
	}
	return spanning(f(s.low), f(s.high))
}

// corners is for a function that rises or falls with each of its inputs.
func corners(a, b span, f func(a, b float64) float64) span {
	return spanning(f(a.low, b.low), f(a.low, b.high), f(a.high, b.low), f(a.high, b.high))
}

// bound holds all that a function of numbers gives for inputs within spans. It may hold more.
func (r *run) bound(function Value, in []span) (span, error) {
	if function.Kind == Enum {
		return boundBuiltin(function.Text, in)
	}
	t := r.term(function)
	if err := r.enter(t); err != nil {
		return span{}, err
	}
	defer r.leave()
	switch t.Type {
	case "elementary_function":
		return boundBuiltin(t.get("func_id").Text, in)
	case "abstracted_expression_function":
		operands := t.get("operands").List
		if len(rest(operands)) != len(in) {
			return span{}, errNoBounds
		}
		variables := map[*Term]span{}
		for i, variable := range rest(operands) {
			variables[r.term(variable)] = in[i]
		}
		return r.boundExpression(first(operands), variables)
	case "series_composed_function":
		for _, stage := range t.get("operands").List {
			out, err := r.bound(stage, in)
			if err != nil || out.isEmpty() {
				return out, err
			}
			in = []span{out}
		}
		return boundBuiltin("ADD", in)
	case "homogeneous_linear_function", "general_linear_function":
		return r.boundLinear(function, in)
	}
	return span{}, errNoBounds
}

func (r *run) boundLinear(function Value, in []span) (span, error) {
	if len(in) != 1 {
		return span{}, errNoBounds
	}
	low, errLow := r.number(function, []Value{Num(in[0].low)})
	high, errHigh := r.number(function, []Value{Num(in[0].high)})
	if errLow != nil || errHigh != nil {
		return span{}, errNoBounds
	}
	return spanning(low, high), nil
}

func (r *run) boundExpression(expression Value, variables map[*Term]span) (span, error) {
	t := r.term(expression)
	if err := r.enter(t); err != nil {
		return span{}, err
	}
	defer r.leave()
	if known, isVariable := variables[t]; isVariable {
		return known, nil
	}
	if literal := r.literal(expression); literal.Kind == Number {
		return span{literal.Number, literal.Number}, nil
	}
	var in []span
	for _, operand := range operandsOf(t) {
		values, err := r.boundExpression(operand, variables)
		if err != nil || values.isEmpty() {
			return values, err
		}
		in = append(in, values)
	}
	if t.Type == "function_application" {
		return r.bound(t.get("func"), in)
	}
	return boundBuiltin(expressionOperations[t.Type], in)
}

func boundBuiltin(name string, in []span) (span, error) {
	op, base := builtinNamed(name)
	if op.apply == nil || len(in) == 0 || op.inputs != 0 && len(in) != op.inputs {
		return span{}, errNoBounds
	}
	ofOne := func(x float64) float64 { return op.apply([]float64{x}).Number }
	ofTwo := func(a, b float64) float64 { return op.apply([]float64{a, b}).Number }
	x := in[0]
	switch base {
	case "ADD", "SUBTRACT", "MULTIPLY", "MAX", "MIN":
		for _, next := range in[1:] {
			x = corners(x, next, ofTwo)
		}
		return x, nil
	case "DIVIDE":
		return boundQuotient(x, in[1]), nil
	case "RECIPROCAL":
		return boundQuotient(span{1, 1}, x), nil
	case "ATAN":
		return boundQuotient(x, in[1]).through(math.Atan), nil
	case "EXPONENTIATE":
		return boundPower(x, in[1])
	case "NEGATE", "EXP":
		return x.through(ofOne), nil
	case "SQRT", "LN", "LOG2", "LOG10":
		return x.cut(0, math.Inf(1)).through(ofOne), nil
	case "ASIN", "ACOS":
		return x.cut(-1, 1).through(ofOne), nil
	case "ABS":
		return boundEitherSide(x, math.Abs), nil
	case "SIN":
		return boundCosine(span{x.low - math.Pi/2, x.high - math.Pi/2}), nil
	case "COS":
		return boundCosine(x), nil
	}
	return span{}, errNoBounds
}

func boundQuotient(a, b span) span {
	if b.holds(0) {
		return anyNumber
	}
	return corners(a, b, func(a, b float64) float64 { return a / b })
}

// boundEitherSide is for a function that may turn only at zero.
func boundEitherSide(x span, f func(float64) float64) span {
	if x.holds(0) {
		return spanning(f(x.low), f(0), f(x.high))
	}
	return x.through(f)
}

func boundPower(base, exponent span) (span, error) {
	power := func(x float64) float64 { return math.Pow(x, exponent.low) }
	isConstant := exponent.low == exponent.high
	switch {
	case base.low > 0:
		return corners(base, exponent, math.Pow), nil
	case !isConstant:
		return span{}, errNoBounds
	case exponent.low != math.Trunc(exponent.low):
		return base.cut(0, math.Inf(1)).through(power), nil
	case exponent.low < 0 && base.holds(0):
		return anyNumber, nil
	}
	return boundEitherSide(base, power), nil
}

// boundCosine adds the crests and troughs that lie within the span to its ends.
func boundCosine(x span) span {
	if !(x.high-x.low < 2*math.Pi) {
		return span{-1, 1}
	}
	values := []float64{math.Cos(x.low), math.Cos(x.high)}
	firstTurn := math.Ceil(x.low / math.Pi)
	for _, turn := range []float64{firstTurn, firstTurn + 1} {
		if turn*math.Pi <= x.high {
			values = append(values, math.Cos(turn*math.Pi))
		}
	}
	return spanning(values...)
}
