package web

import (
	"html"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// notNames are the parameters that name nothing in a model. Any other that a route has must fail when it is wrong.
var notNames = strings.Fields(
	"skip limit q filter subzones descending from_mm to_mm margin level levels x inverse geometry shapes unzoned assemblies")

// rightArguments gives a query string with which each API route answers on the ferry.
func rightArguments(s site, model string) map[string]string {
	item := decoded[graph.Page[answer.Item]](s.T, s.get("/api/v1/part-occurrences?key=part:PUMP&"+model)).Rows[0].Key
	arguments := map[string]string{}
	for argument, names := range map[string]string{
		"key=zone:1-35":           "zone zone-items zone-parts zone-systems zone-bom adjoining-zones zone-places links records scene",
		"key=zone:DK1":            "zone-children",
		"key=part:PUMP":           "part shape where-used part-occurrences part-zones properties part-mates aspects",
		"key=part:PUMP-UNIT":      "assembly-children assembly-bom",
		"key=" + item:             "item item-zones item-joints item-history",
		"key=breakdown:FIRE":      "drawings",
		"key=context:C":           "maths-values",
		"key=distribution:WEIGHT": "distribution-values",
		"id=F-TO-C&x=212":         "eval",
		"q=pump":                  "search",
		"from=30&to=45":           "between-frames",
		"zones=1-22":              "damage damage-by-system damage-scene",
		"of=FIRE":                 "changes changes-by-zone change-scene",
		"name=ferry.stp":          "input",
	} {
		for name := range strings.FieldsSeq(names) {
			arguments["/api/v1/"+name] = argument
		}
	}
	return arguments
}

func TestEveryRouteFailsOnANameThatDoesNotExist(t *testing.T) {
	s, model := serve(t, neotest.Store(t), Options{}), ferry(t)
	arguments := rightArguments(s, model)
	routes := allRoutes(t)
	failsWith := func(path, right, param string, statuses ...int) {
		query, err := url.ParseQuery(model + "&" + right)
		testkit.Check(t, err)
		target := route.Address(path, query, param, "9999")
		if r := s.do(http.MethodGet, target, ""); !slices.Contains(statuses, r.status) {
			t.Errorf("%s: got %d, want %v", target, r.status, statuses)
		}
	}
	// These are choices among words, or parts of a sum, and so are wrong requests rather than missing things.
	choices := strings.Fields("sort where basis severity format")
	for _, each := range routes {
		if each.Doc == nil || each.Doc.Global || each.Method != http.MethodGet {
			continue
		}
		paths := []string{each.Path}
		download := strings.Replace(each.Path, "/api/v1/", "/download/", 1)
		if slices.ContainsFunc(routes, func(r route.Route) bool { return r.Path == download }) {
			paths = append(paths, download)
		}
		for _, path := range paths {
			failsWith(path, arguments[each.Path], "brakedown", http.StatusBadRequest)
			for _, p := range each.Doc.Params {
				switch {
				case slices.Contains(notNames, p.Name):
				case slices.Contains(choices, p.Name), path == "/api/v1/eval":
					failsWith(path, arguments[each.Path], p.Name, http.StatusBadRequest)
				default:
					failsWith(path, arguments[each.Path], p.Name, http.StatusNotFound)
				}
			}
		}
	}

	// Each page, with what it needs and the names that it takes besides a breakdown and a version.
	pages := map[string][2]string{
		"/model": {"", "colour"}, "/zone": {"key=1-35", "key part system from_frame to_frame colour"},
		"/zone/checklist": {"key=1-35", "key part system from_frame to_frame"}, "/part": {"key=part:PUMP", "key"}, "/item": {"", "key"},
		"/tree": {"", "key"}, "/search": {}, "/search/hits": {"q=p", ""}, "/unzoned": {}, "/findings": {"", "group"},
		"/weights":    {"", "svg"},
		"/boundaries": {"tab=frames&from=30&to=45", "from to"}, "/damage": {"zones=1-22", "zones add"}, "/separation": {},
		"/edits": {"", "edit"}, "/edits/zone": {"", "zone"}, "/edits/items": {"", "key part"},
		"/changes": {"of=FIRE", "of from to zone change"}, "/input": {"name=ferry.stp", "name"},
		"/maths": {"", "key"}, "/export": {}, "/console": {}, "/console/download": {"q=separation", ""},
	}
	ofNoModel := strings.Fields("/ /open /template /static/* /healthz /metrics /login " +
		"/upload /upload/kept /upload/progress /edits/progress /api/v1/openapi.json")
	for _, each := range routes {
		if each.Doc != nil || each.Method != http.MethodGet || strings.HasPrefix(each.Path, "/download/") {
			continue
		}
		page, listed := pages[each.Path]
		if !listed {
			if !slices.Contains(ofNoModel, each.Path) {
				t.Errorf("say here which names %s takes", each.Path)
			}
			continue
		}
		for param := range strings.FieldsSeq(page[1] + " model revision breakdown version") {
			failsWith(each.Path, page[0], param, http.StatusNotFound)
		}
	}
}

func TestAPageNeverAnswersAnotherQuestionUnsaid(t *testing.T) {
	s, model := serve(t, neotest.Store(t), Options{}), ferry(t)
	for _, c := range []struct {
		target string
		status int
		text   string
	}{
		{"/separation?breakdown=FIER", 404, `the nearest is "FIRE"`},
		{"/separation?breakdown=SYSTEMS", 404, "not a breakdown of zones"},
		{"/unzoned?breakdown=SYSTEMS", 404, "not a breakdown of zones"},
		{"/separation?breakdown=fire", 200, `value="breakdown:FIRE" selected`},
		{"/unzoned?breakdown=FIRE&version=A", 200, `value="breakdown:FIRE@A" selected`},
		{"/separation?brakedown=FIRE", 200, `no parameter "brakedown" here; the nearest is "breakdown"`},
		{"/damage?add=1-22,Gearbox+room", 404, `no zone "Gearbox room"; the nearest is "1-22"`},
		{"/damage?zones=MVZ1", 404, `is not in the breakdown "ARRANGEMENT"`},
		{"/zone?key=MVZ1&breakdown=ARRANGEMENT", 200, "MVZ1 is not in"},
		{"/zone?key=dk1", 200, "Deck 1"},
		{"/part?key=PUMP", 404, `the nearest is "part:PUMP"`},
		{"/api/v1/zone?key=MVZ1&breakdown=ARRANGEMENT", 404, "is not in the breakdown"},
		{"/api/v1/zone-items?key=DK1&key=DK2", 400, "more than once"},
	} {
		r := s.do(http.MethodGet, c.target+"&"+model, "")
		if r.status != c.status || !strings.Contains(html.UnescapeString(r.body), c.text) {
			t.Errorf("%s: got %d, want %d with %s", c.target, r.status, c.status, c.text)
		}
	}
}
