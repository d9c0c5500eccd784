// Package editing has what the pages and the API share of edits, and the API's routes for drafts.
package editing

import (
	"cmp"
	"net/http"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// MaxBody bounds a request, and has room for the keys of the most items that an edit takes.
const MaxBody = 8 << 20

// Author is the user or, on a server with no users, the one person who can reach it.
func Author(r *route.Request) string { return cmp.Or(r.User, "local") }

// Open gives the user's desk.
func Open(s *scope.Scope) (*edits.Desk, error) {
	if !s.Revision.Current {
		return nil, route.WithStatus(http.StatusConflict, "Only the current revision can be edited.")
	}
	return edits.Open(s.Context(), s.Store, s.Revision, Author(s.Request))
}

// ItemsOf gives the list that a filter is for: a zone's if the URL has a key, or else the whole model's.
func ItemsOf(s *scope.Scope) *lists.List[answer.Item] {
	if s.Param("key") != "" {
		return lists.ZoneItems
	}
	return lists.FoundItems
}

// Found gives the keys of all that the URL's filter finds, or enough of them to show that they are too many.
func Found(s *scope.Scope) (keys []string, err error) {
	page, err := ItemsOf(s).Page(s, 0, edits.MostItems+1)
	for _, item := range page.Rows {
		keys = append(keys, item.Key)
	}
	return keys, err
}

// Trials previews drafts, each of which is an import that is not stored.
type Trials struct {
	runner  *worker.Runner
	reading importer.Options
	// turn bounds how many may wait.
	turn *turns.Places
}

// NewTrials takes the server's options for imports.
func NewTrials(runner *worker.Runner, reading importer.Options) *Trials {
	return &Trials{runner, reading, turns.New(1, 8)}
}

// Try says what publishing the user's draft would change.
func (t *Trials) Try(s *scope.Scope) (ingest.Preview, error) {
	if !s.Revision.Current {
		return ingest.Preview{}, route.Refused("a draft is compared with the current revision")
	}
	for _, places := range []*turns.Places{t.turn, s.Turns.Models} {
		if err := s.WaitFor(places); err != nil {
			return ingest.Preview{}, err
		}
	}
	task := worker.Task{Kind: worker.TryDraft, Model: s.Revision.Model, Revision: s.Revision.Number, Reading: t.reading}
	task.Storing.DraftOf = Author(s.Request)
	result, err := t.runner.Run(s.Context(), task, nil)
	return result.Preview, err
}
