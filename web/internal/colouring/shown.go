package colouring

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// shown is the things to colour, each once, and the breakdown that its zones are of.
type shown struct {
	s            *scope.Scope
	items, zones []string
	members      *answer.Members
}

func loadShown(s *scope.Scope, things Things) (*shown, error) {
	if things.Breakdown == "" {
		b, err := s.Breakdown()
		if err != nil {
			return nil, err
		}
		things.Breakdown = b.Key
	}
	members, err := s.Members(things.Breakdown)
	return &shown{s: s, items: eachOnce(things.Items), zones: eachOnce(things.Zones), members: members}, err
}

// eachOnce never gives nil, which a query would take for no list at all.
func eachOnce(keys []string) []string {
	return append([]string{}, slices.Compact(slices.Sorted(slices.Values(keys)))...)
}

type item struct {
	Key      string    `json:"key"`
	BBoxMM   []float64 `json:"bbox_mm"`
	MassKg   *float64  `json:"mass_kg"`
	Elements []string  `json:"elements"`
}

func (on *shown) loadItems(breakdown string) ([]item, error) {
	return scope.Ask[item](on.s, "pages/colour-items", cypher.Params{"keys": on.items, "of": breakdown})
}

func (on *shown) byBreakdown(b answer.Breakdown) (colours.Colouring, error) {
	members, err := on.s.Members(b.Key)
	if err != nil {
		return colours.Colouring{}, err
	}
	items, err := on.loadItems(b.Key)
	groups := colours.Group(members, b.Kind == "zone")
	var values []colours.Value
	for _, each := range items {
		values = append(values, groups.Of(each.Key, each.Elements))
	}
	if b.Kind != "zone" {
		return groups.Paint(b.Name, values), err
	}
	anyByBox := false
	for _, key := range on.zones {
		value, byBox := groups.OfZone(key, on.members)
		values = append(values, value)
		anyByBox = anyByBox || byBox
	}
	result := groups.Paint(b.Name, values)
	if anyByBox {
		result.Legend.Note = "Zones that it does not list are matched by their boxes."
	}
	return result, err
}

func massValue(key string, kg *float64, scale colours.Scale) colours.Value {
	if kg == nil || *kg <= 0 {
		return colours.Value{Key: key}
	}
	return colours.Value{Key: key, Class: scale.Class(*kg), Text: phrase.Measure(kg, "kg")}
}

func (on *shown) byMass() (colours.Colouring, error) {
	items, err := on.loadItems("")
	scale := colours.ItemMasses()
	var values []colours.Value
	for _, each := range items {
		values = append(values, massValue(each.Key, each.MassKg, scale))
	}
	return scale.Paint("Mass of items", values), err
}

// byZoneMass fits its scale to the innermost zones, which are those that show.
func (on *shown) byZoneMass() colours.Colouring {
	var masses []float64
	for _, zone := range on.members.All {
		if len(on.members.Children[zone.Key]) == 0 && zone.MassKg > 0 {
			masses = append(masses, zone.MassKg)
		}
	}
	scale := colours.ItemMasses()
	if len(masses) > 1 {
		scale = colours.NewScale(nil, slices.Min(masses), slices.Max(masses), "kg")
	}
	var values []colours.Value
	for _, key := range on.zones {
		if zone := on.members.ByKey[key]; zone != nil {
			values = append(values, massValue(key, &zone.MassKg, scale))
		}
	}
	return scale.Paint("Mass in zones", values)
}
