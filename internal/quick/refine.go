package quick

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/unit"
)

// RefinementParam is the parameter under which a Refinement goes with those of a query.
const RefinementParam = "(properties)"

// Refinement is what properties add to a list of items.
type Refinement struct {
	// Columns names those whose values each row gives.
	Columns []string
	// Where has conditions that must all hold, such as "power >= 5 kW" and "material ~ steel".
	Where []string
	// SortBy names the one that orders the rows: first its numbers by value, then its texts, then the rows that lack it.
	SortBy   string
	Reversed bool
}

// IsEmpty is true if it changes nothing.
func (r Refinement) IsEmpty() bool { return len(r.Columns)+len(r.Where) == 0 && r.SortBy == "" }

// refined filters and sorts the entries of a list, each of which is about a row, and makes the answer of them.
func refined[E, T any](p *pack.Items, r Refinement, entries []E, rowOf func(E) int32, build func(E, answer.Own) T) (Rows[T], error) {
	passes, err := r.conditions(p)
	if err != nil {
		return Rows[T]{}, err
	}
	entries = slices.DeleteFunc(entries, func(e E) bool { return !passes(rowOf(e)) })
	bytes := 8 * cap(entries)
	if r.SortBy != "" {
		by, err := ColumnOf(p, r.SortBy)
		if err != nil {
			return Rows[T]{}, err
		}
		rows := make([]int32, len(entries))
		for i, e := range entries {
			rows[i] = rowOf(e)
		}
		entries = sortedBy(entries, by.sortKeys(p, rows), r.Reversed)
	}
	columns := make([]*Column, len(r.Columns))
	for i, name := range r.Columns {
		columns[i], err = ColumnOf(p, name)
		if err != nil {
			return Rows[T]{}, err
		}
	}
	at := func(i int) T {
		row := rowOf(entries[i])
		own := answer.Own{UsageName: p.UsageName(row)}
		for _, c := range columns {
			own.Properties = append(own.Properties, c.cell(row))
		}
		return build(entries[i], own)
	}
	return Rows[T]{Len: len(entries), At: at, bytes: bytes}, nil
}

// byValue asks once for each distinct value. A row that lacks the property gets the fallback.
func byValue[V any](p *pack.Items, c *Column, fallback V, work func(pack.Value) V) func(row int32) V {
	ofNumber := remembering(func(number int32) V { return work(p.Value(number)) })
	return func(row int32) V {
		if number, has := c.NumberOf(row); has {
			return ofNumber(number)
		}
		return fallback
	}
}

func (c *Column) sortKeys(p *pack.Items, rows []int32) []sortKey {
	text := byValue(p, c, "", textOf)
	own := func(row int32) (string, bool) { return text(row), text(row) != "" }
	return rankTexts(numbered(rows, byValue(p, c, math.NaN(), c.measure)), rows, own, natural.Compare)
}

// operators has those of two signs before their beginnings.
var operators = []string{">=", "<=", "!=", "!~", ">", "<", "=", "~"}

var spelledOut = strings.NewReplacer("≥", ">=", "≤", "<=", "≠", "!=")

func cutOperator(text string) (operator, rest string) {
	text = strings.TrimSpace(text)
	for _, each := range slices.Concat(operators, []string{"≥", "≤", "≠"}) {
		if rest, has := strings.CutPrefix(text, each); has {
			return spelledOut.Replace(each), strings.TrimSpace(rest)
		}
	}
	return "", text
}

// Condition completes what a person typed for the property. Without an operator, a number must be equal and a text contained.
func (c *Column) Condition(typed string) string {
	operator, value := cutOperator(typed)
	if operator == "" {
		operator = "~"
		if _, _, err := c.against(value); err == nil {
			operator = "="
		}
	}
	return strings.TrimSpace(c.Name + " " + operator + " " + value)
}

// splitCondition takes the longest name that a property has, since a name may hold such signs itself.
func splitCondition(p *pack.Items, condition string) (name, operator, value string) {
	const longest = 1000
	for at := range condition[:min(longest, len(condition))] {
		found, rest := cutOperator(condition[at:])
		if found == "" {
			continue
		}
		if _, isName := p.Property(condition[:at]); isName || operator == "" {
			name = strings.TrimSpace(condition[:at])
			operator = found
			value = rest
		}
	}
	return name, operator, value
}

func (r Refinement) conditions(p *pack.Items) (test, error) {
	var tests []test
	for _, condition := range r.Where {
		name, operator, value := splitCondition(p, condition)
		if operator == "" {
			return nil, fmt.Errorf("the condition %.200q must be a property, one of %s, and a value, as in \"power >= 5 kW\"",
				condition, strings.Join(operators, " "))
		}
		c, err := ColumnOf(p, name)
		if err != nil {
			return nil, err
		}
		// Each of these holds just where its opposite does not, so also for a row that lacks the property.
		opposite, isNegated := strings.CutPrefix(operator, "!")
		holds, err := c.comparison(opposite, value)
		if err != nil {
			return nil, err
		}
		passes := byValue(p, c, false, holds)
		tests = append(tests, func(row int32) bool { return passes(row) != isNegated })
	}
	return all(tests), nil
}

func (c *Column) comparison(operator, typed string) (func(pack.Value) bool, error) {
	if operator == "~" {
		f := newFinder(typed)
		return func(v pack.Value) bool { return f.isIn(textOf(v)) }, nil
	}
	measure, limit, err := c.against(typed)
	if operator == "=" {
		if symbol := symbolOf(typed); err != nil && c.HasNumbers && !c.IsMixed && unit.IsKnown(symbol) {
			return nil, err
		}
		wanted := lower(typed)
		return func(v pack.Value) bool { return lower(textOf(v)) == wanted || err == nil && measure(v) == limit }, nil
	}
	return func(v pack.Value) bool {
		x := measure(v)
		return x < limit && operator[0] == '<' || x > limit && operator[0] == '>' || x == limit && len(operator) == 2
	}, err
}

func symbolOf(typed string) string {
	_, symbol, _ := readAmount(typed)
	return symbol
}

// against reads a typed number, and gives a function that brings values to its unit, or to NaN. Without a unit it has the column's.
func (c *Column) against(typed string) (measure func(pack.Value) float64, limit float64, err error) {
	limit, symbol, isNumber := readAmount(typed)
	switch {
	case !isNumber:
		return nil, 0, fmt.Errorf("%.80q is no number to compare %.80q with; write one such as 1500.5, with or without a unit", typed, c.Name)
	case !c.HasNumbers:
		return nil, 0, fmt.Errorf("the property %.80q has no numbers; compare its text with = or ~", c.Name)
	case symbol == "":
		return c.measure, limit, nil
	}
	asTyped := &Column{toUnit: map[string]func(float64) float64{}}
	for from := range c.toUnit {
		if convert := unit.Converter(from, symbol); convert != nil {
			asTyped.toUnit[from] = convert
		}
	}
	switch {
	case len(asTyped.toUnit) > 0:
		return asTyped.measure, limit, nil
	case c.Unit == "":
		return nil, 0, fmt.Errorf("the numbers of %.80q have no unit, so leave out %.20q", c.Name, symbol)
	}
	return nil, 0, fmt.Errorf("the property %.80q is in %s, which does not convert to %.20q", c.Name, c.Unit, symbol)
}
