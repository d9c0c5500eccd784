// Package selector finds the items that a person names: by a part, a tag, a GUID, a path or a key.
package selector

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// Resolver serves everything that names items. Each index is built when it is first needed.
type Resolver struct {
	tree  *model.Model
	facts []draft.PathFact
	order func(a, b *model.Definition) int

	indexed bool
	parts   Catalogue[*model.Definition]
	tags    Catalogue[*model.Item]
	// starts has the ids of the parts and the tags, for suggestions.
	starts         suggest.List
	guids          map[string][]*model.Usage
	partKeys       map[string]*model.Definition
	occurrenceKeys map[string]int32
	components     map[*model.Definition]map[string][]*model.Usage
	pieces         *pieces
	// wrongPaths remembers why, since an ambiguous one costs as much as it fits, and every row may have it.
	wrongPaths map[string]error
}

// New resolves among a model's definitions and, by key, among its occurrences. The facts add the tags of paths.
// Order says which of a part's versions is listed first.
func New(tree *model.Model, facts []draft.PathFact, order func(a, b *model.Definition) int) *Resolver {
	return &Resolver{tree: tree, facts: facts, order: order, wrongPaths: map[string]error{}}
}

func (r *Resolver) index() {
	if r.indexed {
		return
	}
	r.indexed = true
	r.partKeys = map[string]*model.Definition{}
	r.guids = map[string][]*model.Usage{}
	r.components = map[*model.Definition]map[string][]*model.Usage{}
	for _, d := range slices.SortedStableFunc(slices.Values(r.tree.Definitions), r.order) {
		if d.Role == model.RolePart {
			r.parts.Add(d, d.ID, d.Name)
			r.partKeys[d.Key] = d
		}
	}
	for _, d := range r.tree.Definitions {
		for _, u := range d.Uses {
			if u.GUID != "" {
				r.guids[u.GUID] = append(r.guids[u.GUID], u)
			}
			if u.Tag != "" {
				r.tags.Add(&model.Item{Definition: u.Child, Path: []*model.Usage{u}}, u.Tag)
			}
		}
	}
	for _, fact := range r.facts {
		if fact.Tag != "" {
			r.tags.Add(&model.Item{Definition: fact.Path[len(fact.Path)-1].Child, Path: fact.Path}, fact.Tag)
		}
	}
	r.starts.Names = slices.Concat(r.parts.ids.Names, r.tags.ids.Names)
}

// Resolve gives one item or, for a part, one for each of its versions and views. Its error is a clause for a message.
func (r *Resolver) Resolve(typed string) ([]model.Item, error) {
	if typed == "" {
		return nil, errors.New("it names no item")
	}
	r.index()
	if path := r.guids[typed]; len(path) == 1 {
		return []model.Item{{Definition: path[0].Child, Path: path}}, nil
	}
	parts, tagged := r.parts.WithID(typed), r.tags.WithID(typed)
	if parts == nil && tagged == nil {
		parts, tagged = r.parts.Find(typed), r.tags.Find(typed)
	}
	switch {
	case len(tagged) == 1 && (parts == nil || len(parts) == 1 && parts[0] == tagged[0].Definition):
		return []model.Item{*tagged[0]}, nil
	case tagged == nil && OneProduct(parts):
		return itemsOf(parts), nil
	case len(parts)+len(tagged) > 0:
		return nil, fmt.Errorf("%q is ambiguous: it fits %d parts and %d tags. Give a path such as ship/unit/tag, or a key",
			typed, len(parts), len(tagged))
	}
	if item, ok := r.byKey(typed); ok {
		return []model.Item{item}, nil
	}
	steps := stepsOf(typed)
	if len(steps) < 2 {
		return nil, fmt.Errorf("no part or tag is called %q%s", typed, r.starts.Clause(typed))
	}
	if err := r.wrongPaths[typed]; err != nil {
		return nil, err
	}
	item, err := r.byPath(steps)
	if err != nil {
		r.wrongPaths[typed] = err
		return nil, err
	}
	return []model.Item{item}, nil
}

func itemsOf(parts []*model.Definition) (items []model.Item) {
	for _, part := range parts {
		items = append(items, model.Item{Definition: part})
	}
	return items
}

func (r *Resolver) byKey(key string) (item model.Item, ok bool) {
	if part := r.partKeys[key]; part != nil {
		return model.Item{Definition: part}, true
	}
	index, ok := r.Occurrence(key)
	if !ok {
		return item, false
	}
	return r.tree.ItemOf(index), true
}

// Occurrence gives the index of the one with a key.
func (r *Resolver) Occurrence(key string) (index int32, ok bool) {
	if r.occurrenceKeys == nil && strings.HasPrefix(key, "occ:") {
		r.occurrenceKeys = make(map[string]int32, len(r.tree.Occurrences))
		for i := range r.tree.Occurrences {
			r.occurrenceKeys[r.tree.Occurrences[i].Key()] = int32(i)
		}
	}
	index, ok = r.occurrenceKeys[key]
	return index, ok
}

// Knows reports whether a text names any item, even if not one alone. It needs no occurrences, and so trusts their keys.
func (r *Resolver) Knows(typed string) bool {
	r.index()
	if r.guids[typed] != nil {
		return true
	}
	if r.parts.Find(typed) != nil || r.tags.Find(typed) != nil || strings.HasPrefix(typed, "occ:") || strings.HasPrefix(typed, "part:") {
		return true
	}
	steps := stepsOf(typed)
	return len(steps) > 1 && (r.parts.Find(steps[0]) != nil || r.tags.Find(steps[0]) != nil)
}

func stepsOf(path string) []string {
	return strings.FieldsFunc(path, func(c rune) bool { return c == '/' || c == '\\' || c == '>' })
}
