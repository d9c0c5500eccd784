// Package auth decides who is asking, and whether they may.
package auth

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Door holds requests to their roles.
type Door struct {
	Site route.Site
	// UsersFile is read at each request, so a change holds at once. Without one, everybody may do everything.
	UsersFile string
	failures  throttle
	passwords passwords
}

// Admit holds a handler to its role.
func (d *Door) Admit(needed users.Role, handle route.Handler) route.Handler {
	return func(r *route.Request) error {
		if d.UsersFile == "" {
			r.Role = users.Importer
			return handle(r)
		}
		if needed == users.Anyone {
			return handle(r)
		}
		user, err := d.identify(r)
		if err != nil {
			return err
		}
		if user == nil || !slices.Contains(users.Roles, user.Role) {
			return askToSignIn(r)
		}
		r.User = user.Name
		r.Role = user.Role
		if !r.Role.Includes(needed) {
			return forbidden("This needs the role " + string(needed) + ".")
		}
		return handle(r)
	}
}

// identify gives nil if the request's token, password or session is nobody's.
func (d *Door) identify(r *route.Request) (*users.User, error) {
	file, err := users.Read(d.UsersFile)
	if err != nil {
		return nil, err
	}
	if token, isBearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer "); isBearer {
		return d.checkToken(r, file, token)
	}
	if name, password, isBasic := r.BasicAuth(); isBasic {
		return d.checkPassword(r, file, name, password)
	}
	if cookie, err := r.Cookie(sessionCookie); err == nil {
		return checkSession(r, file, cookie.Value)
	}
	return nil, nil
}

func checkSession(r *route.Request, file *users.File, session string) (*users.User, error) {
	user := file.BySession(session, time.Now())
	if user == nil {
		return nil, nil
	}
	ended, err := r.Store.SessionEnded(r.Context(), users.Digest(session))
	if ended || err != nil {
		return nil, err
	}
	return user, nil
}

func (d *Door) checkToken(r *route.Request, file *users.File, token string) (*users.User, error) {
	user := file.ByToken(token)
	if user == nil && !d.failures.allow(d.Site.Client(r.Request), "", time.Now()) {
		return nil, throttled(r)
	}
	return user, nil
}

func (d *Door) checkPassword(r *route.Request, file *users.File, name, password string) (*users.User, error) {
	client := d.Site.Client(r.Request)
	// One at a time, so that attempts which have yet to succeed do not add up to a lockout, and guesses at once gain nothing.
	d.passwords.mutex.Lock()
	defer d.passwords.mutex.Unlock()
	if err := r.Context().Err(); err != nil {
		return nil, err
	}
	if !d.failures.allow(client, name, time.Now()) {
		return nil, throttled(r)
	}
	user := d.passwords.check(file, name, password)
	if user == nil {
		d.Site.Log.Warn("failed login", "client", client)
	} else {
		d.failures.forgive(client, name)
	}
	return user, nil
}

func throttled(r *route.Request) error {
	r.Out.Header().Set("Retry-After", "300")
	return route.WithStatus(http.StatusTooManyRequests, "There have been too many failed logins. Wait five minutes.")
}

func askToSignIn(r *route.Request) error {
	switch {
	case r.IsAPI() || r.Header.Get("Authorization") != "":
		r.Out.Header().Set("WWW-Authenticate", "Bearer")
		return route.WithStatus(http.StatusUnauthorized, "This needs a token: send Authorization: Bearer TOKEN.")
	case r.IsHtmx():
		r.Out.Header().Set("HX-Refresh", "true")
		return route.WithStatus(http.StatusUnauthorized, "Sign in again.")
	}
	return r.Redirect(route.Address("/login", nil, "next", r.URL.RequestURI()))
}
