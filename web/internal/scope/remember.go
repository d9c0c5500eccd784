package scope

import (
	"context"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Remember works something out once for a revision. The name must tell all else that it depends on, and nobody may change the result.
func Remember[T any](s *Scope, name string, load Load[T]) (T, error) {
	return route.Remember(s.Memory, s.Revision.ID+" "+name, func() (T, error) {
		// Others may be waiting for it when the first to ask gives up.
		shared, stop := context.WithTimeout(context.WithoutCancel(s.Context()), route.Timeout)
		defer stop()
		request := *s.Request
		request.Request = s.WithContext(shared)
		value, err := load(&Scope{Request: &request, Revision: s.Revision})
		if err != nil {
			return value, err
		}
		return value, s.Revision.Verify(shared)
	})
}

// Members loads all the elements of a breakdown.
func (s *Scope) Members(breakdown string) (*answer.Members, error) {
	return Remember(s, "members "+breakdown, func(s *Scope) (*answer.Members, error) {
		all, err := Ask[answer.Member](s, "pages/members", cypher.Params{"of": breakdown})
		return answer.LinkMembers(all), err
	})
}

// HasQuickItems reports whether Revision.Items takes no more than a moment. A page should not wait for it unasked otherwise.
func (s *Scope) HasQuickItems() bool {
	const fewOccurrences = 20_000
	// Beside a large comparison they would double the memory of its page.
	const mostBesideComparison = 400_000
	if s.comparison.Report != nil && s.Revision.Occurrences > mostBesideComparison {
		return false
	}
	return s.Revision.HasPack() || s.Revision.Occurrences <= fewOccurrences
}
