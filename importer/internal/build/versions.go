package build

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// versionOrder counts the versions that the input puts before each.
type versionOrder map[*model.Version]int

func newVersionOrder(successions []draft.Succession) versionOrder {
	earlier := map[*model.Version][]*model.Version{}
	for _, s := range successions {
		earlier[s.Later] = append(earlier[s.Later], s.Earlier)
	}
	order := versionOrder{}
	var count func(v *model.Version) int
	count = func(v *model.Version) int {
		if _, counted := order[v]; !counted {
			order[v] = 0 // ends a loop
			for _, before := range earlier[v] {
				order[v] = max(order[v], count(before)+1)
			}
		}
		return order[v]
	}
	for _, s := range successions {
		count(s.Later)
	}
	return order
}

// compare orders versions as the input does, or else naturally.
func (o versionOrder) compare(a, b *model.Version) int {
	return cmp.Or(o[a]-o[b], natural.Compare(a.ID, b.ID))
}

func (o versionOrder) latestFirst(a, b *model.Definition) int { return o.compare(b.Version, a.Version) }
