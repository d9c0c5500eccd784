package route

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func answerTo(t *testing.T, target string, err error) *httptest.ResponseRecorder {
	t.Helper()
	out := httptest.NewRecorder()
	site := Site{Log: slog.New(slog.DiscardHandler)}
	site.Serve(func(*Request) error { return err })(out, httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil))
	return out
}

func TestErrorsBecomeStatuses(t *testing.T) {
	for err, want := range map[error]int{
		Refused("no"):  400,
		NotFound("no"): 404,
		fmt.Errorf("asking: %w", graph.ErrUnreachable): 503,
		&http.MaxBytesError{Limit: 1}:                  413,
		context.DeadlineExceeded:                       408,
		WithStatus(http.StatusForbidden, "No."):        403,
	} {
		testkit.Equal(t, answerTo(t, "/zone", err).Code, want)
	}
}

func TestAnErrorComesInTheClientsForm(t *testing.T) {
	missing := NotFound("there is no zone <A>")
	testkit.Equal(t, answerTo(t, "/api/v1/zone", missing).Body.String(), `{"error":"There is no zone \u003cA\u003e."}`+"\n")
	testkit.Contains(t, answerTo(t, "/zone", missing).Body.String(), "<h1>Not Found</h1>", "There is no zone &lt;A&gt;.")
}

func TestAnInternalCauseIsNotShown(t *testing.T) {
	out := answerTo(t, "/api/v1/zone", errors.New("secret"))
	testkit.Equal(t, out.Code, http.StatusInternalServerError)
	testkit.Equal(t, strings.Contains(out.Body.String(), "secret"), false)
}

func TestAddress(t *testing.T) {
	base := url.Values{"model": {"a&b"}, "tab": {"3d"}}
	testkit.Equal(t, Address("/zone", base, "tab", "", "key", "zone:1"), "/zone?key=zone%3A1&model=a%26b")
	testkit.Equal(t, base.Get("tab"), "3d")
	testkit.Equal(t, Address("/", nil), "/")
}
