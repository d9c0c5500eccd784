// Package maths evaluates the spaces and functions of ISO 10303-50, and with them the
// conversions and distributions of ISO 10303-51. It works on stored terms, not on a file.
package maths

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
)

// Value is a number, a text, an enumeration, a list or a term. The zero Value is absent.
type Value struct {
	Kind   Kind    `json:"k,omitempty"`
	Number float64 `json:"n,omitempty"`
	Text   string  `json:"s,omitempty"`
	List   []Value `json:"l,omitempty"`
}

// Kind says what a Value holds. The numbers are stored, so they must not change.
type Kind uint8

// The kinds. An enumeration is in Text; the Number of a term is its index.
const (
	Absent Kind = iota
	Number
	Text
	Enum
	List
	Reference
)

// Num makes a number.
func Num(x float64) Value { return Value{Kind: Number, Number: x} }

func truth(holds bool) Value {
	if holds {
		return Value{Kind: Enum, Text: "T"}
	}
	return Value{Kind: Enum, Text: "F"}
}

// Parse reads what a person typed: a number if it is one, or else text.
func Parse(typed string) Value {
	x, err := strconv.ParseFloat(strings.TrimSpace(typed), 64)
	if err == nil && finite(x) {
		return Num(x)
	}
	return Value{Kind: Text, Text: typed}
}

func finite(x float64) bool { return x-x == 0 }

func (v Value) String() string {
	switch v.Kind {
	case Number:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v.Number, 'g', 12, 64), 64)
		if rounded > -1e15 && rounded < 1e15 && (rounded > 1e-6 || rounded < -1e-6) {
			return strconv.FormatFloat(rounded, 'f', -1, 64)
		}
		return strconv.FormatFloat(rounded, 'g', -1, 64)
	case List:
		return "(" + Format(v.List) + ")"
	case Reference:
		return "a space, function or expression"
	default:
		return v.Text
	}
}

// Format writes a tuple without parentheses.
func Format(tuple []Value) string {
	texts := make([]string, len(tuple))
	for i, v := range tuple {
		texts[i] = v.String()
	}
	return strings.Join(texts, ", ")
}

// Term is one record.
type Term struct {
	Type       string           `json:"type"`
	StepID     int64            `json:"step_id"`
	Attributes map[string]Value `json:"attributes"`
}

func (t *Term) get(name string) Value { return t.Attributes[name] }

func (t *Term) String() string {
	if t.StepID == 0 {
		return t.Type
	}
	return fmt.Sprintf("%s #%d", strings.ToUpper(t.Type), t.StepID)
}

// Expression is a space, a function or a value with all the records it is made of. They
// are listed once each, so that sharing and loops cost nothing to store.
type Expression struct {
	Root  Value  `json:"root"`
	Terms []Term `json:"terms,omitempty"`

	// These spare a long table from being gone through for each value that is asked of it.
	domains map[*Term]Space
	outputs map[*Term]map[string]Value
}

var noTerm = &Term{Type: "something that is missing or is no record"}

func (x *Expression) term(v Value) *Term {
	if v.Kind != Reference || v.Number < 0 || int(v.Number) >= len(x.Terms) {
		return noTerm
	}
	return &x.Terms[int(v.Number)]
}

// Encode gives the stored form.
func (x *Expression) Encode() string {
	text, _ := json.Marshal(x) // numbers are finite, so this cannot fail
	return string(text)
}

// Decode reads the stored form. What it cannot read becomes an expression that evaluates to an error.
func Decode(stored string) *Expression {
	x := &Expression{}
	if json.Unmarshal([]byte(stored), x) != nil {
		return &Expression{}
	}
	return x
}

// Tuple gives the members of an expression that is a plain value, with nested tuples opened.
func (x *Expression) Tuple() []Value { return flat(x.literal(x.Root)) }

// literal looks through records that only wrap a value, and through tuples of one.
func (x *Expression) literal(v Value) Value {
	if v.Kind == List {
		members := make([]Value, len(v.List))
		for i, member := range v.List {
			members[i] = x.literal(member)
		}
		return group(members)
	}
	for _, attribute := range []string{"the_value", "lit_value"} {
		if wrapped := x.term(v).get(attribute); wrapped.Kind != Absent {
			return wrapped
		}
	}
	return v
}
