package graph_test

import (
	"errors"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

const (
	foreignNodes = "MATCH (n {app: 'other'}) RETURN labels(n), properties(n), COUNT { (n)--() } ORDER BY elementId(n)"
	dropForeign  = "MATCH (n {app: 'other'}) DETACH DELETE n"
)

func checkRefused(t *testing.T, err error, labels string) {
	t.Helper()
	if !errors.Is(err, graph.ErrRefused) {
		t.Fatalf("%s: %v", labels, err)
	}
	testkit.Contains(t, err.Error(), "another application", "("+labels+")")
}

func TestARevisionIsCountedOnce(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	own := neotest.Import(t, store, name, tug)
	testkit.Check(t, store.Prune(t.Context(), name, 1))
	kept := neotest.Direct(t, "MATCH (r:Revision {id: '"+own.ID+"'}) RETURN r.label_counts_json")
	for _, label := range []string{"Occurrence", "Part", "Place"} {
		count := neotest.Direct(t, "MATCH (n:"+label+" {rev: '"+own.ID+"'}) RETURN count(n)")
		testkit.Contains(t, kept[0], `"`+label+`":`+count[0]+",")
	}
}

func TestAnotherApplicationsNodesAreNeverTouched(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	own := neotest.Import(t, store, name, tug)
	t.Cleanup(func() { neotest.Direct(t, dropForeign) })
	neotest.Direct(t, `
		CREATE (m:Model {app: 'other', name: 'theirs', current: 'abcdef012345'})
		CREATE (m)-[:REVISION]->(:Revision {app: 'other', id: 'abcdef012345', number: 1, state: 'removed'})
		CREATE (:Product {app: 'other', rev: 'abcdef012345'}), (:Occurrence {app: 'other'}), (:Part {app: 'other', rev: 7})
		CREATE (:ImportJob {app: 'other', id: 'job', updated: datetime('2001-01-01')})`)
	before := neotest.Direct(t, foreignNodes)

	_, errWrite := store.Write(t.Context(), "theirs", neotest.Read(t, tug), graph.WriteOptions{})
	_, errDraft := store.Draft(t.Context(), "theirs", model.Edit{})
	for _, err := range []error{
		errWrite, errDraft, store.Remove(t.Context(), "theirs", 0), store.Prune(t.Context(), "theirs", 1),
		store.SaveJob(t.Context(), &graph.Job{}), store.SetOrigin(t.Context(), "theirs", "a.stp"),
	} {
		checkRefused(t, err, ":ImportJob, :Model, :Occurrence, :Part, :Revision")
	}
	testkit.Check(t, store.Sweep(t.Context()))
	testkit.Equal(t, neotest.Direct(t, foreignNodes), before)

	t.Log("our own models can still be read, and theirs is not taken for one")
	testkit.Equal(t, current(t, neotest.Store(t), name).ID, own.ID)
	_, err := store.Revision(t.Context(), "theirs", 0)
	testkit.Equal(t, errors.Is(err, graph.ErrNotFound), true)

	t.Log("such a database is not migrated")
	neotest.SetFormat(t, 0)
	_, err = graph.Open(t.Context(), neotest.Config(t))
	checkRefused(t, err, ":ImportJob, :Model, :Occurrence, :Part, :Revision")
	neotest.Direct(t, dropForeign)
	neotest.Direct(t, "CREATE CONSTRAINT theirs FOR (n:Frame) REQUIRE n.serial IS UNIQUE")
	t.Cleanup(func() { neotest.Direct(t, "DROP CONSTRAINT theirs") })
	_, err = graph.Open(t.Context(), neotest.Config(t))
	checkRefused(t, err, ":Frame")
	testkit.Equal(t, neotest.Direct(t, "MATCH (f:ZonegraphFormat) RETURN f.version"), []string{"0"})
}

func TestAForeignModelThatArrivesDuringAnImport(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	t.Cleanup(func() { neotest.Direct(t, dropForeign) })
	arrive := func(string) { neotest.Direct(t, "CREATE (:Model {app: 'other', name: '"+name+"'})") }
	_, err := store.Write(t.Context(), name, neotest.Read(t, tug), graph.WriteOptions{Begins: arrive})
	checkRefused(t, err, ":Model")
	testkit.Equal(t, neotest.Direct(t, foreignNodes), []string{"[Model] map[app:other name:" + name + "] 0"})
}

func TestAModelThatWasTakenOverIsHandedBack(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, tug)
	t.Cleanup(func() { neotest.Direct(t, dropForeign) })
	neotest.Direct(t, "MATCH (m:Model {name: '"+name+"'}) SET m.app = 'other'")
	testkit.Check(t, store.Remove(t.Context(), name, 0))
	testkit.Equal(t, neotest.Direct(t, foreignNodes), []string{"[Model] map[app:other name:" + name + "] 0"})
}
