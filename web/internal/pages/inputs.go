package pages

import (
	"errors"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/reading"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// overviewTables puts the reading of the revision's tables below its files, if it has one.
func overviewTables(s *scope.Scope) ([]ui.Block, error) {
	body, err := tables(s, lists.Breakdowns, lists.Files)
	if err != nil {
		return nil, err
	}
	kept, err := lists.Inputs.Table(s)
	if errors.Is(err, graph.ErrNotFound) {
		kept = lists.Inputs.Blank()
		kept.Empty = "This revision keeps none, since an earlier zonegraph stored it. Import all its files once more to have them kept."
	} else if err != nil {
		return nil, err
	}
	body = append(body, kept)
	sheets, err := s.Revision.Sheets(s.Context())
	if err != nil {
		return nil, err
	}
	if len(sheets) > 0 {
		view := reading.Stored(sheets)
		for _, choice := range s.Revision.Columns() {
			view.Kept = append(view.Kept, choice.String())
		}
		body = append(body, view)
	}
	return tablesAfter(s, body, lists.Revisions)
}
