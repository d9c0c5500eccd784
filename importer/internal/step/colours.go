package step

import (
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

// styles are the colours of a file.
type styles struct {
	// colours hold wherever a shape is used.
	colours   shape.Colours
	instances []shape.InstanceStyle
	pathOf    func(context record.Entity) []*model.Usage
}

func (s *source) readStyles() (read styles) {
	contexts := sync.OnceValue(s.styleContexts)
	read.pathOf = func(context record.Entity) []*model.Usage { return contexts()[context] }
	read.colours, read.instances = shape.ReadStyles(s.File, func(context record.Entity) bool { return read.pathOf(context) != nil })
	return read
}

// colourInstances takes the shapes of the file's own definitions.
func (s *source) colourInstances(read styles, shapes []*draft.Shape) {
	if len(read.colours)+len(read.instances) == 0 {
		return
	}
	coloured := map[*model.Definition]bool{}
	for i, found := range shapes {
		if found != nil {
			coloured[s.ownDefinitions[i]] = found.Colour != 0
		}
	}
	for item, usage := range s.mappedUsages {
		if !hasColour(usage.Child, coloured) {
			usage.Colour = read.colours[item]
		}
	}
	for _, style := range read.instances {
		var path []*model.Usage
		for _, context := range style.Context {
			path = append(path, read.pathOf(context)...)
		}
		// Exporters list a context from either end.
		if !followsOn(path) {
			slices.Reverse(path)
		}
		if len(path) == 0 { // it holds in one view or layer
			continue
		}
		if !style.Yields() || !hasColour(path[len(path)-1].Child, coloured) {
			s.colourInstance(style, path)
		}
	}
}

// hasColour reports whether any shape in a part or an assembly has one. Known has the parts, and gains the assemblies.
func hasColour(d *model.Definition, known map[*model.Definition]bool) bool {
	if _, isKnown := known[d]; !isKnown {
		known[d] = false // the usages may still have loops
		known[d] = slices.ContainsFunc(d.Uses, func(u *model.Usage) bool { return hasColour(u.Child, known) })
	}
	return known[d]
}

// styleContexts gives the usages that a record stands for when it is the context of a style.
func (s *source) styleContexts() map[record.Entity][]*model.Usage {
	paths := map[record.Entity][]*model.Usage{}
	add := func(context, owner record.Entity) {
		if usage := s.usage(owner); usage != nil {
			paths[context] = []*model.Usage{usage}
		} else if path := s.paths[owner]; path != nil {
			paths[context] = path
		}
	}
	for e := range s.All("context_dependent_shape_representation") {
		owner := e.Ref("represented_product_relation").Ref("definition")
		add(e, owner)
		add(e.Ref("representation_relation"), owner)
	}
	for e := range s.All("shape_definition_representation") {
		add(e.Ref("used_representation"), shape.Owner(e.Ref("definition")))
	}
	for item, usage := range s.mappedUsages {
		paths[item] = []*model.Usage{usage}
	}
	return paths
}

func (s *source) colourInstance(style shape.InstanceStyle, path []*model.Usage) {
	last := path[len(path)-1]
	switch {
	case !followsOn(path) || !s.isWholeShape(style.Item, last.Child):
		if !style.Yields() {
			s.report(model.Note, "shape.colour", style.Style,
				"This colour is for only some of one occurrence of %s, which is drawn in the colours of its part instead.", called(last.Child))
		}
	case len(path) == 1:
		last.Colour = style.Colour
	default:
		s.draft.PathFacts = append(s.draft.PathFacts, draft.PathFact{Path: path, Colour: style.Colour})
	}
}

func followsOn(path []*model.Usage) bool {
	for i := 1; i < len(path); i++ {
		if path[i-1].Child != path[i].Parent {
			return false
		}
	}
	return true
}

// isWholeShape reports whether a styled item is all that there is to see of a part.
func (s *source) isWholeShape(item record.Entity, part *model.Definition) bool {
	if item.Which("representation", "mapped_item", "placement") != "" {
		return true
	}
	isOther := func(e record.Entity) bool { return e != item && shape.IsBody(e) }
	for _, representation := range s.shapeIndex().Representations(s.records[part]) {
		if slices.ContainsFunc(representation.Refs("items"), isOther) {
			return false
		}
	}
	return len(part.Uses) == 0 && shape.IsBody(item)
}
