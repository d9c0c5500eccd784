package shape

import (
	"math"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

const pi = math.Pi

// spandrel is what a fillet of radius one adds to a square corner.
const spandrel = 1 - pi/4

// areas has profiles with their areas, and their least and greatest x and y.
var areas = map[string]struct {
	profile string
	area    float64
	box     [4]float64
}{
	"rectangle": {sized("RECTANGLE", "100.,60."), 6000, [4]float64{-50, -30, 50, 30}},
	"turned rectangle": {"{IFCRECTANGLEPROFILEDEF(.AREA.,$,{IFCAXIS2PLACEMENT2D([10 0],<0 1>)},100.,60.)}", 6000,
		[4]float64{-20, -50, 40, 50}},
	"rounded rectangle": {sized("ROUNDEDRECTANGLE", "100.,60.,30."), 6000 - 4*900*spandrel, [4]float64{-50, -30, 50, 30}},
	"hollow rectangle":  {sized("RECTANGLEHOLLOW", "100.,60.,5.,4.,9."), 1500 - 4*(81-16)*spandrel, [4]float64{-50, -30, 50, 30}},
	"circle":            {sized("CIRCLE", "8."), 64 * pi, [4]float64{-8, -8, 8, 8}},
	"thin duct":         {sized("CIRCLEHOLLOW", "400.,0.1"), (400*400 - 399.9*399.9) * pi, [4]float64{-400, -400, 400, 400}},
	"ellipse":           {sized("ELLIPSE", "50.,20."), 1000 * pi, [4]float64{-50, -20, 50, 20}},
	"I":                 {sized("ISHAPE", "100.,200.,6.,10.,12.,3.,$"), 3080 + 4*(144-9)*spandrel, [4]float64{-50, -100, 50, 100}},
	"I with slope": {sized("ISHAPE", "100.,200.,6.,10.,$,$,8."), 3080 - 4*47*1.5*math.Tan(8*pi/180),
		[4]float64{-50, -100, 50, 100}},
	"asymmetric I": {sized("ASYMMETRICISHAPE", "100.,200.,6.,10.,12.,60.,20.,5.,$,$,$,$"), 3220 + 2*(144+25)*spandrel,
		[4]float64{-50, -100, 50, 100}},
	"L":         {sized("LSHAPE", "100.,60.,8.,10.,4.,$"), 1216 + (100-32)*spandrel, [4]float64{-30, -50, 30, 50}},
	"T":         {sized("TSHAPE", "100.,60.,6.,8.,10.,4.,2.,$,$"), 1032 + 2*(100-16-4)*spandrel, [4]float64{-30, -50, 30, 50}},
	"U":         {sized("USHAPE", "100.,60.,6.,8.,10.,4.,$"), 1464 + 2*(100-16)*spandrel, [4]float64{-30, -50, 30, 50}},
	"C":         {sized("CSHAPE", "100.,60.,3.,20.,4."), 3*(100+2*57+2*17) - 4*(49-16)*spandrel, [4]float64{-30, -50, 30, 50}},
	"Z":         {sized("ZSHAPE", "100.,60.,6.,8.,10.,4."), 1464 + 2*(100-16)*spandrel, [4]float64{-57, -50, 57, 50}},
	"trapezium": {sized("TRAPEZIUM", "100.,60.,40.,70."), 3200, [4]float64{-65, -20, 65, 20}},
	"centre line": {"{IFCCENTERLINEPROFILEDEF(.AREA.,$," + poly("[0 0] [100 0] [100 50]") + ",4.)}", 600,
		[4]float64{0, -2, 102, 50}},
	"voids": {"{IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$," + poly("[-50 -50] [-50 50] [50 50] [50 -50] [-50 -50]") + ",(" +
		circle("10.") + "," + poly("[20 20] [30 20] [30 30] [20 20]") + "))}", 9950 - 100*pi, [4]float64{-50, -50, 50, 50}},
	"derived": {"{IFCDERIVEDPROFILEDEF(.AREA.,$," + sized("CIRCLE", "10.") +
		",{IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM(<0 1>,$,[5 0],2.,3.)},$)}", 600 * pi, [4]float64{-25, -20, 35, 20}},
	"mirrored": {"{IFCMIRROREDPROFILEDEF(.AREA.,$," + closed(poly("[0 0] [40 0] [0 30] [0 0]")) + ",*,$)}", 600,
		[4]float64{-40, 0, 0, 30}},
	"composite": {"{IFCCOMPOSITEPROFILEDEF(.AREA.,$,(" + sized("RECTANGLE", "10.,10.") + "," + closed(poly("[5 0] [45 0] [5 30] [5 0]")) +
		"),$)}", 700, [4]float64{-5, -5, 45, 30}},
	"arc by three points": {closed("{IFCINDEXEDPOLYCURVE({IFCCARTESIANPOINTLIST2D(((0.,0.),(50.,0.),(-30.,40.),(0.,-50.)))}," +
		"(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),IFCLINEINDEX((4,1))),.F.)}"), 1875 * pi, [4]float64{-50, -50, 50, 50}},
	"arc by angles, through zero": {closed(composite(trimmed(circle("50."), "270.", "90.", ".T."), poly("[0 50] [0 -50]"))), 1250 * pi,
		[4]float64{0, -50, 50, 50}},
	"arc by points, backwards": {closed(composite(trimmed(circle("50."), "[0 -50]", "[0 50]", ".F."), "-"+poly("[0 -50] [0 50]"))),
		1250 * pi, [4]float64{-50, -50, 0, 50}},
	"segment the wrong way round": {closed(composite(poly("[0 0] [40 0]"), poly("[0 30] [40 30] [40 0]"), poly("[0 30] [0 0]"))), 1200,
		[4]float64{0, 0, 40, 30}},
	"half ellipse and line": {closed(composite(trimmed("{IFCELLIPSE({IFCAXIS2PLACEMENT2D([0 0],$)},20.,50.)}", "0.", "180.", ".T."),
		trimmed("{IFCLINE([-20 0],{IFCVECTOR(<1 0>,10.)})}", "0.", "4.", ".T."))), 500 * pi, [4]float64{-20, 0, 20, 50}},
}

func TestProfilesHaveTheirExactAreas(t *testing.T) {
	for name, c := range areas {
		t.Run(name, func(t *testing.T) {
			e := evaluate(t, beam("it", extrusion(c.profile)))
			testkit.Equal(t, e.said(), "")
			wantVolume(t, e.bodies[0], 1000*c.area, 1e-9)
			wantBox(t, e.bodies[0].Bounds, [6]float64{c.box[0], c.box[1], 0, c.box[2], c.box[3], 1000}, 0.25)
		})
	}
}

var (
	cube   = block("0 0 0", "100.,100.,100.")
	oblong = sized("RECTANGLE", "20.,10.")
	// bend runs 100 up the y axis at x = 200, and turns left by a right angle about the origin.
	bend       = composite(poly("[200 -100 0] [200 0 0]"), trimmed("{IFCCIRCLE(@[0 0 0],200.)}", "0.", "90.", ".T."))
	bendLength = 100 + 100*pi
	slope      = "{IFCPLANE({IFCAXIS2PLACEMENT3D([0 0 100],<1 0 1>,<0 1 0>)})}"
	corners    = "{IFCCARTESIANPOINTLIST3D(((9.,9.,900.),(0.,0.,0.),(60.,0.,0.),(0.,60.,0.),(0.,0.,60.)))}"
)

// A can is a cylinder of radius 50 from z = 0 to 100, whose side is the given surface.
func can(side string) string {
	edge := func(name, sense string) string { return "{IFCORIENTEDEDGE(*,*,#" + name + "," + sense + ")}" }
	face := func(surface, sense string, edges ...string) string {
		return "{IFCADVANCEDFACE(({IFCFACEOUTERBOUND({IFCEDGELOOP((" + strings.Join(edges, ",") + "))},.T.)})," + surface + "," + sense + ")}"
	}
	return "{IFCADVANCEDBREP(" + shell("CLOSEDSHELL", []string{
		face("{IFCPLANE(@[0 0 0])}", ".F.", edge("low", ".F.")),
		face("{IFCPLANE(@[0 0 100])}", ".T.", edge("high", ".T.")),
		face(side, ".T.", edge("low", ".T."), edge("seam", ".T."), edge("high", ".F."), edge("seam", ".F.")),
	}) + ")}"
}

// splineCylinder is the side of a can, as four rational quarters.
func splineCylinder() string {
	var points, weights []string
	for i, at := range []string{"50 0", "50 50", "0 50", "-50 50", "-50 0", "-50 -50", "0 -50", "50 -50", "50 0"} {
		points = append(points, "(["+at+" 0],["+at+" 100])")
		weights = append(weights, []string{"(1.,1.)", "(0.707106781187,0.707106781187)"}[i%2])
	}
	return "{IFCRATIONALBSPLINESURFACEWITHKNOTS(2,1,(" + strings.Join(points, ",") + "),.UNSPECIFIED.,.T.,.F.,.F.,(3,2,2,2,3),(2,2)," +
		"(0.,1.,2.,3.,4.),(0.,1.),.UNSPECIFIED.,(" + strings.Join(weights, ",") + "))}"
}

const canEdges = `#a=IFCVERTEXPOINT([50 0 0]); #b=IFCVERTEXPOINT([50 0 100])
	#low=IFCEDGECURVE(#a,#a,{IFCCIRCLE(@[0 0 0],50.)},.T.); #high=IFCEDGECURVE(#b,#b,{IFCCIRCLE(@[0 0 100],50.)},.T.)
	#seam=IFCEDGECURVE(#a,#b,{IFCPOLYLINE(([50 0 0],[50 0 100]))},.T.)`

// solids has items with their volumes and boxes.
var solids = map[string]struct {
	items  string
	volume float64
	box    [6]float64
}{
	"oblique extrusion": {"{IFCEXTRUDEDAREASOLID(" + oblong + ",@[1 2 3],<0 3 -4>,50.)}", 8000, [6]float64{-9, -3, -37, 11, 37, 3}},
	"reducer": {"{IFCEXTRUDEDAREASOLIDTAPERED(" + sized("CIRCLE", "200.") + ",$,<0 0 1>,90.," + sized("CIRCLE", "20.") + ")}",
		30 * pi * 44400, [6]float64{-200, -200, 0, 200, 200, 90}},
	"twisted taper": {"{IFCEXTRUDEDAREASOLIDTAPERED(" + sized("RECTANGLE", "100.,100.") + ",$,<0 0 1>,90.," +
		"{IFCRECTANGLEPROFILEDEF(.AREA.,$,{IFCAXIS2PLACEMENT2D([0 0],<4 3>)},100.,100.)})}", 90e4 * 2.8 / 3,
		[6]float64{-70, -70, 0, 70, 70, 90}},
	"spline": {extrusion(closed(composite("{IFCBSPLINECURVEWITHKNOTS(2,([0 0],[50 100],[100 0]),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),"+
		".UNSPECIFIED.)}", poly("[100 0] [0 0]")))), 1e7 / 3, [6]float64{0, 0, 0, 100, 50, 1000}},
	"holes that cross": {extrusion("{IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$," + poly("[0 0] [90 0] [90 90] [0 90] [0 0]") + ",(" +
		poly("[50 20] [120 20] [120 40] [50 40] [50 20]") + "))}"), 7300e3, [6]float64{0, 0, 0, 90, 90, 1000}},
	"elbow": {"{IFCREVOLVEDAREASOLID(" + sized("CIRCLEHOLLOW", "20.,2.") + ",$,{IFCAXIS1PLACEMENT([100 0 0],<0 1 0>)},90.)}",
		76 * pi * 50 * pi, [6]float64{-20, -20, 0, 100, 20, 120}},
	"pipe": {"{IFCSWEPTDISKSOLID(" + bend + ",10.,8.,$,$)}", 36 * pi * bendLength, [6]float64{0, -100, -10, 210, 210, 10}},
	"trimmed rod": {"{IFCSWEPTDISKSOLID(" + poly("[0 0 0] [100 0 0] [100 100 0] [100 100 100]") + ",10.,$,0.5,1.5)}", 1e4 * pi,
		[6]float64{50, -10, -10, 110, 50, 10}},
	"rod trimmed in degrees": {"{IFCSWEPTDISKSOLID(" + bend + ",10.,$,1.,91.)}", 1e4 * pi * pi, [6]float64{0, 0, -10, 210, 210, 10}},
	"rod from zero to one":   {"{IFCSWEPTDISKSOLID(" + bend + ",10.,$,0.,1.)}", 100 * pi * bendLength, [6]float64{0, -100, -10, 210, 210, 10}},
	"ring": {"{IFCSWEPTDISKSOLID({IFCCIRCLE(@[0 0 0],90.)},10.,$,$,$)}", 18000 * pi * pi,
		[6]float64{-100, -100, -10, 100, 100, 10}},
	"filleted rod": {"{IFCSWEPTDISKSOLIDPOLYGONAL(" + poly("[0 0 0] [100 0 0] [100 0 100]") + ",10.,$,$,$,40.)}", 100 * pi * (120 + 20*pi),
		[6]float64{0, -10, -10, 110, 10, 100}},
	"fixed reference": {"{IFCFIXEDREFERENCESWEPTAREASOLID(" + closed(poly("[0 0] [20 0] [20 10] [0 10] [0 0]")) + ",@[0 0 0]," + bend +
		",$,$,<0 0 1>)}", 200 * (100 + 102.5*pi), [6]float64{0, -100, 0, 210, 210, 20}},
	"on a plane": {"{IFCSURFACECURVESWEPTAREASOLID(" + oblong + ",@[0 0 0]," + bend + ",$,$,{IFCPLANE(@[0 0 0])})}", 200 * bendLength,
		[6]float64{0, -100, -10, 205, 205, 10}},
	"on a wall": {"{IFCSURFACECURVESWEPTAREASOLID(" + closed(poly("[0 0] [20 0] [20 10] [0 10] [0 0]")) + ",@[0 0 0]," + bend +
		",$,$,{IFCSURFACEOFLINEAREXTRUSION({IFCARBITRARYOPENPROFILEDEF(.CURVE.,$," + bend + ")},@[0 0 0],<0 0 1>,1.)})}",
		200 * (100 + 105*pi), [6]float64{0, -100, -10, 220, 220, 0}},

	"block":    {"{IFCCSGSOLID(" + block("1 2 3", "10.,20.,30.") + ")}", 6000, [6]float64{1, 2, 3, 11, 22, 33}},
	"pyramid":  {"{IFCRECTANGULARPYRAMID(@[0 0 0],10.,20.,30.)}", 2000, [6]float64{0, 0, 0, 10, 20, 30}},
	"cylinder": {"{IFCRIGHTCIRCULARCYLINDER(@[0 0 0],30.,10.)}", 3000 * pi, [6]float64{-10, -10, 0, 10, 10, 30}},
	"cone":     {"{IFCRIGHTCIRCULARCONE(@[0 0 0],30.,10.)}", 1000 * pi, [6]float64{-10, -10, 0, 10, 10, 30}},
	"sphere":   {"{IFCSPHERE(@[0 0 5],30.)}", 36000 * pi, [6]float64{-30, -30, -25, 30, 30, 35}},

	"bore": {boolean("DIFFERENCE", cube, "{IFCRIGHTCIRCULARCYLINDER(@[50 50 0],100.,25.)}"), 1e6 - 62500*pi,
		[6]float64{3: 100, 100, 100}},
	"flush cut":    {boolean("DIFFERENCE", cube, block("0.001 0 50", "100.,100.,49.999")), 5e5, [6]float64{3: 100, 100, 50}},
	"union":        {boolean("UNION", cube, block("50 50 50", "100.,100.,100.")), 1875e3, [6]float64{3: 150, 150, 150}},
	"intersection": {boolean("INTERSECTION", cube, block("50 50 50", "100.,100.,100.")), 125e3, [6]float64{50, 50, 50, 100, 100, 100}},
	"crossed rods": {"{IFCRIGHTCIRCULARCYLINDER(@[0 0 -50],100.,30.)},{IFCRIGHTCIRCULARCYLINDER({IFCAXIS2PLACEMENT3D([-50 0 0],<1 0 0>," +
		"<0 1 0>)},100.,30.)}", 180000*pi - 144000, [6]float64{-50, -30, -50, 50, 30, 50}},
	"thrice the same": {cube + "," + cube + "," + cube, 1e6, [6]float64{3: 100, 100, 100}},
	"clipped above": {boolean("DIFFERENCE", block("0 0 0", "200.,10.,200."), "{IFCHALFSPACESOLID("+slope+",.F.)}"), 5e4,
		[6]float64{3: 100, 10, 100}},
	"clipped below": {boolean("DIFFERENCE", block("0 0 0", "50.,10.,100."), "{IFCBOXEDHALFSPACE("+slope+
		",.T.,{IFCBOUNDINGBOX([-1 -1 -1],200.,200.,200.)})}"), 12500, [6]float64{0, 0, 50, 50, 10, 100}},
	"clipped within a polygon": {boolean("DIFFERENCE", cube, "{IFCPOLYGONALBOUNDEDHALFSPACE("+slope+",.F.,@[0 0 500],"+
		poly("[0 0] [100 0] [100 40] [0 40] [0 0]")+")}"), 8e5, [6]float64{3: 100, 100, 100}},

	"faceted":             {"{IFCFACETEDBREP(" + shell("CLOSEDSHELL", cubeFaces(0, 10)) + ")}", 1000, [6]float64{3: 10, 10, 10}},
	"faceted, inside out": {"{IFCFACETEDBREP(" + shell("CLOSEDSHELL", cubeFaces(10, 0)) + ")}", 1000, [6]float64{3: 10, 10, 10}},
	"faceted, one face turned": {strings.Replace("{IFCFACETEDBREP("+shell("CLOSEDSHELL", cubeFaces(0, 10))+")}", ".T.", ".F.", 1), 1000,
		[6]float64{3: 10, 10, 10}},
	"faceted with voids": {"{IFCFACETEDBREPWITHVOIDS(" + shell("CLOSEDSHELL", cubeFaces(0, 10)) + ",(" +
		shell("CLOSEDSHELL", cubeFaces(1, 3)) + "," + shell("CLOSEDSHELL", cubeFaces(8, 5)) + "))}", 965, [6]float64{3: 10, 10, 10}},
	"face sets that close up": {"{IFCFACEBASEDSURFACEMODEL((" + shell("CONNECTEDFACESET", cubeFaces(0, 10)[:2]) + "," +
		shell("CONNECTEDFACESET", cubeFaces(0, 10)[2:]) + "))}", 1000, [6]float64{3: 10, 10, 10}},
	"shells": {"{IFCSHELLBASEDSURFACEMODEL((" + shell("CLOSEDSHELL", cubeFaces(0, 10)) + "," + shell("OPENSHELL", cubeFaces(20, 30)) + "))}",
		2000, [6]float64{3: 30, 30, 30}},
	"triangles": {"{IFCTRIANGULATEDFACESET(" + corners + ",$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),(2,3,4,5))}", 36000,
		[6]float64{3: 60, 60, 60}},
	"polygons with voids": {"{IFCPOLYGONALFACESET({IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(60.,0.,0.),(0.,60.,0.),(0.,0.,60.)," +
		"(10.,10.,0.),(20.,10.,0.),(10.,20.,0.),(10.,10.,12.)))},.T.,({IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,3,2),((5,6,7)))}," +
		"{IFCINDEXEDPOLYGONALFACE((1,2,4))},{IFCINDEXEDPOLYGONALFACE((2,3,4))},{IFCINDEXEDPOLYGONALFACE((3,1,4))}," +
		"{IFCINDEXEDPOLYGONALFACE((6,5,8))},{IFCINDEXEDPOLYGONALFACE((7,6,8))},{IFCINDEXEDPOLYGONALFACE((5,7,8))}),$)}", 35800,
		[6]float64{3: 60, 60, 60}},
	"advanced, on a cylinder": {can("{IFCCYLINDRICALSURFACE(@[0 0 0],50.)}"), 25e4 * pi, [6]float64{-50, -50, 0, 50, 50, 100}},
	"advanced, extruded": {can("{IFCSURFACEOFLINEAREXTRUSION(" + closed("{IFCCIRCLE({IFCAXIS2PLACEMENT2D([-7 0],$)},50.)}") +
		",@[7 0 0],<0 0 1>,100.)}"), 25e4 * pi, [6]float64{-50, -50, 0, 50, 50, 100}},
	"advanced, on a spline": {can(splineCylinder()), 25e4 * pi, [6]float64{-50, -50, 0, 50, 50, 100}},
	"advanced, revolved": {can("{IFCSURFACEOFREVOLUTION({IFCARBITRARYOPENPROFILEDEF(.CURVE.,$," + poly("[50 0] [50 100]") +
		")},{IFCAXIS2PLACEMENT3D([0 0 0],<0 -1 0>,<1 0 0>)},{IFCAXIS1PLACEMENT([0 0 0],<0 1 0>)})}"), 25e4 * pi,
		[6]float64{-50, -50, 0, 50, 50, 100}},

	"mapped unevenly": {mapped(cube, "{IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,[5 0 0],2.,$,3.,$)}"), 12e6,
		[6]float64{5, 0, 0, 205, 300, 200}},
	"mapped in a mirror": {mapped(cube, "{IFCCARTESIANTRANSFORMATIONOPERATOR3D(<-1 0 0>,<0 1 0>,[0 0 0],$,<0 0 1>)}"), 1e6,
		[6]float64{-100, 0, 0, 0, 100, 100}},
	"mapped twice": {mapped(mapped(cube, "{IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,[100 0 0],$,$)}"),
		"{IFCCARTESIANTRANSFORMATIONOPERATOR3D(<0 1 0>,<-1 0 0>,[0 0 0],0.5,$)}"), 125e3, [6]float64{-50, 50, 0, 0, 100, 50}},
}

func TestSolidsHaveTheirVolumesAndBoxes(t *testing.T) {
	for name, c := range solids {
		t.Run(name, func(t *testing.T) {
			e := evaluate(t, beam("it", c.items), canEdges)
			testkit.Equal(t, e.said(), "")
			body := e.bodies[0]
			wantVolume(t, body, c.volume, 0.003)
			wantBox(t, body.Bounds, c.box, 0.3)
			if volume, _, closed := solid.Decode(body.Mesh).Measure(); !closed || volume < 0.97*c.volume {
				t.Errorf("the stored mesh holds %v (closed: %t), not %v", volume, closed, c.volume)
			}
		})
	}
}

func TestLengthsAndAnglesAreInTheFilesUnits(t *testing.T) {
	quarter := trimmed("{IFCCIRCLE(@[0 0 1],2.)}", "0.", "1.5707963267949", ".T.")
	text := ifc("IFC2X3", view, beam("it", "{IFCSWEPTDISKSOLID("+quarter+",0.1,$,0.,1.5707963267949)}"))
	body := evaluateText(t, text, Options{Scale: record.Scale{Length: 1000, Angle: 1}}).bodies[0]
	wantVolume(t, body, 1e7*pi*pi, 1e-4)
	wantBox(t, body.Bounds, [6]float64{0, 0, 900, 2100, 2100, 1100}, 0.3)
}
