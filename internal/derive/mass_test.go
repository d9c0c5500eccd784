package derive

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func number(name string, value float64, unit string) model.Property {
	return model.Property{Name: name, Number: &value, Unit: unit}
}

func rulesOf(findings *model.Findings) string {
	var rules []string
	for _, f := range findings.List() {
		rules = append(rules, f.Rule)
	}
	return strings.Join(rules, " ")
}

func read(properties ...model.Property) (Stated, string) {
	var findings model.Findings
	stated := NewReader(map[string]float64{"STONE": 6.35}, &findings).Read(newShip("PUMP").named["PUMP"], "", properties)
	return stated, rulesOf(&findings)
}

func TestOnlyTheMassItselfCounts(t *testing.T) {
	const masses = "Mass|WEIGHT|dry_weight|Net weight|Wt.|mass of PUMP|Масса|Вес нетто|Gewicht|Stückgewicht|Vekt|Tørrvekt|" +
		"Poids à sec|masse|중량|건조 중량|重量|净重"
	for name := range strings.SplitSeq(masses, "|") {
		stated, rules := read(number(name, 2, "t"))
		if stated.MassKg != 2000 || rules != "" {
			t.Errorf("%s: %g kg, %s", name, stated.MassKg, rules)
		}
	}
	const others = "max lifting weight|SWL|weight limit|mass of fuel|operating weight|gross weight|deadweight|payload|" +
		"Грузоподъёмность|масса груза|Gewichtsgrenze|løftevekt|poids maximal|적재중량|载重量"
	for name := range strings.SplitSeq(others, "|") {
		stated, _ := read(number(name, 2, "t"))
		if stated.MassKg != 0 {
			t.Errorf("%s is taken for the mass", name)
		}
	}
}

func TestReadingMassesAndDensities(t *testing.T) {
	load := number("weight", 40, "t")
	load.Group = "Lifting capacity"
	for _, c := range []struct {
		property      model.Property
		mass, density float64
		rules         string
	}{
		{number("mass", 2, "STONE"), 12.7, 0, ""},
		{number("Gewicht in kg", 3, ""), 3, 0, ""},
		{number("Масса, т", 3, ""), 3000, 0, ""},
		{number("重量(公斤)", 3, ""), 3, 0, ""},
		{model.Property{Name: "Weight", Text: "12,5 kg"}, 12.5, 0, ""},
		{model.Property{Name: "Weight", Text: "1,250 kg"}, 0, 0, "mass.unreadable"},
		{model.Property{Name: "Weight", Text: "n/a"}, 0, 0, ""},
		{number("mass", 0, "kg"), 0, 0, ""},
		{number("mass", -1, "kg"), 0, 0, "mass.unreadable"},
		{number("mass", 5, ""), 0, 0, "property.mass-unit"},
		{number("weight", 5, "kg/m"), 0, 0, "property.mass-unit"},
		{number("WT", 5, "mm"), 0, 0, ""},
		{load, 0, 0, "mass.not-the-mass"},
		{number("density of part", 7850, "kg·m⁻³"), 0, 7850, ""},
		{number("density kg/m3", 7850, ""), 0, 7850, ""},
		{model.Property{Name: "Dichte", Text: "7.85 g/cm³"}, 0, 7850, ""},
		{number("specific gravity", 2.7, ""), 0, 2700, ""},
		{number("density", 7.85, ""), 0, 0, "mass.density-unit"},
		{number("density", 7850, "g/cm3"), 0, 0, "mass.density-unit"},
	} {
		stated, rules := read(c.property)
		if differ(stated.MassKg, c.mass, 1e-9) || differ(stated.DensityKgM3, c.density, 1e-9) || rules != c.rules {
			t.Errorf("%s %s: got %+v, %q", c.property.Name, c.property.Text, stated, rules)
		}
	}
}

func TestWhichOfTwoMassesStands(t *testing.T) {
	from := func(origin model.Origin, sequence int32, name string, kg float64) model.Property {
		p := number(name, kg, "kg")
		p.Origin = origin
		p.Sequence = sequence
		return p
	}
	for _, c := range []struct {
		stands, other model.Property
		rules         string
	}{
		{from(model.FromTable, 5, "dry weight", 12), from(model.FromCAD, 0, "mass", 10), "mass.disagreement"},
		{from(model.FromTable, 1, "mass", 12), from(model.FromTable, 2, "mass", 10), "mass.disagreement"},
		{from(model.FromEdit, 9, "mass", 12), from(model.FromTable, 1, "mass", 10), "mass.disagreement"},
		{from(model.FromEdit, 9, "mass", 12), from(model.FromEdit, 8, "mass", 10), "mass.disagreement"},
		{from(model.FromTable, 1, "mass", 12), from(model.FromTable, 1, "dry weight", 10), ""},
		{from(model.FromTable, 1, "mass", 12), number("mass", 26.455, "lb"), ""},
	} {
		for _, properties := range [][]model.Property{{c.stands, c.other}, {c.other, c.stands}} {
			stated, rules := read(properties...)
			testkit.Equal(t, stated.MassKg, 12)
			testkit.Equal(t, rules, c.rules)
		}
	}
}

func (s *ship) solid(id string, volumeM3 float64, centroid model.Vec) {
	s.named[id].Shape = &model.Shape{HasVolume: true, VolumeM3: volumeM3, Centroid: centroid}
}

func (s *ship) report() string {
	var findings model.Findings
	Weigh(&s.Model).Report(&findings)
	return rulesOf(&findings)
}

func TestTheOrderOfMasses(t *testing.T) {
	s := newShip("OIL", "PLATE", "PUMP", "SHIP", "TUBE")
	s.solid("PLATE", 0.01, model.Vec{})
	s.solid("PUMP", 1, model.Vec{})
	s.named["SHIP"].DensityKgM3 = 7850
	s.named["OIL"].DensityKgM3 = 900
	s.named["PUMP"].MassKg = 100
	s.named["TUBE"].MassKg = 5
	s.use("SHIP", "PUMP", 2).MassKg = 120
	s.use("SHIP", "PUMP", 1)
	s.use("SHIP", "PLATE", 1)
	s.use("SHIP", "PLATE", 1).DensityKgM3 = 2700
	s.use("SHIP", "PLATE", 1).Placement = &model.Transform{X: model.Vec{-2, 0, 0}, Y: model.Vec{0, 2, 0}, Z: model.Vec{0, 0, 2}}
	s.use("SHIP", "OIL", 500).Unit = "g"
	s.use("SHIP", "OIL", 2).Unit = "l"
	s.use("SHIP", "TUBE", 12).Unit = "m"
	s.expand("SHIP")
	masses := Weigh(&s.Model)
	var got []string
	for i := range s.Occurrences[1:] {
		kg, basis := masses.Own(int32(i + 1))
		got = append(got, fmt.Sprintf("%.6g %s", kg, basis))
	}
	testkit.Equal(t, got, []string{"240 stated", "100 stated", "78.5 density", "27 density", "628 density", "0.5 stated", "1.8 density", "0 "})
	testkit.Equal(t, s.report(), "mass.disagreement mass.not-the-mass")
}

// engine weighs 9,000 kg, of which its pump has 1,000. Its block, at x = 0, has three times the volume of its head, at x = 400.
func engine() *ship {
	s := newShip("BLOCK", "ENGINE", "HEAD", "PUMP")
	s.named["ENGINE"].MassKg = 9000
	s.named["PUMP"].MassKg = 1000
	s.solid("BLOCK", 3, model.Vec{})
	s.solid("HEAD", 1, model.Vec{400, 0, 0})
	s.solid("PUMP", 1, model.Vec{1000, 0, 0})
	for _, id := range []string{"BLOCK", "HEAD", "PUMP"} {
		s.use("ENGINE", id, 1)
	}
	s.expand("ENGINE")
	return s
}

func TestAnAssemblysMassIsItsTotal(t *testing.T) {
	s := engine()
	total := Weigh(&s.Model).Total(0)
	centre, known := total.Centre()
	testkit.Equal(t, []any{total.MassKg, total.WithoutMass, centre, known}, []any{9000.0, int64(0), model.Vec{200, 0, 0}, true})
	testkit.Equal(t, s.report(), "")

	s.named["ENGINE"].MassKg = 800
	testkit.Equal(t, Weigh(&s.Model).Total(0).MassKg, 800)
	testkit.Equal(t, s.report(), "mass.disagreement")
}

func TestAnAssemblysOwnMassIsWhereItsPartsAre(t *testing.T) {
	weights := func(headZone int32) (all []string) {
		s := engine()
		b := s.breakdown("Z", model.KindZone, -1, 0, 0)
		locate(b, 1, 1)
		locate(b, 2, headZone)
		locate(b, 3, 1)
		b.Locations = Weigh(&s.Model).LocateAssemblies(b)
		for _, c := range List(&s.Model).Items().Contents(b)[:3] {
			all = append(all, fmt.Sprint(c.Weight.MassKg, " less ", c.Weight.WithoutMass))
		}
		return all
	}
	testkit.Equal(t, weights(1), []string{"9000 less 0", "9000 less 0", "0 less 0"})
	testkit.Equal(t, weights(2), []string{"9000 less 0", "1000 less 1", "0 less 1"})
}

func TestNoCentreLeavesOutMass(t *testing.T) {
	s := newShip("BOAT", "PAINT", "SHIP")
	point := model.Vec{10, 20, 30}
	s.named["BOAT"].Shape = &model.Shape{Bounds: model.Box{}.With(point)}
	s.named["BOAT"].MassKg = 300
	s.named["PAINT"].MassKg = 100
	s.use("SHIP", "BOAT", 1)
	s.use("SHIP", "PAINT", 1)
	s.expand("SHIP")
	total := Weigh(&s.Model).Total(0)
	_, known := total.Centre()
	partial, _ := total.PartialCentre()
	testkit.Equal(t, []any{known, partial, total.UnplacedKg}, []any{false, point, 100.0})

	s.named["PAINT"].Properties = []model.Property{{Name: "Centre of gravity", Text: "50, 20, -10", Unit: "mm"}}
	total = Weigh(&s.Model).Total(0)
	centre, known := total.Centre()
	testkit.Equal(t, []any{known, centre}, []any{true, model.Vec{20, 20, 20}})
}

func TestDividingAnItem(t *testing.T) {
	for _, c := range []struct {
		kind        model.BreakdownKind
		shares      [2]float32
		want, rules string
	}{
		{model.KindZone, [2]float32{0.25, 0.75}, "100 25 75", ""},
		{model.KindZone, [2]float32{0.25, 0.5}, "75 25 50", "mass.partly-outside"},
		{model.KindZone, [2]float32{1, 0.5}, "100 100 50", ""},
		{model.KindZone, [2]float32{}, "100 50 50", "mass.divided-evenly"},
		{model.KindSystem, [2]float32{}, "100 100 100", ""},
	} {
		s := newShip("PIPE")
		s.named["PIPE"].MassKg = 100
		s.expand("PIPE")
		b := s.breakdown("Z", c.kind, -1, 0, 0)
		for i, share := range c.shares {
			b.Locations = append(b.Locations, model.Location{Member: int32(i + 1), Basis: model.ByGeometry, Share: share})
		}
		held := List(&s.Model).Items().Contents(b)
		testkit.Equal(t, fmt.Sprint(held[0].Weight.MassKg, held[1].Weight.MassKg, held[2].Weight.MassKg), c.want)
		testkit.Equal(t, s.report(), c.rules)
	}
}

func TestOnlyProductsThatAreAlikeShareALine(t *testing.T) {
	s := newShip("BOARD", "BOLT1", "BOLT2", "BOLT3")
	for i, volume := range []float64{1, 2, 1} {
		key := fmt.Sprint("BOLT", i+1)
		s.named[key].ID = "BOLT"
		s.named[key].Name = "Bolt"
		s.solid(key, volume, model.Vec{})
		s.use("BOARD", key, 1)
	}
	s.expand("BOARD")
	b := s.breakdown("Z", model.KindZone, -1)
	for i := range int32(4) {
		locate(b, i, 0)
	}
	items := List(&s.Model).Items()
	rollups, _ := items.Rollups()
	want := Bill{{Part: 1, Count: 2, Quantity: 2, WithoutMass: 2}, {Part: 2, Count: 1, Quantity: 1, WithoutMass: 1}}
	testkit.Equal(t, rollups[0].Bill, want)
	testkit.Equal(t, items.Contents(b)[0].Bill, want)
}
