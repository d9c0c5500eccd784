package colouring

import (
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// zoneProperty is one name, and its value by the key of each zone that has it.
type zoneProperty struct {
	name   string
	values map[string]pack.Value
}

// folded lets a name be in any letter case, as it may be for items.
func folded(name string) string { return strings.ToLower(strings.TrimSpace(name)) }

// zoneProperties gives them by their folded names.
func zoneProperties(s *scope.Scope) (map[string]zoneProperty, error) {
	type row struct {
		Key    string   `json:"key"`
		Name   string   `json:"name"`
		Text   string   `json:"text"`
		Number *float64 `json:"number"`
		Unit   string   `json:"unit"`
	}
	return scope.Remember(s, "zone properties", func(s *scope.Scope) (map[string]zoneProperty, error) {
		rows, err := scope.Ask[row](s, "pages/zone-properties", nil)
		all := map[string]zoneProperty{}
		for _, r := range slices.Backward(rows) {
			value := pack.Value{Text: r.Text, Unit: r.Unit, IsNumber: r.Number != nil}
			if value.IsNumber {
				value.Number = *r.Number
			}
			name := folded(r.Name)
			if all[name].values == nil {
				all[name] = zoneProperty{r.Name, map[string]pack.Value{}}
			}
			all[name].values[r.Key] = value
		}
		delete(all, "")
		return all, err
	})
}

// propertyNames leaves out those of items where they would be slow to load, and nothing else needs them.
func propertyNames(s *scope.Scope) ([]string, error) {
	ofZones, err := zoneProperties(s)
	if err != nil {
		return nil, err
	}
	names := map[string]string{}
	for key, property := range ofZones {
		names[key] = property.name
	}
	if s.HasQuickItems() || s.Param("equipment") == "true" || strings.HasPrefix(s.Param(Param), propertyPrefix) {
		items, err := s.Revision.Items(s.Context())
		if err != nil {
			return nil, err
		}
		for _, name := range items.PropertyNames() {
			names[folded(name)] = name
		}
	}
	return slices.SortedFunc(maps.Values(names), natural.Compare), nil
}

// byProperty leaves zones as they are if no zone has the property, and likewise items.
func (on *shown) byProperty(name string) (result colours.Colouring, err error) {
	ofZones, err := zoneProperties(on.s)
	if err != nil {
		return result, err
	}
	items, err := on.s.Revision.Items(on.s.Context())
	if err != nil {
		return result, err
	}
	zones, isOfZones := ofZones[folded(name)]
	column, isOfItems := items.Property(name)
	if !isOfZones && !isOfItems {
		return result, unknown(on.s)
	}
	property, err := scope.Remember(on.s, "property "+folded(name), func(*scope.Scope) (colours.Property, error) {
		all := slices.Collect(maps.Values(zones.values))
		if isOfItems {
			for _, value := range column.Values {
				all = append(all, value)
			}
		}
		return colours.NewProperty(all), nil
	})
	var values []colours.Value
	if isOfItems {
		values = on.itemValues(func(row int32) colours.Value {
			value, _ := column.Of(row)
			return property.Value("", value)
		})
	}
	if isOfZones {
		for _, key := range on.zones {
			values = append(values, property.Value(key, zones.values[key]))
		}
	}
	return property.Paint(name, values), err
}
