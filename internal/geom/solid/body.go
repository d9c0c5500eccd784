package solid

import (
	"math"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

// Body is the shape of a part or a zone, ready for questions of place. It is safe for concurrent use.
type Body struct {
	// Mesh is what sections are drawn from. It answers for the body too, unless that is curved CSG.
	Mesh   *Mesh
	Bounds model.Box

	solid Solid
	// curved holds the solids of curved CSG, and plain all the other faces.
	curved []*Evaluated
	plain  *Mesh
	// fillsBounds is set for a plain box, as most zones are.
	fillsBounds bool
	// trustedVolume is that of the mesh, if TrustMesh was called.
	trustedVolume float64

	surfaces func() []surface
	core     func() (vec, bool)
	sample   func() *sample

	mutex  sync.Mutex
	turned map[[3]vec]model.Box
	// boxAt, if set, bounds the body better than its mesh can.
	boxAt func(place model.Transform) model.Box
}

// surface is part of a body's boundary. If it has slack, it is the skin of an exact solid.
type surface struct {
	*polyhedron
	slack float64
	exact *Evaluated
}

// NewBody wraps a mesh. If s is nil, the body is what the mesh encloses.
// Where s is an Evaluated solid, or a union with some, they answer for themselves.
func NewBody(mesh *Mesh, s Solid) *Body {
	if s == nil {
		s = Polyhedron(mesh, mesh)
	}
	b := &Body{Mesh: mesh, solid: s, plain: mesh}
	others := b.collectCurved(s, nil)
	if len(b.curved) > 0 {
		b.plain = facesOf(others)
	}
	b.Bounds = b.plain.Bounds()
	for _, e := range b.curved {
		b.Bounds = b.Bounds.Union(e.Bounds)
	}
	b.fillsBounds = fills(s, b.Bounds)
	b.surfaces = sync.OnceValue(b.findSurfaces)
	b.core = sync.OnceValues(b.findCore)
	b.sample = sync.OnceValue(b.findSample)
	return b
}

// fills asks only what is quick to measure.
func fills(s Solid, box model.Box) bool {
	volume := 0.0
	switch s := s.(type) {
	case *convex:
		volume, _, _ = s.measure()
	case *Evaluated:
		if isPrimitive(s.Solid) {
			volume = s.Volume
		}
	}
	size := box.Max.Sub(box.Min)
	return volume > (1-1e-12)*size[0]*size[1]*size[2]
}

// collectCurved notes the curved solids of a union, and appends the others.
func (b *Body) collectCurved(s Solid, others []Solid) []Solid {
	if union, ok := s.(*boolean); ok && union.op == Union {
		return b.collectCurved(union.second, b.collectCurved(union.first, others))
	}
	if e, ok := s.(*Evaluated); ok && !e.flat() {
		b.curved = append(b.curved, e)
		return others
	}
	return append(others, s)
}

func facesOf(solids []Solid) *Mesh {
	var faces []polygon
	for _, s := range solids {
		work := budget(math.MaxInt)
		found, _ := wrap(s, padded(s.hold()), defaultTolerance, 1, &work)
		faces = append(faces, found.faces...)
	}
	return meshOfFaces(faces)
}

func (b *Body) findSurfaces() []surface {
	plain, ok := b.solid.(*polyhedron)
	if !ok || plain.mesh != b.plain {
		plain = newPolyhedron(b.plain)
	}
	surfaces := []surface{{polyhedron: plain}}
	for _, e := range b.curved {
		surfaces = append(surfaces, surface{newPolyhedron(meshOfFaces(e.skin().faces)), e.skin().slack, e})
	}
	return surfaces
}

// mayTouch is false only if the boundary stays clear of a box.
func (b *Body) mayTouch(box model.Box) bool {
	return slices.ContainsFunc(b.surfaces(), func(s surface) bool { return s.tree().mayTouch(Grow(box, s.slack)) })
}

// findCore looks for a point well inside: the middle of the longest chord behind the largest face.
func (b *Body) findCore() (core vec, found bool) {
	var line ray
	largest := 0.0
	for _, s := range b.surfaces() {
		for _, indexes := range s.mesh.Triangles {
			corners := s.mesh.corners(indexes)
			if normal := areaNormal(corners); normal.Len() > largest {
				largest = normal.Len()
				line = ray{centre(corners[:]), askew(normal.Unit())}
			}
		}
	}
	if largest == 0 {
		return vec{}, false
	}
	longest := 0.0
	for _, inside := range b.solid.spans(line, nil) {
		if inside.length() > longest {
			longest = inside.length()
			core = line.at(inside.middle())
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
	box := b.turnedBounds(place)
	return model.Box{Min: box.Min.Add(place.Origin), Max: box.Max.Add(place.Origin), Known: true}
}

func (b *Body) turnedBounds(place *model.Transform) model.Box {
	const remembered = 4096
	turn := [3]vec{place.X, place.Y, place.Z}
	b.mutex.Lock()
	box, known := b.turned[turn]
	b.mutex.Unlock()
	if known {
		return box
	}
	box = b.findBounds(model.Transform{X: place.X, Y: place.Y, Z: place.Z})
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.turned == nil || len(b.turned) >= remembered {
		b.turned = map[[3]vec]model.Box{}
	}
	b.turned[turn] = box
	return box
}

func (b *Body) findBounds(turn model.Transform) (box model.Box) {
	if b.boxAt != nil {
		return b.boxAt(turn)
	}
	for _, vertex := range b.plain.Vertices {
		box = box.With(turn.Direction(vertex))
	}
	for _, e := range b.curved {
		tight := e.boundsAlong(turn)
		if !tight.Known {
			tight = Moved(e.Bounds, turn)
		}
		box = box.Union(tight)
	}
	return box
}

func alongAxis(v vec) bool {
	x, y, z := math.Abs(v[0]), math.Abs(v[1]), math.Abs(v[2])
	return x+y+z-max(x, y, z) < 1e-12
}

// Faces reports whether some area of b's boundary looks at other across at most a gap.
func (b *Body) Faces(other *Body, gap float64) bool {
	for _, s := range b.surfaces() {
		near := Grow(other.Bounds, gap+s.slack)
		looks := func(t *triangle) bool { return other.liesBefore(clipToBox(t.corners[:], near), gap+s.slack) }
		if s.tree().some(&near, looks) {
			return true
		}
	}
	return false
}

// liesBefore reports whether the body begins within a gap of a face, somewhere clear of the face's edges.
func (b *Body) liesBefore(outline []vec, gap float64) bool {
	for _, face := range appendPolygon(nil, outline...) {
		mid := centre(outline)
		for _, corner := range append([]vec{mid}, outline...) {
			for _, inside := range b.solid.spans(ray{between(mid, corner, 0.6), face.normal}, nil) {
				if math.Abs(inside.from) <= gap && inside.to > max(inside.from, 0)+onPlane {
					return true
				}
			}
		}
	}
	return false
}
