package solid

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// randomTree gives a solid within 100 mm of the origin, and a test for its points that is written from the primitives' equations.
// Sizes and places are on a grid, so that faces often coincide or touch.
func randomTree(random *rand.Rand, depth int) (Solid, func(vec) bool) {
	if depth > 0 {
		first, inFirst := randomTree(random, depth-1)
		second, inSecond := randomTree(random, random.IntN(depth))
		op := Operator(random.IntN(3))
		return Combine(op, first, second), func(p vec) bool {
			return [...]bool{inFirst(p) || inSecond(p), inFirst(p) && inSecond(p), inFirst(p) && !inSecond(p)}[op]
		}
	}
	step := func() float64 { return 10 * float64(random.IntN(3)-1) }
	r := 30 + step()
	place := []model.Transform{model.NoMove(), {X: vec{0, 1, 0}, Y: vec{0, 0, 1}, Z: vec{1, 0, 0}}, randomTurn(random)}[random.IntN(3)]
	place.Origin = vec{step(), step(), step()}
	kinds := []struct {
		solid Solid
		holds func(vec) bool
	}{
		{ball(r), func(p vec) bool { return p.Len() < r }},
		{block(-r, -r, 0, r, r, r), func(p vec) bool { return max(math.Abs(p[0]), math.Abs(p[1]), math.Abs(2*p[2]-r)) < r }},
		{Frustum(r, r, 40), func(p vec) bool { return across(p) < r && math.Abs(p[2]-20) < 20 }},
		{Frustum(r, 0, 40), func(p vec) bool { return across(p) < r*(1-p[2]/40) && p[2] > 0 }},
		{Torus(r, 10), func(p vec) bool { return math.Hypot(across(p)-r, p[2]) < 10 }},
	}
	kind := kinds[random.IntN(len(kinds))]
	inverse := place.Inverse()
	return Place(kind.solid, place), func(p vec) bool { return kind.holds(inverse.Point(p)) }
}

func TestRandomCurvedTreesMatchCountedPoints(t *testing.T) {
	const points, side = 60_000, 180.0
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(515, seed))
		s, holds := randomTree(random, 2)
		e, err := Evaluate(s, 0.5)
		if errors.Is(err, ErrEmpty) {
			e = &Evaluated{HasVolume: true}
		} else if err != nil {
			t.Errorf("seed %d: the solid %v", seed, err)
			continue
		}
		var found model.Box
		count := 0.0
		for range points {
			point := vec{random.Float64() - 0.5, random.Float64() - 0.5, random.Float64() - 0.5}.Scale(side)
			if holds(point) {
				found = found.With(point)
				count++
			}
		}
		expected := e.Volume / (side * side * side) * points
		if !e.HasVolume || math.Abs(count-expected) > 4*math.Sqrt(expected+1) || e.Bounds.Union(found) != e.Bounds {
			t.Errorf("seed %d: %v points in %v, but the volume is that of %.0f, in %v", seed, count, found, expected, e.Bounds)
		}
	}
}
