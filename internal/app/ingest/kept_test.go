package ingest

import (
	"crypto/rand"
	"encoding/base64"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func amend(t *testing.T, store *graph.Store, name string, a Amendment) Outcome {
	t.Helper()
	outcome, err := Amend(t.Context(), store, name, a, importer.Options{}, Options{})
	testkit.Check(t, err)
	return outcome
}

func adding(t *testing.T, name, content string) Amendment {
	t.Helper()
	return Amendment{Add: []string{testkit.Write(t, t.TempDir(), name, content)}}
}

func ids(t *testing.T, r *graph.Revision, label string) string {
	t.Helper()
	return strings.Join(neotest.Rows(t, r, "MATCH (n:"+label+" {rev: $rev}) RETURN n.id ORDER BY n.id", ""), " ")
}

func TestFilesAreAddedReplacedAndDropped(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	importFiles(t, store, name, "ship.stp.gz", testkit.Gzip(t, pumps("P-1")))
	r := amend(t, store, name, adding(t, "zones.csv", "zone\nAFT\n")).Revision
	testkit.Equal(t, ids(t, r, "Occurrence")+", "+ids(t, r, "Zone"), "PUMP SHIP, AFT")
	testkit.Equal(t, amend(t, store, name, Amendment{}).Unchanged, true)

	amend(t, store, name, adding(t, "Zones.csv", "zone\nFORE\n"))
	r = amend(t, store, name, adding(t, "ship.stp", pumps("P-1", "P-2"))).Revision
	testkit.Equal(t, ids(t, r, "Occurrence")+", "+ids(t, r, "Zone"), "PUMP PUMP SHIP, FORE")

	r = amend(t, store, name, Amendment{Drop: []string{"zones.csv"}}).Revision
	testkit.Equal(t, ids(t, r, "Zone"), "")
	_, err := Amend(t.Context(), store, name, Amendment{Drop: []string{"shop.stp"}}, importer.Options{}, Options{})
	testkit.Contains(t, fmt.Sprint(err), `the nearest is "ship.stp"`)
}

func TestSavedNamesAreUnpackedAndDistinct(t *testing.T) {
	kept := []graph.KeptFile{{Name: "stl/201.stl.gz"}, {Name: "ship.stpZ"}, {Name: "zones.csv"}, {Name: "Zones.csv"}, {Name: "ship.stp"}}
	testkit.Equal(t, SavedNames(kept), []string{"stl/201.stl", "ship.stp", "zones.csv", "2/Zones.csv", "2/ship.stp"})
}

func TestOptionsAndReferencedFilesAreKept(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	top := testkit.Step("part TOP; part SUB; use u TOP SUB",
		"APPLIED_DOCUMENT_REFERENCE({DOCUMENT_FILE('sub.stp','','',{DOCUMENT_TYPE('')},'',$)},'',(#SUB))")
	export := func(inner string) string {
		folder := t.TempDir()
		testkit.Write(t, folder, "sub.stp", testkit.Step("part SUB; part "+inner+"; use v SUB "+inner))
		return testkit.Write(t, folder, "top.stp", top)
	}
	input, err := importer.Open([]string{export("NUT")}, importer.Options{MeshUnitMM: 1000})
	testkit.Check(t, err)
	_, err = Store(t.Context(), store, name, input, Options{})
	testkit.Check(t, err)

	r := amend(t, store, name, adding(t, "BOX.stl", testkit.STL(testkit.BoxTriangles(0, 0, 0, 1, 2, 3)))).Revision
	testkit.Equal(t, ids(t, r, "Occurrence"), "BOX NUT SUB TOP")
	testkit.Equal(t, r.BBoxMM, []float64{0, 0, 0, 1000, 2000, 3000})
	// The copy beside the new top file is newer than the kept one.
	r = amend(t, store, name, Amendment{Add: []string{export("BOLT")}}).Revision
	testkit.Equal(t, ids(t, r, "Occurrence"), "BOLT BOX SUB TOP")
}

func TestAContentIsKeptOnceAndGoesWithItsLastRevision(t *testing.T) {
	store := neotest.Store(t)
	first, second := neotest.Name(), neotest.Name()
	// Random text does not compress, so it takes more than one piece.
	noise := make([]byte, 5<<20)
	_, _ = rand.Read(noise)
	content := pumps("P-1") + "/*" + base64.RawURLEncoding.EncodeToString(noise) + "*/"
	other := importFiles(t, store, neotest.Name(), "other.stp", pumps()).Revision
	stored := func() string {
		testkit.Check(t, store.Sweep(t.Context()))
		const count = "RETURN COUNT { (:ZonegraphContent {digest: $digest}) }, COUNT { (:ZonegraphContent {digest: $digest})-->() }"
		return neotest.Rows(t, other, count, "", "digest="+digestOf([]byte(content)))[0]
	}
	importFiles(t, store, first, "a.stp", content)
	r := importFiles(t, store, second, "b.stp", content).Revision
	testkit.Equal(t, stored(), "1 2")

	testkit.Check(t, store.Remove(t.Context(), first, 0))
	testkit.Equal(t, stored(), "1 2")
	kept, _, err := r.KeptFiles(t.Context())
	testkit.Check(t, err)
	files, err := Unpack(t.Context(), r, kept...)
	testkit.Check(t, err)
	testkit.Equal(t, string(files[0].Data) == content, true)

	testkit.Check(t, store.Remove(t.Context(), second, 0))
	testkit.Equal(t, stored(), "0 0")
}

func TestTwoAdditionsAtOnceLoseNeither(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	importFiles(t, store, name, "ship.stp", pumps("P-1"))
	// The second lands after the first has read the kept files.
	overtake := sync.OnceFunc(func() { amend(t, store, name, adding(t, "b.csv", "zone\nB\n")) })
	outcome, err := Amend(t.Context(), store, name, adding(t, "a.csv", "zone\nA\n"), importer.Options{}, Options{Begins: onFirst(overtake)})
	testkit.Check(t, err)
	testkit.Equal(t, ids(t, outcome.Revision, "Zone"), "A B")
	testkit.Check(t, store.Sweep(t.Context()))
}

func TestARevisionThatKeepsNothingSaysSo(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, pumps("P-1"))
	_, err := Amend(t.Context(), store, name, adding(t, "a.csv", "zone\nA\n"), importer.Options{}, Options{})
	testkit.Contains(t, fmt.Sprint(err), "revision 1", "import all its files once more")
}
