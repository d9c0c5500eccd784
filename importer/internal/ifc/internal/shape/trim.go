package shape

import (
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// trim is an end of a trimmed curve. A point comes before a parameter, since exporters disagree on the units of those.
type trim struct {
	point     vec
	isPoint   bool
	parameter float64
}

func (r *reader) trims(e record.Entity) (ends [2]trim, err error) {
	for i, attribute := range [2]string{"trim1", "trim2"} {
		stated := false
		for choice := range e.Get(attribute).Items() {
			if number, ok := choice.Number(); ok {
				ends[i].parameter = number
				stated = true
			} else if point, ok := record.Point(choice.Entity(), r.Scale.Length); ok {
				ends[i].point = point
				ends[i].isPoint = true
			}
		}
		if !stated && !ends[i].isPoint {
			return ends, fmt.Errorf("%s has trims that cannot be read", e)
		}
	}
	return ends, nil
}

func (r *reader) trimmed(e record.Entity) (curve, error) {
	basis := e.Ref("basis_curve")
	ends, err := r.trims(e)
	switch {
	case err != nil:
		return nil, err
	case basis.Is("conic"):
		return r.trimmedArc(basis, ends, !isFalse(e, "sense_agreement"))
	case basis.Is("b_spline_curve"):
		return r.sampled(e)
	case basis.Is("line"):
		unit, err := r.line(basis, 0, 1)
		if err != nil {
			return nil, err
		}
		return r.line(basis, ends[0].on(unit, math.Inf(1)), ends[1].on(unit, math.Inf(1)))
	}
	whole, err := r.curve(basis)
	return whole.part(ends[0].on(whole, 0), ends[1].on(whole, 0)), err
}

// on gives the parameter of the trim on a curve, whose straight spans are taken to go on beyond their ends by a share.
func (t trim) on(c curve, beyond float64) (parameter float64) {
	if !t.isPoint {
		return t.parameter
	}
	least, passed := math.Inf(1), 0.0
	for i := range c {
		s := &c[i]
		share := s.shareOf(t.point)
		share = max(-beyond, min(share, 1+beyond))
		if miss := s.at(share).Sub(t.point).Len(); miss < least {
			least = miss
			parameter = passed + share*s.extent
		}
		passed += s.extent
	}
	return parameter
}

// shareOf is the inverse of at, for a point on the span or on its continuation.
func (s *span) shareOf(point vec) float64 {
	if !s.isArc() {
		pace := s.pace(0)
		return point.Sub(s.a).Dot(pace) / (pace.Dot(pace) + 1e-300)
	}
	offset := point.Sub(s.centre)
	angle := math.Atan2(offset.Dot(s.b)/s.b.Dot(s.b), offset.Dot(s.a)/s.a.Dot(s.a))
	return 0.5 + math.Remainder(angle-(s.start+s.end)/2, 2*math.Pi)/(s.end-s.start)
}

func (r *reader) trimmedArc(conic record.Entity, ends [2]trim, forward bool) (curve, error) {
	const sameAngle = 1e-9
	whole, err := r.arc(conic, 0, 2*math.Pi)
	if err != nil {
		return nil, err
	}
	from, to := ends[0].on(whole, 0)*r.Scale.Angle, ends[1].on(whole, 0)*r.Scale.Angle
	sense := 1.0
	if !forward {
		sense = -1
	}
	turn := math.Mod(sense*(to-from), 2*math.Pi)
	if turn < sameAngle || math.Abs(to-from) > 1 && turn < 1e-5 { // a whole turn, in a unit that was rounded
		turn += 2 * math.Pi
	}
	return r.arc(conic, from, from+sense*turn)
}

// directrix reads the curve that a solid is swept along, between the solid's own parameters.
func (r *reader) directrix(e record.Entity) (curve, error) {
	basis := e.Ref("directrix")
	from, hasStart := e.Get("start_param").Number()
	to, hasEnd := e.Get("end_param").Number()
	byLength := strings.HasSuffix(e.Get("start_param").TypeName()+e.Get("end_param").TypeName(), "lengthmeasure")
	if hasEnd && !byLength && basis.Is("line") {
		return r.line(basis, from, to)
	}
	if hasEnd && !byLength && basis.Is("conic") {
		return r.trimmedArc(basis, [2]trim{{parameter: from}, {parameter: to}}, true)
	}
	c, err := r.curve(basis)
	if err != nil || !hasStart && !hasEnd {
		return c, err
	}
	if byLength {
		c = c.byLength()
		from, to = from*r.Scale.Length, to*r.Scale.Length
	} else if knots := basis.Get("knots").Numbers(); len(knots) > 0 {
		from, to = from-knots[0], to-knots[0]
	}
	if !hasEnd {
		to = c.extent()
	}
	if !byLength && r.meansAll(basis, c, from, to) {
		return c, nil
	}
	c = c.part(from, to)
	if len(c) == 0 {
		return nil, fmt.Errorf("%s takes nothing of its curve", e)
	}
	return c, nil
}

// meansAll knows what exporters write for the whole of a directrix, where the standard's parameter would give a part:
// the trims of a trimmed curve over again, or from zero to one, to the number of its segments or to its length.
func (r *reader) meansAll(basis record.Entity, c curve, from, to float64) bool {
	if basis.Is("trimmed_curve") && math.Abs(to-from) > c.extent()*(1-1e-6) {
		return true
	}
	if from != 0 || basis.Which("trimmed_curve", "b_spline_curve") != "" {
		return false
	}
	return to == 1 || to == float64(len(basis.Refs("segments"))) || math.Abs(to*r.Scale.Length/c.byLength().extent()-1) < 1e-3
}
