package shape

import (
	"maps"
	"path/filepath"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// All that is expected here is what Open CASCADE found. A volume needs no mesh, so these tests make few.

func TestVolumesOfTheCorpus(t *testing.T) {
	corpus := testkit.Corpus(t)
	parts, measured := 0, 0
	for file, volumes := range readJSON[map[string]map[string]float64](t, filepath.Join(corpus, "volumes.json")) {
		result := evaluateAll(t, readFile(t, filepath.Join(corpus, file)), checking)
		for name, volume := range volumes {
			parts++
			if s := result.shapes[name]; s != nil && s.HasVolume {
				measured++
				checkShare(t, file+": the volume of "+name, s.VolumeM3, volume, 0.01)
			} else {
				t.Logf("%s: %s has no volume", file, name)
			}
		}
	}
	t.Logf("%d of %d parts have a volume", measured, parts)
	if parts == 0 || 100*measured < 98*parts {
		t.Error("that is less than 98%")
	}
}

func TestTheHullOfSofia(t *testing.T) {
	want := readJSON[struct {
		Box []float64 `json:"hull_bbox_mm"`
	}](t, testkit.Shared(t, "sofia", "expected.json"))
	data := readFile(t, testkit.Shared(t, "sofia", "hull.stp.gz"))
	result := evaluateAll(t, data, Options{ToleranceMM: 10})
	hull := result.only(t)
	testkit.Equal(t, result.rules(), nil)
	checkBox(t, hull.Bounds, want.Box, 1)
	checkBox(t, hull.Body.Mesh.Bounds(), want.Box, 10)
	meshed, _, _ := hull.Body.Mesh.Measure()
	checkShare(t, "the mesh's volume", meshed/1e9, hull.VolumeM3, 0.002)
}

func TestTheSolidsOfAVessel(t *testing.T) {
	type measured struct {
		Volume   float64   `json:"volume_m3"`
		Centroid model.Vec `json:"centroid_mm"`
	}
	want := readJSON[struct {
		Hull         measured
		Zones, Parts map[string]measured
	}](t, testkit.Shared(t, "hull", "expected.json"))
	solids := map[string]measured{"HULL": want.Hull}
	maps.Copy(solids, want.Zones)
	maps.Copy(solids, want.Parts)
	result := evaluateAll(t, readFile(t, testkit.Shared(t, "hull", "vessel.stp.gz")), checking)
	testkit.Equal(t, result.rules(), nil)
	testkit.Equal(t, len(result.shapes), len(solids))
	for name, s := range result.shapes {
		checkShare(t, "the volume of "+name, s.VolumeM3, solids[name].Volume, 0.003)
		if off := s.Centroid.Sub(solids[name].Centroid).Len(); off > solid.Diagonal(s.Bounds)/1000 {
			t.Errorf("the centroid of %s is %.1f mm off", name, off)
		}
	}
}
