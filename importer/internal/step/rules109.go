package step

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// association ties a joint to the constraint or the motion that represents it. It keeps the rules of ISO 10303-109.
type association struct {
	record, represented, representing record.Entity
	joint                             *model.AspectRelationship
}

func (s *source) reportRepresentations(at record.Entity, r *model.AspectRelationship, representing record.Entity) {
	s.report(model.Warning, "1102.association", at,
		"For %s, rep_1 and rep_2 of %s do not represent the relating and the related feature. It is listed all the same; "+
			"check that it belongs to this joint.", jointTitle(r), representing)
}

func (s *source) checkAssociation(a association) {
	relating, related := a.represented.Ref("relating_shape_aspect"), a.represented.Ref("related_shape_aspect")
	first, second := a.representing.Ref("rep_1"), a.representing.Ref("rep_2")
	if !slices.Contains(s.shapeIndex().Direct(relating), first) || !slices.Contains(s.shapeIndex().Direct(related), second) {
		s.reportRepresentations(a.record, a.joint, a.representing)
		return
	}
	s.checkFeature(a, relating, first)
	s.checkFeature(a, related, second)
	transformation := a.representing.Ref("transformation_operator")
	from, to := transformation.Ref("transform_item_1"), transformation.Ref("transform_item_2")
	if !reaches(first, from) || !reaches(second, to) {
		s.report(model.Warning, "1102.association", a.representing,
			"For %s, %s does not run from an item of the relating feature to one of the related feature. "+
				"Its value may be about other geometry; check it.", jointTitle(a.joint), transformation)
		return
	}
	if a.representing.Is("binary_assembly_constraint") {
		s.checkConstraint(a, from, to)
	}
	if a.representing.Is("constrained_kinematic_motion_representation") && !transformation.Is("kinematic_pair") {
		s.report(model.Note, "1102.association", a.representing,
			"The constrained motion of %s names no kinematic pair, so how the parts may move is not known.", jointTitle(a.joint))
	}
}

func isRepresentative(e record.Entity) bool { return e.Is("representative_shape_representation") }

// checkFeature holds a feature to one representative shape, in the coordinates of its part's.
func (s *source) checkFeature(a association, feature, representation record.Entity) {
	aspect := s.aspects[feature]
	isOther := func(e record.Entity) bool { return e != representation && isRepresentative(e) }
	if slices.ContainsFunc(s.shapeIndex().Direct(feature), isOther) {
		s.report(model.Warning, "1102.association", a.record,
			"The %s has more than one representative shape. The geometry of all is listed; only one should be.", featureTitle(aspect))
	}
	context := representation.Ref("context_of_items")
	for _, own := range s.shapeIndex().Direct(s.records[aspect.Of]) {
		theirs := own.Ref("context_of_items")
		if isRepresentative(own) && theirs != context {
			s.report(model.Warning, "1102.association", a.record,
				"The %s is not in the context of its part's shape (WR3), so its position, and the distance or angle of %s, "+
					"may be in other units or coordinates. They are read in the feature's own; check them.",
				featureTitle(aspect), jointTitle(a.joint))
			return
		}
	}
}

func (s *source) checkConstraint(a association, from, to record.Entity) {
	constraint := a.representing
	constrained, reference := constraint.Refs("constrained_elements"), constraint.Refs("reference_elements")
	distance, _ := constraint.Get("distance_value").Number()
	switch {
	case !slices.Equal(reference, []record.Entity{from}) || !slices.Equal(constrained, []record.Entity{to}) || from == to:
		s.report(model.Warning, "1102.association", constraint,
			"For %s, %s must have the relating feature's item as its one reference element, and the related feature's as its one "+
				"constrained element. Check which way round its value is meant.", jointTitle(a.joint), constraint)
	case distance < 0:
		s.report(model.Warning, "1102.association", constraint,
			"The distance of %s is negative, which the standard forbids. It is listed as it stands; check it.", jointTitle(a.joint))
	case constraint.Is("coaxial_geometric_constraint") && from.Which("point", "plane", "spherical_surface", "sphere") != "":
		s.report(model.Note, "1102.association", constraint,
			"The coaxial constraint of %s refers to %s, which has no axis.", jointTitle(a.joint), from)
	case constraint.Is("pgc_with_dimension") && from.Which("direction", "vector")+to.Which("direction", "vector") != "":
		s.report(model.Warning, "1102.association", constraint,
			"The distance of %s is measured from a direction, which has no position. Check what it is meant to be.", jointTitle(a.joint))
	}
}

// reaches reports whether an item is in a representation, at any depth.
func reaches(representation, item record.Entity) bool {
	seen := map[record.Entity]bool{}
	for queue := representation.Refs("items"); len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		if e == item {
			return true
		}
		if seen[e] {
			continue
		}
		seen[e] = true
		for _, attribute := range e.Attributes() {
			queue = append(queue, e.Refs(attribute)...)
		}
	}
	return false
}
