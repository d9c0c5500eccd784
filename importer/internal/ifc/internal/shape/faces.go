package shape

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/facet"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
)

// faces reads a B-rep, a surface model, a shell or a face. Those of polygons alone, as nearly all are, need no survey.
func (r *reader) faces(e record.Entity) ([]piece, error) {
	shells := slices.Concat(e.Refs("outer"), e.Refs("voids"), e.Refs("fbsm_faces"), e.Refs("sbsm_boundary"))
	if len(shells) == 0 {
		shells = []record.Entity{e}
	}
	var sets []*facet.Set
	for _, shell := range shells {
		set, err := r.shell(shell)
		if errors.Is(err, errCurved) {
			return r.surveyed(brep.Read(e, r.Scale, nil))
		}
		sets = append(sets, set)
		if err != nil {
			return boxed(facet.Join(sets).Bounds()), err
		}
	}
	if len(sets) > 1 && e.Is("manifold_solid_brep") {
		return hollow(e, sets)
	}
	return enclose(e, sets)
}

var errCurved = errors.New("has curved faces")

func (r *reader) shell(e record.Entity) (*facet.Set, error) {
	faces := e.Refs("cfs_faces")
	if e.Is("face") {
		faces = []record.Entity{e}
	}
	set := facet.NewSet(len(faces))
	vertexOf := make(map[int]int32, len(faces))
	var corners []int32
	for _, face := range faces {
		for item := range face.Get("bounds").Items() {
			bound := item.Entity()
			loop := bound.Ref("bound")
			if loop.Which("edge_loop", "vertex_loop") != "" {
				return nil, errCurved
			}
			corners = corners[:0]
			for member := range loop.Get("polygon").Items() {
				point := member.Entity()
				vertex, known := vertexOf[point.Place()]
				if !known || !point.Exists() {
					at, ok := record.Point(point, r.Scale.Length)
					if !ok {
						return set, fmt.Errorf("%s has a point that cannot be read", loop)
					}
					vertex = set.Vertex(at)
					vertexOf[point.Place()] = vertex
				}
				corners = append(corners, vertex)
			}
			r.work += len(corners) + 1
			if r.work > mostWork {
				return set, about(e, sweep.ErrTooMany)
			}
			if isFalse(bound, "orientation") {
				slices.Reverse(corners)
			}
			set.AddLoop(corners)
		}
		set.EndFace()
	}
	return set, nil
}

// faceSet reads triangles or polygons that are given by the numbers of their corners.
func (r *reader) faceSet(e record.Entity) ([]piece, error) {
	points, err := r.pointList(e.Ref("coordinates"))
	if err != nil {
		return nil, err
	}
	around := trace{points: points}.box()
	lookup, sound := indexes(nil, e.Get("pn_index"), len(points))
	if len(lookup) > 0 {
		listed := points
		points = make([]vec, len(lookup))
		for i, number := range lookup {
			points[i] = listed[number]
		}
	}
	set := facet.NewSet(len(points))
	vertices := slices.Repeat([]int32{-1}, len(points))
	var corners []int32
	addLoop := func(list record.Value) {
		var ok bool
		corners, ok = indexes(corners[:0], list, len(points))
		r.work += len(corners)
		sound = sound && ok
		for i, number := range corners {
			if vertices[number] < 0 {
				vertices[number] = set.Vertex(points[number])
			}
			corners[i] = vertices[number]
		}
		set.AddLoop(corners)
	}
	for triangle := range e.Get("coord_index").Items() {
		addLoop(triangle)
		set.EndFace()
	}
	for item := range e.Get("faces").Items() {
		if r.work > mostWork {
			return boxed(around), about(e, sweep.ErrTooMany)
		}
		addLoop(item.Entity().Get("coord_index"))
		for hole := range item.Entity().Get("inner_coord_indices").Items() {
			addLoop(hole)
		}
		set.EndFace()
	}
	if !sound {
		return boxed(around), fmt.Errorf("%s names points that its list lacks", e)
	}
	return enclose(e, []*facet.Set{set})
}

// enclose makes a solid of each shell that is closed. The others may close up with each other; what does not is a surface.
func enclose(e record.Entity, shells []*facet.Set) (pieces []piece, err error) {
	var open []*facet.Set
	for _, shell := range shells {
		bodies, ok := shell.Solids()
		if !ok {
			open = append(open, shell)
		}
		for _, mesh := range bodies {
			pieces = append(pieces, unmoved(filled(mesh, 1))...)
		}
	}
	if len(open) > 1 {
		more, err := enclose(e, []*facet.Set{facet.Join(open)})
		return append(pieces, more...), err
	}
	if len(open) == 0 {
		return pieces, nil
	}
	mesh := open[0].Mesh()
	if len(mesh.Triangles) == 0 {
		return pieces, fmt.Errorf("%s has no faces", e)
	}
	return append(pieces, unmoved(mended(mesh))...), nil
}

// mended is a solid if its faces are only turned the wrong way, or have cracks between them.
func mended(mesh *solid.Mesh) *form {
	result := mend.Quickly(mesh)
	if !result.Measured || !result.Tight() {
		return surface(mesh)
	}
	drawn := &solid.Mesh{Vertices: slices.Clone(result.Closed.Vertices), Triangles: result.Closed.Triangles}
	for _, line := range mesh.Lines {
		drawn.AddPolyline(mesh.Vertices[line[0]], mesh.Vertices[line[1]])
	}
	return &form{result.Closed, drawn, result.Solid, result.Volume, result.Centroid, 1}
}

// hollow makes one solid of an outer shell and its voids, whichever way each faces.
func hollow(e record.Entity, shells []*facet.Set) ([]piece, error) {
	whole := &solid.Mesh{}
	for i, shell := range shells {
		pieces, err := enclose(e, []*facet.Set{shell})
		for _, p := range pieces {
			if p.inside == nil {
				err = fmt.Errorf("%s has a shell that is not closed", e)
			}
			first := len(whole.Triangles)
			whole.Append(p.drawn, p.place)
			if i > 0 {
				whole.Flip(first)
			}
		}
		if err != nil {
			return boxed(facet.Join(shells).Bounds()), err
		}
	}
	return unmoved(filled(whole, 1)), nil
}

// surveyed meshes an item with curved faces.
func (r *reader) surveyed(found *brep.Shape) ([]piece, error) {
	if found.Failure != nil {
		return boxed(found.Bounds), found.Failure
	}
	r.work += found.Weight
	fine, err := found.Mesh(found.ForPlacing(r.ToleranceMM))
	drawn := fine
	if err == nil && found.Curved && !r.CheckOnly {
		if coarse, err := found.Mesh(found.ForDrawing(solid.Diagonal(found.Bounds))); err == nil {
			drawn = coarse
		}
	}
	if err != nil {
		return boxed(found.Bounds), err
	}
	f := surface(fine)
	if found.Encloses {
		f = filled(fine, 1)
		f.volume = math.Abs(f.volume)
	}
	if found.IsSolid {
		f.volume = found.Volume
		f.centroid = found.Centroid
	}
	f.drawn = drawn
	return unmoved(f), nil
}

func (r *reader) boundedPlane(e record.Entity) ([]piece, error) {
	place, err := r.position(e.Ref("basis_surface"))
	rings, fault := r.region(e.Ref("outer_boundary"), e.Refs("inner_boundaries"))
	if err != nil || fault != nil {
		return nil, cmp.Or(err, fault)
	}
	set := facet.NewSet(0)
	for _, ring := range rings {
		var corners []int32
		for _, point := range ring.trace(r.accuracy).points {
			corners = append(corners, set.Vertex(point))
		}
		set.AddLoop(corners)
	}
	set.EndFace()
	return []piece{{form: surface(set.Mesh()), place: place}}, nil
}
