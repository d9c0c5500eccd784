package api

import (
	"errors"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestEveryRouteIsDescribedAndNeedsAUser(t *testing.T) {
	seen := map[string]bool{}
	for _, each := range Routes(graph.QueryLimits{}) {
		if seen[each.Path] || each.Doc.Summary == "" || each.Role == users.Anyone {
			t.Errorf("%s is given twice, has no summary, or is open to anyone", each.Path)
		}
		seen[each.Path] = true
	}
	testkit.Equal(t, seen["/api/v1/zone-items"], true)
}

func TestAQuerysParametersKeepTheirTypes(t *testing.T) {
	text, params, err := readQuery(strings.NewReader(`{"query": "zone-items", "params": {"zone": "01", "limit": 5}}`))
	testkit.Check(t, err)
	testkit.Equal(t, text, "zone-items")
	testkit.Equal(t, params, cypher.Params{"zone": "01", "limit": int64(5)})
	_, _, err = readQuery(strings.NewReader("zone-items"))
	testkit.Equal(t, errors.Is(err, graph.ErrRefused), true)
}
