// Package curves presents a model's distributions, conversions and contexts: as charts, as rows, and as colours on the plans.
package curves

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// Set is the Part 51 records of a revision, and the ship that they are laid along.
type Set struct {
	*maths.Set
	frames model.Frames
	hull   model.Box
}

// Evaluation is a value as the API gives it.
type Evaluation = maths.Evaluation

// New takes the box of the whole model as six numbers, or as none.
func New(stored *model.Maths, frames model.Frames, box []float64) *Set {
	s := &Set{Set: maths.NewSet(stored), frames: frames}
	if len(box) == 6 {
		s.hull = s.hull.With(model.Vec(box[:3])).With(model.Vec(box[3:]))
	}
	return s
}

// DistributionAt gives nil if none has the key.
func (s *Set) DistributionAt(key string) *model.Distribution {
	for i := range s.Distributions {
		if s.Distributions[i].Key == key {
			return &s.Distributions[i]
		}
	}
	return nil
}

// ConversionAt gives nil if none has the key.
func (s *Set) ConversionAt(key string) *model.Conversion {
	for i := range s.Conversions {
		if s.Conversions[i].Key == key {
			return &s.Conversions[i]
		}
	}
	return nil
}

// Keys gives those of all distributions, conversions and contexts.
func (s *Set) Keys() (keys []string) {
	for _, d := range s.Distributions {
		keys = append(keys, d.Key)
	}
	for _, c := range s.Conversions {
		keys = append(keys, c.Key)
	}
	for _, c := range s.Contexts {
		keys = append(keys, c.Key)
	}
	return keys
}

// Ask evaluates a thing at the point that a URL gives, in x, from, to and inverse.
func (s *Set) Ask(of string, params url.Values) (maths.Answer, error) {
	q := maths.Question{Of: of, From: params.Get("from"), To: params.Get("to"), Inverse: params.Get("inverse") == "true"}
	for _, given := range params["x"] {
		for typed := range strings.SplitSeq(given, ";") {
			q.At = append(q.At, maths.Parse(strings.TrimSpace(typed)))
		}
	}
	return s.Evaluate(q)
}

func (s *Set) plot(d *model.Distribution) (maths.Plot, error) {
	plot, err := s.Plot(d, s.frames, s.hull)
	if err != nil {
		return plot, fmt.Errorf("%s is not plotted: %w", d.Name, err)
	}
	return plot, nil
}

// Sample is a point of a distribution, with its unit.
type Sample struct {
	maths.Point
	Unit string `json:"unit"`
}

// Samples gives the points that a chart is drawn through.
func (s *Set) Samples(d *model.Distribution) ([]Sample, error) {
	plot, err := s.plot(d)
	if err != nil {
		return nil, err
	}
	samples := make([]Sample, len(plot.Points))
	for i, point := range plot.Points {
		samples[i] = Sample{point, plot.Unit}
	}
	return samples, nil
}

// Chart gives a distribution's picture, or says why there is none.
func (s *Set) Chart(d *model.Distribution) (body []ui.Block, plotted bool) {
	plot, err := s.plot(d)
	if err != nil {
		return []ui.Block{ui.Notice{Tone: "warning", Text: phrase.Sentence(err.Error())}}, false
	}
	title := picture.WithUnit(d.Name, plot.Unit)
	if plot.Times != "" {
		title += ", as a factor of " + plot.Times
	}
	chart, values, hasValues := picture.Chart(title, plot)
	if !hasValues {
		return nil, true
	}
	body = []ui.Block{ui.Figure{Caption: title, Picture: chart}}
	if len(plot.Axes) == 2 {
		body = append(body, ui.Figure{Picture: picture.Legend("legend-"+strconv.FormatInt(d.StepID, 10), title, values)})
	}
	return body, true
}

// Cell is numeric in a download only if its text is just that number, so that a label such as 007 stays.
func Cell(text string) ui.Cell {
	value := maths.Parse(text)
	if value.Kind == maths.Number && value.String() == text {
		return ui.Cell{Text: phrase.Stated(text, value.Number), Number: &value.Number}
	}
	return ui.Cell{Text: text}
}
