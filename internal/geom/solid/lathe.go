package solid

import (
	"cmp"
	"math"
	"slices"
)

const (
	// flatness is the most that a chord strays from its circle, as a share of the radius.
	flatness = 1.0 / 110
	// finest is the shortest chord, as a share of the arc in view. What that leaves too coarse is looked at in a smaller view.
	finest   = 1.0 / 384
	fullTurn = 2 * math.Pi
)

// station is a point of a profile.
type station struct{ radius, z float64 }

func sortByHeight(profile []station) {
	slices.SortFunc(profile, func(a, b station) int { return cmp.Compare(a.z, b.z) })
}

// lathe facets a solid of revolution about the z axis: finely within the view, and elsewhere just enough to close it.
// So a room under a deck with a radius of 125 m costs no more than a can.
type lathe struct {
	job  *faceting
	view view
	// sector, radii and heights hold the view, in the solid's own coordinates.
	sector, radii, heights span
}

func newLathe(job *faceting, v view) lathe {
	corners := movedCorners(v.window, v.place.Inverse())
	box := boxOf(corners)
	l := lathe{job: job, view: v, sector: sectorOf(corners), heights: span{box.Min[2], box.Max[2]}}
	sin, cos := math.Sincos(l.sector.middle())
	nearest := math.Inf(1)
	for _, corner := range corners {
		nearest = min(nearest, corner[0]*cos+corner[1]*sin)
		l.radii.to = max(l.radii.to, math.Hypot(corner[0], corner[1]))
	}
	l.radii.from = max(nearest, 0)
	return l
}

// sectorOf gives the angles about the z axis between which lies all that the points surround.
func sectorOf(points []vec) span {
	mid := centre(points)
	heading := math.Atan2(mid[1], mid[0])
	var turned span
	for _, point := range points {
		angle := math.Remainder(math.Atan2(point[1], point[0])-heading, fullTurn)
		turned = span{min(turned.from, angle), max(turned.to, angle)}
	}
	if turned.length() > 0.95*math.Pi || turned.length() == 0 {
		return span{0, fullTurn}
	}
	return span{heading + turned.from, heading + turned.to}
}

// sectorOfProfile gives the angles in view of a round profile with its centre at a radius.
func (l *lathe) sectorOfProfile(centre float64) span {
	// The faces lie a little nearer to the axis than their profile.
	near, far := l.radii.from-centre, l.radii.to*(1+flatness)-centre
	return sectorOf([]vec{{near, l.heights.from}, {near, l.heights.to}, {far, l.heights.from}, {far, l.heights.to}})
}

// division is a circle cut into chords.
type division struct {
	angles []float64
	// step is the angle of a chord in view, and sag is how far it strays, as a share of the radius.
	step, sag float64
}

// steps divides a circle so that its chords within a sector keep to the job's distance, and stray by at most a share of the radius.
// Thrift is 1 for a surface that bends one way, and more for one whose faces multiply.
func (l *lathe) steps(sector span, radius, thrift, share float64) division {
	wanted := l.job.distance / stretch(l.view.place) / max(thrift, 1) / radius
	angleFor := func(sag float64) float64 { return 4 * math.Asin(math.Sqrt(min(sag, 1)/2)) }
	step := max(angleFor(wanted), sector.length()*finest*thrift*max(thrift, 1))
	step = min(step*l.job.coarseness, angleFor(share))
	count := 4 * int(math.Ceil(sector.length()/step/4))
	d := division{step: sector.length() / float64(count)}
	d.sag = 2 * math.Pow(math.Sin(d.step/4), 2)
	for i := range count {
		d.angles = append(d.angles, sector.from+float64(i)*d.step)
	}
	const unseen = 12
	rest := fullTurn - sector.length()
	for i := 0; rest > 0 && i < unseen; i++ {
		d.angles = append(d.angles, sector.to+rest*float64(i)/unseen)
	}
	return d
}

// strays tells the job how far the faces are from the surface, in the solid's own units.
func (l *lathe) strays(distance float64) {
	l.job.slack = max(l.job.slack, 2.1*distance*stretch(l.view.place))
}

// turn sweeps a profile that runs anticlockwise, with the radius to the right.
func (l *lathe) turn(profile []station, around division) faceted {
	if !l.job.spend(costOfFace * len(profile) * len(around.angles)) {
		return faceted{solid: nothing}
	}
	spokes := make([]vec, len(around.angles))
	for i, angle := range around.angles {
		spokes[i][1], spokes[i][0] = math.Sincos(angle)
	}
	ring := func(at station) []vec {
		points := make([]vec, len(spokes))
		for i, spoke := range spokes {
			points[i] = vec{at.radius * spoke[0], at.radius * spoke[1], at.z}
		}
		return points
	}
	mesh := &Mesh{}
	var faces []polygon
	add := func(points ...vec) {
		mesh.AddPolygon(points...)
		faces = l.view.appendFace(faces, points)
	}
	for i := 1; i < len(profile); i++ {
		from, to := profile[i-1], profile[i]
		low, high := ring(from), ring(to)
		switch {
		case from == to || from.radius+to.radius == 0:
		case from.z == to.z && from.radius == 0:
			slices.Reverse(high)
			add(high...)
		case from.z == to.z && to.radius == 0:
			add(low...)
		default:
			for j := range spokes {
				next := (j + 1) % len(spokes)
				add(slices.Compact([]vec{low[j], low[next], high[next], high[j]})...)
			}
		}
	}
	return faceted{faces: faces, solid: Place(newPolyhedron(mesh), l.view.place), operands: 1}
}
