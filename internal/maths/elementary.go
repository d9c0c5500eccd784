package maths

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// operation is an elementary function of numbers. Zero inputs means any number of them.
type operation struct {
	inputs int
	apply  func(x []float64) Value
}

func unary(f func(float64) float64) operation {
	return operation{1, func(x []float64) Value { return Num(f(x[0])) }}
}

func binary(f func(a, b float64) float64) operation {
	return operation{2, func(x []float64) Value { return Num(f(x[0], x[1])) }}
}

func folding(f func(a, b float64) float64) operation {
	return operation{0, func(x []float64) Value {
		result := x[0]
		for _, next := range x[1:] {
			result = f(result, next)
		}
		return Num(result)
	}}
}

func comparing(f func(a, b float64) bool) operation {
	return operation{2, func(x []float64) Value { return truth(f(x[0], x[1])) }}
}

func sum(a, b float64) float64     { return a + b }
func product(a, b float64) float64 { return a * b }

func norm(x []float64) Value {
	length := 0.0
	for _, coordinate := range x {
		length = math.Hypot(length, coordinate)
	}
	return Num(length)
}

var operations = map[string]operation{
	"ADD":          folding(sum),
	"SUM_RT":       folding(sum),
	"SUM_IT":       folding(sum),
	"MULTIPLY":     folding(product),
	"PRODUCT_RT":   folding(product),
	"PRODUCT_IT":   folding(product),
	"MAX":          folding(math.Max),
	"MIN":          folding(math.Min),
	"NORM_RT":      {0, norm},
	"SUBTRACT":     binary(func(a, b float64) float64 { return a - b }),
	"DIVIDE":       binary(func(a, b float64) float64 { return a / b }),
	"DIVIDE_I":     binary(func(a, b float64) float64 { return math.Floor(a / b) }),
	"MOD":          binary(func(a, b float64) float64 { return a - b*math.Floor(a/b) }),
	"EXPONENTIATE": binary(math.Pow),
	"ATAN2":        binary(math.Atan2),
	"ATAN":         binary(func(a, b float64) float64 { return math.Atan(a / b) }),
	"NEGATE":       unary(func(x float64) float64 { return -x }),
	"RECIPROCAL":   unary(func(x float64) float64 { return 1 / x }),
	"ABS":          unary(math.Abs),
	"SQRT":         unary(math.Sqrt),
	"EXP":          unary(math.Exp),
	"LN":           unary(math.Log),
	"LOG2":         unary(math.Log2),
	"LOG10":        unary(math.Log10),
	"SIN":          unary(math.Sin),
	"COS":          unary(math.Cos),
	"TAN":          unary(math.Tan),
	"ASIN":         unary(math.Asin),
	"ACOS":         unary(math.Acos),
	"GT":           comparing(func(a, b float64) bool { return a > b }),
	"LT":           comparing(func(a, b float64) bool { return a < b }),
	"GE":           comparing(func(a, b float64) bool { return a >= b }),
	"LE":           comparing(func(a, b float64) bool { return a <= b }),
}

// builtinNamed takes a name such as EF_ADD_R. Integers and reals share an operation unless one is listed apart.
func builtinNamed(name string) (op operation, base string) {
	base = strings.TrimPrefix(name, "EF_")
	if listed, known := operations[base]; known {
		return listed, base
	}
	for _, suffix := range []string{"_R", "_I", "_RI"} {
		base = strings.TrimSuffix(base, suffix)
	}
	return operations[base], base
}

func builtin(name string, in []Value) ([]Value, error) {
	op, base := builtinNamed(name)
	if op.apply == nil {
		return structural(name, base, in)
	}
	in = flat(in...)
	if len(in) == 0 || op.inputs != 0 && len(in) != op.inputs {
		return nil, fmt.Errorf("%s cannot take %d values", name, len(in))
	}
	x := make([]float64, len(in))
	for i, v := range in {
		if v.Kind != Number {
			return nil, fmt.Errorf("%s needs numbers, not %q", name, v)
		}
		x[i] = v.Number
	}
	if x[len(x)-1] == 0 && slices.Contains([]string{"DIVIDE", "DIVIDE_I", "MOD", "RECIPROCAL"}, base) {
		return nil, errors.New("division by zero")
	}
	out := op.apply(x)
	if !finite(out.Number) {
		return nil, fmt.Errorf("%s has no finite value at %s", name, Format(in))
	}
	return []Value{out}, nil
}

func isTruth(v Value) bool { return v.Kind == Enum && (v.Text == "T" || v.Text == "F") }

// structural is for the functions that take whole values, which may be tuples or texts.
func structural(name, base string, in []Value) ([]Value, error) {
	base = strings.TrimSuffix(strings.TrimSuffix(base, "_S"), "_T")
	switch {
	case base == "ENTUPLE":
		return in, nil
	case base == "DETUPLE":
		return members(group(in)), nil
	case name == "EF_SUBSCRIPT_T" && len(in) == 2:
		return pick(name, members(in[0]), in[1].Number)
	case (base == "EQ" || base == "NE") && len(in) == 2:
		same := equal(flat(in[0]), flat(in[1]))
		return []Value{truth(same == (base == "EQ"))}, nil
	case base == "IF" && len(in) == 3 && isTruth(in[0]):
		if in[0].Text == "T" {
			return in[1:2], nil
		}
		return in[2:], nil
	}
	if holds, ok := logical(base, in); ok {
		return []Value{truth(holds)}, nil
	}
	return nil, fmt.Errorf("the elementary function %s is %w for %s", name, errNotEvaluated, Format(in))
}

func logical(base string, in []Value) (holds, ok bool) {
	held := 0
	for _, v := range in {
		if !isTruth(v) {
			return false, false
		}
		if v.Text == "T" {
			held++
		}
	}
	switch base {
	case "AND":
		return held == len(in), true
	case "OR":
		return held > 0, true
	case "XOR":
		return held == 1, len(in) == 2
	case "NOT":
		return held == 0, len(in) == 1
	}
	return false, false
}
