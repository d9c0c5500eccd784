package build

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// replacements maps definitions to those that stand for them.
type replacements map[*model.Definition]*model.Definition

func (r replacements) of(d *model.Definition) *model.Definition {
	for r[d] != nil {
		d = r[d]
	}
	return d
}

func (r replacements) add(old, replacement *model.Definition) {
	old, replacement = r.of(old), r.of(replacement)
	if old != replacement {
		r[old] = replacement
	}
}

// apply drops the replaced definitions, and lets all that is said of them be said of their replacements. Usages are left to the caller.
func (r replacements) apply(d *draft.Draft) {
	if len(r) == 0 {
		return
	}
	for _, old := range d.Definitions {
		if replacement := r.of(old); replacement != old {
			replacement.Properties = append(replacement.Properties, old.Properties...)
			replacement.MadeFrom = append(replacement.MadeFrom, old.MadeFrom...)
		}
	}
	d.Definitions = slices.DeleteFunc(d.Definitions, func(old *model.Definition) bool { return r[old] != nil })
	replace := func(places ...**model.Definition) {
		for _, place := range places {
			*place = r.of(*place)
		}
	}
	for _, definition := range d.Definitions {
		for i := range definition.MadeFrom {
			replace(&definition.MadeFrom[i])
		}
	}
	for i := range d.Memberships {
		replace(&d.Memberships[i].Breakdown, &d.Memberships[i].Element)
	}
	for i := range d.Divisions {
		replace(&d.Divisions[i].Breakdown, &d.Divisions[i].Whole)
	}
	for _, usage := range d.ElementUsages {
		replace(&usage.Parent, &usage.Child)
	}
	for _, statement := range d.InZones {
		replace(&statement.Zone, &statement.Item.Definition)
	}
	for _, link := range d.Links {
		replace(&link.Element, &link.Item.Definition)
	}
	for i := range d.Shapes {
		replace(&d.Shapes[i].Of)
	}
	for _, aspect := range d.Aspects {
		replace(&aspect.Of)
	}
	for handle, definition := range d.Maths.Definitions {
		d.Maths.Definitions[handle] = r.of(definition)
	}
}

// replaceUsages lets paths run through the originals of repeated usages.
func replaceUsages(d *draft.Draft, originals map[*model.Usage]*model.Usage) {
	if len(originals) == 0 {
		return
	}
	replace := func(path []*model.Usage) {
		for i, usage := range path {
			path[i] = cmp.Or(originals[usage], usage)
		}
	}
	for _, statement := range d.InZones {
		replace(statement.Item.Path)
	}
	for _, link := range d.Links {
		replace(link.Item.Path)
	}
	for _, aspect := range d.Aspects {
		replace(aspect.Path)
	}
	for _, fact := range d.PathFacts {
		replace(fact.Path)
	}
}
