package uploads

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/reading"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/views"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// preview is how an import of the same request would read the tables.
type preview struct {
	Model  string               `json:"model"`
	Sheets []model.SheetReading `json:"sheets"`
	// Kept has the choices that the model keeps, whether or not the request does without them.
	Kept []model.ColumnChoice `json:"kept_columns"`

	forgotten bool
}

// unreadable is the error of files that an import would refuse too.
type unreadable struct{ error }

func (e unreadable) Unwrap() error { return e.error }

// preview keeps nothing: the files are gone when it returns.
func (s *Service) preview(r *route.Request) (p preview, err error) {
	if err := r.WaitFor(s.readings); err != nil {
		return p, err
	}
	u, err := receive(r, s.config.MaxBytes)
	if err != nil {
		return p, err
	}
	defer func() { err = errors.Join(err, u.discard()) }()
	task, err := u.task(s.config.Import)
	if err != nil {
		return p, err
	}
	ctx, stop := s.whileWanted(r.Context())
	defer stop()
	p = preview{Model: u.modelName(), forgotten: task.Storing.ForgetColumns}
	current, err := r.Store.Revision(ctx, p.Model, 0)
	if err == nil {
		p.Kept = current.Columns()
	} else if !errors.Is(err, graph.ErrNotFound) {
		return p, err
	}
	task.Kind = worker.ReadTables
	if !p.forgotten {
		task.KeptColumns = p.Kept
	}
	result, err := s.config.Runner.Run(ctx, task, nil)
	p.Sheets = result.Sheets
	if err != nil && ctx.Err() == nil && !errors.Is(err, graph.ErrUnreachable) {
		return p, unreadable{route.WithStatus(http.StatusBadRequest, withoutFolder(err, task.Folder)+".")}
	}
	return p, err
}

// whileWanted ends with the server or when the client goes, but not with the request's own time, which a long upload may have used up.
func (s *Service) whileWanted(request context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := context.WithTimeout(s.lifetime, route.Timeout)
	context.AfterFunc(request, func() {
		if errors.Is(request.Err(), context.Canceled) {
			stop()
		}
	})
	return ctx, stop
}

func (s *Service) sendPreview(r *route.Request) error {
	p, err := s.preview(r)
	if err != nil {
		return err
	}
	return route.SendJSON(r, p)
}

// showPreview says what is wrong with the files in the place of their reading. A wrong choice leaves the last reading, to be mended there.
func (s *Service) showPreview(r *route.Request) error {
	var block ui.Block
	p, err := s.preview(r)
	switch {
	case errors.As(err, new(unreadable)):
		block = ui.Notice{Tone: "error", Text: err.Error()}
	case err != nil:
		return err
	default:
		block = p.view()
	}
	return r.Show(http.StatusOK, views.Blocks([]ui.Block{block}))
}

func (p preview) view() ui.Reading {
	if len(p.Sheets) == 0 {
		return ui.Reading{Notice: ui.Notice{Text: "These files hold no tables."}}
	}
	view := reading.Editable(p.Sheets, importer.ColumnRoles)
	view.Forgotten = p.forgotten
	for _, choice := range p.Kept {
		view.Kept = append(view.Kept, choice.String())
	}
	view.Notice.Text = "Nothing is stored yet. What you change here is kept with the model " + p.Model + ", and holds for its next imports."
	if slices.ContainsFunc(p.Sheets, func(s model.SheetReading) bool { return s.Kind == "unknown" }) {
		view.Notice.Tone = "warning"
		view.Notice.Text = "A table was not understood: give its columns their roles, or leave it out. " + view.Notice.Text
	}
	return view
}
