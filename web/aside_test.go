package web

import (
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestAStrayIsSetApartInPagesAndExports(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(testkit.Tug, "part TWIN"))
	s := serve(t, store, Options{})
	items, apart, _ := strings.Cut(s.get("/unzoned?model="+name), "Set apart")
	testkit.Contains(t, items, "FLAG")
	testkit.Contains(t, apart, "TWIN", "stray")
	testkit.Contains(t, s.get("/part?key=part:TWIN&model="+name), "set apart: stray")
	table := s.get("/export?format=csv&model=" + name)
	testkit.Contains(t, table, "FLAG")
	if strings.Contains(items+table, "TWIN") {
		t.Error("the stray is listed as an item")
	}
	asides := map[string]model.Aside{}
	for _, d := range neotest.Read(t, s.get("/export?format=stp&model="+name)).Definitions {
		asides[d.ID] = d.Aside
	}
	testkit.Equal(t, []model.Aside{asides["TWIN"], asides["FLAG"]}, []model.Aside{model.AsideStray, ""})
}
