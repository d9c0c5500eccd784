package step

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

func ends(relationship record.Entity) (relating, related record.Entity) {
	relating = relationship.Ref("relating_product_definition", "relating_view")
	related = relationship.Ref("related_product_definition", "related_view")
	return relating, related
}

var pathTypes = []string{"specified_higher_usage_occurrence", "multi_level_reference_designator", "component_upper_level_identification"}

func isPath(e record.Entity) bool { return e.Which(pathTypes...) != "" }

func isPart(d *model.Definition) bool { return d != nil && d.Role == model.RolePart }

// definition looks through the occurrence records that AP242 and AP239 may put in front of one.
func (s *source) definition(e record.Entity) *model.Definition {
	for range 8 {
		if d := s.definitions[e]; d != nil || !e.Exists() {
			return d
		}
		if e.Which("product_definition_occurrence", "product_occurrence") == "" {
			break
		}
		e = e.Ref("definition", "derived_from")
	}
	return nil
}

func (s *source) usage(e record.Entity) *model.Usage {
	if e.Exists() && e.File() != s.File {
		s = cmp.Or(s.linked[e.File()], &source{})
	}
	if !e.Exists() || s.usageAt == nil || s.usageAt[e.Place()] == 0 {
		return nil
	}
	return s.usages[s.usageAt[e.Place()]-1]
}

func (s *source) readUsages() {
	promissory := []string{"promissory_usage_occurrence", "promissory_usage"}
	for e := range s.All(promissory...) {
		s.report(model.Note, "structure.promissory", e,
			"A promissory usage names a component without placing it in the tree, so it is not counted. Place it, if it is to count.")
	}
	records := slices.Collect(s.AllBut(slices.Concat(promissory, pathTypes), "assembly_component_usage", "assembly_component_relationship"))
	usages := make([]model.Usage, len(records))
	quantities := make([]record.Entity, len(records))
	parallel.Runs(len(records), func(from, to int) {
		for i, e := range records[from:to] {
			parent, child := ends(e)
			usages[from+i] = model.Usage{
				ID:       s.text(e, "id", "id"),
				Name:     s.text(e, "name", "name"),
				Tag:      s.tag(e),
				GUID:     s.text(e, "guid"),
				Parent:   s.definition(parent),
				Child:    s.definition(child),
				Quantity: 1,
				Source:   e.Source(),
			}
			quantities[from+i] = cmp.Or(e.Ref("quantity"), child.Ref("quantity"))
		}
	})
	s.Usages = len(records)
	s.usageAt = make([]int32, s.Instances)
	s.usages = make([]*model.Usage, 0, len(records))
	for i, e := range records {
		usage := &usages[i]
		if usage.Child == nil {
			usage.Child = s.standIn(e.Get("related_product_definition", "related_view"))
		}
		if !isPart(usage.Parent) || !isPart(usage.Child) {
			s.report(model.Error, "structure.usage-ends", e,
				"Usage %q does not lead from one part to another, so its component is missing from the tree. Export the assembly again.", usage.ID)
			continue
		}
		if quantities[i].Exists() {
			s.readQuantity(usage, quantities[i])
		}
		usage.Parent.Uses = append(usage.Parent.Uses, usage)
		s.usages = append(s.usages, usage)
		s.usageAt[e.Place()] = int32(len(s.usages))
	}
	s.readStock()
	s.reportPlainUsages()
}

// reportPlainUsages is for those that tie two parts without saying that one is a component of the other.
func (s *source) reportPlainUsages() {
	for e := range s.Exactly("product_definition_usage") {
		user, used := ends(e)
		if isPart(s.definitions[user]) && isPart(s.definitions[used]) {
			s.report(model.Warning, "structure.plain-usage", e,
				"%s uses %s, but not as a component, so it is not counted there. If it is one, export the model as an assembly.",
				s.describe(user), s.describe(used))
		}
	}
}

func (s *source) readStock() {
	for e := range s.All("make_from_usage_option", "make_from_relationship") {
		result, stock := ends(e)
		made, from := s.definitions[result], s.definitions[stock]
		if made != nil && from != nil && !slices.Contains(made.MadeFrom, from) {
			made.MadeFrom = append(made.MadeFrom, from)
		}
	}
}

func (s *source) readQuantity(usage *model.Usage, e record.Entity) {
	value, unit, ok := s.measure(e)
	if e.Get("value_component").IsText() {
		value, ok = s.describedQuantity(usage, e)
	}
	if usage.Unit == model.AsRequired {
		return
	}
	if !ok || value < 0 || value > 1e12 {
		s.report(model.Error, "structure.quantity", e, "The quantity of usage %q is not a usable number; 1 is assumed. Correct it.", usage.ID)
		return
	}
	s.checkMeasure(e, "a quantity")
	usage.Quantity = value
	usage.Unit = unit.Symbol
	if unit.Symbol != "" && e.Get("value_component").TypeName() == "count_measure" {
		usage.Unit = s.symbolOfCount(usage, e, unit)
	}
}

func (s *source) readPaths() {
	s.paths = map[record.Entity][]*model.Usage{}
	for e := range s.All(pathTypes...) {
		steps := s.stepsOf(e)
		var path []*model.Usage
		for _, step := range steps {
			usage := s.usage(step)
			if usage != nil && (len(path) == 0 || path[len(path)-1].Child == usage.Parent) {
				path = append(path, usage)
			}
		}
		if len(path) != len(steps) {
			s.report(model.Error, "structure.path", e,
				"The usages of this path do not follow on from each other, so what is said of it is lost. Export the assembly again.")
			continue
		}
		s.paths[e] = path
		if tag := s.tag(e); tag != "" {
			s.draft.PathFacts = append(s.draft.PathFacts, draft.PathFact{Path: path, Tag: tag})
		}
	}
}

// stepsOf gives the records of a path's usages, from the top down.
func (s *source) stepsOf(path record.Entity) []record.Entity {
	steps := path.Refs("location")
	if len(steps) > 0 {
		return steps
	}
	upper := path
	for isPath(upper) && len(steps) <= s.options.MaxDepth {
		steps = append(steps, upper.Ref("next_usage", "sub_assembly_relationship"))
		upper = upper.Ref("upper_usage", "upper_assembly_relationship")
	}
	steps = append(steps, upper)
	slices.Reverse(steps)
	return steps
}

func (s *source) tag(e record.Entity) string {
	return s.text(e, "tag", "reference_designator", "location_indicator")
}
