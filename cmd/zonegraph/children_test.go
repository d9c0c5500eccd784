//go:build unix

package main

import (
	"bytes"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// webServer is a serve of one model, with a temporary folder of its own.
type webServer struct {
	importing
	process       *process
	address, temp string
}

func (m importing) serving(flags ...string) webServer {
	m.Helper()
	w := webServer{importing: m, temp: m.TempDir()}
	w.process, w.address = m.with("TMPDIR=" + w.temp).serve(append([]string{"serve"}, flags...)...)
	return w
}

func (w webServer) post(route, contentType string, body io.Reader) (status int, answer string) {
	w.Helper()
	request, err := http.NewRequestWithContext(w.Context(), http.MethodPost, w.address+"/api/v1/"+route+"&model="+w.name, body)
	testkit.Check(w, err)
	request.Header.Set("Content-Type", contentType)
	return send(w.T, http.DefaultClient, request)
}

func (w webServer) upload(route, name, content string) (status int, answer string) {
	w.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, err := form.CreateFormFile("files", name)
	testkit.Check(w, err)
	_, err = io.WriteString(part, content)
	testkit.Check(w, errors.Join(err, form.Close()))
	return w.post(route, form.FormDataContentType(), &body)
}

func (w webServer) job(status int, answer string) graph.Job {
	w.Helper()
	if status != http.StatusOK {
		w.Fatal(status, answer)
	}
	return decoded[graph.Job](w.T, answer)
}

// awaitJob reads it from the graph, as another server would.
func (w webServer) awaitJob(job graph.Job, states ...string) graph.Job {
	w.Helper()
	testkit.Eventually(w, "the job is "+states[0], func() bool {
		var err error
		job, err = w.store.Job(w.Context(), job.ID)
		testkit.Check(w, err)
		return slices.Contains(states, job.State)
	})
	return job
}

// child gives the process id of the latest import.
func (w webServer) child() int {
	w.Helper()
	found := regexp.MustCompile(`pid=(\d+)`).FindAllStringSubmatch(w.process.stderr.String(), -1)
	pid, err := strconv.Atoi(found[len(found)-1][1])
	testkit.Check(w, err)
	return pid
}

func (w webServer) beginHeld(point string) (graph.Job, *neotest.Hold) {
	w.Helper()
	hold := w.proxy.HoldAt(point)
	job := w.job(w.upload("imports?force=1", "few.stp", crates(fewCrates)))
	w.process.awaitHold(hold)
	return job, hold
}

// awaitNothingLeft does not sweep: that is the server's to do.
func (w webServer) awaitNothingLeft() {
	w.Helper()
	testkit.Eventually(w, "nothing is left on disk or in the graph", func() bool {
		files, err := os.ReadDir(w.temp)
		testkit.Check(w, err)
		return len(files) == 0 && neotest.Direct(w, "MATCH (r:Revision {model: '"+w.name+"'}) WHERE r.state <> 'ready' RETURN 1") == nil
	})
}

func (w webServer) draftZone(id string) {
	w.Helper()
	edit := `{"reason": "as built", "edits": [{"action": "add-zone", "breakdown": "B", "zone": "` + id + `"}]}`
	if status, answer := w.post("draft?", "application/json", strings.NewReader(edit)); status != http.StatusOK {
		w.Fatal(answer)
	}
}

func TestExportsAndComparisonsHaveTheCapsOfAnImport(t *testing.T) {
	m := newImporting(t)
	ask := func(w webServer, route string) (int, string) {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, w.address+"/api/v1/"+route+"&model="+m.name, nil)
		testkit.Check(t, err)
		defer w.awaitNothingLeft()
		return send(t, http.DefaultClient, request)
	}
	roomy, small := m.serving(), m.serving("--import-memory", "1MB")
	roomy.job(roomy.upload("imports?wait=1", "many.stp", crates(manyCrates)))
	for _, c := range []struct{ route, noun, whole string }{
		{"export?shapes=true", "export", "END-ISO-10303-21;"},
		{"export?geometry=true", "export", "END-ISO-10303-21;"},
		{"export?format=csv", "export", "zone as found"},
		{"changes?from=1", "comparison", `"change":"added"`},
	} {
		status, answer := ask(small, c.route)
		testkit.Equal(t, status, http.StatusServiceUnavailable)
		testkit.Contains(t, answer, "The "+c.noun+" was stopped", "--import-memory")
		_, answer = ask(roomy, c.route)
		testkit.Contains(t, answer, c.whole)
	}

	t.Log("with no temporary folder, only an export with shapes fails")
	roomy.job(roomy.upload("imports?wait=1", "few.stp", crates(fewCrates)))
	roomy.awaitNothingLeft()
	testkit.Check(t, os.Remove(roomy.temp))
	for route, want := range map[string]string{"export?shapes=true": "TMPDIR", "export?": "END-ISO-10303-21;", "changes?": `"removed"`} {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, roomy.address+"/api/v1/"+route+"&model="+m.name, nil)
		testkit.Check(t, err)
		_, answer := send(t, http.DefaultClient, request)
		testkit.Contains(t, answer, want)
	}
}

func TestWhateverBecomesOfAnUploadTheServerLives(t *testing.T) {
	m := newImporting(t)
	w := m.serving("--keep", "1")
	for signal, cause := range map[syscall.Signal]string{syscall.SIGKILL: "signal: killed", syscall.SIGABRT: "exit status 2"} {
		job, _ := w.beginHeld(neotest.AtLocations)
		testkit.Equal(t, w.awaitJob(job, "writing").Percent > 0, true)
		// The hold ends with the child. Were it cut, the child might report that before it takes the signal.
		testkit.Check(t, syscall.Kill(w.child(), signal))
		testkit.Contains(t, w.awaitJob(job, "failed").Message, "ended early", cause)
	}
	w.awaitNothingLeft()

	t.Log("a child that dies between its last commit and its report has succeeded")
	job, hold := w.beginHeld(neotest.AtTheSwitch)
	hold.Commit()
	testkit.Check(t, syscall.Kill(w.child(), syscall.SIGKILL))
	testkit.Equal(t, w.awaitJob(job, "done", "failed").Revision, 2)

	t.Log("previews, --add and publishing go through a child too")
	_, reading := w.upload("readings?add=yes", "z.csv", "zone,name\nH0,Hold")
	testkit.Contains(t, reading, `"kind":"zones"`)
	w.draftZone("NEW")
	testkit.Contains(t, get(t, w.address+"/api/v1/draft/preview?model="+m.name), `"change":"added"`, `"id":"NEW"`)
	testkit.Equal(t, w.job(w.post("draft/publish?wait=1", "", nil)).Revision, 3)
	testkit.Equal(t, strings.Count(w.process.stderr.String(), "import process"), 6)
	testkit.Equal(t, neotest.Direct(t, "MATCH (r:Revision {model: '"+m.name+"', state: 'ready'}) RETURN r.number"), []string{"3"})

	t.Log("a server that is stopped says so, and clears up first")
	job, hold = w.beginHeld(neotest.AtLocations)
	testkit.Check(t, w.process.Process.Signal(syscall.SIGTERM))
	testkit.Equal(t, w.process.wait().code, 0)
	hold.Cut()
	testkit.Contains(t, w.awaitJob(job, "failed").Message, "The server was stopped")
	w.awaitNothingLeft()

	t.Log("the child of a killed server goes with it, and the next server clears the graph")
	w = m.serving()
	w.beginHeld(neotest.AtLocations)
	testkit.Check(t, w.process.Process.Kill())
	neotest.AwaitLeases(t)
	small := m.serving("--import-memory", "1MB")
	w.awaitNothingLeft()

	t.Log("the caps hold")
	testkit.Contains(t, small.job(small.upload("imports?wait=1", "many.stp", crates(manyCrates))).Message, "1 MB", "--import-memory")
	small.awaitNothingLeft()
	hasty := m.serving("--import-timeout", "1ms")
	testkit.Contains(t, hasty.job(hasty.upload("imports?wait=1", "many.stp", crates(manyCrates))).Message, "1ms", "--import-timeout")
	hasty.awaitNothingLeft()
	m.checkCurrent(3, fewCrates)
}
