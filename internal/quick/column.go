package quick

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/internal/unit"
)

// Column is a property whose numbers are brought to one unit: the one that most of its distinct values have.
type Column struct {
	pack.Property
	Unit string
	// HasNumbers is true if any value is one. IsMixed is true if, besides, any is a text or has a unit of another kind.
	HasNumbers, IsMixed bool

	// toUnit has a converter for each unit that the values have, or nil.
	toUnit map[string]func(float64) float64
}

// NoPropertyError is that of a name that no property has.
type NoPropertyError struct{ Name, Advice string }

func (e NoPropertyError) Error() string {
	return fmt.Sprintf("no item has a property %.200q%s", e.Name, e.Advice)
}

// ColumnOf finds a property by its name, in any letter case.
func ColumnOf(p *pack.Items, name string) (*Column, error) {
	property, found := p.Property(name)
	if !found {
		return nil, NoPropertyError{name, suggest.Several(p.PropertyNames(), name)}
	}
	c := &Column{Property: property, toUnit: map[string]func(float64) float64{}}
	counts := map[string]int{}
	isKnown := remembering(unit.IsKnown)
	var numbers, texts int
	isStated := false
	for _, value := range property.Values {
		_, symbol, isNumber := amountOf(value)
		// "3 way" is a text.
		if isNumber && (value.IsNumber || symbol == "" || isKnown(symbol)) {
			counts[symbol]++
			numbers++
		} else {
			texts++
		}
		isStated = isStated || value.IsNumber
	}
	// Among materials, "304" is a name like the others.
	c.HasNumbers = isStated || numbers > 0 && numbers >= texts
	if !c.HasNumbers {
		return c, nil
	}
	symbols := slices.Sorted(maps.Keys(counts))
	c.Unit = slices.MaxFunc(symbols, func(a, b string) int { return counts[a] - counts[b] })
	for _, symbol := range symbols {
		c.toUnit[symbol] = unit.Converter(symbol, c.Unit)
		c.IsMixed = c.IsMixed || texts > 0 || c.toUnit[symbol] == nil
	}
	return c, nil
}

func remembering[K comparable, V any](work func(K) V) func(K) V {
	done := map[K]V{}
	return func(key K) V {
		value, isDone := done[key]
		if !isDone {
			value = work(key)
			done[key] = value
		}
		return value
	}
}

// amountOf also reads a text such as "5.5 kW". Without the space it is taken for a name, as 316L is.
func amountOf(v pack.Value) (number float64, symbol string, isNumber bool) {
	if v.IsNumber {
		return v.Number, v.Unit, true
	}
	number, symbol, isNumber = readAmount(v.Text)
	return number, symbol, isNumber && (symbol == "" || strings.Contains(v.Text, " "+symbol))
}

// readAmount takes no comma, which may mark decimals or thousands.
func readAmount(text string) (number float64, symbol string, isNumber bool) {
	const longestSymbol = 16
	text = strings.TrimSpace(text)
	digits := len(text) - len(strings.TrimLeft(text, "+-.0123456789eE"))
	written := strings.TrimRight(text[:digits], "+-eE")
	symbol = strings.TrimSpace(text[len(written):])
	if written == "" || len(symbol) > longestSymbol || strings.HasPrefix(symbol, ",") {
		return 0, "", false
	}
	number, err := strconv.ParseFloat(written, 64)
	return number, symbol, err == nil
}

// measure gives a value in the column's unit, or NaN.
func (c *Column) measure(v pack.Value) float64 {
	number, symbol, isNumber := amountOf(v)
	if convert := c.toUnit[symbol]; isNumber && convert != nil {
		return convert(number)
	}
	return math.NaN()
}

// textOf has the unit, if the text lacks it.
func textOf(v pack.Value) string {
	text := v.Text
	if text == "" && v.IsNumber {
		text = strconv.FormatFloat(v.Number, 'g', -1, 64)
	}
	if !strings.HasSuffix(text, v.Unit) {
		text += " " + v.Unit
	}
	return text
}

func (c *Column) cell(row int32) answer.Value {
	cell := answer.Value{Name: c.Name}
	value, has := c.Of(row)
	if !has {
		return cell
	}
	cell.Text = textOf(value)
	// A text of bare digits may be a code, whose zeros matter.
	isQuantity := value.IsNumber || c.Unit != ""
	if number := c.measure(value); isQuantity && !math.IsNaN(number) && !math.IsInf(number, 0) {
		cell.Number = &number
		cell.Unit = c.Unit
	}
	return cell
}
