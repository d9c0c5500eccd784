package web

import (
	"fmt"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func TestSofiasDrawingsLabelEveryZone(t *testing.T) {
	var paths []string
	for _, name := range []string{"Compartments.xlsx", "General.xlsx", "CargoData.xlsx", "stl"} {
		paths = append(paths, testkit.Shared(t, "sofia", name))
	}
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	store, name := neotest.Store(t), neotest.Name()
	_, err = ingest.Store(t.Context(), store, name, input, ingest.Options{})
	testkit.Check(t, err)
	s, model := serve(t, store, Options{}), "&model="+name

	top := decoded[graph.Page[answer.Breakdown]](t, s.get("/api/v1/breakdowns?"+model)).Rows[0].Key
	drawings := decoded[[]answer.Drawing](t, s.get("/api/v1/drawings?key="+url.QueryEscape(top)+model))
	zones := map[string]bool{}
	for _, d := range drawings {
		if d.Profile {
			continue
		}
		page := s.get(fmt.Sprint("/model?plan=", d.AtMM, model))
		_, plan, _ := strings.Cut(page, `data-view="plan"`)
		for _, outline := range d.Outlines {
			if regexp.MustCompile(`class="label[^>]*>` + outline.ID + `[< ]`).MatchString(plan) {
				zones[outline.ID] = true
			}
		}
	}
	meshes, err := os.ReadDir(testkit.Shared(t, "sofia", "stl"))
	testkit.Check(t, err)
	testkit.Equal(t, len(meshes), 71)
	for _, mesh := range meshes {
		if id, _, _ := strings.Cut(mesh.Name(), "."); !zones[id] {
			t.Errorf("no deck plan labels %s", id)
		}
	}
	testkit.Equal(t, zones["201"], true)
	if len(drawings) > 15 {
		t.Errorf("%d drawings", len(drawings))
	}
	testkit.Contains(t, s.get("/model?"+model), `<span class="choice">on the centre line`, ">FR110<", ">A<", "zone stand-in")

	// Frames A to I are amidships, in the after part of hold 1.
	between := s.get("/boundaries?tab=frames&from=a&to=FR+I" + model)
	testkit.Contains(t, between, ">H104<", ">1001<")
	testkit.Equal(t, strings.Contains(between, "zone%3AH201\">H201"), false)
}
