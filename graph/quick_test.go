package graph_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/quick"
	"github.com/zonegraph/zonegraph/model"
)

// awkward adds to the tug a second breakdown that shares a zone, a superseded one, a zone with two parents, an item in two systems,
// a superseded system, an assembly with a body, a stray, and engines to be given odd names.
const awkward = `breakdown FIRE SHIP; zone OLD; member FIRE OLD; in OLD u4
	version FIREB FIRE B breakdown; BREAKDOWN_OF('','',$,#FIREB,#SHIP); zone MVZ; zone MAST; member FIREB MVZ; member FIREB MAST
	box MVZ 0 0 0 12000 5000 3000; box MAST 0 0 8000 1000 1000 3000; member FIREB FORE; member WT FORE; sub FORE HOLD
	system POWER; SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYSTEMSB,#POWER); SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYSTEMSB,#BILGE)
	version SYSTEMSB SYSTEMS B breakdown; BREAKDOWN_OF('','',$,#SYSTEMSB,#SHIP)
	system STEAM; SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYSTEMS,#STEAM); PRODUCT_DEFINITION_USAGE('','realization',$,#STEAM,#DIESEL)
	PRODUCT_DEFINITION_USAGE('','realization',$,#POWER,#MOTOR)
	part DIESEL; part SKID; part GLUE; part STRAY; part CABLE; box DIESEL 0 0 0 1000 1000 1000; box SKID 0 0 0 0.2 900 900
	place d1 SHIP DIESEL 2000 0 0 E-10; place d2 SHIP DIESEL 2000 3000 0 E-9; place d3 SHIP DIESEL 9500 0 0; place d4 SHIP DIESEL 40000 0 0
	place d5 SHIP DIESEL 21000 0 0 e-9; place s1 SHIP SKID 10000 0 0; use glue SKID GLUE; use cable SKID CABLE; in HOLD glue; in HOLD cable`

func awkwardTug(t *testing.T) *graph.Revision {
	m := neotest.Read(t, testkit.Step(testkit.Tug, framed, awkward))
	names := map[string]string{
		"d1": "ΟΔΟΣ port", "d2": "İskele", "d3": "ＡＢ", "d4": "𝒜 spare", "d5": "Двигатель", "u1": "straße", "u2": "STRAßE",
	}
	power := map[string]model.Property{
		"d1": {Text: "1.2", Number: new(1.2), Unit: "MW"}, "d2": {Text: "900", Number: new(900.0), Unit: "kW"}, "d3": {Text: "75 kW"},
		"d4": {Text: "to be decided"}, "u1": {Text: "5", Number: new(5.0), Unit: "bar"},
	}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		if o.Usage == nil {
			continue
		}
		o.Usage.Name = names[o.Usage.ID]
		if p, has := power[o.Usage.ID]; has {
			p.Name = "Power"
			o.Usage.Properties = append(o.Usage.Properties, p)
		}
		switch o.Part.ID {
		case "GLUE":
			o.Usage.Unit = model.AsRequired
			o.Usage.Quantity = 0
			o.Quantity = 0
			o.Part.Properties = []model.Property{{Name: "grade (a=b)", Text: "316L"}}
		case "CABLE":
			o.Usage.Unit = "m"
			o.Usage.Quantity = 2.5
			o.Quantity = 2.5
			o.Part.Name = "Ölkabel"
			o.Part.Properties = []model.Property{{Name: "grade (a=b)", Text: "Steel"}}
		case "DIESEL":
			o.Part.Properties = []model.Property{{Name: "POWER", Text: "75000", Number: new(75000.0), Unit: "W"}}
		}
	}
	return storeModel(t, m)
}

// agree compares the answers as JSON. Rows of another type than T come from the query.
func agree[T, FromQuery any](t *testing.T, r *graph.Revision, query string, cases ...string) {
	t.Helper()
	rows := 0
	for _, assignments := range cases {
		for _, stretch := range [][2]int{{0, 10_000}, {2, 3}} {
			got, err := graph.AskPage[T](t.Context(), r, query, assigned(t, assignments), stretch[0], stretch[1])
			testkit.Check(t, err)
			want, err := graph.AskPage[FromQuery](t.Context(), r, query, assigned(t, assignments), stretch[0], stretch[1])
			testkit.Check(t, err)
			if asJSON(t, got) != asJSON(t, want) {
				t.Errorf("%s %s, rows %v:", query, assignments, stretch)
				testkit.Equal(t, asJSON(t, got), asJSON(t, want))
			}
			rows += len(want.Rows)
		}
	}
	if rows == 0 {
		t.Errorf("no case of %s has rows", query)
	}
}

func asJSON[T any](t *testing.T, value T) string {
	text, err := json.MarshalIndent(value, "", " ")
	testkit.Check(t, err)
	return string(text)
}

type (
	itemFromQuery    answer.Item
	groupFromQuery   answer.Group
	betweenFromQuery answer.Between
	lossFromQuery    answer.Loss
	summaryFromQuery answer.SystemLoss
	refFromQuery     answer.Ref
)

func inEachOrder(assignments string) (cases []string) {
	for by := range strings.FieldsSeq("id name usage_name tag quantity position") {
		cases = append(cases, assignments+" sort="+by, assignments+" descending=true sort="+by)
	}
	return cases
}

func TestQuickPaths(t *testing.T) {
	r := awkwardTug(t)
	t.Run("each gives what its query gives", func(t *testing.T) {
		testkit.Equal(t, graph.QuickPaths(), 11)
		zones := []string{
			"zone=HULL", "zone=AFT subzones=false", "zone=FORE", "zone=FORE breakdown=WT", "zone=FORE breakdown=FIRE", "zone=OLD",
			"zone=OLD version=A", "zone=breakdown:WT", "zone=breakdown:WT subzones=false", "zone=BILGE", "zone=STEAM", "zone=MVZ",
			"zone=HULL basis=inherited", "zone=ENGINE basis=geometry", "zone=HULL part=DIESEL", "zone=HULL system=none",
			"zone=HULL system=POWER", "zone=HULL system=STEAM", "zone=HULL from_mm=10000 margin=0.5", "zone=HULL to_mm=10000.15 margin=1",
			"zone=HULL filter=E-", "zone=HULL filter=οδος", "zone=HULL filter=οδοσ", "zone=HULL filter=İS", "zone=HULL filter=isk",
			"zone=HULL filter=ÖL", "zone=HULL filter=ДВИГ", "zone=HULL filter=Straße",
		}
		agree[answer.Item, itemFromQuery](t, r, "zone-items", append(inEachOrder("zone=HULL"), zones...)...)
		agree[answer.Group, groupFromQuery](t, r, "pages/zone-parts", zones[:19]...)
		agree[answer.Group, groupFromQuery](t, r, "pages/zone-systems", zones[:19]...)
		agree[answer.Item, itemFromQuery](t, r, "items-in-no-zone", "", "breakdown=WT", "breakdown=FIRE sort=position",
			"breakdown=FIRE version=A", "breakdown=FIRE version=A sort=usage_name", "descending=true")
		agree[answer.Item, itemFromQuery](t, r, "pages/part-occurrences", inEachOrder("key=part:DIESEL")...)
		agree[answer.Item, itemFromQuery](t, r, "items-across-zones", "", "breakdown=WT", "breakdown=FIRE")
		agree[answer.Item, itemFromQuery](t, r, "pages/find-items", "", "filter=p-", "assemblies=true", "unzoned=true", "part=PUMP")
		agree[answer.Between, betweenFromQuery](t, r, "between-frames", "from=20 to=10", "from=0 to=10", "from=10 to=10", "from=29 to=30")
		lost := []string{
			"zones=HOLD", "zones=ENGINE", "zones=FORE,AFT", "zones=MVZ,HOLD", "zones=MAST,FORE", "zones=FORE breakdown=WT", "zones=OLD",
			"zones=breakdown:WT",
		}
		agree[answer.Loss, lossFromQuery](t, r, "damage", lost...)
		agree[answer.SystemLoss, summaryFromQuery](t, r, "pages/damage-summary", lost...)
		agree[answer.Ref, refFromQuery](t, r, "pages/damage-reach", lost...)
	})
	t.Run("properties", func(t *testing.T) { checkProperties(t, r) })
	t.Run("properties without a stored pack", func(t *testing.T) { checkProperties(t, r.Unpacked()) })
	t.Run("a pack made on demand gives the same losses", func(t *testing.T) {
		params := assigned(t, "zones=ENGINE,MAST")
		params[quick.RefinementParam] = quick.Refinement{Columns: []string{"power"}}
		got, err := graph.Ask[answer.Loss](t.Context(), r.Unpacked(), "damage", params)
		testkit.Check(t, err)
		want, err := graph.Ask[answer.Loss](t.Context(), r, "damage", params)
		testkit.Check(t, err)
		testkit.Equal(t, got, want)
	})
}

func checkProperties(t *testing.T, r *graph.Revision) {
	ask := func(by quick.Refinement) (string, error) {
		by.Columns = []string{"power"}
		params := assigned(t, "assemblies=true")
		params[quick.RefinementParam] = by
		items, err := graph.Ask[answer.Item](t.Context(), r, "pages/find-items", params)
		var values []string
		for _, item := range items[:min(7, len(items))] {
			switch power := item.Properties[0]; {
			case power.Number != nil:
				values = append(values, fmt.Sprint(*power.Number, power.Unit))
			case power.Text != "":
				values = append(values, power.Text)
			default:
				values = append(values, item.ID)
			}
		}
		return strings.Join(values, "|"), err
	}
	where := func(conditions ...string) quick.Refinement {
		return quick.Refinement{Where: conditions, SortBy: "Power"}
	}
	for _, c := range []struct {
		by   quick.Refinement
		want string
	}{
		{where(), "75kW|75kW|900kW|1200kW|5 bar|to be decided|BOLT"},
		{quick.Refinement{SortBy: "power", Reversed: true}, "1200kW|900kW|75kW|75kW|to be decided|5 bar|BOLT"},
		{where("power > 75"), "900kW|1200kW"},
		{where("power>=0.9MW", "POWER < 1200000 W"), "900kW"},
		{where("power = 0.075 MW"), "75kW|75kW"},
		{where("power ≤ 500 kPa"), "5 bar"},
		{where("power ~ DECID"), "to be decided"},
		{where("power ~", "power != 75"), "900kW|1200kW|5 bar|to be decided"},
		{where("grade (a=b) = 316l"), "GLUE"},
		{where("grade (a=b) ~", "grade (a=b) !~ 316"), "CABLE"},
	} {
		got, err := ask(c.by)
		testkit.Check(t, err)
		testkit.Equal(t, got, c.want)
	}
	for condition, want := range map[string]string{
		"power > 5 kg": "is in kW, which does not convert", "power > 1,5": "no number", "power": "must be a property",
		"powr > 1": `the nearest is "POWER"`, "grade (a=b) > 3": "has no numbers",
	} {
		_, err := ask(where(condition))
		if !errors.Is(err, graph.ErrRefused) && !errors.Is(err, graph.ErrNotFound) {
			t.Fatalf("%s: %v", condition, err)
		}
		testkit.Contains(t, err.Error(), want)
	}
}
