package shape

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func local(above, at string) string { return "{IFCLOCALPLACEMENT(" + above + "," + at + ")}" }

func TestPlacements(t *testing.T) {
	grid := "#grid=IFCGRID('g',$,$,$,$," + local("$", "@[1000 0 0]") + ",$,(#u,#arc),(#v),$,$)\n" +
		"#u=IFCGRIDAXIS('1'," + poly("[0 200] [50 200]") + ",.T.); #v=IFCGRIDAXIS('A'," + poly("[300 0] [300 900]") + ",.T.)\n" +
		"#arc=IFCGRIDAXIS('2'," + trimmed(circle("500."), "0.", "90.", ".T.") + ",.T.)"
	turned := local("$", "{IFCAXIS2PLACEMENT3D([10 0 0],<0 0 1>,<0 1 0>)}")
	for name, c := range map[string]struct {
		placement string
		origin, x vec
	}{
		"none":   {"$", vec{}, vec{1, 0, 0}},
		"nested": {local(turned, "@[5 0 7]"), vec{10, 5, 7}, vec{0, 1, 0}},
		"flat":   {local(turned, "{IFCAXIS2PLACEMENT2D([0 5],<0 1>)}"), vec{5, 0, 0}, vec{-1, 0, 0}},
		"grid":   {"{IFCGRIDPLACEMENT({IFCVIRTUALGRIDINTERSECTION((#u,#v),(10.,20.,30.))},$)}", vec{1280, 210, 30}, vec{1, 0, 0}},
		"radial grid": {"{IFCGRIDPLACEMENT({IFCVIRTUALGRIDINTERSECTION((#arc,#v),(0.,0.))},{IFCVIRTUALGRIDINTERSECTION((#u,#v),(0.,0.))})}",
			vec{1300, 400, 0}, vec{0, -1, 0}},
		"linear": {"{IFCLINEARPLACEMENT($,{IFCAXIS2PLACEMENTLINEAR({IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(414.159265),10.,5.,$," +
			bend + ")},$,$)},$)}", vec{0, 190, 5}, vec{-1, 0, 0}},
	} {
		e := evaluate(t, product("it", "IFCBEAM", c.placement, representation("Body", cube)), grid)
		world, ok := e.Placement(e.products[0], &e.findings)
		if !ok || world.Origin.Sub(c.origin).Len() > 0.05 || world.X.Sub(c.x).Len() > 1e-6 {
			t.Errorf("%s: at %v along %v, not at %v along %v. %s", name, world.Origin, world.X, c.origin, c.x, e.said())
		}
	}
}

func TestAPlacementThatLeadsNowhereIsAFinding(t *testing.T) {
	for cause, records := range map[string]string{
		"is relative to itself":  "#at=IFCLOCALPLACEMENT(" + local("#at", "@[1 0 0]") + ",@[0 0 0])",
		"leads to nothing":       "#at=IFCLOCALPLACEMENT(#lost,@[0 0 0])",
		"is no usable placement": "#at=IFCLOCALPLACEMENT($,{IFCAXIS2PLACEMENT3D([0 0 0],<0 0 0>,$)})",
	} {
		e := evaluate(t, product("it", "IFCBEAM", "#at", representation("Body", cube)), records)
		_, ok := e.Placement(e.products[0], &e.findings)
		testkit.Equal(t, ok, false)
		testkit.Contains(t, e.said(), "placement.unreadable: Where it (IFCBEAM", cause)
	}
}

func opening(of, placement, identifier, items string) string {
	return product("hole", "IFCOPENINGELEMENT", placement, representation(identifier, items)) +
		"\nIFCRELVOIDSELEMENT('v',$,$,$,#" + of + ",#hole)"
}

func TestOpeningsAreCutOutButTheBoxStaysWhole(t *testing.T) {
	const far = "[24500000000.25 0 0]"
	wall := product("wall", "IFCWALL", local("$", "@"+far), representation("Body", cube))
	layer := product("layer", "IFCBUILDINGELEMENTPART", local("$", "@"+far), representation("Body", cube))
	top := block("0 0 0", "100.,100.,40.")
	e := evaluate(t, wall, layer, "IFCRELAGGREGATES('a',$,$,$,#wall,(#layer))",
		opening("wall", local("$", "@[24500000000.25 0 60]"), "Body", top))
	testkit.Equal(t, e.said(), "")
	for _, body := range e.bodies {
		wantVolume(t, body, 6e5, 2e-4)
		wantBox(t, body.Bounds, [6]float64{3: 100, 100, 100}, 0)
		wantBox(t, solid.Decode(body.Mesh).Bounds(), [6]float64{3: 100, 100, 60}, 0.01)
		testkit.Equal(t, solid.Contains(body.Body.Solid(), vec{50, 50, 80}, 0), false)
		testkit.Equal(t, solid.Contains(body.Body.Solid(), vec{50, 50, 50}, 0), true)
	}
	wantVolume(t, evaluate(t, beam("wall", cube), opening("wall", "$", "Reference", top)).bodies[0], 1e6, 1e-9)

	e = evaluate(t, beam("wall", cube), opening("wall", "$", "Body", block("0 0 0", "-1.,1.,1.")))
	testkit.Contains(t, e.said(), "shape.openings", "no usable x length")
	testkit.Equal(t, e.bodies[0].HasVolume, false)
}

func TestABodyFarFromItsOriginKeepsItsPrecision(t *testing.T) {
	const far = 24_500_000_000
	brep := "{IFCFACETEDBREP(" + shell("CLOSEDSHELL", cubeFaces(far, far+10)) + ")}"
	e := evaluate(t, beam("it", boolean("DIFFERENCE", brep, block("24500000000 24500000000 24500000007.5", "10.,10.,10."))))
	testkit.Equal(t, e.said(), "")
	wantVolume(t, e.bodies[0], 750, 1e-3)
	wantBox(t, solid.Decode(e.bodies[0].Mesh).Bounds(), [6]float64{far, far, far, far + 10, far + 10, far + 7.5}, 0.01)
	testkit.Equal(t, solid.Contains(e.bodies[0].Body.Solid(), vec{far + 5, far + 5, far + 7.4}, 0), true)
}

func TestProductsThatMapAlikeShareTheirBody(t *testing.T) {
	use := func(name, at string) string {
		return beam(name, "{IFCMAPPEDITEM(#map,{IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,"+at+",$,$)})}")
	}
	source := "#map=IFCREPRESENTATIONMAP(@[0 0 0]," + representation("Body", cube) + ")"
	e := evaluate(t, use("a", "[0 0 0]"), use("b", "[0 0 0]"), use("c", "[1 0 0]"), source)
	if e.bodies[0] != e.bodies[1] || e.bodies[0] == e.bodies[2] || len(e.bodies[0].Items) != 2 {
		t.Errorf("the bodies are %v", e.bodies)
	}
	renumbered := evaluate(t, source, use("c", "[1 0 0]"), use("a", "[0 0 0]"))
	testkit.Equal(t, Fingerprint(renumbered.products[1]), Fingerprint(e.products[0]))
	testkit.Equal(t, Fingerprint(renumbered.products[0]) == Fingerprint(e.products[0]), false)
}

func TestEachItemKeepsItsColour(t *testing.T) {
	red, blue := model.RGBA(1, 0, 0, 1), model.RGBA(0, 0, 1, 1)
	colours := map[string]model.Colour{"ifcblock": red, "ifcmappeditem": blue}
	options := Options{Scale: record.Scale{Length: 1, Angle: 1}, ColourOf: func(e record.Entity) model.Colour { return colours[e.Type()] }}
	both := mapped(cube+","+extrusion(oblong), "{IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,[0 0 0],$,$)}")
	e := evaluateText(t, ifc("IFC4", view, beam("a", boolean("DIFFERENCE", cube, extrusion(oblong))), beam("b", both)), options)
	testkit.Equal(t, e.bodies[0].Colour, red)
	testkit.Equal(t, slices.Compact(solid.Decode(e.bodies[1].Mesh).Colours), []model.Colour{red, blue})
}

func TestTheBodyIsChosenAmongRepresentations(t *testing.T) {
	axis := representation("Axis", poly("[0 0] [900 0]"))
	box := "{IFCSHAPEREPRESENTATION(#view,'Box','BoundingBox',({IFCBOUNDINGBOX([0 0 0],5.,6.,7.)}))}"
	e := evaluate(t,
		product("a", "IFCBEAM", "$", axis, box, representation("Clearance", extrusion(oblong)), representation("Body", cube)),
		product("b", "IFCBEAM", "$", axis),
		product("c", "IFCBEAM", "$", box),
		product("d", "IFCBEAM", "$", box, representation("Body", block("0 0 0", "0.,1.,1."))))
	wantVolume(t, e.bodies[0], 1e6, 1e-9)
	testkit.Equal(t, e.bodies[1] == nil && !Has(e.products[1]), true)
	for _, body := range e.bodies[2:] {
		wantBox(t, body.Bounds, [6]float64{3: 5, 6, 7}, 0.001)
		testkit.Equal(t, body.StandIn != "" && !body.HasVolume, true)
	}
}

func TestOpenSurfacesEncloseNothingUnlessTheyAreARoom(t *testing.T) {
	lidless := shell("OPENSHELL", cubeFaces(0, 1000)[1:])
	surfaces := "{IFCSHELLBASEDSURFACEMODEL((" + lidless + "))}"
	e := evaluate(t, beam("tray", surfaces), product("room", "IFCSPACE", "$", representation("Body", surfaces)),
		beam("leaky", "{IFCFACETEDBREP("+strings.Replace(lidless, "OPEN", "CLOSED", 1)+")}"))
	testkit.Equal(t, e.bodies[0].HasVolume || solid.Contains(e.bodies[0].Body.Solid(), vec{500, 500, 500}, 0), false)
	wantVolume(t, e.bodies[1], 1e9, 1e-9)
	testkit.Contains(t, e.said(), "shape.open: The shape of room", "gaps of 1 m²", "shape.volume: The volume of leaky")
	testkit.Equal(t, len(e.findings.List()), 2)
}

func TestWhatCannotBeEvaluatedIsAFindingAndAStandIn(t *testing.T) {
	still := "{IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,[0 0 0],$,$)}"
	whole := []float64{0, 0, 0, 100, 100, 100}
	for _, c := range []struct {
		cause, records string
		box            []float64
	}{
		{"crosses itself", beam("it", extrusion(closed(poly("[0 0] [40 0] [0 30] [10 30] [0 0]")))), []float64{0, 0, 0, 40, 30, 1000}},
		{"do not join up", beam("it", extrusion(closed(composite(poly("[0 0] [40 0]"), poly("[40 9] [0 30] [0 0]"))))),
			[]float64{0, 0, 0, 40, 30, 1000}},
		{"too thick for its size", beam("it", extrusion(sized("LSHAPE", "10.,10.,20.,$,$,$"))), nil},
		{"holds nothing", beam("it", boolean("DIFFERENCE", cube, cube)), whole},
		{"not on a usable plane", beam("it", boolean("DIFFERENCE", cube, "{IFCHALFSPACESOLID({IFCSPHERICALSURFACE(@[0 0 0],5.)},.T.)}")), whole},
		{"names points that its list lacks", beam("it", "{IFCTRIANGULATEDFACESET("+corners+",$,.T.,((1,2,6)),$)}"),
			[]float64{0, 0, 0, 60, 60, 900}},
		{"turns right back", beam("it", "{IFCSWEPTDISKSOLID("+poly("[0 0 0] [9 0 0] [1 0 0]")+",1.,$,$,$)}"), []float64{-1, -1, -1, 10, 1, 1}},
		{"unit of angle", beam("it", "{IFCREVOLVEDAREASOLID("+oblong+",$,{IFCAXIS1PLACEMENT([90 0 0],<0 1 0>)},900.)}"), nil},
		{"both sides of its axis", beam("it", "{IFCREVOLVEDAREASOLID("+oblong+",$,{IFCAXIS1PLACEMENT([1 0 0],<0 1 0>)},90.)}"), nil},
		{"defined by itself", beam("it", "#b") + "\n#b=IFCBOOLEANRESULT(.DIFFERENCE.,#b," + cube + ")", nil},
		{"defined by itself", beam("it", "#b") + "\n#b=IFCBOOLEANRESULT(.UNION.,#b,#b)", nil},
		{"defined by itself", beam("it", extrusion(closed("#c"))) + "\n#c=" + strings.TrimSuffix(composite("#c", "#c")[1:], "}"), nil},
		{"maps itself", beam("it", "#m") + "\n#m=" + strings.TrimSuffix(mapped(cube+",#m,#m", still)[1:], "}"), whole},
	} {
		t.Run(c.cause, func(t *testing.T) {
			e := evaluate(t, c.records)
			testkit.Contains(t, e.said(), "shape.not-evaluated: The shape of it (IFCBEAM", c.cause)
			body := e.bodies[0]
			if (body == nil) != (c.box == nil) {
				t.Fatalf("the body is %v", body)
			}
			if body != nil {
				wantBox(t, body.Bounds, [6]float64(c.box), 0.01)
				testkit.Contains(t, body.StandIn, c.cause)
				testkit.Equal(t, body.HasVolume, false)
			}
		})
	}
}

// A seed gives one number or reference of a sound file another value.
func FuzzBodies(f *testing.F) {
	var files []string
	for _, name := range slices.Sorted(maps.Keys(solids)) {
		files = append(files, ifc("IFC4", view, canEdges, beam("it", solids[name].items)))
	}
	for _, name := range slices.Sorted(maps.Keys(areas)) {
		files = append(files, ifc("IFC4", view, beam("it", extrusion(areas[name].profile))))
	}
	values := []string{"0.", "-1.", "1.", "1.E-9", "1.E9", "1.E300", "-1.E300", "$", "()", "3", "360.", "0.001"}
	for i := range 3 * len(files) {
		f.Add(uint64(i))
	}
	parameter := regexp.MustCompile(`[(,](#?-?\d[\d.]*)`)
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := files[seed%uint64(len(files))]
		for range 1 + random.IntN(2) {
			places := parameter.FindAllStringSubmatchIndex(text, -1)
			at := places[random.IntN(len(places))]
			value := values[random.IntN(len(values))]
			if text[at[2]] == '#' {
				value = fmt.Sprint("#", 1+random.IntN(strings.Count(text, "=")))
			}
			text = text[:at[2]] + value + text[at[3]:]
		}
		e := evaluateText(t, text, Options{Scale: record.Scale{Length: 1, Angle: math.Pi / 180}})
		if strings.Contains(e.said(), "shape.failed") {
			t.Fatal(e.said(), text)
		}
		for _, body := range e.bodies {
			if body == nil {
				continue
			}
			size := solid.Grow(body.Bounds, 1).Max.Sub(solid.Grow(body.Bounds, 1).Min)
			if body.HasVolume && !(body.VolumeM3 > 0 && body.VolumeM3*1e9 < 1.02*size[0]*size[1]*size[2]) {
				t.Fatalf("%v m³ do not fit in %v\n%s", body.VolumeM3, size, text)
			}
		}
	})
}
