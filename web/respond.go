package web

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/a-h/templ"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
)

const plainText = "text/plain; charset=utf-8"

func (r *request) send(status int, contentType string, body []byte) {
	r.out.Header().Set("Content-Type", contentType)
	r.out.WriteHeader(status)
	_, _ = r.out.Write(body) // the client has gone, and there is nobody to tell
}

func (r *request) show(status int, component templ.Component) {
	var body bytes.Buffer
	if err := component.Render(context.WithoutCancel(r.Context()), &body); err != nil {
		r.send(http.StatusInternalServerError, plainText, []byte(err.Error()))
		return
	}
	r.out.Header().Add("Vary", "HX-Request, HX-Target")
	r.send(status, "text/html; charset=utf-8", body.Bytes())
}

func sendJSON[T any](r *request, status int, value T) {
	body, err := json.Marshal(value)
	if err != nil {
		r.problem(err)
		return
	}
	r.send(status, "application/json", append(body, '\n'))
}

// apiError is the body of every API response that is not a success.
type apiError struct {
	Error string `json:"error"`
}

func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return strings.TrimSuffix(string(unicode.ToUpper(first))+text[size:], ".") + "."
}

// problem is the one place where errors become statuses. What is not the user's doing goes to the log alone.
func (r *request) problem(err error) {
	var tooLarge *http.MaxBytesError
	switch {
	case errors.As(err, &tooLarge):
		r.refuse(http.StatusRequestEntityTooLarge, "That is larger than this server takes: "+megabytes(tooLarge.Limit)+". For uploads, --max-upload raises the limit.")
	case errors.Is(err, graph.ErrNotFound):
		r.refuse(http.StatusNotFound, sentence(err.Error()))
	case errors.Is(err, graph.ErrRefused):
		r.refuse(http.StatusBadRequest, sentence(err.Error()))
	case errors.Is(err, graph.ErrUnreachable):
		r.server.Log.Error("database lost", "error", err)
		r.out.Header().Set("Retry-After", "5")
		r.refuse(http.StatusServiceUnavailable, "The database cannot be reached. Pages go on by themselves when it is back.")
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		r.refuse(http.StatusRequestTimeout, "The request took too long, or was given up.")
	default:
		r.server.Log.Error("request failed", "path", r.URL.Path, "error", err)
		r.refuse(http.StatusInternalServerError, "Something went wrong. The server's log has the cause.")
	}
}

func megabytes(n int64) string { return ui.Number(float64(n)/(1<<20)) + " MB" }

func (r *request) refuse(status int, message string) {
	switch {
	case r.isAPI():
		sendJSON(r, status, apiError{message})
	case r.isHtmx():
		r.send(status, plainText, []byte(message))
	default:
		notice := ui.Notice{Tone: "error", Text: message, Retry: status == http.StatusServiceUnavailable, Links: []ui.Link{{Text: "All models", URL: "/"}}}
		if r.revision != nil {
			notice.Links = append(notice.Links, ui.Link{Text: "This model", URL: r.link("/model")})
		}
		r.showPage(status, ui.Page{Title: http.StatusText(status), Top: []ui.Block{notice}})
	}
}

func (r *request) showPage(status int, p ui.Page) {
	p.Chrome.User, p.Chrome.Tools = r.user, r.tools()
	r.show(status, views.Page(p))
}

// page serves one that is about no model.
func page(build func(*request) ui.Page) func(*request) {
	return func(r *request) {
		if p := build(r); r.settle() {
			r.showPage(http.StatusOK, p)
		}
	}
}

// modelPage serves one within a model, with the bar and a tree around it.
func modelPage(build func(*request) ui.Page) func(*request) {
	return page(func(r *request) (p ui.Page) {
		if !r.open() {
			return p
		}
		if p = build(r); r.wants() {
			if p.Chrome = r.chrome(); p.Tree == nil {
				p.Tree = r.defaultTree()
			}
		}
		return p
	})
}
