package mend

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// shell is triangles that hang together and enclose a space.
type shell struct {
	mesh      *solid.Mesh
	triangles []int
	box       model.Box
	volume    float64
}

// measure turns the shells outwards, but for those of voids. Shells that overlap are united.
func (r *Result) measure(ofUnion measurer) {
	r.Solid = solid.Polyhedron(r.Closed, r.Closed)
	shells := shellsOf(r.Closed)
	if len(shells) == 0 {
		return
	}
	bodies, hasVoids := turnOutwards(r.Closed, shells)
	// The work of uniting grows with the pairs, and shells that lie in a heap have too many.
	mostPairs := 2000 + 20*len(bodies)
	pairs := overlaps(bodies, mostPairs+1)
	switch {
	case pairs == 0:
		r.Volume, r.Centroid, _ = r.Closed.Measure()
		r.Measured = r.Volume > 0
	case !hasVoids:
		parts := make([]solid.Part, len(bodies))
		for i, s := range bodies {
			volume, centroid, _ := s.mesh.Measure()
			parts[i] = solid.Part{Solid: solid.Polyhedron(s.mesh, s.mesh), Bounds: s.box, Volume: volume, Centroid: centroid}
		}
		r.Solid = unite(parts)
		if pairs <= mostPairs {
			r.Volume, r.Centroid, r.Measured = ofUnion(parts)
		}
	}
}

// measurer gives the volume and centroid of parts that may overlap.
type measurer func([]solid.Part) (volume float64, centroid model.Vec, ok bool)

func measureExactly(parts []solid.Part) (volume float64, centroid model.Vec, ok bool) {
	return solid.Measure(unite(parts), nil)
}

func unite(parts []solid.Part) solid.Solid {
	solids := make([]solid.Solid, len(parts))
	for i, part := range parts {
		solids[i] = part.Solid
	}
	return solid.UnionOf(solids...)
}

// shellsOf lists the shells, the largest first. If cracks part the triangles into pieces that enclose nothing, all are one shell.
func shellsOf(mesh *solid.Mesh) (shells []*shell) {
	groups := Groups(mesh)
	shells, allClosed := gather(mesh, func(vertex int32) int32 { return groups[vertex] })
	if !allClosed {
		shells, _ = gather(mesh, func(int32) int32 { return 0 })
	}
	slices.SortStableFunc(shells, func(a, b *shell) int { return cmp.Compare(math.Abs(b.volume), math.Abs(a.volume)) })
	return shells
}

// Groups gives the same number to the vertices that triangles join. The numbers rise from zero, in the order of the vertices.
func Groups(mesh *solid.Mesh) []int32 {
	leaders := make([]int32, len(mesh.Vertices))
	for i := range leaders {
		leaders[i] = int32(i)
	}
	leaderOf := func(vertex int32) int32 {
		for leaders[vertex] != vertex {
			leaders[vertex] = leaders[leaders[vertex]]
			vertex = leaders[vertex]
		}
		return vertex
	}
	for _, t := range mesh.Triangles {
		a, b, c := leaderOf(t[0]), leaderOf(t[1]), leaderOf(t[2])
		least := min(a, b, c)
		leaders[a], leaders[b], leaders[c] = least, least, least
	}
	groups := make([]int32, len(leaders))
	count := int32(0)
	for i := range int32(len(groups)) {
		groups[i] = groups[leaderOf(i)]
		if leaderOf(i) == i {
			groups[i] = count
			count++
		}
	}
	return groups
}

func gather(mesh *solid.Mesh, leaderOf func(vertex int32) int32) (shells []*shell, allClosed bool) {
	byLeader := map[int32]*shell{}
	for i, t := range mesh.Triangles {
		s := byLeader[leaderOf(t[0])]
		if s == nil {
			s = &shell{mesh: &solid.Mesh{}}
			byLeader[leaderOf(t[0])] = s
			shells = append(shells, s)
		}
		s.triangles = append(s.triangles, i)
		s.mesh.AddPolygon(mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]])
	}
	allClosed = true
	for _, s := range shells {
		volume, _, closed := s.mesh.Measure()
		s.box = s.mesh.Bounds()
		s.volume = volume
		allClosed = allClosed && closed
	}
	return shells, allClosed
}

// turnOutwards takes a shell for a void if it lies within a larger one and faces the other way. It returns the others.
func turnOutwards(mesh *solid.Mesh, shells []*shell) (bodies []*shell, hasVoids bool) {
	outwards := shells[0].volume > 0
	for _, s := range shells {
		holdsIt := func(outer *shell) bool {
			return outer.box.Union(s.box) == outer.box && solid.Contains(solid.Polyhedron(outer.mesh, outer.mesh), s.mesh.Vertices[0], 0)
		}
		isVoid := (s.volume > 0) != outwards && slices.ContainsFunc(bodies, holdsIt)
		if isVoid == (s.volume > 0) {
			s.mesh.Flip(0)
			for _, i := range s.triangles {
				flip(&mesh.Triangles[i])
			}
		}
		if isVoid {
			hasVoids = true
		} else {
			bodies = append(bodies, s)
		}
	}
	return bodies, hasVoids
}

// overlaps counts the pairs whose boxes do, as far as is asked.
func overlaps(shells []*shell, enough int) (pairs int) {
	byX := slices.SortedFunc(slices.Values(shells), func(a, b *shell) int { return cmp.Compare(a.box.Min[0], b.box.Min[0]) })
	for i, a := range byX {
		for _, b := range byX[i+1:] {
			if b.box.Min[0] >= a.box.Max[0] {
				break
			}
			if b.box.Min[1] < a.box.Max[1] && a.box.Min[1] < b.box.Max[1] && b.box.Min[2] < a.box.Max[2] && a.box.Min[2] < b.box.Max[2] {
				pairs++
			}
			if pairs == enough {
				return pairs
			}
		}
	}
	return pairs
}
