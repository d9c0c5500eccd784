package solid

import (
	"math"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

// Body is the shape of a part or a zone, ready for questions of place. It is safe for concurrent use.
type Body struct {
	Mesh   *Mesh
	Bounds model.Box

	solid Solid
	tree  func() *triangleTree
	core  func() (vec, bool)

	mutex  sync.Mutex
	turned map[[3]vec]model.Box
}

// NewBody wraps a mesh. If s is nil, the body is what the mesh encloses.
func NewBody(mesh *Mesh, s Solid) *Body {
	if s == nil {
		s = Polyhedron(mesh, mesh)
	}
	b := &Body{Mesh: mesh, Bounds: mesh.Bounds(), solid: s}
	b.tree = sync.OnceValue(func() *triangleTree { return newTriangleTree(mesh) })
	b.core = sync.OnceValues(b.findCore)
	return b
}

// findCore looks for a point well inside: the middle of the longest chord behind the largest face.
func (b *Body) findCore() (core vec, found bool) {
	var line ray
	largest := 0.0
	for _, triangle := range b.Mesh.Triangles {
		p := b.Mesh.corners(triangle)
		if normal := p[1].Sub(p[0]).Cross(p[2].Sub(p[0])); normal.Len() > largest {
			largest, line = normal.Len(), ray{centre(p[:]), normal.Unit().Add(probes[0].Scale(1e-3))}
		}
	}
	if largest == 0 {
		return vec{}, false
	}
	longest := 0.0
	for _, inside := range b.solid.spans(line, nil) {
		if length := inside.to - inside.from; length > longest {
			longest, core = length, line.at((inside.from+inside.to)/2)
		}
	}
	return core, longest > 0
}

// BoundsAt is the tight box of the body when placed.
func (b *Body) BoundsAt(place *model.Transform) model.Box {
	if !b.Bounds.Known {
		return model.Box{}
	}
	if alongAxis(place.X) && alongAxis(place.Y) && alongAxis(place.Z) {
		return model.Box{}.With(place.Point(b.Bounds.Min)).With(place.Point(b.Bounds.Max))
	}
	turn := [3]vec{place.X, place.Y, place.Z}
	b.mutex.Lock()
	box, known := b.turned[turn]
	b.mutex.Unlock()
	if !known {
		for _, vertex := range b.Mesh.Vertices {
			box = box.With(place.Direction(vertex))
		}
		const remembered = 4096
		b.mutex.Lock()
		if b.turned == nil || len(b.turned) >= remembered {
			b.turned = map[[3]vec]model.Box{}
		}
		b.turned[turn] = box
		b.mutex.Unlock()
	}
	return model.Box{Min: box.Min.Add(place.Origin), Max: box.Max.Add(place.Origin), Known: true}
}

func alongAxis(v vec) bool {
	x, y, z := math.Abs(v[0]), math.Abs(v[1]), math.Abs(v[2])
	return x+y+z-max(x, y, z) < 1e-12
}

// Overlaps reports whether an item, placed and so bounded, reaches more than tolerance into b.
// The placement is asked for only if the box does not decide.
func (b *Body) Overlaps(item *Body, bounds model.Box, placement func() model.Transform, tolerance float64) bool {
	inner := Grow(bounds, -tolerance)
	if !meet(inner, b.Bounds) {
		return false
	}
	deep := func(point vec) bool { return Contains(b.solid, point, tolerance) }
	// Nearly all items are clear of the boundary, and then one ray decides.
	if !b.tree().mayTouch(Grow(bounds, tolerance)) {
		return slices.ContainsFunc(b.solid.spans(ray{middle(inner), probes[0]}, nil), func(s span) bool { return s.from < -tolerance && s.to > tolerance })
	}
	if !b.tree().mayTouch(inner) {
		return deep(middle(inner))
	}
	place := placement()
	if core, found := item.core(); found && deep(place.Point(core)) {
		return true
	}
	if b.surfaceReaches(item.Mesh, &place, tolerance) {
		return true
	}
	// The item may swallow b whole.
	inverse := place.Inverse()
	core, found := b.core()
	return found && deep(core) && Contains(item.solid, inverse.Point(core), 0)
}

func (b *Body) surfaceReaches(mesh *Mesh, place *model.Transform, tolerance float64) bool {
	room := Grow(b.Bounds, -1.1*tolerance)
	for _, triangle := range mesh.Triangles {
		corners := mesh.corners(triangle)
		for i := range corners {
			corners[i] = place.Point(corners[i])
		}
		if !meet(boxOf(corners[:]), room) {
			continue
		}
		piece := clipToBox(corners[:], room, nil)
		for i, corner := range piece {
			if b.segmentReaches(corner, centre(piece), tolerance) || b.segmentReaches(corner, piece[(i+1)%len(piece)], tolerance) {
				return true
			}
		}
	}
	for _, line := range mesh.Lines {
		from, to := place.Point(mesh.Vertices[line[0]]), place.Point(mesh.Vertices[line[1]])
		if meet(model.Box{}.With(from).With(to), room) && b.segmentReaches(from, to, tolerance) {
			return true
		}
	}
	return false
}

func (b *Body) segmentReaches(from, to vec, tolerance float64) bool {
	line, length := ray{from, to.Sub(from).Unit()}, to.Sub(from).Len()
	if length < onPlane {
		return false
	}
	for _, inside := range b.solid.spans(line, nil) {
		start, end := max(inside.from, 0), min(inside.to, length)
		// The deepest point of the segment is its nearest to the middle of the whole chord.
		if start < end && Contains(b.solid, line.at(min(max((inside.from+inside.to)/2, start), end)), tolerance) {
			return true
		}
	}
	return false
}

// Faces reports whether some area of b's boundary looks at other across at most a gap.
func (b *Body) Faces(other *Body, gap float64) bool {
	near := Grow(other.Bounds, gap)
	for _, triangle := range b.Mesh.Triangles {
		corners := b.Mesh.corners(triangle)
		if !meet(boxOf(corners[:]), near) {
			continue
		}
		for _, piece := range appendPolygon(nil, clipToBox(corners[:], near, nil)...) {
			mid := centre(piece.points)
			for _, corner := range append(piece.points, mid) {
				for _, inside := range other.solid.spans(ray{mid.Add(corner.Sub(mid).Scale(0.6)), piece.normal}, nil) {
					if math.Abs(inside.from) <= gap && inside.to > max(inside.from, 0)+onPlane {
						return true
					}
				}
			}
		}
	}
	return false
}
