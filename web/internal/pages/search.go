package pages

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func searchPage(s *scope.Scope) (ui.Page, error) {
	form := filterForm("/search", carried(s, "breakdown"), textField(s, "q", "Id, name or tag", ""))
	form.Label = "Search"
	if strings.TrimSpace(s.Param("q")) == "" {
		hits := lists.Hits.Blank()
		hits.Empty = "Type any piece of an id, a name or a tag."
		return ui.Page{Title: "Search", Panel: blocks(form, hits)}, nil
	}
	panel, err := tablesAfter(s, blocks(form), lists.Hits)
	return ui.Page{Title: "Search", Panel: panel}, err
}

// serveHits answers search as you type.
func serveHits(r *route.Request) error {
	if searchText(r) == "" {
		return showHits(r, ui.Hits{})
	}
	return scope.InModel(loadHits, showHits)(r)
}

func searchText(r *route.Request) string { return graph.Fold(strings.TrimSpace(r.Param("q"))) }

func loadHits(s *scope.Scope) (hits ui.Hits, err error) {
	const most = 12
	found, err := scope.Ask[answer.Hit](s, "pages/search", cypher.Params{"text": searchText(s.Request), "limit": most + 1})
	if err != nil {
		return hits, err
	}
	for _, hit := range found[:min(len(found), most)] {
		id := cmp.Or(hit.Tag, phrase.ID(hit.ID))
		name := answer.Ref{ID: id, Name: hit.Name}.OtherName()
		hits.Hits = append(hits.Hits, ui.Hit{Kind: hit.Kind, ID: id, Name: name, URL: s.PageOf(hit.Key)})
	}
	if len(found) > most {
		hits.More = ui.Link{Text: "All results", URL: s.Link("/search", "q", s.Param("q"))}
	} else if len(found) == 0 {
		hits.More.Text = lists.Hits.Blank().Empty
	}
	return hits, nil
}

func showHits(r *route.Request, hits ui.Hits) error { return r.Show(http.StatusOK, views.Hits(hits)) }
