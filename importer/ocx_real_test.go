package importer

import (
	"encoding/json"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// ocxFigures is what another reader found in a real export.
type ocxFigures struct {
	Counts map[string]int
	MassKg float64   `json:"mass_kg"`
	Centre []float64 `json:"cog_mm"`
	Items  []struct {
		ID, GUID, Panel string
		MassKg          float64   `json:"mass_kg"`
		Box             []float64 `json:"curve_bbox_mm"`
	} `json:"all_items"`
	PanelPairs [][2]string `json:"panel_pairs"`
	Views      []struct {
		Groups []struct {
			Path  []string
			Items int
		}
	} `json:"design_views"`
	Compartments []struct {
		Name, GUID string
		Volume     float64   `json:"stated_volume_m3"`
		Box        []float64 `json:"bbox_mm"`
		Inside     []string  `json:"items_with_cog_inside"`
	}
}

func TestRealOCXExports(t *testing.T) {
	data, err := os.ReadFile(testkit.Shared(t, "ocx", "expected.json"))
	testkit.Check(t, err)
	var expected struct {
		Files     map[string]ocxFigures
		Revisions []struct {
			From, To    string
			NamesInBoth int `json:"names_in_both"`
		}
	}
	testkit.Check(t, json.Unmarshal(data, &expected))
	models := map[string]*model.Model{}
	for name, want := range expected.Files {
		t.Run(name, func(t *testing.T) {
			m := readPaths(t, Options{}, testkit.Shared(t, "ocx", name))
			models[name] = m
			testkit.Equal(t, faults(m), nil)
			want.checkItems(t, m)
			want.checkJoints(t, m)
			want.checkViews(t, m)
			want.checkCompartments(t, m)
		})
	}
	for _, pair := range expected.Revisions {
		before, after := models[pair.From], models[pair.To]
		if before == nil || after == nil {
			continue
		}
		// All GUIDs are new. Items that keep their names must be matched, and no others but those in the same place.
		sameName := 0
		for later, earlier := range match.Occurrences(before, after) {
			switch o := &after.Occurrences[later]; {
			case earlier == match.None:
			case o.Leaf() && o.Tag() == before.Occurrences[earlier].Tag():
				sameName++
			default:
				// The two schemas put a plate's thickness on different sides.
				checkNear(t, o.Tag(), o.Bounds.Numbers(), before.Occurrences[earlier].Bounds.Numbers(), 12)
			}
		}
		testkit.Equal(t, sameName, pair.NamesInBoth)
	}
}

func ocxProperty(part *model.Definition, names ...string) (found model.Property) {
	for _, p := range part.Properties {
		if slices.Contains(names, p.Name) && (found.Number == nil || *p.Number > *found.Number) {
			found = p
		}
	}
	return found
}

func (want ocxFigures) checkItems(t *testing.T, m *model.Model) {
	counts := map[string]int{}
	for _, o := range m.Occurrences[1:] {
		counts[strings.ReplaceAll(ocxProperty(o.Part, "kind").Text, " ", "")]++
	}
	testkit.Equal(t, counts[""], want.Counts["Panel"])
	for _, kind := range []string{"Plate", "Stiffener", "Bracket", "Pillar", "EdgeReinforcement"} {
		testkit.Equal(t, counts[strings.ToLower(kind)], want.Counts[kind])
	}
	weight := derive.Weigh(m).Total(0)
	centre, _ := weight.Centre()
	checkNear(t, "mass", []float64{weight.MassKg}, []float64{want.MassKg}, want.MassKg/1000)
	checkNear(t, "centre", centre[:], want.Centre, 1)
	for _, item := range want.Items {
		o := ocxItem(t, m, item.ID)
		testkit.Equal(t, o.GUID(), item.GUID)
		if item.Panel != "" {
			testkit.Equal(t, m.Occurrences[o.Parent].Usage.ID, item.Panel)
		}
		checkNear(t, item.ID, []float64{derive.StatedMassKg(o)}, []float64{item.MassKg}, 0.001)
		// A shape is larger than its curve by its thickness or its profile. A curved plate may bulge beyond its outline too.
		size := *ocxProperty(o.Part, "thickness", "height", "width", "diameter").Number
		if !strings.Contains(o.Part.ID, "curved") {
			checkNear(t, item.ID, o.Bounds.Numbers(), item.Box, 1.3*size+2)
		}
		// The exporter's own mass tests the shape, with its holes.
		if byDensity := o.Part.Shape.VolumeM3 * o.Part.DensityKgM3; math.Abs(byDensity/item.MassKg-1) > 0.06 {
			t.Errorf("the shape of %s, %s, weighs %g kg; want %g", item.ID, o.Part.ID, byDensity, item.MassKg)
		}
	}
}

func (want ocxFigures) checkJoints(t *testing.T, m *model.Model) {
	var pairs []string
	for _, pair := range want.PanelPairs {
		pairs = append(pairs, min(pair[0], pair[1])+" "+max(pair[0], pair[1]))
	}
	ofPanels := slices.DeleteFunc(ocxJoints(m), func(pair string) bool {
		return slices.ContainsFunc(strings.Fields(pair), func(id string) bool { return ocxItem(t, m, id).Leaf() })
	})
	testkit.Equal(t, slices.Sorted(slices.Values(ofPanels)), slices.Sorted(slices.Values(pairs)))
}

func (want ocxFigures) checkViews(t *testing.T, m *model.Model) {
	wanted, got := map[string]int{}, map[string]int{}
	for _, view := range want.Views {
		for _, group := range view.Groups {
			wanted[strings.Join(group.Path, " > ")] = group.Items
		}
	}
	for _, b := range m.Breakdowns {
		for i := 0; i < len(b.Members) && b.Kind == model.KindPhysical; i++ {
			path := b.Members[i].Element.Name
			for above := b.Members[i].Parents; above != nil; above = b.Members[above[0]].Parents {
				path = b.Members[above[0]].Element.Name + " > " + path
			}
			got[path] = len(slices.DeleteFunc(slices.Clone(b.Locations), func(l model.Location) bool { return int(l.Member) != i }))
		}
	}
	testkit.Equal(t, got, wanted)
}

func (want ocxFigures) checkCompartments(t *testing.T, m *model.Model) {
	for _, c := range want.Compartments {
		zone := definition(t, m, c.Name)
		testkit.Equal(t, zone.GUID, c.GUID)
		checkNear(t, c.Name, []float64{zone.Shape.VolumeM3}, []float64{c.Volume}, c.Volume/100)
		checkNear(t, c.Name, zone.Shape.Bounds.Numbers(), c.Box, 1)
		var inside []string
		for _, l := range m.Breakdowns[0].Locations {
			if m.Breakdowns[0].Members[l.Member].Element == zone {
				inside = append(inside, m.Occurrences[l.Occurrence].Usage.ID)
			}
		}
		testkit.Equal(t, slices.Sorted(slices.Values(inside)), c.Inside)
	}
}
