package step

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

// mapper places components by the mapped items that show them.
type mapper struct {
	*source
	holders map[record.Entity][]*model.Definition
	scales  shape.Scales
	taken   map[record.Entity]bool
}

// readMapped places first the components whose usage names its item, then the rest by their part.
func (s *source) readMapped(holders map[record.Entity][]*model.Definition) {
	m := &mapper{source: s, holders: holders, scales: shape.Scales{}, taken: map[record.Entity]bool{}}
	for e := range s.All("shape_definition_representation") {
		usage := s.usage(shape.Owner(e.Ref("definition")))
		representation := e.Ref("used_representation")
		if usage == nil || usage.Placement != nil {
			continue
		}
		for _, item := range representation.Refs("items") {
			if !m.taken[item] && slices.Contains(holders[shape.MappedRepresentation(item)], usage.Child) {
				m.place(usage, item, representation)
				break
			}
		}
	}
	for _, assembly := range s.ownDefinitions {
		m.placeByPart(assembly)
	}
}

func (m *mapper) place(usage *model.Usage, item, representation record.Entity) {
	placement, ok := shape.Mapping(item, m.scales.Of(representation), m.scales)
	usage.Placement = &placement
	m.taken[item] = true
	if !ok {
		m.reportUnplaced(usage, item)
	}
}

func (m *mapper) placeByPart(assembly *model.Definition) {
	waiting := map[*model.Definition][]*model.Usage{}
	for _, usage := range slices.SortedStableFunc(slices.Values(assembly.Uses), draft.CompareUsages) {
		if usage.Placement == nil {
			waiting[usage.Child] = append(waiting[usage.Child], usage)
		}
	}
	if len(waiting) == 0 {
		return
	}
	for _, representation := range m.shapeIndex().Representations(m.records[assembly]) {
		for _, item := range representation.Refs("items") {
			for _, child := range m.holders[shape.MappedRepresentation(item)] {
				queue := waiting[child]
				if len(queue) == 0 || m.taken[item] {
					continue
				}
				i := namesake(queue, item.Text("name"))
				m.place(queue[i], item, representation)
				waiting[child] = slices.Delete(queue, i, i+1)
			}
		}
	}
}

// namesake gives the index of the usage with a name, or else of the first.
func namesake(usages []*model.Usage, name string) int {
	if name == "" {
		return 0
	}
	return max(0, slices.IndexFunc(usages, func(u *model.Usage) bool { return u.Name == name || u.ID == name || u.Tag == name }))
}
