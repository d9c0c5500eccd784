package record

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/schema"
	"github.com/zonegraph/zonegraph/importer/part21"
)

// kind is what records with the same types and the same layout share.
type kind struct {
	number  uint32
	name    string
	lineage map[string]bool
	slots   []slot
	layouts []schema.Layout
	// columnOf has, by part and attribute, its place among the record's targets, of which there are so many columns.
	columnOf [][]int
	columns  int
	// order lists the parts alphabetically.
	order []int
	// unknown names a type that no schema has; misfit says how the attribute count is wrong.
	unknown, misfit string
	read            atomic.Bool
}

type slot struct {
	name        string
	part, index int
	column      int
}

// slot searches in line, which for so few names is faster than a map. The first of two with one name wins.
func (k *kind) slot(name string) *slot {
	for i := range k.slots {
		if k.slots[i].name == name {
			return &k.slots[i]
		}
	}
	return nil
}

// firstSlot also notes that records of this kind were read.
func (k *kind) firstSlot(names []string) *slot {
	for _, name := range names {
		at := k.slot(name)
		if at == nil {
			continue
		}
		if !k.read.Load() {
			k.read.Store(true)
		}
		return at
	}
	return nil
}

const lostKind = 0

type kindSet struct {
	mutex       sync.Mutex
	list        []*kind
	bySignature map[string]*kind
}

// shape is what decides a record's kind.
type shape struct {
	keyword string // empty for a complex instance
	parts   []part21.Part
	// refSlots has a bit for each of the first slots that holds a reference. It tells apart editions whose layouts have the same length.
	refSlots uint8
}

func (s shape) appendSignature(signature []byte) []byte {
	signature = append(signature, s.keyword...)
	for _, part := range s.parts {
		signature = append(signature, part.Keyword...)
		signature = append(signature, '(')
		signature = strconv.AppendInt(signature, int64(part.Slots), 10)
	}
	return append(signature, s.refSlots)
}

func (set *kindSet) intern(signature string, s shape, family *schema.Family) *kind {
	set.mutex.Lock()
	defer set.mutex.Unlock()
	k := set.bySignature[signature]
	if k == nil {
		k = newKind(s, family)
		k.number = uint32(len(set.list))
		set.list = append(set.list, k)
		set.bySignature[signature] = k
	}
	return k
}

func newKind(s shape, family *schema.Family) *kind {
	k := &kind{lineage: map[string]bool{}, layouts: make([]schema.Layout, len(s.parts))}
	entities := make([]*schema.Entity, len(s.parts))
	for i, part := range s.parts {
		name := strings.ToLower(s.keyword + string(part.Keyword))
		entity := family.Entity(name)
		if entity == nil {
			k.unknown = name
			entity = &schema.Entity{Name: name, Lineage: map[string]bool{name: true}}
		}
		entities[i] = entity
		maps.Copy(k.lineage, entity.Lineage)
		variants := entity.Own
		if s.keyword != "" {
			variants = entity.Simple
		}
		if len(variants) == 0 {
			continue
		}
		k.layouts[i] = fittest(variants, part.Slots, s.refSlots)
		if len(k.layouts[i]) != part.Slots {
			k.misfit = fmt.Sprintf("%s has %d attributes where the schema has %d", strings.ToUpper(entity.Name), part.Slots, len(k.layouts[i]))
		}
	}
	k.numberColumns()
	k.nameSlots(entities)
	return k
}

// nameSlots goes through the parts in alphabetical order, whatever order the file has them in.
func (k *kind) nameSlots(entities []*schema.Entity) {
	order := make([]int, len(entities))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return strings.Compare(entities[a].Name, entities[b].Name) })
	k.order = order
	var leaves []string
	var qualified []slot
	for _, part := range order {
		entity := entities[part]
		for index, attribute := range k.layouts[part] {
			column := k.columnOf[part][index]
			k.slots = append(k.slots, slot{attribute.Name, part, index, column})
			qualified = append(qualified, slot{entity.Name + "." + attribute.Name, part, index, column})
		}
		isSubtype := func(other *schema.Entity) bool { return other.Name != entity.Name && other.Lineage[entity.Name] }
		if !slices.ContainsFunc(entities, isSubtype) {
			leaves = append(leaves, entity.Name)
		}
	}
	k.name = strings.Join(leaves, "+")
	k.slots = append(k.slots, qualified...)
}

func fittest(variants []schema.Layout, slots int, refSlots uint8) schema.Layout {
	distance := func(layout schema.Layout) int {
		d := 10 * max(len(layout)-slots, slots-len(layout))
		for i, attribute := range layout {
			if refSlots>>i&1 == 1 && len(attribute.Targets) == 0 {
				d++
			}
		}
		return d
	}
	return slices.MinFunc(variants, func(a, b schema.Layout) int { return distance(a) - distance(b) })
}
