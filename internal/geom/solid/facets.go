package solid

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// faceting is one approximation of a solid by flat faces.
type faceting struct {
	// distance is how far the faces should stray from a curved surface at most, and slack is how far they may have.
	distance, slack float64
	// coarseness lengthens every chord.
	coarseness float64
	drawing    bool
	// joining is set where all of every operand is wanted, in as few faces as can be.
	joining bool
	work    *budget
}

// budget bounds the work on one solid, so that none can hang an import. It counts, and so runs out alike on every machine.
type budget int

// fullBudget is some seconds of work.
const fullBudget budget = 150_000_000

const (
	costOfFace = 60
	costOfLine = 60
)

func (b *budget) spend(cost int) bool {
	*b -= budget(cost)
	return *b >= 0
}

func (job *faceting) spend(cost int) bool { return job.work.spend(cost) }

// view is where an operand stands, and the part of space that matters.
type view struct {
	place  model.Transform
	window model.Box
	// swell is 1 if the faces must enclose the solid, -1 if it must enclose them, and 0 if their corners are to lie on it.
	swell float64
}

// within narrows the view to a box in the operand's coordinates.
func (v view) within(box model.Box) view {
	v.window = common(v.window, padded(Moved(box, v.place)))
	return v
}

// appendFace places a convex face, and keeps what is in view.
func (v *view) appendFace(faces []polygon, corners []vec) []polygon {
	points := make([]vec, len(corners))
	for i, corner := range corners {
		points[i] = v.place.Point(corner)
	}
	if v.place.Det() < 0 {
		slices.Reverse(points)
	}
	seen := clipToBox(points, v.window)
	if seen == nil {
		return faces
	}
	count := len(faces)
	faces = appendPolygon(faces, points...)
	if len(faces) > count {
		faces[count].points = seen
	}
	return faces
}

// faceted is a solid with flat faces only.
type faceted struct {
	// faces are those in view, anticlockwise from outside.
	faces []polygon
	// solid tells inside from outside, within the view.
	solid    Solid
	operands int
}

var nothing Solid = &convex{}

// skin is faces that enclose what a window shows of a solid, and lie within slack of it.
type skin struct {
	faces []polygon
	slack float64
}

func (s *skin) area() (area float64) {
	for _, face := range s.faces {
		for i := 2; i < len(face.points); i++ {
			area += areaNormal([3]vec{face.points[0], face.points[i-1], face.points[i]}).Len() / 2
		}
	}
	return area
}

// thickness is twice the volume over the area: that of the wall, if the solid is a shell.
func (s *skin) thickness() float64 {
	volume, _, _ := meshOfFaces(s.faces).Measure()
	return 2 * volume / s.area()
}

// wrap gives the skin in a window. It fails if the budget runs out.
func wrap(s Solid, window model.Box, distance, coarseness float64, work *budget) (skin, bool) {
	if !window.Known {
		return skin{}, true
	}
	job := &faceting{distance: distance, coarseness: coarseness, work: work}
	faces := s.facets(job, view{place: model.NoMove(), window: window, swell: 1}).faces
	return skin{faces, job.slack}, *work >= 0
}

// land gives the point of a solid that is nearest to a point along a line, if there is one within a distance.
func land(s Solid, line ray, distance float64) (point vec, found bool) {
	var buffer [8]span
	for _, inside := range s.spans(line, buffer[:0]) {
		t := min(max(0, inside.from), inside.to)
		// Two operands with the same curved face leave spans that are only rounding error.
		if inside.length() > onPlane && max(t, -t) <= distance {
			distance = max(t, -t)
			point = line.at(t)
			found = true
		}
	}
	return point, found
}
