//go:build unix

package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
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

var kills = flag.Int("kills", 5, "how many times the importer is killed")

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
			if seen := strings.Trim(fmt.Sprint(result.Rows), "[]"); err != nil || seen != whole(sizes[0]) && seen != whole(sizes[1]) {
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

func TestKillingAndInterruptingTheImporter(t *testing.T) {
	s, store, name := shared(t), neotest.Store(t), neotest.Name()
	sizes := []int{1000, 1500}
	for i, n := range sizes {
		s.write(fmt.Sprint(i, ".stp"), crates(n))
	}
	importing := func(round int) *process {
		return s.start("import", "--force", "--model", name, fmt.Sprint(round%2, ".stp"))
	}
	testkit.Equal(t, importing(0).wait().code, 0)
	stop := readThroughout(t, store, name, sizes...)
	defer stop()
	// The kills are spread over the time that a whole import takes here.
	began := time.Now()
	testkit.Equal(t, importing(1).wait().code, 0)
	length, random, killed := time.Since(began), rand.New(rand.NewPCG(9, 9)), 0
	for round := 0; killed < *kills; round++ {
		p := importing(round)
		time.Sleep(time.Duration(random.Float64() * float64(length)))
		if _ = p.Process.Kill(); p.wait().code == -1 {
			killed++
		}
	}
	interrupted := importing(0)
	interrupted.await("% written")
	testkit.Check(t, interrupted.Process.Signal(os.Interrupt))
	if o := interrupted.wait(); o.code != 0 {
		testkit.Equal(t, o.code, exitFailed)
		testkit.Contains(t, o.stderr, "interrupted")
	}
	both := []*process{importing(0), importing(1)}
	testkit.Equal(t, []int{both[0].wait().code, both[1].wait().code}, []int{0, 0})
	stop()
	revisions, err := store.Revisions(t.Context(), name)
	testkit.Check(t, err)
	testkit.Equal(t, neotest.Rows(t, revisions[0], "MATCH (r:Revision {model: $name}) RETURN count(r)", "", "name="+name), []string{fmt.Sprint(len(revisions))})
	neotest.CheckNoRemains(t, store, revisions[0], name, len(revisions))
	t.Logf("%d kills; %d revisions were stored whole", killed, len(revisions))
}

func TestTwoServersAndAnImporterShareADatabase(t *testing.T) {
	s, name := shared(t), neotest.Name()
	s = s.with("NEO4J_URI=neo4j" + strings.TrimPrefix(neotest.Config(t).URI, "bolt"))
	s.write("a.stp", crates(20))
	s.write("b.stp", crates(900))
	_, first := s.serve("serve", "--model", name, "a.stp")
	_, second := s.serve("serve")
	importer, ended := s.start("import", "--model", name, "b.stp"), make(chan outcome, 1)
	go func() { ended <- importer.wait() }()
	total := func(address string) int {
		return decoded[graph.Page[struct{}]](t, get(t, address+"/api/v1/zone-items?key=TOP&limit=5&model="+name)).Total
	}
	for len(ended) == 0 {
		if a, b := total(first), total(second); a != 20 && a != 900 || b < a || b != 20 && b != 900 {
			t.Fatalf("the servers saw %d and then %d items", a, b)
		}
	}
	testkit.Equal(t, []int{(<-ended).code, total(first), total(second)}, []int{0, 900, 900})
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
	s.stdin = "MATCH (r:Revision {state: 'ready'}) WITH collect(r.id) AS whole RETURN COUNT { (n) WHERE NOT n.rev IN whole } + COUNT { (r:Revision) WHERE r.state <> 'ready' }"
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
	importer := s.start("import", "--model", "a", "b.stp")
	importer.await("% written")
	testkit.Check(t, syscall.Kill(int(first.PID), syscall.SIGKILL))
	testkit.Equal(t, importer.wait().code, exitUnreachable)
	eventually(t, "the server is healthy", func() bool {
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
	if testkit.Contains(t, failed.stderr, "disk"); failed.code == 0 {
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
