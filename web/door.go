package web

import (
	"context"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/users"
)

const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// guard refuses what another site could make a browser send.
func (s *server) guard(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentSecurityPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		switch {
		case s.UsersFile == "" && !isLoopbackName(r.Host):
			// A foreign name that leads here is DNS rebinding, or a proxy that would let anyone in.
			s.newRequest(w, r).refuse(http.StatusForbidden, "This server has no users, so it answers only to localhost.")
		case origins.Check(r) != nil:
			s.newRequest(w, r).refuse(http.StatusForbidden, "A request from another site is refused.")
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func isLoopbackName(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	address, err := netip.ParseAddr(name)
	return strings.EqualFold(name, "localhost") || err == nil && address.IsLoopback()
}

func (s *server) client(r *http.Request) string {
	if forwarded := strings.Join(r.Header.Values("X-Forwarded-For"), ","); s.BehindProxy && forwarded != "" {
		return strings.TrimSpace(forwarded[strings.LastIndex(forwarded, ",")+1:])
	}
	host, _, _ := net.SplitHostPort(r.RemoteAddr)
	return host
}

// admit holds a handler to its role.
func (s *server) admit(needed users.Role, handle func(*request)) http.HandlerFunc {
	return func(w http.ResponseWriter, incoming *http.Request) {
		ctx, cancel := context.WithTimeout(withCarriedBookmarks(incoming), requestTimeout)
		defer cancel()
		r := s.newRequest(w, incoming.WithContext(ctx))
		if s.UsersFile == "" {
			r.role = users.Importer
		} else if needed != users.Anyone && !r.identify() {
			return
		}
		if !r.role.Includes(needed) {
			r.refuse(http.StatusForbidden, "This needs the role "+string(needed)+".")
			return
		}
		handle(r)
	}
}

// identify answers the request itself unless it finds a user. The file is read each time, so a change holds at once.
func (r *request) identify() bool {
	file, err := users.Read(r.server.UsersFile)
	if err != nil {
		r.problem(err)
		return false
	}
	var user *users.User
	throttled := false
	if token, isBearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer "); isBearer {
		if user = file.ByToken(token); user == nil {
			throttled = !r.server.failures.allow(r.server.client(r.Request), "", time.Now())
		}
	} else if name, password, isBasic := r.BasicAuth(); isBasic {
		user, throttled = r.checkPassword(file, name, password)
	} else if cookie, err := r.Cookie(sessionCookie); err == nil {
		user = file.BySession(cookie.Value, time.Now())
	}
	switch {
	case user != nil && slices.Contains(users.Roles, user.Role):
		r.user, r.role = user.Name, user.Role
		return true
	case throttled:
		r.refuseThrottled()
	case r.isAPI() || r.Header.Get("Authorization") != "":
		r.out.Header().Set("WWW-Authenticate", "Bearer")
		r.refuse(http.StatusUnauthorized, "This needs a token: send Authorization: Bearer TOKEN.")
	case r.isHtmx():
		r.out.Header().Set("HX-Refresh", "true")
		r.refuse(http.StatusUnauthorized, "Sign in again.")
	default:
		http.Redirect(r.out, r.Request, "/login?"+url.Values{"next": {r.URL.RequestURI()}}.Encode(), http.StatusSeeOther)
	}
	return false
}

func (r *request) checkPassword(file *users.File, name, password string) (user *users.User, throttled bool) {
	client := r.server.client(r.Request)
	if !r.server.failures.allow(client, name, time.Now()) {
		return nil, true
	}
	if user = file.ByPassword(name, password); user == nil {
		r.server.Log.Warn("failed login", "client", client)
	} else {
		r.server.failures.forgive(client, name)
	}
	return user, false
}

func (r *request) refuseThrottled() {
	r.out.Header().Set("Retry-After", "300")
	r.refuse(http.StatusTooManyRequests, "There have been too many failed logins. Wait five minutes.")
}

func (r *request) setCookie(name, value string, life time.Duration) {
	http.SetCookie(r.out, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: int(life.Seconds()), HttpOnly: true, SameSite: http.SameSiteLaxMode,
		Secure: r.TLS != nil || r.server.BehindProxy && r.Header.Get("X-Forwarded-Proto") == "https",
	})
}
