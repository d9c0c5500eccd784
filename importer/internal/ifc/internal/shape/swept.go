package shape

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// sweeper makes the mesh of one profile, which changes into the last unless that is nil.
// Fullness is the share of the solid that the mesh would hold if the profile were a polygon.
type sweeper func(first, last sweep.Profile) (mesh *solid.Mesh, fullness float64, err error)

func (r *reader) sweptArea(e record.Entity) ([]piece, error) {
	place, err := r.position(e)
	if err != nil {
		return nil, err
	}
	var way sweeper
	switch e.Which("extruded_area_solid", "revolved_area_solid") {
	case "extruded_area_solid":
		way, err = r.extrusion(e)
	case "revolved_area_solid":
		way, err = r.revolution(e)
	default:
		way, err = r.guided(e)
	}
	if err != nil {
		return nil, err
	}
	pieces, err := r.sweepProfile(e, way)
	return allMoved(pieces, place), err
}

func (r *reader) sweepProfile(e record.Entity, way sweeper) (pieces []piece, err error) {
	firsts, err := r.profile(e.Ref("swept_area"))
	if err != nil {
		return nil, err
	}
	lasts := make([]region, len(firsts))
	if e.Has("end_swept_area") {
		lasts, err = r.profile(e.Ref("end_swept_area"))
		if err != nil || len(lasts) != len(firsts) {
			return nil, cmp.Or(err, about(e, sweep.ErrUnlike))
		}
	}
	for i := range firsts {
		more, fault := r.sweepRegion(firsts[i], lasts[i], way)
		pieces = append(pieces, more...)
		if err == nil && fault != nil {
			err = about(e, fault)
		}
	}
	return pieces, err
}

func (r *reader) sweepRegion(from, to region, way sweeper) ([]piece, error) {
	if r.work > mostWork {
		return nil, sweep.ErrTooMany
	}
	accuracy := r.accuracyFor(from, to)
	first, fullness := r.chords(from, accuracy)
	var last sweep.Profile
	if to != nil {
		last, _ = r.chords(to, accuracy)
	}
	mesh, share, err := way(first, last)
	if err == nil {
		r.work += len(mesh.Vertices)
		return unmoved(filled(mesh, fullness*share)), nil
	}
	if errors.Is(err, sweep.ErrTangled) && len(from) > 1 && to == nil {
		if pieces, ok := r.sweepRings(from, way); ok {
			return pieces, nil
		}
	}
	// The rectangle around the profiles goes the same way, and stands in.
	var around model.Box
	for _, point := range slices.Concat(slices.Concat(first, last)...) {
		around = around.With(vec{point[0], point[1]})
	}
	low, high := around.Min.Sub(vec{tiny, tiny}.Scale(10)), around.Max.Add(vec{tiny, tiny}.Scale(10))
	mesh, _, fault := way(sweep.Profile{{{low[0], low[1]}, {high[0], low[1]}, {high[0], high[1]}, {low[0], high[1]}}}, nil)
	if fault != nil {
		return nil, err
	}
	return boxed(mesh.Bounds()), err
}

// sweepRings serves where holes cross each other or the outline: each is swept by itself, and cut out.
func (r *reader) sweepRings(rings region, way sweeper) (pieces []piece, ok bool) {
	for _, ring := range rings {
		one, err := r.sweepRegion(region{ring}, nil, way)
		if err != nil {
			return nil, false
		}
		pieces = append(pieces, one...)
	}
	pieces, err := r.cut(pieces[0], pieces[1:])
	return pieces, err == nil
}

func (r *reader) extrusion(e record.Entity) (sweeper, error) {
	direction, err := r.direction(e, "extruded_direction")
	by := direction.Scale(r.length(e, "depth"))
	return func(first, last sweep.Profile) (*solid.Mesh, float64, error) {
		mesh, err := sweep.Taper(first, last, model.NoMove(), by)
		return mesh, 1, err
	}, err
}

func (r *reader) revolution(e record.Entity) (sweeper, error) {
	axis, err := r.place(e.Ref("axis"))
	angle := r.angle(e, "angle")
	if err == nil && !(math.Abs(angle) > 0 && math.Abs(angle) < 2*math.Pi*1.001) {
		err = fmt.Errorf("%s turns by nothing or by more than a circle; check the file's unit of angle", e)
	}
	return r.turning(sweep.Axis{Through: axis.Origin, Direction: axis.Z}, angle), err
}

func (r *reader) turning(axis sweep.Axis, angle float64) sweeper {
	return func(first, last sweep.Profile) (*solid.Mesh, float64, error) {
		return sweep.Revolve(first, last, axis, angle, r.accuracy)
	}
}

// along follows a line, with the profile's x axis in the given directions.
func along(line trace, x []vec) sweeper {
	path := sweep.Path{Points: line.points, X: x, Start: line.start, End: line.end}
	length := line.chordLength()
	return func(profile, _ sweep.Profile) (*solid.Mesh, float64, error) {
		mesh, err := sweep.Along(profile, path)
		return mesh, length / (length + line.lostLength), err
	}
}

// guided reads a sweep whose profile is kept upright by a fixed direction, or by the normal of a surface.
func (r *reader) guided(e record.Entity) (sweeper, error) {
	path, err := r.directrix(e)
	if err != nil {
		return nil, err
	}
	line := path.trace(sweep.Accuracy{Distance: r.accuracy.Distance, Turn: fineTurn})
	if len(line.points) < 2 {
		return nil, about(e, sweep.ErrNoVolume)
	}
	var guide func(at, heading vec) vec
	if e.Has("fixed_reference") {
		var fixed vec
		fixed, err = r.direction(e, "fixed_reference")
		guide = func(_, _ vec) vec { return fixed }
	} else {
		guide, err = r.normals(e.Ref("reference_surface"), line)
	}
	if err != nil {
		return nil, err
	}
	x := []vec{guide(line.points[0], line.start)}
	for i := 1; i < len(line.points)-1; i++ {
		x = append(x, guide(line.points[i], line.points[i].Sub(line.points[i-1])))
	}
	return along(line, append(x, guide(line.points[len(x)], line.end))), nil
}

// normals gives a function for the normal of a surface where a line runs on it.
func (r *reader) normals(e record.Entity, line trace) (func(at, heading vec) vec, error) {
	place, err := r.position(e)
	if err != nil {
		return nil, err
	}
	switch e.Which("plane", "cylindrical_surface", "spherical_surface", "surface_of_linear_extrusion") {
	case "plane":
		return func(_, _ vec) vec { return place.Z }, nil
	case "cylindrical_surface":
		return func(at, _ vec) vec { return place.Z.Cross(at.Sub(place.Origin)).Cross(place.Z) }, nil
	case "spherical_surface":
		return func(at, _ vec) vec { return at.Sub(place.Origin) }, nil
	case "surface_of_linear_extrusion":
		return r.wallNormals(e, place, line)
	}
	return nil, fmt.Errorf("the reference surface %s %w", e, errNotEvaluated)
}

// wallNormals serves an extruded curve. Its normal is square to the line and the extrusion; the curve says which way it points.
func (r *reader) wallNormals(e record.Entity, place model.Transform, line trace) (func(at, heading vec) vec, error) {
	up, err := r.direction(e, "extruded_direction")
	if err != nil {
		return nil, err
	}
	up = place.Direction(up)
	foot, err := r.curve(e.Ref("swept_curve").Ref("curve", "outer_curve"))
	if err != nil {
		return nil, err
	}
	foot = foot.moved(place).byLength()
	near := line.points[0].Add(line.points[1]).Scale(0.5)
	near = near.Sub(up.Scale(near.Sub(place.Origin).Dot(place.Z) / up.Dot(place.Z)))
	_, tangent := foot.at(trim{point: near, isPoint: true}.on(foot, 0))
	side := math.Copysign(1, tangent.Cross(up).Dot(line.start.Cross(up)))
	return func(_, heading vec) vec {
		if normal := heading.Unit().Cross(up); normal.Len() > 1e-6 {
			return normal.Scale(side)
		}
		return tangent.Cross(up)
	}, nil
}

func (r *reader) sweptDisk(e record.Entity) ([]piece, error) {
	path, err := r.directrix(e)
	if err != nil {
		return nil, err
	}
	line := path.trace(r.accuracy)
	if fillet := r.length(e, "fillet_radius"); fillet > 0 && len(line.points) > 2 {
		points := line.points
		isClosed := points[0].Sub(points[len(points)-1]).Len() < tiny
		if isClosed {
			points = points[1:]
		}
		line = rounded(points, slices.Repeat([]float64{fillet}, len(points)), isClosed).trace(r.accuracy)
	}
	size, err := r.sizes(e, "radius")
	inner := r.length(e, "inner_radius")
	if err != nil || inner >= size[0] {
		return boxed(solid.Grow(line.box(), max(size[0], 0))), cmp.Or(err, about(e, sweep.ErrNoVolume))
	}
	pieces, err := r.sweepRegion(disc(size[0], inner), nil, along(line, nil))
	if err != nil {
		return boxed(solid.Grow(line.box(), size[0])), about(e, err)
	}
	return pieces, nil
}
