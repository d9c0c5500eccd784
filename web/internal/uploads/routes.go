package uploads

import (
	"fmt"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Routes gives the upload page, and its counterpart in the API.
func (s *Service) Routes() []route.Route {
	job := reflect.TypeFor[graph.Job]()
	create := route.Endpoint{Summary: "Import files as a new revision.", Global: true, Upload: true, Response: job}
	create.Params = slices.Concat(tableParams, importParams)
	read := route.Endpoint{Summary: "How an import would read the tables among some files. Nothing is stored.", Global: true, Upload: true}
	read.Params = tableParams
	read.Response = reflect.TypeFor[preview]()
	follow := route.Endpoint{Summary: "The state of an import.", Global: true, Response: job, Params: []cypher.Param{
		route.Required("id", "Its id."),
	}}
	return []route.Route{
		route.Get("/upload", users.Importer, s.showForm),
		route.Post("/upload", users.Importer, jobHandler(s.create, showProgress)),
		route.Post("/upload/reading", users.Importer, s.showPreview),
		route.Get("/upload/kept", users.Importer, showKept),
		route.Get("/upload/progress", users.Importer, jobHandler(namedJob, showProgress)),
		route.API(http.MethodPost, "imports", users.Importer, create, jobHandler(s.create, route.SendJSON)),
		route.API(http.MethodPost, "readings", users.Importer, read, s.sendPreview),
		route.API(http.MethodGet, "imports", users.Importer, follow, jobHandler(namedJob, route.SendJSON)),
	}
}

func jobHandler(load func(*route.Request) (graph.Job, error), render func(*route.Request, graph.Job) error) route.Handler {
	return func(r *route.Request) error {
		job, err := load(r)
		if err != nil {
			return err
		}
		if job.State == "done" {
			r.HandOverBookmarks()
		}
		return render(r, job)
	}
}

// create starts an import of the request's files. A program may ask to wait for its end.
func (s *Service) create(r *route.Request) (graph.Job, error) {
	leave, err := s.imports.Take(r.Context())
	if err != nil {
		return graph.Job{}, err
	}
	files, err := receive(r, s.config.MaxBytes)
	if err != nil {
		leave()
		return graph.Job{}, err
	}
	job, ended, err := s.start(files, leave)
	if err != nil || !r.IsAPI() || !files.asks("wait") {
		return job, err
	}
	return await(r, ended), nil
}

// await may outlast the request's own time: an import has its own limit, and others may be ahead of it.
func await(r *route.Request, ended <-chan graph.Job) graph.Job {
	job := <-ended
	allowTime(r, time.Minute)
	return job
}

func namedJob(r *route.Request) (graph.Job, error) { return r.Store.Job(r.Context(), r.Param("id")) }

func (s *Service) showForm(r *route.Request) error {
	templates := ui.Notice{
		Text:  "STEP files seldom hold zones, so add a table of them. Templates:",
		Links: []ui.Link{{Text: "Workbook", URL: "/template?format=xlsx"}},
	}
	for _, sheet := range tabular.Templates() {
		link := ui.Link{Text: sheet.Name + ".csv", URL: route.Address("/template", nil, "table", sheet.Name)}
		templates.Links = append(templates.Links, link)
	}
	kept, err := keptInputs(r)
	if err != nil {
		return err
	}
	form := ui.Upload{Model: r.Param("model"), Kept: kept, Limit: phrase.Megabytes(s.config.MaxBytes)}
	return r.ShowPage(http.StatusOK, ui.Page{Title: "Import", Top: []ui.Block{form, templates}})
}

func showProgress(r *route.Request, job graph.Job) error {
	body := []ui.Block{progressOf(job)}
	if r.IsHtmx() {
		return r.Show(http.StatusOK, views.Blocks(body))
	}
	return r.ShowPage(http.StatusOK, ui.Page{Title: "Import", Top: body})
}

func progressOf(job graph.Job) ui.Progress {
	progress := ui.Progress{Percent: job.Percent}
	switch job.State {
	case "done":
		progress.Notice = ui.Notice{Tone: "result", Text: job.Message, Links: []ui.Link{
			{Text: "Open " + job.Model, URL: route.Address("/model", nil, "model", job.Model)},
			{Text: "Findings", URL: route.Address("/findings", nil, "model", job.Model)},
		}}
		if job.Revision > 1 {
			address := route.Address("/changes", nil, "model", job.Model)
			progress.Links = append(progress.Links, ui.Link{Text: "What changed", URL: address})
		}
		if job.Warning != "" {
			const advice = " If that was not meant, download the missing files from the earlier revision's page, and add them."
			address := route.Address("/model", nil, "model", job.Model) + "#revisions"
			progress.Warning = ui.Notice{Tone: "warning", Text: job.Warning + advice, Links: []ui.Link{{Text: "Revisions", URL: address}}}
		}
	case "failed":
		progress.Notice = ui.Notice{Tone: "error", Text: job.Message}
		if !strings.Contains(job.Message, worker.Unsettled) {
			progress.Text += " Nothing has changed."
		}
	default:
		progress.Text = fmt.Sprintf("%s: %s, %d%%", job.Model, job.State, job.Percent)
		progress.Poll = route.Address("/upload/progress", nil, "id", job.ID)
	}
	return progress
}
