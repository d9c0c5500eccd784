package colouring

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// distributionsOf lists those that lie over zones or along the hull.
func distributionsOf(s *scope.Scope) ([]answer.MathsThing, error) {
	if s.Revision.Maths == 0 {
		return nil, nil
	}
	things, err := scope.Ask[answer.MathsThing](s, "pages/maths", nil)
	return slices.DeleteFunc(things, func(t answer.MathsThing) bool { return t.Over == "" }), err
}

func (on *shown) byDistribution(key string) (Result, error) {
	set, err := on.s.Curves()
	if err != nil {
		return Result{}, err
	}
	d := set.DistributionAt(key)
	if d == nil || d.Over == "" {
		return Result{}, unknown(on.s)
	}
	if along, ok := set.ReadAlong(d, on.hull()); ok {
		return on.alongHull(d.Name, along), nil
	}
	members, err := scope.Ask[answer.MathsValue](on.s, "pages/maths-values", cypher.Params{"key": d.Domain})
	readings := set.ReadZones(d, members)
	scale := readings.Scale()
	var values []colours.Value
	for _, zone := range on.zones {
		values = append(values, readings.InZone(on.members.Around(zone)).Value(zone, scale))
	}
	return Result{Colouring: scale.Paint(picture.WithUnit(d.Name, readings.Unit), values)}, err
}

// hull is the box of the zones, or else of the items.
func (on *shown) hull() []float64 {
	if box := on.members.Box(); box.Known {
		return box.Numbers()
	}
	return on.s.Revision.BBoxMM
}

// alongHull gives each thing the value at its middle.
func (on *shown) alongHull(name string, readings curves.Readings) Result {
	scale := readings.Scale()
	atMiddle := func(key string, box model.Box) colours.Value {
		if !box.Known {
			return colours.Value{Key: key}
		}
		return readings.At((box.Min[0]+box.Max[0])/2).Value(key, scale)
	}
	values := on.itemValues(func(row int32) colours.Value { return atMiddle("", on.items.Box(row)) })
	for _, key := range on.zones {
		if zone := on.members.ByKey[key]; zone != nil {
			values = append(values, atMiddle(key, answer.BoxOf(zone.BBoxMM)))
		}
	}
	result := Result{Colouring: scale.Paint(picture.WithUnit(name, readings.Unit), values)}
	result.Legend.Entries = scale.Entries()
	result.At = func(x float64) string { return scale.Colour(readings.At(x).Value("", scale).Class) }
	return result
}
