package maths

import "strings"

// Answer is a value on a scale.
type Answer struct {
	Value []Value
	Unit  string
	// Times names what the value is a factor of, if the model gives no value for that.
	Times string

	context string
}

// Evaluation is an Answer as JSON. Value is a number, a text, or a list of them.
type Evaluation struct {
	Value any    `json:"value"`
	Unit  string `json:"unit"`
	Times string `json:"times,omitempty"`
}

// JSON rounds to twelve digits, so that 212 °F is 100 °C and not a hair more.
func (a Answer) JSON() Evaluation {
	values := make([]any, len(a.Value))
	for i, v := range a.Value {
		values[i] = v.Text
		if v.Kind == Number {
			values[i] = Parse(v.String()).Number
		}
	}
	if len(values) == 1 {
		return Evaluation{values[0], a.Unit, a.Times}
	}
	return Evaluation{values, a.Unit, a.Times}
}

func (a Answer) String() string {
	text := strings.TrimSpace(Format(a.Value) + " " + a.Unit)
	if a.Times != "" {
		text += " × " + a.Times
	}
	return text
}
