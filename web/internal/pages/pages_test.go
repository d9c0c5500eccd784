package pages

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func scopeAt(t *testing.T, target string) *scope.Scope {
	t.Helper()
	in := httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil)
	return &scope.Scope{Request: route.Site{}.NewRequest(httptest.NewRecorder(), in), Revision: &graph.Revision{}}
}

func TestOnlyTheTabOnShowIsLoaded(t *testing.T) {
	broken := func(*scope.Scope) ([]ui.Block, error) { return nil, graph.ErrUnreachable }
	code := func(*scope.Scope) ([]ui.Block, error) { return blocks(ui.Code{}), nil }
	tabs := []tab{{name: "a", title: "A", load: broken}, {name: "b", hidden: true}, {name: "c", title: "C", load: code}}
	p, err := withTabs(scopeAt(t, "/zone?tab=c"), ui.Page{}, slices.Clone(tabs)...)
	testkit.Check(t, err)
	testkit.Equal(t, p.Tabs, []ui.Link{{Text: "A", URL: "/zone"}, {Text: "C", URL: "/zone?tab=c", Current: true}})
	testkit.Equal(t, p.Panel, blocks(ui.Code{}))
	_, err = withTabs(scopeAt(t, "/zone"), ui.Page{}, tabs...)
	testkit.Equal(t, errors.Is(err, graph.ErrUnreachable), true)
}

func TestAClickAddsALostZoneOrTakesItAway(t *testing.T) {
	s := scopeAt(t, "/damage?zones=A&zones=B")
	testkit.Equal(t, toggled(s, "A"), "/damage?zones=B")
	testkit.Equal(t, toggled(s, "C"), "/damage?zones=A&zones=B&zones=C")
}

func TestOnlyWhatHasTwoSidesCanBeCompared(t *testing.T) {
	fire, deck := answer.Ref{ID: "FIRE"}, answer.Ref{ID: "DECK"}
	got := histories([]*graph.Revision{{Number: 1}}, []answer.Breakdown{{Ref: fire, Version: "B"}, {Ref: deck}, {Ref: fire, Version: "A"}})
	testkit.Equal(t, len(got), 1)
	testkit.Equal(t, got[0].sides, []ui.Option{option("B", "FIRE B"), option("A", "FIRE A")})
}

func TestAShapesNodesNest(t *testing.T) {
	items, _ := nest([]model.ShapeNode{
		{Type: "boolean_result", Detail: "union", StepID: 7}, {Depth: 1, Type: "block"}, {Depth: 1, Type: "right_circular_cone"},
	}, 0)
	operands := []ui.OutlineItem{{Text: "block"}, {Text: "right circular cone"}}
	testkit.Equal(t, items, []ui.OutlineItem{{Text: "union", Detail: " #7", Items: operands}})
}
