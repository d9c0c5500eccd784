package step

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// placer reads placements on one goroutine.
type placer struct {
	*source
	// holders maps each representation to the definitions whose shape it is.
	holders map[record.Entity][]*model.Definition
	scales  shape.Scales
	// members caches the items of representations.
	members map[record.Entity]map[record.Entity]bool
	// ends caches what is the same for every usage of a part, and parent the scale of the last assembly.
	ends        map[childEnd]model.Transform
	parent      record.Entity
	parentScale record.Scale
}

// childEnd is a component's side of a placement.
type childEnd struct {
	part                 *model.Definition
	representation, axes record.Entity
}

func (s *source) newPlacer(holders map[record.Entity][]*model.Definition) *placer {
	return &placer{
		source:  s,
		holders: holders,
		scales:  shape.Scales{},
		members: map[record.Entity]map[record.Entity]bool{},
		ends:    map[childEnd]model.Transform{},
	}
}

func (s *source) readPlacements() {
	if len(s.usages) == 0 {
		return
	}
	holders := s.holders()
	records := slices.Collect(s.All("context_dependent_shape_representation"))
	usages := make([]*model.Usage, len(records))
	placements := make([]model.Transform, len(records))
	readable := make([]bool, len(records))
	parallel.Runs(len(records), func(from, to int) {
		p := s.newPlacer(holders)
		for i := from; i < to; i++ {
			usages[i] = s.usage(records[i].Ref("represented_product_relation").Ref("definition"))
			if usages[i] != nil {
				placements[i], readable[i] = p.related(usages[i], records[i].Ref("representation_relation"))
			}
		}
	})
	for i, usage := range usages {
		switch {
		case usage == nil:
		case !readable[i]:
			s.reportUnplaced(usage, records[i])
		case usage.Placement != nil && *usage.Placement != placements[i]:
			s.report(model.Warning, "placement.repeated", records[i], "Usage %q has more than one placement; the first is used.", usage.ID)
		default:
			usage.Placement = &placements[i]
		}
	}
	if slices.ContainsFunc(s.usages, func(u *model.Usage) bool { return u.Placement == nil }) {
		s.readMapped(holders)
	}
}

func (s *source) reportUnplaced(usage *model.Usage, at record.Entity) {
	s.report(model.Error, "placement.unreadable", at,
		"The placement of usage %q cannot be read, so %s stays at its parent's origin.", usage.ID, usage.Child.ID)
}

func (p *placer) holds(representation, item record.Entity) bool {
	members := p.members[representation]
	if members == nil {
		members = map[record.Entity]bool{}
		for _, member := range representation.Refs("items") {
			members[member] = true
		}
		p.members[representation] = members
	}
	return members[item]
}

// related reads a relationship of two representations. Exporters disagree on which comes
// first, and on which has which axes, so both are taken from the usage and the item lists.
func (p *placer) related(usage *model.Usage, relationship record.Entity) (placement model.Transform, ok bool) {
	child, parent := relationship.Ref("rep_1"), relationship.Ref("rep_2")
	transformation := relationship.Ref("transformation_operator")
	from, to := transformation.Ref("transform_item_1"), transformation.Ref("transform_item_2")
	end := childEnd{usage.Child, child, from}
	if inverse, known := p.ends[end]; known {
		return p.onto(&inverse, to, parent)
	}
	isOf := func(representation record.Entity, d *model.Definition) bool {
		return slices.Contains(p.holders[representation], d)
	}
	reversed := !isOf(child, usage.Child) && (isOf(parent, usage.Child) || isOf(child, usage.Parent))
	if !relationship.Has("transformation_operator") {
		return model.NoMove(), relationship.Exists()
	}
	if transformation.Has("local_origin") {
		placement, ok = record.Placement(transformation, p.scales.Of(parent).Length)
		if ok && reversed {
			placement = placement.Inverse()
		}
		return placement, ok
	}
	if reversed {
		child, parent = parent, child
		from, to = to, from
	}
	if !p.holds(child, from) && (p.holds(parent, from) || p.holds(child, to) && !p.holds(parent, to)) {
		from, to = to, from
	}
	origin, ok := record.Placement(from, p.scales.Of(child).Length)
	if !ok {
		return model.NoMove(), false
	}
	inverse := origin.Inverse()
	if len(p.ends) < 1<<16 && isOf(end.representation, usage.Child) && p.holds(end.representation, end.axes) {
		p.ends[end] = inverse
	}
	return p.onto(&inverse, to, parent)
}

func (p *placer) onto(fromOrigin *model.Transform, axes, parent record.Entity) (model.Transform, bool) {
	if parent != p.parent || !parent.Exists() {
		p.parent = parent
		p.parentScale = p.scales.Of(parent)
	}
	target, ok := record.Placement(axes, p.parentScale.Length)
	if !ok {
		return model.NoMove(), false
	}
	return target.Mul(*fromOrigin), true
}
