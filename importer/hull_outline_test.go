package importer

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestDrawingsHaveTheWholeHullThatCutsTheirZones(t *testing.T) {
	folder := t.TempDir()
	paths := []string{
		testkit.Write(t, folder, "hull.stp", testkit.Step("part HULL; box HULL 0 -2000 0 20000 4000 3000")),
		testkit.Write(t, folder, "zones.csv", "zone,x_min [m],x_max [m],y_min [m],y_max [m],z_min [m],z_max [m]\nTANK,5,8,0,9,0,1\n"),
	}
	input, err := Open(paths, Options{Hull: "HULL"})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	plan := m.Breakdowns[0].Drawings[0]
	testkit.Equal(t, []bool{plan.Profile, plan.HullIsBelow, len(plan.Hull) == 4}, []bool{false, false, true})
	for _, p := range plan.Hull {
		if math.Abs(p[0]-10_000) < 9980 || math.Abs(math.Abs(p[1])-2000) > 1e-6 {
			t.Errorf("%v is no corner of the hull", p)
		}
	}
}
