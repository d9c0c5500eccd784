package importer

import (
	"context"
	"slices"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) shapeIndex() *shape.Index {
	if s.shapes == nil {
		s.shapes = shape.NewIndex(s.File, func(e step.Entity) bool { return s.definitions[e] != nil })
	}
	return s.shapes
}

func (s *source) checkSolids() { shape.CheckSolids(s.File, &s.job.Findings) }

func (j *job) readShapes(ctx context.Context) error {
	if j.NoGeometry {
		return nil
	}
	options := shape.Options{CheckOnly: j.CheckOnly, BoundsOnly: j.CheckOnly && !slices.ContainsFunc(j.Definitions, isZone), ToleranceMM: j.ToleranceMM}
	for _, s := range j.sources {
		holders := s.holders()
		var subjects []shape.Subject
		for _, own := range s.ownDefinitions {
			d := s.definitions[s.records[own]]
			isComponent := func(representation step.Entity) bool {
				parts := holders[representation]
				return len(parts) > 0 && slices.ContainsFunc(d.Uses, func(u *model.Usage) bool { return slices.Contains(parts, u.Child) })
			}
			subjects = append(subjects, shape.Subject{Record: s.records[own], ID: d.ID, IsComponent: isComponent})
		}
		shapes, err := shape.Evaluate(ctx, s.shapeIndex(), subjects, options, &j.Findings)
		if err != nil {
			return err
		}
		for i, found := range shapes {
			if found != nil {
				d := s.definitions[subjects[i].Record]
				d.Shape = &found.Shape
				j.bodies[d] = found.Body
			}
		}
	}
	j.placeBodies()
	return nil
}
