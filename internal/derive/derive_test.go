package derive

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// ship builds small models by hand. Definitions must be named in natural order.
type ship struct {
	model.Model
	named map[string]*model.Definition
}

func newShip(ids ...string) *ship {
	s := &ship{named: map[string]*model.Definition{}}
	for _, id := range ids {
		s.define(id, model.RolePart)
	}
	return s
}

func (s *ship) define(id string, role model.Role) *model.Definition {
	d := &model.Definition{Identity: model.Identity{Key: id, ID: id, Name: id}, Role: role, Version: &model.Version{}}
	s.named[id] = d
	s.Definitions = append(s.Definitions, d)
	return d
}

func (s *ship) use(parent, child string, quantity float64) *model.Usage {
	u := &model.Usage{Parent: s.named[parent], Child: s.named[child], Quantity: quantity}
	u.Parent.Uses = append(u.Parent.Uses, u)
	return u
}

func (s *ship) expand(root string) {
	s.addOccurrence(model.Occurrence{Part: s.named[root], Quantity: 1, Parent: model.NoParent}, 1)
}

func (s *ship) addOccurrence(o model.Occurrence, pieces float64) {
	index := int32(len(s.Occurrences))
	s.Occurrences = append(s.Occurrences, o)
	for _, u := range o.Part.Uses {
		child := model.Occurrence{Part: u.Child, Usage: u, Quantity: pieces * u.Quantity, Parent: index, Depth: o.Depth + 1}
		s.addOccurrence(child, pieces*u.Pieces())
	}
	s.Occurrences[index].End = int32(len(s.Occurrences))
}

// breakdown has a member for each parent given; -1 makes a root.
func (s *ship) breakdown(id string, kind model.BreakdownKind, parents ...int32) *model.Breakdown {
	b := &model.Breakdown{Definition: s.define(id, model.RoleBreakdown), Kind: kind, Current: true}
	b.Members = make([]model.Member, len(parents))
	for i, parent := range parents {
		b.Members[i].Element = s.define(fmt.Sprint(id, i), model.RoleZone)
		if parent >= 0 {
			b.Members[i].Parents = []int32{parent}
			b.Members[parent].Children = append(b.Members[parent].Children, int32(i))
		}
	}
	s.Breakdowns = append(s.Breakdowns, b)
	return b
}

func locate(b *model.Breakdown, occurrence int32, members ...int32) {
	for _, member := range members {
		b.Locations = append(b.Locations, model.Location{Occurrence: occurrence, Member: member})
	}
}

// tug has the occurrences 0 SHIP, 1 UNIT (P-10), 2 BOLT, 3 PUMP, 4 two UNITs (P-2), 5 BOLT, 6 PUMP, 7 PIPE.
func tug() *ship {
	s := newShip("BOLT", "PIPE", "PUMP", "SHIP", "UNIT")
	s.named["BOLT"].MassKg = 1
	s.named["PUMP"].MassKg = 100
	s.use("UNIT", "BOLT", 4)
	s.use("UNIT", "PUMP", 1)
	s.use("SHIP", "UNIT", 1).Tag = "P-10"
	s.use("SHIP", "UNIT", 2).Tag = "P-2"
	s.use("SHIP", "PIPE", 12).Unit = "m"
	s.expand("SHIP")
	return s
}

func TestItemsAreListedByPartAndThenByTag(t *testing.T) {
	s := tug()
	listing := List(&s.Model)
	testkit.Equal(t, listing.Ordered, []int32{2, 5, 7, 3, 6, 0, 4, 1})
	testkit.Equal(t, listing.Tagged(), []int32{4, 1})
	testkit.Equal(t, SiblingPositions(&s.Model), []int32{0, 0, 0, 1, 1, 0, 1, 2})
	testkit.Equal(t, Count(&s.Model), Census{Parts: 5, Leaves: 5})
	testkit.Equal(t, Spreads(&s.Model)[s.named["UNIT"]], Spread{Occurrences: 2, Descendants: 2})
}

func TestALargeAssemblyWeighsWhatItsPartsDo(t *testing.T) {
	const units = manyOccurrences / 2
	s := newShip("BOLT", "PUMP", "SHIP", "UNIT")
	s.named["BOLT"].MassKg = 0.25
	s.use("UNIT", "BOLT", 4)
	s.use("UNIT", "PUMP", 1)
	for i := range units {
		s.use("SHIP", "UNIT", float64(i+1))
	}
	s.expand("SHIP")
	masses := Weigh(&s.Model)
	testkit.Equal(t, masses.Total(0).MassKg, units*(units+1)/2)
	testkit.Equal(t, masses.Total(0).WithoutMass, units)
	testkit.Equal(t, masses.Total(1+3*(units-1)).MassKg, units)
}

func TestABillMultipliesThroughAllLevels(t *testing.T) {
	rollups, units := List(&tug().Model).Items().Rollups()
	testkit.Equal(t, units, Units{"", "m"})
	whole := rollups[3]
	testkit.Equal(t, whole.Bill, Bill{
		{Part: 0, Count: 2, Quantity: 12, MassKg: 12, EachKg: 1, Basis: AsStated},
		{Part: 1, Unit: 1, Count: 1, Quantity: 12, WithoutMass: 1},
		{Part: 2, Count: 2, Quantity: 3, MassKg: 300, EachKg: 100, Basis: AsStated},
	})
	testkit.Equal(t, whole.Weight.MassKg, 312)
	testkit.Equal(t, whole.Weight.WithoutMass, 1)
	testkit.Equal(t, rollups[4].Users, Bill{{Part: 3, Count: 2, Quantity: 3}})
}

func TestAnItemInTwoSubzonesCountsOnceInTheirParent(t *testing.T) {
	s := tug()
	zones := s.breakdown("Z", model.KindZone, -1, 0, 0)
	locate(zones, 2, 0)
	locate(zones, 3, 1)
	locate(zones, 7, 1, 2)
	locate(s.breakdown("S", model.KindSystem, -1), 3, 0)
	listing := List(&s.Model)
	held := listing.Items().Contents(zones)
	parent := &held[0]
	testkit.Equal(t, parent.Items, Selection{Count: 3, First: []int32{2, 7, 3}})
	testkit.Equal(t, []float64{parent.Weight.MassKg, parent.DirectWeight.MassKg, held[1].Weight.MassKg}, []float64{104, 4, 100})
	testkit.Equal(t, []int64{parent.Weight.WithoutMass, parent.DirectItems}, []int64{1, 1})
	testkit.Equal(t, held[3].Items, parent.Items)
	keys, counts := parent.BySystem()
	testkit.Equal(t, keys, []string{"S0", "none"})
	testkit.Equal(t, counts, []int64{1, 2})
	testkit.Equal(t, listing.Unzoned(CurrentZonal(&s.Model)...), Selection{Count: 2, First: []int32{5, 6}})
	testkit.Equal(t, Depth(zones, 2), 2)
}

func TestALocationNamesItsBreakdownsUnlessItHoldsInAll(t *testing.T) {
	s := tug()
	first := s.breakdown("A", model.KindZone, -1)
	second := s.breakdown("B", model.KindZone, -1)
	second.Members[0].Element = first.Members[0].Element
	locate(first, 2, 0)
	locate(first, 3, 0)
	locate(second, 3, 0)
	locations := Locations(&s.Model)
	testkit.Equal(t, locations.Of(2)[0].OnlyIn, []string{"A"})
	testkit.Equal(t, len(locations.Of(3)), 1)
	testkit.Equal(t, locations.Of(3)[0].OnlyIn, nil)
}

func TestAnOccurrencesGroupOutranksItsParts(t *testing.T) {
	s := tug()
	s.named["PUMP"].Properties = []model.Property{{Name: "Redundancy group", Text: "Pumps"}}
	s.Occurrences[6].Extra = &model.OccurrenceExtra{Properties: []model.Property{{Name: "redundancy_group", Text: "spare"}}}
	s.Occurrences[7].Usage.Properties = []model.Property{{Name: "REDUNDANCY-GROUP", Text: "PUMPS"}}
	testkit.Equal(t, Groups(&s.Model), []Group{{"Pumps", []int32{3, 7}}, {"spare", []int32{6}}})
}
