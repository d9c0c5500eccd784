package importer

import (
	"slices"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// placer reads placements on one goroutine.
type placer struct {
	*source
	// holders maps each representation to the definitions whose shape it is.
	holders map[step.Entity][]*model.Definition
	scales  shape.Scales
	// members caches the items of representations.
	members map[step.Entity]map[step.Entity]bool
	// ends caches what is the same for every usage of a part, and parent the scale of the last assembly.
	ends        map[childEnd]model.Transform
	parent      step.Entity
	parentScale step.Scale
}

// childEnd is a component's side of a placement.
type childEnd struct {
	part                 *model.Definition
	representation, axes step.Entity
}

func (s *source) readPlacements() {
	if len(s.usages) == 0 {
		return
	}
	holders := s.holders()
	newPlacer := func() *placer {
		return &placer{source: s, holders: holders, scales: shape.Scales{}, members: map[step.Entity]map[step.Entity]bool{}, ends: map[childEnd]model.Transform{}}
	}
	records := slices.Collect(s.All("context_dependent_shape_representation"))
	placements, usages, failed := make([]model.Transform, len(records)), make([]*model.Usage, len(records)), make([]bool, len(records))
	inParallel(len(records), func(from, to int) {
		p := newPlacer()
		for i := from; i < to; i++ {
			if usages[i] = s.usage(records[i].Ref("represented_product_relation").Ref("definition")); usages[i] != nil {
				var ok bool
				placements[i], ok = p.related(usages[i], records[i].Ref("representation_relation"))
				failed[i] = !ok
			}
		}
	})
	for i, usage := range usages {
		switch {
		case usage == nil || usage.Source.File != s.Name:
		case failed[i]:
			s.report(model.Error, "placement.unreadable", records[i], "The placement of usage %q cannot be read, so %s stays at its parent's origin.", usage.ID, usage.Child.ID)
		case usage.Placement != nil && *usage.Placement != placements[i]:
			s.report(model.Warning, "placement.repeated", records[i], "Usage %q has more than one placement; the first is used.", usage.ID)
		default:
			usage.Placement = &placements[i]
		}
	}
	if slices.ContainsFunc(s.usages, func(u *model.Usage) bool { return u.Placement == nil }) {
		newPlacer().readMapped()
	}
}

func (s *source) holders() map[step.Entity][]*model.Definition {
	holders := map[step.Entity][]*model.Definition{}
	for e, d := range s.definitions {
		for _, representation := range s.shapeIndex().Representations(e) {
			holders[representation] = append(holders[representation], d)
		}
	}
	return holders
}

func (p *placer) holds(representation, item step.Entity) bool {
	members := p.members[representation]
	if members == nil {
		members = map[step.Entity]bool{}
		for _, member := range representation.Refs("items") {
			members[member] = true
		}
		p.members[representation] = members
	}
	return members[item]
}

// related reads a relationship of two representations. Exporters disagree on which comes
// first, and on which has which axes, so both are taken from the usage and the item lists.
func (p *placer) related(usage *model.Usage, relationship step.Entity) (placement model.Transform, ok bool) {
	child, parent := relationship.Ref("rep_1"), relationship.Ref("rep_2")
	transformation := relationship.Ref("transformation_operator")
	from, to := transformation.Ref("transform_item_1"), transformation.Ref("transform_item_2")
	end := childEnd{usage.Child, child, from}
	if inverse, known := p.ends[end]; known {
		return p.onto(&inverse, to, parent)
	}
	isOf := func(representation step.Entity, d *model.Definition) bool {
		return slices.Contains(p.holders[representation], d)
	}
	reversed := !isOf(child, usage.Child) && (isOf(parent, usage.Child) || isOf(child, usage.Parent))
	if !relationship.Has("transformation_operator") {
		return model.NoMove(), relationship.Exists()
	}
	if transformation.Has("local_origin") {
		if placement, ok = step.Placement(transformation, p.scales.Of(parent).Length); ok && reversed {
			placement = placement.Inverse()
		}
		return placement, ok
	}
	if reversed {
		child, parent, from, to = parent, child, to, from
	}
	if !p.holds(child, from) && (p.holds(parent, from) || p.holds(child, to) && !p.holds(parent, to)) {
		from, to = to, from
	}
	origin, ok := step.Placement(from, p.scales.Of(child).Length)
	if !ok {
		return model.NoMove(), false
	}
	inverse := origin.Inverse()
	if len(p.ends) < 1<<16 && isOf(end.representation, usage.Child) && p.holds(end.representation, end.axes) {
		p.ends[end] = inverse
	}
	return p.onto(&inverse, to, parent)
}

func (p *placer) onto(fromOrigin *model.Transform, axes, parent step.Entity) (model.Transform, bool) {
	if parent != p.parent || !parent.Exists() {
		p.parent, p.parentScale = parent, p.scales.Of(parent)
	}
	target, ok := step.Placement(axes, p.parentScale.Length)
	if !ok {
		return model.NoMove(), false
	}
	return target.Mul(*fromOrigin), true
}

// readMapped places the components that mapped items place: first those whose usage names its item, then the rest by their part.
func (p *placer) readMapped() {
	taken := map[step.Entity]bool{}
	place := func(usage *model.Usage, item, representation step.Entity) {
		placement, ok := shape.Mapping(item, p.scales.Of(representation), p.scales)
		if taken[item], usage.Placement = true, &placement; !ok {
			p.report(model.Error, "placement.unreadable", item, "The placement of usage %q cannot be read, so %s stays at its parent's origin.", usage.ID, usage.Child.ID)
		}
	}
	for e := range p.All("shape_definition_representation") {
		usage, representation := p.usage(shape.Owner(e.Ref("definition"))), e.Ref("used_representation")
		if usage == nil || usage.Placement != nil {
			continue
		}
		for _, item := range representation.Refs("items") {
			if usage.Placement == nil && !taken[item] && slices.Contains(p.holders[shape.MappedRepresentation(item)], usage.Child) {
				place(usage, item, representation)
			}
		}
	}
	for _, own := range p.ownDefinitions {
		waiting := map[*model.Definition][]*model.Usage{}
		for _, usage := range slices.SortedStableFunc(slices.Values(own.Uses), compareUsages) {
			if usage.Placement == nil {
				waiting[usage.Child] = append(waiting[usage.Child], usage)
			}
		}
		if len(waiting) == 0 {
			continue
		}
		for _, representation := range p.shapeIndex().Representations(p.records[own]) {
			for _, item := range representation.Refs("items") {
				for _, child := range p.holders[shape.MappedRepresentation(item)] {
					if queue := waiting[child]; len(queue) > 0 && !taken[item] {
						name := item.Text("name")
						i := max(0, slices.IndexFunc(queue, func(u *model.Usage) bool { return name != "" && (u.Name == name || u.ID == name || u.Tag == name) }))
						place(queue[i], item, representation)
						waiting[child] = slices.Delete(queue, i, i+1)
					}
				}
			}
		}
	}
}

// compareUsages is the order in which components are listed.
func compareUsages(a, b *model.Usage) int {
	if a.Child != b.Child {
		if order := natural.Compare(a.Child.ID, b.Child.ID); order != 0 {
			return order
		}
	}
	for _, pair := range [...][2]string{{a.Tag, b.Tag}, {a.ID, b.ID}, {a.Name, b.Name}} {
		if order := natural.Compare(pair[0], pair[1]); order != 0 {
			return order
		}
	}
	return 0
}
