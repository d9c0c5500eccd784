package stl

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// A binary file is 80 bytes of text, a count, and for each triangle a normal, three corners and two spare bytes.
const (
	headerBytes   = 84
	triangleBytes = 50
	vectorBytes   = 12
)

func statedCount(data []byte) int64 { return int64(binary.LittleEndian.Uint32(data[headerBytes-4:])) }

func isWholeBinary(data []byte) bool {
	return len(data) > headerBytes && int64(len(data)) == headerBytes+statedCount(data)*triangleBytes
}

func readBinary(name string, data []byte, findings *model.Findings) (*solid.Mesh, error) {
	if len(data) < headerBytes {
		return nil, fmt.Errorf("%s: the file is cut off within the header of a binary STL file", name)
	}
	body := data[headerBytes:]
	count := statedCount(data)
	present := int64(len(body) / triangleBytes)
	at := model.Source{File: name}
	switch {
	case count > present:
		return nil, fmt.Errorf("%s: the file is cut off, or is no STL: its header counts %d triangles, and it has room for %d",
			name, count, present)
	case count < present && len(body)%triangleBytes == 0:
		findings.Add(model.Warning, "stl.count", at,
			"The header counts %d triangles, but the file holds %d. All were read.", count, present)
		count = present
	case int64(len(body)) > count*triangleBytes:
		findings.Add(model.Warning, "stl.count", at,
			"The %d bytes after the last triangle were left out.", int64(len(body))-count*triangleBytes)
	}
	mesh := &solid.Mesh{}
	for i := range count {
		var corners [3]model.Vec
		for n := range 9 {
			x := float64(math.Float32frombits(binary.LittleEndian.Uint32(body[i*triangleBytes+vectorBytes+int64(4*n):])))
			if !isCoordinate(x) {
				return nil, fmt.Errorf("%s, triangle %d: %g is not a usable coordinate", name, i+1, x)
			}
			corners[n/3][n%3] = x
		}
		mesh.AddPolygon(corners[:]...)
	}
	return mesh, nil
}
