package ingest

import (
	"fmt"
	"os"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestMain(m *testing.M) { os.Exit(neotest.Main(m)) }

// importFiles takes names and contents in turn.
func importFiles(t *testing.T, store *graph.Store, name string, files ...string) Outcome {
	t.Helper()
	var paths []string
	for i := 0; i < len(files); i += 2 {
		paths = append(paths, testkit.Write(t, t.TempDir(), files[i], files[i+1]))
	}
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	outcome, err := Store(t.Context(), store, name, input, Options{})
	testkit.Check(t, err)
	return outcome
}

// pumps numbers its usages from one, as an exporter does.
func pumps(tags ...string) string {
	text := []string{"part SHIP; part PUMP"}
	for i, tag := range tags {
		text = append(text, fmt.Sprintf("use NAUO%d SHIP PUMP %s", i+1, tag))
	}
	return testkit.Step(text...)
}

func keyOf(t *testing.T, r *graph.Revision, tag string) string {
	t.Helper()
	return neotest.Rows(t, r, "MATCH (o:Occurrence {rev: $rev, tag: $tag}) RETURN o.key", "", "tag="+tag)[0]
}

func TestAKeyStaysWithItsItemAndNeverPassesOn(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	first := importFiles(t, store, name, "ship.stp", pumps("P-1", "P-2")).Revision
	kept, gone := keyOf(t, first, "P-2"), keyOf(t, first, "P-1")
	importFiles(t, store, name, "ship.stp", pumps("P-2"))

	alone := importFiles(t, store, name, "zones.csv", "zone\nAFT\n")
	testkit.Equal(t, alone.Findings[0].Rule, "revision.loss")

	last := importFiles(t, store, name, "ship.stp", pumps("P-0", "P-9", "P-2"), "zones.csv", "zone\nAFT\n",
		"items.csv", "item,zone\n"+kept+",AFT\n"+gone+",AFT\n")
	testkit.Equal(t, keyOf(t, last.Revision, "P-2"), kept)
	testkit.Equal(t, neotest.Rows(t, last.Revision, "MATCH (o:Occurrence {rev: $rev})-[:LOCATED_IN]->() RETURN o.tag", ""), []string{"P-2"})
	testkit.Contains(t, last.Findings[0].Message, gone)
}

func TestTheSameFilesInAnotherOrderAreImported(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	const a, b = "zone,name\nER,First\n", "zone,name\nER,Second\n"
	importFiles(t, store, name, "a.csv", a, "b.csv", b)
	testkit.Equal(t, importFiles(t, store, name, "a.csv", a, "b.csv", b).Unchanged, true)
	swapped := importFiles(t, store, name, "b.csv", b, "a.csv", a)
	testkit.Equal(t, neotest.Rows(t, swapped.Revision, "MATCH (z:Zone {rev: $rev}) RETURN z.name", ""), []string{"Second"})
}
