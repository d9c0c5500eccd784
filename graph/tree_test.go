package graph_test

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/handover"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func listed(t *testing.T, report *diff.Report, filter diff.Filter) (changes []diff.Change) {
	t.Helper()
	testkit.Check(t, report.Each(filter, 0, report.Len(), func(c diff.Change) error {
		changes = append(changes, c)
		return nil
	}))
	return changes
}

// withTables reads the tug with statements by part, tag and path, second values of properties, and a list with positions.
func withTables(t *testing.T, edits ...string) *model.Model {
	t.Helper()
	folder := t.TempDir()
	edited := strings.NewReplacer(edits...)
	input, err := importer.Open([]string{
		testkit.Write(t, folder, "tug.stp", testkit.Step(edited.Replace(testkit.Tug))),
		testkit.Write(t, folder, "items.csv", edited.Replace("item,zone,system,mass [kg],material\n"+
			"FLAG,FORE,,2.5,cloth\nP-1,,FIRE,400,\nSHIP/P-2/PUMP,ENGINE,FIRE,90,bronze\nSHIP/P-2/PUMP,,,,steel\n")),
		testkit.Write(t, folder, "weights.csv", "tag,name,x [m],y [m],z [m],mass [kg]\nW-1,Anchor,21.5,1,2,300\n"),
	}, importer.Options{})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

// The trees of earlier versions, which stored no pieces, are made from the nodes.
func TestAStoredTreeGivesWhatTheWholeModelDoes(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	before := withTables(t)
	after := withTables(t, "UNIT 11000 1000", "UNIT 21000 1000", "BOLT 4", "BOLT 6", "FLAG,FORE", "FLAG,HOLD", ",90,", ",95,",
		"place u3 SHIP PIPE 8000 3000 1000", "use u3 SHIP BOLT")
	var revisions []*graph.Revision
	for _, m := range []*model.Model{before, after} {
		r, err := store.Write(t.Context(), name, m, graph.WriteOptions{})
		testkit.Check(t, err)
		revisions = append(revisions, r)
	}
	want := diff.Revisions(before, after, match.Occurrences(before, after)).Changes
	for i := range want {
		want[i].Earlier = match.None
		want[i].Later = match.None
	}
	testkit.Equal(t, len(want) > 6, true)
	ofModel := fmt.Sprintf("n.rev IN ['%s', '%s']", revisions[0].ID, revisions[1].ID)
	compared := func() compare.Comparison {
		comparison, err := compare.Stored(t.Context(), store, compare.Request{Model: name})
		testkit.Check(t, err)
		return comparison
	}
	for _, dropped := range []string{"ZonegraphComparison", "ZonegraphComparison|ZonegraphTree"} {
		neotest.Direct(t, "MATCH (n:"+dropped+") WHERE "+ofModel+" DELETE n")
		for _, file := range []string{"out.csv", "out.xlsx"} {
			var plain, lean bytes.Buffer
			write, err := export.FormatOf(file, time.Now())
			testkit.Check(t, err)
			testkit.Check(t, write(&plain, before, false))
			_, err = handover.Write(t.Context(), &lean, revisions[0], file, false)
			testkit.Check(t, err)
			testkit.Equal(t, lean.String(), plain.String())
		}
		loaded, err := revisions[0].Load(t.Context())
		testkit.Check(t, err)
		testkit.Equal(t, zoneAnswers(loaded, true), zoneAnswers(before, true))
		var streamed bytes.Buffer
		_, err = handover.Write(t.Context(), &streamed, revisions[0], "out.stp", true)
		testkit.Check(t, err)
		testkit.Equal(t, zoneAnswers(neotest.Read(t, streamed.String()), false), zoneAnswers(before, false))
		testkit.Equal(t, listed(t, compared().Report, diff.Filter{}), want)
	}

	// Only the stored report can now give the answer.
	neotest.Direct(t, "MATCH (n:Occurrence) WHERE "+ofModel+" DETACH DELETE n")
	testkit.Equal(t, listed(t, compared().Report, diff.Filter{}), want)
	neotest.Direct(t, "MATCH (n:ZonegraphComparison) WHERE "+ofModel+" REMOVE n.data")
	_, err := compare.Stored(t.Context(), store, compare.Request{Model: name})
	testkit.Equal(t, errors.Is(err, tree.ErrDamaged), true)

	testkit.Check(t, store.Remove(t.Context(), name, 1))
	testkit.Check(t, store.Sweep(t.Context()))
	testkit.Equal(t, neotest.Direct(t, "MATCH (n:ZonegraphComparison) WHERE "+ofModel+" RETURN count(n)"), []string{"0"})
	testkit.Check(t, store.Remove(t.Context(), name, 0))
}
