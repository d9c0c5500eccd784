// Package derive works out what follows from a model: bills of materials, masses, what each zone
// and system holds, and redundancy groups. It reads the model, never changes it, and needs no database.
package derive

import (
	"cmp"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// FirstItems is how many of the first items of a list are named beside its count.
const FirstItems = 250

// Listing is the order in which a model's things are listed.
type Listing struct {
	model *model.Model
	// Ranks number the definitions in natural order.
	Ranks map[*model.Definition]int
	// Ordered lists the occurrences by part, then by tag.
	Ordered []int32
	Masses  *Masses
	tagged  func() []int32
}

// List puts a model in order, and weighs it.
func List(m *model.Model) *Listing {
	l := &Listing{model: m, Ranks: make(map[*model.Definition]int, len(m.Definitions)), Masses: Weigh(m)}
	l.tagged = sync.OnceValue(l.sortTagged)
	for rank, d := range m.Definitions {
		l.Ranks[d] = rank
	}
	byPart := make([][]int32, len(m.Definitions))
	for i := range m.Occurrences {
		rank := l.Ranks[m.Occurrences[i].Part]
		byPart[rank] = append(byPart[rank], int32(i))
	}
	l.Ordered = make([]int32, 0, len(m.Occurrences))
	for _, same := range byPart {
		slices.SortFunc(same, func(a, b int32) int { return cmp.Or(l.compareTags(a, b), int(a-b)) })
		l.Ordered = append(l.Ordered, same...)
	}
	return l
}

func (l *Listing) compareTags(a, b int32) int {
	return natural.Compare(l.model.Occurrences[a].Tag(), l.model.Occurrences[b].Tag())
}

// Tagged lists the occurrences that have a tag, in its natural order. The list is shared.
func (l *Listing) Tagged() []int32 { return l.tagged() }

func (l *Listing) sortTagged() (tagged []int32) {
	for _, i := range l.Ordered {
		if l.model.Occurrences[i].Tag() != "" {
			tagged = append(tagged, i)
		}
	}
	slices.SortStableFunc(tagged, l.compareTags)
	return tagged
}

// Positions gives each occurrence's position in a list of them, and zero for one that is not in it.
func Positions(list []int32, occurrences int) []int32 {
	positions := make([]int32, occurrences)
	for position, i := range list {
		positions[i] = int32(position)
	}
	return positions
}

// SiblingPositions gives each occurrence's position among its siblings, from zero.
func SiblingPositions(m *model.Model) []int32 {
	positions := make([]int32, len(m.Occurrences))
	for i := range m.Occurrences {
		// The next sibling begins where this one's subtree ends.
		next := m.Occurrences[i].End
		if int(next) < len(positions) && m.Occurrences[next].Parent == m.Occurrences[i].Parent {
			positions[next] = positions[i] + 1
		}
	}
	return positions
}

// Selection counts some occurrences, and names the first of them.
type Selection struct {
	Count int
	First []int32
}

func (s *Selection) add(occurrence int32) {
	s.Count++
	if len(s.First) < FirstItems {
		s.First = append(s.First, occurrence)
	}
}

// Unzoned selects the items that are in no zone of these breakdowns, but for those that are set apart.
func (l *Listing) Unzoned(breakdowns ...*model.Breakdown) (unzoned Selection) {
	zoned := make([]bool, len(l.model.Occurrences))
	for _, b := range breakdowns {
		for _, location := range b.Locations {
			zoned[location.Occurrence] = true
		}
	}
	for _, i := range l.Ordered {
		o := &l.model.Occurrences[i]
		if !zoned[i] && l.Masses.IsItem(i) && o.Part.Aside == "" {
			unzoned.add(i)
		}
	}
	return unzoned
}

// Census counts what a model has.
type Census struct{ Parts, Zones, Leaves int }

// Count takes the census.
func Count(m *model.Model) (c Census) {
	for _, d := range m.Definitions {
		switch d.Role {
		case model.RolePart:
			c.Parts++
		case model.RoleZone:
			c.Zones++
		}
	}
	for i := range m.Occurrences {
		if m.Occurrences[i].Leaf() {
			c.Leaves++
		}
	}
	return c
}
