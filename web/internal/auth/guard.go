package auth

import (
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"github.com/zonegraph/zonegraph/web/internal/route"
)

const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// Guard refuses what another site could make a browser send.
func (d *Door) Guard(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentSecurityPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		switch {
		case d.UsersFile == "" && !isLoopbackName(r.Host):
			// A foreign name that leads here is DNS rebinding, or a proxy that would let anyone in.
			d.Site.NewRequest(w, r).Fail(forbidden("This server has no users, so it answers only to localhost."))
		case origins.Check(r) != nil:
			d.Site.NewRequest(w, r).Fail(forbidden("A request from another site is refused."))
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func forbidden(message string) error { return route.WithStatus(http.StatusForbidden, message) }

func isLoopbackName(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	if strings.EqualFold(name, "localhost") {
		return true
	}
	address, err := netip.ParseAddr(name)
	return err == nil && address.IsLoopback()
}
