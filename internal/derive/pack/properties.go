package pack

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// properties keeps each distinct value once. Rows and parts list the numbers of theirs, at most one for a name.
type properties struct {
	names texts
	// These four have an entry for each value. A number is NaN if there is none.
	nameNumbers  []int32
	texts, units texts
	numbers      narrow

	ofRows, ofParts groups
}

// Value is that of a property. Text is set for a number too.
type Value struct {
	Text     string
	IsNumber bool
	Number   float64
	Unit     string
}

// Property is the column of one name.
type Property struct {
	Name string

	items  *Items
	number int32
}

// PropertyNames lists those that any occurrence or part has, in natural order.
func (p *Items) PropertyNames() []string {
	names := make([]string, p.properties.names.len())
	for i := range names {
		names[i] = p.properties.names.at(int32(i))
	}
	slices.SortFunc(names, natural.Compare)
	return names
}

// Property finds a column by its name, in any letter case.
func (p *Items) Property(name string) (Property, bool) {
	wanted := foldName(name)
	for number := range p.properties.names.len() {
		if spelt := p.properties.names.at(number); foldName(spelt) == wanted {
			return Property{Name: spelt, items: p, number: number}, true
		}
	}
	return Property{}, false
}

func foldName(name string) string { return strings.ToLower(strings.TrimSpace(name)) }

// Of gives the occurrence's own value or else its part's.
func (c Property) Of(row int32) (Value, bool) {
	number, has := c.NumberOf(row)
	if !has {
		return Value{}, false
	}
	return c.items.Value(number), true
}

// NumberOf is Of, but gives the number that Value takes. Rows with the same value have the same number.
func (c Property) NumberOf(row int32) (number int32, has bool) {
	all := &c.items.properties
	for _, values := range [...][]int32{all.ofRows.of(row), all.ofParts.of(c.items.parts[row])} {
		for _, value := range values {
			if all.nameNumbers[value] == c.number {
				return value, true
			}
		}
	}
	return 0, false
}

// Values gives the number of each distinct value that it has, with that value.
func (c Property) Values(yield func(int32, Value) bool) {
	for value, name := range c.items.properties.nameNumbers {
		if name == c.number && !yield(int32(value), c.items.Value(int32(value))) {
			return
		}
	}
}

// Value gives one by its number.
func (p *Items) Value(number int32) Value {
	all := &p.properties
	v := Value{Text: all.texts.at(number), Unit: all.units.at(number)}
	if x := all.numbers.float(number); !math.IsNaN(x) {
		v.IsNumber = true
		v.Number = x
	}
	return v
}

// propertyWriter numbers names and values as they first come.
type propertyWriter struct {
	nameNumbers  map[string]int32
	valueNumbers map[namedValue]int32

	names, texts, units *textWriter
	nameOfValue         *intWriter
	numbers             *floatWriter
}

type namedValue struct {
	name       int32
	text, unit string
	bits       uint64
}

func (e *encoder) propertyWriter() *propertyWriter {
	return &propertyWriter{
		nameNumbers: map[string]int32{}, valueNumbers: map[namedValue]int32{},
		names: e.texts("property.name"), texts: e.texts("value.text"), units: e.texts("value.unit"),
		nameOfValue: e.ints("value.name"), numbers: e.floats("value.number"),
	}
}

// values gives one for each name: the first of those that no other outranks.
func (w *propertyWriter) values(stated []model.Property) (values []int32) {
	if len(stated) == 0 {
		return nil
	}
	standing := make(map[int32]*model.Property, len(stated))
	var names []int32
	for i := range stated {
		p := &stated[i]
		if strings.TrimSpace(p.Name) == "" || p.Text == "" && p.Number == nil {
			continue
		}
		name := w.name(p.Name)
		rival := standing[name]
		if rival == nil {
			names = append(names, name)
		}
		if rival == nil || !p.Overruled && (rival.Overruled || p.Origin > rival.Origin) {
			standing[name] = p
		}
	}
	for _, name := range names {
		values = append(values, w.value(name, standing[name]))
	}
	return values
}

func (w *propertyWriter) name(name string) int32 {
	folded := foldName(name)
	if _, known := w.nameNumbers[folded]; !known {
		w.nameNumbers[folded] = int32(len(w.nameNumbers))
		w.names.add(strings.TrimSpace(name))
	}
	return w.nameNumbers[folded]
}

func (w *propertyWriter) value(name int32, p *model.Property) int32 {
	number := math.NaN()
	if p.Number != nil {
		number = *p.Number
	}
	value := namedValue{name: name, text: p.Text, unit: p.Unit, bits: math.Float64bits(number)}
	if _, known := w.valueNumbers[value]; !known {
		w.valueNumbers[value] = int32(len(w.valueNumbers))
		w.nameOfValue.add(name)
		w.texts.add(p.Text)
		w.units.add(p.Unit)
		w.numbers.add(number)
	}
	return w.valueNumbers[value]
}
