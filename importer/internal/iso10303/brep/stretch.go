package brep

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// stretch is a curve from one parameter to another, which may be lower.
type stretch struct {
	curve      *curve
	start, end float64
}

func (s stretch) at(share float64) vec { return s.curve.at(s.start + share*(s.end-s.start)) }

func (s stretch) reversed() stretch { return stretch{s.curve, s.end, s.start} }

// from gives the stretch between two parameters. On a closed curve, forward says which way round it goes.
func (c *curve) from(start, end float64, forward bool) stretch {
	const sameParameter = 1e-9
	switch {
	case !c.periodic:
		return stretch{c, start, end}
	case forward:
		return stretch{c, start, start + c.ahead(start, end, sameParameter)}
	}
	return stretch{c, start, start - c.ahead(end, start, sameParameter)}
}

// joining gives the stretch between two vertices.
func (c *curve) joining(from, to vec, forward bool) stretch {
	forward = forward != c.backwards
	if from == to && !c.periodic && c.bounded() {
		// The curve closes, though less exactly than a periodic one must.
		whole := stretch{c, c.low, c.high}
		if !forward {
			return whole.reversed()
		}
		return whole
	}
	return c.from(c.find(from), c.find(to), forward)
}

// stretch reads a curve that has ends of its own, or is closed.
func (r *reader) stretch(e record.Entity) (stretch, error) {
	if err := r.enter(e); err != nil {
		return stretch{}, err
	}
	defer r.leave()
	switch e.Which("surface_curve", "trimmed_curve", "offset_curve_3d", "curve_replica") {
	case "surface_curve":
		return r.stretch(e.Ref("curve_3d"))
	case "trimmed_curve":
		return r.trimmed(e)
	case "offset_curve_3d", "curve_replica":
		s, err := r.stretch(e.Ref("basis_curve", "parent_curve"))
		if err == nil {
			s.curve, err = r.curve(e)
		}
		return s, err
	}
	c, err := r.curve(e)
	switch {
	case err != nil:
		return stretch{}, err
	case !c.bounded():
		return stretch{}, fmt.Errorf("%s has no ends", e)
	case c.backwards:
		return stretch{c, c.high, c.low}, nil
	}
	return stretch{c, c.low, c.high}, nil
}

func (r *reader) trimmed(e record.Entity) (stretch, error) {
	basis := e.Ref("basis_curve")
	c, err := r.curve(basis)
	if err != nil {
		return stretch{}, err
	}
	start, okStart := r.trim(basis, c, e.Get("trim_1", "trim1"))
	end, okEnd := r.trim(basis, c, e.Get("trim_2", "trim2"))
	if !okStart || !okEnd {
		return stretch{}, fmt.Errorf("%s has trims that cannot be read", e)
	}
	s := c.from(start, end, isFalse(e, "sense_agreement") == c.backwards)
	if !(s.at(0).Len()+s.at(1).Len() < farthest) {
		return stretch{}, fmt.Errorf("%s has trims that are out of all range", e)
	}
	return s, nil
}

// trim prefers a point to a parameter, since exporters disagree on the units of parameters.
func (r *reader) trim(basis record.Entity, c *curve, choices record.Value) (t float64, ok bool) {
	for choice := range choices.Items() {
		if point, isPoint := record.Point(choice.Entity(), r.scale.Length); isPoint {
			return c.find(point), true
		}
		if number, isNumber := choice.Number(); isNumber {
			t, ok = c.fold(number*c.unit), true
		}
	}
	// The parameters of these two are not the ones that are used here.
	return t, ok && basis.Which("composite_curve", "trimmed_curve") == ""
}

// segments reads the links of a composite curve, each in the direction of the whole.
func (r *reader) segments(e record.Entity) ([]stretch, error) {
	var links []stretch
	for _, segment := range e.Refs("segments") {
		link, err := r.stretch(segment.Ref("parent_curve"))
		if err != nil {
			return nil, err
		}
		if isFalse(segment, "same_sense") {
			link = link.reversed()
		}
		links = append(links, link)
	}
	if len(links) == 0 {
		return nil, fmt.Errorf("%s has no segments", e)
	}
	return links, nil
}

func (r *reader) composite(e record.Entity) (*curve, error) {
	links, err := r.segments(e)
	if err != nil {
		return nil, err
	}
	c := chain(len(links), func(i int, share float64) vec { return links[i].at(share) })
	return c.closeIfItMeets(), nil
}
