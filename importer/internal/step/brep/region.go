package brep

import (
	"cmp"
	"math"
	"slices"
)

// segment is a piece of a face's boundary in the surface's parameters. The face lies to its left.
type segment struct{ from, to uv }

func (s segment) left() float64  { return min(s.from[0], s.to[0]) }
func (s segment) right() float64 { return max(s.from[0], s.to[0]) }

func (s segment) vAt(u float64) float64 {
	return s.from[1] + (s.to[1]-s.from[1])*(u-s.from[0])/(s.to[0]-s.from[0])
}

// trapezoid has two sides of constant u; low and high give v at each.
type trapezoid struct{ u, low, high [2]float64 }

// region cuts a face into trapezoids by sweeping along u. That needs no closed loops, so holes,
// seams, poles and loops that wind round the surface need no cases of their own.
type region struct {
	*surface
	segments   []segment
	trapezoids []trapezoid
	// growing maps the sides of a trapezoid that the next slab may extend to its index.
	growing map[[2]int]int
}

// crossing is a segment, or a limit of the surface, within one slab.
type crossing struct {
	id        int
	v         [2]float64
	faceAbove bool
}

func (r *region) add(from, to spot) {
	for axis, in := range r.along {
		if from.loose[axis] {
			from.uv[axis] = to.uv[axis]
		} else if to.loose[axis] {
			to.uv[axis] = from.uv[axis]
		}
		if in.periodic {
			from.uv[axis] = in.fold(from.uv[axis])
			to.uv[axis] = in.nearest(to.uv[axis], from.uv[axis])
		}
	}
	s, in := segment{from.uv, to.uv}, r.along[0]
	if sum := s.from[0] + s.from[1] + s.to[0] + s.to[1]; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return
	}
	r.segments = append(r.segments, s)
	if in.periodic && (s.to[0] < in.low || s.to[0] > in.high) {
		shift := math.Copysign(in.size(), in.low-s.to[0])
		r.segments = append(r.segments, segment{uv{s.from[0] + shift, s.from[1]}, uv{s.to[0] + shift, s.to[1]}})
	}
}

// cut makes trapezoids no wider than a stride, unless that is infinite. If sparse, it makes only those that end a stride.
func (r *region) cut(stride float64, sparse bool) []trapezoid {
	slices.SortFunc(r.segments, func(a, b segment) int { return cmp.Compare(a.left(), b.left()) })
	in := r.along[0]
	var stops []float64
	for _, s := range r.segments {
		stops = append(stops, min(max(s.from[0], in.low), in.high), min(max(s.to[0], in.low), in.high))
	}
	if in.bounded() {
		stops = append(stops, in.low, in.high)
		for u := in.low + stride; u < in.high && u > in.low; u += stride {
			stops = append(stops, u)
		}
	}
	slices.Sort(stops)
	r.growing = map[[2]int]int{}
	var active []int
	var crossings []crossing
	column := func(u float64) float64 { return math.Floor((u-in.low)/stride + 1e-6) }
	for i, next := 1, 0; i < len(stops); i++ {
		slab := [2]float64{stops[i-1], stops[i]}
		if slab[1]-slab[0] <= 1e-9*(stops[len(stops)-1]-stops[0]) || sparse && column(slab[0]) == column(slab[1]) {
			continue
		}
		mid := (slab[0] + slab[1]) / 2
		for ; next < len(r.segments) && r.segments[next].left() < mid; next++ {
			active = append(active, next)
		}
		active = slices.DeleteFunc(active, func(id int) bool { return r.segments[id].right() <= mid })
		crossings = crossings[:0]
		for _, id := range active {
			s, shift := r.segments[id], 0.0
			if r.along[1].periodic {
				shift = r.along[1].fold(s.vAt(mid)) - s.vAt(mid)
			}
			crossings = append(crossings, crossing{id, [2]float64{s.vAt(slab[0]) + shift, s.vAt(slab[1]) + shift}, s.to[0] > s.from[0]})
		}
		slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.v[0]+a.v[1], b.v[0]+b.v[1]) })
		r.fill(slab, crossings, stride)
	}
	return r.trapezoids
}

func (r *region) fill(slab [2]float64, crossings []crossing, stride float64) {
	// Parity is the safer guide where it is enough, since exporters get directions wrong.
	if len(crossings)%2 == 0 && len(crossings) > 0 && !r.closed {
		for i := 0; i < len(crossings); i += 2 {
			r.emit(slab, crossings[i], crossings[i+1], stride)
		}
		return
	}
	for i := 1; i < len(crossings); i++ {
		if crossings[i-1].faceAbove && !crossings[i].faceAbove {
			r.emit(slab, crossings[i-1], crossings[i], stride)
		}
	}
	// A slab this thin may lack a crossing only because two edges do not quite meet.
	if !r.along[0].bounded() || slab[1]-slab[0] < 2e-4*r.along[0].size() {
		return
	}
	in := r.along[1]
	floor, ceiling := crossing{id: -1, v: [2]float64{in.low, in.low}}, crossing{id: -1, v: [2]float64{in.high, in.high}}
	if len(crossings) == 0 {
		if in.bounded() && r.coversEmptySlab((slab[0]+slab[1])/2) {
			r.emit(slab, floor, ceiling, stride)
		}
		return
	}
	first, last := crossings[0], crossings[len(crossings)-1]
	if in.periodic {
		if last.faceAbove && !first.faceAbove {
			first.v = [2]float64{first.v[0] + in.size(), first.v[1] + in.size()}
			r.emit(slab, last, first, stride)
		}
		return
	}
	if !first.faceAbove && !math.IsInf(in.low, 0) {
		r.emit(slab, floor, first, stride)
	}
	if last.faceAbove && !math.IsInf(in.high, 0) {
		r.emit(slab, last, ceiling, stride)
	}
}

// coversEmptySlab asks the nearest boundary to either side, at a height where there is one.
func (r *region) coversEmptySlab(u float64) bool {
	if len(r.segments) == 0 {
		return true
	}
	rise := func(s segment) float64 { return s.to[1] - s.from[1] }
	tallest := slices.MaxFunc(r.segments, func(a, b segment) int { return cmp.Compare(math.Abs(rise(a)), math.Abs(rise(b))) })
	height := tallest.from[1] + 0.47*rise(tallest)
	nearest, covers := math.Inf(1), false
	for _, s := range r.segments {
		share := (r.along[1].nearest(height, s.from[1]) - s.from[1]) / rise(s)
		offset := r.along[0].nearest(s.from[0]+share*(s.to[0]-s.from[0]), u) - u
		if share >= 0 && share <= 1 && math.Abs(offset) < nearest {
			nearest, covers = math.Abs(offset), (offset > 0) == (rise(s) > 0)
		}
	}
	return covers
}

func (r *region) emit(slab [2]float64, low, high crossing, stride float64) {
	sides := [2]int{low.id, high.id}
	if i, ok := r.growing[sides]; ok {
		t := &r.trapezoids[i]
		adjoins := slab[0]-t.u[1] <= 1e-6*(slab[1]-t.u[0])
		if adjoins && slab[1]-t.u[0] <= stride*1.001 && (!r.along[1].periodic || math.Abs(t.low[1]-low.v[0]) < r.along[1].size()/2) {
			t.u[1], t.low[1], t.high[1] = slab[1], low.v[1], high.v[1]
			return
		}
	}
	r.growing[sides] = len(r.trapezoids)
	r.trapezoids = append(r.trapezoids, trapezoid{slab, low.v, high.v})
}
