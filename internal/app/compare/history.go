package compare

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// mostBelow bounds how much of an assembly is read to tell whether it has moved.
const mostBelow = 2000

// Event is a change of an item in a revision. Besides those of diff, the change may be "present": the item is in the revision,
// and what came before is not known.
type Event struct {
	Revision int       `json:"revision"`
	Imported time.Time `json:"imported"`
	// Since is the revision that it was compared with, or zero.
	Since int `json:"since"`
	diff.Event
}

// Sighting is an item in a revision.
type Sighting struct {
	Revision int    `json:"revision"`
	ID       string `json:"id"`
	Name     string `json:"name"`
	Tag      string `json:"tag"`
}

// Sightings lists the revisions of a model that have a key, newest first.
func Sightings(ctx context.Context, of *graph.Revision, key string) ([]Sighting, error) {
	return graph.Ask[Sighting](ctx, of, "pages/item-revisions", cypher.Params{"wanted": key})
}

// Follows reports whether a key of one revision can be looked for in another.
func Follows(one, other *graph.Revision) bool {
	return one.Lineage() == other.Lineage() || other.Occurrences == 0
}

// branch is as much of a revision as an item's changes depend on.
type branch struct {
	revision *graph.Revision
	*model.Model
}

func loadBranch(ctx context.Context, revision *graph.Revision, key string) (branch, error) {
	m, err := revision.LoadBranch(ctx, key, mostBelow)
	return branch{revision, m}, err
}

// find gives match.None if there is no such key.
func (b branch) find(key string) int32 {
	return int32(slices.IndexFunc(b.Occurrences, func(o model.Occurrence) bool { return o.Key() == key }))
}

// History lists what happened to the item that a key means in a revision, oldest first. It loads no whole revision.
func History(ctx context.Context, store *graph.Store, of *graph.Revision, key string) (events []Event, err error) {
	revisions, err := store.Revisions(ctx, of.Model)
	if err != nil {
		return nil, err
	}
	before := branch{Model: &model.Model{}}
	for _, revision := range slices.Backward(revisions) {
		if !Follows(of, revision) {
			before = branch{Model: &model.Model{}}
			continue
		}
		after, err := loadBranch(ctx, revision, key)
		if err != nil {
			return nil, err
		}
		found, err := eventsBetween(ctx, before, after, key)
		if err != nil {
			return nil, err
		}
		for _, each := range found {
			events = append(events, dated(each, before.revision, revision))
		}
		before = after
	}
	if len(events) == 0 {
		return nil, fmt.Errorf("no revision of %s has an item with the key %.200q: %w", of.Model, key, graph.ErrNotFound)
	}
	return events, nil
}

func dated(change diff.Event, since, revision *graph.Revision) Event {
	event := Event{Revision: revision.Number, Imported: revision.Imported, Event: change}
	switch {
	case since != nil:
		event.Since = since.Number
	case revision.Number > 1:
		event.Change.Change = "present"
	}
	return event
}

func eventsBetween(ctx context.Context, before, after branch, key string) ([]diff.Event, error) {
	result := diff.Revisions(before.Model, after.Model, match.ByKey(before.Model, after.Model))
	if after.find(key) == match.None {
		i := slices.IndexFunc(result.Changes, func(c Change) bool { return c.Key == key })
		if i < 0 {
			return nil, nil
		}
		return []diff.Event{{Change: result.Changes[i]}}, nil
	}
	// An exporter may move an assembly by moving all that is in it, which shows only beside the item's neighbours.
	for top := key; result.Carrier(after.find(key)) == after.find(top); {
		parent := after.Occurrences[after.find(top)].Parent
		if parent == model.NoParent {
			break
		}
		top = after.Occurrences[parent].Key()
		earlier, later, err := loadBranches(ctx, before.revision, after.revision, top)
		if err != nil {
			return nil, err
		}
		if len(later.Occurrences) > mostBelow || earlier.find(key) == match.None {
			break
		}
		after = later
		result = diff.Revisions(earlier.Model, later.Model, match.ByKey(earlier.Model, later.Model))
	}
	return result.EventsOf(after.find(key)), nil
}

func loadBranches(ctx context.Context, from, to *graph.Revision, key string) (earlier, later branch, err error) {
	earlier, err = loadBranch(ctx, from, key)
	if err != nil {
		return earlier, later, err
	}
	later, err = loadBranch(ctx, to, key)
	return earlier, later, err
}
