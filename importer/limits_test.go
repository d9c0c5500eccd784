package importer

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// numbered repeats a line, with each № replaced by its number.
func numbered(count int, line string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(line, "№", fmt.Sprint(i)) + "\n")
	}
	return text.String()
}

const limitsHeader = "zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n"

// hundredBolts is a ship of ten units with ten bolts each: 111 occurrences, all at the origin.
var hundredBolts = testkit.Step("part SHIP; part UNIT; part BOLT; box BOLT 0 0 0 10 10 10",
	numbered(10, "use a№ SHIP UNIT U№"), numbered(10, "use b№ UNIT BOLT B№"))

func TestEachProductOfTwoSizesHasALimit(t *testing.T) {
	zones := "zone,name\n" + numbered(20, "Z№,zone")
	for _, c := range []struct {
		name, zones, items string
		pairs              int
		says               string
	}{
		{"stated", zones, numbered(20, "BOLT,Z№"), 2000, "a zone or system that it is stated to be in"},
		{"inherited", zones, numbered(20, "SHIP,Z№"), 2220, "that it or its assembly is in"},
		{"by geometry", limitsHeader + numbered(20, "Z№,0,1,0,1,0,1"), "", 2000, "whose boxes meet"},
		{"breakdowns", "zone,breakdown\n" + numbered(20, "Z№,B№"), "", 2220, "a breakdown version and an occurrence"},
		{"nested zones", "zone,parent\nHUB,\n" + numbered(20, "A№,\nHUB,A№\nB№,HUB"), "", 440, "one that it lies within"},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := []string{"ship.stp", hundredBolts, "zones.csv", c.zones}
			if c.items != "" {
				files = append(files, "items.csv", "item,zone\n"+c.items)
			}
			paths := write(t, files...)
			readPaths(t, Options{Limits: Limits{Pairs: c.pairs}}, paths...)
			_, err := tryPaths(t, Options{Limits: Limits{Pairs: c.pairs - 1}}, paths...)
			testkit.Contains(t, fmt.Sprint(err), ", line ", c.says, "--max-pairs")
		})
	}
}

func TestJointsAndPathsCountAgainstTheLimit(t *testing.T) {
	ship := "part SHIP; part UNIT; part BOLT; part NUT; use b UNIT BOLT B; use n UNIT NUT N\n" + numbered(10, "use a№ SHIP UNIT U№")
	joints := numbered(5, "feature f№ BOLT; feature g№ NUT; joint j№ f№ g№")
	paths := write(t, "ship.stp", testkit.Step(ship, "frame BOLT; frame NUT", joints))
	readPaths(t, Options{Limits: Limits{Pairs: 100}}, paths...)
	_, err := tryPaths(t, Options{Limits: Limits{Pairs: 99}}, paths...)
	testkit.Contains(t, fmt.Sprint(err), "ship.stp, line ", "a joint and an item")

	fleet := ship + "part FLEET\n" + numbered(11, "use s№ FLEET SHIP S№")
	paths = write(t, "ship.stp", testkit.Step(fleet), "items.csv", "item,maker,colour\nU0/B,Acme,red\n")
	readPaths(t, Options{Limits: Limits{Pairs: 200}}, paths...)
	_, err = tryPaths(t, Options{Limits: Limits{Pairs: 199}}, paths...)
	testkit.Contains(t, fmt.Sprint(err), "something stated of it")
}

func TestWhatReadersMultiplyHasALimit(t *testing.T) {
	list := func(count int, entry string) string { return strings.Join(strings.Fields(numbered(count, entry)), ",") }
	set := newIFC(1, "")
	var properties, pumps []string
	for i := range 300 {
		properties = append(properties, set.add("IFCPROPERTYSINGLEVALUE('p%d',$,IFCLABEL('v'),$)", i))
	}
	for i := range 11 {
		pumps = append(pumps, set.element("PUMP", fmt.Sprint("P", i), "$", "$"))
	}
	set.relate("DEFINESBYPROPERTIES", ifcList(pumps...), set.add("IFCPROPERTYSET('S',$,'Data',$,%s)", ifcList(properties...)))
	records := numbered(300, "#91№=DESCRIPTIVE_REPRESENTATION_ITEM('p№','v');") +
		"#92000=REPRESENTATION('',(" + list(300, "#91№") + "),$);\n" +
		"#93000=PRODUCT('P','P',$,());#94000=PRODUCT_DEFINITION_FORMATION('A',$,#93000);#95000=PRODUCT_DEFINITION('',$,#94000,$);\n" +
		numbered(11, "#96№=PROPERTY_DEFINITION('d№',$,#95000);#97№=PROPERTY_DEFINITION_REPRESENTATION(#96№,#92000);")
	representation := strings.Replace(testkit.Step("part SHIP"), "DATA;", "DATA;\n"+records, 1)
	zones := "zone,name\n" + numbered(31, "Z№,zone")
	long := strings.Repeat("x", 3000)
	for _, c := range []struct {
		name  string
		files []string
		pairs int
		says  string
	}{
		{"a set", []string{"a.ifc", set.String()}, 10 * 100 * 10, "shares with others"},
		{"a representation", []string{"a.stp", representation}, 10 * 100 * 10, "shares with others"},
		{
			"lists in a row",
			[]string{"a.stp", hundredBolts, "z.csv", zones, "i.csv", `item,zone` + "\n" + `"` + list(10, "U№") + `","` + list(31, "Z№") + `"`},
			(9*30 - 200) * 100, "that one row lists",
		},
		{"long cells", []string{"z.csv", "zone,name,remark\n" + numbered(10, "Z№,zone,"+long)}, 10 * 1000 / 2, "its text"},
		{"dittos", []string{"z.csv", "zone,name,remark\nA,zone," + long + "\n" + numbered(9, "Z№,zone,〃")}, 10 * 1000 / 2, "its text"},
		{
			"a usage's properties",
			[]string{"a.stp", hundredBolts, "i.csv", "item," + list(30, "p№") + "\nB0," + list(30, "v№")},
			10 * 30, "a property of its usage",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			paths := write(t, c.files...)
			_, err := tryPaths(t, Options{Limits: Limits{Pairs: c.pairs}}, paths...)
			testkit.Check(t, err)
			_, err = tryPaths(t, Options{Limits: Limits{Pairs: c.pairs - 1}}, paths...)
			testkit.Contains(t, fmt.Sprint(err), ", line ", c.says, "--max-pairs")
		})
	}
}

func TestSharedPropertiesAreRefusedBeforeTheyAreCopied(t *testing.T) {
	const n = 3000
	set := newIFC(1, "")
	var properties, pumps []string
	for i := range n {
		properties = append(properties, set.add("IFCPROPERTYSINGLEVALUE('p%d',$,IFCLABEL('v'),$)", i))
		pumps = append(pumps, set.element("PUMP", fmt.Sprint("P", i), "$", "$"))
	}
	set.relate("DEFINESBYPROPERTIES", ifcList(pumps...), set.add("IFCPROPERTYSET('S',$,'Data',$,%s)", ifcList(properties...)))
	records := "#9000000=PRODUCT('P','P',$,());#9000001=DESCRIPTIVE_REPRESENTATION_ITEM('p','v');#9000002=REPRESENTATION('',(#9000001),$);\n" +
		numbered(n, "#91000№=PRODUCT_DEFINITION_FORMATION('№',$,#9000000);#92000№=PRODUCT_DEFINITION('',$,#91000№,$);") +
		numbered(n, "#93000№=PROPERTY_DEFINITION('d№',$,#9000000);#94000№=PROPERTY_DEFINITION_REPRESENTATION(#93000№,#9000002);")
	versions := strings.Replace(testkit.Step("part SHIP"), "DATA;", "DATA;\n"+records, 1)
	for name, content := range map[string]string{"set.ifc": set.String(), "versions.stp": versions} {
		paths := write(t, name, content)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := tryPaths(t, Options{}, paths...)
		runtime.ReadMemStats(&after)
		testkit.Contains(t, fmt.Sprint(err), name+", line ", "shares with others")
		// The five million copies that the limit allows would take over 500 MB.
		if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 100 {
			t.Errorf("%s took %d MB to refuse", name, megabytes)
		}
	}
}

func TestTooManyBreakdownsAreRefused(t *testing.T) {
	_, err := tryPaths(t, Options{}, write(t, "zones.csv", "zone,breakdown\n"+numbered(1001, "Z№,B№"))...)
	testkit.Contains(t, fmt.Sprint(err), "zones.csv, line 1002", "the limit of 1000")
}

func TestAHeapOfZonesIsNotComparedAndSaysSo(t *testing.T) {
	m := readFiles(t, "zones.csv", limitsHeader+numbered(1001, "H№,0,1,0,1,0,1")+"A,5,6,0,1,0,1\nB,6,7,0,1,0,1\n")
	testkit.Contains(t, finding(t, m, "zoning.crowded").Message, "one of 1001 zones")
	testkit.Equal(t, len(m.Adjacencies), 1)
}

func TestALargeZoneAdjoinsAllItsNeighbours(t *testing.T) {
	cabins := numbered(600, "C№,№,№.5,0,1,1,2")
	m := readFiles(t, "zones.csv", limitsHeader+"A,0,600,0,1,0,1\n"+cabins+"Z,0,600,0,1,2,3\nZZ,0,600,1,2,0,2\n")
	// Each cabin has the three large zones beside it, of which two also touch each other.
	testkit.Equal(t, len(m.Adjacencies), 3*600+1)
}
