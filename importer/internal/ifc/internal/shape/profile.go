package shape

import (
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// region is an outline in the xy plane, and then its holes.
type region []curve

// profile reads the regions of a profile. Only a composite one has several.
func (r *reader) profile(e record.Entity) (regions []region, err error) {
	if err := r.enter(e); err != nil {
		return nil, err
	}
	defer r.leave()
	var one region
	switch e.Which("arbitrary_closed_profile_def", "parameterized_profile_def", "center_line_profile_def", "derived_profile_def",
		"composite_profile_def") {
	case "arbitrary_closed_profile_def":
		one, err = r.region(e.Ref("outer_curve"), e.Refs("inner_curves"))
	case "parameterized_profile_def":
		one, err = r.parameterized(e)
	case "center_line_profile_def":
		one, err = r.strip(e)
	case "derived_profile_def":
		return r.derived(e)
	case "composite_profile_def":
		return r.profiles(e)
	default:
		err = fmt.Errorf("the profile %s %w", e, errNotEvaluated)
	}
	return []region{one}, err
}

func (r *reader) region(outline record.Entity, holes []record.Entity) (rings region, err error) {
	for _, e := range append([]record.Entity{outline}, holes...) {
		ring, err := r.curve(e)
		if err != nil {
			return nil, err
		}
		rings = append(rings, ring)
	}
	return rings, nil
}

// strip is what lies within half a thickness of a centre line.
func (r *reader) strip(e record.Entity) (region, error) {
	size, err := r.sizes(e, "thickness")
	if err != nil {
		return nil, err
	}
	centre, err := r.curve(e.Ref("curve"))
	if err != nil {
		return nil, err
	}
	line := centre.trace(r.finely())
	left := line.beside(size[0] / 2)
	slices.Reverse(left)
	return region{polyline(append(line.beside(-size[0]/2), left...))}, nil
}

func (r *reader) derived(e record.Entity) ([]region, error) {
	regions, err := r.profile(e.Ref("parent_profile"))
	if err != nil {
		return nil, err
	}
	move, ok := r.operator(e.Ref("operator"))
	if e.Is("mirrored_profile_def") {
		move = model.Transform{X: vec{-1, 0, 0}, Y: vec{0, 1, 0}, Z: vec{0, 0, 1}}
	} else if !ok {
		return nil, fmt.Errorf("%s has no usable operator", e)
	}
	for i := range regions {
		r.work += len(regions[i][0])
		regions[i] = regions[i].moved(move)
	}
	return regions, nil
}

func (r *reader) profiles(e record.Entity) (regions []region, err error) {
	for item := range e.Get("profiles").Items() {
		more, err := r.profile(item.Entity())
		if err != nil {
			return nil, err
		}
		regions = append(regions, more...)
	}
	if len(regions) == 0 {
		return nil, fmt.Errorf("%s has no profiles", e)
	}
	return regions, nil
}

func (g region) moved(to model.Transform) region {
	if to == model.NoMove() {
		return g
	}
	moved := make(region, len(g))
	for i, ring := range g {
		moved[i] = ring.moved(to)
	}
	return moved
}

// chords gives the polygons that stand for a region, and the share of its area that they have.
func (r *reader) chords(g region, accuracy sweep.Accuracy) (profile sweep.Profile, fullness float64) {
	lost := 0.0
	for i, c := range g {
		line := c.trace(accuracy)
		r.work += len(line.points)
		if last := len(line.points) - 1; last > 2 && line.points[last].Sub(line.points[0]).Len() < accuracy.Distance/10 {
			line.points = line.points[:last]
		}
		ring := make([]sweep.Point, len(line.points))
		for n, point := range line.points {
			ring[n] = sweep.Point{point[0], point[1]}
		}
		if (sweep.SignedArea(ring) > 0) == (i == 0) {
			lost += line.lostArea
		} else {
			lost -= line.lostArea
		}
		profile = append(profile, ring)
	}
	area := profile.Area()
	return profile, area / (area + lost)
}

// radius is the greatest of its arcs.
func (g region) radius() (radius float64) {
	for _, ring := range g {
		for i := range ring {
			if ring[i].isArc() {
				radius = max(radius, ring[i].a.Len(), ring[i].b.Len())
			}
		}
	}
	return radius
}

// accuracyFor cuts all the arcs of some regions at the same angles. So the two sides of a thin wall do not cross,
// and the ends of a taper correspond.
func (r *reader) accuracyFor(first, last region) sweep.Accuracy {
	if len(first) == 1 && last == nil {
		return r.accuracy
	}
	accuracy := r.accuracy
	accuracy.Turn = 2 * math.Pi / float64(accuracy.Chords(max(first.radius(), last.radius()), 2*math.Pi))
	return accuracy
}
