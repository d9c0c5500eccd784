package route

import (
	"bufio"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAStreamThatFailsNeverLooksWhole(t *testing.T) {
	server := httptest.NewServer(Site{Log: slog.New(slog.DiscardHandler)}.Serve(func(r *Request) error {
		return SendFile(r, File{Name: "rows.csv", Write: func(out io.Writer) error {
			size, _ := r.Count("size", 0)
			_, err := out.Write(make([]byte, size))
			if r.Param("fail") != "" {
				return NotFound("it was removed")
			}
			return err
		}})
	}))
	defer server.Close()
	outcome := func(version string, size int, fail string) string {
		connection, err := new(net.Dialer).DialContext(t.Context(), "tcp", server.Listener.Addr().String())
		testkit.Check(t, err)
		defer connection.Close()
		fmt.Fprintf(connection, "GET /api/file?size=%d&fail=%s HTTP/%s\r\nHost: localhost\r\n\r\n", size, fail, version)
		response, err := http.ReadResponse(bufio.NewReader(connection), nil)
		testkit.Check(t, err)
		defer response.Body.Close()
		length, err := io.Copy(io.Discard, response.Body)
		return fmt.Sprint(response.StatusCode, response.Header.Get("Content-Disposition") != "", length == int64(size), err)
	}
	const large = 3 * heldBack
	testkit.Equal(t, outcome("1.1", large, ""), "200 true true <nil>")
	testkit.Equal(t, outcome("1.0", large, ""), "200 true true <nil>")
	testkit.Equal(t, outcome("1.1", 1000, "yes"), "404 false false <nil>")
	testkit.Equal(t, outcome("1.0", large, "yes"), "404 false false <nil>")
	testkit.Contains(t, outcome("1.1", large, "yes"), "unexpected EOF")
}

func TestARequestKeepsItsPlaceUntilItIsAnswered(t *testing.T) {
	places := turns.New(1, 0)
	ask := func(handle Handler) *httptest.ResponseRecorder {
		out := httptest.NewRecorder()
		Site{}.Serve(handle)(out, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/api/export", nil))
		return out
	}
	wait := func(r *Request) error { return r.WaitFor(places) }
	first := ask(func(r *Request) error {
		testkit.Check(t, wait(r))
		second := ask(wait)
		testkit.Equal(t, second.Code, http.StatusServiceUnavailable)
		testkit.Equal(t, second.Header().Get("Retry-After"), "15")
		return wait(r)
	})
	testkit.Equal(t, []int{first.Code, ask(wait).Code}, []int{http.StatusOK, http.StatusOK})
}
