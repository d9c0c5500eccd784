package importer

import (
	"fmt"
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func zoneWeights(m *model.Model) map[string]derive.Weight {
	b := m.Breakdowns[0]
	weights := map[string]derive.Weight{}
	for i, c := range derive.List(m).Items().Contents(b)[:len(b.Members)] {
		weights[b.Members[i].Element.ID] = c.Weight
		weights[b.Members[i].Element.ID+" itself"] = c.DirectWeight
	}
	return weights
}

type zoneWeight struct {
	zone   string
	massKg float64
	centre model.Vec
}

// checkWeights allows for sampling: 1.5% of the item's mass and of its length.
func checkWeights(t *testing.T, m *model.Model, itemKg, itemMM float64, wanted ...zoneWeight) {
	t.Helper()
	weights := zoneWeights(m)
	for _, want := range wanted {
		got := weights[want.zone]
		centre, known := got.Centre()
		if !known || math.Abs(got.MassKg-want.massKg) > 0.015*itemKg || centre.Sub(want.centre).Len() > 0.015*itemMM {
			t.Errorf("%s has %g kg at %.0f, not %g kg at %.0f", want.zone, got.MassKg, centre, want.massKg, want.centre)
		}
	}
}

// The beam weighs 1,000 kg, and runs obliquely from the origin to (8000, 6000, 0).
const obliqueBeam = `part SHIP; part BEAM; frame SHIP; box BEAM 0 -50 -50 10000 100 100; mass BEAM 1000
	use u SHIP BEAM; #u_a=AXIS2_PLACEMENT_3D('',[p 0 0 0],[d 0 0 1],[d 0.8 0.6 0]); relate u BEAM SHIP origin u_a
	breakdown WT SHIP; zone DECK; zone ROOM; member WT DECK; sub DECK ROOM; box ROOM -1000 -1000 -1000 3000 9000 2000`

func TestEachShareHasItsOwnCentre(t *testing.T) {
	m := readStep(t, obliqueBeam, "zone HOLD; sub DECK HOLD; box HOLD 2000 -1000 -1000 9000 9000 2000")
	checkWeights(t, m, 1000, 10000, zoneWeight{"ROOM", 250, model.Vec{1000, 750, 0}}, zoneWeight{"HOLD", 750, model.Vec{5000, 3750, 0}})
	checkWeights(t, m, 1e-6, 1e-3, zoneWeight{"DECK", 1000, model.Vec{4000, 3000, 0}})
}

func TestWhatSticksOutOfASubzoneIsItsParents(t *testing.T) {
	room := zoneWeight{"ROOM", 250, model.Vec{1000, 750, 0}}
	for _, around := range []string{"box DECK -1000 -1000 -1000 12000 9000 2000", "in DECK u"} {
		m := readStep(t, obliqueBeam, around)
		checkWeights(t, m, 1000, 10000, room, zoneWeight{"DECK itself", 750, model.Vec{5000, 3750, 0}})
		checkWeights(t, m, 1e-6, 1e-3, zoneWeight{"DECK", 1000, model.Vec{4000, 3000, 0}})
	}
	m := readStep(t, obliqueBeam, "box DECK -1000 -1000 -1000 7000 9000 2000")
	checkWeights(t, m, 1000, 10000, room, zoneWeight{"DECK", 750, model.Vec{3000, 2250, 0}})
	testkit.Contains(t, finding(t, m, "mass.partly-outside").Message, "% of BEAM")
}

func TestTablesOutrankTheCADFileAndTheFirstStands(t *testing.T) {
	paths := write(t, "ship.stp", testkit.Step("part SHIP; part VALVE; use u SHIP VALVE V-1; mass VALVE 10; zone ER"),
		"a.csv", "item,zone,mass [kg],material\nVALVE,ER,12,Steel\n", "b.csv", "item,zone,Gewicht [g],Werkstoff\nVALVE,ER,11000,Bronze\n")
	m := readPaths(t, Options{}, paths...)
	valve := definition(t, m, "VALVE")
	testkit.Equal(t, fmt.Sprint(valve.MassKg, valve.Material), "12Steel")
	disagreement := finding(t, m, "mass.disagreement")
	testkit.Equal(t, disagreement.Count, 2)
	testkit.Equal(t, readPaths(t, Options{CheckOnly: true}, paths...).Findings.List(), m.Findings.List())
	testkit.Equal(t, definition(t, readPaths(t, Options{}, paths[0], paths[2], paths[1]), "VALVE").MassKg, 11)
}

func TestQuantitiesInWords(t *testing.T) {
	for text, want := range map[string]string{"as_required": "0 as required []", "A/R": "0 as required []", "4": "4  []",
		"a dab": "0 as required [structure.quantity]"} {
		m := readStep(t, "part A; part B", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('u','',$,#A,#B,$,"+
			"{MEASURE_WITH_UNIT(DESCRIPTIVE_MEASURE('"+text+"'),{CONTEXT_DEPENDENT_UNIT(#none,'EA')})})")
		u := definition(t, m, "A").Uses[0]
		testkit.Equal(t, fmt.Sprintf("%g %s %v", u.Quantity, u.Unit, faults(m)), want)
	}
}

func TestTheNameOfAMaterial(t *testing.T) {
	for _, item := range []string{"'S355J2','hot rolled'", "'S355J2',''", "'','S355J2'", "'Material','S355J2'"} {
		m := readStep(t, "part P", "PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('material property','plate',#P)},"+
			"{REPRESENTATION('material name',({DESCRIPTIVE_REPRESENTATION_ITEM("+item+")}),#space)})")
		testkit.Equal(t, definition(t, m, "P").Material, "S355J2")
	}
}
