package importer

import (
	"cmp"
	"slices"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

func ends(relationship step.Entity) (relating, related step.Entity) {
	return relationship.Ref("relating_product_definition", "relating_view"), relationship.Ref("related_product_definition", "related_view")
}

func isPath(e step.Entity) bool {
	return e.Which("specified_higher_usage_occurrence", "multi_level_reference_designator", "component_upper_level_identification") != ""
}

// definition looks through the occurrence records that AP242 and AP239 may put in front of one.
func (s *source) definition(e step.Entity) *model.Definition {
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

func (s *source) usage(e step.Entity) *model.Usage {
	if !e.Exists() || s.usageAt == nil || s.usageAt[e.Place()] == 0 {
		return nil
	}
	return s.usages[s.usageAt[e.Place()]-1]
}

func (s *source) readUsages() {
	var records []step.Entity
	for e := range s.All("assembly_component_usage", "assembly_component_relationship") {
		if e.Which("promissory_usage_occurrence", "promissory_usage") != "" {
			s.report(model.Note, "structure.promissory", e, "A promissory usage names a component without placing it in the tree, so it is not counted.")
		} else if !isPath(e) {
			records = append(records, e)
		}
	}
	usages, quantities := make([]model.Usage, len(records)), make([]step.Entity, len(records))
	inParallel(len(records), func(from, to int) {
		for i, e := range records[from:to] {
			parent, child := ends(e)
			usages[from+i] = model.Usage{
				ID: s.text(e, "id", "id"), Name: s.text(e, "name", "name"), Tag: s.text(e, "tag", "reference_designator", "location_indicator"),
				Parent: s.definition(parent), Child: s.definition(child), Quantity: 1, Source: e.Source(),
			}
			quantities[from+i] = cmp.Or(e.Ref("quantity"), child.Ref("quantity"))
		}
	})
	s.Usages, s.usageAt, s.usages = len(records), make([]int32, s.Instances), make([]*model.Usage, 0, len(records))
	for i, e := range records {
		usage := &usages[i]
		if usage.Parent == nil || usage.Child == nil || usage.Parent.Role != model.RolePart || usage.Child.Role != model.RolePart {
			s.report(model.Error, "structure.usage-ends", e, "Usage %q does not lead from one part to another, so its component is missing from the tree.", usage.ID)
			continue
		}
		if quantities[i].Exists() {
			s.readQuantity(usage, quantities[i])
		}
		usage.Parent.Uses, s.usages = append(usage.Parent.Uses, usage), append(s.usages, usage)
		s.usageAt[e.Place()] = int32(len(s.usages))
	}
	for e := range s.All("make_from_usage_option", "make_from_relationship") {
		result, stock := ends(e)
		if made, from := s.definitions[result], s.definitions[stock]; made != nil && from != nil && !slices.Contains(made.MadeFrom, from) {
			made.MadeFrom = append(made.MadeFrom, from)
		}
	}
}

func (s *source) readQuantity(usage *model.Usage, e step.Entity) {
	value, unit, ok := s.measure(e)
	if !ok || value < 0 || value > 1e12 {
		s.report(model.Error, "structure.quantity", e, "The quantity of usage %q is not a usable number; 1 is assumed.", usage.ID)
		return
	}
	usage.Quantity, usage.Unit = value, unit.Symbol
}

// pathFact is what the input says of the occurrences at the end of a path of usages.
type pathFact struct {
	path []*model.Usage
	model.OccurrenceExtra
}

func (s *source) readPaths() {
	s.paths = map[step.Entity][]*model.Usage{}
	for e := range s.All("specified_higher_usage_occurrence", "multi_level_reference_designator", "component_upper_level_identification") {
		steps, upper := e.Refs("location"), e
		if len(steps) == 0 {
			for ; isPath(upper) && len(steps) <= s.job.Limits.Depth; upper = upper.Ref("upper_usage", "upper_assembly_relationship") {
				steps = append(steps, upper.Ref("next_usage", "sub_assembly_relationship"))
			}
			steps = append(steps, upper)
			slices.Reverse(steps)
		}
		var path []*model.Usage
		for _, record := range steps {
			if usage := s.usage(record); usage != nil && (len(path) == 0 || path[len(path)-1].Child == usage.Parent) {
				path = append(path, usage)
			}
		}
		if len(path) != len(steps) {
			s.report(model.Error, "structure.path", e, "The usages of this path do not follow on from each other, so it names no occurrence.")
			continue
		}
		s.paths[e] = path
		if tag := s.text(e, "tag", "reference_designator", "location_indicator"); tag != "" {
			s.job.pathFacts = append(s.job.pathFacts, pathFact{path, model.OccurrenceExtra{Tag: tag}})
		}
	}
}

// items gives what a record names: a definition, all those of a product or a version, a usage or a path.
func (s *source) items(e step.Entity) (items []model.Item) {
	path := s.paths[e]
	if usage := s.usage(e); usage != nil {
		path = []*model.Usage{usage}
	}
	if len(path) > 0 {
		return []model.Item{{Definition: path[len(path)-1].Child, Path: path}}
	}
	if d := s.definitions[e]; d != nil {
		return []model.Item{{Definition: d}}
	}
	if s.products[e] == nil && s.versions[e] == nil {
		return nil
	}
	for _, own := range s.ownDefinitions {
		if own.Version == s.versions[e] || own.Version.Product == s.products[e] {
			items = append(items, model.Item{Definition: s.definitions[s.records[own]]})
		}
	}
	return items
}
