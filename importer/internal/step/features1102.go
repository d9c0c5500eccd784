package step

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) readFeatures() {
	s.reportARMFeatures()
	if !s.IsARM {
		s.readAspects()
		s.readAspectRelationships()
	}
}

func (s *source) reportARMFeatures() {
	types := []string{
		"instanced_assembly_feature_representation",
		"instanced_assembly_feature_definition_representation",
		"instanced_assembly_feature_representation_relationship",
	}
	if s.IsARM {
		types = append(types, "instanced_assembly_feature", "instanced_assembly_feature_relationship",
			"instanced_assembly_feature_relationship_representation_association")
	}
	for e := range s.All(types...) {
		s.report(model.Warning, "1102.arm", e, "Assembly features in ARM form are not read; export them in MIM form.")
	}
}

func (s *source) readAspects() {
	s.aspects = map[record.Entity]*model.ShapeAspect{}
	for e := range s.All("shape_aspect") {
		of := s.items(e.Ref("of_shape").Ref("definition"))
		aspect := &model.ShapeAspect{Identity: s.identity(e), IsAssemblyFeature: e.Is("instanced_assembly_feature")}
		aspect.Name = cmp.Or(aspect.Name, stated(e.Text("name")))
		aspect.ID = cmp.Or(aspect.ID, aspect.Name)
		if len(of) == 0 {
			severity := model.Note
			if aspect.IsAssemblyFeature {
				severity = model.Error
			}
			s.report(severity, "shape.aspect-owner", e,
				"Shape aspect %q is not of the shape of a definition, and is left out.", aspect.Name)
			continue
		}
		aspect.Of = of[0].Definition
		for _, representation := range s.shapeIndex().Direct(e) {
			for _, item := range representation.Refs("items") {
				if aspect.IsAssemblyFeature {
					scale := record.ContextScale(representation.Ref("context_of_items"))
					aspect.Geometry = append(aspect.Geometry, describeItem(item, scale))
				}
			}
		}
		slices.Sort(aspect.Geometry)
		s.aspects[e] = aspect
		s.draft.Aspects = append(s.draft.Aspects, draft.Aspect{ShapeAspect: aspect, Content: e.Type() + strings.Join(aspect.Geometry, "")})
	}
}

func describeItem(item record.Entity, scale record.Scale) string {
	text := strings.ReplaceAll(item.Type(), "_", " ")
	triple := func(v model.Vec) string { return fmt.Sprintf("(%.6g, %.6g, %.6g)", v[0], v[1], v[2]) }
	if radius, ok := item.Get("radius").Number(); ok {
		text += fmt.Sprintf(" of radius %.6g mm", radius*scale.Length)
	}
	if place, ok := record.Placement(cmp.Or(item.Ref("position"), item), scale.Length); ok {
		return text + " at " + triple(place.Origin) + ", axis " + triple(place.Z)
	}
	if point, ok := record.Point(cmp.Or(item.Ref("pnt"), item), scale.Length); ok {
		text += " at " + triple(point)
	}
	if direction, ok := record.Direction(cmp.Or(item.Ref("dir").Ref("orientation"), item)); ok {
		text += " along " + triple(direction)
	}
	return text
}

func (s *source) readAspectRelationships() {
	relationships := map[record.Entity]*model.AspectRelationship{}
	related := map[*model.ShapeAspect]bool{}
	for e := range s.All("shape_aspect_relationship") {
		r := &model.AspectRelationship{
			Identity: s.identity(e), IsAssembly: e.Is("instanced_assembly_feature_relationship"),
			Relating: s.aspects[e.Ref("relating_shape_aspect")], Related: s.aspects[e.Ref("related_shape_aspect")],
		}
		r.ID = cmp.Or(r.ID, r.Name)
		if r.Relating == nil || r.Related == nil {
			if r.IsAssembly {
				s.report(model.Error, "1102.relationship-ends", e,
					"An end of joint %q is no feature of a part, so the joint is left out.", r.Name)
			}
			continue
		}
		if r.IsAssembly {
			related[r.Relating] = true
			related[r.Related] = true
			if !r.Relating.IsAssemblyFeature || !r.Related.IsAssemblyFeature {
				s.report(model.Warning, "1102.relationship-ends", e,
					"An end of joint %q is a shape aspect but not an assembly feature.", r.Name)
			}
			if r.Relating.Of == r.Related.Of {
				s.report(model.Warning, "1102.relationship.WR1", e,
					"Both features of joint %q belong to %s, so it joins no two parts.", r.Name, r.Related.Of.ID)
			}
		}
		relationships[e] = r
		s.draft.AspectRelationships = append(s.draft.AspectRelationships, r)
	}
	for e := range s.All("instanced_assembly_feature") {
		if aspect := s.aspects[e]; aspect != nil && !related[aspect] {
			s.report(model.Warning, "1102.feature.WR1", e, "Feature %q of %s is not joined to anything.", aspect.Name, aspect.Of.ID)
		}
	}
	for e := range s.All("shape_aspect_relationship_representation_association") {
		s.readAssociation(e, relationships)
	}
}

func (s *source) readAssociation(e record.Entity, relationships map[record.Entity]*model.AspectRelationship) {
	represented := e.Ref("represented_shape_aspect_relationship")
	representing := e.Ref("representing_representation_relationship")
	r := relationships[represented]
	if !e.Is("instanced_assembly_feature_relationship_representation_association") && (r == nil || !r.IsAssembly) {
		return
	}
	kind := representing.Which("binary_assembly_constraint",
		"constrained_kinematic_motion_representation", "free_kinematic_motion_representation")
	if r == nil || !r.IsAssembly || kind == "" {
		s.report(model.Warning, "1102.association", e,
			"This association does not tie a joint of assembly features to a constraint or a kinematic motion, and is left out.")
		return
	}
	represents := func(attribute, end string) bool {
		return slices.Contains(s.shapeIndex().Direct(represented.Ref(end)), representing.Ref(attribute))
	}
	if !represents("rep_1", "relating_shape_aspect") || !represents("rep_2", "related_shape_aspect") {
		s.report(model.Warning, "1102.association", e,
			"For joint %q, rep_1 and rep_2 of %s do not represent the relating and the related feature.", r.Name, representing)
	}
	r.Constraints = append(r.Constraints, readConstraint(representing))
	slices.SortFunc(r.Constraints, func(a, b model.Constraint) int {
		return cmp.Or(strings.Compare(a.Entity, b.Entity), strings.Compare(a.Name, b.Name))
	})
}

func readConstraint(e record.Entity) model.Constraint {
	c := model.Constraint{Entity: e.Type(), Source: e.Source()}
	c.Name = cmp.Or(stated(e.Text("name")), stated(e.Text("representation_relationship.name")))
	for name := range strings.SplitSeq(e.Type(), "+") {
		if strings.Contains(name, "assembly_constraint") || strings.Contains(name, "kinematic_motion") {
			c.Entity = name
		}
	}
	scale := record.ContextScale(e.Ref("rep_1").Ref("context_of_items"))
	if distance, ok := e.Get("distance_value").Number(); ok && math.Abs(distance) < 1e15 {
		c.DistanceMM = new(distance * scale.Length)
	}
	if angle, ok := e.Get("angle_value").Number(); ok && math.Abs(angle) < 1e15 {
		c.AngleDeg = new(angle * scale.Angle * 180 / math.Pi)
	}
	c.Detail = strings.ToLower(strings.ReplaceAll(e.Get("tangent_contact").Enum(), "_", " "))
	if e.Get("negative_direction").Enum() == "T" {
		c.Detail = "negative direction"
	}
	if motion := e.Ref("motion"); motion.Exists() {
		c.Detail = strings.TrimSpace("along path " + motion.Text("name"))
	}
	return c
}
