package sweep

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// sections tidies the profiles of the two ends. The last is nil if it is the same as the first.
func sections(first, last Profile) (from, to section, err error) {
	from, err = first.tidy()
	if err != nil || last == nil {
		return from, from, err
	}
	to, err = last.tidy()
	if err == nil && !slices.Equal(from.ends, to.ends) {
		err = ErrUnlike
	}
	return from, to, err
}

// Extrude moves a profile, which lies in the xy plane of a placement, by a vector that is given outside that placement.
func Extrude(profile Profile, place model.Transform, by model.Vec) (*solid.Mesh, error) {
	return Taper(profile, nil, place, by)
}

// Taper is Extrude with a profile that changes into another on the way, corner by corner.
func Taper(first, last Profile, place model.Transform, by model.Vec) (*solid.Mesh, error) {
	from, to, err := sections(first, last)
	if err != nil {
		return nil, err
	}
	stations := make([]station, 1+stepsOfTaper(from, to))
	for i := range stations {
		stations[i].place = place
		stations[i].place.Origin = place.Origin.Add(by.Scale(float64(i) / float64(len(stations)-1)))
	}
	return skin(from, to, stations, false)
}

// stepsOfTaper is one if every side stays parallel to itself. Otherwise the sides are twisted, and need many triangles.
func stepsOfTaper(from, to section) int {
	const twisted = 128
	for i := 1; i < len(from.points); i++ {
		a := vec{from.points[i][0] - from.points[i-1][0], from.points[i][1] - from.points[i-1][1]}
		b := vec{to.points[i][0] - to.points[i-1][0], to.points[i][1] - to.points[i-1][1]}
		if !slices.Contains(from.ends, int32(i)) && a.Unit().Cross(b.Unit()).Len() > 1e-6 {
			return max(8, min(twisted, 4096/len(from.points)))
		}
	}
	return 1
}

// Axis is a line to turn about, anticlockwise as seen from where it points.
type Axis struct{ Through, Direction model.Vec }

func (a Axis) turn(angle float64) model.Transform {
	z := a.Direction.Unit()
	sin, cos := math.Sincos(angle)
	turned := func(v vec) vec { return v.Scale(cos).Add(z.Cross(v).Scale(sin)).Add(z.Scale(z.Dot(v) * (1 - cos))) }
	t := model.Transform{X: turned(vec{1, 0, 0}), Y: turned(vec{0, 1, 0}), Z: turned(vec{0, 0, 1})}
	t.Origin = a.Through.Sub(t.Direction(a.Through))
	return t
}

// Revolve turns a profile about an axis in its own plane, which is the xy plane. It changes into the last, unless that is nil.
// The mesh holds less than the true solid: fullness is the share.
func Revolve(first, last Profile, axis Axis, angle float64, accuracy Accuracy) (mesh *solid.Mesh, fullness float64, err error) {
	from, to, err := sections(first, last)
	if err != nil {
		return nil, 0, err
	}
	var left, right float64
	for _, p := range slices.Concat(from.points, to.points) {
		aside := axis.Direction.Unit().Cross(vec{p[0], p[1]}.Sub(axis.Through))[2]
		left, right = max(left, aside), max(right, -aside)
	}
	if min(left, right) > 1e-3*max(left, right) {
		return nil, 0, ErrAcross
	}
	angle = max(-2*math.Pi, min(angle, 2*math.Pi))
	steps := accuracy.Chords(max(left, right), angle)
	stations := make([]station, steps+1)
	for i := range stations {
		stations[i].place = axis.turn(angle * float64(i) / float64(steps))
	}
	isRing := last == nil && math.Abs(angle) > 2*math.Pi-1e-6
	if isRing {
		stations = stations[:steps]
	}
	mesh, err = skin(from, to, stations, isRing)
	step := angle / float64(steps)
	return mesh, math.Sin(step) / step, err
}

// Path is a polyline for the origin of a profile to follow. The profile stays square to it, and is mitred at its corners.
// The profile's x and y axes and the direction of travel are right-handed.
type Path struct {
	Points []model.Vec
	// X says where the profile's x axis points, as nearly as it can, at each point. Where the list has ended, it goes on without twisting.
	X []model.Vec
	// Start and End, unless they are zero, are the directions at the ends of the curve that the points lie on.
	Start, End model.Vec
}

// Along moves a profile along a path.
func Along(profile Profile, path Path) (*solid.Mesh, error) {
	s, err := profile.tidy()
	if err != nil {
		return nil, err
	}
	stations, err := path.withoutRepeats().stations()
	if err != nil {
		return nil, err
	}
	return skin(s, s, stations, false)
}

func (p Path) withoutRepeats() Path {
	tidy := Path{Start: p.Start, End: p.End}
	for i, point := range p.Points {
		if i > 0 && point.Sub(tidy.Points[len(tidy.Points)-1]).Len() < 1000*samePoint {
			continue
		}
		tidy.Points = append(tidy.Points, point)
		if i < len(p.X) {
			tidy.X = append(tidy.X, p.X[i])
		}
	}
	return tidy
}

// directions gives those in which the path comes to a point and leaves it. A closed path is mitred where it starts, too.
func (p Path) directions(i int) (in, out vec) {
	last := len(p.Points) - 1
	leg := func(n int) vec { return p.Points[n+1].Sub(p.Points[n]).Unit() }
	switch {
	case i > 0 && i < last:
		return leg(i - 1), leg(i)
	case last > 2 && p.Points[0].Sub(p.Points[last]).Len() < 1000*samePoint:
		return leg(last - 1), leg(0)
	case i == 0 && p.Start != vec{}:
		return p.Start.Unit(), p.Start.Unit()
	case i == last && p.End != vec{}:
		return p.End.Unit(), p.End.Unit()
	}
	return leg(min(i, last-1)), leg(min(i, last-1))
}

func (p Path) stations() ([]station, error) {
	if len(p.Points) < 2 {
		return nil, ErrNoVolume
	}
	stations := make([]station, len(p.Points))
	var leaving model.Transform
	for i, point := range p.Points {
		in, out := p.directions(i)
		if in.Dot(out) < -0.999 {
			return nil, ErrFolded
		}
		coming := frame(in, carried(leaving.X, leaving.Z, in))
		if i < len(p.X) && p.X[i].Unit().Cross(in).Len() > 1e-6 {
			coming = frame(in, p.X[i])
		} else if i == 0 && len(p.X) > 0 {
			coming = frame(in, carried(frame(out, p.X[0]).X, out, in))
		}
		leaving = frame(out, carried(coming.X, in, out))
		mitre := in.Add(out)
		onMitre := func(v vec) vec { return v.Sub(in.Scale(v.Dot(mitre) / in.Dot(mitre))) }
		stations[i] = station{model.Transform{X: onMitre(coming.X), Y: onMitre(coming.Y), Origin: point}, in.Dot(out) < smooth}
	}
	return stations, nil
}

// carried turns a vector that is square to one unit direction by the least turn that takes that to another.
func carried(v, from, to vec) vec {
	return v.Sub(from.Add(to).Scale(v.Dot(to) / (1 + from.Dot(to))))
}
