package maths

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
)

// samples lists points along an axis: all of a discrete one, up to a limit, or else n and its stops.
// An endless axis is covered by steps that grow.
func (a Axis) samples(n, limit int) (points []Value, ok bool) {
	if a.members != nil {
		return a.members, len(a.members) <= limit
	}
	if a.kind != Number && a.kind != Absent || a.Min > a.Max || a.Whole && !(a.Max-a.Min < float64(limit)) {
		return nil, false
	}
	xs := slices.Clone(a.stops)
	switch {
	case a.Whole:
		xs = nil
		for i := range int(a.Max-a.Min) + 1 {
			xs = append(xs, math.Ceil(a.Min)+float64(i))
		}
	case finite(a.Max - a.Min):
		for i := range n {
			xs = append(xs, a.Min+(a.Max-a.Min)*float64(i)/float64(n))
		}
		xs = append(xs, a.Max, math.Nextafter(a.Min, a.Max), math.Nextafter(a.Max, a.Min))
		if !a.openMin && !a.openMax {
			xs = xs[:len(xs)-2]
		}
	default:
		anchor := min(max(0, a.Min), a.Max)
		xs = append(xs, anchor, a.Min, a.Max)
		for offset := 1e-6; offset < 1e12; offset *= 1.2 {
			xs = append(xs, anchor-offset, anchor+offset)
		}
	}
	slices.Sort(xs)
	for _, x := range slices.Compact(xs) {
		if finite(x) && a.holds(Num(x)) {
			points = append(points, Num(x))
		}
	}
	return points, true
}

// invert finds the input that gives a target. The function must rise or fall throughout, which is judged from samples.
func (r *run) invert(over Space, target []Value) ([]Value, error) {
	t := r.term(r.Root)
	if own, known := r.domain(r.Root); known {
		over = narrow(over, own)
	}
	if len(over.Axes) != 1 || len(target) != 1 || target[0].Kind != Number {
		return nil, fmt.Errorf("%s is not a function from one number to one number, so it is not inverted", t)
	}
	axis, goal := over.Axes[0], target[0].Number
	whole := axis.Whole || axis.members != nil
	if !axis.discrete() {
		axis.Whole = false
	}
	points, _ := axis.samples(400, 100_000)
	xs, ys, err := r.tabulate(points)
	if len(xs) < 2 {
		return nil, errors.Join(fmt.Errorf("%s has too few values to be inverted", t), err)
	}
	way := math.Copysign(1, ys[len(ys)-1]-ys[0])
	for i := 1; i < len(ys); i++ {
		if (ys[i]-ys[i-1])*way < 0 || ys[i-1] == goal && ys[i] == goal && xs[i].Number-xs[i-1].Number > 1e-5 {
			return nil, fmt.Errorf("%s is not monotonic, so it cannot be inverted", t)
		}
	}
	tolerance := 1e-9 * (1 + math.Abs(goal))
	i := sort.Search(len(ys), func(i int) bool { return (ys[i]-goal)*way >= -tolerance })
	if i < len(ys) && math.Abs(ys[i]-goal) <= tolerance {
		return xs[i : i+1], nil
	}
	if i > 0 && i < len(ys) && !axis.discrete() {
		x := r.bisect(xs[i-1].Number, xs[i].Number, goal, way)
		if whole {
			x = math.Round(x)
		}
		if y, err := r.number(r.Root, []Value{Num(x)}); err == nil && math.Abs(y-goal) <= 1000*tolerance {
			return []Value{Num(x)}, nil
		}
	}
	return nil, fmt.Errorf("%s is not among the values of %s, which run from %s to %s", target[0], t, Num(ys[0]), Num(ys[len(ys)-1]))
}

// tabulate leaves out the points where the function has no value, and says why for the last.
func (r *run) tabulate(points []Value) (xs []Value, ys []float64, lastErr error) {
	for _, x := range points {
		y, err := r.number(r.Root, []Value{x})
		switch {
		case errors.Is(err, errTooMuchWork):
			return nil, nil, err
		case err != nil:
			lastErr = err
		default:
			xs, ys = append(xs, x), append(ys, y)
		}
	}
	return xs, ys, lastErr
}

func (r *run) bisect(low, high, goal, way float64) float64 {
	for range 100 {
		mid := (low + high) / 2
		if y, err := r.number(r.Root, []Value{Num(mid)}); err == nil && (y-goal)*way < 0 {
			low = mid
		} else {
			high = mid
		}
	}
	return high
}
