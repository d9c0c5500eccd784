package mend

import (
	"cmp"
	"slices"

	"github.com/tidwall/rtree"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func openEdges(mesh *solid.Mesh) []edge {
	edges := make([]edge, 0, 3*len(mesh.Triangles))
	for _, t := range mesh.Triangles {
		three := edgesOf(t)
		edges = append(edges, three[:]...)
	}
	return unpaired(edges)
}

// unpaired keeps, in their order, the edges that no edge runs against.
func unpaired(edges []edge) (left []edge) {
	surplus := make(map[edge]int, len(edges))
	for _, e := range edges {
		surplus[e]++
		surplus[e.reversed()]--
	}
	for _, e := range edges {
		if surplus[e] > 0 {
			surplus[e]--
			left = append(left, e)
		}
	}
	return left
}

// rounding is how far apart STL may write one point, since it keeps about seven digits of a coordinate.
func rounding(mesh *solid.Mesh) float64 {
	box := mesh.Bounds()
	return 2e-6 * max(box.Min.Len(), box.Max.Len())
}

// Stitch joins the faces of a closed mesh edge to edge, where the corners of some lie on the edges of others.
func Stitch(loose *solid.Mesh) *solid.Mesh {
	mesh := weld(loose)
	fillCracks(mesh, rounding(mesh)/1000)
	for _, line := range loose.Lines {
		mesh.AddPolyline(loose.Vertices[line[0]], loose.Vertices[line[1]])
	}
	return mesh
}

// fillCracks adds slivers where sealCracks finds cracks, and returns the edges that are still open.
func fillCracks(mesh *solid.Mesh, reach float64) []edge {
	open, slivers := sealCracks(mesh, openEdges(mesh), reach)
	mesh.Triangles = append(mesh.Triangles, slivers...)
	return open
}

// sealCracks closes what is open by no more than a reach, or because a corner of one triangle lies on the edge of another.
// It returns the edges that are still open, and the slivers that would fill the cracks.
func sealCracks(mesh *solid.Mesh, rims []edge, reach float64) (open []edge, slivers [][3]int32) {
	corners := &cornerIndex{mesh: mesh, reach: reach, looksLeft: 20_000_000 + 100*len(rims)}
	same := map[int32]int32{}
	for _, e := range rims {
		if _, seen := same[e[0]]; !seen {
			same[e[0]] = corners.add(e[0])
		}
	}
	var pieces []edge
	for _, e := range rims {
		from, to := same[e[0]], same[e[1]]
		way := []int32{from}
		if from != to {
			way = append(append(way, corners.along(from, to)...), to)
		}
		for i := 1; i < len(way); i++ {
			pieces = append(pieces, edge{way[i-1], way[i]})
		}
		for i, corner := range way {
			next := e[1]
			if i+1 < len(way) {
				next = way[i+1]
			}
			if corner != e[0] && next != e[0] && corner != next {
				slivers = append(slivers, [3]int32{e[0], corner, next})
			}
		}
	}
	return unpaired(pieces), slivers
}

// cornerIndex finds vertices by place. The index is of the plan view; heights are compared one by one.
type cornerIndex struct {
	mesh  *solid.Mesh
	reach float64
	tree  rtree.RTreeG[int32]
	// looksLeft keeps the work linear where long open edges pass by most corners. Once it is spent, cracks count as gaps.
	looksLeft int
}

func (c *cornerIndex) near(a, b model.Vec, visit func(corner int32)) {
	box := solid.Grow(model.Box{}.With(a).With(b), c.reach)
	c.tree.Search([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), func(_, _ [2]float64, corner int32) bool {
		visit(corner)
		c.looksLeft--
		return c.looksLeft > 0
	})
}

// add returns the vertex that stands for the given one: itself, unless an earlier one is within reach.
func (c *cornerIndex) add(vertex int32) int32 {
	point := c.mesh.Vertices[vertex]
	standsFor := vertex
	c.near(point, point, func(corner int32) {
		if c.mesh.Vertices[corner].Sub(point).Len() <= c.reach {
			standsFor = corner
		}
	})
	if standsFor == vertex {
		c.tree.Insert([2]float64(point[:2]), [2]float64(point[:2]), vertex)
	}
	return standsFor
}

// along lists, in order, the vertices that lie between two others.
func (c *cornerIndex) along(from, to int32) (between []int32) {
	start, end := c.mesh.Vertices[from], c.mesh.Vertices[to]
	way := end.Sub(start).Unit()
	distance := func(corner int32) float64 { return c.mesh.Vertices[corner].Sub(start).Dot(way) }
	c.near(start, end, func(corner int32) {
		aside := c.mesh.Vertices[corner].Sub(start).Cross(way).Len()
		if aside <= c.reach && distance(corner) > 0 && distance(corner) < distance(to) {
			between = append(between, corner)
		}
	})
	slices.SortFunc(between, func(a, b int32) int { return cmp.Compare(distance(a), distance(b)) })
	return between
}

// loopsOf sorts open edges into loops that pass no vertex twice. As many open edges leave each vertex as reach it.
func loopsOf(rims []edge) (loops [][]int32) {
	onward := map[int32][]int32{}
	for _, e := range rims {
		onward[e[0]] = append(onward[e[0]], e[1])
	}
	for _, e := range rims {
		path := []int32{e[0]}
		place := map[int32]int{e[0]: 0}
		for at := e[0]; len(onward[at]) > 0; at = path[len(path)-1] {
			next := onward[at][0]
			onward[at] = onward[at][1:]
			start, passed := place[next]
			if !passed {
				place[next] = len(path)
				path = append(path, next)
				continue
			}
			loops = append(loops, slices.Clone(path[start:]))
			for _, left := range path[start+1:] {
				delete(place, left)
			}
			path = path[:start+1]
		}
	}
	return loops
}

// cover closes a loop with a fan from its middle, and returns the fan's area.
func cover(mesh *solid.Mesh, loop []int32) (total float64) {
	var sum model.Vec
	for _, vertex := range loop {
		sum = sum.Add(mesh.Vertices[vertex])
	}
	middle := mesh.Add(sum.Scale(1 / float64(len(loop))))
	for i, vertex := range loop {
		t := [3]int32{loop[(i+1)%len(loop)], vertex, middle}
		mesh.Triangles = append(mesh.Triangles, t)
		total += area(mesh, t)
	}
	return total
}
