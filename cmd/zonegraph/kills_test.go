//go:build unix

package main

import (
	"flag"
	"fmt"
	"syscall"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var everyCommit = flag.Bool("every-commit", false, "kill each kind of work before and after each of its commits in turn")

// killing calls try with a hold, which reports false if the work ended without being held. In the suite the hold is at one point,
// before and after its commit. With -every-commit, it is at each transaction that has the text among.
func killing(t *testing.T, proxy *neotest.Proxy, point, among string, try func(hold *neotest.Hold, committed bool) bool) {
	t.Helper()
	if !*everyCommit {
		testkit.Equal(t, try(proxy.HoldAt(point), false) && try(proxy.HoldAt(point), true), true)
		return
	}
	kills := 0
	for try(proxy.HoldAfter(kills/2, among), kills%2 == 1) {
		kills++
	}
	t.Logf("%d kills", kills)
}

func (m importing) killCommand(p *process, hold *neotest.Hold, committed bool) bool {
	m.Helper()
	defer m.proxy.HoldNone()
	select {
	case <-hold.Reached:
		kill(p, hold, committed)
		return true
	case <-p.ended:
		testkit.Equal(p.t, p.wait().code, 0)
		return false
	}
}

// checkWhole gives the current revision.
func (m importing) checkWhole() *graph.Revision {
	m.Helper()
	r := m.current()
	m.checkCurrent(r.Number, fewCrates)
	neotest.CheckNoRemains(m, m.store, r, m.name, r.Number)
	return r
}

func TestKillingAnImport(t *testing.T) {
	if !*everyCommit {
		t.Skip("it takes minutes; ask for it with -every-commit")
	}
	m := newImporting(t)
	killing(t, m.proxy, neotest.AtTheSwitch, "", func(hold *neotest.Hold, committed bool) bool {
		defer m.checkWhole()
		return m.killCommand(m.begin("few.stp"), hold, committed)
	})
}

func TestKillingAnAddition(t *testing.T) {
	m := newImporting(t)
	killing(t, m.proxy, neotest.AtTheSwitch, "", func(hold *neotest.Hold, committed bool) bool {
		// Each table has one zone more than the one that it replaces, so its rows tell the revision that it belongs to.
		table := "breakdown,zone\n"
		for i := range m.current().Number {
			table += fmt.Sprintf("ADDED,Z%d\n", i)
		}
		m.write("zones.csv", table)
		killed := m.killCommand(m.start("import", "--add", "--model", m.name, "zones.csv"), hold, committed)
		neotest.AwaitLeases(t)
		r := m.current()
		neotest.CheckNoRemains(t, m.store, r, m.name, r.Number)
		const added = "RETURN COUNT { (z:Zone {rev: $rev}) WHERE z.id STARTS WITH 'Z' }, COUNT { (:Occurrence {rev: $rev, leaf: true}) }"
		testkit.Equal(t, neotest.Rows(t, r, added, ""), []string{fmt.Sprint(r.Number-1, fewCrates)})
		m.expect(0, "inputs --model "+m.name+" -o "+t.TempDir())
		return killed
	})
}

func TestKillingAPublication(t *testing.T) {
	m := newImporting(t)
	w := m.serving()
	drafted := 0
	killing(t, m.proxy, neotest.AtTheSwitch, neotest.UnderALease, func(hold *neotest.Hold, committed bool) bool {
		before := m.current().Number
		if drafted < before {
			drafted++
			w.draftZone(fmt.Sprint("NEW", drafted))
		}
		job := w.job(w.post("draft/publish?", "", nil))
		killed := w.killChildAt(hold, committed, job)
		job = w.awaitJob(job, "done", "failed")
		w.awaitNothingLeft()
		r := m.checkWhole()
		testkit.Equal(t, job.State == "done", r.Number > before)
		const edits = `MATCH (:Model {name: $name})-[:ZONEGRAPH_EDIT]->(e)
			RETURN count(e), count(e.revision), COUNT { (z:Zone {rev: $rev}) WHERE z.id STARTS WITH 'NEW' }`
		testkit.Equal(t, neotest.Rows(t, r, edits, "", "name="+m.name), []string{fmt.Sprint(drafted, r.Number-1, r.Number-1)})
		return killed
	})
}

func (w webServer) killChildAt(hold *neotest.Hold, committed bool, job graph.Job) bool {
	w.Helper()
	defer w.proxy.HoldNone()
	for job.State != "done" && job.State != "failed" {
		select {
		case <-hold.Reached:
			if committed {
				hold.Commit()
			}
			testkit.Check(w, syscall.Kill(w.child(), syscall.SIGKILL))
			hold.Cut()
			return true
		case <-time.After(100 * time.Millisecond):
			job = w.awaitJob(job, "reading", "writing", "done", "failed")
		}
	}
	testkit.Equal(w, job.State, "done")
	return false
}

func TestKillingAMigration(t *testing.T) {
	m := newImporting(t)
	const state = "MATCH (f:ZonegraphFormat) RETURN f.version"
	const indexes = "SHOW INDEXES YIELD name, state RETURN name, state ORDER BY name"
	format, schema := neotest.Direct(t, state), neotest.Direct(t, indexes)
	killing(t, m.proxy, "CREATE INDEX", "", func(hold *neotest.Hold, committed bool) bool {
		neotest.SetFormat(t, 1)
		// A change of the schema has Neo4j plan every query again, which the suite has no time for.
		if *everyCommit {
			neotest.SetFormat(t, 0)
			for _, index := range []string{"zonegraph_frame_rev", "zonegraph_view_rev", "zonegraph_content_digest"} {
				neotest.Direct(t, "DROP INDEX "+index)
			}
		}
		killed := m.killCommand(m.start("models"), hold, committed)
		testkit.Contains(t, m.expect(0, "models").stdout, m.name)
		testkit.Equal(t, [][]string{neotest.Direct(t, state), neotest.Direct(t, indexes)}, [][]string{format, schema})
		m.checkCurrent(1, fewCrates)
		return killed
	})
}
