package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAStoredRevisionIsExportedWithItsShapes(t *testing.T) {
	store, name, folder := neotest.Store(t), neotest.Name(), t.TempDir()
	input, err := importer.Open([]string{
		testkit.Write(t, folder, "tug.stp", testkit.Step(testkit.Tug)),
		testkit.Write(t, folder, "crate.stl", testkit.STL(testkit.BoxTriangles(0, 0, 0, 1000, 2000, 3000))),
		testkit.Write(t, folder, "zones.csv", "breakdown,version,zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n"+
			"FIRE,A,MVZ,0,5,0,5,0,3\nFIRE,B,MVZ,0,15,0,5,0,3\n"),
		testkit.Write(t, folder, "items.csv", "item,mass [kg]\nPUMP,120\n"),
	}, importer.Options{})
	testkit.Check(t, err)
	_, err = ingest.Store(t.Context(), store, name, input, ingest.Options{})
	testkit.Check(t, err)
	s := serve(t, store, Options{})
	testkit.Contains(t, s.get("/model?model="+name), "Export STEP with shapes")
	text := s.get("/api/v1/export?shapes=true&model=" + name)
	testkit.Equal(t, strings.Count(text, "NEXT_ASSEMBLY_USAGE_OCCURRENCE"), 7)
	m := neotest.Read(t, text)
	got := map[string]float64{}
	for _, d := range m.Definitions {
		if d.ID == "PUMP" || d.ID == "crate" {
			got[d.ID] = d.Shape.VolumeM3
			got[d.ID+" kg"] = d.MassKg
		}
	}
	for _, b := range m.Breakdowns {
		if b.ID() == "FIRE" {
			got[b.Definition.Version.ID] = b.Members[0].Shape.VolumeM3
		}
	}
	testkit.Equal(t, got, map[string]float64{"PUMP": 0.125, "PUMP kg": 120, "crate": 6, "crate kg": 0, "A": 75, "B": 225})
	testkit.Equal(t, s.do("GET", "/export?shapes=true&format=csv&model="+name, "").status, http.StatusBadRequest)

	neotest.Import(t, store, name, testkit.Step(testkit.Tug))
	testkit.Contains(t, s.do("GET", "/export?shapes=true&model="+name, "").body, "import all its files once more")
}
