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
	"github.com/zonegraph/zonegraph/internal/app/scratch"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Config tunes a Service.
type Config struct {
	MaxBytes int64
	Import   importer.Options
	Runner   *worker.Runner
	// Keep is how many revisions of a model are left after an import. Zero keeps all.
	Keep int
	// Ended hears the last state of each import.
	Ended func(state string)
}

// Service runs imports. They outlive their requests, run one at a time, and end with the server.
type Service struct {
	site     route.Site
	config   Config
	lifetime context.Context //nolint:containedctx // it is the server's own, not a request's
	running  sync.WaitGroup
	// imports and readings are taken before any file is received, so they also bound what is on disk.
	imports, readings *turns.Places
}

// So many may be arriving, waiting or running at once.
const (
	mostImports  = 32
	mostReadings = 8
)

// New gives a service whose imports stop when the lifetime ends.
func New(lifetime context.Context, site route.Site, config Config) *Service {
	return &Service{site: site, config: config, lifetime: lifetime, imports: turns.New(mostImports, 0), readings: turns.New(mostReadings, 0)}
}

// Wait returns when no import is running.
func (s *Service) Wait() { s.running.Wait() }

// ClearRemains removes what the imports of a server that was killed have left, on disk and in the graph.
func (s *Service) ClearRemains() {
	s.running.Go(func() {
		if err := scratch.Sweep(); err != nil {
			s.site.Log.Error("old uploads were not all deleted", "error", err)
		}
		select {
		case <-time.After(2 * time.Second): // the first page goes first
			s.sweep(s.lifetime)
		case <-s.lifetime.Done():
		}
	})
}

// task is the work of a job.
type task struct {
	worker.Task
	// done is the word for its success.
	done string
	// files is zero unless it is an upload.
	files scratch.Folder
	// leave gives up its place among the imports.
	leave func()
}

// start takes over the files and their place. The channel gives the job once it has ended.
func (s *Service) start(u *upload, leave func()) (graph.Job, <-chan graph.Job, error) {
	work, err := u.task(s.config.Import)
	if err == nil {
		err = graph.CheckName(work.Model)
	}
	if err != nil {
		leave()
		return graph.Job{}, nil, errors.Join(err, u.discard())
	}
	return s.launch(task{Task: work, done: "Imported", files: u.folder, leave: leave})
}

func (s *Service) launch(t task) (graph.Job, <-chan graph.Job, error) {
	job := graph.Job{Model: t.Model, State: "reading"}
	if err := s.site.Store.SaveJob(s.lifetime, &job); err != nil {
		t.leave()
		return graph.Job{}, nil, errors.Join(err, t.files.Remove())
	}
	ended := make(chan graph.Job, 1)
	s.running.Go(func() {
		last := s.run(job, t)
		t.leave()
		s.config.Ended(last.State)
		s.site.Log.Info("import", "job", last.ID, "model", last.Model, "state", last.State, "message", last.Message)
		ended <- last
		ctx, cancel := s.withGrace()
		defer cancel()
		s.sweep(ctx)
	})
	return job, ended, nil
}

// withGrace outlasts the server a little, so that an import which that has stopped can still be cleared away.
func (s *Service) withGrace() (context.Context, func()) {
	const grace = 15 * time.Second
	ctx, cancel := context.WithCancel(context.WithoutCancel(s.lifetime))
	stop := context.AfterFunc(s.lifetime, func() { time.AfterFunc(grace, cancel) })
	return ctx, func() {
		stop()
		cancel()
	}
}

func (s *Service) sweep(ctx context.Context) {
	if err := s.site.Store.Sweep(ctx); err != nil && ctx.Err() == nil {
		s.site.Log.Error("old data was not all deleted", "error", err)
	}
}

// run imports, and keeps the job's state in the database, where any server can report it.
func (s *Service) run(job graph.Job, t task) graph.Job {
	var percent atomic.Int32
	progress := func(done, total int) { percent.Store(int32(max(1, min(99, 100*done/max(1, total))))) }
	finished := make(chan graph.Job, 1)
	go func(begun graph.Job) { finished <- s.carryOut(begun, t, progress) }(job)
	saved := time.Now()
	for {
		select {
		case last := <-finished:
			s.save(last)
			return last
		case <-time.After(400 * time.Millisecond):
			// A job that only waits need only show that its server lives.
			now := int(percent.Load())
			if now == job.Percent && time.Since(saved) < 10*time.Second {
				continue
			}
			saved = time.Now()
			job.Percent = now
			if job.Percent > 0 {
				job.State = "writing"
			}
			s.save(job)
		}
	}
}

// carryOut gives the job's last state.
func (s *Service) carryOut(job graph.Job, t task, progress func(done, total int)) graph.Job {
	result, err := s.config.Runner.Run(s.lifetime, t.Task, progress)
	if err := t.files.Remove(); err != nil {
		s.site.Log.Error("an upload was not deleted", "error", err)
	}
	job = concluded(job, result, err, t)
	if err != nil {
		return job
	}
	remark, err := ingest.Prune(s.lifetime, s.site.Store, t.Model, s.config.Keep)
	if err != nil {
		s.site.Log.Error("old revisions were not removed", "model", t.Model, "error", err)
	}
	job.Message = strings.TrimSpace(job.Message + " " + remark)
	return job
}

func (s *Service) save(job graph.Job) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(s.lifetime), 30*time.Second)
	defer cancel()
	if err := s.site.Store.SaveJob(ctx, &job); err != nil {
		s.site.Log.Error("the state of an import was not saved", "job", job.ID, "error", err)
	}
}

const stopped = "the server was stopped before the import ended"

func concluded(job graph.Job, result worker.Result, err error, t task) graph.Job {
	if err != nil {
		job.State = "failed"
		job.Message = withoutFolder(err, t.Folder) + "."
		// Other causes may start with a file's name.
		if errors.Is(err, worker.ErrCutShort) || errors.Is(err, context.Canceled) {
			job.Message = phrase.Sentence(strings.Replace(err.Error(), context.Canceled.Error(), stopped, 1))
		}
		return job
	}
	stored := result.Revision
	job.State = "done"
	job.Percent = 100
	job.Revision = stored.Number
	job.Message = fmt.Sprintf("%s as revision %d, with %s and %s.",
		t.done, stored.Number, ui.Counted(stored.Errors, "error"), ui.Counted(stored.Warnings, "warning"))
	job.Warning = inBrief(result.Losses)
	if result.Unchanged && t.Folder != "" {
		job.Message = fmt.Sprintf("These files are those of revision %d, so nothing was imported.", stored.Number)
	}
	return job
}

// inBrief leaves out the findings' advice, which is for the command line.
func inBrief(losses []model.Finding) string {
	var sentences []string
	for _, f := range losses {
		first, _, _ := strings.Cut(f.Message, ". ")
		sentences = append(sentences, first+".")
	}
	return strings.Join(sentences, " ")
}
