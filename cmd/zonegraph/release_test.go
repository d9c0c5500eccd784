package main

import (
	"html"
	"maps"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// released is a model whose first revision the last release stores.
type released struct {
	shell
	name, files string
	// values has, for the name of each required parameter, the values to try. At least one must give an answer.
	values map[string][]string
	// complete is true if every question about one of the values has rows for an answer.
	complete bool
	// before has the rows that the release gave, by command line.
	before map[string]rows
}

// beforeTheUpgrade has the release start a server of its own, since it refuses a graph that today's code has opened.
func beforeTheUpgrade(t *testing.T) (today, release shell) {
	t.Helper()
	program := os.Getenv("ZONEGRAPH_RELEASE")
	if program == "" {
		t.Skip("ZONEGRAPH_RELEASE is not set")
	}
	today = private(t)
	release = today
	release.program = program
	release.expect(0, "db start")
	return today, release
}

// The queries, routes and pages are found by asking today's code, so a new one is tested with no change here,
// unless it requires a parameter of a new name.
func TestWhatTheReleaseStoredStillWorks(t *testing.T) {
	today, release := beforeTheUpgrade(t)
	release.expect(0, "sample --occurrences 600 -o ferry.stp")
	testkit.Check(t, os.CopyFS(release.dir, os.DirFS("testdata/barge")))
	release.write("barge.stp", testkit.Step(barge))
	release.write("more.csv", "zone,breakdown\nNEW,Later\n")
	models := map[string]released{
		"ferry":  {files: "ferry.stp", values: ferryValues, complete: true},
		"tables": {files: "barge.stp zones.csv items.csv frames.csv", values: bargeValues},
	}
	for kind, m := range models {
		m.shell = release
		m.name = kind
		m.expect(0, "import --model "+m.name+" "+m.files)
		m.before = m.askTheRelease()
		models[kind] = m
	}
	_, address := today.serve("serve")
	release.expect(exitFailed, "models", "upgrade zonegraph")

	for kind, m := range models {
		t.Run(kind, func(t *testing.T) {
			m.shell = today
			m.T = t
			answers := m.askSavedQueries()
			silent := m.askRoutes(address)
			m.followLinks(address)
			m.exportAndReadBack()
			m.importTheNext()
			m.compareWithTheNext(answers)
			for _, link := range silent {
				if hasRows(fetch(t, http.DefaultClient, link)) {
					t.Errorf("%s has an answer only in today's revision", link)
				}
			}
			get(t, address+"/changes?from=1&to=2&model="+m.name)
			get(t, address+"/api/v1/change-scene?model="+m.name)
			get(t, address+"/model?revision=1&model="+m.name)
		})
	}
}

var ferryValues = map[string][]string{
	"zone": {"1-35", "DK1"}, "zones": {"1-22"}, "part": {"PUMP-UNIT", "PUMP"}, "item": {"FP-1"}, "q": {"pump"},
	"id": {"F-TO-C"}, "x": {"212"}, "from": {"30", "MAIN-ENGINE"}, "to": {"45", "PROPELLER"},
	"key": {"zone:1-35", "zone:DK1", "part:PUMP", "part:PUMP-UNIT", anItem, "breakdown:FIRE", "context:C", "distribution:WEIGHT"},
}

const barge = `part BARGE; part PUMP; part PIPE; frame BARGE; box PUMP 0 0 0 500 500 500; box PIPE 0 0 0 14000 100 100
	place u1 BARGE PUMP 1000 1000 0 P-1; place u2 BARGE PUMP 3000 1000 0 P-2; place u3 BARGE PIPE 8000 3000 1000 L-1`

var bargeValues = map[string][]string{
	"zone": {"ER", "HULL"}, "zones": {"ER"}, "part": {"BARGE", "PUMP"}, "item": {"P-1"}, "q": {"pump"}, "id": {"none"}, "x": {"0"},
	"from": {"0", "P-1"}, "to": {"10", "P-2"},
	"key": {"zone:ER", "zone:HULL", "part:PUMP", "part:BARGE", anItem, "breakdown:Zones"},
}

// anItem stands for the key of a pump, which is a digest.
const anItem = "(an item)"

// attempts takes the first value of each parameter, then the second of those that have one, and so on.
func (m released) attempts(required []string) (attempts []url.Values) {
	m.Helper()
	most := 1
	for _, name := range required {
		if len(m.values[name]) == 0 {
			m.Fatalf("this test has no value for the parameter %q; add one", name)
		}
		most = max(most, len(m.values[name]))
	}
	for i := range most {
		attempt := url.Values{}
		for _, name := range required {
			attempt.Set(name, m.values[name][min(i, len(m.values[name])-1)])
		}
		attempts = append(attempts, attempt)
	}
	return attempts
}

// rows is what a query prints as JSON.
type rows []map[string]any

// queryLines gives the command lines that try a saved query.
func (m released) queryLines(q cypher.Query) (lines []string, hasParams bool) {
	var required []string
	for _, p := range q.Params {
		if p.Required {
			required = append(required, p.Name)
		}
	}
	for _, attempt := range m.attempts(required) {
		line := "query " + q.Name + " --format json --model " + m.name
		for _, name := range required {
			line += " --param " + name + "=" + attempt.Get(name)
		}
		lines = append(lines, line)
	}
	return lines, required != nil
}

// askTheRelease must come before today's code has opened the graph, since the release then refuses it.
func (m released) askTheRelease() map[string]rows {
	answers := map[string]rows{}
	for _, q := range cypher.Saved() {
		lines, _ := m.queryLines(q)
		for _, line := range lines {
			if answer := m.run(strings.Fields(line)...); answer.code == 0 {
				answers[line] = decoded[rows](m.T, answer.stdout)
			}
		}
	}
	if len(answers) == 0 {
		m.Fatal("the release answers no query")
	}
	return answers
}

// askSavedQueries returns the answers by their command lines, with nil for a refusal.
// Where the release has rows, today's code must have them too.
func (m released) askSavedQueries() map[string]rows {
	answers := map[string]rows{}
	for _, q := range cypher.Saved() {
		var last outcome
		answered := false
		lines, hasParams := m.queryLines(q)
		for _, line := range lines {
			last = m.run(strings.Fields(line)...)
			answers[line] = nil
			if last.code == 0 {
				answers[line] = decoded[rows](m.T, last.stdout)
				answered = answered || len(answers[line]) > 0 || !m.complete || !hasParams
			}
			m.checkColumnsAreKept(line, m.before[line], answers[line])
		}
		if !answered {
			m.Errorf("%s gives no answer: %s%s", q.Name, last.stdout, last.stderr)
		}
	}
	return answers
}

func (m released) checkColumnsAreKept(line string, before, now rows) {
	if len(before) == 0 {
		return
	}
	if len(now) == 0 {
		m.Errorf("%s: the release has %d rows, and today's code has none", line, len(before))
		return
	}
	for column := range before[0] {
		if _, kept := now[0][column]; !kept {
			m.Errorf("%s: the column %s is gone", line, column)
		}
	}
}

func hasRows(status int, body string) bool {
	return status == http.StatusOK && !strings.Contains(body, `"rows":[]`)
}

// askRoutes gets every route of the OpenAPI document, and returns the addresses of those that had nothing to say.
func (m released) askRoutes(address string) (silent []string) {
	document, err := openapi3.NewLoader().LoadFromData([]byte(get(m.T, address+"/api/v1/openapi.json")))
	testkit.Check(m, err)
	pumps := get(m.T, address+"/api/v1/part-occurrences?key=part:PUMP&model="+m.name)
	item := decoded[struct{ Rows []struct{ Key string } }](m.T, pumps).Rows[0].Key
	for path, operations := range document.Paths.Map() {
		// An upload's job belongs to no revision.
		if operations.Get == nil || path == "/api/v1/imports" {
			continue
		}
		// A draft is tried on the kept inputs, so its preview must say the same as they do.
		if strings.HasPrefix(path, "/api/v1/input") || path == "/api/v1/draft/preview" {
			m.checkNoInputsAreClaimed(address + path)
			continue
		}
		var required []string
		for _, p := range operations.Get.Parameters {
			if p.Value.Required && p.Value.Name != "model" {
				required = append(required, p.Value.Name)
			}
		}
		var tried []string
		answered := false
		for _, attempt := range m.attempts(required) {
			if attempt.Get("key") == anItem {
				attempt.Set("key", item)
			}
			attempt.Set("model", m.name)
			if strings.HasPrefix(path, "/api/v1/change") {
				attempt.Set("of", "FIRE") // there is one revision as yet, but two versions of this breakdown
			}
			link := address + path + "?" + attempt.Encode()
			tried = append(tried, link)
			status, body := fetch(m.T, http.DefaultClient, link)
			if status >= http.StatusInternalServerError {
				m.Errorf("%s: %d %.300s", link, status, body)
			}
			answered = hasRows(status, body)
			if answered {
				break
			}
		}
		if answered {
			continue
		}
		silent = append(silent, tried...)
		if m.complete && len(required) > 0 {
			m.Errorf("%s gives no answer to any of %q", path, tried)
		}
	}
	return silent
}

func (m released) checkNoInputsAreClaimed(route string) {
	link := route + "?model=" + m.name
	if strings.HasSuffix(route, "/input") {
		link += "&name=" + strings.Fields(m.files)[0]
	}
	status, body := fetch(m.T, http.DefaultClient, link)
	testkit.Equal(m, status, http.StatusNotFound)
	testkit.Contains(m, body, "kept no inputs")
}

var linkPattern = regexp.MustCompile(`(?:href|src|hx-get|data-[a-z-]+)="(/[^"#]*)`)

// followLinks gets one link of each kind, where a kind is a path, a tab, a format and a kind of key.
// It starts from the pages that only a form leads to.
func (m released) followLinks(address string) {
	var queue []string
	for _, start := range []string{
		"/model?", "/search?q=p", "/search/hits?q=p", "/console?q=RETURN+1", "/damage?zones=zone:" + m.values["zones"][0],
		"/zone?key=" + m.values["key"][0], "/part?key=part:PUMP",
	} {
		queue = append(queue, start+"&model="+m.name)
	}
	kinds := map[string]bool{}
	paths := map[string]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		link, err := url.Parse(queue[0])
		testkit.Check(m, err)
		query := link.Query()
		keyKind, _, _ := strings.Cut(query.Get("key"), ":")
		kind := strings.Join([]string{link.Path, query.Get("tab"), query.Get("format"), keyKind}, " ")
		if kinds[kind] || query.Get("model") != m.name {
			continue
		}
		kinds[kind] = true
		paths[link.Path] = true
		status, body := fetch(m.T, http.DefaultClient, address+queue[0])
		if status != http.StatusOK {
			m.Errorf("%s: %d %.300s", queue[0], status, body)
		}
		for _, match := range linkPattern.FindAllStringSubmatch(body, -1) {
			queue = append(queue, html.UnescapeString(match[1]))
		}
	}
	// These show that the links were found at all.
	for path := range strings.FieldsSeq("/item /tree /findings /unzoned /boundaries /separation /changes /zone/checklist /export") {
		if !paths[path] {
			m.Errorf("no link led to %s, only to %v", path, slices.Sorted(maps.Keys(paths)))
		}
	}
	m.Logf("%d kinds of page", len(kinds))
}

func (m released) exportAndReadBack() {
	check := func(files string) report {
		return decoded[report](m.T, m.expect(0, "check --no-geometry --format json "+files).stdout)
	}
	for _, file := range []string{"out.stp", "out.xlsx", "out.csv"} {
		m.expect(0, "export --model "+m.name+" -o "+file)
	}
	testkit.Contains(m, m.run("export", "--model", m.name, "--with-shapes", "-o", "whole.stp").stderr, "import all its files once more")
	items, err := os.ReadFile(filepath.Join(m.dir, "out.csv"))
	testkit.Check(m, err)
	testkit.Contains(m, string(items), "PUMP", m.values["zone"][0])
	want := check(m.files).Counts
	got := check("out.stp").Counts
	testkit.Equal(m, []int{got.Leaves, got.Zones}, []int{want.Leaves, want.Zones})
	testkit.Equal(m, check(strings.Fields(m.files)[0]+" out.xlsx").Counts.Zones, want.Zones)
}

// importTheNext adds one zone. The rest is the same input, so any other change in the diff is a false one.
func (m released) importTheNext() {
	m.expect(exitFailed, "import --add more.csv --model "+m.name, "import all its files once more")
	next := decoded[imported](m.T, m.expect(0, "import --format json --model "+m.name+" "+m.files+" more.csv").stdout)
	testkit.Equal(m, next.Revision, 2)
	keys := func(revision string) string {
		const query = "MATCH (o:Occurrence {rev: $rev}) RETURN o.key AS key, o.id, o.tag, o.position_mm ORDER BY key"
		return m.run("query", query, "--format", "csv", "--model", m.name, "--revision", revision).stdout
	}
	testkit.Contains(m, keys("1"), "occ:")
	testkit.Equal(m, keys("2"), keys("1"))
	var changes []string
	for _, c := range decoded[[]struct{ Kind, Change, ID string }](m.T, m.expect(0, "diff --format json --model "+m.name).stdout) {
		changes = append(changes, c.Kind+" "+c.Change+" "+c.ID)
	}
	testkit.Equal(m, changes, []string{"zone added NEW"})
}

// compareWithTheNext asks the new revision whatever the old one refused, had no rows for, or gave a mass of zero for.
// The old one may not know a mass, but must not make one up.
func (m released) compareWithTheNext(answers map[string]rows) {
	weightless := func(r rows) bool { return len(r) == 1 && r[0]["mass_kg"] == 0.0 }
	for line, old := range answers {
		if len(old) == 0 {
			now := m.run(strings.Fields(line)...)
			if now.code == 0 && (old == nil || len(decoded[rows](m.T, now.stdout)) > 0) {
				m.Errorf("%s has an answer only in today's revision", line)
			}
		}
		if weightless(old) && !weightless(decoded[rows](m.T, m.expect(0, line).stdout)) {
			m.Errorf("%s: the mass is 0 only in the release's revision", line)
		}
	}
}
