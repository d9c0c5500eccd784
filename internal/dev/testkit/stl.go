package testkit

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
)

// Triangle is three corners.
type Triangle [3][3]float64

// BoxTriangles gives the twelve of a box from its least x, y and z and its greatest. They face outwards, and the top's two are last.
func BoxTriangles(limits ...float64) (triangles []Triangle) {
	corner := func(bits int) [3]float64 {
		return [3]float64{limits[bits&1*3], limits[1+bits>>1&1*3], limits[2+bits>>2*3]}
	}
	for _, face := range [][4]int{{0, 2, 3, 1}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}, {4, 5, 7, 6}} {
		triangles = append(triangles,
			Triangle{corner(face[0]), corner(face[1]), corner(face[2])},
			Triangle{corner(face[0]), corner(face[2]), corner(face[3])})
	}
	return triangles
}

// STL writes an ASCII file, in which the first facet's first vertex is on line 4.
func STL(triangles []Triangle) string {
	var text strings.Builder
	text.WriteString("solid test\n")
	for _, t := range triangles {
		text.WriteString("facet normal 0 0 0\nouter loop\n")
		for _, p := range t {
			fmt.Fprintf(&text, "vertex %e %e %e\n", p[0], p[1], p[2])
		}
		text.WriteString("endloop\nendfacet\n")
	}
	return text.String() + "endsolid test\n"
}

// BinarySTL writes a binary file whose header begins as an ASCII one does.
func BinarySTL(triangles []Triangle) string {
	data := fmt.Appendf(nil, "%-80s", "solid test")
	data = binary.LittleEndian.AppendUint32(data, uint32(len(triangles)))
	for _, t := range triangles {
		data = append(data, make([]byte, 12)...)
		for n := range 9 {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(t[n/3][n%3])))
		}
		data = append(data, 0, 0)
	}
	return string(data)
}
