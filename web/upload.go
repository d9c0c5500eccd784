package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
)

const uploadTimeout = 2 * time.Hour

func uploadPage(r *request) ui.Page {
	templates := ui.Notice{Text: "CAD files hold no zones, so add a table of them. Templates:", Links: []ui.Link{{Text: "Workbook", URL: "/template?format=xlsx"}}}
	for _, sheet := range tabular.Templates() {
		templates.Links = append(templates.Links, ui.Link{Text: sheet.Name + ".csv", URL: address("/template", nil, "table", sheet.Name)})
	}
	return ui.Page{Title: "Import", Top: blocks(ui.Upload{Model: r.param("model"), Limit: megabytes(r.server.MaxUploadBytes)}, templates)}
}

// upload is files in a folder of their own, and the form's fields.
type upload struct {
	folder string
	paths  []string
	fields url.Values
}

func (r *request) receive(u *upload) error {
	control := http.NewResponseController(r.out)
	deadline := time.Now().Add(uploadTimeout)
	_, _ = control.SetReadDeadline(deadline), control.SetWriteDeadline(deadline) // failing that, the usual ones hold
	if r.ContentLength > r.server.MaxUploadBytes {
		return &http.MaxBytesError{Limit: r.server.MaxUploadBytes}
	}
	r.Body = http.MaxBytesReader(r.out, r.Body, r.server.MaxUploadBytes)
	parts, err := r.MultipartReader()
	const mostParts = 10_000
	for n := 0; err == nil && n < mostParts; n++ {
		var part *multipart.Part
		if part, err = parts.NextPart(); err == nil {
			err = u.take(part)
		}
	}
	var tooLarge *http.MaxBytesError
	switch {
	case errors.As(err, &tooLarge), errors.Is(err, graph.ErrRefused), errors.As(err, new(*os.PathError)):
		return err
	case !errors.Is(err, io.EOF) || len(u.paths) == 0:
		return refused("send 1 to %d files as multipart/form-data", mostParts)
	}
	return nil
}

// take keeps only the last element of a file's name, whichever slash the sender uses.
func (u *upload) take(part *multipart.Part) error {
	if part.FileName() == "" {
		value, err := io.ReadAll(io.LimitReader(part, 1000))
		u.fields.Set(part.FormName(), string(value))
		return err
	}
	name := part.FileName()[strings.LastIndexAny(part.FileName(), `/\`)+1:]
	path := filepath.Join(u.folder, name)
	if !filepath.IsLocal(name) || name == "." || len(name) > 250 || strings.ContainsRune(name, 0) || slices.Contains(u.paths, path) {
		return refused("the file name %.80q cannot be used, or is used twice", name)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, part)
	u.paths = append(u.paths, path)
	return errors.Join(err, file.Close())
}

// startImport takes the request's files and starts a job. The channel closes when the job has ended.
func (r *request) startImport() (job graph.Job, ended <-chan struct{}) {
	u := &upload{fields: r.query}
	if u.folder, r.err = os.MkdirTemp("", "zonegraph-upload-"); r.err != nil {
		return job, nil
	}
	if r.fail(r.receive(u)); r.err == nil {
		job = graph.Job{Model: cmp.Or(strings.TrimSpace(u.fields.Get("model")), importer.ModelName(u.paths[0])), State: "reading"}
		r.fail(graph.CheckName(job.Model))
	}
	if r.err == nil {
		// A long upload may have outlasted the request's own time.
		r.Request = r.WithContext(r.server.lifetime)
		r.fail(r.server.store.SaveJob(r.Context(), &job))
	}
	if r.err != nil {
		r.fail(os.RemoveAll(u.folder))
		return job, nil
	}
	done := make(chan struct{})
	r.server.imports.Go(func() { r.server.runImport(job, u, done) })
	return job, done
}

func (s *server) runImport(job graph.Job, u *upload, done chan<- struct{}) {
	var percent atomic.Int32
	var outcome ingest.Outcome
	finished := make(chan error, 1)
	go func() {
		var err error
		outcome, err = s.importUpload(job.Model, u, func(done, total int) { percent.Store(int32(max(1, min(99, 100*done/max(1, total))))) })
		finished <- errors.Join(err, os.RemoveAll(u.folder))
	}()
	ctx := context.WithoutCancel(s.lifetime)
	for job.State == "reading" || job.State == "writing" {
		select {
		case err := <-finished:
			if err != nil {
				job.State, job.Message = "failed", strings.ReplaceAll(err.Error(), u.folder+string(filepath.Separator), "")+"."
				break
			}
			job.State, job.Percent, job.Revision = "done", 100, outcome.Revision.Number
			job.Message = fmt.Sprintf("Imported as revision %d, with %s and %s.", job.Revision, ui.Counted(outcome.Revision.Errors, "error"), ui.Counted(outcome.Revision.Warnings, "warning"))
			if outcome.Unchanged {
				job.Message = fmt.Sprintf("These files are those of revision %d, so nothing was imported.", job.Revision)
			}
		case <-time.After(400 * time.Millisecond):
			if job.Percent = int(percent.Load()); job.Percent > 0 {
				job.State = "writing"
			}
		}
		if err := s.store.SaveJob(ctx, &job); err != nil {
			s.Log.Error("the state of an import was not saved", "job", job.ID, "error", err)
		}
	}
	close(done)
	s.metrics.imports.WithLabelValues(job.State).Inc()
	s.Log.Info("import", "job", job.ID, "model", job.Model, "state", job.State, "message", job.Message)
	if err := s.store.Sweep(s.lifetime); err != nil && s.lifetime.Err() == nil {
		s.Log.Error("old data was not all deleted", "error", err)
	}
}

func (s *server) importUpload(name string, u *upload, progress func(done, total int)) (outcome ingest.Outcome, err error) {
	select {
	case s.importTurn <- struct{}{}:
		defer func() { <-s.importTurn }()
	case <-s.lifetime.Done():
		return outcome, errors.New("the server stopped before the import began")
	}
	options := s.Import
	options.NoGeometry, options.Encoding = options.NoGeometry || u.fields.Get("no_geometry") == "true", cmp.Or(u.fields.Get("encoding"), options.Encoding)
	input, err := importer.Open(u.paths, options)
	if err != nil {
		return outcome, err
	}
	return ingest.Store(s.lifetime, s.store, name, input, ingest.Options{Strict: u.fields.Get("strict") == "true", Force: u.fields.Get("force") == "true", Progress: progress})
}

func acceptUpload(r *request) {
	if job, _ := r.startImport(); r.settle() {
		r.showProgress(job)
	}
}

func uploadProgress(r *request) {
	if job := importJob(r); r.settle() {
		r.showProgress(job)
	}
}

func importJob(r *request) graph.Job {
	job, err := r.server.store.Job(r.Context(), r.param("id"))
	if r.fail(err); job.State == "done" {
		r.handOverBookmarks()
	}
	return job
}

func (r *request) showProgress(job graph.Job) {
	progress := ui.Progress{Percent: job.Percent, Notice: ui.Notice{Text: job.Message}}
	switch job.State {
	case "done":
		progress.Tone = "result"
		progress.Links = []ui.Link{{Text: "Open " + job.Model, URL: address("/model", nil, "model", job.Model)}, {Text: "Findings", URL: address("/findings", nil, "model", job.Model)}}
	case "failed":
		progress.Tone, progress.Text = "error", job.Message+" Nothing has changed."
	default:
		progress.Poll, progress.Text = address("/upload/progress", nil, "id", job.ID), fmt.Sprintf("%s: %s, %d%%", job.Model, job.State, job.Percent)
	}
	if r.isHtmx() {
		r.show(http.StatusOK, views.Blocks(blocks(progress)))
	} else {
		r.showPage(http.StatusOK, ui.Page{Title: "Import", Top: blocks(progress)})
	}
}
