package sheet

import (
	"strings"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// knowledge is the names in the input, by which a table's values are judged.
type knowledge struct {
	// items says of each name of a part or an occurrence whether it is a tag. A large model makes it costly, so it is made on demand.
	items           func() map[string]bool
	hasParts        bool
	zones, mentions sources
	hasFrames       bool
	decks           decks
	// zoneTables has, for each file, the tables whose headers say that they list zones.
	zoneTables map[string][]*table.Table
	// itemSheets has, for each file, the titles of the sheets that list items.
	itemSheets map[string][]string
}

// sources says which table a name comes from. It has nil for a name that comes from several, or from another format.
type sources map[string]*table.Table

func (s sources) add(name string, from *table.Table) {
	name = draft.Loose(name)
	if earlier, found := s[name]; found && earlier != from {
		from = nil
	}
	if name != "" {
		s[name] = from
	}
}

func (s sources) hasBesides(name string, t *table.Table) bool {
	from, found := s[draft.Loose(name)]
	return found && from != t
}

// judgeAll judges twice: by the other formats alone, and then also by what the other tables proved to hold.
func judgeAll(tables []*table.Table, d *draft.Draft) *knowledge {
	if len(tables) == 0 {
		return nil
	}
	k := knowledgeOf(d)
	for _, t := range tables {
		t.Judge(k.besides(t))
	}
	if len(tables) == 1 {
		return k
	}
	for _, t := range tables {
		k.learn(t)
	}
	for _, t := range tables {
		t.Judge(k.besides(t))
	}
	return k
}

func knowledgeOf(d *draft.Draft) *knowledge {
	k := &knowledge{zones: sources{}, mentions: sources{}, decks: decks{}, zoneTables: map[string][]*table.Table{}}
	k.itemSheets = map[string][]string{}
	for _, definition := range d.Definitions {
		k.hasParts = k.hasParts || definition.Role == model.RolePart
		if draft.IsZone(definition) {
			k.zones.add(definition.ID, nil)
			k.zones.add(definition.Name, nil)
		}
	}
	for _, mesh := range d.Meshes {
		k.mentions.add(mesh.Name, nil)
	}
	k.items = sync.OnceValue(func() map[string]bool { return itemNames(d) })
	return k
}

func itemNames(d *draft.Draft) map[string]bool {
	isTag := map[string]bool{}
	for _, definition := range d.Definitions {
		if definition.Role == model.RolePart {
			isTag[draft.Loose(definition.ID)] = false
			isTag[draft.Loose(definition.Name)] = false
		}
	}
	for _, definition := range d.Definitions {
		for _, u := range definition.Uses {
			if u.Tag != "" {
				isTag[draft.Loose(u.Tag)] = true
			}
		}
	}
	for _, fact := range d.PathFacts {
		isTag[draft.Loose(fact.Tag)] = true
	}
	delete(isTag, "")
	return isTag
}

func (k *knowledge) learn(t *table.Table) {
	note := func(names sources, roles ...table.Role) {
		for _, role := range roles {
			for _, c := range t.With(role) {
				for _, row := range t.Rows {
					names.add(row.Cell(c.Index).Text, t)
				}
			}
		}
	}
	switch t.Kind {
	case table.Zones:
		note(k.zones, table.Zone, table.Name, table.Level)
		note(k.mentions, table.Parent)
		k.decks.learn(t)
		if t.First(table.Zone).Terms.Has(words.Zone | words.Room) {
			k.zoneTables[t.Sheet.File] = append(k.zoneTables[t.Sheet.File], t)
		}
	case table.Items, table.Weights:
		note(k.mentions, table.Zone)
		if t.IsAlone() {
			k.itemSheets[t.Sheet.File] = append(k.itemSheets[t.Sheet.File], t.Sheet.Title)
		}
	case table.Frames:
		k.hasFrames = true
	}
}

// view is the knowledge without what one table itself says.
type view struct {
	*knowledge
	self *table.Table
}

func (k *knowledge) besides(t *table.Table) view { return view{k, t} }

func (v view) IsZone(text string) bool { return v.zones.hasBesides(text, v.self) }

func (v view) IsMentioned(text string) bool { return v.mentions.hasBesides(text, v.self) }

func (v view) HasFrames() bool { return v.hasFrames }

func (v view) HasZonesInFile() bool {
	tables := v.zoneTables[v.self.Sheet.File]
	return len(tables) > 1 || len(tables) == 1 && tables[0] != v.self
}

func (v view) IsItem(text string) bool {
	_, found := v.items()[draft.Loose(text)]
	return found || v.IsTag(text) || strings.HasPrefix(text, "part:")
}

// IsTag is also true of a key, and of a path that starts at something in the model.
func (v view) IsTag(text string) bool {
	if isTag, found := v.items()[draft.Loose(text)]; found {
		return isTag
	}
	if step := strings.IndexAny(text, `/\>,;`); step > 0 {
		_, found := v.items()[draft.Loose(strings.TrimSpace(text[:step]))]
		return found
	}
	return strings.HasPrefix(text, "occ:")
}
