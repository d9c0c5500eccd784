// Package uploads takes files from a browser or a program, and imports them in the background.
package uploads

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Config tunes a Service.
type Config struct {
	MaxBytes int64
	Import   importer.Options
	// Ended hears the last state of each import.
	Ended func(state string)
}

// Service runs imports. They outlive their requests, run one at a time, and end with the server.
type Service struct {
	site     route.Site
	config   Config
	lifetime context.Context //nolint:containedctx // it is the server's own, not a request's
	running  sync.WaitGroup
	turn     chan struct{}
	// previewTurn is apart, so that a reading need not wait for another person's import.
	previewTurn chan struct{}
}

// New gives a service whose imports stop when the lifetime ends.
func New(lifetime context.Context, site route.Site, config Config) *Service {
	return &Service{site: site, config: config, lifetime: lifetime, turn: make(chan struct{}, 1), previewTurn: make(chan struct{}, 1)}
}

// Wait returns when no import is running.
func (s *Service) Wait() { s.running.Wait() }

// task is the work of a job.
type task struct {
	model string
	// done is the word for its success.
	done  string
	store func(progress func(done, total int)) (ingest.Outcome, error)
	// files may be nil.
	files *upload
}

// start takes over the files. The channel closes when the job has ended.
func (s *Service) start(u *upload) (graph.Job, <-chan struct{}, error) {
	asked, err := u.options(s.config.Import)
	if err == nil {
		err = graph.CheckName(u.modelName())
	}
	if err != nil {
		return graph.Job{}, nil, errors.Join(err, u.discard())
	}
	store := func(progress func(done, total int)) (ingest.Outcome, error) {
		asked.storing.Progress = progress
		return s.importFiles(u, asked)
	}
	return s.launch(task{model: u.modelName(), done: "Imported", store: store, files: u})
}

func (t task) discard() error {
	if t.files == nil {
		return nil
	}
	return t.files.discard()
}

func (s *Service) launch(t task) (graph.Job, <-chan struct{}, error) {
	job := graph.Job{Model: t.model, State: "reading"}
	if err := s.site.Store.SaveJob(s.lifetime, &job); err != nil {
		return graph.Job{}, nil, errors.Join(err, t.discard())
	}
	ended := make(chan struct{})
	s.running.Go(func() {
		last := s.run(job, t)
		close(ended)
		s.tidyAfter(last)
	})
	return job, ended, nil
}

// run imports, and keeps the job's state in the database, where any server can report it.
func (s *Service) run(job graph.Job, t task) graph.Job {
	var percent atomic.Int32
	progress := func(done, total int) { percent.Store(int32(max(1, min(99, 100*done/max(1, total))))) }
	var outcome ingest.Outcome
	finished := make(chan error, 1)
	go func() {
		var err error
		outcome, err = s.inTurn(t, progress)
		finished <- errors.Join(err, t.discard())
	}()
	for {
		select {
		case err := <-finished:
			job = concluded(job, outcome, err, t)
			s.save(job)
			return job
		case <-time.After(400 * time.Millisecond):
			job.Percent = int(percent.Load())
			if job.Percent > 0 {
				job.State = "writing"
			}
			s.save(job)
		}
	}
}

func (s *Service) save(job graph.Job) {
	if err := s.site.Store.SaveJob(context.WithoutCancel(s.lifetime), &job); err != nil {
		s.site.Log.Error("the state of an import was not saved", "job", job.ID, "error", err)
	}
}

// concluded gives a job's last state.
func concluded(job graph.Job, outcome ingest.Outcome, err error, t task) graph.Job {
	if err != nil {
		job.State = "failed"
		job.Message = err.Error() + "."
		if t.files != nil {
			job.Message = withoutFolder(err, t.files.folder) + "."
		}
		return job
	}
	stored := outcome.Revision
	job.State = "done"
	job.Percent = 100
	job.Revision = stored.Number
	job.Message = fmt.Sprintf("%s as revision %d, with %s and %s.",
		t.done, stored.Number, ui.Counted(stored.Errors, "error"), ui.Counted(stored.Warnings, "warning"))
	job.Warning = lossIn(outcome.Findings)
	if outcome.Unchanged && t.files != nil {
		job.Message = fmt.Sprintf("These files are those of revision %d, so nothing was imported.", stored.Number)
	}
	return job
}

// lossIn gives what the findings say of a revision that has lost most of the one before, without their advice for the command line.
func lossIn(findings []model.Finding) string {
	var losses []string
	for _, f := range findings {
		if f.Rule == "revision.loss" {
			loss, _, _ := strings.Cut(f.Message, ". ")
			losses = append(losses, loss+".")
		}
	}
	return strings.Join(losses, " ")
}

func (s *Service) tidyAfter(job graph.Job) {
	s.config.Ended(job.State)
	s.site.Log.Info("import", "job", job.ID, "model", job.Model, "state", job.State, "message", job.Message)
	if err := s.site.Store.Sweep(s.lifetime); err != nil && s.lifetime.Err() == nil {
		s.site.Log.Error("old data was not all deleted", "error", err)
	}
}

func (s *Service) inTurn(t task, progress func(done, total int)) (ingest.Outcome, error) {
	select {
	case s.turn <- struct{}{}:
		defer func() { <-s.turn }()
	case <-s.lifetime.Done():
		return ingest.Outcome{}, errors.New("the server stopped before the import began")
	}
	return t.store(progress)
}

func (s *Service) importFiles(u *upload, asked options) (ingest.Outcome, error) {
	if asked.amendment != nil {
		return ingest.Amend(s.lifetime, s.site.Store, u.modelName(), *asked.amendment, asked.reading, asked.storing)
	}
	input, err := importer.Open(u.paths, asked.reading)
	if err != nil {
		return ingest.Outcome{}, err
	}
	return ingest.Store(s.lifetime, s.site.Store, u.modelName(), input, asked.storing)
}
