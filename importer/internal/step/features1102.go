package step

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) readFeatures() {
	if s.IsARM {
		s.readARMFeatures()
		return
	}
	s.reportARMFeatures()
	s.readAspects()
	relationships := s.readAspectRelationships("shape_aspect_relationship", "relating_shape_aspect", "related_shape_aspect")
	for e := range s.All("shape_aspect_relationship_representation_association") {
		s.readAssociation(e, relationships)
	}
}

func (s *source) aspectIdentity(e record.Entity) model.Identity {
	identity := s.identity(e)
	identity.Name = cmp.Or(identity.Name, stated(e.Text("name", "element_name")))
	identity.ID = cmp.Or(identity.ID, identity.Name)
	return identity
}

// featureTitle and jointTitle fall back on the record's number, since the ARM has no names.
func featureTitle(a *model.ShapeAspect) string {
	title := fmt.Sprintf("feature %q", a.Name)
	if a.Name == "" {
		title = fmt.Sprint("feature #", a.StepID)
	}
	if a.Of != nil {
		title += " of " + a.Of.ID
	}
	return title
}

func jointTitle(r *model.AspectRelationship) string {
	if r.Name == "" {
		return fmt.Sprint("joint #", r.StepID)
	}
	return fmt.Sprintf("joint %q", r.Name)
}

func (s *source) readAspects() {
	s.aspects = map[record.Entity]*model.ShapeAspect{}
	for e := range s.All("shape_aspect") {
		of := s.items(e.Ref("of_shape").Ref("definition"))
		aspect := &model.ShapeAspect{Identity: s.aspectIdentity(e), IsAssemblyFeature: e.Is("instanced_assembly_feature")}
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
		aspect.Path = slices.Clone(of[0].Path)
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

// readAspectRelationships takes the names that the file's form has for the entity and its ends.
func (s *source) readAspectRelationships(entity, relating, related string) map[record.Entity]*model.AspectRelationship {
	relationships := map[record.Entity]*model.AspectRelationship{}
	joined := map[record.Entity]bool{}
	for e := range s.All(entity) {
		r := &model.AspectRelationship{
			Identity:   s.aspectIdentity(e),
			IsAssembly: e.Is("instanced_assembly_feature_relationship"),
			Relating:   s.aspects[e.Ref(relating)],
			Related:    s.aspects[e.Ref(related)],
		}
		if r.IsAssembly {
			joined[e.Ref(relating)] = true
			joined[e.Ref(related)] = true
			s.checkJoint(e, r)
		}
		if r.Relating != nil && r.Related != nil {
			relationships[e] = r
			s.draft.AspectRelationships = append(s.draft.AspectRelationships, r)
		}
	}
	for e := range s.All("instanced_assembly_feature") {
		if aspect := s.aspects[e]; aspect != nil && !joined[e] {
			s.report(model.Warning, "1102.feature.WR1", e,
				"The %s is not joined to anything. A joint may be missing from the export.", featureTitle(aspect))
		}
	}
	return relationships
}

func (s *source) checkJoint(e record.Entity, r *model.AspectRelationship) {
	if r.Relating == nil || r.Related == nil {
		s.report(model.Error, "1102.relationship-ends", e, "An end of %s is no feature of a part, so the joint is left out.", jointTitle(r))
		return
	}
	if !r.Relating.IsAssemblyFeature || !r.Related.IsAssemblyFeature {
		s.report(model.Warning, "1102.relationship-ends", e,
			"An end of %s is a shape aspect but not an assembly feature. It is taken for one.", jointTitle(r))
	}
	if r.Relating.SharesOwner(r.Related) {
		s.report(model.Warning, "1102.relationship.WR1", e,
			"The %s runs to the %s from the same part, so it joins no two parts.", jointTitle(r), featureTitle(r.Related))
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
	s.checkAssociation(association{e, represented, representing, r})
	addConstraint(r, s.readConstraint(representing))
}
