package ocx

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// largest keeps sums and products finite. As a length it is ten thousand kilometres.
const largest = 1e10

// reading takes values from a file's elements. It holds its findings back, so that several can work side by side.
type reading struct {
	*file
	findings []func(*model.Findings)
	// unread has the elements that nothing asked for, without their content.
	unread []*element
	// inParameters is set while points are those of a surface's parameters, whatever unit they name.
	inParameters bool
}

func (f *file) at(line int) model.Source { return model.Source{File: f.Name, Line: line} }

func (r *reading) report(severity model.Severity, rule string, line int, format string, args ...any) {
	r.findings = append(r.findings, func(all *model.Findings) { all.Add(severity, rule, r.at(line), format, args...) })
}

// handOver passes on what has been found so far.
func (r *reading) handOver(all *model.Findings) {
	for _, add := range r.findings {
		add(all)
	}
	r.noteUnread(r.unread)
	r.findings = nil
	r.unread = nil
}

// fault says what is wrong with an element, as a clause.
func fault(e *element, format string, args ...any) error {
	return fmt.Errorf("the %s in line %d %s", e.name, e.line, fmt.Sprintf(format, args...))
}

func parseNumber(text string) (number float64, ok bool) {
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil && math.Abs(number) < 1e30
}

func parseNumbers(text string) (numbers []float64, ok bool) {
	for field := range strings.FieldsSeq(text) {
		number, ok := parseNumber(field)
		if !ok {
			return nil, false
		}
		numbers = append(numbers, number)
	}
	return numbers, true
}

// factor converts what an element states to millimetres and kilograms.
func (r *reading) factor(e *element, of dimension) (float64, error) {
	if r.inParameters {
		return 1, nil
	}
	id := e.attribute("unit")
	m, isDefined := r.unitOf(id)
	if m.dimension != of || !(m.factor > 0 && m.factor < 1e30) {
		return 0, fault(e, "has the unit %q, which is not defined as one of its kind", id)
	}
	if !isDefined {
		if _, said := r.undefinedUnits.LoadOrStore(id, true); !said {
			r.report(model.Warning, "ocx.unit", e.line, "The unit %q is not defined in the file. It is taken for %s.", id, m.symbol)
		}
	}
	return m.factor, nil
}

func (r *reading) convert(e *element, of dimension) (float64, error) {
	number, ok := parseNumber(e.attribute("numericvalue"))
	if !ok {
		return 0, fault(e, "is %q, which is no number", e.attribute("numericvalue"))
	}
	factor, err := r.factor(e, of)
	if err == nil && math.Abs(number*factor) > math.Pow(largest, float64(max(of.length, 1))) {
		return 0, fault(e, "is out of all range")
	}
	return number * factor, err
}

// quantity reports one that cannot be read, and takes it for absent.
func (r *reading) quantity(e *element, of dimension) (value float64, stated bool) {
	if e == nil {
		return 0, false
	}
	value, err := r.convert(e, of)
	r.reportValue(e, err)
	return value, err == nil
}

func (r *reading) reportValue(e *element, err error) {
	if err != nil {
		r.report(model.Error, "ocx.value", e.line, "A value is left out: %s. Correct it and export again.", err)
	}
}

// length is zero if none of the children is there.
func (r *reading) length(parent *element, names ...string) float64 {
	value, _ := r.quantity(parent.child(names...), ofLength)
	return value
}

// point reads either form: a list of coordinates, or a child for each.
func (r *reading) point(e *element) (p vec, err error) {
	if inner := e.child("Point3D"); inner != nil {
		e = inner
	}
	if e.child("X") != nil {
		for axis, name := range [3]string{"X", "Y", "Z"} {
			c := e.child(name)
			if c == nil {
				return p, fault(e, "has no %s", name)
			}
			p[axis], err = r.convert(c, ofLength)
			if err != nil {
				return p, err
			}
		}
		return p, nil
	}
	numbers, ok := parseNumbers(e.attribute("coordinates"))
	if !ok || len(numbers) < 2 || len(numbers) > 3 {
		return p, fault(e, "has the coordinates %q", e.attribute("coordinates"))
	}
	copy(p[:], numbers)
	factor, err := r.factor(e, ofLength)
	if p.Len()*factor > largest {
		return vec{}, fault(e, "is out of all range")
	}
	return p.Scale(factor), err
}

// points reads the child of each name.
func (r *reading) points(parent *element, names ...string) (points []vec, err error) {
	for _, name := range names {
		e := parent.child(name)
		if e == nil {
			return nil, fault(parent, "has no %s", name)
		}
		p, err := r.point(e)
		if err != nil {
			return nil, err
		}
		points = append(points, p)
	}
	return points, nil
}

// optionalPoint reports one that cannot be read, and takes it for absent.
func (r *reading) optionalPoint(e *element) *vec {
	if e == nil {
		return nil
	}
	p, err := r.point(e)
	if err != nil {
		r.reportValue(e, err)
		return nil
	}
	return &p
}

// direction has length one, or is zero if it is absent or cannot be read.
func direction(e *element) vec {
	numbers, _ := parseNumbers(cmp.Or(e.attribute("direction"), e.attribute("x")+" "+e.attribute("y")+" "+e.attribute("z")))
	if len(numbers) != 3 || vec(numbers).Len() < 1e-9 {
		return vec{}
	}
	return vec(numbers).Unit()
}

// guidOf is in lower case and without braces. The GUID of all zeros is how some exporters say that they have none.
func guidOf(e *element) string {
	guid := strings.ToLower(strings.Trim(e.attribute("GUIDRef"), "{} "))
	if strings.Trim(guid, "0-") == "" {
		return ""
	}
	return guid
}

// inWords turns a name such as MouldedBreadth into "moulded breadth".
func inWords(name string) string {
	var words []rune
	afterSmall := false
	for _, c := range strings.ReplaceAll(name, "_", " ") {
		if afterSmall && unicode.IsUpper(c) {
			words = append(words, ' ')
		}
		afterSmall = unicode.IsLower(c)
		words = append(words, unicode.ToLower(c))
	}
	return string(words)
}

// appendText leaves out a text that is empty.
func (r *reading) appendText(properties []model.Property, e *element, group, name, text string) []model.Property {
	if text == "" {
		return properties
	}
	return append(properties, model.Property{Name: name, Group: group, Text: text, Source: r.at(e.line)})
}

func (r *reading) number(e *element, group, name string, value float64, unit string) model.Property {
	text := draft.FormatNumber(value)
	value, _ = parseNumber(text)
	return model.Property{Name: name, Group: group, Text: text, Number: &value, Unit: unit, Source: r.at(e.line)}
}

// facts makes properties of an element's attributes and of the quantities below it. Lengths become millimetres.
func (r *reading) facts(e *element, group string) (properties []model.Property) {
	if e == nil {
		return nil
	}
	if text := e.attribute("numericvalue"); text != "" {
		value, ok := parseNumber(text)
		if !ok {
			r.report(model.Note, "ocx.value", e.line, "The %s is %q, which is no number, so it is left out.", inWords(e.name), text)
			return nil
		}
		m, _ := r.unitOf(e.attribute("unit"))
		if e.name == "DeadWeight" {
			// It is what the ship carries, so it must not pass for a mass.
			return r.appendText(nil, e, group, "deadweight capacity", draft.FormatNumber(value)+" "+m.symbol)
		}
		if m.dimension == ofLength && m.factor > 0 && m.factor < largest {
			return []model.Property{r.number(e, group, inWords(e.name), value*m.factor, "mm")}
		}
		return []model.Property{r.number(e, group, inWords(e.name), value, m.symbol)}
	}
	for _, a := range e.attributes {
		switch a.Name.Local {
		case "id", "name", "GUIDRef", "localRef", "refType", "unit", "coordinates", "direction", "x", "y", "z":
		default:
			if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
				properties = r.appendText(properties, e, group, inWords(a.Name.Local), strings.TrimSpace(a.Value))
			}
		}
	}
	properties = append(properties, r.customProperties(e)...)
	for _, c := range e.children {
		if !c.read {
			c.read = true
			properties = r.appendText(properties, c, group, inWords(c.name), c.text)
			properties = append(properties, r.facts(c, group)...)
		}
	}
	return properties
}

func (r *reading) customProperties(owner *element) (properties []model.Property) {
	for _, e := range owner.child("CustomProperties").all("CustomProperty") {
		e.settle()
		name, text := cmp.Or(e.attribute("name"), e.attribute("id")), e.attribute("value")
		if value, isNumber := parseNumber(text); isNumber && e.attribute("unit") != "" {
			m, _ := r.unitOf(e.attribute("unit"))
			properties = append(properties, r.number(e, "custom", name, value, m.symbol))
		} else {
			properties = r.appendText(properties, e, "custom", name, text)
		}
	}
	return properties
}
