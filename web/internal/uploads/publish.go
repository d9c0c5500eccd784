package uploads

import (
	"net/http"
	"reflect"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// PublishRoutes gives those that make a revision of a draft of edits.
func (s *Service) PublishRoutes() []route.Route {
	doc := route.Endpoint{
		Summary:  "Publish your draft of edits as a new revision. The answer is an import, to follow as any other.",
		Params:   []cypher.Param{route.Optional("wait", "bool", "Answer only when it has ended.")},
		Response: reflect.TypeFor[graph.Job](),
	}
	follow := func(r *route.Request, job graph.Job) error {
		return r.Redirect(route.Address("/edits/progress", nil, "id", job.ID))
	}
	return []route.Route{
		route.Post("/edits/publish", users.Importer, editing.Changing(s.publish, follow)),
		route.Get("/edits/progress", users.Importer, jobHandler(namedJob, showPublishing)),
		route.API(http.MethodPost, "draft/publish", users.Importer, doc, editing.Changing(s.publish, route.SendJSON)),
	}
}

func (s *Service) publish(r *scope.Scope) (graph.Job, error) {
	desk, err := editing.Open(r)
	if err != nil {
		return graph.Job{}, err
	}
	if len(desk.Draft) == 0 && !desk.Behind() {
		return graph.Job{}, route.Refused("your draft is empty, so there is nothing to publish")
	}
	if _, _, err := r.Revision.KeptFiles(r.Context()); err != nil {
		return graph.Job{}, err
	}
	work := worker.Task{Model: r.Revision.Model, Amends: true, Reading: s.config.Import}
	work.Storing.DraftOf = editing.Author(r.Request)
	leave, err := s.imports.Take(r.Context())
	if err != nil {
		return graph.Job{}, err
	}
	job, ended, err := s.launch(task{Task: work, done: "Published", leave: leave})
	if err != nil || r.Param("wait") != "true" {
		return job, err
	}
	return await(r.Request, ended), nil
}

func showPublishing(r *route.Request, job graph.Job) error {
	r.Query.Set("model", job.Model)
	crumbs := []ui.Link{{Text: "Edits of " + job.Model, URL: route.Address("/edits", nil, "model", job.Model)}}
	return r.ShowPage(http.StatusOK, ui.Page{Title: "Publish", Crumbs: crumbs, Top: []ui.Block{progressOf(job)}})
}
