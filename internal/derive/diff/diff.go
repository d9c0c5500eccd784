// Package diff says what changed between two revisions, or between two versions of a breakdown.
package diff

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// Change is one difference.
type Change struct {
	// Kind is zone or item.
	Kind string `json:"kind"`
	// Change is added, removed, renamed, moved or quantity.
	Change    string `json:"change"`
	Breakdown string `json:"breakdown"`
	Key       string `json:"key"`
	ID        string `json:"id"`
	Name      string `json:"name"`
	Tag       string `json:"tag"`
	Before    string `json:"before"`
	After     string `json:"after"`
}

// Request names the two sides. With a Breakdown, From and To are versions of it in one revision;
// without, they are revision numbers. To defaults to the current one, and From to the one before To.
type Request struct {
	Model, Breakdown, From, To string
	// Revision is where the versions are; zero means the current one.
	Revision int
}

// Comparison is the sides that were compared, and the changes.
type Comparison struct {
	From, To string
	Changes  []Change
}

// Compare loads both sides whole.
func Compare(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	if r.Breakdown != "" {
		return compareVersions(ctx, store, r)
	}
	revisions, err := store.Revisions(ctx, r.Model)
	if err != nil {
		return Comparison{}, err
	}
	from, to, err := pick(revisions, func(r *graph.Revision) string { return strconv.Itoa(r.Number) }, r, "revision", "model "+r.Model)
	if err != nil {
		return Comparison{}, err
	}
	before, errBefore := from.Load(ctx)
	after, errAfter := to.Load(ctx)
	if err := cmp.Or(errBefore, errAfter); err != nil {
		return Comparison{}, err
	}
	return Comparison{strconv.Itoa(from.Number), strconv.Itoa(to.Number), Revisions(before, after)}, nil
}

func compareVersions(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	revision, err := store.Revision(ctx, r.Model, r.Revision)
	if err != nil {
		return Comparison{}, err
	}
	m, err := revision.Load(ctx)
	if err != nil {
		return Comparison{}, err
	}
	versions := slices.DeleteFunc(slices.Clone(m.Breakdowns), func(b *model.Breakdown) bool { return b.Definition == nil || b.Definition.ID != r.Breakdown })
	label := func(b *model.Breakdown) string { return b.Definition.Version.ID }
	from, to, err := pick(versions, label, r, "version", "breakdown "+r.Breakdown)
	if err != nil {
		return Comparison{}, err
	}
	same := make([]int32, len(m.Occurrences))
	for i := range same {
		same[i] = int32(i)
	}
	return Comparison{label(from), label(to), append(zoneChanges(from, to), moves(m, same, from, to)...)}, nil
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

// Revisions compares the assembly trees, and the current versions of the zonal breakdowns.
func Revisions(before, after *model.Model) (changes []Change) {
	was := matchOccurrences(before, after)
	current := func(m *model.Model) []*model.Breakdown {
		return slices.DeleteFunc(slices.Clone(m.Breakdowns), func(b *model.Breakdown) bool { return !b.Current || b.Kind != model.KindZone })
	}
	old := current(before)
	var moved []Change
	for _, b := range current(after) {
		earlier := &model.Breakdown{Definition: b.Definition}
		if i := slices.IndexFunc(old, func(other *model.Breakdown) bool { return other.ID() == b.ID() }); i >= 0 {
			earlier = old[i]
			old = slices.Delete(old, i, i+1)
		}
		changes, moved = append(changes, zoneChanges(earlier, b)...), append(moved, moves(after, was, earlier, b)...)
	}
	for _, b := range old {
		none := &model.Breakdown{Definition: b.Definition}
		changes, moved = append(changes, zoneChanges(b, none)...), append(moved, moves(after, was, b, none)...)
	}
	return slices.Concat(changes, itemChanges(before, after, was), moved)
}

func idsOf(b *model.Breakdown, members []int32) string {
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = b.Members[member].Element.ID
	}
	slices.SortFunc(ids, natural.Compare)
	return strings.Join(ids, ", ")
}

// zoneChanges matches zones by product id, so that a new version of a zone is the same zone.
func zoneChanges(before, after *model.Breakdown) (changes []Change) {
	change := func(what string, zone *model.Definition, from, to string) {
		changes = append(changes, Change{"zone", what, after.ID(), zone.Key, zone.ID, zone.Name, "", from, to})
	}
	left := map[string][]model.Member{}
	for _, member := range before.Members {
		left[member.Element.ID] = append(left[member.Element.ID], member)
	}
	for _, member := range after.Members {
		zone, parents := member.Element, idsOf(after, member.Parents)
		if len(left[zone.ID]) == 0 {
			change("added", zone, "", parents)
			continue
		}
		old := left[zone.ID][0]
		if left[zone.ID] = left[zone.ID][1:]; old.Element.Name != zone.Name {
			change("renamed", zone, old.Element.Name, zone.Name)
		}
		if oldParents := idsOf(before, old.Parents); oldParents != parents {
			change("moved", zone, oldParents, parents)
		}
	}
	for _, member := range before.Members {
		if unmatched := left[member.Element.ID]; len(unmatched) > 0 && unmatched[0].Element == member.Element {
			left[member.Element.ID] = unmatched[1:]
			change("removed", member.Element, idsOf(before, member.Parents), "")
		}
	}
	return changes
}
