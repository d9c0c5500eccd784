package solid

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Mesh is triangles, anticlockwise from outside, and lines to draw over them.
type Mesh struct {
	Vertices  []vec
	Triangles [][3]int32
	Lines     [][2]int32
	// Colours has one for each of the first triangles, or none at all. Set it with Paint.
	Colours []model.Colour
}

// Add appends points and returns the index of the first.
func (m *Mesh) Add(points ...vec) int32 {
	m.Vertices = append(m.Vertices, points...)
	return int32(len(m.Vertices) - len(points))
}

// AddPolygon appends a convex face.
func (m *Mesh) AddPolygon(points ...vec) {
	first := m.Add(points...)
	m.fill(first, first+int32(len(points))-1)
}

// fill covers a run of corners by halving it. A fan would make every triangle of a disc long, and so slow to search.
func (m *Mesh) fill(first, last int32) {
	if last-first < 2 {
		return
	}
	half := (first + last + 1) / 2
	m.fill(first, half)
	m.Triangles = append(m.Triangles, [3]int32{first, half, last})
	m.fill(half, last)
}

// AddPolyline appends a line through the points.
func (m *Mesh) AddPolyline(points ...vec) {
	first := m.Add(points...)
	for i := int32(1); i < int32(len(points)); i++ {
		m.Lines = append(m.Lines, [2]int32{first + i - 1, first + i})
	}
}

// Append adds another mesh, moved.
func (m *Mesh) Append(other *Mesh, to model.Transform) {
	first := int32(len(m.Vertices))
	mirrored := to.Det() < 0
	m.Vertices = slices.Grow(m.Vertices, len(other.Vertices))
	m.Triangles = slices.Grow(m.Triangles, len(other.Triangles))
	m.Lines = slices.Grow(m.Lines, len(other.Lines))
	if len(other.Colours) > 0 {
		m.padColours()
		m.Colours = append(m.Colours, other.Colours...)
	}
	for _, vertex := range other.Vertices {
		m.Vertices = append(m.Vertices, to.Point(vertex))
	}
	for _, t := range other.Triangles {
		if mirrored {
			t[1], t[2] = t[2], t[1]
		}
		m.Triangles = append(m.Triangles, [3]int32{first + t[0], first + t[1], first + t[2]})
	}
	for _, line := range other.Lines {
		m.Lines = append(m.Lines, [2]int32{first + line[0], first + line[1]})
	}
}

// Paint gives a colour to those triangles, from the given one on, that have none yet.
func (m *Mesh) Paint(from int, colour model.Colour) {
	if colour == 0 {
		return
	}
	m.padColours()
	for i := from; i < len(m.Colours); i++ {
		if m.Colours[i] == 0 {
			m.Colours[i] = colour
		}
	}
}

// TakeMainColour gives the colour that covers the most, and takes it off its triangles. It does nothing if some have no colour.
func (m *Mesh) TakeMainColour() (main model.Colour) {
	if len(m.Colours) < len(m.Triangles) || slices.Contains(m.Colours, 0) {
		return 0
	}
	areas := map[model.Colour]float64{}
	for i, colour := range m.Colours {
		areas[colour] += areaNormal(m.corners(m.Triangles[i])).Len()
		if areas[colour] > areas[main] {
			main = colour
		}
	}
	for i, colour := range m.Colours {
		if colour == main {
			m.Colours[i] = 0
		}
	}
	if len(areas) == 1 {
		m.Colours = nil
	}
	return main
}

func (m *Mesh) padColours() {
	m.Colours = append(m.Colours, make([]model.Colour, max(0, len(m.Triangles)-len(m.Colours)))...)
}

// ColourOf gives a triangle's own colour, if it has one.
func (m *Mesh) ColourOf(triangle int) model.Colour {
	if triangle < len(m.Colours) {
		return m.Colours[triangle]
	}
	return 0
}

// Flip turns the triangles from the given one on inside out.
func (m *Mesh) Flip(from int) {
	for i := from; i < len(m.Triangles); i++ {
		m.Triangles[i][1], m.Triangles[i][2] = m.Triangles[i][2], m.Triangles[i][1]
	}
}

// Bounds is the box of the vertices.
func (m *Mesh) Bounds() model.Box { return boxOf(m.Vertices) }

func (m *Mesh) corners(triangle [3]int32) [3]vec {
	return [3]vec{m.Vertices[triangle[0]], m.Vertices[triangle[1]], m.Vertices[triangle[2]]}
}

// Measure gives the signed volume and the centroid. Closed is false if faces are missing.
func (m *Mesh) Measure() (volume float64, centroid model.Vec, closed bool) {
	origin := middle(m.Bounds())
	var normals vec
	area := 0.0
	for _, triangle := range m.Triangles {
		p := m.corners(triangle)
		a, b, c := p[0].Sub(origin), p[1].Sub(origin), p[2].Sub(origin)
		normal := areaNormal(p)
		normals = normals.Add(normal)
		area += normal.Len()
		cone := a.Dot(normal) / 6
		volume += cone
		centroid = centroid.Add(a.Add(b).Add(c).Scale(cone / 4))
	}
	if volume == 0 {
		return 0, origin, false
	}
	return volume, origin.Add(centroid.Scale(1 / volume)), normals.Len() < area/500
}
