package derive

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// byOccurrence indexes a sorted list of locations.
type byOccurrence struct {
	locations []model.Location
	starts    []int32
}

func indexLocations(locations []model.Location, occurrences int) byOccurrence {
	if len(locations) == 0 {
		return byOccurrence{}
	}
	starts := make([]int32, occurrences+1)
	for _, l := range locations {
		starts[l.Occurrence+1]++
	}
	for i := range occurrences {
		starts[i+1] += starts[i]
	}
	return byOccurrence{locations, starts}
}

func (x byOccurrence) of(occurrence int32) []model.Location {
	if x.starts == nil {
		return nil
	}
	return x.locations[x.starts[occurrence]:x.starts[occurrence+1]]
}

// Locator merges what all breakdowns say of where an occurrence is.
type Locator struct {
	breakdowns []*model.Breakdown
	lists      []byOccurrence
	// holders counts the breakdowns in which an element can hold anything.
	holders map[*model.Definition]int
}

// Locations tells which zones and other elements an occurrence is in.
func Locations(m *model.Model) *Locator {
	return newLocator(m, func(b *model.Breakdown) []model.Location { return b.Locations })
}

// Crossings tells which zones an occurrence reaches into, if it lies across a boundary.
func Crossings(m *model.Model) *Locator {
	return newLocator(m, func(b *model.Breakdown) []model.Location { return b.Crossings })
}

func newLocator(m *model.Model, list func(*model.Breakdown) []model.Location) *Locator {
	l := &Locator{breakdowns: m.Breakdowns, holders: map[*model.Definition]int{}}
	for _, b := range m.Breakdowns {
		l.lists = append(l.lists, indexLocations(list(b), len(m.Occurrences)))
		for _, member := range b.Members {
			l.holders[member.Element]++
		}
	}
	return l
}

// Located puts an occurrence in an element.
type Located struct {
	Element *model.Definition
	Basis   model.Basis
	// Share is zero unless the occurrence lies across a boundary.
	Share float32
	// OnlyIn has keys of breakdowns. It is nil if the location holds in all of the element's.
	OnlyIn []string
}

// Of gives each element once for each basis and share.
func (l *Locator) Of(occurrence int32) (all []Located) {
	for n, b := range l.breakdowns {
		for _, location := range l.lists[n].of(occurrence) {
			element := b.Members[location.Member].Element
			i := slices.IndexFunc(all, func(at Located) bool {
				return at.Element == element && at.Basis == location.Basis && at.Share == location.Share
			})
			if i < 0 {
				i = len(all)
				onlyIn := make([]string, 0, len(l.breakdowns))
				all = append(all, Located{Element: element, Basis: location.Basis, Share: location.Share, OnlyIn: onlyIn})
			}
			all[i].OnlyIn = append(all[i].OnlyIn, b.Key())
		}
	}
	for i, at := range all {
		if len(at.OnlyIn) == l.holders[at.Element] {
			all[i].OnlyIn = nil
		}
	}
	return all
}
