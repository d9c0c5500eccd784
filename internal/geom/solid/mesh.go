package solid

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Mesh is triangles, anticlockwise from outside, and lines to draw over them.
type Mesh struct {
	Vertices  []vec
	Triangles [][3]int32
	Lines     [][2]int32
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

// Encode gives the stored form, which the browser reads as it is. All is little-endian: the
// counts of vertices, triangles and lines as uint32, then float32 coordinates, then uint32 indexes.
func (m *Mesh) Encode() []byte {
	var coordinates, triangles, lines []byte
	merged := make([]uint32, len(m.Vertices))
	seen := make(map[[3]float32]uint32, len(m.Vertices)/2)
	for i, vertex := range m.Vertices {
		rounded := [3]float32{float32(vertex[0]), float32(vertex[1]), float32(vertex[2])}
		index, known := seen[rounded]
		if !known {
			index = uint32(len(coordinates) / 12)
			seen[rounded] = index
			coordinates = appendWords(coordinates, math.Float32bits(rounded[0]), math.Float32bits(rounded[1]), math.Float32bits(rounded[2]))
		}
		merged[i] = index
	}
	for _, t := range m.Triangles {
		if a, b, c := merged[t[0]], merged[t[1]], merged[t[2]]; a != b && b != c && c != a {
			triangles = appendWords(triangles, a, b, c)
		}
	}
	for _, line := range m.Lines {
		lines = appendWords(lines, merged[line[0]], merged[line[1]])
	}
	head := appendWords(nil, uint32(len(coordinates)/12), uint32(len(triangles)/12), uint32(len(lines)/8))
	return append(append(append(head, coordinates...), triangles...), lines...)
}

func appendWords(to []byte, words ...uint32) []byte {
	for _, word := range words {
		to = binary.LittleEndian.AppendUint32(to, word)
	}
	return to
}

// Decode reads what Encode wrote.
func Decode(encoded []byte) *Mesh {
	word := func() uint32 {
		next := binary.LittleEndian.Uint32(encoded)
		encoded = encoded[4:]
		return next
	}
	coordinate := func() float64 { return float64(math.Float32frombits(word())) }
	m := &Mesh{Vertices: make([]vec, word()), Triangles: make([][3]int32, word()), Lines: make([][2]int32, word())}
	for i := range m.Vertices {
		m.Vertices[i] = vec{coordinate(), coordinate(), coordinate()}
	}
	for i := range m.Triangles {
		m.Triangles[i] = [3]int32{int32(word()), int32(word()), int32(word())}
	}
	for i := range m.Lines {
		m.Lines[i] = [2]int32{int32(word()), int32(word())}
	}
	return m
}

// EncodedTriangles reads the count of triangles from the stored form.
func EncodedTriangles(encoded []byte) int {
	if len(encoded) < 8 {
		return 0
	}
	return int(binary.LittleEndian.Uint32(encoded[4:]))
}
