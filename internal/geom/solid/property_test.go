package solid

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// known is a solid with closed forms for its volume, its centroid, and how far it reaches along a unit vector.
type known struct {
	solid    Solid
	volume   float64
	centroid vec
	reach    func(d vec) float64
}

func across(d vec) float64 { return math.Hypot(d[0], d[1]) }

// capReach is the reach of the part of a ball about the origin that lies above a height.
func capReach(radius, height float64, d vec) float64 {
	if radius*d[2] >= height {
		return radius
	}
	return math.Sqrt(radius*radius-height*height)*across(d) + height*d[2]
}

func ball(radius float64) Solid { return Ellipsoid(radius, radius, radius) }

func spin(angle float64) model.Transform {
	sin, cos := math.Sincos(angle)
	return model.Transform{X: vec{cos, sin, 0}, Y: vec{-sin, cos, 0}, Z: vec{0, 0, 1}}
}

// spun keeps the facets of a round solid from lining up with those of another.
func spun(s Solid) Solid { return Place(s, spin(0.3)) }

// families make solids of about a size. Thin is a small share, of the size or of a radius.
var families = map[string]func(size, thin float64) known{
	"pipe": func(size, thin float64) known {
		outer := size * thin
		inner := outer - max(0.08*outer, 0.02)
		s := Combine(Difference, Frustum(outer, outer, size), spun(Frustum(inner, inner, size)))
		return known{s, math.Pi * (outer*outer - inner*inner) * size, vec{0, 0, size / 2},
			func(d vec) float64 { return outer*across(d) + size*max(d[2], 0) }}
	},
	"half a tank wall": func(size, thin float64) known {
		outer := size / 2
		inner := outer * (1 - thin)
		wall := Combine(Difference, Frustum(outer, outer, outer), spun(Frustum(inner, inner, outer)))
		squares := outer*outer - inner*inner
		centroid := vec{4 * (math.Pow(outer, 3) - math.Pow(inner, 3)) / (3 * math.Pi * squares), 0, outer / 2}
		return known{Combine(Intersection, wall, block(0, -size, -size, size, size, size)), math.Pi * squares * outer / 2, centroid,
			func(d vec) float64 { return outer * (math.Hypot(max(d[0], 0), d[1]) + max(d[2], 0)) }}
	},
	"ball shell": func(size, thin float64) known {
		outer := size / 2
		inner := outer * (1 - thin)
		return known{Combine(Difference, ball(outer), spun(ball(inner))), 4 * math.Pi / 3 * (math.Pow(outer, 3) - math.Pow(inner, 3)), vec{},
			func(vec) float64 { return outer }}
	},
	"lens": func(size, thin float64) known {
		half := size * thin
		radius := (size*size/4 + half*half) / (2 * half)
		apart := radius - half
		s := Combine(Intersection, moved(ball(radius), 0, 0, -apart), moved(ball(radius), 0, 0, apart))
		return known{s, 2 * math.Pi * half * half * (3*radius - half) / 3, vec{}, func(d vec) float64 {
			d[2] = math.Abs(d[2])
			return capReach(radius, apart, d) - apart*d[2]
		}}
	},
	"camber": func(size, thin float64) known {
		rise := size * thin
		radius := (size*size/4 + rise*rise) / (2 * rise)
		angle := 2 * math.Asin(size/2/radius)
		area := radius * radius * (angle - math.Sin(angle)) / 2
		s := Combine(Intersection, moved(Frustum(radius, radius, size), rise-radius, 0, 0), block(0, -size, -size, size, size, 2*size))
		return known{s, area * size, vec{size*size*size/12/area + rise - radius, 0, size / 2}, func(d vec) float64 {
			flat := across(d)
			return flat*capReach(radius, radius-rise, vec{d[1] / flat, 0, d[0] / flat}) + (rise-radius)*d[0] + size*max(d[2], 0)
		}}
	},
	"half a ring": func(size, thin float64) known {
		major := size / 2
		minor := size * thin
		s := Combine(Difference, Torus(major, minor), block(-size, -size, -size, size, size, 0))
		return known{s, math.Pi * math.Pi * major * minor * minor, vec{0, 0, 4 * minor / (3 * math.Pi)},
			func(d vec) float64 { return major*across(d) + capReach(minor, 0, d) }}
	},
	"rod shortened by its like": func(size, thin float64) known {
		radius := size * math.Sqrt(thin)
		s := Combine(Difference, Frustum(radius, radius, 2*size), moved(spun(Frustum(radius, radius, 2*size)), 0, 0, size))
		return known{s, math.Pi * radius * radius * size, vec{0, 0, size / 2},
			func(d vec) float64 { return radius*across(d) + size*max(d[2], 0) }}
	},
	"drilled plate": func(size, thin float64) known {
		half := size / 2
		thick := size * thin
		s := Combine(Difference, block(-half, -half, 0, half, half, thick), Frustum(0.4*size, 0.4*size, thick))
		return known{s, size * size * (1 - 0.16*math.Pi) * thick, vec{0, 0, thick / 2},
			func(d vec) float64 { return half*(math.Abs(d[0])+math.Abs(d[1])) + thick*max(d[2], 0) }}
	},
}

func randomTurn(random *rand.Rand) model.Transform {
	direction := func() vec { return vec{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}.Unit() }
	z := direction()
	x := z.Cross(direction()).Unit()
	return model.Transform{X: x, Y: z.Cross(x), Z: z}
}

func checkBounds(t *testing.T, got model.Box, want known, place model.Transform, within float64) {
	t.Helper()
	for axis := range 3 {
		d := vec{place.X[axis], place.Y[axis], place.Z[axis]}
		low, high := place.Origin[axis]-want.reach(d.Scale(-1)), place.Origin[axis]+want.reach(d)
		if math.Abs(got.Min[axis]-low) > within || math.Abs(got.Max[axis]-high) > within {
			t.Errorf("axis %d runs from %v to %v, want %v to %v", axis, got.Min[axis], got.Max[axis], low, high)
		}
	}
}

func TestThinObliqueAndGentlyCurvedSolidsMatchClosedForms(t *testing.T) {
	random := rand.New(rand.NewPCG(515, 3))
	for i, name := range slices.Sorted(maps.Keys(families)) {
		family := families[name]
		for _, size := range [][]float64{{1, 4500}, {70, 300_000}}[i%2] {
			thin := max(math.Pow(10, -1.5-1.7*random.Float64()), 0.04/size)
			place, again := randomTurn(random), randomTurn(random)
			place.Origin = vec{random.Float64(), random.Float64(), random.Float64()}.Scale(1e5)
			t.Run(fmt.Sprintf("%s of %g mm, %.1g thin", name, size, thin), func(t *testing.T) {
				want := family(size, thin)
				e := evaluated(t, Place(want.solid, place))
				if !e.HasVolume || math.Abs(e.Volume/want.volume-1) > 0.005 {
					t.Errorf("volume %v, want %v", e.Volume, want.volume)
				}
				if off := e.Centroid.Sub(place.Point(want.centroid)).Len(); off > size/300 {
					t.Errorf("the centroid is %v mm off", off)
				}
				checkBounds(t, e.Bounds, want, place, min(0.1, size/1000))
				checkBounds(t, NewBody(e.Draw(), e).BoundsAt(&again), want, again.Mul(place), 0.5)
			})
		}
	}
}

func TestCurvedSolidsOverlapByTheirTrueSurfaces(t *testing.T) {
	random := rand.New(rand.NewPCG(515, 2))
	for _, radius := range []float64{30, 2000, 150_000} {
		turn := randomTurn(random)
		turn.Origin = vec{1e4, 2e4, 3e4}
		round := bodyOf(t, Place(Combine(Difference, ball(radius), ball(radius/2)), turn))
		for depth, want := range map[float64]bool{-0.3: false, 0.3: false, 0.8: true} {
			// A slab comes at the ball from some side, and sinks into it by a depth.
			side := randomTurn(random)
			side.Origin = turn.Origin
			slab := bodyOf(t, Place(block(-radius, -radius/2, radius-depth, radius/3, radius, 2*radius), side))
			if got := slab.Overlaps(round, round.Bounds, model.NoMove, 0.5); got != want {
				t.Errorf("a ball of radius %v that is %v deep in a zone: overlaps = %v", radius, depth, got)
			}
			lamp := bodyOf(t, Place(moved(ball(10), 0, 0, radius+10-depth), side))
			if got := round.Overlaps(lamp, lamp.Bounds, model.NoMove, 0.5); got != want {
				t.Errorf("a lamp %v deep in a round zone of radius %v: overlaps = %v", depth, radius, got)
			}
		}
	}
}

func TestWhatCannotBeEvaluatedSaysWhy(t *testing.T) {
	open := BoxMesh(model.Box{}.With(vec{}).With(vec{9, 9, 9}))
	open.Triangles = open.Triangles[2:]
	for name, c := range map[string]struct {
		solid Solid
		want  error
	}{
		"touching balls":  {Combine(Intersection, ball(50), moved(ball(50), 60, 80, 0)), ErrEmpty},
		"rod less itself": {Combine(Difference, Frustum(5, 5, 9), spun(Frustum(5, 5, 9))), ErrEmpty},
		"open operand":    {Combine(Union, Polyhedron(open, open), block(20, 0, 0, 21, 1, 1)), ErrUnsound},
		"not a number":    {ball(math.NaN()), ErrTooLarge},
	} {
		if _, err := Evaluate(c.solid, 0.5); !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", name, err, c.want)
		}
	}
}

func TestAPlateWithManyHoles(t *testing.T) {
	const side = 12
	plate := block(0, 0, 0, 100*side, 100*side, 10)
	for i := range side * side {
		plate = Combine(Difference, plate, moved(Frustum(30, 30, 10), float64(50+100*(i%side)), float64(50+100*(i/side)), 0))
	}
	if got, want := evaluated(t, plate).Volume, side*side*10*(1e4-900*math.Pi); math.Abs(got/want-1) > 0.002 {
		t.Errorf("volume %v, want %v", got, want)
	}
}

// A wall at any angle cuts a cap from a ball, and as much from a thin shell's volume as from its height.
func TestSharesMatchClosedForms(t *testing.T) {
	sheet := &Mesh{}
	sheet.AddPolygon(vec{-100, 0, -100}, vec{100, 0, -100}, vec{100, 0, 100}, vec{-100, 0, 100})
	wire := &Mesh{}
	wire.AddPolyline(vec{0, 0, -100}, vec{0, 0, 70}, vec{0, 0, 100})
	even := func(below float64) float64 { return below }
	for name, c := range map[string]struct {
		item    *Body
		isRound bool
		share   func(below float64) float64
	}{
		"ball":    {bodyOf(t, ball(100)), true, func(below float64) float64 { return below * below * (3 - 2*below) }},
		"shell":   {bodyOf(t, Combine(Difference, ball(100), ball(98))), true, even},
		"pipe":    {bodyOf(t, moved(Combine(Difference, Frustum(3, 3, 200), Frustum(2, 2, 200)), 0, 0, -100)), false, even},
		"plate":   {bodyOf(t, block(-100, 0, -100, 100, 1, 100)), false, even},
		"cone":    {bodyOf(t, moved(Frustum(0, 80, 200), 0, 0, -100)), false, func(below float64) float64 { return below * below * below }},
		"wire":    {NewBody(wire, nil), false, even},
		"surface": {NewBody(sheet, nil), false, even},
	} {
		random := rand.New(rand.NewPCG(515, 4))
		for range 40 {
			below := random.Float64()
			place := spin(7 * random.Float64())
			if c.isRound {
				place = randomTurn(random)
			}
			zone := block(-999, -999, -999, 999, 999, 200*below-100)
			if got := bodyOf(t, zone).Share(c.item, place); math.Abs(got-c.share(below)) > 0.02 {
				t.Errorf("%s: share %.3f, want %.3f", name, got, c.share(below))
			}
		}
	}
}
