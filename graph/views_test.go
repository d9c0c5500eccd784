package graph_test

import (
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// The engine room is 10 m long in WT, and adjoins the hold. For FIRE it is 4 m long, and for PAINT it has no shape.
const threeViews = `part SHIP; part FAN; use fan SHIP FAN
	zone ER; zone HOLD; box ER 0 0 0 10000 1000 1000; box HOLD 10000 0 0 10000 1000 1000
	#fire=PRODUCT_DEFINITION('fire',$,#ER_v,#zoneview); box fire 0 0 0 4000 1000 1000
	#paint=PRODUCT_DEFINITION('paint',$,#ER_v,#zoneview); in paint FAN
	breakdown WT SHIP; member WT ER; member WT HOLD
	breakdown FIRE SHIP; member FIRE fire; member FIRE HOLD
	breakdown PAINT SHIP; member PAINT paint; member PAINT HOLD`

func TestAZoneHasItsOwnShapeInEachBreakdown(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(threeViews))
	for breakdown, want := range map[string]struct {
		volumes          []float64
		adjoining, items []string
	}{
		"breakdown:WT":    {volumes: []float64{10}, adjoining: []string{"HOLD"}},
		"breakdown:FIRE":  {volumes: []float64{4}},
		"breakdown:PAINT": {items: []string{"FAN"}},
	} {
		zone := cypher.Params{"zone": "ER", "breakdown": breakdown}
		testkit.Equal(t, volumes(t, r, "pages/zone", zone), want.volumes)
		testkit.Equal(t, volumes(t, r, "pages/shape", cypher.Params{"key": "zone:ER", "breakdown": breakdown}), want.volumes)
		meshes, err := graph.Ask[answer.SceneShape](t.Context(), r, "pages/zone-shapes", zone)
		testkit.Check(t, err)
		testkit.Equal(t, len(meshes), len(want.volumes))
		testkit.Equal(t, neotest.Rows(t, r, "adjoining-zones", "id", "zone=ER", "breakdown="+breakdown), want.adjoining)
		testkit.Equal(t, neotest.Rows(t, r, "zone-items", "id", "zone=ER", "breakdown="+breakdown), want.items)
	}
}

func TestTheZonesOfAComponentAreDrawnWhereItStands(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(`part SHIP; frame SHIP; part CABIN; frame CABIN; part BED
		use bed CABIN BED; place c1 SHIP CABIN 10000 0 0; place c2 SHIP CABIN 20000 0 0
		breakdown ROOMS CABIN; zone WET; member ROOMS WET; box WET 0 0 0 1000 2000 2000`))
	meshes, err := graph.Ask[answer.SceneShape](t.Context(), r, "pages/zone-shapes", cypher.Params{"zone": "WET"})
	testkit.Check(t, err)
	testkit.Equal(t, meshes[0].Placements, [][]float64{{10000, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, {20000, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}})
}

// An empty placement, in place of none, is no matrix, and leaves the whole 3D view blank.
func TestAZoneThatIsNotMovedIsDrawnWithNoPlacement(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(`part SHIP; frame SHIP
		breakdown ROOMS SHIP; zone WET; member ROOMS WET; box WET 0 0 0 1000 2000 2000; zone LOOSE; box LOOSE 0 0 0 500 500 500`))
	for _, zone := range []string{"WET", "LOOSE"} {
		meshes, err := graph.Ask[answer.SceneShape](t.Context(), r, "pages/zone-shapes", cypher.Params{"zone": zone})
		testkit.Check(t, err)
		testkit.Equal(t, len(meshes), 1)
		testkit.Equal(t, solid.EncodedTriangles(meshes[0].Mesh), 12)
		testkit.Equal(t, len(meshes[0].Placements), 0)
	}
}

func volumes(t *testing.T, r *graph.Revision, query string, params cypher.Params) (all []float64) {
	t.Helper()
	shapes, err := graph.Ask[answer.Shape](t.Context(), r, query, params)
	testkit.Check(t, err)
	for _, shape := range shapes {
		if shape.VolumeM3 != nil {
			all = append(all, *shape.VolumeM3)
		}
	}
	return all
}

func TestAnAnswerSaysWhichBreakdownWasTaken(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(`part A; part B; part PUMP; use a A PUMP; use b B PUMP
		zone ER; in ER PUMP; zone HOLD; breakdown ZA A; member ZA ER; member ZA HOLD; breakdown ZB B; member ZB ER
		breakdown ZC A; member ZC HOLD`))
	const choice = "ER is taken as in the breakdown ZA; it holds other items in ZB. Give the parameter breakdown to choose."
	for _, c := range []struct {
		query  string
		params cypher.Params
		want   string
	}{
		{"damage", cypher.Params{"zones": []string{"ER", "HOLD"}}, choice},
		{"zone-weight", cypher.Params{"zone": "er"}, choice},
		{"zone-weight", cypher.Params{"zone": "ER", "breakdown": "ZB"}, ""},
		{"zone-items", cypher.Params{"zone": "HOLD"}, ""},
		{"zone-children", cypher.Params{"zone": "ER"}, ""},
		{"separation", nil, "This is the answer for the breakdown ZA; there is also ZB, ZC. Give the parameter breakdown to choose."},
		{"separation", cypher.Params{"breakdown": "ZB"}, ""},
	} {
		result, err := r.Query(t.Context(), c.query, c.params, neotest.Limits)
		testkit.Check(t, err)
		testkit.Equal(t, result.Choice, c.want)
	}
	result, err := r.Query(t.Context(), "separation", nil, neotest.Limits)
	testkit.Check(t, err)
	testkit.Contains(t, result.Why, "no redundancy groups")
}

func TestALinkOfOneViewNamesItsBreakdown(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(threeViews,
		"PRODUCT_DEFINITION_USAGE('','realization',$,#paint,#FAN); PRODUCT_DEFINITION_USAGE('','realization',$,#HOLD,#FAN)"))
	for key, want := range map[string]string{"zone:ER": "PAINT A", "zone:HOLD": ""} {
		links, err := graph.Ask[answer.Link](t.Context(), r, "pages/links", cypher.Params{"key": key})
		testkit.Check(t, err)
		testkit.Equal(t, len(links), 1)
		testkit.Equal(t, strings.Join(links[0].OnlyIn, ", "), want)
	}
}

func TestTheEndsOfAStretchComeInEitherOrder(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step("part FAN; box FAN 2000 0 0 100 100 100; zone ER; in ER FAN"))
	testkit.Equal(t, neotest.Rows(t, r, "zone-items", "id", "zone=ER", "from_mm=3000", "to_mm=1000"), []string{"FAN"})
}
