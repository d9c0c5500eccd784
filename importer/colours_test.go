package importer

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// colourShares gives the fraction of all the surface that each colour covers.
func colourShares(m *model.Model) map[string]float64 {
	areas := map[string]float64{}
	total := 0.0
	for i, o := range m.Occurrences {
		if o.Part.Shape == nil {
			continue
		}
		mesh := solid.Decode(o.Part.Shape.Mesh)
		mesh.Paint(0, o.Part.Shape.Colour)
		for n, t := range mesh.Triangles {
			colour := m.ColourOf(int32(i))
			if colour == 0 {
				colour = mesh.ColourOf(n)
			}
			area := mesh.Vertices[t[1]].Sub(mesh.Vertices[t[0]]).Cross(mesh.Vertices[t[2]].Sub(mesh.Vertices[t[0]])).Len()
			areas[colour.String()] += area
			total += area
		}
	}
	for colour := range areas {
		areas[colour] /= total
	}
	return areas
}

// shareNear allows each channel to be rounded the other way.
func shareNear(shares map[string]float64, colour string) (sum float64) {
	wanted, _ := hex.DecodeString(strings.TrimPrefix(colour, "#"))
	for other, share := range shares {
		channels, _ := hex.DecodeString(strings.TrimPrefix(other, "#"))
		if slices.EqualFunc(channels, wanted, func(a, b byte) bool { return max(a, b)-min(a, b) <= 1 }) {
			sum += share
		}
	}
	return sum
}

// The expected shares are of the exact faces, with the colours that Open CASCADE's XCAF gives them.
func TestColoursOfTheCorpus(t *testing.T) {
	corpus := testkit.Corpus(t)
	data, err := os.ReadFile("testdata/corpus-colours.json")
	testkit.Check(t, err)
	var files map[string]map[string]float64
	testkit.Check(t, json.Unmarshal(data, &files))
	for name, want := range files {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			got := colourShares(readPaths(t, Options{}, filepath.Join(corpus, name)))
			for colour := range want {
				if gotShare, wantShare := shareNear(got, colour), shareNear(want, colour); math.Abs(gotShare-wantShare) > 0.01 {
					t.Errorf("%q covers %.3f, not %.3f", colour, gotShare, wantShare)
				}
			}
		})
	}
}

func surfaceStyle(colour string, more ...string) string {
	elements := "{SURFACE_STYLE_FILL_AREA({FILL_AREA_STYLE('',({FILL_AREA_STYLE_COLOUR('',{" + colour + "})}))})}"
	for _, element := range more {
		elements += ",{" + element + "}"
	}
	return "{SURFACE_STYLE_USAGE(.BOTH.,{SURFACE_SIDE_STYLE('',(" + elements + "))})}"
}

func TestStylesOfSolidsAndOfInstances(t *testing.T) {
	named := func(name string) string { return surfaceStyle("DRAUGHTING_PRE_DEFINED_COLOUR('" + name + "')") }
	assigned := func(style string) string { return "({PRESENTATION_STYLE_ASSIGNMENT((" + style + "))})" }
	placed := func(id, parent, child string) string {
		return fmt.Sprintf(`use %[1]s %[2]s %[3]s %[1]s
			#%[1]s_x=(REPRESENTATION_RELATIONSHIP('','',#%[3]s_r,#%[2]s_r)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(`+
			`{ITEM_DEFINED_TRANSFORMATION('','',#origin,#origin)})SHAPE_REPRESENTATION_RELATIONSHIP())
			#%[1]s_s=PRODUCT_DEFINITION_SHAPE('',$,#%[1]s)
			CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#%[1]s_x,#%[1]s_s)`, id, parent, child)
	}
	inContext := func(colour, item, context string) string {
		return "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM(''," + assigned(named(colour)) + "," + item + ",#first,(" + context + "))"
	}
	glass := surfaceStyle("COLOUR_RGB('',0.2,0.4,1.)",
		"SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,{COLOUR_RGB('',0.2,0.4,1.)},({SURFACE_STYLE_TRANSPARENT(0.6)}))")
	m := readStep(t, `part SHIP; frame SHIP; part UNIT; frame UNIT; part PUMP; shape PUMP
		#body=CSG_SOLID('',{BLOCK('',#origin,1.,1.,1.)}); #PUMP_r=CSG_SHAPE_REPRESENTATION('',(#origin,#body),#space)`,
		placed("u1", "SHIP", "UNIT"), placed("u2", "SHIP", "UNIT"), placed("u3", "SHIP", "UNIT"),
		placed("p1", "UNIT", "PUMP"), placed("p2", "UNIT", "PUMP"), placed("spare", "SHIP", "PUMP"),
		"OVER_RIDING_STYLED_ITEM('',"+assigned(glass)+",#body,#first)",
		"#first=STYLED_ITEM('',"+assigned(named("red"))+",#body)",
		inContext("green", "#UNIT_r", "#u1_x"), inContext("yellow", "#body", "#u2_x,#p2_x"),
		inContext("black", "{FACE('',())}", "#u3_x"),
		"#own=SHAPE_REPRESENTATION('',(#origin),#space); SHAPE_DEFINITION_REPRESENTATION(#spare_s,#own)",
		"STYLED_ITEM('',({PRESENTATION_STYLE_BY_CONTEXT(("+named("cyan")+"),#own)}),#body)")
	testkit.Equal(t, definition(t, m, "PUMP").Shape.Colour.String(), "#3366ff66")
	coloured := map[string]string{}
	for i, o := range m.Occurrences {
		if colour := m.ColourOf(int32(i)); colour != 0 && o.Leaf() {
			coloured[m.Occurrences[o.Parent].Tag()+"/"+o.Tag()] = colour.String()
		}
	}
	testkit.Equal(t, coloured, map[string]string{"u1/p1": "#00ff00", "u1/p2": "#00ff00", "u2/p2": "#ffff00", "/spare": "#00ffff"})
	testkit.Contains(t, finding(t, m, "shape.colour").Message, "only some of one occurrence of UNIT")
}
