package export

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// freedFromStatements finds the occurrences that an edit leaves to geometry, although a wider statement still covers them.
// No record can make such an exception. It gives nil if there are none.
func freedFromStatements(m *model.Model) (freed []bool) {
	followed := map[string]bool{}
	for _, edit := range model.InForce(m.Edits) {
		for _, item := range edit.Items {
			followed[item.Key] = edit.Action == model.FollowGeometry || followed[item.Key]
		}
	}
	if len(followed) == 0 {
		return nil
	}
	paths := map[*model.Definition][][]*model.Usage{}
	for _, statement := range m.InZones {
		paths[statement.Item.Definition] = append(paths[statement.Item.Definition], statement.Item.Path)
	}
	isCovered := func(occurrence int32) bool {
		for i := occurrence; i != model.NoParent; i = m.Occurrences[i].Parent {
			own := m.ItemOf(i)
			endsOwn := func(path []*model.Usage) bool { return slices.Equal(path, own.Path[max(0, len(own.Path)-len(path)):]) }
			if slices.ContainsFunc(paths[own.Definition], endsOwn) {
				return true
			}
		}
		return false
	}
	for i := range m.Occurrences {
		if !followed[m.Occurrences[i].Key()] || !isCovered(int32(i)) {
			continue
		}
		if freed == nil {
			freed = make([]bool, len(m.Occurrences))
		}
		for below := int32(i); below < m.Occurrences[i].End; below++ {
			freed[below] = true
		}
	}
	return freed
}
