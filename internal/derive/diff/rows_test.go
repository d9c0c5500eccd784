package diff_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// rack has a row of valves with no tags, a metre apart.
const rack = `part SHIP; part RACK; part STORE; part VALVE; part TANK; part CRATE; frame SHIP; frame RACK; frame STORE
	box VALVE 0 0 0 100 120 140; box TANK -1000 -500 0 2000 1000 900; box CRATE 0 0 0 300 300 300
	place r SHIP RACK 10000 0 0; place s SHIP STORE 0 0 0; place c STORE CRATE 0 0 0
	place a RACK VALVE 1000 0 0; place b RACK VALVE 2000 0 0; place d RACK VALVE 3000 0 0; place t RACK TANK 1000 3000 0`

func TestLikeItemsAreNotTakenForTheirNeighbours(t *testing.T) {
	shifted := []string{"VALVE 1000", "VALVE 0", "VALVE 2000", "VALVE 1000", "VALVE 3000", "VALVE 2000"}
	for name, c := range map[string]struct{ edits, want []string }{
		"the assembly's origin moves by the pitch": {slices.Concat(shifted, []string{"RACK 10000", "RACK 11000", "TANK 1000", "TANK 0"}), nil},
		"the part's origin moves by the pitch":     {slices.Concat(shifted, []string{"box VALVE 0", "box VALVE 1000"}), nil},
		"one goes to another assembly, and a new one comes": {
			[]string{"d RACK VALVE 3000 0 0", "d RACK VALVE 3000 700 0; place e STORE VALVE 13000 0 0"},
			[]string{"added VALVE: > 1", "regrouped VALVE: RACK (RACK name) > STORE (STORE name)"},
		},
		"renamed, and moved by the pitch": {[]string{"VALVE", "COCK", "RACK 10000", "RACK 11000"}, []string{
			"displaced RACK 1000 mm: 11550, 1750, 450 mm > 12550, 1750, 450 mm", "renamed COCK: VALVE (VALVE name) > COCK (COCK name)",
			"renamed COCK: VALVE (VALVE name) > COCK (COCK name)", "renamed COCK: VALVE (VALVE name) > COCK (COCK name)",
		}},
		"length and breadth change places": {[]string{"-1000 -500 0 2000 1000", "-500 -1000 0 1000 2000"},
			[]string{"reshaped TANK: 2000 × 1000 × 900 mm, 1.8 m³ > 1000 × 2000 × 900 mm, 1.8 m³"}},
	} {
		t.Run(name, func(t *testing.T) {
			changes := betweenTexts(t, rack, strings.NewReplacer(c.edits...).Replace(rack))
			slices.Sort(changes)
			testkit.Equal(t, changes, c.want)
		})
	}
}

// A mesh of 48 sides has 0.3% less volume than its cylinder.
func TestARoughVolumeIsNoReshaping(t *testing.T) {
	path := testkit.Write(t, t.TempDir(), "ship.stp", testkit.Step(rack))
	for rough, want := range map[bool]int{true: 0, false: 5} {
		before, after := read(t, nil, path), read(t, nil, path)
		for _, part := range before.Definitions {
			if part.Shape != nil {
				part.Shape.VolumeM3 *= 0.997
				part.Shape.Rough = rough
			}
		}
		testkit.Equal(t, len(diff.Revisions(before, after, match.ByKey(before, after)).Changes), want)
	}
}

func TestACopyBesideAFileTakesNoKeys(t *testing.T) {
	first := testkit.Write(t, t.TempDir(), "week1.stp", testkit.Step(rack))
	second := testkit.Write(t, t.TempDir(), "week2.stp", testkit.Step(strings.Replace(rack, "VALVE 3000", "VALVE 3500", 1)))
	before := read(t, nil, first)
	after := read(t, before, first, second)
	var files []string
	for i, earlier := range match.ByKey(before, after) {
		if earlier != match.None && !after.Occurrences[i].Leaf() {
			files = append(files, after.Occurrences[i].Part.File)
		}
	}
	testkit.Equal(t, files, []string{"week1.stp", "week1.stp", "week1.stp"})
}

func TestAPartIsReshapedInAnExportThatRenamesAll(t *testing.T) {
	later := strings.Replace(rack, "300 300 300", "300 300 450", 1)
	changes := betweenTexts(t, rack, regexp.MustCompile(`[A-Z]+`).ReplaceAllString(later, "${0}_1"))
	changes = slices.DeleteFunc(changes, func(change string) bool { return strings.HasPrefix(change, "renamed") })
	testkit.Equal(t, changes, []string{"reshaped CRATE_1: 300 × 300 × 300 mm, 0.027 m³ > 300 × 300 × 450 mm, 0.0405 m³"})
}

func TestAnAssemblyMovesInAnExportOfWhollyNewNames(t *testing.T) {
	later := strings.NewReplacer("SHIP RACK 10000", "NEWSHIP NEWRACK 17000").Replace(rack)
	later = regexp.MustCompile(`\b(SHIP|RACK|STORE|VALVE|TANK|CRATE)`).ReplaceAllString(later, "NEW$0")
	changes := slices.DeleteFunc(betweenTexts(t, rack, later), func(change string) bool { return strings.HasPrefix(change, "renamed") })
	testkit.Equal(t, changes, []string{"displaced NEWRACK 7000 mm: 11550, 1750, 450 mm > 18550, 1750, 450 mm"})
}
