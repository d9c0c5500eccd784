package ingest

import (
	"fmt"
	"sync"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func draftZone(t *testing.T, store *graph.Store, name, author, zone string) model.Edit {
	t.Helper()
	edits, err := store.Draft(t.Context(), name, model.Edit{Action: model.AddZone, Author: author, Breakdown: "Zones", Zone: zone})
	testkit.Check(t, err)
	return edits[0]
}

// publish lets something else happen once the revision is made, and before it is stored.
func publish(t *testing.T, store *graph.Store, name, author string, meanwhile func()) *graph.Revision {
	t.Helper()
	options := Options{DraftOf: author, Begins: onFirst(meanwhile)}
	outcome, err := Amend(t.Context(), store, name, Amendment{}, importer.Options{}, options)
	testkit.Check(t, err)
	return outcome.Revision
}

func TestNothingIsLostWhenPeopleWorkAtOnce(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	importFiles(t, store, name, "ship.stp", pumps("P-1"))
	state := func(r *graph.Revision) string {
		return fmt.Sprint(r.Number, " ", ids(t, r, "Occurrence"), ", ", ids(t, r, "Zone"))
	}

	draftZone(t, store, name, "ann", "A")
	draftZone(t, store, name, "bob", "B")
	draftZone(t, store, name, "cy", "C")
	r := publish(t, store, name, "ann", func() { publish(t, store, name, "bob", func() {}) })
	testkit.Equal(t, state(r), "3 PUMP SHIP, A B")

	// The author changes the draft during a publication, and then an import overtakes one.
	unwanted := draftZone(t, store, name, "ann", "X")
	draftZone(t, store, name, "ann", "D")
	r = publish(t, store, name, "ann", func() { testkit.Check(t, store.Discard(t.Context(), name, "ann", unwanted.Number)) })
	testkit.Equal(t, state(r), "4 PUMP SHIP, A B D")
	draftZone(t, store, name, "ann", "E")
	r = publish(t, store, name, "ann", func() { importFiles(t, store, name, "ship.stp", pumps("P-1", "P-2")) })
	testkit.Equal(t, state(r), "6 PUMP PUMP SHIP, A B D E")

	// A publication overtakes an import.
	input, err := importer.Open([]string{testkit.Write(t, t.TempDir(), "ship.stp", pumps("P-1"))}, importer.Options{})
	testkit.Check(t, err)
	outcome, err := Store(t.Context(), store, name, input, Options{Begins: onFirst(func() { publish(t, store, name, "cy", func() {}) })})
	testkit.Check(t, err)
	testkit.Equal(t, state(outcome.Revision), "8 PUMP SHIP, A B C D E")
	testkit.Check(t, store.Sweep(t.Context()))
}

func TestEditsOutliveRevisionsAndGoWithTheModel(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	other := importFiles(t, store, neotest.Name(), "other.stp", pumps()).Revision
	importFiles(t, store, name, "ship.stp", pumps("P-1"))
	edit := draftZone(t, store, name, name, "A")
	testkit.Equal(t, importFiles(t, store, name, "ship.stp", pumps("P-1")).Unchanged, true)
	publish(t, store, name, name, func() {})
	testkit.Equal(t, importFiles(t, store, name, "ship.stp", pumps("P-1")).Unchanged, true)
	testkit.Contains(t, fmt.Sprint(store.Discard(t.Context(), name, name, edit.Number)), "can be undone")

	testkit.Check(t, store.Remove(t.Context(), name, 2))
	testkit.Equal(t, ids(t, importFiles(t, store, name, "ship.stp", pumps("P-1")).Revision, "Zone"), "A")
	testkit.Check(t, store.Prune(t.Context(), name, 1))
	const count = "RETURN COUNT { (:ZonegraphEdit {author: $author}) }"
	testkit.Equal(t, neotest.Rows(t, other, count, "", "author="+name), []string{"1"})
	testkit.Check(t, store.Remove(t.Context(), name, 0))
	testkit.Equal(t, neotest.Rows(t, other, count, "", "author="+name), []string{"0"})
	testkit.Check(t, store.Sweep(t.Context()))
}

func TestAContradictionOfAnInheritedZoneIsStored(t *testing.T) {
	ship := testkit.Step("part SHIP; part PUMP; frame SHIP; box PUMP 0 0 0 500 500 500; place u SHIP PUMP 1000 0 0 P-1",
		"breakdown B SHIP; zone AFT; zone FORE; member B AFT; member B FORE; in FORE SHIP",
		"box AFT 0 0 0 5000 1000 1000; box FORE 5000 0 0 5000 1000 1000")
	r := importFiles(t, neotest.Store(t), neotest.Name(), "ship.stp", ship).Revision
	const outside = "MATCH (o)-[c:LIES_OUTSIDE]->(z:Zone {rev: $rev}) RETURN o.tag, z.id, c.lies_in[0]"
	testkit.Equal(t, neotest.Rows(t, r, outside, ""), []string{"P-1 FORE AFT"})
}

// onFirst acts when the first revision is about to be written.
func onFirst(act func()) func(rev string) {
	once := sync.OnceFunc(act)
	return func(string) { once() }
}
