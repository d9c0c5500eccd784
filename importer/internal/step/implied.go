package step

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

// readImpliedUsages makes a component of each mapped item that shows a part which no usage names. A part that has
// usages is left alone, since a mirrored or derived part maps the shape of another without containing it.
func (s *source) readImpliedUsages() {
	unused := s.mappedButUnused()
	if len(unused) == 0 {
		return
	}
	m := s.newMapper(nil)
	for _, assembly := range s.ownDefinitions {
		if !isPart(assembly) {
			continue
		}
		numbers := map[*model.Definition]int{}
		for _, representation := range s.shapeIndex().Representations(s.records[assembly]) {
			for _, item := range representation.Refs("items") {
				child := unused[shape.MappedRepresentation(item)]
				if child == nil || child == assembly || slices.Contains(assembly.MadeFrom, child) {
					continue
				}
				numbers[child]++
				usage := s.addImplied(assembly, child, item, numbers[child])
				m.place(usage, item, representation)
			}
		}
	}
	s.reportUnitless(m.unitless)
}

// mappedButUnused gives the parts that are in no assembly by those of their representations that are mapped.
func (s *source) mappedButUnused() map[record.Entity]*model.Definition {
	if !s.Has("mapped_item") || len(s.ownDefinitions) < 2 {
		return nil
	}
	used := map[*model.Definition]bool{}
	for _, usage := range s.usages {
		used[usage.Child] = true
	}
	holders := s.holders()
	unused := map[record.Entity]*model.Definition{}
	for e := range s.All("representation_map") {
		mapped := e.Ref("mapped_representation")
		if parts := holders[mapped]; len(parts) == 1 && isPart(parts[0]) && !used[parts[0]] {
			unused[mapped] = parts[0]
		}
	}
	return unused
}

func (s *source) addImplied(assembly, child *model.Definition, item record.Entity, number int) *model.Usage {
	usage := &model.Usage{
		ID:       fmt.Sprintf("%s.%d", child.ID, number),
		Name:     stated(item.Text("name")),
		Parent:   assembly,
		Child:    child,
		Quantity: 1,
		Source:   item.Source(),
	}
	assembly.Uses = append(assembly.Uses, usage)
	s.usages = append(s.usages, usage)
	s.report(model.Warning, "structure.implied-usage", item,
		"The shape of %s shows %s, but no usage says so. It is taken for a component; if it is none, export the parts separately.",
		called(assembly), called(child))
	return usage
}
