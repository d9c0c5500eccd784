package maths

import (
	"fmt"
	"strings"
)

// expressionOperations names, for each kind of ISO 13584-20 expression, the elementary function that does the same.
var expressionOperations = map[string]string{
	"plus_expression": "ADD", "minus_expression": "SUBTRACT", "mult_expression": "MULTIPLY", "slash_expression": "DIVIDE",
	"div_expression": "DIVIDE_I", "mod_expression": "MOD", "power_expression": "EXPONENTIATE", "minus_function": "NEGATE",
	"abs_function": "ABS", "square_root_function": "SQRT", "exp_function": "EXP", "log_function": "LN", "log2_function": "LOG2",
	"log10_function": "LOG10", "sin_function": "SIN", "cos_function": "COS", "tan_function": "TAN", "asin_function": "ASIN",
	"acos_function": "ACOS", "atan_function": "ATAN", "maximum_function": "MAX", "minimum_function": "MIN",
	"comparison_equal": "EQ", "equals_expression": "EQ", "comparison_not_equal": "NE", "comparison_greater": "GT", "comparison_less": "LT",
	"comparison_greater_equal": "GE", "comparison_less_equal": "LE",
	"and_expression": "AND", "or_expression": "OR", "not_expression": "NOT", "xor_expression": "XOR",
}

// bindings gives the variables of a formula their values.
type bindings map[*Term]Value

// formula binds each variable to one position of the input, which may be a tuple itself.
func (r *run) formula(function Value, in []Value) ([]Value, error) {
	t := r.term(function)
	domain, _ := r.domain(function)
	if len(in) != len(domain.Axes) {
		return nil, fmt.Errorf("%s takes %d values, not %d", t, len(domain.Axes), len(in))
	}
	if !domain.Holds(in) {
		return nil, outside(t, in, domain)
	}
	operands := t.get("operands").List
	positions := domain.nest(in)
	bound := bindings{}
	for i, variable := range rest(operands) {
		bound[r.term(variable)] = positions[i]
	}
	value, err := r.evaluate(first(operands), bound)
	return members(value), err
}

func isLiteral(v Value, t *Term) bool {
	return v.Kind == Number || v.Kind == Text || v.Kind == Enum || strings.Contains(t.Type, "literal")
}

// operandsOf lists what an operation or a function application works on.
func operandsOf(t *Term) []Value {
	if t.Type == "function_application" {
		return t.get("arguments").List
	}
	if operand := t.get("operand"); operand.Kind != Absent {
		return []Value{operand}
	}
	return t.get("operands").List
}

func (r *run) evaluate(expression Value, bound bindings) (Value, error) {
	t := r.term(expression)
	if err := r.enter(t); err != nil {
		return Value{}, err
	}
	defer r.leave()
	switch {
	case isLiteral(expression, t):
		return r.literal(expression), nil
	case expression.Kind == List:
		tuple, err := r.evaluateEach(t, expression.List, bound)
		return group(tuple), err
	case t.Type == "generic_variable":
		if value, isBound := bound[t]; isBound {
			return value, nil
		}
		return Value{}, fmt.Errorf("the variable %q (#%d) has no value", t.get("name").Text, t.StepID)
	case t.Type == "function_application" || expressionOperations[t.Type] != "":
		return r.operate(t, bound)
	}
	if _, isFunction := r.domain(expression); isFunction {
		return expression, nil
	}
	return Value{}, fmt.Errorf("the expression %s is %w", t, errNotEvaluated)
}

func (r *run) evaluateEach(t *Term, expressions []Value, bound bindings) (values []Value, err error) {
	for _, expression := range expressions {
		value, err := r.evaluate(expression, bound)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, checkSize(t, values)
}

func (r *run) operate(t *Term, bound bindings) (Value, error) {
	in, err := r.evaluateEach(t, operandsOf(t), bound)
	if err != nil {
		return Value{}, err
	}
	if t.Type == "function_application" {
		out, err := r.apply(t.get("func"), in)
		return group(out), err
	}
	out, err := builtin(expressionOperations[t.Type], in)
	if err != nil {
		return Value{}, fmt.Errorf("%s: %w", t, err)
	}
	return group(out), nil
}
