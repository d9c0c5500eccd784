package importer

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

func (j *job) readAspects() error {
	contents := map[*model.ShapeAspect]string{}
	for _, s := range j.sources {
		if s.reportARMFeatures(); !s.IsARM {
			s.readAspects(contents)
			s.readAspectRelationships()
		}
	}
	keyed(j.Aspects, func(a *model.ShapeAspect) *model.Identity { return &a.Identity },
		func(a *model.ShapeAspect) string { return "aspect:" + a.Of.Key + "/" + keyPart(a.ID) }, func(a *model.ShapeAspect) string { return contents[a] })
	keyed(j.AspectRelationships, func(r *model.AspectRelationship) *model.Identity { return &r.Identity },
		func(r *model.AspectRelationship) string {
			return "relationship:" + keyPart(r.ID) + "~" + shortHash(r.Relating.Key+"\x00"+r.Related.Key)
		},
		func(r *model.AspectRelationship) string { return fmt.Sprint(r.IsAssembly, len(r.Constraints)) })
	return nil
}

func (s *source) reportARMFeatures() {
	types := []string{
		"instanced_assembly_feature_representation", "instanced_assembly_feature_definition_representation", "instanced_assembly_feature_representation_relationship",
	}
	if s.IsARM {
		types = append(types, "instanced_assembly_feature", "instanced_assembly_feature_relationship", "instanced_assembly_feature_relationship_representation_association")
	}
	for e := range s.All(types...) {
		s.report(model.Warning, "1102.arm", e, "Assembly features in ARM form are not read; export them in MIM form.")
	}
}

func (s *source) readAspects(contents map[*model.ShapeAspect]string) {
	s.aspects = map[step.Entity]*model.ShapeAspect{}
	for e := range s.All("shape_aspect") {
		of := s.items(e.Ref("of_shape").Ref("definition"))
		aspect := &model.ShapeAspect{Identity: s.identity(e), IsAssemblyFeature: e.Is("instanced_assembly_feature")}
		aspect.Name = cmp.Or(aspect.Name, stated(e.Text("name")))
		aspect.ID = cmp.Or(aspect.ID, aspect.Name)
		if len(of) == 0 {
			s.report(map[bool]model.Severity{false: model.Note, true: model.Error}[aspect.IsAssemblyFeature],
				"shape.aspect-owner", e, "Shape aspect %q is not of the shape of a definition, and is left out.", aspect.Name)
			continue
		}
		aspect.Of = of[0].Definition
		for _, representation := range s.shapeIndex().Direct(e) {
			for _, item := range representation.Refs("items") {
				if aspect.IsAssemblyFeature {
					aspect.Geometry = append(aspect.Geometry, describeItem(item, step.ContextScale(representation.Ref("context_of_items"))))
				}
			}
		}
		slices.Sort(aspect.Geometry)
		contents[aspect] = e.Type() + strings.Join(aspect.Geometry, "")
		s.aspects[e], s.job.Aspects = aspect, append(s.job.Aspects, aspect)
	}
}

func describeItem(item step.Entity, scale step.Scale) string {
	text := strings.ReplaceAll(item.Type(), "_", " ")
	triple := func(v model.Vec) string { return fmt.Sprintf("(%.6g, %.6g, %.6g)", v[0], v[1], v[2]) }
	if radius, ok := item.Get("radius").Number(); ok {
		text += fmt.Sprintf(" of radius %.6g mm", radius*scale.Length)
	}
	if place, ok := step.Placement(cmp.Or(item.Ref("position"), item), scale.Length); ok {
		return text + " at " + triple(place.Origin) + ", axis " + triple(place.Z)
	}
	if point, ok := step.Point(cmp.Or(item.Ref("pnt"), item), scale.Length); ok {
		text += " at " + triple(point)
	}
	if direction, ok := step.Direction(cmp.Or(item.Ref("dir").Ref("orientation"), item)); ok {
		text += " along " + triple(direction)
	}
	return text
}

func (s *source) readAspectRelationships() {
	relationships, related := map[step.Entity]*model.AspectRelationship{}, map[*model.ShapeAspect]bool{}
	for e := range s.All("shape_aspect_relationship") {
		r := &model.AspectRelationship{
			Identity: s.identity(e), IsAssembly: e.Is("instanced_assembly_feature_relationship"),
			Relating: s.aspects[e.Ref("relating_shape_aspect")], Related: s.aspects[e.Ref("related_shape_aspect")],
		}
		r.ID = cmp.Or(r.ID, r.Name)
		if r.Relating == nil || r.Related == nil {
			if r.IsAssembly {
				s.report(model.Error, "1102.relationship-ends", e, "An end of joint %q is no feature of a part, so the joint is left out.", r.Name)
			}
			continue
		}
		if r.IsAssembly {
			related[r.Relating], related[r.Related] = true, true
			if !r.Relating.IsAssemblyFeature || !r.Related.IsAssemblyFeature {
				s.report(model.Warning, "1102.relationship-ends", e, "An end of joint %q is a shape aspect but not an assembly feature.", r.Name)
			}
			if r.Relating.Of == r.Related.Of {
				s.report(model.Warning, "1102.relationship.WR1", e, "Both features of joint %q belong to %s, so it joins no two parts.", r.Name, r.Related.Of.ID)
			}
		}
		relationships[e], s.job.AspectRelationships = r, append(s.job.AspectRelationships, r)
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

func (s *source) readAssociation(e step.Entity, relationships map[step.Entity]*model.AspectRelationship) {
	record, representing := e.Ref("represented_shape_aspect_relationship"), e.Ref("representing_representation_relationship")
	r := relationships[record]
	if !e.Is("instanced_assembly_feature_relationship_representation_association") && (r == nil || !r.IsAssembly) {
		return
	}
	kind := representing.Which("binary_assembly_constraint", "constrained_kinematic_motion_representation", "free_kinematic_motion_representation")
	if r == nil || !r.IsAssembly || kind == "" {
		s.report(model.Warning, "1102.association", e, "This association does not tie a joint of assembly features to a constraint or a kinematic motion, and is left out.")
		return
	}
	represents := func(attribute, end string) bool {
		return slices.Contains(s.shapeIndex().Direct(record.Ref(end)), representing.Ref(attribute))
	}
	if !represents("rep_1", "relating_shape_aspect") || !represents("rep_2", "related_shape_aspect") {
		s.report(model.Warning, "1102.association", e, "For joint %q, rep_1 and rep_2 of %s do not represent the relating and the related feature.", r.Name, representing)
	}
	r.Constraints = append(r.Constraints, readConstraint(representing))
	slices.SortFunc(r.Constraints, func(a, b model.Constraint) int {
		return cmp.Or(strings.Compare(a.Entity, b.Entity), strings.Compare(a.Name, b.Name))
	})
}

func readConstraint(e step.Entity) model.Constraint {
	c := model.Constraint{Entity: e.Type(), Name: cmp.Or(stated(e.Text("name")), stated(e.Text("representation_relationship.name"))), Source: e.Source()}
	for name := range strings.SplitSeq(e.Type(), "+") {
		if strings.Contains(name, "assembly_constraint") || strings.Contains(name, "kinematic_motion") {
			c.Entity = name
		}
	}
	scale := step.ContextScale(e.Ref("rep_1").Ref("context_of_items"))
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
