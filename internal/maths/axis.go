package maths

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Axis is one dimension of a space.
type Axis struct {
	Min, Max         float64
	openMin, openMax bool
	Whole            bool
	// kind is Absent if the axis takes values of any kind.
	kind Kind
	// members is set, and sorted, for a finite space.
	members []Value
	// stops are where a function may bend, so that samples do not cut its corners.
	stops []float64
}

func anything() Axis { return Axis{Min: math.Inf(-1), Max: math.Inf(1)} }

func reals() Axis { return Axis{Min: math.Inf(-1), Max: math.Inf(1), kind: Number} }

func integers(from, to float64) Axis { return Axis{Min: from, Max: to, Whole: true, kind: Number} }

func compareValues(a, b Value) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Number, b.Number), strings.Compare(a.Text, b.Text))
}

func finiteAxis(values []Value) Axis {
	sorted := append([]Value{}, values...)
	slices.SortFunc(sorted, compareValues)
	a := anything()
	a.members = slices.CompactFunc(sorted, same)
	if n := len(a.members); n > 0 && a.members[0].Kind == Number && a.members[n-1].Kind == Number {
		a.Min, a.Max = a.members[0].Number, a.members[n-1].Number
	}
	return a
}

func (a Axis) bounded() bool { return a.members != nil || finite(a.Max-a.Min) }

func (a Axis) discrete() bool { return a.members != nil || a.kind == Enum || a.Whole && a.bounded() }

func (a Axis) holds(v Value) bool {
	switch {
	case a.members != nil:
		_, found := slices.BinarySearchFunc(a.members, v, compareValues)
		return found
	case a.kind != Absent && v.Kind != a.kind:
		return false
	case v.Kind != Number:
		return true
	}
	x := v.Number
	aboveMin := x > a.Min || x == a.Min && !a.openMin
	belowMax := x < a.Max || x == a.Max && !a.openMax
	return aboveMin && belowMax && (!a.Whole || x == math.Trunc(x))
}

// near reports whether two numbers differ by no more than rounding does.
func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(1+math.Abs(a)) }

// snap moves a computed number onto the axis if only rounding has put it off.
func (a Axis) snap(v Value) Value {
	if v.Kind != Number || a.holds(v) {
		return v
	}
	i, _ := slices.BinarySearchFunc(a.members, v, compareValues)
	candidates := []Value{Num(a.Min), Num(a.Max), Num(math.Round(v.Number))}
	candidates = append(candidates, a.members[max(0, i-1):min(i+1, len(a.members))]...)
	for _, candidate := range candidates {
		if candidate.Kind == Number && near(v.Number, candidate.Number) && a.holds(candidate) {
			return candidate
		}
	}
	return v
}

func (a Axis) String() string {
	const shown = 8
	noun := "numbers"
	switch {
	case len(a.members) > shown:
		return fmt.Sprintf("%s and %d more", Format(a.members[:shown]), len(a.members)-shown)
	case a.members != nil:
		return Format(a.members)
	case a.kind == Text:
		return "texts"
	case a.kind == Enum:
		return "truth values"
	case a.kind == Absent:
		return "any values"
	case a.Whole:
		noun = "whole numbers"
	}
	return noun + describeLimit(a.Min, a.openMin, " from ", " above ") + describeLimit(a.Max, a.openMax, " up to ", " below ")
}

func describeLimit(limit float64, isOpen bool, closed, open string) string {
	switch {
	case !finite(limit):
		return ""
	case isOpen:
		return open + Num(limit).String()
	}
	return closed + Num(limit).String()
}

// narrowed gives the part of a that b also holds.
func (a Axis) narrowed(b Axis) Axis {
	if a.members == nil && b.members != nil {
		a, b = b, a
	}
	if a.members != nil {
		return finiteAxis(slices.DeleteFunc(slices.Clone(a.members), func(v Value) bool { return !b.holds(v) }))
	}
	if b.Min > a.Min || b.Min == a.Min && b.openMin {
		a.Min, a.openMin = b.Min, b.openMin
	}
	if b.Max < a.Max || b.Max == a.Max && b.openMax {
		a.Max, a.openMax = b.Max, b.openMax
	}
	a.Whole = a.Whole || b.Whole
	a.kind = max(a.kind, b.kind)
	a.stops = slices.Concat(a.stops, b.stops)
	return a
}

// samples lists rising points along an axis: all of a discrete one, or else evenly spaced ones and its stops.
// An endless axis is covered by steps that grow. It gives nil for one that has too many points, or no numbers.
func (a Axis) samples(d density) []Value {
	var xs []float64
	switch {
	case a.members != nil && len(a.members) <= d.discrete:
		return a.members
	case a.members != nil, a.kind != Number && a.kind != Absent, a.Min > a.Max:
		return nil
	case a.Whole && a.Max-a.Min < float64(d.discrete):
		for i := range int(a.Max-a.Min) + 1 {
			xs = append(xs, math.Ceil(a.Min)+float64(i))
		}
	case a.Whole:
		return nil
	case a.bounded():
		xs = append(a.ends(), a.stops...)
		for i := 1; i < d.continuous; i++ {
			xs = append(xs, a.Min+(a.Max-a.Min)*float64(i)/float64(d.continuous))
		}
	default:
		xs = slices.Concat(around(min(max(0, a.Min), a.Max), 1.2), []float64{a.Min, a.Max}, a.stops)
	}
	return a.among(xs)
}

// ends gives the least and the greatest number on a bounded axis.
func (a Axis) ends() []float64 {
	low, high := a.Min, a.Max
	if a.openMin {
		low = math.Nextafter(a.Min, a.Max)
	}
	if a.openMax {
		high = math.Nextafter(a.Max, a.Min)
	}
	return []float64{low, high}
}

// farthest is how far along an endless axis anything is looked for.
const farthest = 1e12

// around lists a centre, and points on both sides of it at distances that grow by a factor.
func around(centre, factor float64) []float64 {
	xs := []float64{centre}
	for offset := 1e-6; offset < farthest; offset *= factor {
		xs = append(xs, centre-offset, centre+offset)
	}
	return xs
}

// among sorts numbers, and keeps one of each that the axis holds.
func (a Axis) among(xs []float64) (points []Value) {
	slices.Sort(xs)
	for _, x := range slices.Compact(xs) {
		if finite(x) && a.holds(Num(x)) {
			points = append(points, Num(x))
		}
	}
	return points
}

// example gives a point at a share of the way along the axis, or near zero if that is endless.
func (a Axis) example(share float64) Value {
	switch {
	case len(a.members) > 0:
		return a.members[int(share*float64(len(a.members)))]
	case a.kind == Text:
		return Value{Kind: Text}
	case a.kind == Enum:
		return truth(share < 0.5)
	}
	x := min(max(10*share, a.Min+share), a.Max-share)
	if a.bounded() {
		x = a.Min + share*(a.Max-a.Min)
	}
	if a.Whole {
		x = math.Round(x)
	}
	return Num(x)
}
