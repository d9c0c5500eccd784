package diff_test

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// read follows the keys of before, unless that is nil.
func read(t *testing.T, before *model.Model, paths ...string) *model.Model {
	t.Helper()
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	if before != nil {
		input.Follow(1, "first", func(context.Context) (*model.Model, error) { return before, nil })
	}
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func spelt(changes []diff.Change) (all []string) {
	for _, c := range changes {
		text := fmt.Sprintf("%s %s %s %s: %s > %s", c.Change, c.ID, c.Tag, c.Detail, c.Before, c.After)
		all = append(all, strings.ReplaceAll(strings.Join(strings.Fields(text), " "), " :", ":"))
	}
	return all
}

func between(t *testing.T, before, after []string) []string {
	t.Helper()
	earlier := read(t, nil, before...)
	later := read(t, earlier, after...)
	return spelt(diff.Revisions(earlier, later, match.ByKey(earlier, later)).Changes)
}

// betweenTexts takes the records of a STEP file and, after a line of dashes, a table.
func betweenTexts(t *testing.T, before, after string) []string {
	t.Helper()
	write := func(text string) []string {
		records, table, hasTable := strings.Cut(text, "\n---\n")
		paths := []string{testkit.Write(t, t.TempDir(), "ship.stp", testkit.Step(records))}
		if hasTable {
			paths = append(paths, testkit.Write(t, t.TempDir(), "table.csv", table))
		}
		return paths
	}
	return between(t, write(before), write(after))
}

const yard = `part SHIP; part UNIT; part PUMP; part MOTOR; part PIPE; frame SHIP; frame UNIT
	box PUMP 0 0 0 500 400 300; box MOTOR 0 0 0 600 300 300; box PIPE 0 0 0 4000 100 100; mass PUMP 100
	place pump UNIT PUMP 0 0 0; place motor UNIT MOTOR 500 0 0
	place u1 SHIP UNIT 1000 1000 0 P-1; place u2 SHIP UNIT 3000 1000 0 P-2; place u3 SHIP PIPE 1000 3000 1000
---
zone,fire class,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]
AFT,A-60,0,10,0,5,0,3
FORE,A-0,10,20,0,5,0,3

item,system
P-1,Bilge
`

func TestWhatAnEngineerWouldCallAChange(t *testing.T) {
	for name, c := range map[string]struct{ edits, want []string }{
		"usages numbered afresh": {[]string{"u1", "u9", "u2", "u1", "u3", "u2"}, nil},
		"a mass": {[]string{"PUMP 100", "PUMP 120"},
			[]string{"property PUMP mass: 100 kg > 120 kg", "property PUMP mass: 100 kg > 120 kg"}},
		"a subassembly moves": {[]string{"UNIT 3000", "UNIT 13000"},
			[]string{"displaced UNIT P-2 10000 mm: 3550, 1200, 150 mm > 13550, 1200, 150 mm", "moved UNIT P-2: AFT > FORE"}},
		"a part moves within its own coordinates": {[]string{"box PIPE 0 0 0", "box PIPE 0 0 7"},
			[]string{"displaced PIPE 7 mm: 3000, 3050, 1050 mm > 3000, 3050, 1057 mm"}},
		"its origin moves, and its placement against that": {[]string{"box PIPE 0 0 0", "box PIPE 1000 0 0", "PIPE 1000 3000",
			"PIPE 0 3000"}, nil},
		"a longer pipe": {[]string{"4000 100 100", "5000 100 100"},
			[]string{"reshaped PIPE: 4000 × 100 × 100 mm, 0.04 m³ > 5000 × 100 × 100 mm, 0.05 m³"}},
		"a new name": {[]string{"PIPE", "TUBE"}, []string{"renamed TUBE: PIPE (PIPE name) > TUBE (TUBE name)"}},
		"a new tag":  {[]string{"P-2", "P-7"}, []string{"renamed UNIT P-7: P-2 UNIT (UNIT name) > P-7 UNIT (UNIT name)"}},
		"a new group": {[]string{"place u3 SHIP PIPE", "part LINE; frame LINE; place u4 SHIP LINE 0 0 0; place u3 LINE PIPE"},
			[]string{"added LINE: > 1", "regrouped PIPE: SHIP (SHIP name) > LINE (LINE name)"}},
		"another system":    {[]string{"Bilge", "Fire"}, []string{"system UNIT P-1: Bilge > Fire"}},
		"a zone's property": {[]string{"A-60", "A-15"}, []string{"property AFT fire class: A-60 > A-15"}},
		"a zone's limit": {[]string{"10,20", "10,22"},
			[]string{"reshaped FORE: x 10000 to 20000, y 0 to 5000, z 0 to 3000 mm, 150 m³ > x 10000 to 22000, y 0 to 5000, z 0 to 3000 mm, 180 m³"}},
		"another zone": {[]string{"FORE", "BOW"}, []string{"added BOW: >", "removed FORE: >"}},
	} {
		t.Run(name, func(t *testing.T) {
			testkit.Equal(t, betweenTexts(t, yard, strings.NewReplacer(c.edits...).Replace(yard)), c.want)
		})
	}
}

func TestMoreOfAnAssemblyIsOneChange(t *testing.T) {
	const kit = "part SHIP; part KIT; part BOLT; many b KIT BOLT 4; many k SHIP KIT "
	testkit.Equal(t, betweenTexts(t, kit+"2", kit+"3"), []string{"quantity KIT: 2 > 3"})
}

func TestChangesBetweenVersionsOfABreakdown(t *testing.T) {
	const header = "breakdown,version,zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n"
	records, _, _ := strings.Cut(yard, "\n---\n")
	m := read(t, nil, testkit.Write(t, t.TempDir(), "ship.stp", testkit.Step(records)),
		testkit.Write(t, t.TempDir(), "zones.csv", header+"WT,A,AFT,0,9,2,5,0,3\nWT,B,STERN,0,9,2,5,0,3\n"))
	testkit.Equal(t, spelt(diff.Versions(m, m.Breakdowns[1], m.Breakdowns[0]).Changes),
		[]string{"added STERN: >", "removed AFT: >", "moved PIPE: AFT > STERN"})
}

func TestSuccessiveExports(t *testing.T) {
	for name, want := range map[string][]string{
		"05-diff-misses": {
			"displaced PUMP P1 3000 mm: 1050, 50, 50 mm > 4050, 50, 50 mm", "version PUMP P1: A > B", "property PUMP P1 mass: 50 kg > 80 kg",
		},
		"06-diff-renumbered":  {"removed PUMP: 1 >"},
		"07-diff-renamed-top": {"renamed Ferry v13: Ferry v12 > Ferry v13"},
	} {
		file := filepath.Join("testdata", name)
		testkit.Equal(t, between(t, []string{file + "-a.stp"}, []string{file + "-b.stp"}), want)
	}
	changes := between(t, []string{"testdata/ship.stp", "testdata/13-before.csv"}, []string{"testdata/ship.stp", "testdata/13-after.csv"})
	testkit.Equal(t, len(changes), 3)
	testkit.Contains(t, strings.Join(changes, "\n"),
		"reshaped ER: x 12000 to 26000", "> x 12000 to 28000", "reshaped HOLD", "property ER fire class: A-60 > A-0")
}

func TestRealSuccessiveExports(t *testing.T) {
	for _, c := range []struct {
		before, after string
		leaves        int
		want          map[string]int
	}{
		{"case-1", "case-2", 15, map[string]int{"displaced": 10, "reshaped": 1, "version": 1}},
		{"case-2", "case-3", 15, map[string]int{"renamed": 15, "reshaped": 1, "version": 1}},
		{"header-1", "header-2", 21, map[string]int{"renamed": 21}},
		{"switch-1", "switch-2", 13, nil},
	} {
		t.Run(c.after, func(t *testing.T) {
			before := read(t, nil, testkit.Shared(t, "revisions", c.before+".stp.gz"))
			after := read(t, before, testkit.Shared(t, "revisions", c.after+".stp.gz"))
			pairs := match.ByKey(before, after)
			kept := 0
			for i, earlier := range pairs {
				if earlier != match.None && after.Occurrences[i].Leaf() {
					kept++
				}
			}
			testkit.Equal(t, kept, c.leaves)
			got := map[string]int{}
			changes := diff.Revisions(before, after, pairs).Changes
			for _, change := range changes {
				if change.Later == match.None || after.Occurrences[change.Later].Leaf() {
					got[change.Change]++
				}
			}
			testkit.Equal(t, got, c.want)
			if t.Failed() {
				t.Log(strings.Join(spelt(changes), "\n"))
			}
		})
	}
}
