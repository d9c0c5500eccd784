package brep

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// topology is faces, and the edges and vertices that they share. It holds no approximation.
type topology struct {
	vertices []vec
	edges    []edge
	faces    []face
	// shells counts the shells. In a solid the first is the outer one.
	shells int
	strays []stray
	faults
}

// faults counts the faces and curves that could not be evaluated, and keeps the first cause.
type faults struct {
	failures int
	failure  error
}

func (f *faults) fail(err error) {
	if err == nil {
		return
	}
	f.failures++
	if f.failure == nil {
		f.failure = err
	}
}

// edge has no curve if it is straight.
type edge struct {
	from, to int32
	stretch
	// halved is set if a loop needs a point within the edge to have any area.
	halved bool
}

// use is an edge in a loop.
type use struct {
	edge     int32
	reversed bool
}

// loop runs with its face on the left, seen from the side that the face's normal points to.
type loop []use

func (l loop) reverse() {
	slices.Reverse(l)
	for i := range l {
		l[i].reversed = !l[i].reversed
	}
}

type face struct {
	source  record.Entity
	surface *surface
	loops   []loop
	// rectangle is set if parameters, not a loop, give the outer boundary.
	rectangle *extent
	// opposed is set if the face's normal is opposite to that of its surface's parameters.
	opposed bool
	// reversed is set if the shell uses the face inside out.
	reversed bool
	// hasSeam is set if the face lies on both sides of one of its edges.
	hasSeam bool
	shell   int
}

func (t *topology) ends(u use) (from, to int32) {
	e := &t.edges[u.edge]
	if u.reversed {
		return e.to, e.from
	}
	return e.from, e.to
}

// Faces yields the faces of a B-rep, a surface model, a shell or a face, and whether each is reversed.
func Faces(item record.Entity, yield func(face record.Entity, reversed bool)) {
	walkFaces(item, func(record.Entity) bool { return true }, yield)
}

// walkFaces asks before it enters a shell, a face or anything else.
func walkFaces(item record.Entity, enter func(record.Entity) bool, yield func(face record.Entity, reversed bool)) {
	seen := map[int]bool{}
	var walk func(e record.Entity, reversed bool, depth int)
	walk = func(e record.Entity, reversed bool, depth int) {
		if seen[e.Place()] || depth > maxWrapping || !enter(e) {
			return
		}
		seen[e.Place()] = true
		if inner := e.Ref("closed_shell_element", "open_shell_element", "face_element"); inner.Exists() {
			walk(inner, reversed != isFalse(e, "orientation"), depth+1)
			return
		}
		if e.Is("face") {
			yield(e, reversed)
			return
		}
		for _, attribute := range [...]string{"outer", "voids", "sbsm_boundary", "fbsm_faces", "cfs_faces"} {
			for _, member := range e.Refs(attribute) {
				walk(member, reversed, depth+1)
			}
		}
	}
	walk(item, false, 0)
}

func (r *reader) addFaces(item record.Entity, skip func(record.Entity) bool) {
	enter := func(e record.Entity) bool {
		if skip != nil && skip(e) {
			return false
		}
		if e.Is("connected_face_set") && e.Which("oriented_closed_shell", "oriented_open_shell") == "" {
			r.shells++
		}
		return true
	}
	walkFaces(item, enter, func(e record.Entity, reversed bool) { r.fail(r.addFace(e, reversed)) })
}

// addFace keeps the edges of a face that fails, for the box that stands in.
func (r *reader) addFace(e record.Entity, reversed bool) (err error) {
	r.shells = max(r.shells, 1)
	f := face{source: e, reversed: reversed, shell: r.shells - 1}
	for _, bound := range e.Refs("bounds") {
		l, loopErr := r.loop(bound.Ref("bound"))
		if isFalse(bound, "orientation") {
			l.reverse()
		}
		if err == nil {
			err = loopErr
		}
		if len(l) > 0 {
			f.loops = append(f.loops, l)
		}
	}
	if err != nil {
		return err
	}
	geometry := e.Ref("face_geometry", "face_surface")
	if e.Is("subface") {
		geometry = e.Ref("parent_face").Ref("face_geometry")
	}
	if !geometry.Exists() && !e.Is("face_surface") && !e.Has("face_geometry") && len(f.loops) > 0 {
		f.surface = r.planeThrough(f.loops[0])
		r.faces = append(r.faces, f)
		return nil
	}
	return r.addOn(geometry, f, isFalse(e, "same_sense"))
}

// addOn completes a face with its surface.
func (r *reader) addOn(geometry record.Entity, f face, opposed bool) (err error) {
	marks := func() []vec { return r.landmarks(f.loops) }
	if !geometry.Is("plane") {
		f.hasSeam = hasSeam(f.loops)
	}
	if f.rectangle != nil || f.hasSeam && geometry.Is("spherical_surface") {
		marks = nil
	}
	f.surface, err = r.surface(geometry, marks)
	if err != nil {
		return err
	}
	f.opposed = opposed != f.surface.inverted
	r.faces = append(r.faces, f)
	return nil
}

func hasSeam(loops []loop) bool {
	edges := make([]int32, 0, 16)
	for _, l := range loops {
		for _, u := range l {
			edges = append(edges, u.edge)
		}
	}
	slices.Sort(edges)
	return len(slices.Compact(edges)) < len(edges)
}

func (t *topology) landmarks(loops []loop) (marks []vec) {
	for _, l := range loops {
		for _, u := range l {
			from, _ := t.ends(u)
			marks = append(marks, t.vertices[from])
			const perEdge = 12
			for i := 1.0; i < perEdge && t.edges[u.edge].curve != nil; i++ {
				marks = append(marks, t.edges[u.edge].at(i/perEdge))
			}
		}
	}
	return marks
}

// planeThrough serves the faces of old faceted files, which name no surface.
func (r *reader) planeThrough(l loop) *surface {
	corners := r.landmarks([]loop{l})
	var normal vec
	for i := 2; i < len(corners); i++ {
		normal = normal.Add(corners[i-1].Sub(corners[0]).Cross(corners[i].Sub(corners[0])))
	}
	if normal == (vec{}) {
		normal = record.Frame(corners[len(corners)-1].Sub(corners[0]).Unit(), vec{}).X
	}
	place := record.Frame(normal.Unit(), vec{})
	place.Origin = corners[0]
	return planeAt(place, 1)
}

// loop gives no edges for a loop that is one point.
func (r *reader) loop(e record.Entity) (l loop, err error) {
	switch e.Which("vertex_loop", "poly_loop", "path", "edge_loop") {
	case "vertex_loop":
		if _, ok := r.readVertex(e.Ref("loop_vertex")); ok {
			return nil, nil
		}
	case "poly_loop":
		if corners, ok := r.points(e.Get("polygon")); ok && len(corners) > 2 {
			for i, corner := range corners {
				l = r.appendSide(l, r.vertex(corner), r.vertex(corners[(i+1)%len(corners)]))
			}
			return l, nil
		}
	case "path", "edge_loop":
		edges := e.Refs("edge_list")
		r.work += len(edges)
		if len(edges) > 0 && r.work < maxReading {
			return r.edgeLoop(e, edges)
		}
	}
	return nil, fmt.Errorf("the loop %s cannot be read", e)
}

func (r *reader) edgeLoop(e record.Entity, edges []record.Entity) (l loop, err error) {
	l = make(loop, 0, len(edges))
	for _, oriented := range edges {
		u, edgeErr := r.edge(oriented)
		if err == nil {
			err = edgeErr
		}
		if u.edge >= 0 {
			l = append(l, u)
		}
	}
	if err == nil && !r.connect(l) {
		err = fmt.Errorf("the edges of %s do not join up", e)
	}
	return l, err
}

// appendSide adds the straight edge between two vertices, which is one edge for all the polygons that have it.
func (r *reader) appendSide(l loop, from, to int32) loop {
	if from == to {
		return l
	}
	ends := [2]int32{min(from, to), max(from, to)}
	number, known := r.sideOf[ends]
	if !known {
		number = int32(len(r.edges))
		r.edges = append(r.edges, edge{from: ends[0], to: ends[1]})
		r.sideOf[ends] = number
	}
	return append(l, use{number, from > to})
}
