package zoning

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// stations is how many places along the ship a silhouette is measured at: about one for each pixel of a drawing.
const stations = 1000

// silhouette gives a loop around the bodies, in x and another axis. At each station it spans all that is there,
// and it bridges the stations where there is nothing, so that it stands for the ship even where only some rooms are known.
func silhouette(bodies []*solid.Body, axis int) [][2]float64 {
	var whole model.Box
	for _, body := range bodies {
		whole = whole.Union(body.Bounds)
	}
	e := newEnvelope(whole, axis)
	if e == nil {
		return nil
	}
	for _, body := range bodies {
		e.addEdges(body.Mesh)
	}
	lower, upper := e.sides()
	fillNotches(lower, -1)
	fillNotches(upper, 1)
	return e.loop(lower, upper)
}

// HullOutline gives a loop around what a cut meets of a hull, which need not be closed. If a profile meets little of it,
// it is seen from the side; if it lies below a plan, from above.
func HullOutline(hull *solid.Mesh, inProfile bool, at float64) (loop [][2]float64, isBelow bool) {
	if inProfile {
		return buttock(hull, at), false
	}
	if loop := waterline(hull, at); loop != nil {
		return loop, false
	}
	return around(hull, 1), true
}

// buttock is the longest loop of a lengthwise section. An envelope would fill the air under a crane's jib.
func buttock(hull *solid.Mesh, y float64) (longest [][2]float64) {
	box := hull.Bounds()
	most := (box.Max[0] - box.Min[0]) / 2
	var loops [][][2]float64
	if _, _, isClosed := hull.Measure(); isClosed {
		loops = hull.Section(1, y+pastCentreLine)
	}
	byX := func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) }
	for _, loop := range loops {
		if length := slices.MaxFunc(loop, byX)[0] - slices.MinFunc(loop, byX)[0]; length > most {
			longest = loop
			most = length
		}
	}
	if longest == nil {
		return around(hull, 2)
	}
	return longest
}

// around gives a loop in x and another axis.
func around(hull *solid.Mesh, axis int) [][2]float64 {
	e := newEnvelope(hull.Bounds(), axis)
	if e == nil {
		return nil
	}
	e.addEdges(hull)
	return e.loop(e.sides())
}

// waterline gives a loop around all that a level cut meets of a mesh. It is empty if that is less than half its length,
// as above the deck, where it would be the outline of a deckhouse or a mast.
func waterline(hull *solid.Mesh, z float64) [][2]float64 {
	e := newEnvelope(hull.Bounds(), 1)
	if e == nil {
		return nil
	}
	for _, triangle := range hull.Triangles {
		var ends []model.Vec
		for i := range 3 {
			a, b := hull.Vertices[triangle[i]], hull.Vertices[triangle[(i+1)%3]]
			if (a[2] < z) != (b[2] < z) {
				ends = append(ends, a.Add(b.Sub(a).Scale((z-a[2])/(b[2]-a[2]))))
			}
		}
		if len(ends) == 2 {
			e.add(ends[0], ends[1])
		}
	}
	lower, upper := e.sides()
	if len(lower) < stations/2 {
		return nil
	}
	return e.loop(lower, upper)
}

// envelope is how far some edges reach along an axis, at each station.
type envelope struct {
	axis           int
	first, spacing float64
	reaches        [stations]stationReach
}

type stationReach struct {
	low, high float64
	known     bool
}

// newEnvelope gives nil for a box that has no length.
func newEnvelope(whole model.Box, axis int) *envelope {
	spacing := (whole.Max[0] - whole.Min[0]) / stations
	if !whole.Known || spacing <= 0 {
		return nil
	}
	return &envelope{axis: axis, first: whole.Min[0] + spacing/2, spacing: spacing}
}

func (e *envelope) addEdges(mesh *solid.Mesh) {
	for _, triangle := range mesh.Triangles {
		for i := range 3 {
			e.add(mesh.Vertices[triangle[i]], mesh.Vertices[triangle[(i+1)%3]])
		}
	}
}

func (e *envelope) sides() (lower, upper [][2]float64) {
	for i, reach := range e.reaches {
		if reach.known {
			lower = append(lower, [2]float64{e.x(i), reach.low})
			upper = append(upper, [2]float64{e.x(i), reach.high})
		}
	}
	return lower, upper
}

func (e *envelope) loop(lower, upper [][2]float64) [][2]float64 {
	slices.Reverse(upper)
	return slices.Concat(straightened(lower, e.spacing/10), straightened(upper, e.spacing/10))
}

func (e *envelope) x(station int) float64 { return e.first + float64(station)*e.spacing }

func (e *envelope) add(a, b model.Vec) {
	if a[0] == b[0] {
		return
	}
	from := max(0, int(math.Ceil((min(a[0], b[0])-e.first)/e.spacing)))
	to := min(stations-1, int(math.Floor((max(a[0], b[0])-e.first)/e.spacing)))
	for i := from; i <= to; i++ {
		at := a[e.axis] + (b[e.axis]-a[e.axis])*(e.x(i)-a[0])/(b[0]-a[0])
		reach := &e.reaches[i]
		if !reach.known {
			*reach = stationReach{at, at, true}
		}
		reach.low = min(reach.low, at)
		reach.high = max(reach.high, at)
	}
}

// fillNotches levels the narrow gaps that unlisted cofferdams leave in one side of a silhouette. Outward is the sign of that side.
func fillNotches(side [][2]float64, outward float64) {
	const widest = stations / 50
	for i := range side {
		for j := i + 2; j < min(len(side), i+widest); j++ {
			level := min(outward*side[i][1], outward*side[j][1])
			for k := i + 1; k < j; k++ {
				side[k][1] = outward * max(outward*side[k][1], level)
			}
		}
	}
}

// straightened leaves out the points that lie within a tolerance of the line through those that are kept. No two may have one x.
func straightened(points [][2]float64, tolerance float64) [][2]float64 {
	if len(points) < 3 {
		return points
	}
	first, last := points[0], points[len(points)-1]
	slope := (last[1] - first[1]) / (last[0] - first[0])
	farthest := 0
	most := tolerance
	for i, p := range points {
		if off := math.Abs(p[1] - first[1] - slope*(p[0]-first[0])); off > most {
			farthest = i
			most = off
		}
	}
	if farthest == 0 {
		return [][2]float64{first, last}
	}
	return slices.Concat(straightened(points[:farthest+1], tolerance), straightened(points[farthest:], tolerance)[1:])
}
