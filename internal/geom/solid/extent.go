package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// boundsAlong is the tight box of the solid when turned, or unknown if no point of it is found.
func (e *Evaluated) boundsAlong(turn model.Transform) model.Box {
	box := model.Box{Known: true}
	for axis := range 3 {
		direction := vec{turn.X[axis], turn.Y[axis], turn.Z[axis]}
		scale := direction.Len()
		box.Max[axis] = scale * e.extent(direction.Unit())
		box.Min[axis] = 0 - scale*e.extent(direction.Unit().Scale(-1))
		if !(box.Min[axis] <= box.Max[axis]) {
			return model.Box{}
		}
	}
	return box
}

// extent is how far the solid reaches along a unit vector.
//
// Mostly the tip of a primitive settles that. Otherwise the answer lies between the farthest point that a line finds in the solid
// and the farthest corner of its skin, and the skin is made finer there until the two agree.
func (e *Evaluated) extent(direction vec) float64 {
	const mostRounds = 8
	candidate := e.farthest(direction)
	if isPrimitive(e.Solid) || Contains(e.Solid, candidate.within, 0) {
		return candidate.at.Dot(direction)
	}
	if e.corners != nil {
		return farthestOf(e.corners, direction).Dot(direction)
	}
	current := e.skin()
	size := Diagonal(boxOfFaces(current.faces))
	precision := e.precision(size)
	search := summit{solid: e.Solid, direction: direction, reached: math.Inf(-1)}
	work := fullBudget / 6
	doubt := math.Inf(1)
	for range mostRounds {
		beyond := search.climb(current, precision, &work)
		if len(beyond) == 0 {
			break
		}
		limit := search.top(beyond[0].points)
		if limit-search.reached <= precision {
			return min(limit, candidate.at.Dot(direction))
		}
		if current.slack < precision && limit-search.reached > 0.9*doubt {
			break // what is left of the skin wraps nothing, as where two operands share a curved face
		}
		doubt = limit - search.reached
		window := boxOfFaces(beyond)
		if Diagonal(window) > size*0.7 && current.slack > 4*precision && search.face != nil {
			window = Grow(boxOf(search.face), Diagonal(boxOf(search.face)))
		}
		size = Diagonal(window)
		finer, ok := wrap(e.Solid, Grow(window, 2*current.slack), min(precision/4, current.slack/16), 1, &work)
		if !ok {
			return limit
		}
		current = finer
	}
	return search.reached
}

// snugCorners gives the corners of a skin if they are as good as the solid's own, since they are much quicker to search.
func (e *Evaluated) snugCorners(found skin) []vec {
	box := boxOfFaces(found.faces)
	if max(found.slack, box.Min.Sub(e.Bounds.Min).Len(), box.Max.Sub(e.Bounds.Max).Len()) > e.tolerance/2 {
		return nil
	}
	var corners []vec
	for _, face := range found.faces {
		corners = append(corners, face.points...)
	}
	slices.SortFunc(corners, func(a, b vec) int { return slices.Compare(a[:], b[:]) })
	return slices.Clone(slices.Compact(corners))
}

// summit is the search for the point of a solid that lies farthest in a direction.
type summit struct {
	solid     Solid
	direction vec
	// reached is how far the best point lies, and face is the outline from which it was found.
	reached float64
	face    []vec
}

func (s *summit) top(points []vec) float64 { return farthestOf(points, s.direction).Dot(s.direction) }

// climb looks for points under the faces of a skin. It returns what of the skin is no lower than the best, the highest face first.
func (s *summit) climb(from skin, precision float64, work *budget) (beyond []polygon) {
	type ranked struct {
		face *polygon
		top  float64
	}
	ranking := make([]ranked, len(from.faces))
	for i := range from.faces {
		ranking[i] = ranked{&from.faces[i], s.top(from.faces[i].points)}
	}
	slices.SortFunc(ranking, func(a, b ranked) int { return cmp.Compare(b.top, a.top) })
	for _, r := range ranking {
		if r.top <= s.reached || ranking[0].top-s.reached <= precision || !work.spend(4*costOfLine) {
			break
		}
		s.climbFace(r.face, 2*from.slack+100*onPlane)
	}
	level := plane{s.direction.Scale(-1), precision - s.reached}
	for _, r := range ranking {
		if r.top < s.reached-precision {
			break
		}
		if points := behind(r.face.points, level); points != nil {
			beyond = append(beyond, polygon{points, r.face.plane})
		}
	}
	return beyond
}

// climbFace goes from the middle of a face towards its highest corner, for as long as the solid lies under it.
func (s *summit) climbFace(face *polygon, depth float64) {
	const halvings = 30
	lands := func(point vec) bool {
		found, ok := land(s.solid, ray{point, face.normal}, depth)
		if ok && found.Dot(s.direction) > s.reached {
			s.reached = found.Dot(s.direction)
			s.face = face.points
		}
		return ok
	}
	low, high := centre(face.points), farthestOf(face.points, s.direction)
	if !lands(low) || lands(high) {
		return
	}
	for range halvings {
		if high.Dot(s.direction) <= s.reached {
			return
		}
		mid := between(low, high, 0.5)
		if lands(mid) {
			low = mid
		} else {
			high = mid
		}
	}
}
