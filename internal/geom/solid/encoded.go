package solid

import (
	"encoding/binary"
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// Encode gives the stored form, which the browser reads as it is. All is little-endian: the counts of vertices, triangles and lines as
// uint32, then float32 coordinates, then uint32 indexes.
//
// Only a mesh that has colours or lies far out goes on: three float64 to add to every vertex, and then to its end pairs of uint32,
// each the first triangle of a run and its model.Colour.
func (m *Mesh) Encode() []byte {
	var coordinates, triangles, lines, runs []byte
	origin := m.storedOrigin()
	merged := make([]uint32, len(m.Vertices))
	seen := make(map[[3]float32]uint32, len(m.Vertices)/2)
	for i, vertex := range m.Vertices {
		vertex = vertex.Sub(origin)
		rounded := [3]float32{float32(vertex[0]), float32(vertex[1]), float32(vertex[2])}
		index, known := seen[rounded]
		if !known {
			index = uint32(len(coordinates) / 12)
			seen[rounded] = index
			coordinates = appendWords(coordinates, math.Float32bits(rounded[0]), math.Float32bits(rounded[1]), math.Float32bits(rounded[2]))
		}
		merged[i] = index
	}
	var colour model.Colour
	for i, t := range m.Triangles {
		a, b, c := merged[t[0]], merged[t[1]], merged[t[2]]
		if a == b || b == c || c == a {
			continue
		}
		if m.ColourOf(i) != colour {
			colour = m.ColourOf(i)
			runs = appendWords(runs, uint32(len(triangles)/12), uint32(colour))
		}
		triangles = appendWords(triangles, a, b, c)
	}
	for _, line := range m.Lines {
		lines = appendWords(lines, merged[line[0]], merged[line[1]])
	}
	head := appendWords(nil, uint32(len(coordinates)/12), uint32(len(triangles)/12), uint32(len(lines)/8))
	encoded := append(append(append(head, coordinates...), triangles...), lines...)
	if len(runs) == 0 && origin == (vec{}) {
		return encoded
	}
	for _, x := range origin {
		encoded = binary.LittleEndian.AppendUint64(encoded, math.Float64bits(x))
	}
	return append(encoded, runs...)
}

// storedOrigin is zero while float32 still holds a twentieth of a millimetre, and else the whole metres nearest the middle.
func (m *Mesh) storedOrigin() vec {
	const near = 500_000
	centre := middle(m.Bounds())
	if distance := centre.Len(); !(distance > near) || math.IsInf(distance, 0) {
		return vec{}
	}
	for axis, x := range centre {
		centre[axis] = math.Round(x/1000) * 1000
	}
	return centre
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
	if len(encoded) > 0 {
		m.decodeRest(encoded)
	}
	return m
}

// decodeRest reads the origin and the runs of colour.
func (m *Mesh) decodeRest(rest []byte) {
	var origin vec
	for axis := range origin {
		origin[axis] = math.Float64frombits(binary.LittleEndian.Uint64(rest[8*axis:]))
	}
	for i, vertex := range m.Vertices {
		m.Vertices[i] = vertex.Add(origin)
	}
	for runs := rest[24:]; len(runs) > 0; runs = runs[8:] {
		m.padColours()
		end := uint32(len(m.Triangles))
		if len(runs) > 8 {
			end = binary.LittleEndian.Uint32(runs[8:])
		}
		for i := binary.LittleEndian.Uint32(runs); i < end; i++ {
			m.Colours[i] = model.Colour(binary.LittleEndian.Uint32(runs[4:]))
		}
	}
}

// EncodedTriangles reads the count of triangles from the stored form.
func EncodedTriangles(encoded []byte) int {
	if len(encoded) < 8 {
		return 0
	}
	return int(binary.LittleEndian.Uint32(encoded[4:]))
}
