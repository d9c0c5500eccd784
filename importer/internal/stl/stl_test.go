package stl

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/model"
)

var (
	triangles = testkit.BoxTriangles(0, -1.5, 2, 10, 1.5, 6)
	ascii     = testkit.STL(triangles)
	packed    = testkit.BinarySTL(triangles)
)

func openText(content string, options reader.Options) (*draft.Draft, error) {
	in := &reader.Import{Options: options, Draft: draft.New()}
	_, err := open(&input.Document{Name: "tanks/T1.STL.gz", Label: "T1.stl", Data: []byte(content)}, in)
	return in.Draft, err
}

func TestEverySpellingGivesTheSameMesh(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(ascii)
	testkit.Check(t, err)
	for name, c := range map[string]struct{ content, rule string }{
		"ASCII":               {content: ascii},
		"binary":              {content: packed},
		"upper case, CRLF":    {content: strings.ReplaceAll(strings.ToUpper(ascii), "\n", "\r\n")},
		"one line":            {content: strings.ReplaceAll(ascii, "\n", " ")},
		"decimal commas":      {content: strings.ReplaceAll(ascii, ".", ",")},
		"a byte-order mark":   {content: "\uFEFF" + ascii},
		"UTF-16":              {content: utf16},
		"normals that are no": {content: strings.ReplaceAll(ascii, "normal 0 0 0", "normal -1.#IND nan 0")},
		"keywords in a name":  {content: strings.ReplaceAll(ascii, " test", " solid with a vertex")},
		"two solids":          {content: testkit.STL(triangles[:5]) + testkit.STL(triangles[5:])},
		"no endsolid":         {strings.TrimSuffix(ascii, "endsolid test\n"), "stl.end"},
		"bytes after the end": {packed + "\r\n", "stl.count"},
		"a count of zero":     {packed[:80] + "\x00\x00\x00\x00" + packed[84:], "stl.count"},
	} {
		t.Run(name, func(t *testing.T) {
			d, err := openText(c.content, reader.Options{})
			testkit.Check(t, err)
			volume, _, _ := d.Meshes[0].Mesh.Measure()
			testkit.Equal(t, volume, 120)
			testkit.Equal(t, d.Meshes[0].Mesh.Bounds().Numbers(), []float64{0, -1.5, 2, 10, 1.5, 6})
			testkit.Equal(t, d.Meshes[0].Name, "T1")
			rule := ""
			for _, finding := range d.Findings.List() {
				rule += finding.Rule
			}
			testkit.Equal(t, rule, c.rule)
		})
	}
}

func TestTheUnitScalesTheMesh(t *testing.T) {
	d, err := openText(packed, reader.Options{MeshUnitMM: 1000})
	testkit.Check(t, err)
	testkit.Equal(t, d.Meshes[0].Mesh.Bounds().Max, model.Vec{10_000, 1500, 6000})
}

func TestBadFilesAreRefusedWithThePlace(t *testing.T) {
	for content, want := range map[string]string{
		strings.Replace(ascii, "0.000000e+00", "nan", 1):  `T1.stl, line 4: "nan" is not a usable coordinate`,
		strings.Replace(ascii, "0.000000e+00", "1e99", 1): `line 4: "1e99"`,
		strings.Replace(ascii, "vertex", "", 1):           "line 8: the facet has 2 vertices",
		strings.Replace(ascii, "endfacet", "", 1):         "line 9: the facet before this line has no endfacet",
		ascii[:60]:                       "line 4: the file is cut off",
		"solid nothing\nendsolid\n":      "no triangles",
		"zone,name\n":                    `line 1: "zone,name" stands where`,
		packed[:300]:                     "counts 12 triangles, and it has room for 4",
		packed[:80] + "\xff\xff\xff\x00": "counts 16777215 triangles",
	} {
		if _, err := openText(content, reader.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestMeshesAreKnownByTheirContent(t *testing.T) {
	for content, want := range map[string]bool{ascii: true, packed: true, "solid,zone\nA,B\n": false, testkit.Step("part A"): false} {
		testkit.Equal(t, recognizes(&input.Document{Name: "stdin", Data: []byte(content)}), want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(ascii)
	f.Add(packed)
	f.Fuzz(func(t *testing.T, content string) {
		d, err := openText(content, reader.Options{})
		if err != nil {
			if content == ascii || content == packed || !strings.HasPrefix(err.Error(), "T1.stl") {
				t.Fatal("a sound file was refused, or the error does not name the file: ", err)
			}
			return
		}
		mended := mend.Triangles(d.Meshes[0].Mesh)
		if sum := mended.Volume + mended.GapArea + mended.Centroid.Len(); mended.Measured && sum*0 != 0 {
			t.Errorf("a number is not finite: %+v", mended)
		}
	})
}
