package sheet_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

type sofiaZone struct{ Code, Name, Parent string }

func TestSofiasWorkbooks(t *testing.T) {
	folder := testkit.Shared(t, "sofia")
	var expected struct {
		Zones []sofiaZone
		Slots []struct {
			Point []float64 `json:"point_mm"`
		} `json:"container_slots"`
	}
	content, err := os.ReadFile(filepath.Join(folder, "expected.json"))
	testkit.Check(t, err)
	testkit.Check(t, json.Unmarshal(content, &expected))
	var paths []string
	for _, name := range []string{"Compartments.xlsx", "General.xlsx", "CargoData.xlsx"} {
		paths = append(paths, filepath.Join(folder, name))
	}

	m, err := read(t, nil, paths...)
	testkit.Check(t, err)
	var got, want []sofiaZone
	for _, member := range m.Breakdowns[0].Members {
		zone := sofiaZone{Code: member.Element.ID}
		if member.Element.Name != zone.Code {
			zone.Name = member.Element.Name
		}
		for _, parent := range member.Parents {
			zone.Parent += m.Breakdowns[0].Members[parent].Element.ID
		}
		got = append(got, zone)
		if i := slices.IndexFunc(expected.Zones, func(z sofiaZone) bool { return z.Code == zone.Code }); i >= 0 {
			want = append(want, expected.Zones[i])
		}
	}
	testkit.Equal(t, got, want)
	testkit.Equal(t, []int{len(got), len(m.Frames), len(m.Occurrences)}, []int{len(expected.Zones), 196, 0})
	var leftOut []string
	for _, f := range m.Findings.List() {
		if f.Rule == "table.sheet" && f.Severity == model.Note {
			leftOut = append(leftOut, f.File)
		}
	}
	testkit.Equal(t, len(leftOut), 5)

	m, err = read(t, choices(t, "item=Bay", "item=Row", "item=Tier", "z=H bottom from CL"), paths...)
	testkit.Check(t, err)
	var places, slots [][2]string
	for _, o := range m.Occurrences[1:] {
		places = append(places, [2]string{metres(o.Usage.Placement.Origin[0]), metres(o.Usage.Placement.Origin[1])})
	}
	for _, slot := range expected.Slots {
		slots = append(slots, [2]string{metres(slot.Point[0]), metres(slot.Point[1])})
	}
	inOrder := func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }
	slices.SortFunc(places, inOrder)
	slices.SortFunc(slots, inOrder)
	testkit.Equal(t, places, slots)
}
