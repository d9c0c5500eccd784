package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

const twoUnits = `part SHIP; part UNIT; part PUMP; use u1 SHIP UNIT; use u2 SHIP UNIT; use pump UNIT PUMP
	breakdown WT SHIP; zone TOP; zone A; zone B; zone C; member WT TOP; sub TOP A; sub TOP B; sub TOP C`

func TestRulesOf1217(t *testing.T) {
	checkRules(t, twoUnits+"; in A PUMP", map[string]string{
		"product X zone; sub TOP X": "1217.zone-category",
		"product X part; PRODUCT_RELATED_PRODUCT_CATEGORY('zone element',$,(#X_p)); sub TOP X": "1217.zone-category",
		"sub A PUMP":     "1217.usage-ends",
		"member WT PUMP": "1217.context-ends",
		"member A B":     "1217.context-ends",
		"in UNIT PUMP":   "1217.in-zone-ends",
		"in A B":         "1217.in-zone-ends",
		"IN_ZONE('',$)":  "1217.in-zone-ends",
		"sub A TOP":      "1217.cycle",
		"sub A B":        "1217.single-parent",
		"zone X":         "1217.orphan",
		"version WT2 WT B breakdown; member WT2 TOP": "1217.breakdown-of",
	})
	testkit.Contains(t, finding(t, readStep(t, twoUnits, "zone D; sub A D; sub D TOP"), "1217.cycle").Message, "A > D > TOP > A")
}

func TestAPathBeatsAUsageAndAUsageADefinition(t *testing.T) {
	for statements, want := range map[string][]string{
		"in A PUMP":              {"SHIP/u1/pump A stated", "SHIP/u2/pump A stated"},
		"in A PUMP; in TOP PUMP": {"SHIP/u1/pump A stated", "SHIP/u2/pump A stated"},
		"in A UNIT; in B u2":     {"SHIP/u1 A stated", "SHIP/u1/pump A inherited", "SHIP/u2 B stated", "SHIP/u2/pump B inherited"},
		"in A PUMP; in B pump; path p u2 pump SHIP PUMP; in C p":                         {"SHIP/u1/pump B stated", "SHIP/u2/pump C stated"},
		"#p=MULTI_LEVEL_REFERENCE_DESIGNATOR('','',$,*,*,$,(#u1,#pump)); in A p; in B p": {"SHIP/u1/pump A stated", "SHIP/u1/pump B stated"},
		"in TOP SHIP; in A u1": {"SHIP TOP stated", "SHIP/u1 A stated", "SHIP/u1/pump A inherited", "SHIP/u2 TOP inherited",
			"SHIP/u2/pump TOP inherited"},
	} {
		testkit.Equal(t, located(readStep(t, twoUnits, statements), "breakdown:WT"), want)
	}
}

func TestEachBreakdownLocatesOnItsOwn(t *testing.T) {
	m := readStep(t, twoUnits, "breakdown FIRE SHIP; zone F; member FIRE F; in F UNIT; in A pump; zone LOST; zone INNER; sub LOST INNER; in INNER u1")
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/u1/pump A stated", "SHIP/u2/pump A stated"})
	testkit.Equal(t, located(m, "breakdown:FIRE"),
		[]string{"SHIP/u1 F stated", "SHIP/u1/pump F inherited", "SHIP/u2 F stated", "SHIP/u2/pump F inherited"})
	testkit.Equal(t, located(m, "none:zone"), []string{"SHIP/u1 INNER stated", "SHIP/u1/pump INNER inherited"})
}

func TestAZoneThatMovedBetweenVersionsIsOneZone(t *testing.T) {
	m := readStep(t, `part SHIP; breakdown F SHIP; version F10 F A10 breakdown; version F9 F A9 breakdown; zone AFT; zone FORE; zone ROOM
		BREAKDOWN_OF('','',$,#F10,#SHIP); BREAKDOWN_OF('','',$,#F9,#SHIP); #MOVED=PRODUCT_DEFINITION('2',$,#ROOM_v,#zoneview)
		member F9 AFT; member F9 FORE; member F9 ROOM; sub AFT ROOM; member F10 AFT; member F10 FORE; member F10 MOVED; sub FORE MOVED`)
	testkit.Equal(t, hierarchy(m), []string{
		"breakdown:F: AFT", "breakdown:F: FORE", "breakdown:F: FORE > ROOM", "breakdown:F@A9: AFT", "breakdown:F@A9: AFT > ROOM",
		"breakdown:F@A9: FORE",
	})
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, fmt.Sprint(m.Breakdowns[0].Definition.Version.ID, m.Breakdowns[0].Current, m.Breakdowns[1].Current,
		len(m.Definitions)), "A10true false 7")
}

func TestRealizationAndLinks(t *testing.T) {
	m := readStep(t, twoUnits, `system S; PRODUCT_DEFINITION_USAGE('','realization',$,#A,#PUMP); PRODUCT_DEFINITION_RELATIONSHIP('','serves',$,#S,#B)
		#r=BREAKDOWN_ELEMENT_REALIZATION('',$,'four slots',$)
		BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT(#r,(#B)); PRODUCT_DEFINITION_GROUP_ASSIGNMENT(#r,(#UNIT))
		#old=BREAKDOWN_ELEMENT_REALIZATION('two slots',$)
		BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT(#old,(#S)); PRODUCT_DEFINITION_GROUP_ASSIGNMENT(#old,(#u2))`)
	var got []string
	for _, link := range m.Links {
		got = append(got, fmt.Sprint(link.Element.ID, " ", link.Name, " ", link.Item.Definition.ID, " ", link.Realization))
	}
	slices.Sort(got)
	testkit.Equal(t, got, []string{"A realization PUMP true", "B four slots UNIT true", "B serves S false", "S two slots UNIT true"})
	testkit.Equal(t, located(m, "breakdown:WT"), nil)
	testkit.Equal(t, located(m, "none:system"), []string{"SHIP/u2 S stated", "SHIP/u2/pump S inherited"})
}

const mimShip = `part SHIP; part PUMP; #u=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#SHIP,#PUMP,'P1'); mass PUMP 5
	breakdown WT SHIP; zone AFT; zone ROOM; member WT AFT; member WT ROOM; sub AFT ROOM
	product SYS breakdown; PRODUCT_RELATED_PRODUCT_CATEGORY('system breakdown',$,(#SYS_p)); BREAKDOWN_OF('','',$,#SYS,#SHIP)
	system BILGE; SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYS,#BILGE); PRODUCT_DEFINITION_USAGE('R','realization',$,#BILGE,#PUMP)
	`

// armShip is mimShip in an edition's layouts. With ignore, ids and names are assigned in the PLCS manner.
func armShip(edition string, ignore bool, whole ...string) string {
	newest := map[string]string{"N": ",$,$,$"}[edition]
	text := []string{"#c=VIEW_DEFINITION_CONTEXT('/IGNORE','/IGNORE','/IGNORE')", "#lib=EXTERNAL_CLASS_LIBRARY('urn:plcs:rdl:std','/IGNORE')"}
	if edition == "N" {
		text[0] = "#c=INITIAL_PART_VIEW_DEFINITION_CONTEXT(PROXY_LIFE_CYCLE_STAGE(''),$,PROXY_INITIAL_APPLICATION_DOMAIN(''))"
	}
	assign := func(value, class, to string) string {
		if !ignore {
			return value
		}
		text = append(text, fmt.Sprintf("CLASSIFICATION_ASSIGNMENT({EXTERNAL_CLASS('/NULL','%s','/IGNORE',#lib)},"+
			"({IDENTIFICATION_ASSIGNMENT('%s','/IGNORE',$,(#%s))}),'/IGNORE')", class, value, to))
		return "/IGNORE"
	}
	add := func(id string, keywords ...string) {
		lines := []string{
			fmt.Sprintf("#%s_p=%s('%s','%s',$)", id, keywords[0], assign(id, "Part_identification_code", id+"_p"),
				assign(id+" name", "Part_name", id+"_p")),
			fmt.Sprintf("#%s_v=%s('%s',$,#%[1]s_p)", id, keywords[1], assign("A", "Version_identification_code", id+"_v")),
		}
		if len(keywords) > 2 {
			lines = append(lines, fmt.Sprintf("#%s=%s('/IGNORE','/IGNORE',$,#c,(),#%[1]s_v%[3]s)", id, keywords[2], newest))
		}
		text = append(text, lines...)
	}
	add("SHIP", append(whole, "PART", "PART_VERSION", "PART_VIEW_DEFINITION")...)
	add("PUMP", "PART", "PART_VERSION", "PART_VIEW_DEFINITION")
	add("WT", "ZONE_BREAKDOWN", "ZONE_BREAKDOWN_VERSION")
	add("SYS", "SYSTEM_BREAKDOWN", "SYSTEM_BREAKDOWN_VERSION")
	add("AFT", "ZONE_ELEMENT", "ZONE_ELEMENT_VERSION", "ZONE_ELEMENT_DEFINITION")
	add("ROOM", "ZONE_ELEMENT", "ZONE_ELEMENT_VERSION", "ZONE_ELEMENT_DEFINITION")
	add("BILGE", "SYSTEM_ELEMENT", "SYSTEM_ELEMENT_VERSION", "SYSTEM_ELEMENT_DEFINITION")
	schema := "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF"
	if edition == "233" {
		schema = "AP233_SYSTEMS_ENGINEERING_ARM_LF"
	}
	representation := "PROPERTY_REPRESENTATION($,#mass,#value,$)"
	if edition == "N" {
		representation = "PROPERTY_REPRESENTATION($,$,#mass,#value)"
	}
	return testkit.ARM(schema, append(text,
		map[string]string{
			"1": "NEXT_ASSEMBLY_USAGE($,$,$,#SHIP,#PUMP,$,'P1')", "2": "NEXT_ASSEMBLY_USAGE(#SHIP,#PUMP,'P1',$)",
			"233": "NEXT_ASSEMBLY_USAGE(#SHIP,#PUMP,'P1',$)", "N": "NEXT_ASSEMBLY_USAGE(#SHIP,#PUMP,$,$,$,'P1',$)",
		}[edition],
		"#value=PROPERTY_VALUE_REPRESENTATION($,'',$,{NUMERICAL_REPRESENTATION_CONTEXT('','',$,$)},({NUMERICAL_ITEM_WITH_UNIT('',{UNIT('kilogram',.T.)},ANY_NUMBER_VALUE(5.))}))",
		representation,
		"#mass=ASSIGNED_PROPERTY($,'mass',$,#PUMP); BREAKDOWN_OF('','',$,#WT_v,#SHIP); BREAKDOWN_OF('','',$,#SYS_v,#SHIP)",
		"ZONE_BREAKDOWN_CONTEXT('','',$,#WT_v,#AFT); ZONE_BREAKDOWN_CONTEXT('','',$,#WT_v,#ROOM); SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYS_v,#BILGE)",
		"ZONE_ELEMENT_USAGE($,$,$,#AFT,#ROOM"+newest+",'/IGNORE'); IN_ZONE('I','inside',$,#PUMP,#ROOM); BREAKDOWN_ELEMENT_REALIZATION('R','realization',$,#BILGE,#PUMP)")...)
}

func TestAllEncodingsGiveTheSameAnswers(t *testing.T) {
	mim := readStep(t, mimShip+"#i=IN_ZONE('inside',$); ID_ATTRIBUTE('I',#i); APPLIED_GROUP_ASSIGNMENT(#i,(#ROOM)); APPLIED_GROUP_ASSIGNMENT(#i,(#PUMP))")
	testkit.Equal(t, located(mim, "breakdown:WT"), []string{"SHIP/ ROOM stated"})
	files := map[string]string{
		"draft IN_ZONE": testkit.Step(mimShip + "IN_ZONE('I','inside',$,#ROOM,#PUMP)"),
		"ARM IN_ZONE":   testkit.Step(mimShip + "IN_ZONE('I','inside',$,#PUMP,#ROOM)"),
		"individual":    armShip("1", false, "PRODUCT_AS_INDIVIDUAL", "PRODUCT_AS_REALIZED", "PRODUCT_AS_INDIVIDUAL_VIEW"),
	}
	for _, edition := range []string{"1", "2", "233", "N"} {
		files["edition "+edition], files["ignore, edition "+edition] = armShip(edition, false), armShip(edition, true)
	}
	for name, text := range files {
		t.Run(name, func(t *testing.T) {
			m := readFiles(t, "a.stp", text)
			testkit.Equal(t, answers(m), answers(mim))
			testkit.Equal(t, definition(t, m, "SHIP").Individual, name == "individual")
			testkit.Equal(t, m.Findings.Count(model.Error), 0)
		})
	}
}

func TestFunctionalAndPhysicalBreakdowns(t *testing.T) {
	m := readStep(t, twoUnits, `#functionalview=PRODUCT_DEFINITION_CONTEXT('functional definition',#app,''); #physicalview=PRODUCT_DEFINITION_CONTEXT('conceptual definition',#app,'')
		product F1 functional; product F2 functional; product FB breakdown; PRODUCT_RELATED_PRODUCT_CATEGORY('functional breakdown',$,(#FB_p))
		FUNCTIONAL_BREAKDOWN_CONTEXT('','',$,#FB,#F1); PRODUCT_DEFINITION_USAGE('','decomposition',$,#F1,#F2)
		product SLOT physical; PRODUCT_DEFINITION_USAGE('','realization',$,#SLOT,#PUMP); in B SLOT`)
	testkit.Contains(t, strings.Join(hierarchy(m), "\n"), "breakdown:FB: F1 > F2", "none:physical: SLOT")
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/u1/pump B stated", "SHIP/u2/pump B stated"})
}

func TestGeometryFillsInAndNarrows(t *testing.T) {
	m := readStep(t, testkit.Tug)
	testkit.Equal(t, located(m, "breakdown:WT"), []string{
		"SHIP/u1 ENGINE stated", "SHIP/u1/bolts ENGINE inherited", "SHIP/u1/motor ENGINE inherited", "SHIP/u1/pump ENGINE inherited",
		"SHIP/u2 AFT stated", "SHIP/u2/bolts AFT inherited", "SHIP/u2/motor HOLD geometry", "SHIP/u2/pump HOLD geometry",
		"SHIP/u3 ENGINE geometry", "SHIP/u3 FORE geometry", "SHIP/u3 HOLD geometry",
	})
	testkit.Contains(t, finding(t, m, "zoning.crossing").Message, "PIPE", "ENGINE, FORE, HOLD")
	var adjoining []string
	for _, pair := range m.Adjacencies {
		adjoining = append(adjoining, pair.A.ID+" "+pair.B.ID)
	}
	testkit.Equal(t, adjoining, []string{"ENGINE HOLD", "FORE HOLD"})
	without := readPaths(t, Options{NoGeometry: true}, write(t, "a.stp", testkit.Step(testkit.Tug))...)
	if text := strings.Join(located(without, "breakdown:WT"), " "); strings.Contains(text, "geometry") || without.Bounds().Known {
		t.Errorf("geometry was used: %s", text)
	}
}

func TestGeometryNeverOverrides(t *testing.T) {
	checkRules(t, testkit.Tug, map[string]string{
		"in FORE FLAG": "zoning.contradiction",
		"in HULL FLAG": "zoning.contradiction",
		"in HOLD PIPE": "",
		"zone X; sub AFT X; box X 9000 0 0 2000 100 100": "zoning.overlap",
		"zone X; sub HULL X; in X FLAG":                  "",
	})
	m := readStep(t, testkit.Tug, "in FORE pump", "part TOUCHING; box TOUCHING 0 0 0 10 10 10; place u5 SHIP TOUCHING 100 100 3000")
	all := strings.Join(located(m, "breakdown:WT"), "\n")
	if !strings.Contains(all, "SHIP/u1/pump FORE stated") || strings.Contains(all, "u1/pump ENGINE") || strings.Contains(all, "u5") {
		t.Error(all)
	}
	// The pump has no tag, so it goes by its unit's.
	testkit.Contains(t, finding(t, m, "zoning.contradiction").Message, "PUMP of UNIT P-1 is in FORE")
}

func TestAFileOfZonesJoinsByProductID(t *testing.T) {
	zones := testkit.Step("part SHIP; part UNIT; part PUMPP; use u2 SHIP UNIT; breakdown WT SHIP; zone A; zone B; member WT A; member WT B; in A u2; in B PUMPP")
	m := readFiles(t, "zones.stp", zones, "ship.stp", testkit.Step("part SHIP; part UNIT; part PUMP; use u1 SHIP UNIT; use u2 SHIP UNIT; use pump UNIT PUMP"))
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"PUMPP B stated", "SHIP/u2 A stated", "SHIP/u2/pump A inherited"})
	testkit.Contains(t, finding(t, m, "join.unknown").Message, `the nearest is "PUMP"`)
	testkit.Equal(t, len(m.Occurrences), 6)
}
