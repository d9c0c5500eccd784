package step

import (
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) shapeIndex() *shape.Index {
	if s.shapes == nil {
		s.shapes = shape.NewIndex(s.File, func(e record.Entity) bool { return s.definitions[e] != nil })
	}
	return s.shapes
}

// holders maps each representation to the definitions whose shape it is.
func (s *source) holders() map[record.Entity][]*model.Definition {
	holders := map[record.Entity][]*model.Definition{}
	s.addHolders(holders)
	for _, other := range s.linked {
		if other != s {
			other.addHolders(holders)
		}
	}
	return holders
}

func (s *source) addHolders(holders map[record.Entity][]*model.Definition) {
	for _, d := range s.ownDefinitions {
		for _, representation := range s.shapeIndex().Representations(s.records[d]) {
			holders[representation] = append(holders[representation], d)
		}
	}
}

func (s *source) readShapes(ctx context.Context) error {
	if s.options.NoGeometry {
		return nil
	}
	holders := s.holders()
	subjects := make([]shape.Subject, len(s.ownDefinitions))
	for i, d := range s.ownDefinitions {
		isComponent := func(representation record.Entity) bool {
			parts := holders[representation]
			return len(parts) > 0 && slices.ContainsFunc(d.Uses, func(u *model.Usage) bool { return slices.Contains(parts, u.Child) })
		}
		subjects[i] = shape.Subject{Record: s.records[d], ID: called(d), IsAssembly: len(d.Uses) > 0, IsComponent: isComponent}
	}
	options := shape.Options{
		CheckOnly:   s.options.CheckOnly,
		BoundsOnly:  s.options.CheckOnly && !s.hasZones(),
		ToleranceMM: s.options.ToleranceMM,
	}
	styles := s.readStyles()
	if !s.options.CheckOnly {
		options.Colours = styles.colours
	}
	shapes, err := shape.Evaluate(ctx, s.shapeIndex(), subjects, options, &s.draft.Findings)
	if err != nil {
		return err
	}
	s.colourInstances(styles, shapes)
	for i, found := range shapes {
		if found != nil {
			s.draft.Shapes = append(s.draft.Shapes, draft.OwnedShape{Of: s.ownDefinitions[i], Shape: found})
		}
	}
	return nil
}

// geometry is a draft.Geometry.
type geometry struct{ source *source }

func (g geometry) Has(d *model.Definition) bool {
	return g.source.shapeIndex().HasGeometry(g.source.records[d])
}

func (g geometry) Fingerprints(d *model.Definition) (prints []string) {
	for _, representation := range g.source.shapeIndex().Representations(g.source.records[d]) {
		for _, item := range representation.Refs("items") {
			if !item.Is("placement") {
				prints = append(prints, string(record.Fingerprint(nil, item)))
			}
		}
	}
	return prints
}
