package shape

import (
	"math"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func evaluateFile(t testing.TB, name string) evaluated {
	t.Helper()
	return checkAndImport(t, readFile(t, filepath.Join("testdata", name+".stp")))
}

// The values are Open CASCADE's, or follow from the input.
func TestShapesAsCADSystemsWriteThem(t *testing.T) {
	for name, want := range map[string]struct {
		volume float64
		box    []float64
		rules  []string
	}{
		"import-crash":           {0.0032005, []float64{-3000, 0, 0, 3000, 80, 10}, nil},
		"shallow-arc":            {0.036002, []float64{-5000, 0, 0, 5000, 350, 12}, nil},
		"spline-bounds":          {0, []float64{0, 0, 0, 10000, 10000, 2510.5}, nil},
		"wireframe":              {0, []float64{0, 0, 0, 8000, 0, 2500}, nil},
		"loose-surfaces":         {0, []float64{0, 0, 0, 20000, 20000, 3000}, nil},
		"no-volume":              {math.Pi / 6, []float64{-500, -500, -500, 500, 500, 500}, nil},
		"hidden-geometry":        {0.001, []float64{0, 0, 0, 100, 100, 100}, []string{"shape.hidden"}},
		"invalid-solid-measured": {0, []float64{-100, 0, -100, 100, 50, 100}, []string{"shape.not-evaluated"}},
		"trimmed-curve-sense":    {12500 * math.Pi / 1e9, []float64{-50, -50, 0, 50, 0, 10}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			result := evaluateFile(t, name)
			s := result.only(t)
			testkit.Equal(t, result.rules(), want.rules)
			testkit.Equal(t, s.StandIn != "", slices.Contains(want.rules, "shape.not-evaluated"))
			checkBox(t, s.Bounds, want.box, 0.05)
			checkBox(t, s.Body.Mesh.Bounds(), want.box, 0.5)
			testkit.Equal(t, s.HasVolume, want.volume > 0)
			if s.HasVolume {
				checkShare(t, "the volume", s.VolumeM3, want.volume, 0.001)
			}
		})
	}
}

func reaches(s *draft.Shape, low, high model.Vec) bool {
	room := model.Box{Min: low, Max: high, Known: true}
	return solid.NewBody(solid.BoxMesh(room), solid.Block(room)).Overlaps(s.Body, s.Bounds, model.NoMove, 0.5)
}

func TestCurvesAndCrownsReachIntoZones(t *testing.T) {
	beam := evaluateFile(t, "shallow-arc").only(t)
	testkit.Equal(t, reaches(beam, model.Vec{-6000, 250, -100}, model.Vec{6000, 2250, 400}), true)
	testkit.Equal(t, reaches(beam, model.Vec{-6000, 349, -100}, model.Vec{6000, 2250, 400}), true)
	testkit.Equal(t, reaches(beam, model.Vec{3000, 310, -100}, model.Vec{6000, 2250, 400}), false)
	cable := evaluateFile(t, "wireframe").only(t)
	testkit.Equal(t, reaches(cable, model.Vec{1000, -100, -100}, model.Vec{2000, 100, 3000}), true)
	testkit.Equal(t, reaches(cable, model.Vec{1000, 100, -100}, model.Vec{2000, 200, 3000}), false)
}

func TestAnOpenHullHasAFineMeshAndASmallDrawing(t *testing.T) {
	result := evaluateFile(t, "half-hull")
	s := result.only(t)
	testkit.Equal(t, result.rules(), nil)
	testkit.Equal(t, s.HasVolume, false)
	checkBox(t, s.Body.Mesh.Bounds(), s.Bounds.Numbers(), 0.5)
	// Open CASCADE gives the whole hull 2132.702 m³. That is twice what lies between this side and the centre plane.
	half, mesh := 0.0, s.Body.Mesh
	for _, triangle := range mesh.Triangles {
		a, b, c := mesh.Vertices[triangle[0]], mesh.Vertices[triangle[1]], mesh.Vertices[triangle[2]]
		half += b.Sub(a).Cross(c.Sub(a))[1] / 2 * (a[1] + b[1] + c[1]) / 3
	}
	checkShare(t, "the volume within", 2*math.Abs(half)/1e9, 2132.702, 0.0005)
	if drawn := solid.EncodedTriangles(s.Mesh); drawn < 100 || drawn > 5000 {
		t.Errorf("%d triangles are drawn", drawn)
	}
}

const (
	// ball is #ball, of radius 1 about the origin.
	ball = "#ball=MANIFOLD_SOLID_BREP('',{CLOSED_SHELL('',({ADVANCED_FACE(''," +
		"({FACE_BOUND('',{VERTEX_LOOP('',{VERTEX_POINT('',[p 1 0 0])})},.T.)})," +
		"{SPHERICAL_SURFACE('',#origin,1.)},.T.)}))})"
	// others are #sheet, #wire and #open, which reach to 9, 8 and 7.
	others = "#sheet=RECTANGULAR_TRIMMED_SURFACE('',{PLANE('',#origin)},0.,9.,0.,9.,.T.,.T.); #wire=POLYLINE('',([p 0 0 0],[p 8 8 8]))\n" +
		"#facet=FACE('',({FACE_BOUND('',{POLY_LOOP('',([p 5 5 0],[p 7 5 0],[p 5 7 1]))},.T.)}))\n" +
		"#open=FACETED_BREP('',{CLOSED_SHELL('',(#facet))})"
)

func mapping(item, target string) string {
	return "{MAPPED_ITEM('',{REPRESENTATION_MAP(#origin,{SHAPE_REPRESENTATION('',(" + item + "),#space)})}," + target + ")}"
}

func TestWhatBelongsToAShape(t *testing.T) {
	const ballVolume = 4 * math.Pi / 3
	hide := func(item string) string { return "INVISIBILITY(({STYLED_ITEM('',()," + item + ")}))" }
	layer := "INVISIBILITY(({PRESENTATION_LAYER_ASSIGNMENT('helpers','',(#sheet))}))"
	inOneView := "CONTEXT_DEPENDENT_INVISIBILITY(({STYLED_ITEM('',(),#sheet)}),$)"
	profile := "{FACE_SURFACE('',({FACE_BOUND('',{POLY_LOOP('',([p 0 0 0],[p 2 0 0],[p 0 2 0]))},.T.)}),{PLANE('',#origin)},.T.)}"
	prism := func(depth string) string { return "{EXTRUDED_FACE_SOLID(''," + profile + ",[d 0 0 1]," + depth + ")}" }
	hiddenCopy := "#copy=" + strings.Trim(mapping("#ball", "[at 5 0 0]"), "{}") + "; " + hide("#copy")
	back := "#back=FACE('',({FACE_BOUND('',{POLY_LOOP('',([p 5 5 0],[p 5 7 1],[p 7 5 0]))},.T.)}))"
	enlarged := "{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,[d 0 -1 0],[p 9 0 0],2.,$)}"
	for name, c := range map[string]struct {
		items, more string
		// right is the greatest x.
		right, volume float64
		rules         string
	}{
		"a sheet beside a solid":   {"#ball,{GEOMETRIC_SET('',(#sheet))}", "", 9, ballVolume, ""},
		"a curve beside a solid":   {"#ball,{GEOMETRIC_CURVE_SET('',(#wire))}", "", 1, ballVolume, "shape.construction"},
		"a curve beside a datum":   {"{GEOMETRIC_SET('',(#wire,{PLANE('',[at 50 0 0])},[p 60 0 0]))}", "", 8, 0, "shape.construction"},
		"a hidden element":         {"#ball,{GEOMETRIC_SET('',(#sheet))}", hide("#sheet"), 1, ballVolume, "shape.hidden"},
		"a hidden layer":           {"#ball,#sheet", layer, 1, ballVolume, "shape.hidden"},
		"hidden in one view":       {"#ball,#sheet", inOneView, 9, ballVolume, ""},
		"a hidden mapping":         {"#ball,#copy", hiddenCopy, 1, ballVolume, "shape.hidden"},
		"all is hidden":            {"#ball", hide("#ball"), 1, ballVolume, ""},
		"mirrored and enlarged":    {"#ball," + mapping("#ball", enlarged), "", 11, 9 * ballVolume, ""},
		"an open solid":            {"#ball,#open", "", 7, 0, "shape.not-evaluated"},
		"swept solids are united":  {prism("3.") + "," + prism("5."), "", 2, 10, ""},
		"a B-rep beside CSG":       {"#ball,{CSG_SOLID('',{BLOCK('',[at 0 -2 -2],4.,4.,4.)})}", "", 4, 64 + ballVolume/2, ""},
		"a solid of no thickness":  {"#ball,{FACETED_BREP('',{CLOSED_SHELL('',(#facet,#back))})}", back, 7, ballVolume, "shape.no-thickness"},
		"a shape that maps itself": {"#ball,#loop", "#loop=" + strings.Trim(mapping("#loop", "#origin"), "{}"), 1, 0, "shape.not-evaluated"},
	} {
		t.Run(name, func(t *testing.T) {
			text := testkit.Step("part P; shape P; #P_r=SHAPE_REPRESENTATION('',("+c.items+"),#space)", ball, others, c.more)
			result := checkAndImport(t, []byte(text))
			s := result.only(t)
			testkit.Equal(t, strings.Join(result.rules(), " "), c.rules)
			checkShare(t, "the greatest x", s.Bounds.Max[0], c.right, 0.001)
			testkit.Equal(t, s.HasVolume, c.volume > 0)
			if s.HasVolume {
				checkShare(t, "the volume", s.VolumeM3*1e9, c.volume, 0.005)
			}
		})
	}
}

func TestTheCurvesOfAnAssemblyAreNoBody(t *testing.T) {
	text := testkit.Step("part P; part Q; use u P Q; shape P; #P_r=SHAPE_REPRESENTATION('',(#wire),#space)", others)
	result := checkAndImport(t, []byte(text))
	testkit.Equal(t, len(result.list), 0)
	testkit.Equal(t, result.rules(), []string{"shape.construction"})
}

func TestAPanicInOneShapeIsAFinding(t *testing.T) {
	index, subjects := subjectsOf(t, []byte(testkit.Step("part P; part Q; box P 0 0 0 1 1 1; box Q 0 0 0 1 1 1")))
	subjects[0].IsComponent = nil
	var findings model.Findings
	shapes, err := Evaluate(t.Context(), index, subjects, importing, &findings)
	testkit.Check(t, err)
	testkit.Equal(t, []bool{shapes[0] == nil, shapes[1] == nil}, []bool{true, false})
	testkit.Equal(t, findings.Count(model.Error), 1)
	testkit.Contains(t, findings.List()[0].Message, "P name is left out")
}

// Each round changes a few numbers and references of a sound file.
func TestDamagedShapesNeverFailAndNeverLoseAVolumeSilently(t *testing.T) {
	reals := []string{"0.", "-1.", "1.E-12", "7.", "-4.E3", "1.E9", "1.E14", "1.E300"}
	token := regexp.MustCompile(`#\d+[,)]|-?\d+\.\d*(E[-+]?\d+)?|\.[TF]\.`)
	random := rand.New(rand.NewPCG(13, 42))
	coarsely := Options{ToleranceMM: 50}
	for _, name := range []string{"shallow-arc", "no-volume", "spline-bounds", "trimmed-curve-sense", "invalid-solid-measured"} {
		sound := readFile(t, filepath.Join("testdata", name+".stp"))
		for range 30 {
			data := slices.Clone(sound)
			for range 1 + random.IntN(3) {
				places := token.FindAllIndex(data, -1)
				at, other := places[random.IntN(len(places))], places[random.IntN(len(places))]
				with := reals[random.IntN(len(reals))]
				switch {
				case data[at[0]] == '.':
					with = ".F."
				case data[at[0]] == '#' && data[other[0]] != '#':
					continue
				case data[at[0]] == '#':
					with = string(data[other[0]:other[1]-1]) + string(data[at[1]-1])
				}
				data = slices.Concat(data[:at[0]], []byte(with), data[at[1]:])
			}
			result := evaluateAll(t, data, coarsely)
			isSolid := func(n model.ShapeNode) bool { return strings.Contains(n.Type, "solid") }
			for _, s := range result.list {
				if slices.ContainsFunc(s.Tree, isSolid) && !s.HasVolume && len(result.findings) == 0 {
					t.Errorf("no volume and no finding for\n%s", data)
				}
			}
			if slices.Contains(result.rules(), "shape.failed") {
				t.Fatalf("%v for\n%s", result.findings, data)
			}
		}
	}
}
