package selector

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// Catalogue finds things by what a person typed. The zero Catalogue is empty.
type Catalogue[T comparable] struct {
	byID, loosely map[string][]T
	ids           suggest.List
}

// Add lists a thing under its id and its other names.
func (c *Catalogue[T]) Add(thing T, id string, otherNames ...string) {
	if c.byID == nil {
		c.byID = map[string][]T{}
		c.loosely = map[string][]T{}
	}
	if id != "" {
		if c.byID[id] == nil {
			c.ids.Names = append(c.ids.Names, id)
		}
		c.byID[id] = append(c.byID[id], thing)
	}
	for _, name := range append(otherNames, id) {
		folded := draft.Loose(name)
		listed := c.loosely[folded]
		if name != "" && (len(listed) == 0 || listed[len(listed)-1] != thing) {
			c.loosely[folded] = append(listed, thing)
		}
	}
}

// WithID lists the things with the very id.
func (c *Catalogue[T]) WithID(id string) []T { return c.byID[id] }

// Find prefers the very id to a name or another letter case.
func (c *Catalogue[T]) Find(typed string) []T {
	if found := c.byID[typed]; found != nil {
		return found
	}
	return c.loosely[draft.Loose(typed)]
}

// Nearest gives a clause for a message that names the nearest id, or nothing.
func (c *Catalogue[T]) Nearest(typed string) string { return c.ids.Clause(typed) }

// OneProduct reports whether there are definitions, and all are versions or views of the same product.
func OneProduct(found []*model.Definition) bool {
	isOther := func(d *model.Definition) bool { return d.Version.Product != found[0].Version.Product }
	return len(found) > 0 && !slices.ContainsFunc(found, isOther)
}
