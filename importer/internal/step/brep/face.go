// Package brep turns the faces of boundary representations, swept solids and tessellated shapes into meshes.
package brep

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Detail says what a mesh is for.
type Detail uint8

// The details. ForBounds has no triangles, and leaves out the faces that cannot reach beyond their edges.
const (
	ForBounds Detail = iota
	ForDrawing
	ForMeasuring
)

// Mesher gathers one mesh, in millimetres.
type Mesher struct {
	Mesh *solid.Mesh
	// Curved is set once anything is approximated, and Freeform once a face curves both ways or is a spline.
	Curved, Freeform bool
	// Failures counts the faces that are missing or drawn by their edges alone; Failure says why the first is.
	Failures int
	Failure  error

	scale    record.Scale
	detail   Detail
	segments int
	edges    map[record.Entity][]vec
	lists    map[record.Entity]int32
}

// New starts an empty mesh.
func New(scale record.Scale, detail Detail) *Mesher {
	m := &Mesher{Mesh: &solid.Mesh{}, scale: scale, detail: detail, segments: solid.Segments, edges: map[record.Entity][]vec{}}
	switch detail {
	case ForBounds:
		m.segments = solid.Segments * 2 / 3
	case ForMeasuring:
		m.segments = solid.Segments * 4
	case ForDrawing:
	}
	return m
}

func (m *Mesher) length(e record.Entity, attributes ...string) float64 {
	number, _ := e.Get(attributes...).Number()
	if math.Abs(number) > 1e15 {
		return 0
	}
	return number * m.scale.Length
}

func (m *Mesher) fail(err error) {
	if err == nil {
		return
	}
	if m.Failures++; m.Failure == nil {
		m.Failure = err
	}
}

// Faces yields the faces of a B-rep, a surface model, a shell or a face, and whether each is reversed.
func Faces(item record.Entity, yield func(face record.Entity, reversed bool)) {
	seen := map[record.Entity]bool{}
	var walk func(e record.Entity, reversed bool, depth int)
	walk = func(e record.Entity, reversed bool, depth int) {
		if seen[e] || depth > maxWrapping {
			return
		}
		seen[e] = true
		if inner := e.Ref("closed_shell_element", "open_shell_element", "face_element"); inner.Exists() {
			walk(inner, reversed != (e.Get("orientation").Enum() == "F"), depth+1)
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

// AddFaces meshes the faces of a B-rep, a surface model, a shell or a face.
func (m *Mesher) AddFaces(item record.Entity) {
	Faces(item, func(face record.Entity, reversed bool) {
		first := len(m.Mesh.Triangles)
		m.fail(m.addFace(face))
		if reversed != (face.Get("same_sense").Enum() == "F") {
			m.Mesh.Flip(first)
		}
	})
}

// run is an edge, or a whole polygon, in the direction that has the face on its left.
type run struct {
	edge   record.Entity
	points []vec
}

// loops reads a face's bounds, drawing each edge the first time it is met.
func (m *Mesher) loops(face record.Entity) (loops [][]run, err error) {
	for _, bound := range face.Refs("bounds") {
		loop, reversed := bound.Ref("bound"), bound.Get("orientation").Enum() == "F"
		var runs []run
		add := func(edge record.Entity, points []vec, reversed bool) {
			if reversed {
				points = slices.Clone(points)
				slices.Reverse(points)
			}
			runs = append(runs, run{edge, points})
		}
		if apex, ok := record.Point(loop.Ref("loop_vertex").Ref("vertex_geometry"), m.scale.Length); ok {
			m.Mesh.Add(apex)
			continue
		}
		if corners, ok := m.points(loop.Get("polygon")); ok && len(corners) > 2 {
			corners = append(corners, corners[0])
			m.Mesh.AddPolyline(corners...)
			add(record.Entity{}, corners, reversed)
		}
		for _, oriented := range loop.Refs("edge_list") {
			edge := oriented.Ref("edge_element")
			points, edgeErr := m.edge(edge)
			if err = errors.Join(err, edgeErr); points != nil {
				add(edge, points, reversed != (oriented.Get("orientation").Enum() == "F"))
			}
		}
		if len(runs) == 0 && err == nil {
			err = fmt.Errorf("%s bounds nothing", bound)
		}
		loops = append(loops, runs)
	}
	return loops, err
}

func (m *Mesher) edge(edge record.Entity) ([]vec, error) {
	if points, known := m.edges[edge]; known {
		return points, nil
	}
	from, okFrom := record.Point(edge.Ref("edge_start").Ref("vertex_geometry"), m.scale.Length)
	to, okTo := record.Point(edge.Ref("edge_end").Ref("vertex_geometry"), m.scale.Length)
	if !okFrom || !okTo {
		return nil, fmt.Errorf("the edge %s has no readable vertices", edge)
	}
	points := []vec{from, to}
	var err error
	if geometry := edge.Ref("edge_geometry"); !geometry.Is("line") {
		var c curve
		if c, err = m.curve(geometry); err == nil {
			points = c.sample(from, to, edge.Get("same_sense").Enum() != "F", m.segments)
			m.Curved = m.Curved || len(points) > 2 && !c.corners
		}
	}
	m.edges[edge] = points
	m.Mesh.AddPolyline(points...)
	return points, err
}

func (m *Mesher) addFace(face record.Entity) error {
	loops, err := m.loops(face)
	geometry := face.Ref("face_geometry")
	if err != nil || m.detail == ForBounds && geometry.Which("plane", "cylindrical_surface", "surface_of_linear_extrusion") != "" {
		return err
	}
	var s *surface
	if !geometry.Exists() && len(loops) > 0 {
		s = planeThrough(loops[0])
	} else if s, err = m.surface(geometry); err != nil {
		return err
	}
	m.Curved = m.Curved || geometry.Exists() && !geometry.Is("plane")
	m.Freeform = m.Freeform || geometry.Exists() && geometry.Which("plane", "cylindrical_surface", "conical_surface") == ""
	r, ok := outline(s, slices.Concat(loops...), face.Get("same_sense").Enum() == "F")
	if !ok {
		return fmt.Errorf("the edges of %s do not lie on its surface", face)
	}
	m.addTrapezoids(r)
	return nil
}

// planeThrough serves the faces of old faceted files, which name no surface.
func planeThrough(loop []run) *surface {
	normal, origin := areaVector(loop), loop[0].points[0]
	place := record.Frame(normal.Unit(), vec{})
	place.Origin = origin
	return planeAt(place)
}

func areaVector(loop []run) (area vec) {
	origin := loop[0].points[0]
	for _, r := range loop {
		for i := 1; i < len(r.points); i++ {
			area = area.Add(r.points[i-1].Sub(origin).Cross(r.points[i].Sub(origin)))
		}
	}
	return area
}

// outline maps the runs onto the surface. A seam, an edge that the face uses twice, bounds nothing.
func outline(s *surface, runs []run, reversed bool) (r *region, onSurface bool) {
	uses := make(map[record.Entity]int, len(runs))
	var box model.Box
	for _, run := range runs {
		uses[run.edge]++
		for _, point := range run.points {
			box = box.With(point)
		}
	}
	tolerance := 0.02 + box.Max.Sub(box.Min).Len()/20
	r = &region{surface: s}
	vertices := map[vec]spot{}
	for _, run := range runs {
		if run.edge.Exists() && uses[run.edge] > 1 {
			continue
		}
		var last *spot
		for i, point := range run.points {
			// Edges that share a vertex must share its parameters exactly.
			isVertex := i == 0 || i == len(run.points)-1
			here, known := spot{}, false
			if isVertex {
				here, known = vertices[point]
			}
			if !known {
				if here = s.find(point, last); !(s.at(here.uv).Sub(point).Len() <= tolerance) {
					return nil, false
				}
			}
			if isVertex {
				vertices[point] = here
			}
			switch {
			case last == nil:
				last = new(spot)
			case reversed:
				r.add(here, *last)
			default:
				r.add(*last, here)
			}
			*last = here
		}
	}
	return r, true
}

func (m *Mesher) addTrapezoids(r *region) {
	var stride uv
	for axis, in := range r.along {
		pieces := m.segments
		switch {
		case in.pieces == 1 || !in.bounded():
			stride[axis] = math.Inf(1)
			continue
		case in.size() != 2*math.Pi:
			pieces = min(max(in.pieces, 4), max(24, min(in.pieces/2, 600/r.along[1-axis].pieces))) * m.segments / solid.Segments
		case r.along[1-axis].pieces != 1:
			pieces /= 2 // the triangles multiply
		}
		stride[axis] = in.size() / float64(max(pieces, 3))
	}
	for _, t := range r.cut(stride[0], m.detail == ForBounds) {
		rows := int32(min(max(math.Ceil(max(t.high[0]-t.low[0], t.high[1]-t.low[1])/stride[1]-1e-6), 1), 400))
		point := func(side int, row int32) vec {
			return r.at(uv{t.u[side], t.low[side] + (t.high[side]-t.low[side])*float64(row)/float64(rows)})
		}
		if m.detail == ForBounds {
			// The edges are there already, so one column of points to each stride is enough.
			for row := range rows + 1 {
				m.Mesh.Add(point(1, row))
			}
			continue
		}
		first := int32(len(m.Mesh.Vertices))
		for row := range rows + 1 {
			m.Mesh.Add(point(0, row))
			m.Mesh.Add(point(1, row))
		}
		for i := first; i < first+2*rows; i += 2 {
			m.Mesh.Triangles = append(m.Mesh.Triangles, [3]int32{i, i + 1, i + 3}, [3]int32{i, i + 3, i + 2})
		}
	}
}
