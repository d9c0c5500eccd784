package step

import (
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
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
	// unitless has the representations in which something was moved by no stated unit.
	unitless []record.Entity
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
	var unitless []record.Entity
	var mutex sync.Mutex
	parallel.Runs(len(records), func(from, to int) {
		p := s.newPlacer(holders)
		for i := from; i < to; i++ {
			usages[i] = s.usage(records[i].Ref("represented_product_relation").Ref("definition"))
			if usages[i] != nil {
				placements[i], readable[i] = p.related(usages[i], records[i].Ref("representation_relation"))
			}
		}
		mutex.Lock()
		defer mutex.Unlock()
		unitless = append(unitless, p.unitless...)
	})
	unreadable := map[*model.Usage]bool{}
	for i, usage := range usages {
		switch {
		case usage == nil:
			s.reportPathPlacement(records[i])
		case !readable[i]:
			s.reportUnplaced(usage, records[i])
			unreadable[usage] = true
		case usage.Placement != nil && *usage.Placement != placements[i]:
			s.report(model.Warning, "placement.repeated", records[i],
				"Usage %q of %s has more than one placement; the first is used. Check its position.", usage.ID, called(usage.Child))
		default:
			usage.Placement = &placements[i]
		}
	}
	if slices.ContainsFunc(s.usages, func(u *model.Usage) bool { return u.Placement == nil }) {
		unitless = append(unitless, s.readMapped(holders)...)
		s.reportWithoutPlacement(unreadable)
	}
	s.reportUnitless(unitless)
}

// reportPathPlacement is for a placement that holds for one path of usages only, as in a flexible subassembly.
func (s *source) reportPathPlacement(e record.Entity) {
	if placed := e.Ref("represented_product_relation").Ref("definition"); isPath(placed) {
		_, component := ends(placed)
		s.report(model.Warning, "placement.path", e,
			"One occurrence of %s has a placement of its own, which is not applied: it stands where its subassembly puts it. "+
				"Export flexible subassemblies as rigid ones.", s.describe(component))
	}
}

// reportWithoutPlacement names the bodies that have none although others beside them have.
func (s *source) reportWithoutPlacement(reported map[*model.Usage]bool) {
	isPlaced := func(u *model.Usage) bool { return u.Placement != nil }
	hasBody := map[*model.Definition]bool{}
	for _, d := range s.ownDefinitions {
		hasBody[d] = len(d.Uses) == 0 && s.shapeIndex().HasGeometry(s.records[d])
	}
	for _, assembly := range s.ownDefinitions {
		if !slices.ContainsFunc(assembly.Uses, isPlaced) {
			continue
		}
		for _, usage := range assembly.Uses {
			if !isPlaced(usage) && hasBody[usage.Child] && !reported[usage] {
				s.draft.Findings.Add(model.Warning, "placement.missing", usage.Source,
					"Usage %q has no placement, unlike others in %s, so %s stays at the origin there. Check its position.",
					usage.ID, called(assembly), called(usage.Child))
			}
		}
	}
}

// noteUnitless keeps a representation in which something is moved by no stated unit.
func noteUnitless(list []record.Entity, representation record.Entity, scale record.Scale, move model.Vec) []record.Entity {
	if scale.Stated || move == (model.Vec{}) || !representation.Exists() || len(list) > 0 && list[len(list)-1] == representation {
		return list
	}
	return append(list, representation)
}

func (s *source) reportUnplaced(usage *model.Usage, at record.Entity) {
	s.report(model.Error, "placement.unreadable", at,
		"The placement of usage %q cannot be read, so %s stays at its parent's origin. Export the assembly again.", usage.ID, called(usage.Child))
}

func (p *placer) holds(representation, item record.Entity) bool {
	// The axes that are asked for nearly always come first, and a large assembly has thousands of others.
	for first := range representation.Get("items").Items() {
		if item.Exists() && first.Entity() == item {
			return true
		}
		break
	}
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
		p.unitless = noteUnitless(p.unitless, parent, p.scales.Of(parent), placement.Origin)
		if ok && reversed {
			placement = placement.Inverse()
		}
		return placement, ok
	}
	if reversed {
		child, parent = parent, child
		from, to = to, from
	}
	if p.isSwapped(child, parent, from, to) {
		from, to = to, from
	}
	origin, ok := record.Placement(from, p.scales.Of(child).Length)
	if !ok {
		return model.NoMove(), false
	}
	p.unitless = noteUnitless(p.unitless, child, p.scales.Of(child), origin.Origin)
	inverse := origin.Inverse()
	if len(p.ends) < 1<<16 && isOf(end.representation, usage.Child) && p.holds(end.representation, end.axes) {
		p.ends[end] = inverse
	}
	return p.onto(&inverse, to, parent)
}

// isSwapped reports whether the axes that should be the child's are the parent's. If the parent has both, their order stands.
func (p *placer) isSwapped(child, parent, from, to record.Entity) bool {
	switch {
	case p.holds(child, from):
		return false
	case p.holds(parent, from):
		return p.holds(child, to) || !p.holds(parent, to)
	}
	return p.holds(child, to) && !p.holds(parent, to)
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
	p.unitless = noteUnitless(p.unitless, parent, p.parentScale, target.Origin)
	return target.Mul(*fromOrigin), true
}
