package brep

import (
	"math"
)

// seed is a point of a surface from which a search can start.
type seed struct {
	at    uv
	point vec
}

// find gives the parameters of a point, and how far it is from the surface there. The search starts near the given
// parameters, if there are any, and looks elsewhere only if it misses by more than is good enough.
func (s *surface) find(point vec, near *uv, goodEnough float64) (found uv, miss float64) {
	if s.invert != nil && !s.rough {
		found = s.invert(point)
		return found, distance(s.at(found), point)
	}
	miss = math.Inf(1)
	// A place elsewhere must be clearly better, or the boundary would jump between places that are as good.
	try := func(from uv) {
		at, off := s.descend(point, from, goodEnough/100)
		if off < 0.7*miss {
			found, miss = at, off
		}
	}
	if near != nil {
		try(*near)
	}
	if miss <= goodEnough {
		return found, miss
	}
	if s.invert != nil {
		try(s.invert(point))
		return found, miss
	}
	for kind := range seedKinds {
		seeds, beyond := s.sow(kind), -1.0
		for tries := 0; tries < 2+2*kind && miss > goodEnough && len(seeds) > 0; tries++ {
			var from uv
			from, beyond = nearestSeed(seeds, point, beyond)
			try(from)
		}
		if miss <= 100*goodEnough {
			break
		}
	}
	return found, miss
}

// The kinds of seeds, from the cheapest. Control points may be far from their surface, and one that winds needs dense seeds.
const (
	controlSeeds = iota
	sparseSeeds
	denseSeeds
	seedKinds
)

func (s *surface) sow(kind int) []seed {
	const most = 20_000
	switch {
	case s.seeds[kind] != nil:
	case kind == controlSeeds && s.net != nil:
		s.seeds[kind] = make([]seed, len(s.net.points))
		for i, control := range s.net.points {
			at := uv{s.along[0].stations[i/s.net.columns], s.along[1].stations[i%s.net.columns]}
			s.seeds[kind][i] = seed{at, control.over(control.weight)}
		}
	case kind == sparseSeeds:
		s.seeds[kind] = s.grid(s.along[0].spread(3, 12), s.along[1].spread(3, 12))
	case kind == denseSeeds:
		us := s.along[0].spread(8, most/min(8*len(s.along[1].knots)+1, 140))
		s.seeds[kind] = s.grid(us, s.along[1].spread(8, most/len(us)))
	}
	return s.seeds[kind]
}

func (s *surface) grid(us, vs []float64) []seed {
	seeds := make([]seed, 0, len(us)*len(vs))
	for _, u := range us {
		for _, v := range vs {
			seeds = append(seeds, seed{uv{u, v}, s.at(uv{u, v})})
		}
	}
	return seeds
}

// nearestSeed finds the nearest of those whose squared distance is beyond a limit, and gives that of its own.
func nearestSeed(seeds []seed, point vec, beyond float64) (at uv, squared float64) {
	at, squared = seeds[0].at, math.Inf(1)
	for i := range seeds {
		p := &seeds[i].point
		x, y, z := p[0]-point[0], p[1]-point[1], p[2]-point[2]
		if d := x*x + y*y + z*z; d < squared && d > beyond {
			at, squared = seeds[i].at, d
		}
	}
	return at, squared
}

// descend is the Gauss-Newton method. It stops once a step would move the point less than is of interest.
func (s *surface) descend(point vec, at uv, interest float64) (found uv, miss float64) {
	here, du, dv := s.evaluate(at)
	miss = distance(point, here)
	for range 40 {
		move := s.step(at, point.Sub(here), du, dv)
		if !(du.Scale(move[0]).Add(dv.Scale(move[1])).Len() > max(interest, 1e-3*miss)) {
			break
		}
		improved := false
		for tries := 0; tries < 8 && !improved; tries++ {
			next := uv{s.along[0].limit(at[0] + move[0]), s.along[1].limit(at[1] + move[1])}
			there, nextDu, nextDv := s.evaluate(next)
			if off := distance(point, there); off < miss {
				at, miss = next, off
				here, du, dv = there, nextDu, nextDv
				improved = true
			}
			move = uv{move[0] / 3, move[1] / 3}
		}
		if !improved {
			break
		}
	}
	return at, miss
}

// step gives the change of parameters that best makes an offset. At a border of the surface it slides along it.
func (s *surface) step(at uv, offset, du, dv vec) uv {
	const damping = 1 + 1e-10
	a, b, c := du.Dot(du)*damping+1e-60, du.Dot(dv), dv.Dot(dv)*damping+1e-60
	x, y := offset.Dot(du), offset.Dot(dv)
	move := uv{(c*x - b*y) / (a*c - b*b), (a*y - b*x) / (a*c - b*b)}
	switch {
	case move[0] != 0 && s.along[0].limit(at[0]+move[0]) == at[0]:
		return uv{0, y / c}
	case move[1] != 0 && s.along[1].limit(at[1]+move[1]) == at[1]:
		return uv{x / a, 0}
	}
	return move
}
