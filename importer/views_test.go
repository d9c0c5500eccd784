package importer

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func readStandardsCase(t *testing.T, name string) *model.Model {
	t.Helper()
	return readPaths(t, Options{}, filepath.Join("testdata", "standards", name+".stp"))
}

func TestWhatIsStatedOfAViewHoldsOnlyInItsBreakdowns(t *testing.T) {
	m := readStandardsCase(t, "06-zone-views-merged")
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP/N12 ER stated"})
	testkit.Equal(t, located(m, "breakdown:MAINT"), []string{"SHIP/N13 ER stated"})
	testkit.Equal(t, faults(m), nil)
}

// twoPumps stand at 1 m and at 6 m.
const twoPumps = `part SHIP; frame SHIP; part PUMP; box PUMP 0 0 0 100 100 100
	place aft SHIP PUMP 1000 100 100; place fwd SHIP PUMP 6000 100 100`

func TestTheShapeOfAViewHoldsOnlyInItsBreakdowns(t *testing.T) {
	m := readStep(t, twoPumps, `zone ER; box ER 0 0 0 10000 1000 1000; breakdown WT SHIP; member WT ER
		#fire=PRODUCT_DEFINITION('fire',$,#ER_v,#zoneview); box fire 0 0 0 4000 1000 1000; breakdown FIRE SHIP; member FIRE fire
		#paint=PRODUCT_DEFINITION('paint',$,#ER_v,#zoneview); breakdown PAINT SHIP; member PAINT paint`)
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER geometry", "SHIP/fwd ER geometry"})
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP/aft ER geometry"})
	testkit.Equal(t, located(m, "breakdown:PAINT"), nil)
	testkit.Equal(t, faults(m), nil)
}

func TestAViewInNoBreakdownIsKeptApart(t *testing.T) {
	m := readStep(t, twoPumps, `zone ER; breakdown WT SHIP; member WT ER; in ER aft
		#spare=PRODUCT_DEFINITION('spare',$,#ER_v,#zoneview); in spare fwd`)
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER stated"})
	testkit.Equal(t, located(m, "none:zone"), []string{"SHIP/fwd ER stated"})
	testkit.Contains(t, finding(t, m, "1217.orphan").Message, `"spare"`)
}

func TestAFileThatOnlyNamesAZoneTakesItsShapeFromAnother(t *testing.T) {
	m := readFiles(t,
		"ship.stp", testkit.Step(twoPumps, "zone ER; box ER 0 0 0 4000 1000 1000"),
		"fire.stp", testkit.Step("part SHIP; zone ER; breakdown FIRE SHIP; member FIRE ER"),
		"wt.stp", testkit.Step("part SHIP; zone ER; breakdown WT SHIP; member WT ER"))
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP/aft ER geometry"})
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER geometry"})
}

func TestATableMovesABulkheadInANewVersion(t *testing.T) {
	m := readFiles(t, "ship.stp", testkit.Step(twoPumps), "zones.csv",
		`breakdown,version,zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]
FIRE,A,MVZ1,0,4,0,1,0,1
FIRE,A,MVZ2,4,10,0,1,0,1
FIRE,B,MVZ1,0,8,0,1,0,1
FIRE,B,MVZ2,8,10,0,1,0,1
FIRE,C,MVZ1,,,,,,
FIRE,C,MVZ2,,,,,,
`)
	testkit.Equal(t, located(m, "breakdown:FIRE@A"), []string{"SHIP/aft MVZ1 geometry", "SHIP/fwd MVZ2 geometry"})
	moved := []string{"SHIP/aft MVZ1 geometry", "SHIP/fwd MVZ1 geometry"}
	testkit.Equal(t, located(m, "breakdown:FIRE@B"), moved)
	testkit.Equal(t, located(m, "breakdown:FIRE"), moved)
	testkit.Equal(t, definition(t, m, "MVZ1").Shape.VolumeM3, 8)
	testkit.Equal(t, faults(m), nil)
}

func TestTheFirstReleasesCopiesOfAZoneShareItsContents(t *testing.T) {
	text := testkit.Step(twoPumps, `zone ER; box ER 0 0 0 4000 1000 1000; part TAP; use tap SHIP TAP; in ER tap
		breakdown WT SHIP; member WT ER
		#copy=PRODUCT_DEFINITION(' 2',$,#ER_v,#zoneview); breakdown FIRE SHIP; member FIRE copy
		APPLICATION_PROTOCOL_DEFINITION('','ap242_managed_model_based_3d_engineering',2020,#app)`)
	testkit.Equal(t, located(readFiles(t, "other.stp", text), "breakdown:FIRE"), nil)
	ours := strings.Replace(text, "(''),(''),'','',''", "(''),(''),'zonegraph','zonegraph',''", 1)
	testkit.Equal(t, located(readFiles(t, "ours.stp", ours), "breakdown:FIRE"), []string{"SHIP/aft ER geometry", "SHIP/tap ER stated"})
}
