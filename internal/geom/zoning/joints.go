package zoning

import (
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// PairJoints turns each relationship of assembly features, which is between parts, into joints between occurrences.
func PairJoints(m *model.Model) {
	var relationships []*model.AspectRelationship
	var items []model.Item
	itemOf := map[*model.Definition]int{}
	for _, r := range m.AspectRelationships {
		if !r.IsAssembly || r.Relating.Of == r.Related.Of {
			continue
		}
		relationships = append(relationships, r)
		for _, part := range []*model.Definition{r.Relating.Of, r.Related.Of} {
			if _, known := itemOf[part]; !known {
				itemOf[part], items = len(items), append(items, model.Item{Definition: part})
			}
		}
	}
	occurrences := Match(m, items)
	for _, r := range relationships {
		relating, related := occurrences[itemOf[r.Relating.Of]], occurrences[itemOf[r.Related.Of]]
		left, right := byNearestAssembly(m, relating, related), byNearestAssembly(m, related, relating)
		if len(left) == 0 {
			m.Findings.Add(model.Warning, "1102.pairing", r.Source, "Joint %q is between %s and %s, which no assembly holds both of.", r.Name, r.Relating.Of.ID, r.Related.Of.ID)
		}
		for _, assembly := range slices.Sorted(maps.Keys(left)) {
			switch a, b := left[assembly], right[assembly]; {
			case len(a) == 1 && len(b) == 1:
				r.Joints = append(r.Joints, [2]int32{a[0], b[0]})
			case len(b) > 0:
				m.Findings.Add(model.Warning, "1102.pairing", r.Source,
					"Joint %q is ambiguous in %s, which has %d of %s and %d of %s. No occurrences were joined there.",
					r.Name, named{m, assembly}, len(a), r.Relating.Of.ID, len(b), r.Related.Of.ID)
			}
		}
	}
}

// byNearestAssembly groups occurrences by their nearest ancestor that holds one of the others.
func byNearestAssembly(m *model.Model, these, others []int32) map[int32][]int32 {
	groups := map[int32][]int32{}
	if len(others) == 0 {
		return groups
	}
	for _, occurrence := range these {
		for assembly := occurrence; assembly != model.NoParent; assembly = m.Occurrences[assembly].Parent {
			if i, _ := slices.BinarySearch(others, assembly); i < len(others) && others[i] < m.Occurrences[assembly].End {
				groups[assembly] = append(groups[assembly], occurrence)
				break
			}
		}
	}
	return groups
}
