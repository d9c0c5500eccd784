package maths

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// node is a term whose attributes may be numbers, texts, enumerations, lists and other nodes.
type node struct {
	kind       string
	attributes []any
}

type (
	enum string
	list []any
)

// term takes names and values in turn.
func term(kind string, attributes ...any) *node { return &node{kind, attributes} }

func expression(root *node) *Expression {
	x := &Expression{}
	indexes := map[*node]int{}
	var convert func(v any) Value
	convert = func(v any) Value {
		switch v := v.(type) {
		case int:
			return Num(float64(v))
		case float64:
			return Num(v)
		case string:
			return Value{Kind: Text, Text: v}
		case enum:
			return Value{Kind: Enum, Text: string(v)}
		case list:
			converted := Value{Kind: List}
			for _, member := range v {
				converted.List = append(converted.List, convert(member))
			}
			return converted
		case *node:
			if _, known := indexes[v]; !known {
				indexes[v] = len(x.Terms)
				attributes := map[string]Value{}
				x.Terms = append(x.Terms, Term{Type: v.kind, StepID: int64(len(x.Terms) + 1), Attributes: attributes})
				for i := 0; i < len(v.attributes); i += 2 {
					attributes[fmt.Sprint(v.attributes[i])] = convert(v.attributes[i+1])
				}
			}
			return Value{Kind: Reference, Number: float64(indexes[v])}
		}
		panic(v)
	}
	x.Root = convert(root)
	return x
}

var (
	allReals = term("elementary_space", "space_id", enum("ES_REALS"))
	plane    = spaces(allReals, allReals)
	x        = term("generic_variable", "name", "x", "values_space", allReals)
	six      = data(1, 2, 3, 4, 5, 6)
)

func spaces(factors ...any) *node { return term("listed_product_space", "factors", list(factors)) }

func interval(from, to float64) *node { return term("finite_real_interval", "min", from, "max", to) }

func data(values ...any) *node {
	return term("listed_real_data", "index_base", 1, "values", list(values))
}

func table(values *node, order enum, shape ...any) *node {
	return term("standard_table_function", "index_base", 1, "shape", list(shape), "operand", values, "first", 1, "order", order)
}

func line(slope, offset float64) *node {
	return term("general_linear_function", "operand", table(data(slope, offset), "BY_ROWS", 1, 2), "sum_index", 2)
}

func basis(degree int, knots ...any) *node {
	return term("b_spline_basis", "degree", degree, "repeated_knots", list(knots))
}

func spline(coefficients *node, bases ...any) *node {
	return term("b_spline_function", "operand", coefficients, "basis", list(bases))
}

func op(kind string, operands ...any) *node { return term(kind, "operands", list(operands)) }

func formula(body *node) *node { return op("abstracted_expression_function", body, x) }

func selector(position int, domain *node) *node {
	return term("selector_function", "selector", position, "source_of_domain", domain)
}

func identity(id string) model.Identity { return model.Identity{Key: "key:" + id, ID: id} }

func context(id string, space *node) model.MathsContext {
	return model.MathsContext{Identity: identity(id), Space: expression(space).Encode(), Unit: id}
}

func conversion(id, from, to string, function *node) model.Conversion {
	return model.Conversion{Identity: identity(id), From: "key:" + from, To: "key:" + to, Function: expression(function).Encode()}
}

func typed(text string) (at []Value) {
	for field := range strings.FieldsSeq(text) {
		at = append(at, Parse(field))
	}
	return at
}

// check takes a wanted text that begins with "error: " for a part of the error's message.
func check(t *testing.T, what, got string, err error, want string) {
	t.Helper()
	fragment, wantsError := strings.CutPrefix(want, "error: ")
	if wantsError && (err == nil || !strings.Contains(err.Error(), fragment)) || !wantsError && (err != nil || got != want) {
		t.Errorf("%s: got %q, %v; want %q", what, got, err, want)
	}
}

func checkAnswer(t *testing.T, m *model.Maths, q Question, at, want string) {
	t.Helper()
	q.At = typed(at)
	answer, err := NewSet(m).Evaluate(q)
	check(t, fmt.Sprintf("%+v", q), answer.String(), err, want)
}
