package uploads

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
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
	u, err := receive(r, s.config.MaxBytes)
	if err != nil {
		return p, err
	}
	defer func() { err = errors.Join(err, u.discard()) }()
	asked, err := u.options(s.config.Import)
	if err != nil {
		return p, err
	}
	ctx, stop := s.whileWanted(r.Context())
	defer stop()
	p = preview{Model: u.modelName(), forgotten: asked.storing.ForgetColumns}
	current, err := r.Store.Revision(ctx, p.Model, 0)
	if err == nil {
		p.Kept = current.Columns()
	} else if !errors.Is(err, graph.ErrNotFound) {
		return p, err
	}
	p.Sheets, err = s.readTables(ctx, u, asked, p.Kept)
	if err != nil && ctx.Err() == nil {
		return p, unreadable{route.WithStatus(http.StatusBadRequest, withoutFolder(err, u.folder)+".")}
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

// readTables reads one upload at a time, since each is held in memory.
func (s *Service) readTables(ctx context.Context, u *upload, asked options, kept []model.ColumnChoice) ([]model.SheetReading, error) {
	select {
	case s.previewTurn <- struct{}{}:
		defer func() { <-s.previewTurn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	input, err := s.openWithoutShapes(ctx, u, asked)
	if err != nil {
		return nil, err
	}
	if asked.storing.ForgetColumns {
		kept = nil
	}
	input.Choose(kept, asked.storing.Columns)
	return input.Sheets(ctx)
}

func (s *Service) openWithoutShapes(ctx context.Context, u *upload, asked options) (*importer.Input, error) {
	if asked.amendment == nil {
		asked.reading.NoGeometry = true
		return importer.Open(u.paths, asked.reading)
	}
	current, err := s.site.Store.Revision(ctx, u.modelName(), 0)
	if err != nil {
		return nil, err
	}
	amendment := *asked.amendment
	amendment.Adjust = func(reading *importer.Options) {
		u.overrule(reading)
		reading.NoGeometry = true
	}
	return ingest.Reopen(ctx, current, amendment, asked.reading)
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
