package auth

import (
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

const (
	sessionCookie = "zonegraph_session"
	sessionLife   = 12 * time.Hour
)

// Routes gives those that sign in and out.
func (d *Door) Routes() []route.Route {
	return []route.Route{
		route.Get("/login", users.Anyone, d.loginPage),
		route.Post("/login", users.Anyone, d.logIn),
		route.Post("/logout", users.Anyone, d.logOut),
	}
}

func (d *Door) loginPage(r *route.Request) error {
	if d.UsersFile == "" {
		return r.Redirect("/")
	}
	return r.ShowPage(http.StatusOK, loginForm(r.Param("next")))
}

func loginForm(next string, notices ...ui.Block) ui.Page {
	form := ui.Form{Label: "Sign in", Action: "/login", Post: true, Submit: "Sign in", Fields: []ui.Field{
		ui.Hidden("next", localPath(next)),
		{Type: "text", Name: "name", Label: "Name"},
		{Type: "password", Name: "password", Label: "Password"},
	}}
	return ui.Page{Title: "Sign in", Top: append(notices, form)}
}

func (d *Door) logIn(r *route.Request) error {
	r.Body = http.MaxBytesReader(r.Out, r.Body, 1<<20)
	file, err := users.Read(d.UsersFile)
	if err != nil {
		return err
	}
	user, err := d.checkPassword(r, file, r.PostFormValue("name"), r.PostFormValue("password"))
	if err != nil {
		return err
	}
	next := r.PostFormValue("next")
	if user == nil {
		wrong := ui.Notice{Tone: "error", Text: "The name or the password is wrong."}
		return r.ShowPage(http.StatusUnauthorized, loginForm(next, wrong))
	}
	r.SetCookie(sessionCookie, file.Session(user, time.Now().Add(sessionLife)), sessionLife)
	return r.Redirect(localPath(next))
}

// logOut ends the session on every server, so that a copy of the cookie is of no use either.
func (d *Door) logOut(r *route.Request) error {
	if cookie, err := r.Cookie(sessionCookie); err == nil && d.UsersFile != "" {
		if err := d.endSession(r, cookie.Value); err != nil {
			return err
		}
	}
	r.SetCookie(sessionCookie, "", -time.Second)
	return r.Redirect("/login")
}

func (d *Door) endSession(r *route.Request, session string) error {
	file, err := users.Read(d.UsersFile)
	if err != nil || file.BySession(session, time.Now()) == nil {
		return err
	}
	return r.Store.EndSession(r.Context(), users.Digest(session), time.Now().Add(sessionLife))
}

// localPath keeps a login link from leading on to another site.
func localPath(next string) string {
	misleads := func(r rune) bool { return r == '\\' || unicode.IsControl(r) }
	if !strings.HasPrefix(next, "/") || strings.HasPrefix(next, "//") || strings.ContainsFunc(next, misleads) {
		return "/"
	}
	return next
}
