// Package sweep makes closed meshes by moving a flat profile: straight, about an axis, or along a path.
//
// Every mesh faces outwards, and has lines on its sharp edges. Curves come as points; Accuracy says how many they need.
package sweep

import (
	"errors"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/earclip"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Why no solid comes of a sweep. Each goes on from the solid's name.
var (
	ErrNoArea   = errors.New("has an outline with no area")
	ErrTangled  = errors.New("has an outline that crosses itself or its holes")
	ErrNoVolume = errors.New("has no thickness")
	ErrUnlike   = errors.New("has two profiles whose corners do not correspond")
	ErrTooMany  = errors.New("has too many corners")
	ErrFolded   = errors.New("has a path that turns right back")
	ErrAcross   = errors.New("has a profile on both sides of its axis")
)

// Point lies in the plane of a profile.
type Point = [2]float64

// Profile is an outline and then its holes. Each ring may run either way, and may end with its first point.
type Profile [][]Point

// Area is that of the outline, less that of the holes.
func (p Profile) Area() (area float64) {
	for i, ring := range p {
		if i == 0 {
			area = math.Abs(SignedArea(ring))
		} else {
			area -= math.Abs(SignedArea(ring))
		}
	}
	return area
}

// SignedArea is positive for a ring that runs anticlockwise.
func SignedArea(ring []Point) (area float64) {
	for i := 2; i < len(ring); i++ {
		area += earclip.Turning(ring[0], ring[i-1], ring[i]) / 2
	}
	return area
}

// section is a tidy profile: the outline runs anticlockwise and the holes clockwise, and no point is repeated.
type section struct {
	points []Point
	// ends has the number of the point after each ring.
	ends []int32
}

// samePoint is the distance, in millimetres, within which two points are one.
const samePoint = 1e-6

func near(a, b Point) bool { return math.Abs(a[0]-b[0]) < samePoint && math.Abs(a[1]-b[1]) < samePoint }

func (p Profile) tidy() (s section, err error) {
	for i, ring := range p {
		ring = slices.CompactFunc(slices.Clone(ring), near)
		for len(ring) > 1 && near(ring[0], ring[len(ring)-1]) {
			ring = ring[:len(ring)-1]
		}
		area := SignedArea(ring)
		if !(math.Abs(area) > samePoint*samePoint) {
			if i == 0 {
				break
			}
			continue
		}
		if (area > 0) != (i == 0) {
			slices.Reverse(ring[1:])
		}
		s.points = append(s.points, ring...)
		s.ends = append(s.ends, int32(len(s.points)))
	}
	if len(s.ends) == 0 {
		return s, ErrNoArea
	}
	return s, nil
}

// Accuracy says how closely chords follow a curve.
type Accuracy struct {
	// Distance is how far a chord may stray, and Turn the most by which one may turn from the last, in radians.
	Distance, Turn float64
}

// Chords is how many an arc needs. A whole circle gets a multiple of four, and so reaches as far as it should along its axes.
func (a Accuracy) Chords(radius, angle float64) int {
	const finestTurn = math.Pi / 360
	turn := a.Turn
	if radius > a.Distance {
		turn = min(turn, 2*math.Acos(1-a.Distance/radius))
	}
	perQuarter := math.Ceil(math.Pi/2/max(turn, finestTurn) - 1e-9)
	return max(1, int(math.Ceil(perQuarter*min(math.Abs(angle), 2*math.Pi)/(math.Pi/2)-1e-6)))
}

// Circle is a ring about the origin.
func Circle(radius float64, accuracy Accuracy) []Point {
	ring := make([]Point, accuracy.Chords(radius, 2*math.Pi))
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(ring)))
		ring[i] = Point{radius * cos, radius * sin}
	}
	return ring
}
