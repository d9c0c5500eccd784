package importer

import (
	"cmp"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// shares gives for each item of the first breakdown, by its tag or name, the share that it has in each of its zones.
func shares(m *model.Model) map[string]map[string]float64 {
	all := map[string]map[string]float64{}
	b := m.Breakdowns[0]
	for _, l := range b.Locations {
		o := &m.Occurrences[l.Occurrence]
		name := o.Part.ID
		if o.Usage != nil {
			name = cmp.Or(o.Tag(), o.Usage.Name, name)
		}
		if all[name] == nil {
			all[name] = map[string]float64{}
		}
		all[name][b.Members[l.Member].Element.ID] = float64(l.Share)
	}
	return all
}

func checkShares(t *testing.T, name string, got, want map[string]float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Errorf("%s is in %v, want %v", name, got, want)
	}
	for zone, share := range want {
		own, isIn := got[zone]
		if !isIn || (own == 0) != (share == 0) {
			t.Errorf("%s is in %v, want %v", name, got, want)
		}
		checkNear(t, name+" in "+zone, []float64{own}, []float64{share}, 0.02)
	}
}

func TestOnlyWhatCrossesABoundaryHasShares(t *testing.T) {
	got := shares(readStep(t, testkit.Tug, "part STRUT; box STRUT 0 0 0 100 100 4000; place u5 SHIP STRUT 25000 0 0"))
	checkShares(t, "PIPE", got["PIPE"], map[string]float64{"ENGINE": 2.0 / 14, "HOLD": 10.0 / 14, "FORE": 2.0 / 14})
	checkShares(t, "STRUT", got["STRUT"], map[string]float64{"FORE": 0.75})
	checkShares(t, "PUMP", got["PUMP"], map[string]float64{"ENGINE": 0, "HOLD": 0})
}

func TestAnAssemblyIsLocatedByItsOwnBody(t *testing.T) {
	m := readPaths(t, Options{}, csgFile("assembly-own-body"))
	checkShares(t, "SKID", shares(m)["SKID"], map[string]float64{"AFT": 0.5, "FWD": 0.5})
	testkit.Contains(t, finding(t, m, "zoning.crossing").Message, "SKID", "AFT, FWD")

	// A component that stands elsewhere does not take it there.
	m = readStep(t, testkit.Tug, "part RACK; box RACK 0 0 0 100 100 100; place u5 SHIP RACK 25000 0 0; place u6 RACK FLAG -20000 0 0")
	checkShares(t, "RACK", shares(m)["RACK"], map[string]float64{"FORE": 0})
}
