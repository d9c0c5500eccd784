package maths

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
)

var inverseDensity = density{continuous: 400, discrete: 100_000}

// sample is a function's value at one point.
type sample struct {
	x Value
	y float64
}

// invert finds the one input that gives a target. The function must rise or fall throughout its samples,
// and no other input may give the target, since samples can miss a turn.
func (r *run) invert(over Space, target []Value) ([]Value, error) {
	t := r.term(r.Root)
	over = r.within(over)
	if len(over.Axes) != 1 || !isNumber(target) {
		return nil, fmt.Errorf("%s is not a function from one number to one number, so it is not inverted", t)
	}
	axis, goal := over.Axes[0], target[0].Number
	points := axis.samples(inverseDensity)
	listed := axis.discrete() && points != nil
	searched := axis
	if !listed {
		searched.Whole = false
		points = searched.among(append(numbersOf(Value{List: searched.samples(inverseDensity)}), betweenStops(axis)...))
	}
	samples, err := r.monotonic(points, goal)
	if err != nil {
		return nil, err
	}
	x, found := r.solve(samples, goal, listed)
	x = axis.snap(x)
	if !found || !axis.holds(x) {
		return nil, fmt.Errorf("%s is not among the values of %s, which run from %s to %s",
			target[0], t, Num(samples[0].y), Num(samples[len(samples)-1].y))
	}
	if !listed {
		if err := r.checkUnique(searched, x.Number, goal); err != nil {
			return nil, err
		}
	}
	return []Value{x}, nil
}

// betweenStops lists points within each span of a spline, where one of a higher degree may turn.
func betweenStops(axis Axis) (xs []float64) {
	const most = 20_000
	stops := slices.Compact(slices.Sorted(slices.Values(axis.stops)))
	for i := 1; i < len(stops); i++ {
		parts := min(64, most/len(stops))
		for part := 1; part < parts; part++ {
			xs = append(xs, stops[i-1]+(stops[i]-stops[i-1])*float64(part)/float64(parts))
		}
	}
	return xs
}

func (r *run) notMonotonic() error {
	return fmt.Errorf("%s is not monotonic, so it cannot be inverted", r.term(r.Root))
}

// monotonic samples the function where it has values. It fails if they turn, or stay level at the goal.
func (r *run) monotonic(points []Value, goal float64) (samples []sample, err error) {
	var lastErr error
	for _, x := range points {
		y, err := r.number(r.Root, []Value{x})
		switch {
		case errors.Is(err, errTooMuchWork):
			return nil, err
		case err != nil:
			lastErr = err
		default:
			samples = append(samples, sample{x, y})
		}
	}
	if len(samples) < 2 {
		return nil, errors.Join(fmt.Errorf("%s has too few values to be inverted", r.term(r.Root)), lastErr)
	}
	way := wayOf(samples)
	for i, next := range samples[1:] {
		last := samples[i]
		turns := (next.y-last.y)*way < 0 && !near(last.y, next.y)
		apart := next.x.Kind != Number || next.x.Number-last.x.Number > 1e-5*(1+math.Abs(last.x.Number))
		level := apart && atGoal(last.y, goal) && atGoal(next.y, goal)
		if turns || level {
			return nil, r.notMonotonic()
		}
	}
	return samples, nil
}

// atGoal allows for the last digits only, so that a function that is merely slow is not taken for level.
func atGoal(y, goal float64) bool { return math.Abs(y-goal) <= 1e-14*math.Abs(goal) }

// wayOf is 1 for samples that rise, and -1 for those that fall.
func wayOf(samples []sample) float64 { return math.Copysign(1, samples[len(samples)-1].y-samples[0].y) }

// solve looks between the samples too, unless they list the whole domain.
func (r *run) solve(samples []sample, goal float64, listed bool) (x Value, found bool) {
	way := wayOf(samples)
	i := sort.Search(len(samples), func(i int) bool { return (samples[i].y-goal)*way >= 0 })
	if !listed && i > 0 && i < len(samples) && samples[i].y != goal {
		x = Num(r.bisect(samples[i-1].x.Number, samples[i].x.Number, goal, way))
		y, err := r.number(r.Root, []Value{x})
		return x, err == nil && math.Abs(y-goal) <= 1e-6*(1+math.Abs(goal))
	}
	nearest := samples[min(i, len(samples)-1)]
	if i > 0 && math.Abs(samples[i-1].y-goal) < math.Abs(nearest.y-goal) {
		nearest = samples[i-1]
	}
	return nearest.x, near(goal, nearest.y)
}

func (r *run) bisect(low, high, goal, way float64) float64 {
	for range 100 {
		middle := (low + high) / 2
		y, err := r.number(r.Root, []Value{Num(middle)})
		if err == nil && (y-goal)*way < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// checkUnique rules out a second solution: by bounds on the function where they can be had, or else by close samples around the first.
func (r *run) checkUnique(axis Axis, x, goal float64) error {
	margin := 1e-4 * (1 + math.Abs(x))
	sides := []span{{max(axis.Min, -farthest), x - margin}, {x + margin, min(axis.Max, farthest)}}
	other, found, err := r.reaches(sides, goal)
	switch {
	case errors.Is(err, errNoBounds):
		_, err = r.monotonic(axis.among(around(x, 1.02)), goal)
	case found:
		err = fmt.Errorf("%w: it is %s both at %s and near %.6g", r.notMonotonic(), Num(goal), Num(x), other)
	}
	return err
}

// reaches halves the spans on which the function may take a value, until none is left or one is a point.
func (r *run) reaches(spans []span, goal float64) (x float64, found bool, err error) {
	for len(spans) > 0 {
		next := spans[len(spans)-1]
		spans = spans[:len(spans)-1]
		if next.isEmpty() {
			continue
		}
		values, err := r.bound(r.Root, []span{next})
		if err != nil {
			return 0, false, err
		}
		middle := (next.low + next.high) / 2
		switch {
		case !values.holds(goal):
		case !near(next.low, next.high):
			spans = append(spans, span{next.low, middle}, span{middle, next.high})
		case finite(values.high - values.low): // or else it is a pole
			return middle, true, nil
		}
	}
	return 0, false, nil
}
