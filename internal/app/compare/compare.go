// Package compare loads two stored revisions, or two versions of a breakdown, and has package diff compare them.
package compare

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// Request names the two sides. With a Breakdown, From and To are versions of it in one revision;
// without, they are revision numbers. To defaults to the current one, and From to the one before To.
type Request struct {
	Model, Breakdown, From, To string
	// Revision is where the versions are; zero means the current one.
	Revision int
}

// Change is one difference.
type Change = diff.Change

// Comparison is the sides that were compared, and the changes.
type Comparison struct {
	From, To string
	Changes  []diff.Change
}

// Stored loads both sides whole.
func Stored(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	if r.Breakdown != "" {
		return versions(ctx, store, r)
	}
	return revisions(ctx, store, r)
}

func revisions(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	all, err := store.Revisions(ctx, r.Model)
	if err != nil {
		return Comparison{}, err
	}
	label := func(revision *graph.Revision) string { return strconv.Itoa(revision.Number) }
	from, to, err := pick(all, label, r, "revision", "model "+r.Model)
	if err != nil {
		return Comparison{}, err
	}
	before, err := from.Load(ctx)
	if err != nil {
		return Comparison{}, err
	}
	after, err := to.Load(ctx)
	if err != nil {
		return Comparison{}, err
	}
	pair := match.Occurrences
	if from.Lineage() == to.Lineage() {
		pair = match.ByKey
	}
	return Comparison{From: label(from), To: label(to), Changes: diff.Revisions(before, after, pair(before, after))}, nil
}

func versions(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	revision, err := store.Revision(ctx, r.Model, r.Revision)
	if err != nil {
		return Comparison{}, err
	}
	r, err = resolveNames(ctx, revision, r)
	if err != nil {
		return Comparison{}, err
	}
	m, err := revision.Load(ctx)
	if err != nil {
		return Comparison{}, err
	}
	var all []*model.Breakdown
	for _, b := range m.Breakdowns {
		if b.ID() == r.Breakdown {
			all = append(all, b)
		}
	}
	label := func(b *model.Breakdown) string { return b.Definition.Version.ID }
	from, to, err := pick(all, label, r, "version", "breakdown "+r.Breakdown)
	if err != nil {
		return Comparison{}, err
	}
	return Comparison{From: label(from), To: label(to), Changes: diff.Versions(m, from, to)}, nil
}

// resolveNames gives the request with its breakdown and versions as the model spells them.
func resolveNames(ctx context.Context, revision *graph.Revision, r Request) (Request, error) {
	for _, version := range []*string{&r.From, &r.To} {
		names, err := revision.Resolve(ctx, cypher.Params{"breakdown": r.Breakdown, "version": *version})
		if err != nil {
			return r, err
		}
		r.Breakdown = fmt.Sprint(names["breakdown"])
		*version = fmt.Sprint(names["version"])
	}
	return r, nil
}

// pick chooses the sides from a list that has the newest first.
func pick[T any](list []T, label func(T) string, r Request, noun, owner string) (from, to T, err error) {
	index := func(wanted string, fallback int) int {
		if wanted == "" {
			return fallback
		}
		return slices.IndexFunc(list, func(each T) bool { return label(each) == wanted })
	}
	later := index(r.To, 0)
	earlier := index(r.From, later+1)
	switch {
	case later < 0 || later >= len(list):
		return from, to, fmt.Errorf("%s has no %s %q: %w", owner, noun, r.To, graph.ErrNotFound)
	case earlier < 0:
		return from, to, fmt.Errorf("%s has no %s %q: %w", owner, noun, r.From, graph.ErrNotFound)
	case earlier >= len(list):
		return from, to, fmt.Errorf("%s has no %s before %s to compare with: %w", owner, noun, label(list[later]), graph.ErrNotFound)
	}
	return list[earlier], list[later], nil
}
