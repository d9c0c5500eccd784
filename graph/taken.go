package graph

import (
	"context"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
)

// Taken says which breakdown a query answers for when it is given none.
type Taken struct {
	// Breakdown is its id. Zones of several breakdowns give several, parted by commas.
	Breakdown string `json:"breakdown,omitempty"`
	// Choice is as in a Result.
	Choice string `json:"choice,omitempty"`
}

// firstPlace is how a query settles on one breakdown.
const firstPlace = "ORDER BY place.current DESC, place.rank LIMIT 1"

// Taken is empty if the query is given a breakdown, or does not answer for just one.
func (r *Revision) Taken(ctx context.Context, name string, params cypher.Params) (Taken, error) {
	q, bound, err := r.bind(ctx, name, params)
	if err != nil || !strings.Contains(q.Text, firstPlace) {
		return Taken{}, err
	}
	asked := cypher.Params{"rev": r.ID, "zones": []string{}, "version": bound["version"]}
	sentence := "pages/first-breakdown"
	switch {
	case choosesBreakdown(q.Name, bound):
		asked = zonesAsked(bound)
		sentence = "pages/breakdown-choice"
	case !takesFirstBreakdown(q.Name, bound):
		return Taken{}, nil
	}
	breakdowns, err := readNamed[identified](ctx, r.store, "pages/breakdown-taken", asked)
	if err != nil {
		return Taken{}, err
	}
	var ids []string
	for _, b := range breakdowns {
		ids = append(ids, b.ID)
	}
	taken := Taken{Breakdown: strings.Join(ids, ", ")}
	choices, err := readNamed[Taken](ctx, r.store, sentence, asked)
	if len(choices) > 0 {
		taken.Choice = choices[0].Choice
	}
	return taken, err
}

// readNamed takes parameters that are bound already.
func readNamed[T any](ctx context.Context, s *Store, name string, bound cypher.Params) ([]T, error) {
	q, _ := cypher.Named(name)
	return recall[T](ctx, s, q.Text, bound)
}
