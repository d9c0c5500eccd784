package route

import (
	"context"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/app/worker"
)

// Timeout is how long a request may take.
const Timeout = 5 * time.Minute

// usualBody bounds that of any request whose handler does not allow another size.
const usualBody = 8 << 20

// Site is what every request of one server shares.
type Site struct {
	Store *graph.Store
	Log   *slog.Logger
	// BehindProxy trusts the last X-Forwarded-For, and X-Forwarded-Proto.
	BehindProxy bool
	Comparisons *compare.Cache
	Turns       Turns
	Runner      *worker.Runner
}

// Request is one request, and who made it.
type Request struct {
	*http.Request
	Site
	Out http.ResponseWriter
	// Query starts as the URL's parameters. A page settles them, and its links then carry what it settled.
	Query url.Values
	User  string
	Role  users.Role
	// ModelURL is where an error page leads back to, once the request's model is known to exist.
	ModelURL string
	// body is as it came, with no bound.
	body io.ReadCloser
	// held leaves the places that it has waited for.
	held map[*turns.Places]func()
}

// NewRequest gives a request of nobody in particular.
func (s Site) NewRequest(w http.ResponseWriter, r *http.Request) *Request {
	return &Request{Request: r, Site: s, Out: w, Query: r.URL.Query(), body: r.Body}
}

// AllowBody sets how much of the body can be read from here on.
func (r *Request) AllowBody(bytes int64) { r.Body = http.MaxBytesReader(r.Out, r.body, bytes) }

// Serve runs a handler within the time allowed, and answers with its error if it returns one.
func (s Site) Serve(handle Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, incoming *http.Request) {
		ctx, err := withCarriedBookmarks(incoming)
		ctx, cancel := context.WithTimeout(ctx, Timeout)
		defer cancel()
		r := s.NewRequest(w, incoming.WithContext(ctx))
		r.AllowBody(usualBody)
		defer r.leavePlaces()
		if err == nil {
			err = handle(r)
		}
		if err != nil {
			r.Fail(err)
		}
	}
}

// Client gives the address that a request came from.
func (s Site) Client(r *http.Request) string {
	forwarded := strings.Join(r.Header.Values("X-Forwarded-For"), ",")
	if s.BehindProxy && forwarded != "" {
		return strings.TrimSpace(forwarded[strings.LastIndex(forwarded, ",")+1:])
	}
	host, _, _ := net.SplitHostPort(r.RemoteAddr)
	return host
}

// Param gives a parameter, or "".
func (r *Request) Param(name string) string { return r.Query.Get(name) }

// Count reads a parameter that is a whole number.
func (r *Request) Count(name string, fallback int) (int, error) {
	text := r.Param(name)
	if text == "" {
		return fallback, nil
	}
	n, err := strconv.ParseUint(text, 10, 30)
	if err != nil {
		return 0, Refused("%s must be a whole number, not %.40q", name, text)
	}
	return int(n), nil
}

// Here gives this page's address with some parameters changed.
func (r *Request) Here(pairs ...string) string { return Address(r.URL.Path, r.Query, pairs...) }

// IsAPI reports whether a program asks.
func (r *Request) IsAPI() bool {
	return strings.HasPrefix(r.URL.Path, "/api/") || r.URL.Path == "/metrics"
}

// IsHtmx reports whether a page asks for a part of another.
func (r *Request) IsHtmx() bool { return r.Header.Get("HX-Request") == "true" }

// Target is the id of the part that htmx asks for.
func (r *Request) Target() string { return r.Header.Get("HX-Target") }

// SetCookie sets one that scripts cannot read. A negative life deletes it.
func (r *Request) SetCookie(name, value string, life time.Duration) {
	secure := r.TLS != nil || r.BehindProxy && r.Header.Get("X-Forwarded-Proto") == "https"
	http.SetCookie(r.Out, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: int(life.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: secure,
	})
}
