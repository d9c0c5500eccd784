package uploads

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"

	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

func TestOnlySoManyUploadsMayWait(t *testing.T) {
	s := New(t.Context(), route.Site{}, Config{MaxBytes: 100})
	post := func() error {
		request := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", nil)
		_, err := s.create(&route.Request{Request: request, Out: httptest.NewRecorder(), Query: url.Values{}})
		return err
	}
	for range mostImports {
		testkit.Equal(t, errors.Is(post(), errNoForm), true) // and it has left its place
		_, err := s.imports.Take(t.Context())
		testkit.Check(t, err)
	}
	testkit.Equal(t, errors.Is(post(), turns.ErrBusy), true)
}
