package brep

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// projector finds parameters on a surface that has no formula for them.
type projector struct {
	*surface
	seeds  []uv
	points []vec
	size   float64
	dense  bool
}

func numericSurface(alongU, alongV interval, at func(uv) vec) *surface {
	s := &surface{along: [2]interval{alongU, alongV}}
	p := &projector{surface: s}
	us, vs := seedsAlong(alongU, 8), seedsAlong(alongV, 8)
	p.sow(us, vs, at)
	var box model.Box
	for _, point := range p.points {
		box = box.With(point)
	}
	p.size = box.Max.Sub(box.Min).Len()
	for axis, others := range [2][]float64{vs, us} {
		in := &s.along[axis]
		meets := in.bounded()
		for i := 0; meets && i < len(others); i++ {
			first, last := uv{others[i], others[i]}, uv{others[i], others[i]}
			first[axis], last[axis] = in.low, in.high
			meets = at(first).Sub(at(last)).Len() < 1e-6*p.size
		}
		in.periodic = in.periodic || meets
	}
	s.closed = s.along[1].periodic || s.along[0].periodic && s.along[1].bounded()
	s.at = func(p uv) vec { return at(uv{s.along[0].fold(p[0]), s.along[1].fold(p[1])}) }
	s.find = p.find
	return s
}

func (p *projector) sow(us, vs []float64, at func(uv) vec) {
	for _, u := range us {
		for _, v := range vs {
			p.seeds, p.points = append(p.seeds, uv{u, v}), append(p.points, at(uv{u, v}))
		}
	}
}

// seedsAlong keeps off the ends, where a surface may shrink to a point.
func seedsAlong(in interval, most int) (seeds []float64) {
	if !in.bounded() {
		return []float64{1}
	}
	n := min(max(in.pieces, 3), most)
	for i := range n {
		seeds = append(seeds, in.low+in.size()*(float64(i)+0.5)/float64(n))
	}
	return seeds
}

func (p *projector) find(point vec, near *spot) spot {
	best, least := spot{}, math.Inf(1)
	if near != nil && !near.loose[0] && !near.loose[1] {
		best, least = p.descend(point, near.uv)
	}
	beyond := -1.0
	for try := 0; try < 3 && least > 1e-3*p.size; try++ {
		seed, distance := -1, math.Inf(1)
		for i := range p.points {
			offset := p.points[i].Sub(point)
			if d := offset.Dot(offset); d < distance && d > beyond {
				seed, distance = i, d
			}
		}
		if beyond = distance; seed < 0 {
			break
		}
		if found, miss := p.descend(point, p.seeds[seed]); miss < least {
			best, least = found, miss
		}
	}
	if least > 1e-2*p.size && !p.dense {
		// A winding surface, such as a thread, needs more seeds.
		p.dense = true
		us := seedsAlong(p.along[0], 4000/min(p.along[1].pieces, 60))
		p.sow(us, seedsAlong(p.along[1], 4000/len(us)), p.at)
		return p.find(point, near)
	}
	return best
}

// descend is the Gauss-Newton method, with derivatives by differences.
func (p *projector) descend(point vec, at uv) (found spot, miss float64) {
	here := p.at(at)
	for range 20 {
		var slope [2]vec
		for axis, in := range p.along {
			reach := in.size()
			if !in.bounded() {
				reach = p.size + 1
			}
			next, stride := at, reach*1e-7
			if at[axis]+stride > in.high {
				stride = -stride
			}
			next[axis] += stride
			slope[axis] = p.at(next).Sub(here).Scale(1 / stride)
			found.loose[axis] = slope[axis].Len()*reach < 1e-4*p.size
		}
		offset := point.Sub(here)
		a, b, c := slope[0].Dot(slope[0])*(1+1e-9)+1e-30, slope[0].Dot(slope[1]), slope[1].Dot(slope[1])*(1+1e-9)+1e-30
		x, y := offset.Dot(slope[0]), offset.Dot(slope[1])
		move := uv{(c*x - b*y) / (a*c - b*b), (a*y - b*x) / (a*c - b*b)}
		moved := 0.0
		for range 5 {
			next := uv{p.along[0].fold(at[0] + move[0]), p.along[1].fold(at[1] + move[1])}
			if there := p.at(next); point.Sub(there).Len() < offset.Len() {
				at, here, moved = next, there, there.Sub(here).Len()
				break
			}
			move = uv{move[0] / 3, move[1] / 3}
		}
		if moved < 1e-6*p.size || point.Sub(here).Len() < 1e-5*p.size {
			break
		}
	}
	found.uv = at
	return found, point.Sub(here).Len()
}
