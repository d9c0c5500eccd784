// Package pages serves what a browser shows. Each page is a function that loads a ui.Page; package views renders it.
package pages

import (
	"cmp"
	"net/http"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/plans"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Routes gives the pages, their fragments and their downloads.
func Routes(limits graph.QueryLimits) []route.Route {
	view := func(path string, handle route.Handler) route.Route { return route.Get(path, users.Viewer, handle) }
	analysts := console{limits}
	all := []route.Route{
		view("/", scope.Global(modelsPage, showPage)),
		view("/model", inModel(overviewPage)),
		view("/zone", inModel(zonePage)),
		view("/zone/checklist", inModel(checklistPage)),
		view("/part", inModel(partPage)),
		view("/item", inModel(itemPage)),
		view("/open", scope.Global(pageOfKey, (*route.Request).Redirect)),
		view("/tree", scope.InModel(treeLevel, showRows)),
		view("/search", inModel(searchPage)),
		view("/search/hits", serveHits),
		view("/unzoned", inModel(unzonedPage)),
		view("/findings", inModel(findingsPage)),
		view("/boundaries", inModel(boundariesPage)),
		view("/weights", inModel(weightsPage)),
		view("/damage", inModel(damagePage)),
		view("/separation", inModel(separationPage)),
		view("/changes", inModel(changesPage)),
		view("/maths", inModel(mathsPage)),
		view("/export", scope.InModel(scope.Export, route.SendFile)),
		view("/input", scope.InModel(scope.Input, route.SendFile)),
		view("/template", scope.Global(templateFile, route.SendFile)),
		route.Get("/console", users.Analyst, inModel(analysts.page)),
		route.Post("/console/expand", users.Analyst, scope.InModel(expandNode, route.SendJSON)),
		route.Get("/console/download", users.Analyst, scope.InModel(analysts.download, route.SendFile)),
	}
	for _, list := range lists.All() {
		all = append(all, view("/download/"+list.Name(), serveDownload(list)))
	}
	return all
}

func showPage(r *route.Request, p ui.Page) error {
	return r.ShowPage(cmp.Or(p.Status, http.StatusOK), p)
}

// inModel serves a page within a model, with the bar and a tree around it unless htmx asks for just a part.
func inModel(load scope.Load[ui.Page]) route.Handler {
	framed := func(s *scope.Scope) (ui.Page, error) {
		ignored := dropUnknownParams(s.Request)
		if err := settleOnVersion(s); err != nil {
			return ui.Page{}, err
		}
		if err := lists.SettleProperties(s); err != nil {
			return ui.Page{}, err
		}
		p, err := load(s)
		if err != nil || s.IsHtmx() {
			return p, err
		}
		p.Top = append(ignored, p.Top...)
		p.Chrome, err = loadChrome(s)
		if err == nil && p.Tree == nil {
			p.Tree, err = defaultTree(s)
		}
		return p, err
	}
	sheet := func(s *scope.Scope) (route.File, error) {
		p, err := framed(s)
		if err != nil {
			return route.File{}, err
		}
		return plans.Sheet(s, p)
	}
	return func(r *route.Request) error {
		if r.Param(plans.SheetParam) != "" {
			return scope.InPage(sheet, route.SendFile)(r)
		}
		if r.IsHtmx() {
			return scope.InModel(framed, showPage)(r)
		}
		return scope.InPage(framed, showPage)(r)
	}
}

// pageOfKey serves scripts that have only a key.
func pageOfKey(s *scope.Scope) (string, error) {
	return cmp.Or(s.PageOf(s.Param("key")), s.Link("/model")), nil
}
