package colouring

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

type propertyName struct {
	Name    string `json:"name"`
	Count   int    `json:"count"`
	OfZones int    `json:"of_zones"`
}

func propertiesOf(s *scope.Scope) ([]propertyName, error) {
	return scope.Remember(s, "property names", func(s *scope.Scope) ([]propertyName, error) {
		return scope.Ask[propertyName](s, "pages/colour-properties", nil)
	})
}

// valueKind sums up the texts that a property has in the whole model, or its numbers of one unit.
type valueKind struct {
	IsNumber bool      `json:"is_number"`
	Unit     string    `json:"unit"`
	Low      float64   `json:"low"`
	High     float64   `json:"high"`
	Numbers  []float64 `json:"numbers"`
	Texts    []string  `json:"texts"`
}

type propertyValue struct {
	Key    string   `json:"key"`
	Text   string   `json:"text"`
	Number *float64 `json:"number"`
	Unit   string   `json:"unit"`
}

func (v propertyValue) words() string {
	if v.Number != nil {
		return strings.TrimSpace(phrase.Measure(v.Number, v.Unit))
	}
	return v.Text
}

// byProperty leaves zones as they are if no zone has the property, and likewise items.
func (on *shown) byProperty(name string) (result colours.Colouring, err error) {
	names, err := propertiesOf(on.s)
	if err != nil {
		return result, err
	}
	i := slices.IndexFunc(names, func(p propertyName) bool { return p.Name == name })
	if i < 0 {
		return result, unknown(on.s)
	}
	if names[i].OfZones == 0 {
		on.zones = []string{}
	}
	if names[i].OfZones == names[i].Count {
		on.items = []string{}
	}
	kinds, err := scope.Remember(on.s, "property values "+name, func(s *scope.Scope) ([]valueKind, error) {
		return scope.Ask[valueKind](s, "pages/colour-range", cypher.Params{"name": name, "most": colours.MostClasses + 1})
	})
	if err != nil {
		return result, err
	}
	found, err := on.loadValues(name)
	if len(kinds) > 0 && kinds[0].IsNumber {
		return paintNumbers(name, kinds[0], found), err
	}
	return paintTexts(name, kinds, found), err
}

// loadValues gives one for each thing, which is empty if the thing has none.
func (on *shown) loadValues(name string) (values []propertyValue, err error) {
	rows, err := scope.Ask[propertyValue](on.s, "pages/colour-values", cypher.Params{"keys": on.items, "places": on.zones, "name": name})
	first := make(map[string]propertyValue, len(rows))
	for _, row := range slices.Backward(rows) {
		first[row.Key] = row
	}
	for _, key := range slices.Concat(on.items, on.zones) {
		value := first[key]
		value.Key = key
		values = append(values, value)
	}
	return values, err
}

func paintNumbers(name string, kind valueKind, found []propertyValue) colours.Colouring {
	scale := colours.NewScale(kind.Numbers, kind.Low, kind.High, kind.Unit)
	values := make([]colours.Value, len(found))
	for i, each := range found {
		values[i] = colours.Value{Key: each.Key, Text: each.words()}
		switch {
		case each.Number != nil && each.Unit == kind.Unit:
			values[i].Class = scale.Class(*each.Number)
		case each.words() != "":
			values[i].Class = "a text, or in another unit"
		}
	}
	return scale.Paint(name, values)
}

func paintTexts(name string, kinds []valueKind, found []propertyValue) colours.Colouring {
	var all []string
	for _, kind := range kinds {
		for _, number := range kind.Numbers {
			all = append(all, propertyValue{Number: &number, Unit: kind.Unit}.words())
		}
		if !kind.IsNumber {
			all = append(all, kind.Texts...)
		}
	}
	slices.SortFunc(all, natural.Compare)
	values := make([]colours.Value, len(found))
	for i, each := range found {
		values[i] = colours.Value{Key: each.Key, Class: each.words()}
	}
	return colours.ByName(name, all, values)
}
