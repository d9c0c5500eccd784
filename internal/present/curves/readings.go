package curves

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/model"
)

// Readings are the values of a distribution over the ship: by zone, or by position along the hull.
type Readings struct {
	Unit string
	// At is set for one along the hull.
	At      func(x float64) Reading
	numbers []float64
	zones   map[string]Reading
}

// Reading is one value. The zero Reading is none.
type Reading struct {
	number float64
	text   string
}

func readingOf(a maths.Answer, err error) Reading {
	if err != nil || len(a.Value) != 1 || a.Value[0].Kind != maths.Number {
		return Reading{}
	}
	return Reading{a.Value[0].Number, a.String()}
}

// Value gives it to a thing.
func (r Reading) Value(key string, scale colours.Scale) colours.Value {
	if r.text == "" {
		return colours.Value{Key: key}
	}
	return colours.Value{Key: key, Class: scale.Class(r.number), Text: r.text}
}

func (r *Readings) takeIn(a maths.Answer, err error) Reading {
	reading := readingOf(a, err)
	if reading.text != "" {
		r.numbers = append(r.numbers, reading.number)
		r.Unit = a.Unit
	}
	return reading
}

// ReadAlong samples the length of a box. It reports false if the distribution does not run along the hull.
func (s *Set) ReadAlong(d *model.Distribution, box []float64) (r Readings, ok bool) {
	along := s.AlongHull(d, s.frames)
	if along == nil || d.Over != "hull" || len(box) != 6 {
		return r, false
	}
	const samples = 200
	for i := range samples + 1 {
		r.takeIn(along(box[0] + (box[3]-box[0])*float64(i)/samples))
	}
	r.At = func(x float64) Reading { return readingOf(along(x)) }
	return r, true
}

// ReadZones reads each zone that is a member of the distribution's domain.
func (s *Set) ReadZones(d *model.Distribution, members []answer.MathsValue) Readings {
	r := Readings{zones: map[string]Reading{}}
	for _, member := range members {
		reading := r.takeIn(s.Evaluate(maths.Question{Of: d.Key, At: []maths.Value{maths.Parse(member.Text)}}))
		if reading.text != "" {
			r.zones[member.OwnerKey] = reading
		}
	}
	return r
}

// InZone gives the reading of the first of some zones that has one.
func (r Readings) InZone(keys []string) Reading {
	for _, key := range keys {
		if reading, has := r.zones[key]; has {
			return reading
		}
	}
	return Reading{}
}

// Scale spans the readings.
func (r Readings) Scale() colours.Scale {
	if len(r.numbers) == 0 {
		return colours.NewScale(nil, 0, 0, r.Unit)
	}
	return colours.NewScale(nil, slices.Min(r.numbers), slices.Max(r.numbers), r.Unit)
}
