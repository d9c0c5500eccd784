package neotest

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/graph/local"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// Direct runs any Cypher on the shared server, as another application would, and gives each row with spaces between its values.
// It also works during a test's clean-up.
func Direct(t testing.TB, statement string) (rows []string) {
	t.Helper()
	server := Config(t)
	driver, err := neo4j.NewDriverWithContext(server.URI, neo4j.BasicAuth(local.Username, server.Password, ""))
	testkit.Check(t, err)
	defer driver.Close(context.Background())
	result, err := neo4j.ExecuteQuery(context.Background(), driver, statement, nil, neo4j.EagerResultTransformer)
	testkit.Check(t, err)
	for _, record := range result.Records {
		rows = append(rows, strings.TrimSpace(fmt.Sprintln(record.Values...)))
	}
	return rows
}

// SetFormat makes the graph seem to have another format, until the test ends.
func SetFormat(t testing.TB, version int) {
	t.Helper()
	const set = "MATCH (f:ZonegraphFormat) WITH f, f.version AS before SET f.version = %v RETURN before"
	before := Direct(t, fmt.Sprintf(set, version))[0]
	t.Cleanup(func() { Direct(t, fmt.Sprintf(set, before)) })
}
