//go:build unix

package main

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/graph/local"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// crates is a ship of n crates in n/10 holds. Its size tells its revisions apart.
func crates(n int) string {
	text := []string{"part SHIP; part CRATE; breakdown B SHIP; zone TOP; member B TOP"}
	for i := range n {
		if i%10 == 0 {
			text = append(text, fmt.Sprintf("zone H%d; sub TOP H%[1]d", i/10))
		}
		text = append(text, fmt.Sprintf("use u%d SHIP CRATE; in H%d u%[1]d", i, i/10))
	}
	return testkit.Step(text...)
}

// census counts a revision's crates in every way that a mix or a duplicate would upset.
const census = `MATCH (r:Revision {id: $rev})
	RETURN r.occurrences - 1, COUNT { (:Occurrence {rev: $rev, leaf: true}) }, COUNT { (:Part {rev: $rev})-[:USES]->() },
		COUNT { (:Zone {rev: $rev})<-[:LOCATED_IN]-() }, COLLECT { MATCH (p:Place {rev: $rev, top: true}) RETURN p.items }[0]`

func whole(n int) string { return strings.TrimSpace(strings.Repeat(fmt.Sprint(n, " "), 5)) }

// readThroughout has a reader check the current revision over and over, until the function it returns is called.
func readThroughout(t *testing.T, store *graph.Store, name string, sizes ...int) (stop func()) {
	t.Helper()
	done := make(chan struct{})
	var reader sync.WaitGroup
	reader.Go(func() {
		for {
			r, err := store.Revision(t.Context(), name, 0)
			var result graph.Result
			if err == nil {
				result, err = r.Query(t.Context(), census, nil, neotest.Limits)
			}
			seen := strings.Trim(fmt.Sprint(result.Rows), "[]")
			if err != nil || seen != whole(sizes[0]) && seen != whole(sizes[1]) {
				t.Errorf("a reader saw %s (%v)", seen, err)
			}
			select {
			case <-done:
				return
			case <-time.After(50 * time.Millisecond):
			}
		}
	})
	return sync.OnceFunc(func() {
		close(done)
		reader.Wait()
	})
}

// importing is a model whose imports go through a proxy, with a reader looking on.
type importing struct {
	shell
	proxy *neotest.Proxy
	store *graph.Store
	name  string
}

// The larger ship's occurrences take more than one batch.
const fewCrates, manyCrates = 20, 2100

// newImporting stores few.stp as the first revision.
func newImporting(t *testing.T) importing {
	t.Helper()
	proxy := neotest.NewProxy(t)
	m := importing{shell: private(t).through(proxy), proxy: proxy, store: neotest.Store(t), name: neotest.Name()}
	m.write("few.stp", crates(fewCrates))
	m.write("many.stp", crates(manyCrates))
	m.expect(0, "import --model "+m.name+" few.stp")
	return m
}

func (m importing) begin(file string) *process {
	return m.start("import", "--force", "--model", m.name, file)
}

func (m importing) current() *graph.Revision {
	m.Helper()
	r, err := m.store.Revision(m.Context(), m.name, 0)
	testkit.Check(m, err)
	return r
}

func (m importing) checkCurrent(number, size int) {
	m.Helper()
	r := m.current()
	testkit.Equal(m, r.Number, number)
	testkit.Equal(m, neotest.Rows(m, r, census, ""), []string{whole(size)})
}

// kill ends an importer that is held, before or after the server has committed.
func kill(p *process, hold *neotest.Hold, committed bool) {
	p.t.Helper()
	if committed {
		hold.Commit()
	}
	testkit.Check(p.t, p.Process.Kill())
	testkit.Equal(p.t, p.wait().code, -1)
	hold.Cut()
}

func TestKillingAndInterruptingTheImporter(t *testing.T) {
	m := newImporting(t)
	stop := readThroughout(t, m.store, m.name, fewCrates, manyCrates)
	defer stop()
	killAt := func(point string, committed bool) {
		hold := m.proxy.HoldAt(point)
		p := m.begin("many.stp")
		p.awaitHold(hold)
		kill(p, hold, committed)
	}
	t.Log("until the switch is committed, the first revision stays")
	killAt(neotest.AtTheStart, true)
	killAt(neotest.AtOccurrences, false)
	killAt(neotest.AtLocations, true)
	killAt(neotest.AtTheSwitch, false)
	m.checkCurrent(1, fewCrates)
	killAt(neotest.AtTheSwitch, true)
	m.checkCurrent(2, manyCrates)

	t.Log("Ctrl-C ends an import that is waiting for the database")
	hold := m.proxy.HoldAt(neotest.AtLocations)
	interrupted := m.begin("few.stp")
	interrupted.awaitHold(hold)
	testkit.Check(t, interrupted.Process.Signal(os.Interrupt))
	interrupted.await("interrupted")
	testkit.Equal(t, interrupted.wait().code, exitFailed)
	hold.Cut()
	m.checkCurrent(2, manyCrates)

	t.Log("an import that overtakes another sweeps up the dead ones, but not that one")
	neotest.AwaitLeases(t)
	hold = m.proxy.HoldAt(neotest.AtLocations)
	overtaken := m.begin("few.stp")
	overtaken.awaitHold(hold)
	testkit.Equal(t, m.begin("few.stp").wait().code, 0)
	const states = "MATCH (r:Revision {model: $name}) RETURN r.state AS state, count(r) ORDER BY state"
	testkit.Equal(t, neotest.Rows(t, m.current(), states, "", "name="+m.name), []string{"importing 1", "ready 3"})
	hold.Release()
	testkit.Equal(t, overtaken.wait().code, 0)
	m.checkCurrent(4, fewCrates)
	stop()
	neotest.CheckNoRemains(t, m.store, m.current(), m.name, 4)
}

func TestTwoServersAndAnImporterShareADatabase(t *testing.T) {
	name := neotest.Name()
	s := shared(t).with("NEO4J_URI=neo4j" + strings.TrimPrefix(neotest.Config(t).URI, "bolt"))
	s.write("a.stp", crates(20))
	s.write("b.stp", crates(900))
	_, first := s.serve("serve", "--model", name, "a.stp")
	_, second := s.serve("serve")
	bothSee := func(items int) {
		t.Helper()
		for _, address := range []string{first, second} {
			page := get(t, address+"/api/v1/zone-items?key=TOP&limit=5&model="+name)
			testkit.Equal(t, decoded[graph.Page[struct{}]](t, page).Total, items)
		}
	}
	proxy := neotest.NewProxy(t)
	midway := proxy.HoldAt(neotest.AtLocations)
	importer := s.through(proxy).start("import", "--model", name, "b.stp")
	importer.awaitHold(midway)
	midway.Commit()
	bothSee(20)
	theSwitch := proxy.HoldAt(neotest.AtTheSwitch)
	midway.Release()
	importer.awaitHold(theSwitch)
	bothSee(20)
	theSwitch.Commit()
	bothSee(900)
	theSwitch.Release()
	testkit.Equal(t, importer.wait().code, 0)
}

func (s shell) status() local.Status {
	s.Helper()
	return decoded[local.Status](s.T, s.expect(0, "db status --format json").stdout)
}

func (s shell) census() string {
	s.Helper()
	s.stdin = census
	return strings.ReplaceAll(strings.TrimSpace(s.expect(0, "query - --format csv").lastLine()), ",", " ")
}

func (o outcome) lastLine() string {
	lines := strings.Split(strings.TrimSpace(o.stdout), "\n")
	return lines[len(lines)-1]
}

func (s shell) checkNoRemains() {
	s.Helper()
	s.stdin = `MATCH (r:Revision {state: 'ready'}) WITH collect(r.id) AS whole
		RETURN COUNT { (n) WHERE NOT n.rev IN whole } + COUNT { (r:Revision) WHERE r.state <> 'ready' }`
	testkit.Equal(s, s.expect(0, "query - --format csv").lastLine(), "0")
}

func TestThePrivateServersLife(t *testing.T) {
	s := private(t)
	s.write("a.stp", crates(20))
	s.write("b.stp", crates(3000))
	server, address := s.serve("serve", "a.stp")
	testkit.Contains(t, server.stderr.String(), "Waiting for the private Neo4j", "db start")
	first := s.status()
	secret, err := os.Stat(first.PasswordFile)
	testkit.Check(t, err)
	testkit.Equal(t, secret.Mode().Perm(), 0o600)
	testkit.Contains(t, first.URI, "bolt://127.0.0.1:")
	testkit.Equal(t, s.census(), whole(20))
	s.expect(exitFailed, "db stop", "in use")
	testkit.Equal(t, s.status(), first)

	t.Log("Neo4j is killed in mid-import, and the web server starts it again")
	password, err := os.ReadFile(first.PasswordFile)
	testkit.Check(t, err)
	proxy := neotest.NewProxyTo(t, graph.Config{URI: first.URI, Password: strings.TrimSpace(string(password))})
	hold := proxy.HoldAt(neotest.AtLocations)
	importer := s.through(proxy).start("import", "--model", "a", "b.stp")
	importer.awaitHold(hold)
	// The hold is never released: only the server's death can end the import.
	testkit.Check(t, syscall.Kill(int(first.PID), syscall.SIGKILL))
	importer.await("does not answer")
	testkit.Equal(t, importer.wait().code, exitUnreachable)
	testkit.Eventually(t, "the server is healthy", func() bool {
		status, _ := fetch(t, http.DefaultClient, address+"/healthz")
		return status == http.StatusOK
	})
	testkit.Equal(t, s.census(), whole(20))
	s.expect(0, "import --model a b.stp")
	s.checkNoRemains()

	t.Log("a server that a killed command left behind is taken over, and then stopped")
	second := s.status()
	testkit.Check(t, server.Process.Kill())
	server.wait()
	testkit.Equal(t, s.status(), second)
	testkit.Equal(t, s.expect(0, "models").stderr, "")
	testkit.Equal(t, s.status().Running, false)

	t.Log("a stale record and a lost password are mended, and db start leaves it running")
	s.write("neo4j/server.json", fmt.Sprintf(`{"pid": %d, "port": 0}`, os.Getpid()))
	testkit.Check(t, os.Remove(first.PasswordFile))
	s.expect(0, "db start", "not shut down cleanly")
	testkit.Equal(t, s.census(), whole(3000))
	testkit.Equal(t, s.status().Kept, true)

	t.Log("a dump restores the model whole, and a bad one changes nothing")
	s.expect(0, "db dump all.dump")
	s.expect(exitFailed, "db load all.dump", "--force")
	s.expect(0, "db stop")
	s.expect(exitFailed, "db load --force a.stp", "the load failed")
	other := private(t)
	other.expect(0, "db load "+filepath.Join(s.dir, "all.dump"))
	testkit.Equal(t, []string{other.census(), s.census()}, []string{whole(3000), whole(3000)})
}

func TestAFullDisk(t *testing.T) {
	s := private(t)
	disk := filepath.Join(s.dir, "neo4j", "data")
	testkit.Check(t, os.MkdirAll(disk, 0o700))
	if out, err := exec.CommandContext(t.Context(), "mount", "-t", "tmpfs", "-o", "size=200m", "tmpfs", disk).CombinedOutput(); err != nil {
		t.Skipf("a small disk cannot be mounted without root: %s", out)
	}
	defer func() {
		s.run("db", "stop", "--force")
		testkit.Check(t, exec.CommandContext(t.Context(), "umount", "-l", disk).Run())
	}()
	s.write("a.stp", crates(20))
	s.write("b.stp", crates(3000))
	s.expect(0, "db start")
	s.expect(0, "import a.stp")
	var space syscall.Statfs_t
	testkit.Check(t, syscall.Statfs(disk, &space))
	ballast := filepath.Join(disk, "ballast")
	testkit.Check(t, os.WriteFile(ballast, make([]byte, int(space.Bavail)*int(space.Bsize)-300_000), 0o600))
	failed := s.run("import", "--model", "a", "b.stp")
	testkit.Contains(t, failed.stderr, "disk")
	if failed.code == 0 {
		t.Fatal("the import fitted")
	}
	testkit.Check(t, os.Remove(ballast))
	s.expect(0, "db stop")
	s.expect(0, "db start")
	testkit.Equal(t, s.census(), whole(20))
	s.expect(0, "import --model a b.stp")
	testkit.Equal(t, s.census(), whole(3000))
	s.checkNoRemains()
}
