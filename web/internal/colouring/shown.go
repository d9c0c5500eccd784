package colouring

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// shown is the things to colour, each once, and the breakdown that its zones are of.
type shown struct {
	s     *scope.Scope
	zones []string
	// items is nil if there are no rows.
	items   *pack.Items
	rows    []int32
	members *answer.Members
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
	on := &shown{s: s, zones: eachOnce(things.Zones), members: members}
	if err != nil || len(things.Items) == 0 {
		return on, err
	}
	on.items, err = s.Revision.Items(s.Context())
	if err != nil {
		return nil, err
	}
	for _, key := range eachOnce(things.Items) {
		if row, found := on.items.Find(key); found {
			on.rows = append(on.rows, row)
		}
	}
	return on, nil
}

func eachOnce(keys []string) []string { return slices.Compact(slices.Sorted(slices.Values(keys))) }

// itemValues asks for the value of each item, and gives it the item's key.
func (on *shown) itemValues(valueOf func(row int32) colours.Value) []colours.Value {
	values := make([]colours.Value, len(on.rows))
	for i, row := range on.rows {
		values[i] = valueOf(row)
		values[i].Key = on.items.Key(row)
	}
	return values
}

func (on *shown) byBreakdown(b answer.Breakdown) (result Result, err error) {
	members, err := on.s.Members(b.Key)
	if err != nil {
		return result, err
	}
	groups := colours.Group(members, b.Kind == "zone")
	values := on.itemValues(func(row int32) colours.Value {
		packed := on.items.Breakdown(b.Key)
		var elements []string
		for _, member := range packed.MembersOf(row) {
			elements = append(elements, packed.Element(member).Key)
		}
		return groups.Of("", elements)
	})
	if b.Kind != "zone" {
		on.zones = nil
	}
	for _, key := range on.zones {
		value, byBox := groups.OfZone(key, on.members)
		values = append(values, value)
		result.IsByBoxes = result.IsByBoxes || byBox
	}
	result.Colouring = groups.Paint(b.Name, values)
	if result.IsByBoxes {
		result.Legend.Note = "Zones that it does not list are matched by their boxes."
	}
	return result, nil
}

func massValue(key string, kg float64, scale colours.Scale) colours.Value {
	if kg <= 0 {
		return colours.Value{Key: key}
	}
	return colours.Value{Key: key, Class: scale.Class(kg), Text: phrase.Measure(&kg, "kg")}
}

func (on *shown) byMass() colours.Colouring {
	scale := colours.ItemMasses()
	return scale.Paint("Mass of items", on.itemValues(func(row int32) colours.Value {
		kg, _ := on.items.MassKg(row)
		return massValue("", kg, scale)
	}))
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
			values = append(values, massValue(key, zone.MassKg, scale))
		}
	}
	return scale.Paint("Mass in zones", values)
}
