package lists

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func scopeAt(t *testing.T, target string) *scope.Scope {
	t.Helper()
	in := httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil)
	return &scope.Scope{Request: route.Site{}.NewRequest(httptest.NewRecorder(), in)}
}

var fiveZones = &List[answer.Ref]{
	name: "five",
	fetch: func(*scope.Scope, url.Values) (rows []answer.Ref, _ error) {
		for _, id := range strings.Fields("A B C D E") {
			rows = append(rows, answer.Ref{Key: "zone:" + id, ID: id, Name: strings.ReplaceAll(id, "E", "Engine room")})
		}
		return rows, nil
	},
	columns: refColumns("Zone", textColumn("Tag", func(answer.Ref) string { return "" }).ifAny()),
}

func TestATableShowsAPageAndItsDownloadAll(t *testing.T) {
	s := scopeAt(t, "/page?five-from=2")
	table, err := fiveZones.TableOf(s, 2)
	testkit.Check(t, err)
	testkit.Equal(t, []string{table.Range, table.Previous, table.Next}, []string{"3 to 4 of 5", "/page?five-from=0", "/page?five-from=4"})
	testkit.Equal(t, table.Columns, []ui.Column{{Title: "Zone"}})
	testkit.Equal(t, table.Rows[0][0], ui.Cell{Text: "C", URL: "/zone?key=zone%3AC", Style: "id"})
	whole, err := fiveZones.Table(s)
	testkit.Check(t, err)
	testkit.Equal(t, []string{whole.Rows[0][1].Text, whole.Rows[2][1].Text}, []string{"", "Engine room"})
	var out strings.Builder
	testkit.Check(t, tabular.StreamCSVFile(&out, fiveZones.Sheet(s)))
	testkit.Equal(t, out.String(), "\uFEFFZone,Name,Tag,Key\nA,A,,zone:A\nB,B,,zone:B\nC,C,,zone:C\nD,D,,zone:D\nE,Engine room,,zone:E\n")
}

func TestAQuerysParametersComeFromTheURL(t *testing.T) {
	s := scopeAt(t, "/zone?key=zone:A&filter=pump&tab=contents&limit=1")
	params, err := ZoneItems.With("key", "zone:B").queryParams(s)
	testkit.Check(t, err)
	testkit.Equal(t, params, cypher.Params{"zone": "zone:B", "filter": "pump"})
}
