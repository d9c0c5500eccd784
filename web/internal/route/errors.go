package route

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// failure is an error of one of graph's kinds.
type failure struct {
	kind error
	text string
}

func (f failure) Error() string { return f.text }
func (f failure) Unwrap() error { return f.kind }

// Refused is the error of a request that is wrong in itself.
func Refused(format string, args ...any) error {
	return failure{graph.ErrRefused, fmt.Sprintf(format, args...)}
}

// NotFound is the error of a request for what does not exist.
func NotFound(format string, args ...any) error {
	return failure{graph.ErrNotFound, fmt.Sprintf(format, args...)}
}

type statusError struct {
	status  int
	message string
}

func (e statusError) Error() string { return e.message }

// WithStatus is an error that is answered just as it is given.
func WithStatus(status int, message string) error { return statusError{status, message} }

// ErrorBody is the body of every API response that is not a success.
type ErrorBody struct {
	Error string `json:"error"`
}

// Fail answers with an error, in the form that the client reads.
func (r *Request) Fail(cause error) {
	status, message := r.explain(cause)
	var err error
	switch {
	case r.IsAPI():
		err = sendJSON(r, status, ErrorBody{message})
	case r.IsHtmx():
		err = r.SendText(status, message)
	default:
		err = r.ShowPage(status, r.errorPage(status, message))
	}
	if err != nil {
		http.Error(r.Out, message, status)
	}
}

// UnavailableIfCutShort is for work on a stored model, where the user's input is not to blame for passing a cap.
func UnavailableIfCutShort(err error) error {
	if errors.Is(err, worker.ErrCutShort) {
		return WithStatus(http.StatusServiceUnavailable, phrase.Sentence(err.Error()))
	}
	return err
}

// explain is the one place where errors become statuses. What is not the user's doing goes to the log alone.
func (r *Request) explain(err error) (status int, message string) {
	var given statusError
	var tooLarge *http.MaxBytesError
	switch {
	case errors.As(err, &given):
		return given.status, given.message
	case errors.As(err, &tooLarge):
		return http.StatusRequestEntityTooLarge,
			"That is larger than this server takes: " + phrase.Megabytes(tooLarge.Limit) + ". For uploads, --max-upload raises the limit."
	case errors.Is(err, turns.ErrBusy):
		r.Out.Header().Set("Retry-After", "15")
		return http.StatusServiceUnavailable, phrase.Sentence(turns.ErrBusy.Error())
	case errors.Is(err, graph.ErrBusy):
		r.Log.Warn("database busy", "error", err)
		r.Out.Header().Set("Retry-After", "5")
		return http.StatusServiceUnavailable, phrase.Sentence(err.Error())
	case errors.Is(err, worker.ErrCutShort):
		return http.StatusUnprocessableEntity, phrase.Sentence(err.Error())
	case errors.Is(err, graph.ErrNotFound):
		return http.StatusNotFound, phrase.Sentence(err.Error())
	case errors.Is(err, graph.ErrRefused), errors.Is(err, tabular.ErrUnfit):
		return http.StatusBadRequest, phrase.Sentence(err.Error())
	case errors.Is(err, graph.ErrUnreachable):
		r.Log.Error("database lost", "error", err)
		r.Out.Header().Set("Retry-After", "5")
		return http.StatusServiceUnavailable, "The database cannot be reached. Pages go on by themselves when it is back."
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		return http.StatusRequestTimeout, "The request took too long, or was given up."
	}
	r.Log.Error("request failed", "path", r.URL.Path, "error", err)
	return http.StatusInternalServerError, "Something went wrong. The server's log has the cause."
}

func (r *Request) errorPage(status int, message string) ui.Page {
	notice := ui.Notice{Tone: "error", Text: message, Retry: status == http.StatusServiceUnavailable}
	notice.Links = []ui.Link{{Text: "All models", URL: "/"}}
	if r.ModelURL != "" {
		notice.Links = append(notice.Links, ui.Link{Text: "This model", URL: r.ModelURL})
	}
	return ui.Page{Title: http.StatusText(status), Top: []ui.Block{notice}}
}
