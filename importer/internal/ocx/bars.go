package ocx

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// inclination says how a profile stands at a place.
type inclination struct {
	web, flange vec
	position    *vec
	// along is how far along the trace that is.
	along float64
}

// thinBar stands in for a section that has no outline.
var thinBar = &section{profile: sweep.Profile{rectangle(0, 0, 10, 10)}, width: 10, height: 10, foot: 5}

// shapeBar is for stiffeners, edge reinforcements and pillars.
func (r *reading) shapeBar(e *element, it *item, in *setting) error {
	ref := e.child("SectionRef")
	s, known := r.sections.find(referenceIn(ref))
	if !known {
		s = &section{name: referenceIn(ref).name}
	}
	it.stock = s.name
	it.common = append(it.common, s.properties...)
	var doubt error
	if s.profile == nil {
		doubt = standIn{"a thin bar", fmt.Errorf("the catalogue gives no usable outline for its section %s", referenceIn(ref))}
		s = thinBar
	}
	u, v, offset := r.length(ref, "OffsetU"), r.length(ref, "OffsetV"), r.length(e, "Offset")
	it.properties = append(it.properties, r.facts(ref, "section")...)
	if u == 0 && v == 0 && e.name == "Pillar" {
		u = -s.width / 2
		v = -s.height / 2
	} else if u == 0 {
		u = -s.foot
	}
	// These say what the trace follows.
	for _, landing := range e.all("EdgeCurveRef", "HoleContourRef", "GridRef") {
		landing.settle()
	}
	inclinations := r.inclinations(e)
	lines, err := r.traces(cmp.Or(e.child("TraceLine"), e))
	if err != nil {
		return err
	}
	e.child("TraceLine").settle()
	if inclinations == nil {
		inclinations = []inclination{r.guessInclination(it, lines[0], s, in)}
	}
	var paths []sweep.Path
	length := 0.0
	for _, line := range lines {
		paths = append(paths, pathOf(line, inclinations))
		length += lengthOf(line)
	}
	first := paths[0]
	it.form = &form{place: frameAt(first.Points[0], first.Points[1].Sub(first.Points[0]).Unit(), first.X[0]), size: wholeMM(length)}
	it.form.detail = model.ShapeNode{Type: "bar", Detail: fmt.Sprintf("%s, %s mm long", it.stock, it.form.size)}
	it.common = append(it.common, r.number(e, "", "length", math.Round(length), "mm"))
	v += seat(it, in, s, offset, len(first.Points) == 2 && len(paths) == 1)
	var profile sweep.Profile
	for _, ring := range s.profile {
		profile = append(profile, shifted(ring, u, v))
	}
	it.form.markBar(paths, s, u, v)
	it.form.mesh = func() (*solid.Mesh, error) {
		whole := &solid.Mesh{}
		for _, path := range paths {
			mesh, err := sweep.Along(profile, path)
			if err != nil {
				box := solid.Grow(plating.Bounds(lines...), 1)
				return solid.BoxMesh(box), standIn{"the box of its trace", errors.New("it " + err.Error())}
			}
			whole.Append(mesh, model.NoMove())
		}
		return whole, doubt
	}
	return nil
}

// markBar puts the origin at the corner of the section, so that bars are alike whatever their offsets.
func (f *form) markBar(paths []sweep.Path, s *section, u, v float64) {
	back := f.place.Inverse()
	f.place.Origin = f.place.Point(vec{u, v})
	f.marks = []vec{{s.width, s.height, math.Sqrt(s.profile.Area())}}
	for _, path := range paths {
		f.marks = append(f.marks, movedPoints(path.Points, back)...)
		for _, x := range path.X {
			f.marks = append(f.marks, back.Direction(x).Scale(max(s.width, s.height)))
		}
	}
	if len(paths) > 1 || len(paths[0].Points) > 2 {
		f.marks = append(f.marks, vec{u, v})
		f.size += " bent"
	}
}

// seat says how far a bar stands off its trace along its web, as it does on the side where its plate has its thickness.
// Some exporters state that. Of others only the centre of gravity tells.
func seat(it *item, in *setting, s *section, offset float64, isStraight bool) float64 {
	place := it.form.place
	if _, normal, isPlane := in.panel.support.Plane(); isPlane && offset != 0 {
		return offset * math.Copysign(1, normal.Dot(place.Y))
	}
	if offset != 0 || it.centre == nil || !isStraight || it.kind != "Stiffener" {
		return math.Abs(offset)
	}
	off := it.centre.Sub(place.Origin).Dot(place.Y) - centroidY(s.profile[0])
	best := 0.0
	for _, thickness := range in.thicknesses {
		if math.Abs(off-thickness) < min(math.Abs(off-best), thickness/4) {
			best = thickness
		}
	}
	return best
}

func centroidY(ring []sweep.Point) (y float64) {
	for i := 2; i < len(ring); i++ {
		y += sweep.SignedArea([]sweep.Point{ring[0], ring[i-1], ring[i]}) * (ring[0][1] + ring[i-1][1] + ring[i][1]) / 3
	}
	return y / sweep.SignedArea(ring)
}

func (r *reading) inclinations(bar *element) (all []inclination) {
	for _, e := range bar.all("Inclination") {
		found := inclination{web: direction(e.child("WebDirection")), flange: direction(e.child("FlangeDirection"))}
		found.position = r.optionalPoint(e.child("Position"))
		if found.web != (vec{}) {
			all = append(all, found)
		}
	}
	return all
}

// guessInclination stands a bar square to its panel, on the side of its centre of gravity.
func (r *reading) guessInclination(it *item, line []vec, s *section, in *setting) inclination {
	along := line[1].Sub(line[0]).Unit()
	_, web, isPlane := in.panel.support.Plane()
	if it.centre != nil {
		towards := it.centre.Sub(line[0])
		if !isPlane {
			web = towards
		} else if towards.Dot(web) < 0 {
			web = web.Scale(-1)
		}
	}
	if it.kind != "Pillar" || math.Abs(s.width-s.height) > alike {
		r.report(model.Warning, "ocx.inclination", it.Line,
			"The %s has no usable inclination. Its web is taken to stand square to its panel, or towards its centre of gravity.", it)
	}
	return inclination{web: frameAt(vec{}, along, web).X}
}

func lengthOf(line []vec) (length float64) {
	for i := 1; i < len(line); i++ {
		length += line[i].Sub(line[i-1]).Len()
	}
	return length
}

// locate says how far along a line its nearest point to another is, and its direction there.
func locate(line []vec, point vec) (along float64, tangent vec) {
	nearest, start := math.Inf(1), 0.0
	for i := 1; i < len(line); i++ {
		step := line[i].Sub(line[i-1])
		if share, distance := plating.NearestOn(line[i-1], line[i], point); distance < nearest && step != (vec{}) {
			nearest = distance
			along = start + share*step.Len()
			tangent = step.Unit()
		}
		start += step.Len()
	}
	return along, tangent
}

// pathOf runs along a trace in the direction that puts the profile's x on the side of the flange.
func pathOf(line []vec, stated []inclination) sweep.Path {
	inclinations := slices.Clone(stated)
	start := line[0]
	_, tangent := locate(line, *cmp.Or(stated[0].position, &start))
	if stated[0].web.Cross(tangent).Dot(stated[0].flange) < 0 {
		line = slices.Clone(line)
		slices.Reverse(line)
	}
	for i := range inclinations {
		at := &inclinations[i]
		at.along, tangent = locate(line, *cmp.Or(at.position, &start))
		at.flange = at.web.Cross(tangent).Unit()
	}
	slices.SortStableFunc(inclinations, func(a, b inclination) int { return cmp.Compare(a.along, b.along) })
	points, stands := stations(line, inclinations)
	// Of the web and the flange, the one that stays more nearly square to the trace guides the other.
	tangents := make([]vec, len(points))
	webOff, flangeOff := 0.0, 0.0
	for i, at := range stands {
		before, after := points[i].Sub(points[max(i-1, 0)]), points[min(i+1, len(points)-1)].Sub(points[i])
		tangents[i] = before.Unit().Add(after.Unit()).Unit()
		webOff = max(webOff, math.Abs(at.web.Dot(tangents[i])))
		flangeOff = max(flangeOff, math.Abs(at.flange.Dot(tangents[i])))
	}
	path := sweep.Path{Points: points}
	for i, at := range stands {
		if webOff < flangeOff {
			at.flange = at.web.Cross(tangents[i]).Unit()
		}
		path.X = append(path.X, at.flange)
	}
	return path
}

// stations gives the points of a line, with more where the profile twists, and how the profile stands at each.
func stations(line []vec, inclinations []inclination) (points []vec, stands []inclination) {
	const twistPerStep, mostSteps = 0.003, 100
	standAt := func(along float64) inclination {
		next, _ := slices.BinarySearchFunc(inclinations, along, func(a inclination, along float64) int { return cmp.Compare(a.along, along) })
		a, b := inclinations[max(next-1, 0)], inclinations[min(next, len(inclinations)-1)]
		if b.along <= a.along {
			return b
		}
		share := (along - a.along) / (b.along - a.along)
		blend := func(from, to vec) vec { return from.Scale(1 - share).Add(to.Scale(share)).Unit() }
		return inclination{web: blend(a.web, b.web), flange: blend(a.flange, b.flange)}
	}
	start := 0.0
	for i := 1; i < len(line); i++ {
		step := line[i].Sub(line[i-1])
		twist := 0.0
		for quarter := range 4 {
			from := start + step.Len()*float64(quarter)/4
			a, b := standAt(from), standAt(from+step.Len()/4)
			// If only one of the two turns, the bar bends.
			twist += min(b.web.Sub(a.web).Len(), b.flange.Sub(a.flange).Len())
		}
		steps := min(1+math.Floor(twist/twistPerStep), mostSteps)
		for n := 0.0; n < steps; n++ {
			points = append(points, line[i-1].Add(step.Scale(n/steps)))
			stands = append(stands, standAt(start+step.Len()*n/steps))
		}
		start += step.Len()
	}
	return append(points, line[len(line)-1]), append(stands, standAt(start))
}
