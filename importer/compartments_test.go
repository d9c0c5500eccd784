package importer

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func hullFile(name string) string { return filepath.Join("testdata", "hull", name) }

// measuredVessel is what Open CASCADE says of the vessel.
type measuredVessel struct {
	Zones map[string]struct {
		Volume   float64   `json:"volume_m3"`
		Centroid []float64 `json:"centroid_mm"`
	}
	Items []struct {
		Name  string
		Zones map[string]float64
	}
}

// openEdges counts the edges of a stored mesh that no edge runs against.
func openEdges(mesh *solid.Mesh) (count int) {
	surplus := map[[2]int32]int{}
	for _, t := range mesh.Triangles {
		for i, from := range t {
			surplus[[2]int32{from, t[(i+1)%3]}]++
			surplus[[2]int32{t[(i+1)%3], from}]--
		}
	}
	for _, n := range surplus {
		count += max(n, 0)
	}
	return count
}

func checkClosed(t *testing.T, zone *model.Definition) {
	t.Helper()
	mesh := solid.Decode(zone.Shape.Mesh)
	volume, _, _ := mesh.Measure()
	checkNear(t, "the drawn share of "+zone.ID, []float64{volume / 1e9 / zone.Shape.VolumeM3}, []float64{1}, 0.02)
	if open := openEdges(mesh); open > 0 {
		t.Errorf("the mesh of %s has %d open edges", zone.ID, open)
	}
}

func checkVessel(t *testing.T, m *model.Model) {
	t.Helper()
	data, err := os.ReadFile(hullFile("expected.json"))
	testkit.Check(t, err)
	var want measuredVessel
	testkit.Check(t, json.Unmarshal(data, &want))
	testkit.Equal(t, [2]int{len(want.Zones), len(want.Items)}, [2]int{12, 40})
	b := m.Breakdowns[0]
	testkit.Equal(t, len(b.Members), 14)
	for _, member := range b.Members {
		zone := member.Element
		if measured, isCompartment := want.Zones[zone.ID]; isCompartment {
			checkVolume(t, zone.Shape, measured.Volume*1e9)
			checkNear(t, zone.ID, zone.Shape.Centroid[:], measured.Centroid, 10)
			checkClosed(t, zone)
			testkit.Equal(t, b.Members[member.Parents[0]].Element.ID, "DK"+zone.ID[1:2])
		}
	}
	got := shares(m)
	for _, item := range want.Items {
		for zone, share := range item.Zones {
			if share == 1 {
				item.Zones[zone] = 0
			}
		}
		checkShares(t, item.Name, got[item.Name], item.Zones)
	}
}

func partIDs(m *model.Model) (ids []string) {
	for i := range m.Occurrences {
		ids = append(ids, m.Occurrences[i].Part.ID)
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func TestEveryWayOfGivingCompartmentsMatchesOpenCascade(t *testing.T) {
	table, err := os.ReadFile(hullFile("zones-in-hull.csv"))
	testkit.Check(t, err)
	limitsAlone := write(t, "zones.csv", strings.ReplaceAll(string(table), "HULL", ""))[0]
	for name, c := range map[string]struct {
		options Options
		files   []string
		noItems []string
	}{
		"solids":       {Options{}, []string{hullFile("zones-by-solid.csv")}, []string{"SPACES", "DK0", "C01P"}},
		"an assembly":  {Options{ZonesFrom: "SPACES"}, nil, []string{"SPACES", "DK0", "C01P"}},
		"a solid hull": {Options{}, []string{hullFile("zones-in-hull.csv")}, []string{"HULL"}},
		"one side":     {Options{Hull: "SKIN"}, []string{limitsAlone, hullFile("half-hull.stp")}, []string{"SKIN"}},
	} {
		t.Run(name, func(t *testing.T) {
			m := readPaths(t, c.options, append(c.files, hullFile("vessel.stp.gz"))...)
			// Where a hull gives the shapes, the compartments' own solids stay items, and have the ids of the zones.
			testkit.Equal(t, slices.DeleteFunc(faults(m), func(rule string) bool { return rule == "structure.duplicate-id" }), nil)
			checkVessel(t, m)
			for _, id := range c.noItems {
				if slices.Contains(partIDs(m), id) {
					t.Errorf("%s is still an item", id)
				}
			}
		})
	}
}

// Sofia's tank list limits a tank only lengthwise. Open CASCADE cut the hull at the same places.
func TestARealHullCutsZonesThatHaveOnlyEnds(t *testing.T) {
	hull := testkit.Shared(t, "sofia", "hull.stp.gz")
	tanks := write(t, "tanks.csv", "zone,x min [mm],x max [mm]\nmiddle,60000,70000\nbow,120000,128000\n")[0]
	m := readPaths(t, Options{Hull: "hull.stp.gz"}, tanks, hull)
	testkit.Equal(t, faults(m), nil)
	checkVolume(t, definition(t, m, "middle").Shape, 1956.328e9)
	bow := definition(t, m, "bow")
	checkVolume(t, bow.Shape, 752.655e9)
	checkNear(t, "centroid", bow.Shape.Centroid[:], []float64{123537.6, 0, 7811.1}, 5)
	checkClosed(t, bow)
}
