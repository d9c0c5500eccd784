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

func (r *run) formula(t *Term, in []Value) ([]Value, error) {
	operands := t.get("operands").List
	if len(rest(operands)) != len(in) {
		return nil, fmt.Errorf("%s takes %d values, not %d", t, len(rest(operands)), len(in))
	}
	bound := map[*Term]Value{}
	for i, variable := range rest(operands) {
		bound[r.term(variable)] = in[i]
		if space, err := r.space(r.term(variable).get("values_space")); err == nil && !space.Holds(in[i:i+1]) {
			return nil, outside(t, in, space)
		}
	}
	return r.evaluate(first(operands), bound)
}

func (r *run) evaluate(expression Value, bound map[*Term]Value) ([]Value, error) {
	t := r.term(expression)
	if err := r.enter(t); err != nil {
		return nil, err
	}
	defer r.leave()
	if expression.Kind != Reference && expression.Kind != Absent && expression.Kind != List || strings.Contains(t.Type, "literal") {
		return r.literal(expression), nil
	}
	operands := flat(expression)
	operation, isOperation := expressionOperations[t.Type]
	switch {
	case t.Type == "generic_variable":
		if value, isBound := bound[t]; isBound {
			return []Value{value}, nil
		}
		return nil, fmt.Errorf("the variable %q (#%d) has no value", t.get("name").Text, t.StepID)
	case t.Type == "function_application":
		operands = t.get("arguments").List
	case isOperation && t.get("operand").Kind != Absent:
		operands = []Value{t.get("operand")}
	case isOperation:
		operands = t.get("operands").List
	case expression.Kind != List:
		if _, isFunction := r.domain(expression); isFunction {
			return operands, nil
		}
		return nil, fmt.Errorf("the expression %s is not evaluated", t)
	}
	var in []Value
	for _, operand := range operands {
		values, err := r.evaluate(operand, bound)
		if err != nil {
			return nil, err
		}
		if in = append(in, values...); len(in) > 16*maxDimensions {
			return nil, fmt.Errorf("%s: %w", t, errTooMuchWork)
		}
	}
	switch {
	case expression.Kind == List:
		return in, nil
	case !isOperation:
		return r.apply(t.get("func"), in)
	}
	out, err := builtin(operation, in)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t, err)
	}
	return out, nil
}
