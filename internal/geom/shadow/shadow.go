// Package shadow gives the outline that a mesh has when it is seen from above or from the side.
package shadow

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Loops are closed, and a point is x and then y or z. What they wind around at all is in the shadow, so they are filled by SVG's
// rule nonzero. They may overlap, and one of two points is a line.
type Loops = [][][2]float64

// mostPoints bounds an outline, which loses its smaller details until it fits.
const mostPoints = 400

// Of projects a mesh, turned but not moved, on the plane of x and another axis. If no outline fits, it gives a box and says so.
func Of(mesh *solid.Mesh, turn model.Transform, across int) (loops Loops, isBox bool) {
	points := projected(mesh, turn, across)
	if len(points) == 0 {
		return nil, false
	}
	low, high := extent(points)
	size := max(high[0]-low[0], high[1]-low[1])
	if size == 0 {
		return BoxOf(mesh, turn, across), false
	}
	exact := contours(mesh, points, size)
	if len(exact) == 0 {
		exact = wires(mesh, points)
	}
	for tolerance := min(size/500, 10); tolerance > 0 && tolerance < size/20; tolerance *= 2 {
		loops, count := simplified(exact, tolerance)
		if count > 0 && count <= mostPoints {
			return loops, false
		}
	}
	return BoxOf(mesh, turn, across), true
}

// BoxOf is the box of what Of gives.
func BoxOf(mesh *solid.Mesh, turn model.Transform, across int) Loops {
	if len(mesh.Vertices) == 0 {
		return nil
	}
	low, high := extent(projected(mesh, turn, across))
	return Loops{{low, {high[0], low[1]}, high, {low[0], high[1]}}}
}

func projected(mesh *solid.Mesh, turn model.Transform, across int) [][2]float64 {
	points := make([][2]float64, len(mesh.Vertices))
	for i, vertex := range mesh.Vertices {
		turned := turn.Direction(vertex)
		points[i] = [2]float64{turned[0], turned[across]}
	}
	return points
}

func extent(points [][2]float64) (low, high [2]float64) {
	low, high = points[0], points[0]
	for _, p := range points {
		low = [2]float64{min(low[0], p[0]), min(low[1], p[1])}
		high = [2]float64{max(high[0], p[0]), max(high[1], p[1])}
	}
	return low, high
}

// contours is the boundary of the triangles, each laid anticlockwise. Edges between neighbours cancel, and what is left always closes.
// Of a closed mesh one side is enough.
func contours(mesh *solid.Mesh, points [][2]float64, size float64) (loops Loops) {
	_, _, isClosed := mesh.Measure()
	same := welded(points, size/1e6)
	var edges [][2]int32
	for _, t := range mesh.Triangles {
		corners := [3]int32{same[t[0]], same[t[1]], same[t[2]]}
		a, b, c := points[corners[0]], points[corners[1]], points[corners[2]]
		area := (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0])
		if math.Abs(area) <= size*size*1e-14 || area < 0 && isClosed {
			continue
		}
		if area < 0 {
			corners[1], corners[2] = corners[2], corners[1]
		}
		for i, from := range corners {
			edges = append(edges, [2]int32{from, corners[(i+1)%3]})
		}
	}
	return chained(unpaired(splitAtCorners(unpaired(edges), points, size/1e5)), points)
}

// unpaired takes out each edge that has one in the opposite direction, with that one.
func unpaired(edges [][2]int32) [][2]int32 {
	count := make(map[[2]int32]int32, len(edges)/2)
	for _, edge := range edges {
		if back := [2]int32{edge[1], edge[0]}; count[back] > 0 {
			count[back]--
		} else {
			count[edge]++
		}
	}
	return slices.DeleteFunc(edges, func(edge [2]int32) bool {
		count[edge]--
		return count[edge] < 0
	})
}

// splitAtCorners divides edges where others end on them, so that faces that meet in T-joints cancel too. Left apart, such faces would
// be simplified apart, and cracks would open between them. It gives up where that would take long.
func splitAtCorners(edges [][2]int32, points [][2]float64, near float64) (split [][2]int32) {
	const mostTests = 20_000_000
	corners := make([]int32, len(edges))
	for i, edge := range edges {
		corners[i] = edge[0]
	}
	slices.SortFunc(corners, func(a, b int32) int { return cmp.Or(cmp.Compare(points[a][0], points[b][0]), int(a-b)) })
	corners = slices.Compact(corners)
	tests := 0
	for _, edge := range edges {
		a, b := points[edge[0]], points[edge[1]]
		dx, dy := b[0]-a[0], b[1]-a[1]
		length := math.Hypot(dx, dy)
		along := func(corner int32) float64 {
			return ((points[corner][0]-a[0])*dx + (points[corner][1]-a[1])*dy) / length
		}
		var stops []int32
		first := sort.Search(len(corners), func(i int) bool { return points[corners[i]][0] >= min(a[0], b[0])-near })
		for _, corner := range corners[first:] {
			p := points[corner]
			if p[0] > max(a[0], b[0])+near {
				break
			}
			tests++
			if math.Abs((p[0]-a[0])*dy-(p[1]-a[1])*dx) <= near*length && along(corner) > 0 && along(corner) < length && corner != edge[1] {
				stops = append(stops, corner)
			}
		}
		if tests > mostTests {
			return edges
		}
		slices.SortFunc(stops, func(a, b int32) int { return cmp.Compare(along(a), along(b)) })
		from := edge[0]
		for _, to := range append(stops, edge[1]) {
			split = append(split, [2]int32{from, to})
			from = to
		}
	}
	return split
}

// welded gives for each point the first that lies at the same place.
func welded(points [][2]float64, grid float64) []int32 {
	first := make(map[[2]float64]int32, len(points))
	same := make([]int32, len(points))
	for i, p := range points {
		cell := [2]float64{math.Round(p[0] / grid), math.Round(p[1] / grid)}
		if _, seen := first[cell]; !seen {
			first[cell] = int32(i)
		}
		same[i] = first[cell]
	}
	return same
}

// chained takes edges of which as many enter each point as leave it.
func chained(edges [][2]int32, points [][2]float64) (loops Loops) {
	onward := map[int32][]int32{}
	for _, edge := range edges {
		onward[edge[0]] = append(onward[edge[0]], edge[1])
	}
	for _, edge := range edges {
		var loop [][2]float64
		for at := edge[0]; len(onward[at]) > 0; {
			loop = append(loop, points[at])
			next := onward[at][0]
			onward[at] = onward[at][1:]
			at = next
			if at == edge[0] {
				break
			}
		}
		if loop != nil {
			loops = append(loops, loop)
		}
	}
	return loops
}

// wires is for what has no area from this side: a curve, or a sheet on edge. Each run of lines becomes a loop that goes there and back.
func wires(mesh *solid.Mesh, points [][2]float64) (loops Loops) {
	lines := mesh.Lines
	if len(lines) == 0 {
		for _, t := range mesh.Triangles {
			lines = append(lines, [2]int32{t[0], t[1]}, [2]int32{t[1], t[2]})
		}
	}
	for i, line := range lines {
		if i == 0 || line[0] != lines[i-1][1] {
			loops = append(loops, [][2]float64{points[line[0]]})
		}
		loops[len(loops)-1] = append(loops[len(loops)-1], points[line[1]])
	}
	for i, run := range loops {
		back := slices.Clone(run[1 : len(run)-1])
		slices.Reverse(back)
		loops[i] = append(run, back...)
	}
	return loops
}
