package graph

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// locator merges the breakdowns' locations of an occurrence into edges.
type locator struct {
	breakdowns []*model.Breakdown
	lists      []byOccurrence
	// holders counts the breakdowns in which an element can hold anything.
	holders map[*model.Definition]int
}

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

func (w *writer) newLocator(list func(*model.Breakdown) []model.Location) *locator {
	l := &locator{breakdowns: w.Breakdowns, holders: map[*model.Definition]int{}}
	for _, b := range w.Breakdowns {
		l.lists = append(l.lists, indexLocations(list(b), len(w.Occurrences)))
		for _, member := range b.Members {
			l.holders[member.Element]++
		}
	}
	return l
}

type located struct {
	element *model.Definition
	basis   model.Basis
	// onlyIn is nil if the location holds in all of the element's breakdowns.
	onlyIn []string
}

func (l *locator) of(occurrence int32) (edges []located) {
	for n, b := range l.breakdowns {
		for _, location := range l.lists[n].of(occurrence) {
			element := b.Members[location.Member].Element
			i := slices.IndexFunc(edges, func(e located) bool { return e.element == element && e.basis == location.Basis })
			if i < 0 {
				i, edges = len(edges), append(edges, located{element, location.Basis, make([]string, 0, len(l.breakdowns))})
			}
			edges[i].onlyIn = append(edges[i].onlyIn, b.Key())
		}
	}
	for i, e := range edges {
		if len(e.onlyIn) == l.holders[e.element] {
			edges[i].onlyIn = nil
		}
	}
	return edges
}
