package web

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/lists"
)

// cadExport has no zones, and untagged pumps of 500 mm at the given x. Their usages are numbered in that order.
func cadExport(places ...int) string {
	lines := []string{"part SHIP; part PUMP; frame SHIP; box PUMP 0 0 0 500 500 500"}
	for i, x := range places {
		lines = append(lines, fmt.Sprintf("place NAUO%d SHIP PUMP %d 0 0", i+1, x))
	}
	return testkit.Step(lines...)
}

// pumpAt gives the key of one.
func (s site) pumpAt(model string, x float64) string {
	s.Helper()
	for _, item := range decoded[graph.Page[answer.Item]](s.T, s.get("/api/v1/find-items?"+model)).Rows {
		if item.BBoxMM[0] == x {
			return item.Key
		}
	}
	s.Fatalf("there is no pump at %g", x)
	return ""
}

func (s site) importFiles(model string, files ...string) {
	s.Helper()
	testkit.Contains(s, s.upload("/api/v1/imports?wait=true&"+model, files...).body, "Imported as revision")
}

func TestEditsInTheAPI(t *testing.T) {
	s, model := serve(t, neotest.Store(t), Options{}), "model="+neotest.Name()
	document, err := openapi3.NewLoader().LoadFromData(openAPI)
	testkit.Check(t, err)
	call := func(method, name, body string, status int) string {
		t.Helper()
		path, query, _ := strings.Cut("/api/v1/"+name, "?")
		r := s.do(method, path+"?"+model+"&"+query, body)
		if r.status != status {
			t.Fatalf("%s %s %s: %d %s", method, name, body, r.status, r.body)
		}
		checkAgainst(t, document, method, path, r)
		return r.body
	}
	get := func(name string) string { return call(http.MethodGet, name, "", http.StatusOK) }
	add := func(status int, edits string) string {
		t.Helper()
		return call(http.MethodPost, "draft", `{"reason": "=1+1 <b>", "edits": [`+edits+`]}`, status)
	}
	publish := func() {
		testkit.Contains(t, call(http.MethodPost, "draft/publish?wait=true", "", 200), "Published as revision")
	}
	s.importFiles(model, "ship.stp", cadExport(1000, 11000))
	aft, fore := s.pumpAt(model, 1000), s.pumpAt(model, 11000)

	add(200, `{"action": "add-zone", "zone": "AFT", "limits": ["0", "-1 m", "0", "10 m", "1 m", "3 m"]},
		{"action": "add-zone", "zone": "FORE", "limits": ["10 m", "-1 m", "0", "20 m", "1 m", "3 m"]},
		{"action": "put-in-zone", "zone": "FORE", "items": ["`+aft+`"]},
		{"action": "put-in-system", "system": "Bilge", "filter": {"filter": "pump"}},
		{"action": "add-zone", "zone": "SPARE", "parent": "AFT"}`)
	for edits, want := range map[string]string{
		`{"action": "add-zone", "zone": "NEW"}, {"action": "add-zone", "zone": "aft"}`: "already a zone AFT",
		`{"action": "move-zone", "zone": "AFT", "parent": "SPARE"}`:                    "which is within it",
		`{"action": "rename-zone", "zone": "AFTT", "name": "Aft"}`:                     "the nearest is",
		`{"action": "remove-zone", "zone": "AFT", "name": "Aft"}`:                      "takes no name",
		`{"action": "set-limits", "zone": "AFT", "limits": ["FR1","","","","",""]}`:    "no frames",
		`{"action": "put-in-zone", "zone": "AFT", "items": ["occ:00"]}`:                "no item with the key",
		`{"action": "put-in-zone", "zone": "AFT", "filter": {"fliter": "x"}}`:          "no parameter",
		`{"action": "follow-geometry", "items": ["` + fore + `"]}`:                     "do not contradict",
		`{"action": "undo", "undoes": 1}`:                                              "no published edit 1",
		`{"action": "paint"}`:                                                          "no action",
	} {
		testkit.Contains(t, add(400, edits), want)
	}
	call(http.MethodPost, "draft/discard", `{"numbers": [5]}`, 200)
	testkit.Equal(t, len(decoded[struct{ Edits []lists.Edit }](t, get("draft")).Edits), 4)
	var changes []string
	for _, c := range decoded[ingest.Preview](t, get("draft/preview")).Changes {
		changes = append(changes, c.Change+" "+c.ID+" "+c.Key[:3])
	}
	testkit.Equal(t, strings.Join(changes, ", "), "added AFT zon, added FORE zon, moved PUMP occ, moved PUMP occ, system PUMP occ, system PUMP occ")
	testkit.Contains(t, get("model"), `"zones":0`)

	publish()
	call(http.MethodPost, "draft/publish", "", 400)
	testkit.Contains(t, get("contradictions"), aft, `"zone":"FORE"`, `"lies_in":["AFT"]`)
	add(200, `{"action": "keep-statement", "items": ["`+aft+`"]}`)
	publish()
	testkit.Contains(t, get("contradictions")+get("item-zones?key="+aft), `"total":0`, `"id":"FORE"`, `"id":"Bilge"`)
	add(200, `{"action": "undo", "undoes": 3}, {"action": "undo", "undoes": 6}`)
	publish()
	testkit.Contains(t, get("item-zones?key="+aft), `"id":"AFT"`)
	testkit.Contains(t, get("edits?key="+aft), `"undone_by":7`, `"author":"local"`, `"total":3`)
	testkit.Contains(t, get("edits?revision=2"), `"total":4`)

	workbook := s.get("/export?format=xlsx&" + model)
	book, err := excelize.OpenReader(strings.NewReader(workbook))
	testkit.Check(t, err)
	rows, err := book.GetRows("Edits")
	testkit.Check(t, err)
	testkit.Equal(t, len(rows), 9)
	testkit.Contains(t, strings.Join(rows[3], "|"),
		"3|put-in-zone|local|", "|=1+1 <b>|2|7|", "PUMP (PUMP name) of SHIP at 1250, 250, 250 mm|"+aft)
	copied := "model=" + neotest.Name()
	s.importFiles(copied, "ship.stp", cadExport(1000, 11000), "export.xlsx", workbook)
	testkit.Contains(t, s.get("/api/v1/findings?"+copied), "it records edits")
	testkit.Contains(t, s.get("/api/v1/zone-items?key=FORE&"+copied), `"total":1`)

	putAll := func(found string) reply {
		form := "which=all&to_zone=AFT&reason=why&found=" + found
		return s.do(http.MethodPost, "/edits/items?filter=pump&"+model, form, "Content-Type", "application/x-www-form-urlencoded")
	}
	testkit.Contains(t, putAll("3").body, "the list now has 2")
	testkit.Equal(t, putAll("2").status, http.StatusSeeOther)
	testkit.Contains(t, get("draft"), aft, fore)

	s.importFiles(model, "ship.stp", cadExport(1000))
	testkit.Contains(t, s.get("/edits?tab=published&"+model),
		"no longer fits", "at 11250, 250, 250 mm is not in this revision", "=1+1 &lt;b&gt;")
}

func TestOnlyAnImporterEditsAndOnlyFromThisSite(t *testing.T) {
	path, tokens := withUsers(t)
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(testkit.Tug))
	s, model := serve(t, store, Options{UsersFile: path}), "model="+name
	post := func(role users.Role, reason string, headers ...string) reply {
		form := url.Values{"name_was": {"HOLD name"}, "name": {"Secret hold"}, "reason": {reason}}
		headers = append(headers, "Authorization", "Bearer "+tokens[role], "Content-Type", "application/x-www-form-urlencoded")
		return s.do(http.MethodPost, "/edits/zone?of=WT&zone=HOLD&"+model, form.Encode(), headers...)
	}
	testkit.Equal(t, post(users.Analyst, "why").status, http.StatusForbidden)
	testkit.Equal(t, post(users.Importer, "why", "Sec-Fetch-Site", "cross-site").status, http.StatusForbidden)
	testkit.Contains(t, post(users.Importer, " ").body, "Give a reason", `value="Secret hold"`)
	testkit.Equal(t, post(users.Importer, "why").status, http.StatusSeeOther)

	draft := s.get("/edits?"+model, "Authorization", "Bearer "+tokens[users.Importer])
	testkit.Contains(t, draft, "Rename zone HOLD to Secret hold", ">importer<", "import all its files once more")
	for _, page := range []string{"/edits?", "/edits?tab=contradictions&", "/zone?key=HOLD&", "/item?", "/unzoned?", "/api/v1/edits?"} {
		body := s.get(page+model, "Authorization", "Bearer "+tokens[users.Viewer])
		if strings.Contains(body, "/edits/") || strings.Contains(body, `class="editor"`) || strings.Contains(body, "Secret") {
			t.Errorf("%s shows a viewer a control or a draft", page)
		}
	}
	drafted := s.do(http.MethodGet, "/edits?edit=1&"+model, "", "Authorization", "Bearer "+tokens[users.Viewer])
	testkit.Equal(t, drafted.status, http.StatusNotFound)
}
