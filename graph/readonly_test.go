package graph_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTypedCypherOnlyReads(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step("part A"))
	csv := "file://" + testkit.Write(t, t.TempDir(), "own.csv", "a\n")
	for _, statement := range []string{
		"CREATE (:Intruder)", "MATCH (n:Part {rev: $rev}) SET n.id = 'x'", "MATCH (n:Part {rev: $rev}) DETACH DELETE n", "MERGE (:Intruder)",
		"CALL () { CREATE (:Intruder) } IN TRANSACTIONS", "UNWIND [1] AS x CALL (x) { RETURN x AS y } IN TRANSACTIONS RETURN y",
		"FOREACH (x IN [1] | CREATE (:Intruder))",
		"RETURN 1; CREATE (:Intruder)", "PROFILE CREATE (:Intruder)", "CYPHER runtime=slotted CREATE (:Intruder)",
		"CALL db.createLabel('Intruder')",
		"CREATE INDEX intruder FOR (n:Intruder) ON (n.id)", "DROP INDEX zonegraph_part_rev", "CREATE USER intruder SET PASSWORD 'intruder1'",
		"SHOW USERS", "USE system SHOW DATABASES", "SHOW SETTINGS", "SHOW TRANSACTIONS", "TERMINATE TRANSACTIONS 'neo4j-transaction-0'",
		"CALL dbms.listConfig()", "CALL db.stats.clear('QUERIES')", "CALL db.prepareForReplanning()",
		"CALL () { CALL db.clearQueryCaches() YIELD value RETURN value } RETURN value",
		"LOAD CSV FROM '" + csv + "' AS row RETURN row", "RETURN COUNT { LOAD /* */ CSV FROM '" + csv + "' AS row RETURN row } AS n",
	} {
		_, err := r.Query(t.Context(), statement, nil, neotest.Limits)
		if !errors.Is(err, graph.ErrRefused) || strings.Contains(err.Error(), "ExternalResource") {
			t.Errorf("%s: %v", statement, err)
		}
	}
	const harmless = "MATCH (n:Part {rev: $rev}) RETURN n.id, COUNT { (:Intruder) }, 'CREATE, LOAD CSV' AS `DELETE`"
	testkit.Equal(t, neotest.Rows(t, r, harmless, ""), []string{"A 0 CREATE, LOAD CSV"})
	testkit.Equal(t, neotest.Rows(t, r, "CALL db.labels() YIELD label WHERE label = 'Part' RETURN label", ""), []string{"Part"})
}

func TestLimitsAndErrorsOfTypedCypher(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step("part A"))
	limits := graph.QueryLimits{Time: time.Minute, Rows: 3, Bytes: 1000}
	for query, want := range map[string]string{
		"UNWIND range(1, 3) AS n RETURN n":                "",
		"UNWIND range(1, 1000000000) AS n RETURN n":       "cut at the limit of 3 rows",
		"UNWIND [1, 2, 3] AS n RETURN range(1, 70) AS xs": "cut after 1 rows, at the limit of 1000 bytes",
	} {
		result, err := r.Query(t.Context(), query, nil, limits)
		testkit.Check(t, err)
		testkit.Equal(t, result.Cut, want)
	}
	const endless = "UNWIND range(1, 2000000000) AS a UNWIND range(1, 2000000000) AS b RETURN sum(a % b)"
	for query, want := range map[string]string{
		endless:                  "longer than the limit",
		"MATCH (n)\nRETURN nope": "line 2, column 8 (offset: 17)",
		"RETURN $absent":         "absent",
		"no-such-query":          "no saved query",
		"zone-items":             "needs the parameter zone",
	} {
		limits.Time = time.Minute
		if query == endless {
			limits.Time = time.Second // only here, or a busy machine would time the others out too
		}
		if _, err := r.Query(t.Context(), query, nil, limits); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", query, err, want)
		}
	}
	testkit.Equal(t, neotest.Rows(t, r, "RETURN $a = '01', $b + 1, 0.0 / 0.0", "", "a=01", "b:=2"), []string{"true 3 NaN"})
}
