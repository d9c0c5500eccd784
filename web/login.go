package web

import (
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

const (
	sessionCookie = "zonegraph_session"
	sessionLife   = 12 * time.Hour
)

// localPath keeps a login link from leading on to another site.
func localPath(next string) string {
	if !strings.HasPrefix(next, "/") || strings.HasPrefix(next, "//") || strings.ContainsFunc(next, func(r rune) bool { return r == '\\' || unicode.IsControl(r) }) {
		return "/"
	}
	return next
}

func loginPage(r *request) {
	if r.server.UsersFile == "" {
		http.Redirect(r.out, r.Request, "/", http.StatusSeeOther)
		return
	}
	r.showLogin(http.StatusOK, r.param("next"))
}

func (r *request) showLogin(status int, next string, blocks ...ui.Block) {
	r.showPage(status, ui.Page{Title: "Sign in", Top: append(blocks, ui.Form{Label: "Sign in", Action: "/login", Post: true, Submit: "Sign in", Fields: []ui.Field{
		hidden("next", localPath(next)), {Type: "text", Name: "name", Label: "Name"}, {Type: "password", Name: "password", Label: "Password"},
	}})})
}

func logIn(r *request) {
	r.Body = http.MaxBytesReader(r.out, r.Body, 1<<20)
	file, err := users.Read(r.server.UsersFile)
	if err != nil {
		r.problem(err)
		return
	}
	switch user, throttled := r.checkPassword(file, r.PostFormValue("name"), r.PostFormValue("password")); {
	case throttled:
		r.refuseThrottled()
	case user == nil:
		r.showLogin(http.StatusUnauthorized, r.PostFormValue("next"), ui.Notice{Tone: "error", Text: "The name or the password is wrong."})
	default:
		r.setCookie(sessionCookie, file.Session(user, time.Now().Add(sessionLife)), sessionLife)
		http.Redirect(r.out, r.Request, localPath(r.PostFormValue("next")), http.StatusSeeOther)
	}
}

func logOut(r *request) {
	r.setCookie(sessionCookie, "", -time.Second)
	http.Redirect(r.out, r.Request, "/login", http.StatusSeeOther)
}
