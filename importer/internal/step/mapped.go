package step

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

// mapper places components by the mapped items that show them.
type mapper struct {
	*source
	holders map[record.Entity][]*model.Definition
	scales  shape.Scales
	taken   map[record.Entity]bool
	// unitless has the representations in which something was moved by no stated unit.
	unitless []record.Entity
}

func (s *source) newMapper(holders map[record.Entity][]*model.Definition) *mapper {
	return &mapper{source: s, holders: holders, scales: shape.Scales{}, taken: map[record.Entity]bool{}}
}

// readMapped places first the components whose usage names its item, then the rest by their part.
func (s *source) readMapped(holders map[record.Entity][]*model.Definition) (unitless []record.Entity) {
	m := s.newMapper(holders)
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
	return m.unitless
}

func (m *mapper) place(usage *model.Usage, item, representation record.Entity) {
	placement, ok := shape.Mapping(item, m.scales.Of(representation), m.scales)
	usage.Placement = &placement
	m.taken[item] = true
	if m.mappedUsages == nil {
		m.mappedUsages = map[record.Entity]*model.Usage{}
	}
	m.mappedUsages[item] = usage
	m.unitless = noteUnitless(m.unitless, representation, m.scales.Of(representation), placement.Origin)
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
	// A mapped item beside a placement of the usual kind may only repeat it.
	spare := map[*model.Definition]float64{}
	for _, usage := range assembly.Uses {
		spare[usage.Child] += usage.Quantity
	}
	for _, representation := range m.shapeIndex().Representations(m.records[assembly]) {
		for _, item := range representation.Refs("items") {
			parts := m.holders[shape.MappedRepresentation(item)]
			for _, child := range parts {
				queue, isComponent := waiting[child]
				spare[child]--
				switch {
				case m.taken[item]:
				case len(queue) > 0:
					i := namesake(queue, item.Text("name"))
					m.place(queue[i], item, representation)
					waiting[child] = slices.Delete(queue, i, i+1)
				case isComponent && spare[child] < 0 && len(parts) == 1:
					m.report(model.Warning, "placement.surplus", item,
						"The shape of %s shows %s more often than its usages say. This one is left out; if it belongs, export the assembly again.",
						called(assembly), called(child))
				}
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
