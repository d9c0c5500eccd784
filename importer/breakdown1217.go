package importer

import (
	"cmp"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

// readBreakdowns works out which usages hold in which breakdown versions. That is decided on the
// definitions as the files have them; only then do the definitions of one version become one.
func (j *job) readBreakdowns() error {
	belongs := map[*model.Definition][]*model.Definition{}
	for _, s := range j.sources {
		s.readContexts(belongs)
		s.readElementUsages()
	}
	inheritBreakdowns(j.ElementUsages, belongs)

	merged, first := replacements{}, map[*model.Version]*model.Definition{}
	elements := slices.DeleteFunc(slices.Clone(j.Definitions), func(d *model.Definition) bool { return d.Role == model.RolePart })
	slices.SortStableFunc(elements, func(a, b *model.Definition) int { return strings.Compare(a.View, b.View) })
	for _, d := range elements {
		if first[d.Version] == nil {
			first[d.Version] = d
		}
		merged.add(d, first[d.Version])
	}
	for _, d := range elements {
		if d.Role == model.RoleBreakdown {
			j.draft(merged.of(d))
		}
		for _, breakdown := range belongs[d] {
			j.draft(merged.of(breakdown)).add(merged.of(d))
		}
	}
	for _, usage := range j.ElementUsages {
		for _, breakdown := range belongs[usage.Parent] {
			if slices.ContainsFunc(belongs[usage.Child], func(other *model.Definition) bool { return merged.of(other) == merged.of(breakdown) }) {
				j.draft(merged.of(breakdown)).link(usage)
			}
		}
	}
	for _, usage := range j.ElementUsages {
		usage.Parent, usage.Child = merged.of(usage.Parent), merged.of(usage.Child)
	}
	if len(merged) > 0 {
		j.replace(merged)
	}
	for _, s := range j.sources {
		s.readBreakdownOf()
	}
	return nil
}

func isElement(d *model.Definition) bool {
	return d != nil && (d.Role == model.RoleZone || d.Role == model.RoleElement)
}

func isZone(d *model.Definition) bool { return d != nil && d.Role == model.RoleZone }

func (s *source) readContexts(belongs map[*model.Definition][]*model.Definition) {
	for e := range s.All("breakdown_context") {
		breakdown := s.definitions[e.Ref("relating_product_definition", "breakdown")]
		element := s.definitions[e.Ref("related_product_definition", "breakdown_element")]
		zonal := e.Is("zone_breakdown_context")
		if breakdown == nil || isElement(breakdown) || len(breakdown.Uses) > 0 || !isElement(element) || zonal && !isZone(element) {
			s.report(model.Error, "1217.context-ends", e, "%s does not run from a version of a breakdown to one of its elements, and is left out.", e)
			continue
		}
		if breakdown.Role == model.RolePart || zonal && breakdown.Kind != model.KindZone {
			s.report(model.Warning, "1217.context-ends", e, "%s has members, but its product is not in the category of such a breakdown. It is taken for one.", breakdown.ID)
			if breakdown.Role == model.RolePart || breakdown.Kind == model.KindOther {
				breakdown.Role, breakdown.Kind = model.RoleBreakdown, element.Kind
			}
		}
		if !slices.Contains(belongs[element], breakdown) {
			belongs[element] = append(belongs[element], breakdown)
		}
	}
}

// isElementUsage also knows the plain usages by which the later editions link a parent to a child.
func (s *source) isElementUsage(e step.Entity) bool {
	if e.Is("breakdown_element_usage") {
		return true
	}
	relating, related := ends(e)
	parent, child, name := s.definitions[relating], s.definitions[related], strings.ToLower(stated(e.Text("name")))
	return e.Is("product_definition_usage") && isElement(parent) && isElement(child) &&
		(name == "decomposition" || name != "realization" && parent.Kind == child.Kind && parent.Kind != model.KindZone)
}

// relationships yields those between definitions that are no assembly usages, of which there may be millions.
func (s *source) relationships() (found []step.Entity) {
	for e := range s.All("product_definition_relationship", "view_definition_relationship") {
		if s.usageAt[e.Place()] == 0 && e.Which("assembly_component_usage", "assembly_component_relationship", "breakdown_context", "breakdown_of") == "" {
			found = append(found, e)
		}
	}
	return found
}

func (s *source) readElementUsages() {
	for _, e := range s.relationships() {
		if !s.isElementUsage(e) {
			continue
		}
		relating, related := ends(e)
		usage := &model.ElementUsage{Identity: s.identity(e), Parent: s.definitions[relating], Child: s.definitions[related]}
		if !isElement(usage.Parent) || !isElement(usage.Child) || e.Is("zone_element_usage") && (!isZone(usage.Parent) || !isZone(usage.Child)) {
			s.report(model.Error, "1217.usage-ends", e, "The ends of %s are %s and %s, which are not both elements of its kind. It is left out.", e, s.describe(relating), s.describe(related))
			continue
		}
		s.job.ElementUsages = append(s.job.ElementUsages, usage)
	}
}

func (s *source) describe(e step.Entity) string {
	if d := s.definitions[e]; d != nil {
		return cmp.Or(d.ID, e.String())
	}
	return e.String()
}

// inheritBreakdowns gives an element with no context of its own the breakdowns of its parents.
func inheritBreakdowns(usages []*model.ElementUsage, belongs map[*model.Definition][]*model.Definition) {
	heirs := map[*model.Definition][]*model.Definition{}
	var queue []*model.Definition
	for _, usage := range usages {
		if belongs[usage.Child] == nil {
			if heirs[usage.Parent] == nil {
				queue = append(queue, usage.Parent)
			}
			heirs[usage.Parent] = append(heirs[usage.Parent], usage.Child)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, heir := range heirs[queue[0]] {
			before := len(belongs[heir])
			for _, breakdown := range belongs[queue[0]] {
				if !slices.Contains(belongs[heir], breakdown) {
					belongs[heir] = append(belongs[heir], breakdown)
				}
			}
			if len(belongs[heir]) > before {
				queue = append(queue, heir)
			}
		}
	}
}

func (s *source) readBreakdownOf() {
	for e := range s.All("breakdown_of") {
		breakdown := s.definitions[e.Ref("relating_product_definition", "breakdown")]
		wholes := s.items(e.Ref("related_product_definition", "of_view", "of_target"))
		if breakdown == nil || breakdown.Role != model.RoleBreakdown || len(wholes) == 0 {
			s.report(model.Warning, "1217.breakdown-of", e, "%s does not run from a version of a breakdown to the product it divides, and is left out.", e)
			continue
		}
		for _, whole := range wholes {
			if d := s.job.draft(breakdown); !slices.Contains(d.Of, whole.Definition) {
				d.Of = append(d.Of, whole.Definition)
			}
		}
	}
}
