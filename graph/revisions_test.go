package graph_test

import (
	"errors"
	"strconv"
	"sync"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var tug = testkit.Step(testkit.Tug)

func current(t *testing.T, store *graph.Store, name string) *graph.Revision {
	t.Helper()
	r, err := store.Revision(t.Context(), name, 0)
	testkit.Check(t, err)
	return r
}

func TestRevisionsArePrunedAndRemovedWithoutATrace(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	first := neotest.Import(t, store, name, neotest.Ferry(t, 500))
	second, third := neotest.Import(t, store, name, tug), neotest.Import(t, store, name, tug)
	testkit.Equal(t, current(t, store, name).Number, 3)
	testkit.Check(t, store.Prune(t.Context(), name, 2))
	if err := first.Verify(t.Context()); !errors.Is(err, graph.ErrNotFound) {
		t.Errorf("a pruned revision still verifies: %v", err)
	}
	testkit.Check(t, store.Remove(t.Context(), name, third.Number))
	testkit.Equal(t, current(t, store, name).ID, second.ID)
	neotest.CheckNoRemains(t, store, second, name, 1)
	testkit.Check(t, store.Remove(t.Context(), name, 0))
	if _, err := store.Revision(t.Context(), name, 0); !errors.Is(err, graph.ErrNotFound) {
		t.Errorf("the model is still there: %v", err)
	}
	t.Log("no number is given twice, so an old link never shows other data")
	testkit.Equal(t, neotest.Import(t, store, name, tug).Number, 4)
}

func TestAConnectionCutDuringACommit(t *testing.T) {
	store, proxy, name := neotest.Store(t), neotest.NewProxy(t), neotest.Name()
	through, err := graph.Open(t.Context(), proxy.Config)
	testkit.Check(t, err)
	defer through.Close()
	last, revisions := neotest.Import(t, store, name, tug), 1
	for _, c := range []struct {
		marker  string
		deliver bool
	}{
		{neotest.AtOccurrences, true}, {neotest.AtOccurrences, false}, {neotest.AtTheStart, true},
		{neotest.AtTheSwitch, true}, {neotest.AtTheSwitch, false},
	} {
		proxy.CutAtCommit(c.marker, c.deliver)
		written, err := through.Write(t.Context(), name, neotest.Read(t, tug), graph.WriteOptions{})
		atTheSwitch := c.marker == neotest.AtTheSwitch
		if proxy.Waiting() || atTheSwitch != (err == nil) || err != nil && !errors.Is(err, graph.ErrUnreachable) {
			t.Fatalf("%+v: %v", c, err)
		}
		if err == nil {
			last = written
			revisions++
		}
		now := current(t, store, name)
		testkit.Equal(t, []string{now.ID, strconv.Itoa(now.Number)}, []string{last.ID, strconv.Itoa(revisions)})
		testkit.Equal(t, neotest.Rows(t, now, "MATCH (o:Occurrence {rev: $rev}) RETURN count(o), count(DISTINCT o.key)", ""), []string{"11 11"})
	}
	neotest.CheckNoRemains(t, store, last, name, revisions)
}

func TestASweepLeavesARunningImportAlone(t *testing.T) {
	store, name, sweeps := neotest.Store(t), neotest.Name(), 0
	r, err := store.Write(t.Context(), name, neotest.Read(t, tug), graph.WriteOptions{Progress: func(int, int) {
		sweeps++
		if sweeps%5 != 0 {
			return
		}
		if _, err := store.Revision(t.Context(), name, 0); !errors.Is(errors.Join(err, store.Sweep(t.Context())), graph.ErrNotFound) {
			t.Error("a revision shows before it is whole")
		}
	}})
	testkit.Check(t, err)
	testkit.Equal(t, neotest.Rows(t, r, "zone-bom", "id quantity", "zone=HULL"), []string{"BOLT 8", "MOTOR 2", "PIPE 1", "PUMP 2"})
}

func TestImportsAtOnce(t *testing.T) {
	store, same, other := neotest.Store(t), neotest.Name(), neotest.Name()
	var group, allBegun sync.WaitGroup
	names := []string{same, same, same, other}
	allBegun.Add(len(names))
	for _, name := range names {
		m := neotest.Read(t, tug)
		// Each import waits after its first batch for the others, so that they are sure to overlap.
		meet := sync.OnceFunc(func() {
			allBegun.Done()
			allBegun.Wait()
		})
		group.Go(func() {
			defer meet()
			_, err := store.Write(t.Context(), name, m, graph.WriteOptions{Progress: func(int, int) { meet() }})
			if err := errors.Join(err, store.Sweep(t.Context())); err != nil {
				t.Error(name, err)
			}
		})
	}
	group.Wait()
	r := current(t, store, same)
	const revisions = `MATCH (m:Model {name: $name})-[:REVISION]->(r)
		RETURN r.number, COUNT { (m)-[:CURRENT]->(r) }, COUNT { (:Occurrence {rev: r.id}) } ORDER BY r.number`
	testkit.Equal(t, neotest.Rows(t, r, revisions, "", "name="+same), []string{"1 0 11", "2 0 11", "3 1 11"})
	neotest.CheckNoRemains(t, store, r, other, 1)
}

func TestANewerFormatIsRefused(t *testing.T) {
	store, config := neotest.Store(t), neotest.Config(t)
	neotest.SetFormat(t, 1000)
	_, errOpen := graph.Open(t.Context(), config)
	_, errWrite := store.Write(t.Context(), neotest.Name(), neotest.Read(t, tug), graph.WriteOptions{})
	if errOpen == nil || errWrite == nil {
		t.Fatal(errOpen, errWrite)
	}
	testkit.Contains(t, errOpen.Error(), "upgrade zonegraph")
}

// One server routes to itself, but the driver goes through all that it would on a cluster.
func TestRoutingWithBookmarksFromAnotherProcess(t *testing.T) {
	config := neotest.Config(t)
	config.URI = "neo4j" + config.URI[len("bolt"):]
	writer, name := neotest.Store(t), neotest.Name()
	reader, err := graph.Open(t.Context(), config)
	testkit.Check(t, err)
	defer reader.Close()
	written := neotest.Import(t, writer, name, tug)
	bookmarks := writer.Bookmarks(t.Context())
	seen, err := reader.Revision(graph.WithBookmarks(t.Context(), bookmarks), name, 0)
	if err != nil || seen.ID != written.ID || len(bookmarks) == 0 {
		t.Fatal(err, bookmarks)
	}
	if _, err := reader.Revision(graph.WithBookmarks(t.Context(), []string{"no bookmark"}), name, 0); !errors.Is(err, graph.ErrRefused) {
		t.Error("a malformed bookmark is not refused:", err)
	}
}
