// Package weights sums the items of a whole model, and spreads their masses along the ship.
package weights

import (
	"slices"
	"sort"
)

// Load is one mass along x. Aft and Fore are its ends, or NaN if they are not known.
type Load struct{ Kg, Centre, Aft, Fore float64 }

// Step is a stretch of the curve, over which its mass is taken to be even.
type Step struct{ Aft, Fore, Kg float64 }

// TonnesPerMetre is the height of the curve.
func (s Step) TonnesPerMetre() float64 { return s.Kg / (s.Fore - s.Aft) }

func (s Step) middle() float64 { return (s.Aft + s.Fore) / 2 }

// spread gives a load as a trapezium with its mass and its centre: the ends, and the mass per millimetre at each. A centre outside the
// middle third makes it a triangle that stops short of the far end. One that is not between the ends makes it a point, with no length.
func (l Load) spread() (aft, fore, atAft, atFore float64) {
	if !(l.Aft < l.Centre && l.Centre < l.Fore) {
		return l.Centre, l.Centre, 0, 0
	}
	aft = max(l.Aft, l.Fore-3*(l.Fore-l.Centre))
	fore = min(l.Fore, l.Aft+3*(l.Centre-l.Aft))
	length := fore - aft
	tilt := 6 * (l.Centre - (aft+fore)/2) / length
	return aft, fore, l.Kg / length * (1 - tilt), l.Kg / length * (1 + tilt)
}

// curve gathers loads between rising stations, which must reach to their centres and ends.
type curve struct {
	stations []float64
	// kg and moments have an entry for each space between two. A moment is about the middle of its space.
	kg, moments []float64
}

func newCurve(stations []float64) *curve {
	return &curve{stations: stations, kg: make([]float64, len(stations)-1), moments: make([]float64, len(stations)-1)}
}

func (c *curve) add(l Load) {
	const shortestMM = 1e-3
	aft, fore, atAft, atFore := l.spread()
	i := min(max(sort.SearchFloat64s(c.stations, aft)-1, 0), len(c.kg)-1)
	middle := func() float64 { return (c.stations[i] + c.stations[i+1]) / 2 }
	if fore <= c.stations[i+1] || fore-aft < shortestMM {
		c.kg[i] += l.Kg
		c.moments[i] += l.Kg * (l.Centre - middle())
		return
	}
	slope := (atFore - atAft) / (fore - aft)
	for ; i < len(c.kg) && c.stations[i] < fore; i++ {
		from, to := max(aft, c.stations[i]), min(fore, c.stations[i+1])
		length := to - from
		kg := length * (atAft + slope*((from+to)/2-aft))
		c.kg[i] += kg
		c.moments[i] += kg*((from+to)/2-middle()) + slope*length*length*length/12
	}
}

// steps makes the mass of each space even. Where its centre is not the space's middle, the neighbour on that side takes as much of
// it as keeps the moment, by the lever rule. So the curve may reach one space beyond the loads.
func (c *curve) steps() []Step {
	last := len(c.stations) - 1
	edges := slices.Concat([]float64{2*c.stations[0] - c.stations[1]}, c.stations, []float64{2*c.stations[last] - c.stations[last-1]})
	steps := make([]Step, len(edges)-1)
	for i := range steps {
		steps[i] = Step{Aft: edges[i], Fore: edges[i+1]}
	}
	for i, kg := range c.kg {
		here := &steps[i+1]
		neighbour := &steps[i]
		if c.moments[i]*kg > 0 {
			neighbour = &steps[i+2]
		}
		moved := c.moments[i] / (neighbour.middle() - here.middle())
		// Less than this is what rounding leaves of an even load.
		if moved*moved <= 1e-24*kg*kg {
			moved = 0
		}
		here.Kg += kg - moved
		neighbour.Kg += moved
	}
	for len(steps) > 0 && steps[0].Kg == 0 {
		steps = steps[1:]
	}
	for len(steps) > 0 && steps[len(steps)-1].Kg == 0 {
		steps = steps[:len(steps)-1]
	}
	return steps
}
