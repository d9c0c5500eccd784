package brep

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Trace gives points along a curve that has ends or is closed, and their parameters.
func Trace(e record.Entity, scale record.Scale, accuracy Accuracy) (points []model.Vec, parameters []float64, err error) {
	s, err := newReader(scale).stretch(e)
	if err != nil {
		return nil, nil, err
	}
	m := &mesher{Accuracy: accuracy, budget: surveyBudget, mesh: &solid.Mesh{}}
	for _, c := range m.sample(nil, s, 0, 0, true) {
		parameters = append(parameters, c.start)
	}
	parameters = append(parameters, s.end)
	for _, t := range parameters {
		points = append(points, s.curve.at(t))
	}
	return points, parameters, nil
}

// sweptCurve reads the curve of a swept surface. IFC wraps it in a profile, and gives the surface a position.
func (r *reader) sweptCurve(e record.Entity) (*curve, model.Transform, error) {
	swept := e.Ref("swept_curve")
	c, err := r.curve(cmp.Or(swept.Ref("curve", "outer_curve"), swept))
	place, ok := record.Placement(e.Ref("position"), r.scale.Length)
	if err != nil || !ok {
		return c, model.NoMove(), err
	}
	placed := c.mapped(func(t float64) vec { return place.Point(c.at(t)) })
	placed.invert = func(point vec) float64 { return c.find(local(point, &place)) }
	if c.invert == nil {
		placed.invert = nil
	}
	placed.straight = c.straight
	placed.radius = c.radius
	return placed, place, nil
}
