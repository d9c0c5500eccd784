package export

import (
	"hash/maphash"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// listedIn reports whether a table states that an occurrence is in an element.
type listedIn func(occurrence int32, element *model.Definition) bool

// listedInModel is for a model that is held whole.
func (w *sheetWriter) listedInModel() listedIn {
	var items []model.Item
	var elements []*model.Definition
	for _, s := range w.InZones {
		if w.isFromTable(s.Source) {
			items = append(items, s.Item)
			elements = append(elements, s.Zone)
		}
	}
	for _, link := range w.Links {
		if w.isFromTable(link.Source) {
			items = append(items, link.Item)
			elements = append(elements, link.Element)
		}
	}
	type occurrenceIn struct {
		occurrence int32
		element    *model.Definition
	}
	listed := map[occurrenceIn]bool{}
	for i, occurrences := range zoning.Match(w.Model, items) {
		for _, occurrence := range occurrences {
			listed[occurrenceIn{occurrence, elements[i]}] = true
		}
	}
	return func(occurrence int32, element *model.Definition) bool {
		return listed[occurrenceIn{occurrence, element}]
	}
}

// listedInPacked keeps only a digest of each statement, since a table may have one for every item.
func (w *sheetWriter) listedInPacked(t *tree.Packed) listedIn {
	seed := maphash.MakeSeed()
	digestOf := func(element, part *model.Definition, occurrence, steps int32) uint64 {
		digest := maphash.Comparable(seed, [2]*model.Definition{element, part})
		for ; steps > 0 && t.Parent(occurrence) != model.NoParent; steps-- {
			digest = maphash.Comparable(seed, [2]uint64{digest, uint64(t.UsageNumber(occurrence))})
			occurrence = t.Parent(occurrence)
		}
		return digest
	}
	var digests []uint64
	lengths := map[int32]bool{}
	for s := range t.Statements {
		if w.isFromTable(s.Source) {
			digests = append(digests, digestOf(s.Element, s.Part, s.Occurrence, s.Steps))
			lengths[s.Steps] = true
		}
	}
	slices.Sort(digests)
	allSteps := slices.Collect(maps.Keys(lengths))
	return func(occurrence int32, element *model.Definition) bool {
		return slices.ContainsFunc(allSteps, func(steps int32) bool {
			_, found := slices.BinarySearch(digests, digestOf(element, t.Part(occurrence), occurrence, steps))
			return found
		})
	}
}
