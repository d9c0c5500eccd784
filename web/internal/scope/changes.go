package scope

import (
	"context"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/turns"
)

// Comparison is that of the URL's two sides. It is settled once, so that all of an answer comes from the same two.
func (s *Scope) Comparison() (compare.Comparison, error) {
	if s.comparison.Report != nil {
		return s.comparison, nil
	}
	context.AfterFunc(s.Context(), turns.Frugally(s.Revision.Occurrences))
	found, err := s.Comparisons.Compare(s.Context(), s.Store, compare.Request{
		Model: s.Revision.Model, Revision: s.Revision.Number, Breakdown: s.Param("of"), From: s.Param("from"), To: s.Param("to"),
	})
	s.comparison = found
	return found, err
}

// MoveTo makes the request, and its links, about another revision of its model. The URL's breakdown is the caller's to settle.
func (s *Scope) MoveTo(revision *graph.Revision) {
	if revision.ID == s.Revision.ID {
		return
	}
	*s = Scope{Request: s.Request, Revision: revision, Catalogue: s.Catalogue, comparison: s.comparison}
	s.Query.Set("revision", strconv.Itoa(revision.Number))
	if revision.Current {
		s.Query.Del("revision")
	}
}
