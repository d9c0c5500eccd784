package web

import (
	"html"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var linkPattern = regexp.MustCompile(`(?:href|src|data-children|data-more|data-scene)="([^"#]+)"`)

// crawl follows one link of each kind, where a kind is a path, a tab, a kind of key and a set of parameters.
func (s site) crawl(name string, starts ...string) (paths []string) {
	seen, queue := map[string]bool{}, starts
	for ; len(queue) > 0; queue = queue[1:] {
		address, err := url.Parse(queue[0])
		testkit.Check(s, err)
		if address.Host != "" {
			s.Errorf("%s leads outside", queue[0])
			continue
		}
		query := address.Query()
		keyKind, _, _ := strings.Cut(query.Get("key"), ":")
		own := slices.DeleteFunc(slices.Sorted(maps.Keys(query)), func(name string) bool {
			return slices.Contains(strings.Fields("breakdown plan profile colour equipment svg revision descending switched to"), name)
		})
		kind := strings.Join(append(own, address.Path, keyKind, query.Get("tab"), query.Get("format")), " ")
		if seen[kind] || query.Has("model") && query.Get("model") != name || len(own) > 4 {
			continue
		}
		seen[kind], paths = true, append(paths, address.Path)
		page := s.get(queue[0])
		if strings.Contains(page, "There is no parameter") {
			s.Errorf("%s has a parameter that pages do not know", queue[0])
		}
		for _, match := range linkPattern.FindAllStringSubmatch(page, -1) {
			queue = append(queue, html.UnescapeString(match[1]))
		}
	}
	return paths
}

func TestEveryKindOfLinkLeadsToAPage(t *testing.T) {
	store := neotest.Store(t)
	s, model := serve(t, store, Options{}), ferry(t)
	reached := s.crawl(ferryName, "/zone?key=zone:1-35&"+model, "/part?key=part:PUMP&"+model, "/search?q=p&"+model,
		"/search?breakdown=SYSTEMS&"+model,
		"/changes?of=FIRE&from=A&"+model, "/console?q=RETURN+1&"+model)
	for _, path := range []string{
		"/item", "/tree", "/damage", "/maths", "/zone/checklist", "/export", "/template",
		"/download/zone-bom", "/download/changes", "/api/v1/scene", "/console/download",
	} {
		if !slices.Contains(reached, path) {
			t.Errorf("no link led to %s", path)
		}
	}
	for _, content := range []string{
		testkit.Step("part A; part B"), "zone,parent\nA,\nB,A", testkit.Step(), testkit.Step("zone Z; system S; part P; in Z P"),
	} {
		name := neotest.Name()
		neotest.Import(t, store, name, content)
		s.crawl(name, "/model?model="+name)
	}
}

func TestPagesShowTheirAnswers(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(testkit.Tug))
	s, tug, model := serve(t, store, Options{}), "model="+name, ferry(t)
	for path, fragments := range map[string][]string{
		"/zone?key=zone:ENGINE&" + tug:                     {"LCG", "1,417 mm", "4 kg with no solid shape"},
		"/zone?key=zone:AFT&tab=bom&" + tug:                {"308 kg, and 1 item with no mass"},
		"/zone?key=zone:AFT&tab=bom&subzones=false&" + tug: {"Mass: 4 kg."},
		"/zone?key=zone:HOLD&" + tug: {
			"150 m³", "10,000 to 20,000 mm", "badge geometry", `class="zone selected"`, ">10 m<",
		},
		"/part?key=part:PUMP&tab=shape&" + tug:                          {"csg solid", "x 500 mm, y 500 mm, z 500 mm", "250; 250; 250"},
		"/damage?add=HOLD&" + tug:                                       {"runs through", "zone lost", "zone reached"},
		"/zone?key=zone:1-35&from_frame=50&" + model:                    {"FR35 to FR55", ">FR30<"},
		"/zone?key=zone:1-35&colour=distribution:NOISE&" + model:        {"Main engine room: 105 dB(A)", "Legend: Noise level [dB(A)]"},
		"/zone?key=zone:1-35&colour=distribution:WEIGHT&" + model:       {`fill="url(#plan)"`, "Lightship weight curve [t/m]"},
		"/part?key=part:FERRY&tab=curves&" + model:                      {`class="curve"`, `class="bar"`, "Frame number"},
		"/zone?key=zone:3-55&tab=curves&" + model:                       {`class="cell"`, "Distance to port [m]"},
		"/maths?key=conversion:F-TO-C&x=212&" + model:                   {">100 °C<"},
		"/maths?key=distribution:WEIGHT&x=181&" + model:                 {"outside the domain"},
		"/maths?key=distribution:WEIGHT&x=22.5&from=context:X&" + model: {">52 t/m<"},
		"/maths?key=context:C&" + model:                                 {"45.3", "°C", "key=part%3ATT-02"},
		"/api/v1/scene?key=zone:HULL&limit=2&" + tug:                    {"This is a subset: only 2 parts"},
		"/metrics": {"zonegraph_database_up 1", `zonegraph_model_occurrences{model="` + name + `"} 11`},
	} {
		testkit.Contains(t, s.get(path), fragments...)
	}
	for path, want := range map[string]int{
		"/zone?key=zone:NOPE&" + tug: 404, "/item?key=x&" + tug: 404, "/model?model=absent": 404, "/model?revision=9&" + tug: 404,
		"/model?revision=x&" + tug: 400, "/zone?key=zone:AFT&subzones=maybe&" + tug: 400, "/zone?key=zone:1-35&to_frame=999&" + model: 404,
	} {
		testkit.Equal(t, s.do(http.MethodGet, path, "").status, want)
	}
}

func TestDownloadsKeepTextAsText(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, "zone,name,parent\nTOP,,\n01,=1+1,TOP\n1,@x,TOP\n-2,+y,TOP\n")
	s, path := serve(t, store, Options{}), "/download/zone-children?key=zone:TOP&model="+name
	testkit.Equal(t, strings.Split(s.get(path), "\n")[1:4],
		[]string{"'-2,'+y,,,,,,,0,0,zone:-2", "01,'=1+1,,,,,,,0,0,zone:01", "1,'@x,,,,,,,0,0,zone:1"})
	book, err := excelize.OpenReader(strings.NewReader(s.get(path + "&format=xlsx")))
	testkit.Check(t, err)
	for cell, want := range map[string]string{"A3": "01", "B3": "=1+1"} {
		text, _ := book.GetCellValue("zone-children", cell)
		formula, _ := book.GetCellFormula("zone-children", cell)
		kind, _ := book.GetCellType("zone-children", cell)
		if text != want || formula != "" || kind != excelize.CellTypeInlineString {
			t.Errorf("%s is %q of kind %v, with the formula %q", cell, text, kind, formula)
		}
	}
}

func TestOneServerReportsAnImportThatAnotherRan(t *testing.T) {
	first, second, name := serve(t, neotest.Store(t), Options{}), serve(t, neotest.Store(t), Options{}), neotest.Name()
	r := first.upload("/api/v1/imports?wait=true&model="+name,
		`C:\in\ship.stp`, testkit.Step("part A"), "zones.csv", "zone,name\nZ,\n\nitem,zone\nA,Z")
	job := decoded[graph.Job](t, r.body)
	testkit.Equal(t, decoded[graph.Job](t, second.get("/api/v1/imports?id="+job.ID)).State, "done")
	const bookmarks = "Zonegraph-Bookmarks"
	testkit.Contains(t, second.get("/api/v1/zone-items?key=Z&model="+name, bookmarks, r.header.Get(bookmarks)), `"id":"A"`)
	failed := decoded[graph.Job](t, first.upload("/api/v1/imports?wait=true&model="+name, "ship.stp", testkit.Step("part A")[:300]).body)
	testkit.Contains(t, failed.State+failed.Message, "failed", "ship.stp, line 10: the file is cut off")
	testkit.Contains(t, second.get("/api/v1/model?model="+name), `"number":1`)
}
