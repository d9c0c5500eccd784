package scope

import (
	"context"
	"maps"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/cache"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// remembered serves every server of the process, since no two revisions have one id. They never change, so nothing goes stale.
var remembered = cache.New(200<<20, bytesOf)

// bytesOf takes a megabyte for a value that does not tell its size.
func bytesOf(value any) int {
	if measured, tells := value.(interface{ Bytes() int }); tells {
		return measured.Bytes()
	}
	return 1 << 20
}

// Keep gives what was made under a key, or makes it. Nobody may change the result.
func Keep[T any](ctx context.Context, key string, build func(context.Context) (T, error)) (T, error) {
	made, err := remembered.Get(ctx, key, func(ctx context.Context) (any, error) { return build(ctx) })
	value, _ := made.(T)
	return value, err
}

// Remember works something out once for a revision. The name must tell all else that it depends on.
func Remember[T any](s *Scope, name string, load Load[T]) (T, error) {
	// The work may outlast this request, if others wait for it.
	request := *s.Request
	request.Query = maps.Clone(s.Query)
	revision := s.Revision
	return Keep(s.Context(), revision.ID+" "+name, func(shared context.Context) (T, error) {
		request.Request = request.WithContext(shared)
		value, err := load(&Scope{Request: &request, Revision: revision})
		if err != nil {
			return value, err
		}
		return value, revision.Verify(shared)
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
