package step

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// reportARMFeatures is for a file in MIM form, where the ARM's own entities have no meaning.
func (s *source) reportARMFeatures() {
	for e := range s.All(
		"instanced_assembly_feature_representation",
		"instanced_assembly_feature_definition_representation",
		"instanced_assembly_feature_representation_relationship",
	) {
		s.report(model.Warning, "1102.arm", e,
			"%s is of the ARM form of 1102, but this file is in MIM form, so it is not read. Export the whole file in one form.", e)
	}
}

// readARMFeatures reads the six entities of the ARM.
func (s *source) readARMFeatures() {
	s.aspects = map[record.Entity]*model.ShapeAspect{}
	for e := range s.All("instanced_assembly_feature") {
		aspect := &model.ShapeAspect{Identity: s.aspectIdentity(e), IsAssemblyFeature: true, Of: s.partOf(e)}
		s.aspects[e] = aspect
		s.draft.Aspects = append(s.draft.Aspects, draft.Aspect{ShapeAspect: aspect, Content: e.Type()})
		if aspect.Of == nil {
			s.report(model.Note, "1102.no-part", e,
				"Nothing ties %s to a part, so it is listed without one and joins no occurrences. The MIM form of 1102 names the part.", e)
		}
	}
	representations := map[record.Entity][]record.Entity{}
	for e := range s.All("instanced_assembly_feature_definition_representation") {
		feature := e.Ref("definition")
		representations[feature] = append(representations[feature], e.Ref("used_representation"))
	}
	relationships := s.readAspectRelationships("instanced_assembly_feature_relationship",
		"relating_assembly_feature", "related_assembly_feature")
	for e := range s.All("instanced_assembly_feature_relationship_representation_association") {
		represented, representing := e.Ref("definition"), e.Ref("used_representation")
		r := relationships[represented]
		if r == nil || !representing.Is("instanced_assembly_feature_representation_relationship") {
			s.report(model.Warning, "1102.association", e,
				"This association does not tie a joint of assembly features to a relationship of their representations, and is left out.")
			continue
		}
		if !slices.Contains(representations[represented.Ref("relating_assembly_feature")], representing.Ref("rep_1")) ||
			!slices.Contains(representations[represented.Ref("related_assembly_feature")], representing.Ref("rep_2")) {
			s.reportRepresentations(e, r, representing)
		}
		addConstraint(r, s.readConstraint(representing))
	}
}

// partOf finds the part of a feature that is also a shape element, or another thing that belongs to one.
func (s *source) partOf(feature record.Entity) *model.Definition {
	const farthest = 3
	level := []record.Entity{feature}
	for range farthest {
		var next []record.Entity
		for _, e := range level {
			for _, attribute := range e.Attributes() {
				target := e.Ref(attribute)
				if isPart(s.definitions[target]) {
					return s.definitions[target]
				}
				if target.Exists() {
					next = append(next, target)
				}
			}
		}
		level = next
	}
	return nil
}
