package importer

import (
	"fmt"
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
