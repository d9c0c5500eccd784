package sweep

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// station is where a profile stands on its way.
type station struct {
	place model.Transform
	// sharp is set where the way has a corner.
	sharp bool
}

// smooth is the cosine of the greatest turn that is taken for part of a curve.
const smooth = 0.93

const mostVertices = 2_000_000

// skin joins the stations. The profile changes evenly from first to last. A ring has no ends: its last station leads to its first.
func skin(first, last section, stations []station, isRing bool) (*solid.Mesh, error) {
	count := len(first.points)
	if count*len(stations) > mostVertices {
		return nil, ErrTooMany
	}
	lid, tangled := first.cover()
	if tangled {
		return nil, ErrTangled
	}
	mesh := &solid.Mesh{
		Vertices:  make([]vec, 0, count*len(stations)),
		Triangles: make([][3]int32, 0, 2*count*(len(stations)-1)+2*len(lid)),
	}
	for i := range stations {
		share := float64(i) / float64(len(stations)-1)
		for n, p := range first.points {
			q := last.points[n]
			mesh.Add(stations[i].place.Point(vec{p[0] + share*(q[0]-p[0]), p[1] + share*(q[1]-p[1])}))
		}
	}
	addSides(mesh, first, stations, isRing)
	if !isRing {
		end := int32(count * (len(stations) - 1))
		for _, t := range lid {
			mesh.Triangles = append(mesh.Triangles, [3]int32{t[0], t[2], t[1]})
		}
		for _, t := range lid {
			mesh.Triangles = append(mesh.Triangles, [3]int32{end + t[0], end + t[1], end + t[2]})
		}
	}
	volume, _, _ := mesh.Measure()
	if !(math.Abs(volume) > samePoint*samePoint) {
		return nil, ErrNoVolume
	}
	if volume < 0 {
		mesh.Flip(0)
	}
	return mesh, nil
}

func addSides(mesh *solid.Mesh, s section, stations []station, isRing bool) {
	count := int32(len(s.points))
	start := int32(0)
	for _, end := range s.ends {
		before := end - 1
		for at := start; at < end; at++ {
			next := start + (at+1-start)%(end-start)
			isCorner := bends(s.points[before], s.points[at], s.points[next])
			for i := range stations {
				here, ahead := int32(i)*count, int32((i+1)%len(stations))*count
				if stations[i].sharp || !isRing && (i == 0 || ahead == 0) {
					mesh.Lines = append(mesh.Lines, [2]int32{here + at, here + next})
				}
				if ahead == 0 && !isRing {
					break
				}
				addTriangle(mesh, here+at, here+next, ahead+next)
				addTriangle(mesh, here+at, ahead+next, ahead+at)
				if isCorner {
					mesh.Lines = append(mesh.Lines, [2]int32{here + at, ahead + at})
				}
			}
			before = at
		}
		start = end
	}
}

// addTriangle leaves out those that shrink to a line, as they do on an axis.
func addTriangle(mesh *solid.Mesh, a, b, c int32) {
	v := mesh.Vertices
	if v[a] != v[b] && v[b] != v[c] && v[c] != v[a] {
		mesh.Triangles = append(mesh.Triangles, [3]int32{a, b, c})
	}
}

func bends(before, at, after Point) bool {
	in, out := vec{at[0] - before[0], at[1] - before[1]}, vec{after[0] - at[0], after[1] - at[1]}
	return in.Dot(out) < smooth*in.Len()*out.Len()
}
