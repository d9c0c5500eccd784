package scope

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

func scopeAt(t *testing.T, target string) *Scope {
	t.Helper()
	in := httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil)
	return &Scope{Request: route.Site{}.NewRequest(httptest.NewRecorder(), in)}
}

func TestLinksStayInTheScope(t *testing.T) {
	s := scopeAt(t, "/zone?model=m&revision=2&breakdown=WT&tab=3d")
	testkit.Equal(t, s.PageOf("part:P"), "/part?breakdown=WT&key=part%3AP&model=m&revision=2")
	testkit.Equal(t, s.PageOf("breakdown:F"), "/zone?breakdown=breakdown%3AF&key=breakdown%3AF&model=m&revision=2")
	testkit.Equal(t, s.PageOf("file:a"), "")
}

func TestARequestMustNameItsModel(t *testing.T) {
	for _, target := range []string{"/zone", "/zone?model=m&revision=last"} {
		_, err := Open(scopeAt(t, target).Request)
		testkit.Equal(t, errors.Is(err, graph.ErrRefused), true)
	}
}
