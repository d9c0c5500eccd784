package solid

import (
	"errors"
	"math"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

// The reasons why a solid cannot be evaluated. Each goes on from the solid's name.
var (
	ErrEmpty     = errors.New("holds nothing")
	ErrIntricate = errors.New("is too intricate to evaluate")
	ErrUnsound   = errors.New("has faces that do not enclose it")
	ErrTooLarge  = errors.New("is too large or too far away to evaluate")
)

// defaultTolerance, in millimetres, serves where the caller states none.
const defaultTolerance = 0.5

// Evaluated is a solid whose bounds and volume have been worked out and checked.
type Evaluated struct {
	Solid
	// Bounds is tight, to a tenth of the tolerance.
	Bounds model.Box
	// Volume, in cubic millimetres, and Centroid hold only if HasVolume.
	Volume    float64
	Centroid  model.Vec
	HasVolume bool

	tolerance  float64
	coarseness float64
	skin       func() skin
	// corners, if there are any, stand for the solid when it is turned and bounded again.
	corners []vec
}

// Evaluate works out a solid to a tolerance in millimetres.
func Evaluate(s Solid, tolerance float64) (*Evaluated, error) {
	if tolerance <= 0 {
		tolerance = defaultTolerance
	}
	const farthest = 1e13
	if box := s.hold(); !(box.Min.Len() < farthest && box.Max.Len() < farthest) {
		return nil, ErrTooLarge
	}
	e := &Evaluated{Solid: balanced(s), tolerance: tolerance, coarseness: 1}
	if isPrimitive(e.Solid) {
		return e, e.evaluatePrimitive()
	}
	found, err := e.survey()
	if errors.Is(err, ErrIntricate) && !s.flat() {
		e.coarseness = math.Inf(1)
		found, err = e.survey()
	}
	if err != nil {
		return nil, err
	}
	e.skin = func() skin { return found }
	e.Bounds = boxOfFaces(found.faces)
	if found.slack > 0 {
		e.Bounds = e.boundsAlong(model.NoMove())
	}
	if !e.Bounds.Known {
		return nil, ErrEmpty
	}
	e.corners = e.snugCorners(found)
	if err := e.weigh(found); err != nil {
		return nil, err
	}
	return e, nil
}

// RoughBounds gives at once a box that holds a solid, and need not be tight.
func RoughBounds(s Solid) model.Box { return s.hold() }

// Enclosure gives a box that holds a solid, and is nearly tight.
func Enclosure(s Solid) (model.Box, error) {
	e := &Evaluated{Solid: balanced(s), tolerance: defaultTolerance, coarseness: 1}
	found, err := e.survey()
	return boxOfFaces(found.faces), err
}

func isPrimitive(s Solid) bool {
	switch s := s.(type) {
	case *placed:
		return isPrimitive(s.inner)
	case *convex, frustum, sphere, torus:
		return true
	}
	return false
}

// evaluatePrimitive uses closed forms. Most primitives never need their skin.
func (e *Evaluated) evaluatePrimitive() error {
	e.skin = sync.OnceValue(func() skin {
		found, _ := e.survey()
		return found
	})
	if closedForm, ok := e.Solid.(measured); ok {
		e.Volume, e.Centroid, e.HasVolume = closedForm.measure()
	}
	if !e.HasVolume || !(e.Volume > 0) {
		return ErrEmpty
	}
	e.Bounds = e.boundsAlong(model.NoMove())
	return nil
}

func (e *Evaluated) measure() (volume float64, centroid vec, ok bool) {
	return e.Volume, e.Centroid, e.HasVolume
}

// precision is how near the truth a length must be, for something of a size.
func (e *Evaluated) precision(size float64) float64 { return min(e.tolerance/10, size/4000) }

// guidance is how near a skin must keep to guide the lines. That of a large solid is made finer only where an answer needs it.
func (e *Evaluated) guidance(window model.Box) float64 {
	return max(e.precision(Diagonal(window)), Diagonal(window)/10_000)
}

// survey wraps the whole solid. It looks again more closely while the solid proves much smaller than its operands,
// or so thin that the skin is mostly slack.
func (e *Evaluated) survey() (found skin, err error) {
	const mostRounds, fewFaces = 12, 1000
	work := fullBudget
	window := padded(e.hold())
	distance := e.guidance(window)
	for range mostRounds {
		next, ok := wrap(e.Solid, window, distance, e.coarseness, &work)
		switch {
		case !ok && found.faces == nil:
			return skin{}, ErrIntricate
		case !ok:
			return found, nil
		case len(next.faces) == 0:
			return skin{}, ErrEmpty
		}
		improved := found.faces == nil || next.slack < found.slack/2
		found = next
		closer := padded(boxOfFaces(found.faces))
		switch {
		case found.slack == 0:
			return found, nil
		case Diagonal(closer) < Diagonal(window)/2:
			window = closer
			distance = min(distance, e.guidance(window))
		case improved && len(found.faces) < fewFaces && found.slack > found.thickness()/4:
			window = closer
			distance = min(distance, found.slack/2) / 6
		default:
			return found, nil
		}
	}
	return found, nil
}

// Measure gives the volume and centroid of a solid. It fails for one so sparse or intricate that the estimates do not settle.
func Measure(s Solid, _ *Mesh) (volume float64, centroid model.Vec, ok bool) {
	if closedForm, is := s.(measured); is {
		volume, centroid, ok = closedForm.measure()
		if ok || !hasBoolean(s) {
			return volume, centroid, ok
		}
	}
	if hasUnmeasured(s) {
		return 0, vec{}, false
	}
	e, err := Evaluate(s, defaultTolerance)
	if err != nil {
		return 0, vec{}, errors.Is(err, ErrEmpty)
	}
	return e.measure()
}

func hasBoolean(s Solid) bool {
	if p, ok := s.(*placed); ok {
		s = p.inner
	}
	_, is := s.(*boolean)
	return is
}

// hasUnmeasured reports whether an operand has been found to have no sure volume.
func hasUnmeasured(s Solid) bool {
	switch s := s.(type) {
	case *boolean:
		return hasUnmeasured(s.first) || hasUnmeasured(s.second)
	case *Evaluated:
		return !s.HasVolume
	}
	return false
}
