// Package stl reads STL meshes, in ASCII or binary.
package stl

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

// Format reads STL files.
var Format = reader.Format{Extensions: []string{".stl"}, Supplements: true, IsMesh: true, Recognizes: recognizes, Open: open}

func recognizes(d *input.Document) bool {
	head := d.Head()
	if strings.Contains(head, "ISO-10303-21;") {
		return false
	}
	return input.HasExtension(d.Name, ".stl") || isWholeBinary(d.Data) || isASCII(head) && strings.Contains(head, "VERTEX")
}

func isASCII(head string) bool {
	return strings.HasPrefix(head, "SOLID") || strings.HasPrefix(head, "FACET")
}

func open(d *input.Document, in *reader.Import) (reader.Rest, error) {
	findings := &in.Draft.Findings
	mesh, err := read(d, findings)
	if err != nil && d.Optional {
		findings.Add(model.Error, "input.left-out", model.Source{File: d.Label}, "The file was left out: %s.", err)
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	for i, vertex := range mesh.Vertices {
		mesh.Vertices[i] = vertex.Scale(cmp.Or(in.MeshUnitMM, 1))
	}
	in.Draft.Files = append(in.Draft.Files, &draft.File{File: model.File{Name: d.Label, Bytes: int64(len(d.Data)), Schema: "STL"}})
	in.Draft.Meshes = append(in.Draft.Meshes, draft.Mesh{
		Name:        input.Stem(d.Name),
		Source:      model.Source{File: d.Label, Line: 1},
		Mesh:        mesh,
		UnitAssumed: in.MeshUnitMM == 0,
	})
	return nil, nil
}

// read goes by the size first, since many binary files begin with "solid" too.
func read(d *input.Document, findings *model.Findings) (mesh *solid.Mesh, err error) {
	text, _ := charset.FromUnicode(d.Data)
	if isWholeBinary(d.Data) || bytes.IndexByte(text[:min(len(text), 4096)], 0) >= 0 {
		mesh, err = readBinary(d.Label, d.Data, findings)
	} else {
		mesh, err = readASCII(d.Label, text, findings)
	}
	if err == nil && len(mesh.Triangles) == 0 {
		return nil, fmt.Errorf("%s, line 1: this STL file has no triangles", d.Label)
	}
	return mesh, err
}

// isCoordinate keeps sums and products of coordinates finite, in any unit. It is false for NaN.
func isCoordinate(x float64) bool { return math.Abs(x) < 1e12 }
