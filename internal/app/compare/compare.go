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
	"github.com/zonegraph/zonegraph/internal/derive/tree"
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
	// Earlier and Later are the same revision if the sides are versions of a breakdown.
	Earlier, Later *graph.Revision
	*diff.Report
}

// sides are settled, and not yet loaded.
type sides struct {
	Comparison
	// breakdown is empty if they are revisions.
	breakdown string
}

// Stored reads the stored report of two sides, or makes and stores it.
func Stored(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	return new(Cache).Compare(ctx, store, r)
}

func settle(ctx context.Context, store *graph.Store, r Request) (sides, error) {
	if r.Breakdown != "" {
		return settleVersions(ctx, store, r)
	}
	all, err := store.Revisions(ctx, r.Model)
	if err != nil {
		return sides{}, err
	}
	label := func(revision *graph.Revision) string { return strconv.Itoa(revision.Number) }
	from, to, err := pick(all, label, r, "revision", "model "+r.Model)
	if err != nil {
		return sides{}, err
	}
	return sides{Comparison: Comparison{From: label(from), To: label(to), Earlier: from, Later: to}}, nil
}

func settleVersions(ctx context.Context, store *graph.Store, r Request) (sides, error) {
	revision, err := store.Revision(ctx, r.Model, r.Revision)
	if err != nil {
		return sides{}, err
	}
	r, err = resolveNames(ctx, revision, r)
	if err != nil {
		return sides{}, err
	}
	type version struct {
		ID      string `json:"id"`
		Version string `json:"version"`
	}
	all, err := graph.Ask[version](ctx, revision, "pages/breakdowns", nil)
	if err != nil {
		return sides{}, err
	}
	all = slices.DeleteFunc(all, func(v version) bool { return v.ID != r.Breakdown })
	from, to, err := pick(all, func(v version) string { return v.Version }, r, "version", "breakdown "+r.Breakdown)
	return sides{Comparison{From: from.Version, To: to.Version, Earlier: revision, Later: revision}, r.Breakdown}, err
}

func (s sides) stored() graph.Comparison {
	key := strconv.Itoa(diff.ReportFormat)
	if s.breakdown != "" {
		key += fmt.Sprintf("%q", []string{s.breakdown, s.From, s.To})
	}
	return graph.Comparison{Earlier: s.Earlier, Later: s.Later, Key: key}
}

func (s sides) compare(ctx context.Context) (*diff.Report, error) {
	before, err := s.Earlier.OpenTree(ctx)
	if err != nil {
		return nil, err
	}
	defer before.Close()
	if s.breakdown != "" {
		return s.compareVersions(ctx, before)
	}
	after, err := s.Later.OpenTree(ctx)
	if err != nil {
		return nil, err
	}
	defer after.Close()
	if s.Earlier.Lineage() == s.Later.Lineage() {
		return diff.ReportRevisions(ctx, before, after, match.TreesByKey(before, after))
	}
	pairs, err := match.Trees(ctx, before, after)
	if err != nil {
		return nil, err
	}
	return diff.ReportRevisions(ctx, before, after, pairs)
}

func (s sides) compareVersions(ctx context.Context, t tree.Tree) (*diff.Report, error) {
	all := slices.DeleteFunc(slices.Clone(t.Head().Breakdowns), func(b *model.Breakdown) bool { return b.ID() != s.breakdown })
	label := func(b *model.Breakdown) string { return b.Definition.Version.ID }
	from, to, err := pick(all, label, Request{From: s.From, To: s.To}, "version", "breakdown "+s.breakdown)
	if err != nil {
		return nil, err
	}
	return diff.ReportVersions(ctx, t, from, to)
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
