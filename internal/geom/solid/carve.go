package solid

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Carve gives the closed mesh of a solid whose faces are all flat, with lines on its edges if they are wanted.
// Faces that close up need no lines cast through them to confirm it, so this is much quicker than Evaluate, and fails as that does.
func Carve(s Solid, withLines bool) (*Mesh, error) {
	work := fullBudget
	job := &faceting{coarseness: 1, joining: true, work: &work}
	faces := balanced(s).facets(job, view{place: model.NoMove(), window: padded(s.hold())}).faces
	switch {
	case work < 0:
		return nil, ErrIntricate
	case len(faces) == 0:
		return nil, ErrEmpty
	}
	mesh := meshOfFaces(faces)
	if mesh.closesUp() {
		if withLines {
			mesh = outlined(faces, sharpBend)
		}
		return mesh, nil
	}
	e, err := Evaluate(s, defaultTolerance)
	if err != nil {
		return nil, err
	}
	if !e.HasVolume {
		return nil, ErrUnsound
	}
	return e.Draw(), nil
}

// closesUp applies the divergence theorem to the constant fields and the linear ones. A face too few or too many upsets one of them.
func (m *Mesh) closesUp() bool {
	box := m.Bounds()
	origin := middle(box)
	var gaps vec
	var moments [3]vec
	for _, indexes := range m.Triangles {
		corners := m.corners(indexes)
		area := areaNormal(corners).Scale(0.5)
		gaps = gaps.Add(area)
		for axis, x := range centre(corners[:]).Sub(origin) {
			moments[axis] = moments[axis].Add(area.Scale(x))
		}
	}
	volume := (moments[0][0] + moments[1][1] + moments[2][2]) / 3
	miss := gaps.Len() * Diagonal(box)
	for axis := range moments {
		moments[axis][axis] -= volume
		miss += moments[axis].Len()
	}
	return miss < 1e-5*volume
}

// joinedFaces joins each run of triangles that makes a flat, convex face. Fewer faces make far fewer pieces when they are cut.
func (m *Mesh) joinedFaces() (faces []polygon) {
	for _, indexes := range m.Triangles {
		corners := m.corners(indexes)
		if len(faces) == 0 || !faces[len(faces)-1].absorb(corners) {
			faces = appendPolygon(faces, corners[0], corners[1], corners[2])
		}
	}
	return faces
}

// absorb adds a triangle that lies against a side of the face, if the face stays flat and convex.
func (p *polygon) absorb(triangle [3]vec) bool {
	const mostCorners = 16
	count := len(p.points)
	for i, from := range p.points {
		to := p.points[(i+1)%count]
		n := slices.Index(triangle[:], to)
		if n < 0 || triangle[(n+1)%3] != from {
			continue
		}
		apex, before, after := triangle[(n+2)%3], p.points[(i+count-1)%count], p.points[(i+2)%count]
		turnsLeft := func(a, b, c vec) bool { return areaNormal([3]vec{a, b, c}).Dot(p.normal) > onPlane }
		isFlat := math.Abs(p.height(apex)) < onPlane/100
		if count == mostCorners || !isFlat || !turnsLeft(before, from, apex) || !turnsLeft(from, apex, to) || !turnsLeft(apex, to, after) {
			return false
		}
		p.points = slices.Insert(p.points, i+1, apex)
		return true
	}
	return false
}
