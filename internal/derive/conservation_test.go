package derive

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// randomShip has shared subassemblies, stated totals, densities, quantities with units, and parts with no mass or no shape.
func randomShip(random *rand.Rand) *ship {
	const parts = 12
	chance := func(p float64) bool { return random.Float64() < p }
	point := func() model.Vec { return model.Vec{random.Float64(), random.Float64(), random.Float64()}.Scale(1e4) }
	allSolid := chance(0.5)
	s := newShip()
	for i := range parts {
		d := s.define(fmt.Sprint("P", i), model.RolePart)
		isAssembly := i < parts/2
		if !isAssembly && (allSolid || chance(0.7)) || chance(0.2) {
			s.solid(d.ID, 0.01+random.Float64(), point())
		}
		if chance(0.3) {
			d.MassKg = float64(1+random.IntN(100)) * math.Pow(4, float64(parts-i))
		}
		if chance(0.5) {
			d.DensityKgM3 = 7850
		}
	}
	for i := range parts / 2 {
		for range 1 + random.IntN(3) {
			u := s.use(fmt.Sprint("P", i), fmt.Sprint("P", i+1+random.IntN(parts-i-1)), float64(1+random.IntN(3)))
			u.Placement = &model.Transform{X: model.Vec{0, 1, 0}, Y: model.Vec{-1, 0, 0}, Z: model.Vec{0, 0, 1}, Origin: point()}
			u.Unit = []string{"m", "g", "", "", "", "", "", ""}[random.IntN(8)]
			if chance(0.1) {
				u.MassKg = float64(1 + random.IntN(500))
			}
		}
	}
	s.expand("P0")
	return s
}

// randomZones puts each occurrence in no zone, in one, or in two of which neither holds the other.
func randomZones(s *ship, random *rand.Rand) *model.Breakdown {
	parents := []int32{-1}
	for i := range 7 {
		parents = append(parents, int32(random.IntN(i+2)-1))
	}
	b := s.breakdown("Z", model.KindZone, parents...)
	above := ancestry(b.Ancestors())
	for i := range int32(len(s.Occurrences)) {
		first := random.Int32N(8)
		second := random.Int32N(8)
		share := float32(random.IntN(4)) / 4
		switch {
		case random.IntN(5) == 0:
		case first >= second || above.within(second, first):
			locate(b, i, first)
		case share == 0:
			locate(b, i, first, second)
		default:
			b.Locations = append(b.Locations,
				model.Location{Occurrence: i, Member: first, Basis: model.ByGeometry, Share: share},
				model.Location{Occurrence: i, Member: second, Basis: model.ByGeometry, Share: 1 - share})
		}
	}
	b.Locations = Weigh(&s.Model).LocateAssemblies(b)
	return b
}

// balance compares sums, allowing for rounding in the largest of their terms.
type balance struct {
	*testing.T
	seed    uint64
	scaleKg float64
}

func (b balance) same(what string, got, want Weight) {
	b.Helper()
	massDiffers := !(math.Abs(got.MassKg-want.MassKg) <= 1e-9*b.scaleKg)
	if massDiffers || !(got.moment.Sub(want.moment).Len() <= 1e-4*b.scaleKg) {
		b.Fatalf("seed %d, %s:\ngot  %+v\nwant %+v", b.seed, what, got, want)
	}
}

func (b balance) billed(what string, bill Bill, weight Weight) {
	b.Helper()
	lines := Weight{moment: weight.moment}
	for _, l := range bill {
		lines.MassKg += l.MassKg
		lines.WithoutMass += int64(l.WithoutMass)
	}
	b.same(what, lines, weight)
	if lines.WithoutMass != weight.WithoutMass {
		b.Fatalf("seed %d, %s: %d items without mass in the bill, but %d in all", b.seed, what, lines.WithoutMass, weight.WithoutMass)
	}
}

func TestItemsAndMassAreConserved(t *testing.T) {
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 1))
		s := randomShip(random)
		zones := randomZones(s, random)
		listing := List(&s.Model)
		b := balance{T: t, seed: seed}
		for i := range int32(len(s.Occurrences)) {
			kg, _ := listing.Masses.Own(i)
			b.scaleKg += math.Abs(kg)
		}
		b.checkAssemblies(s, listing)
		b.checkZones(zones, listing)
		b.checkUnzoned(s, zones, listing)
	}
}

func ownWeight(masses *Masses, i int32) Weight {
	return masses.own[i].weight(masses.own[i].pieces, false)
}

func (b balance) checkAssemblies(s *ship, listing *Listing) {
	masses := listing.Masses
	for i := range int32(len(s.Occurrences)) {
		o := &s.Occurrences[i]
		want := ownWeight(masses, i)
		for child := i + 1; child < o.End; child = s.Occurrences[child].End {
			want.add(new(masses.Total(child)), 1)
		}
		b.same("an assembly and its components", masses.Total(i), want)
		if o.Usage != nil && o.Usage.MassKg > 0 {
			b.same("a stated total", Weight{MassKg: masses.each(i).MassKg}, Weight{MassKg: o.Usage.MassKg})
		}
	}
	rollups, _ := listing.Items().Rollups()
	for rank, r := range rollups {
		if len(s.Definitions[rank].Uses) > 0 && r.Sample != model.NoParent {
			b.billed("an assembly's bill", r.Bill, r.Weight)
		}
	}
}

func (b balance) checkZones(zones *model.Breakdown, listing *Listing) {
	held := listing.Items().Contents(zones)
	for i, c := range held {
		children := Roots(zones)
		if i < len(zones.Members) {
			children = zones.Members[i].Children
		}
		want := c.DirectWeight
		var items []int32
		for _, l := range zones.Locations {
			if int(l.Member) == i {
				items = append(items, l.Occurrence)
			}
		}
		for _, child := range children {
			want.add(&held[child].Weight, 1)
			items = append(items, held[child].Items.First...)
		}
		b.same("a zone and its subzones", c.Weight, want)
		b.billed("a zone's bill", c.Bill, c.Weight)
		if c.HasSubzones {
			b.billed("a zone's own bill", c.DirectBill, c.DirectWeight)
		}
		slices.Sort(items)
		if c.Items.Count <= FirstItems && !slices.Equal(slices.Sorted(slices.Values(c.Items.First)), slices.Compact(items)) {
			b.Fatalf("seed %d: zone %d holds %v, but it and its subzones hold %v", b.seed, i, c.Items.First, items)
		}
	}
}

func (b balance) checkUnzoned(s *ship, zones *model.Breakdown, listing *Listing) {
	whole := listing.Items().Contents(zones)[len(zones.Members)]
	unzoned := listing.Unzoned(zones)
	if max(whole.Items.Count, unzoned.Count) > FirstItems {
		return
	}
	for i := range int32(len(s.Occurrences)) {
		if s.Occurrences[i].Leaf() && slices.Contains(whole.Items.First, i) == slices.Contains(unzoned.First, i) {
			b.Fatalf("seed %d: leaf %d is both in a zone and in none, or neither", b.seed, i)
		}
	}
	total := whole.Weight
	for _, i := range unzoned.First {
		total.add(new(ownWeight(listing.Masses, i)), 1)
	}
	b.same("the zones and what is in none", total, listing.Masses.Total(0))
}
