package importer

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// sofia is what other readers found in the ship's records.
type sofia struct {
	// Frames has a number or a letter, then a position.
	Frames [][2]json.RawMessage `json:"frames_mm"`
	Zones  []struct {
		Code, Name, Parent string
		FromFrames         []float64 `json:"x_from_frames_mm"`
		Box                []float64 `json:"bbox_mm"`
		Volume             float64   `json:"mesh_volume_m3"`
	}
}

func TestSofiaImportsWithNoOptions(t *testing.T) {
	var want sofia
	text, err := os.ReadFile(testkit.Shared(t, "sofia", "expected.json"))
	testkit.Check(t, err)
	testkit.Check(t, json.Unmarshal(text, &want))
	var files []string
	for _, name := range []string{"Compartments.xlsx", "General.xlsx", "CargoData.xlsx", "stl"} {
		files = append(files, testkit.Shared(t, "sofia", name))
	}
	m := readPaths(t, Options{}, files...)
	testkit.Equal(t, m.Findings.Count(model.Error), 0)
	testkit.Equal(t, paths(m), nil)

	var gotFrames, wantFrames []string
	for _, frame := range m.Frames {
		gotFrames = append(gotFrames, fmt.Sprint(frame.ID(), " ", frame.X))
	}
	for _, frame := range want.Frames {
		wantFrames = append(wantFrames, strings.Trim(string(frame[0]), `"`)+" "+string(frame[1]))
	}
	testkit.Equal(t, len(gotFrames), 196)
	testkit.Equal(t, gotFrames, wantFrames)

	testkit.Equal(t, len(want.Zones), 72)
	links := hierarchy(m)
	for _, zone := range want.Zones {
		d := definition(t, m, zone.Code)
		if zone.Name != "" {
			testkit.Equal(t, d.Name, zone.Name)
		}
		if zone.Parent != "" && !slices.Contains(links, "breakdown:Zones: "+zone.Parent+" > "+zone.Code) {
			t.Errorf("%s is not in %s", zone.Code, zone.Parent)
		}
		if zone.Box == nil {
			testkit.Equal(t, []float64{d.Shape.Bounds.Min[0], d.Shape.Bounds.Max[0]}, zone.FromFrames)
			continue
		}
		checkNear(t, zone.Code, d.Shape.Bounds.Numbers(), zone.Box, 0.1)
		checkNear(t, zone.Code, []float64{d.Shape.VolumeM3}, []float64{zone.Volume}, zone.Volume*0.005)
	}

	open := finding(t, m, "mesh.open")
	testkit.Equal(t, open.Count, 1)
	testkit.Contains(t, open.Message, "232", "8 open edges")
	for _, sheet := range []string{"General.xlsx[General]", "General.xlsx[Fr.Th]", "CargoData.xlsx[GrainBulkheads]"} {
		if !slices.ContainsFunc(m.Findings.List(), func(f model.Finding) bool { return f.File == sheet && f.Severity == model.Note }) {
			t.Errorf("there is no note that %s was left out", sheet)
		}
	}
}
