package neotest

import (
	"bytes"
	"context"
	"crypto/rand"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/dev/sample"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// Name is a model's name that no other test has.
func Name() string { return "test-" + rand.Text()[:10] }

// Read maps the text of one file.
func Read(t testing.TB, content string) *model.Model {
	t.Helper()
	input, err := importer.Open([]string{"-"}, importer.Options{Stdin: strings.NewReader(content)})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

// Import stores the text of one file as a revision.
func Import(t testing.TB, store *graph.Store, name, content string) *graph.Revision {
	t.Helper()
	revision, err := store.Write(context.Background(), name, Read(t, content), graph.WriteOptions{})
	testkit.Check(t, err)
	return revision
}

// Ferry is the sample ship's text.
func Ferry(t testing.TB, occurrences int) string {
	t.Helper()
	var text bytes.Buffer
	testkit.Check(t, sample.Write(&text, occurrences))
	return text.String()
}

// Limits are wide enough for any test's query.
var Limits = graph.QueryLimits{Time: time.Minute, Rows: 100_000, Bytes: 1 << 28}

// Rows runs a query with "name=value" parameters, and gives the named columns of each row with spaces between; all, if none is named.
func Rows(t testing.TB, r *graph.Revision, query, columns string, assignments ...string) (rows []string) {
	t.Helper()
	params := cypher.Params{}
	for _, assignment := range assignments {
		testkit.Check(t, params.Assign(assignment))
	}
	result, err := r.Query(t.Context(), query, params, Limits)
	if err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	if columns == "" {
		columns = strings.Join(result.Columns, "\n")
	} else {
		columns = strings.ReplaceAll(columns, " ", "\n")
	}
	for _, cells := range tabular.FromJSON(result.Columns, result.Rows).Rows {
		byName := map[string]string{}
		for i, name := range result.Columns {
			byName[name] = cells[i].Text
		}
		var texts []string
		for name := range strings.SplitSeq(columns, "\n") {
			text, has := byName[name]
			if !has {
				text = fmt.Sprintf("(no column %s)", name)
			}
			texts = append(texts, text)
		}
		rows = append(rows, strings.Join(strings.Fields(strings.Join(texts, " ")), " "))
	}
	return rows
}

// CheckNoRemains sweeps, and then fails if any node lacks a whole revision or a model has other than so many.
// Any revision serves to ask through.
func CheckNoRemains(t testing.TB, store *graph.Store, through *graph.Revision, name string, revisions int) {
	t.Helper()
	const remains = `MATCH (r:Revision {state: 'ready'}) WITH collect(r.id) AS whole
		RETURN COUNT { (n) WHERE NOT n.rev IN whole }, COUNT { (r:Revision) WHERE r.state <> 'ready' }, COUNT { (:Revision {model: $name}) }`
	AwaitLeases(t)
	testkit.Check(t, store.Sweep(t.Context()))
	testkit.Equal(t, Rows(t, through, remains, "", "name="+name), []string{fmt.Sprint("0 0 ", revisions)})
}

// AwaitLeases waits until the server has ended the transactions of every import, as it does a moment after their connections go.
// Until then a sweep takes them for live work.
func AwaitLeases(t testing.TB) {
	t.Helper()
	testkit.Eventually(t, "no import holds a lease", func() bool {
		return Direct(t, "SHOW TRANSACTIONS YIELD metaData WHERE metaData.zonegraph IS NOT NULL RETURN metaData") == nil
	})
}
