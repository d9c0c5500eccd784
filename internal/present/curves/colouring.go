package curves

import (
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// Colouring is a distribution laid over the plans: by zone, or by position along the hull. The zero value colours nothing.
type Colouring struct {
	// At is set for one along the hull. It gives "" where there is no value.
	At    func(x float64) string
	scale picture.Range
	unit  string
	zones map[string]maths.Answer
}

func isNumber(a maths.Answer, err error) bool {
	return err == nil && len(a.Value) == 1 && a.Value[0].Kind == maths.Number
}

func (c *Colouring) takeIn(a maths.Answer) {
	c.scale = c.scale.With(a.Value[0].Number)
	c.unit = a.Unit
}

// ColourAlong colours a box by position. It reports false if the distribution does not run along the hull.
func (s *Set) ColourAlong(d *model.Distribution, box []float64) (c Colouring, ok bool) {
	along := s.AlongHull(d, s.frames)
	if along == nil || d.Over != "hull" || len(box) != 6 {
		return c, false
	}
	const samples = 200
	for i := range samples + 1 {
		a, err := along(box[0] + (box[3]-box[0])*float64(i)/samples)
		if isNumber(a, err) {
			c.takeIn(a)
		}
	}
	scale := c.scale
	c.At = func(x float64) string {
		a, err := along(x)
		if !isNumber(a, err) {
			return ""
		}
		return scale.Colour(a.Value[0].Number)
	}
	return c, true
}

// ColourZones colours each zone that is a member of the distribution's domain.
func (s *Set) ColourZones(d *model.Distribution, members []answer.MathsValue) Colouring {
	c := Colouring{zones: map[string]maths.Answer{}}
	for _, member := range members {
		a, err := s.Evaluate(maths.Question{Of: d.Key, At: []maths.Value{maths.Parse(member.Text)}})
		if isNumber(a, err) {
			c.takeIn(a)
			c.zones[member.OwnerKey] = a
		}
	}
	return c
}

// Of gives a zone's colour and value, or those of the first zone around it that has one.
func (c Colouring) Of(zone answer.Outline) (colour, value string) {
	for _, key := range append([]string{zone.Key}, zone.Within...) {
		if a, has := c.zones[key]; has {
			return c.scale.Colour(a.Value[0].Number), a.String()
		}
	}
	return "", ""
}

// Legend explains the colours.
func (c Colouring) Legend(name string) ui.Picture {
	return picture.Legend("legend-colours", picture.WithUnit(name, c.unit), c.scale)
}
