package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// itemFinder finds what a cell names: a part, a tag, the key of an occurrence, or a path.
type itemFinder struct {
	*job
	parts *catalogue[*model.Definition]
	tags  *catalogue[*model.Item]
	// keys is filled when first needed.
	keys map[string]int32
}

func (j *job) readItemTables() error {
	rows := j.rows(table.Items)
	if len(rows) == 0 {
		return nil
	}
	f := &itemFinder{job: j, parts: j.tabled.known[model.RolePart], tags: newCatalogue[*model.Item]()}
	for _, d := range j.Definitions {
		for _, u := range d.Uses {
			if u.Tag != "" {
				f.tags.add(&model.Item{Definition: u.Child, Path: []*model.Usage{u}}, u.Tag)
			}
		}
	}
	for _, fact := range j.pathFacts {
		if fact.Tag != "" {
			f.tags.add(&model.Item{Definition: fact.path[len(fact.path)-1].Child, Path: fact.path}, fact.Tag)
		}
	}
	f.parts.ids = append(f.parts.ids, f.tags.ids...)
	for _, r := range rows {
		f.readRow(r)
	}
	return nil
}

func (f *itemFinder) readRow(r row) {
	typed, rank := "", 0
	for i, column := range r.Columns {
		if text := r.Cell(i).Text; column.Field == table.Item && text != "" && (typed == "" || column.Rank < rank) {
			typed, rank = text, column.Rank
		}
	}
	items, err := f.find(typed)
	if err != nil {
		r.report(model.Error, "table.item", "The row is left out: %s.", err)
		return
	}
	zones, systems := f.elements(r, table.Zone, model.RoleZone), f.elements(r, table.System, model.RoleElement)
	properties := r.properties()
	for _, item := range items {
		identity := model.Identity{ID: typed, Name: typed, Source: r.source()}
		for _, zone := range zones {
			f.InZones = append(f.InZones, &model.InZone{Identity: identity, Zone: zone, Item: item})
		}
		for _, system := range systems {
			f.Links = append(f.Links, &model.Link{Identity: identity, Element: system, Item: item, Realization: true})
		}
		if len(properties) > 0 {
			f.attach(item, properties)
		}
	}
}

// elements gives every version of the zone or system that a cell names, so that the row holds in each.
func (f *itemFinder) elements(r row, field table.Field, role model.Role) []*model.Definition {
	typed, known := r.text(field), f.tabled.known[role]
	found := known.find(typed)
	switch {
	case typed == "" || oneProduct(found):
		return found
	case found == nil:
		r.report(model.Error, "table.item-zone", "There is no %s %q%s. The item is not put in it.", field, typed, known.nearest(typed))
	default:
		r.report(model.Error, "table.item-zone", "The %s %q could be %s or %s. The item is put in neither.", field, typed, found[0].Key, found[len(found)-1].Key)
	}
	return nil
}

func (f *itemFinder) find(typed string) (items []model.Item, err error) {
	parts, tagged := f.parts.byID[typed], f.tags.byID[typed]
	if parts == nil && tagged == nil {
		parts, tagged = f.parts.find(typed), f.tags.find(typed)
	}
	for _, part := range parts {
		items = append(items, model.Item{Definition: part})
	}
	switch {
	case typed == "":
		return nil, fmt.Errorf("it names no %s", table.Item)
	case len(tagged) == 1 && (parts == nil || len(parts) == 1 && parts[0] == tagged[0].Definition):
		return []model.Item{*tagged[0]}, nil
	case tagged == nil && oneProduct(parts):
		return items, nil
	case len(parts)+len(tagged) > 0:
		return nil, fmt.Errorf("%q is ambiguous: it fits %d parts and %d tags. Give a path such as ship/unit/tag, or a key", typed, len(parts), len(tagged))
	}
	if item, ok := f.byKey(typed); ok {
		return []model.Item{item}, nil
	}
	if segments := strings.FieldsFunc(typed, func(r rune) bool { return r == '/' || r == '\\' || r == '>' }); len(segments) > 1 {
		item, err := f.byPath(segments)
		return []model.Item{item}, err
	}
	return nil, fmt.Errorf("no part or tag is called %q%s", typed, f.parts.nearest(typed))
}

func (f *itemFinder) byKey(key string) (item model.Item, ok bool) {
	if strings.HasPrefix(key, keyPrefixes[model.RolePart]) {
		i := slices.IndexFunc(f.Definitions, func(d *model.Definition) bool { return d.Key == key })
		if i >= 0 {
			item.Definition = f.Definitions[i]
		}
		return item, i >= 0
	}
	if f.keys == nil && strings.HasPrefix(key, "occ:") {
		f.keys = make(map[string]int32, len(f.Occurrences))
		for i := range f.Occurrences {
			f.keys[f.Occurrences[i].Key()] = int32(i)
		}
	}
	index, ok := f.keys[key]
	if ok {
		item = f.ItemOf(index)
	}
	return item, ok
}

// byPath starts at any part or tag. Each further step is a tag, a usage's id or name, or a part's id or name.
func (f *itemFinder) byPath(segments []string) (model.Item, error) {
	var reached []model.Item
	for _, part := range f.parts.find(strings.TrimSpace(segments[0])) {
		reached = append(reached, model.Item{Definition: part})
	}
	for _, item := range f.tags.find(strings.TrimSpace(segments[0])) {
		reached = append(reached, *item)
	}
	if reached == nil {
		return model.Item{}, fmt.Errorf("the path starts at %q, which is no part or tag%s", segments[0], f.parts.nearest(segments[0]))
	}
	for i, segment := range segments[1:] {
		segment = strings.TrimSpace(segment)
		var next []model.Item
		var choices suggester
		for _, from := range reached[:min(len(reached), 1000)] {
			for _, u := range from.Definition.Uses {
				names := []string{u.Tag, u.ID, u.Name, u.Child.ID, u.Child.Name}
				if choices.ids = append(choices.ids, cmp.Or(u.Tag, u.Child.ID)); slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, segment) }) {
					next = append(next, model.Item{Definition: u.Child, Path: append(slices.Clone(from.Path), u)})
				}
			}
		}
		if reached = next; reached == nil {
			return model.Item{}, fmt.Errorf("%s has no component %q%s", strings.Join(segments[:i+1], "/"), segment, choices.nearest(segment))
		}
	}
	if len(reached) > 1 {
		var steps []string
		for _, u := range reached[0].Path {
			steps = append(steps, cmp.Or(u.Tag, u.ID, u.Child.ID))
		}
		return model.Item{}, fmt.Errorf("the path %s is ambiguous: it fits %d components. Use tags or usage ids, as in %s/%s",
			strings.Join(segments, "/"), len(reached), reached[0].Path[0].Parent.ID, strings.Join(steps, "/"))
	}
	return reached[0], nil
}
