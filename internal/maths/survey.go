package maths

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Survey is what trying a function across its domain shows.
type Survey struct {
	// Inputs and Outputs count dimensions. A count is zero where it cannot be told.
	Inputs, Outputs int
	// NoValue says why the function cannot be evaluated, or has a value at none of the points.
	NoValue error
	// OutOfRange names a point at which its value is not in the range.
	OutOfRange error
}

// Survey tries a function on a domain. Either space is nil if it is unknown.
func (x *Expression) Survey(domain, scale *Space) (s Survey) {
	r := newRun(x)
	own, known := r.domain(x.Root)
	if known {
		s.Inputs = own.Dimensions()
	}
	over := own
	if domain != nil {
		over = r.within(*domain)
	}
	// An endless domain is loosely stated as a rule, so that values far out on it prove nothing.
	isBounded := !slices.ContainsFunc(over.Axes, func(a Axis) bool { return !a.bounded() })
	var firstErr error
	for _, at := range trialPoints(over) {
		out, err := r.call(at)
		if errors.Is(err, errNotEvaluated) {
			s.NoValue = err
			return s
		}
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			continue
		}
		s.Outputs = len(out)
		if scale == nil || !isBounded || s.OutOfRange != nil {
			continue
		}
		if _, fits := scale.fit(out); !fits {
			s.OutOfRange = fmt.Errorf("at %s it gives %s, where the range holds %s", Format(at), Format(out), scale)
		}
	}
	if s.Outputs == 0 && (domain != nil || known) {
		s.NoValue = cmp.Or(firstErr, errors.New("its function's domain has nothing in common with its context's"))
	}
	return s
}

// trialPoints covers a space of one or two dimensions as a plot would, and takes a few points of any other.
func trialPoints(over Space) (points [][]Value) {
	for _, share := range []float64{0.5, 0.13, 0.87} {
		point := make([]Value, len(over.Axes))
		for i, axis := range over.Axes {
			point[i] = axis.example(share)
		}
		points = append(points, point)
	}
	switch len(over.Axes) {
	case 1:
		points = append(grid([][]Value{over.Axes[0].samples(density{continuous: 40, discrete: 100_000})}), points...)
	case 2:
		alongFirst, alongSecond := over.Axes[0].samples(heatMapDensity), over.Axes[1].samples(heatMapDensity)
		if len(alongFirst)*len(alongSecond) <= heatMapDensity.discrete*heatMapDensity.discrete {
			points = append(grid([][]Value{alongFirst, alongSecond}), points...)
		}
	}
	return slices.DeleteFunc(points, func(at []Value) bool { return !over.Holds(at) })
}

// Disagreement looks for a point at which two functions on one domain both have a value, but not the same.
func (x *Expression) Disagreement(other *Expression, domain Space) (at []Value, found bool) {
	mine, theirs := newRun(x), newRun(other)
	agree := func(a, b Value) bool { return a.Text == b.Text && near(a.Number, b.Number) }
	for _, at := range trialPoints(theirs.within(mine.within(domain))) {
		a, errMine := mine.call(at)
		b, errTheirs := theirs.call(at)
		if errMine == nil && errTheirs == nil && !slices.EqualFunc(a, b, agree) {
			return at, true
		}
	}
	return nil, false
}
