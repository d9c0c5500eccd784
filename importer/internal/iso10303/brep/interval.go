package brep

import (
	"math"
	"sort"
)

// interval is the range of a parameter.
type interval struct {
	low, high float64
	periodic  bool
	// unit is how much of the parameter one of the file's units is.
	unit float64
	// knots are where a spline's formula changes, ends included. Stations are where its control points pull hardest.
	knots, stations []float64
}

func endless(unit float64) interval {
	return interval{low: math.Inf(-1), high: math.Inf(1), unit: unit}
}

func fullTurn(unit float64) interval { return interval{high: 2 * math.Pi, periodic: true, unit: unit} }

func (in *interval) size() float64 { return in.high - in.low }

func (in *interval) bounded() bool { return !math.IsInf(in.size(), 0) }

// at gives the parameter a share of the way along.
func (in *interval) at(share float64) float64 { return in.low + share*in.size() }

// fold brings a parameter into the range.
func (in *interval) fold(t float64) float64 {
	switch {
	case t >= in.low && t <= in.high:
		return t
	case in.periodic:
		return t - math.Floor((t-in.low)/in.size())*in.size()
	case t > in.high:
		return in.high
	}
	return in.low
}

// limit stops a parameter at the ends of a range that has ends.
func (in *interval) limit(t float64) float64 {
	if in.periodic {
		return t
	}
	return in.fold(t)
}

// nearest gives the value for t that is closest to another.
func (in *interval) nearest(t, to float64) float64 {
	if in.periodic {
		return t - math.Round((t-to)/in.size())*in.size()
	}
	return t
}

// ahead is how far the parameter must rise to get from one value to another. It is above zero and at most a period.
func (in *interval) ahead(from, to, slack float64) float64 {
	rise := in.fold(in.low+to-from) - in.low
	if rise < slack*in.size() {
		return in.size()
	}
	return rise
}

// between appends those of the sorted values, and of their repeats, that lie strictly between a and b, rising.
func (in *interval) between(into, values []float64, a, b float64) []float64 {
	if len(values) == 0 {
		return into
	}
	margin := 1e-9 * in.size()
	low, high := min(a, b)+margin, max(a, b)-margin
	shift := 0.0
	if in.periodic {
		shift = math.Floor((low-in.low)/in.size()) * in.size()
	}
	for range 3 {
		for _, value := range values[sort.SearchFloat64s(values, low-shift):] {
			if value+shift >= high {
				return into
			}
			if !in.periodic || value < in.high {
				into = append(into, value+shift)
			}
		}
		if !in.periodic {
			break
		}
		shift += in.size()
	}
	return into
}

// spread gives parameters all along a bounded range, so many to each knot span, and never at its ends.
func (in *interval) spread(perSpan, most int) []float64 {
	knots := in.knots
	if len(knots) < 2 {
		knots = []float64{in.low, in.at(0.25), in.at(0.5), in.at(0.75), in.high}
	}
	spans := len(knots) - 1
	values := make([]float64, min(spans*perSpan, most))
	for i := range values {
		span, share := math.Modf((float64(i) + 0.5) / float64(len(values)) * float64(spans))
		values[i] = knots[int(span)] + share*(knots[int(span)+1]-knots[int(span)])
	}
	return values
}

// least finds where a cost is least in a bounded range.
func (in *interval) least(cost func(t float64) float64) float64 {
	samples := append(in.spread(6, 20_000), in.high)
	costs := make([]float64, len(samples))
	for i, t := range samples {
		costs[i] = cost(t)
	}
	// The best sample may belong to another turn of a winding curve, so the next best dips are searched too.
	var dips []int
	for i, here := range costs {
		if here <= costs[max(i-1, 0)] && here <= costs[min(i+1, len(costs)-1)] {
			dips = append(dips, i)
		}
	}
	sort.Slice(dips, func(a, b int) bool { return costs[dips[a]] < costs[dips[b]] })
	best, lowest := in.low, math.Inf(1)
	for _, i := range dips[:min(len(dips), 4)] {
		from, to := in.low, samples[min(i+1, len(samples)-1)]
		if i > 0 {
			from = samples[i-1]
		}
		t, value := goldenSection(from, to, cost)
		if value < lowest {
			best, lowest = t, value
		}
	}
	return best
}

func goldenSection(from, to float64, cost func(float64) float64) (at, value float64) {
	const ratio = math.Phi - 1
	left, right := to-ratio*(to-from), from+ratio*(to-from)
	atLeft, atRight := cost(left), cost(right)
	for range 32 {
		if atLeft < atRight {
			to, right, atRight = right, left, atLeft
			left = to - ratio*(to-from)
			atLeft = cost(left)
		} else {
			from, left, atLeft = left, right, atRight
			right = from + ratio*(to-from)
			atRight = cost(right)
		}
	}
	return left, atLeft
}
