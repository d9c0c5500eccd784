package importer

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestFilesAsCADSystemsWriteThem(t *testing.T) {
	for _, c := range []struct {
		file, paths string
		box         []float64
		faults      []string
	}{
		{"solid-dropped.stp", "hull", []float64{0, 0, 0, 900, 300, 200}, []string{"structure.no-product"}},
		{"stray-items.stp", "HINGE HINGE/1 PIN", []float64{0, 0, 0, 100, 100, 100}, nil},
		{"unit-short.stp", "PLATE", []float64{0, 0, 0, 10_000, 10_000, 20}, []string{"schema.attribute-count"}},
		{"edition3/top.stp", "SHIP SHIP/0", []float64{700, 0, 0, 800, 100, 100}, nil},
		{"edition3", "SHIP SHIP/0", []float64{700, 0, 0, 800, 100, 100}, nil},
		{"stray-prefix.stp", "PUMP", []float64{0, 0, 0, 100, 100, 100}, []string{"part21.skipped"}},
		{"mapped-only.stp", "SKID SKID/PUMP.1 SKID/PUMP.2", []float64{5000, 0, 0, 6100, 100, 100}, []string{"structure.implied-usage"}},
	} {
		path := filepath.Join("testdata", "step", c.file)
		m := readPaths(t, Options{}, path)
		testkit.Equal(t, strings.Join(paths(m), " "), c.paths)
		testkit.Equal(t, paths(readPaths(t, Options{NoGeometry: true}, path)), paths(m))
		testkit.Equal(t, faults(m), c.faults)
		checkNear(t, c.file, m.Bounds().Numbers(), c.box, 1e-6)
	}
	testkit.Equal(t, definition(t, readPaths(t, Options{}, "testdata/step/stray-items.stp"), "PIN").Aside, model.AsideStray)
	file := readPaths(t, Options{}, "testdata/step/schema-list.stp").Files[0]
	testkit.Equal(t, file.Schema, "CONFIG_CONTROL_DESIGN")
	testkit.Equal(t, file.Schemas, "CONFIG_CONTROL_DESIGN, GEOMETRIC_VALIDATION_PROPERTIES_MIM, SHAPE_APPEARANCE_LAYER_MIM")
}
