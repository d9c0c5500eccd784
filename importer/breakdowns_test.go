package importer

import (
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestABreakdownLocatesOnlyWithinItsProduct(t *testing.T) {
	m := readStandardsCase(t, "02-breakdown-of-ignored")
	testkit.Equal(t, located(m, "breakdown:ZB-A"), []string{"SHIP-A/N12 ER-A stated"})
	testkit.Equal(t, located(m, "breakdown:ZB-B"), nil)
	testkit.Equal(t, faults(m), nil)

	const sister = "part SISTER; frame SISTER; place other SISTER PUMP 1000 100 100; zone ER; box ER 0 0 0 4000 1000 1000; " +
		"breakdown WT SHIP; member WT ER"
	m = readStep(t, twoPumps, sister)
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER geometry"})
	testkit.Contains(t, finding(t, m, "1217.outside-product").Message, "SISTER")
	m = readStep(t, twoPumps, sister, "breakdown OTHER SISTER; in ER other")
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER geometry"})
	testkit.Contains(t, finding(t, m, "1217.outside-product").Message, "PUMP is stated to be in ER")

	m = readFiles(t, "ship.stp", testkit.Step(twoPumps, sister), "zones.csv", "breakdown,version,zone,x min [m],x max [m]\nWT,B,ER,0,8\n")
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER geometry", "SHIP/fwd ER geometry"})
}

func TestZonesAreInTheCoordinatesOfTheProductDivided(t *testing.T) {
	// Each cabin has a tap at 0.5 m and a bed at 2 m. A loose tap stands where the wet room would be if it were not moved.
	m := readStep(t, `part SHIP; frame SHIP; part CABIN; frame CABIN; part TAP; box TAP 0 0 0 100 100 100; part BED; box BED 0 0 0 900 900 400
		place tap CABIN TAP 500 100 100; place bed CABIN BED 2000 100 100; place loose SHIP TAP 500 100 100
		place c1 SHIP CABIN 10000 0 0
		use c2 SHIP CABIN; #turned=AXIS2_PLACEMENT_3D('',[p 20000 0 0],$,[d 0 1 0]); relate c2 CABIN SHIP origin turned
		breakdown ROOMS CABIN; zone WET; zone DRY; member ROOMS WET; member ROOMS DRY
		box WET 0 0 0 1000 2000 2000; box DRY 1000 0 0 3000 2000 2000`)
	testkit.Equal(t, located(m, "breakdown:ROOMS"), []string{
		"SHIP/c1/bed DRY geometry", "SHIP/c1/tap WET geometry", "SHIP/c2/bed DRY geometry", "SHIP/c2/tap WET geometry",
	})
	wet := m.Breakdowns[0].Members[1]
	testkit.Equal(t, wet.Bounds.Numbers(), []float64{10000, 0, 0, 20000, 2000, 2000})
	testkit.Equal(t, wet.Shape.VolumeM3, 4)
	testkit.Equal(t, len(m.Adjacencies), 1)
	testkit.Equal(t, faults(m), nil)
}

func TestWhatABreakdownOfAProductWithoutComponentsDivides(t *testing.T) {
	m := readStandardsCase(t, "15-1217-attributes-lost")
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"PUMP INNER stated"})
	testkit.Equal(t, finding(t, m, "1217.bare-product").Severity, model.Note)

	const zones = "zone ER; member WT ER; in ER PUMP; part SISTER; use other SISTER PUMP; breakdown OTHER SISTER"
	for _, named := range []string{"#view=PRODUCT_DEFINITION('plan',$,#SHIP_v,#partview)", "version view SHIP B part"} {
		m = readStep(t, twoPumps, zones, named, "breakdown WT view")
		testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER stated", "SHIP/fwd ER stated"})
	}
	m = readStep(t, twoPumps, zones, "part HULL; breakdown WT HULL")
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/aft ER stated", "SHIP/fwd ER stated"})
	testkit.Equal(t, faults(m), []string{"1217.bare-product"})
}

func TestATablesBreakdownDividesLoosePartsToo(t *testing.T) {
	m := readFiles(t, "ship.stp", testkit.Step(twoPumps, "part RAFT; box RAFT 100 100 100 500 500 500; part SPARE"),
		"zones.csv", "zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\nER,0,4,0,1,0,1\n", "items.csv", "part,zone\nSPARE,ER\n")
	testkit.Equal(t, located(m, "breakdown:Zones"), []string{"RAFT ER geometry", "SHIP/aft ER geometry", "SPARE ER stated"})
}

func TestAZoneInAZoneBringsItsContents(t *testing.T) {
	const zones = `zone ER; zone NOOK; sub ER NOOK; box NOOK 0 0 0 4000 1000 1000; box ER 0 0 0 9000 1000 1000
		in ER fwd; breakdown WT SHIP; member WT ER
		zone MVZ; zone SIDE; breakdown FIRE SHIP; member FIRE MVZ; member FIRE SIDE; zone BLOCK; breakdown BUILD SHIP; member BUILD BLOCK
		IN_ZONE('1','',$,#MVZ,#ER); IN_ZONE('2','',$,#BLOCK,#MVZ)`
	m := readStep(t, twoPumps, zones, "in SIDE SHIP")
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP SIDE stated", "SHIP/aft MVZ inherited", "SHIP/fwd MVZ inherited"})
	testkit.Equal(t, located(m, "breakdown:BUILD"), []string{"SHIP/aft BLOCK inherited", "SHIP/fwd BLOCK inherited"})
	testkit.Equal(t, faults(m), nil)

	m = readStep(t, twoPumps, zones, "in SIDE fwd")
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP/aft MVZ inherited", "SHIP/fwd SIDE stated"})
	testkit.Equal(t, faults(m), []string{"zoning.contradiction"})

	m = readStep(t, twoPumps, zones, "IN_ZONE('3','',$,#SIDE,#MVZ)")
	testkit.Contains(t, strings.Join(hierarchy(m), "\n"), "breakdown:FIRE: SIDE > MVZ")
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, faults(readStep(t, twoPumps, zones, "IN_ZONE('3','',$,#NOOK,#ER)")), []string{"1217.cycle"})
}

func TestAUsageAcrossBreakdownsIsKeptAsALink(t *testing.T) {
	m := readStandardsCase(t, "08-zone-link-dropped")
	testkit.Equal(t, len(m.Links), 1)
	link := m.Links[0]
	testkit.Equal(t, []string{link.Element.ID, link.Item.Definition.ID, link.ID}, []string{"MVZ1", "ER", "U28"})
	testkit.Equal(t, finding(t, m, "1217.usage-across").StepID, 29)
	testkit.Equal(t, located(m, "breakdown:FIRE"), nil)
}

func TestWhichVersionIsCurrent(t *testing.T) {
	m := readStandardsCase(t, "24-version-order")
	testkit.Equal(t, m.Breakdowns[0].Definition.Version.ID, "AA")
	testkit.Equal(t, faults(m), []string{"1217.version-order"})
	for versions, want := range map[string]struct {
		current string
		guessed bool
	}{
		"9 10": {"10", false}, "B A": {"B", false}, "v1.9 v1.10": {"v1.10", false}, "rev+Y rev+AB": {"rev AB", true},
		"draft final": {"final", true}, "B 1": {"B", true}, "31.1.2020 1.1.2021": {"31.1.2020", true},
	} {
		text := "part SHIP; #F_p=PRODUCT('F','',$,(#products)); PRODUCT_RELATED_PRODUCT_CATEGORY('zone breakdown',$,(#F_p))"
		for i, id := range strings.Fields(versions) {
			name := strings.Repeat("v", i+1)
			text += "; version " + name + " F " + id + " breakdown; BREAKDOWN_OF('','',$,#" + name + ",#SHIP)"
		}
		m = readStep(t, text)
		testkit.Equal(t, m.Breakdowns[0].Definition.Version.ID, want.current)
		testkit.Equal(t, len(faults(m)) > 0, want.guessed)
		m = readStep(t, text, "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','',$,#vv_v,#v_v)")
		testkit.Equal(t, m.Breakdowns[0].Definition.Version.ID, strings.ReplaceAll(strings.Fields(versions)[0], "+", " "))
		testkit.Equal(t, faults(m), nil)
	}
}

func TestFurtherRulesOf1217(t *testing.T) {
	m := readStandardsCase(t, "28-1217-rule-missed")
	testkit.Equal(t, finding(t, m, "1217.breakdown-of").StepID, 21)
	testkit.Equal(t, finding(t, m, "1217.in-zone-id").StepID, 22)
	checkRules(t, twoPumps+"; zone A; zone B; breakdown F SHIP; member F A; breakdown G SHIP; member G B", map[string]string{
		"sub A B":                   "",
		"sub A B; sub B A":          "1217.cycle",
		"IN_ZONE('','',$,#A,#PUMP)": "1217.in-zone-id",
		"PRODUCT_DEFINITION_FORMATION('2',$,#A_p)":                                               "1217.orphan",
		"PRODUCT_RELATED_PRODUCT_CATEGORY('zone breakdown',$,({PRODUCT('H','',$,(#products))}))": "1217.breakdown-of",
	})
}
