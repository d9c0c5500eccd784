package importer

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

type ocxPlateCase struct {
	file string
	// area is that of the middle of the plate, in mm².
	area float64
}

func ocxControlPoints(points ...string) string {
	var all []string
	for _, p := range points {
		coordinates, weight, _ := strings.Cut(p, "*")
		all = append(all, xmlTag("ControlPoint", `unit="mm" coordinates="`+coordinates+`" weight="`+weight+`"`))
	}
	return xmlTag("ControlPtList", "", all...)
}

// ocxPlates have their thickness on both sides of their surface, so that their areas are the surface's.
func ocxPlates() map[string]ocxPlateCase {
	on := func(surface, outline string, more ...string) string {
		return ocxPanel("PANEL", surface, ocxPlate("P", outline, append(more, ocxSizes("Offset -5"))...))
	}
	cut := func(shape, at string) string {
		place := xmlTag("Transformation", "", ocxPoint("Origin", at), ocxVector("PrimaryAxis", "1 0 0"), ocxVector("SecondaryAxis", "0 1 0"))
		hole := xmlTag("PlateCutBy", "", xmlTag("Hole2DContour", "", xmlTag("HoleRef", `localRef="hole"`), place))
		return ocxWith(ocxCatalogue(ocxFlatBar, shape), on(ocxFloor, ocxSquare, hole))
	}
	hole := func(kind, sizes string) string { return cut(xmlTag(kind, "", ocxSizes(sizes)), "1000 1000 0") }
	inner := func(curve string) string { return xmlTag("InnerContour", "", curve) }
	arc := func(x string) string { return ocxArc(x+" 1000 0", x+" 600 800", x+" 0 1000") }
	quarter := arc("0") + ocxLine("0 0 1000", "2000 0 1000") + arc("2000") + ocxLine("2000 1000 0", "0 1000 0")
	round := func(kind, more string) string { return xmlTag(kind, "", ocxPoint("Origin", "0 0 0"), more) }
	extruded := func(sweep string) string {
		return xmlTag("ExtrudedSurface", "", xmlTag("BaseCurve", "", arc("0")), sweep)
	}
	spline := xmlTag("NURBSSurface", "",
		xmlTag("U_NURBSproperties", `degree="2" numCtrlPts="3"`), xmlTag("UknotVector", `value="0 0 0 1 1 1"`),
		xmlTag("V_NURBSproperties", `degree="1" numCtrlPts="2"`), xmlTag("VknotVector", `value="0 0 1 1"`),
		ocxControlPoints("0 1000 0", "2000 1000 0", "0 1000 1000*0.70710678", "2000 1000 1000*0.70710678", "0 0 1000", "2000 0 1000"))
	border := func(corners ...string) string { return xmlTag("FaceBoundaryCurve", "", ocxPolygon(corners...)) }
	knuckle := ocxPlane("0 0 0", "0 0 1", border("-9 -9 0", "3000 -9 0", "3000 1000 0", "-9 1000 0")) +
		ocxPlane("0 1000 0", "0 -0.6 0.8", border("-9 1000 0", "3000 1000 0", "3000 2600 1200", "-9 2600 1200"))
	bent := ocxPolygon("0 0 0", "2000 0 0", "2000 1000 0", "2000 1800 600", "0 1800 600", "0 1000 0")
	ellipse := xmlTag("Ellipse3D", "", ocxPoint("Center", "0 0 0"), ocxSizes("MajorDiameter 4000 MinorDiameter 2000"),
		ocxVector("MajorAxis", "1 0 0"), ocxVector("MinorAxis", "0 1 0"))
	positions := xmlTag("Positions", "", ocxPoint("Point3D", "1000 0 0"), ocxPoint("Point3D", "0 1000 0"), ocxPoint("Point3D", "-1000 0 0"))
	const m2, pi = 1e6, math.Pi
	return map[string]ocxPlateCase{
		"in feet":           {ocxFile(on(ocxFloor, strings.ReplaceAll(ocxPolygon("0 0 0", "2 0 0", "0 1 0"), "mm", "ft"))), 304.8 * 304.8},
		"ellipse":           {ocxFile(on(ocxFloor, ellipse)), 2 * pi * m2},
		"circumcircle":      {ocxFile(on(ocxFloor, xmlTag("CircumCircle3D", "", positions))), pi * m2},
		"round hole":        {hole("ParametricCircle", "Diameter 1000"), (4 - pi/4) * m2},
		"rectangular hole":  {hole("RectangularHole", "Width 1000 Height 1500 FilletRadius 300"), (2.5 + 0.09*(4-pi)) * m2},
		"symmetrical hole":  {hole("SymmetricalHole", "Width 1500 Height 1000"), (3.5 - pi/4) * m2},
		"elliptical hole":   {hole("SuperElliptical", "Width 500 Height 800"), (4 - 0.4*pi) * m2},
		"eared hole":        {hole("RectangularMickeyMouseEars", "Width 1000 Height 1000 Radius 200"), (3 - 4*0.04*(pi/2-1)) * m2},
		"hole on a corner":  {cut(xmlTag("ParametricCircle", "", ocxSizes("Diameter 2000")), "0 0 0"), (4 - pi/4) * m2},
		"notch on the edge": {ocxFile(on(ocxFloor, ocxSquare, inner(ocxPolygon("0 500 0", "900 500 0", "900 1500 0", "0 1500 0")))), 3.1 * m2},
		"holes that overlap": {ocxFile(on(ocxFloor, ocxSquare, inner(ocxPolygon("100 100 0", "1100 100 0", "1100 1100 0", "100 1100 0")),
			inner(ocxPolygon("600 600 0", "1600 600 0", "1600 1600 0", "600 1600 0")))), 2.25 * m2},
		"cylinder":  {ocxFile(on(round("Cylinder3D", ocxVector("Axis", "1 0 0")+ocxSizes("Radius 1000 Height 2000")), quarter)), pi * m2},
		"spline":    {ocxFile(on(spline, quarter)), pi * m2},
		"extrusion": {ocxFile(on(extruded(xmlTag("Sweep", "", ocxVector("Vector3D", "1 0 0"), ocxSizes("SweepLength 2000"))), quarter)), pi * m2},
		"sweep":     {ocxFile(on(extruded(xmlTag("SweepCurve", "", ocxLine("0 0 0", "2000 0 0"))), quarter)), pi * m2},
		"dome":      {ocxFile(on(round("Sphere3D", ocxSizes("Radius 1000")), ocxCircle("0 0 600", "1600"))), 0.8 * pi * m2},
		"cone": {ocxFile(on(round("Cone3D", ocxPoint("Tip", "0 0 800")+ocxSizes("BaseRadius 1600 TipRadius 1000")),
			ocxCircle("0 0 0", "3200")+ocxCircle("0 0 800", "2000"))), 2.6 * pi * m2},
		"knuckle":           {ocxFile(on(knuckle, bent)), 4 * m2},
		"hole in a knuckle": {ocxFile(on(knuckle, bent, inner(ocxCircle("1000 1000 0", "1000")))), (4 - pi/8 - pi/8/0.8) * m2},
	}
}

func TestOCXPlatesHaveTheirVolumes(t *testing.T) {
	for name, c := range ocxPlates() {
		t.Run(name, func(t *testing.T) {
			m := readFiles(t, "a.ocx", c.file)
			testkit.Equal(t, faults(m), nil)
			checkNear(t, "volume", []float64{ocxItem(t, m, "P").Part.Shape.VolumeM3 * 1e9 / (10 * c.area)}, []float64{1}, 0.003)
		})
	}
}

func TestWhichSideOfItsSurfaceAnOCXPlateIsOn(t *testing.T) {
	for _, c := range []struct {
		version, more string
		from          float64
	}{
		{"3.1.0", "", 0}, {"3.1.0", ocxSizes("Offset -10"), -10}, {"3.1.0", ocxSizes("Offset 5"), 0},
		{"2.8.6", "", -5}, {"3.0.0rc3", ocxSizes("Offset -5"), -10}, {"3.1.0", ocxMass("320", "1000 1000 -5"), -10},
	} {
		m := readFiles(t, "a.ocx", strings.Replace(ocxFile(ocxPanel("A", ocxFloor, ocxPlate("P", ocxSquare, c.more))), "3.1.0", c.version, 1))
		checkNear(t, c.version+c.more, ocxItem(t, m, "P").Bounds.Numbers(), []float64{0, 0, c.from, 2000, 2000, c.from + 10}, 1e-6)
	}
}

func TestOnlyLikeOCXPlatesShareAPart(t *testing.T) {
	m := readFiles(t, "a.ocx", ocxFile(
		ocxPlate("A", ocxPolygon("0 0 0", "400 0 0", "100 200 0")),
		ocxPlate("TURNED", ocxPolygon("7 100 200", "7 0 0", "7 150 0", "7 400 0")),
		ocxPlate("MIRRORED", ocxPolygon("0 0 50", "-400 0 50", "-100 200 50")),
		ocxPlate("OTHER", ocxPolygon("0 0 0", "400 0 0", "150 200 0"))))
	var parts []string
	for _, id := range []string{"A", "TURNED", "MIRRORED", "OTHER"} {
		parts = append(parts, strings.TrimPrefix(ocxItem(t, m, id).Part.ID, "Plate 10 AH36 "))
	}
	testkit.Equal(t, parts, []string{"400x200", "400x200", "400x200", "400x200 (2)"})
	checkNear(t, "a turned plate", ocxItem(t, m, "TURNED").Bounds.Numbers(), []float64{7, 0, 0, 17, 400, 200}, 1e-6)
}

func TestOCXSectionsHaveTheirAreas(t *testing.T) {
	const flanged = "Height 200 Width 100 WebThickness 10 FlangeThickness 20"
	areas := map[string]float64{
		"FlatBar Height 200 Width 10": 2000, "SquareBar Height 50": 2500, "RoundBar Height 100": 2500 * math.Pi,
		"HalfRoundBar Diameter 100": 1250 * math.Pi, "Tube Diameter 100 Thickness 10": 900 * math.Pi,
		"HexagonBar Height 100": 5000 * math.Sqrt(3), "OctagonBar Height 100": 20000 * (math.Sqrt2 - 1),
		"RectangularTube Height 200 Width 100 Thickness 10": 5600,
		"LBar " + flanged: 3800, "TBar " + flanged: 3800, "LBarOF Overshoot 15 " + flanged: 3800, "LBarOW Overshoot 15 " + flanged: 3800,
		"IBar " + flanged: 5600, "UBar " + flanged: 5600, "ZBar " + flanged: 5600,
		// These are from the tables of rolled bulb flats.
		"BulbFlat Height 200 WebThickness 10": 2566, "BulbFlat Height 300 WebThickness 12 FlangeWidth 55": 4970,
	}
	bar := ocxStiffener("S", ocxLine("0 0 0", "1000 0 0"), ocxInclination("0 0 1", "0 1 0", "0 0 0"))
	check := func(section, bar string, volume float64) {
		m := readFiles(t, "a.ocx", ocxWith(ocxCatalogue(section, ocxRoundHole), bar))
		testkit.Equal(t, faults(m), nil)
		checkNear(t, section+bar, []float64{ocxItem(t, m, "S").Part.Shape.VolumeM3 * 1e9 / volume}, []float64{1}, 0.015)
	}
	for section, area := range areas {
		kind, sizes, _ := strings.Cut(section, " ")
		check(xmlTag(kind, "", ocxSizes(sizes)), bar, 1000*area)
	}
	check(xmlTag("UserDefinedBarSection", "", xmlTag("SectionOuterShape", "", ocxPolygon("0 0 0", "60 0 0", "0 80 0"))), bar, 2400*1000)
	// A frame round a bilge keeps its web towards the centre, and so its middle has a radius of 950.
	check(ocxFlatBar, ocxStiffener("S", ocxArc("0 1000 0", "0 0 1000", "0 -1000 0"), ocxInclination("0 0 -1", "1 0 0", "0 0 1000")),
		1000*950*math.Pi)
	check(ocxFlatBar, ocxStiffener("S", ocxLine("0 0 0", "5000 0 0"),
		ocxInclination("0 0 1", "0 1 0", "0 0 0"), ocxInclination("0 -0.1 1", "0 1 0.1", "5000 0 0")), 1000*5000)
}

// ocxCells is a physical space of two cells, 2 and 3 m long, within panels that reach beyond them.
func ocxCells() string {
	panel := func(name, normal string, corners ...string) string {
		outline := ocxPolygon(corners...)
		return ocxPanel(name, ocxPlane(corners[0], normal), ocxPlate("P"+name, outline), xmlTag("OuterContour", "", outline))
	}
	across := func(x string) string {
		return panel("X"+x, "1 0 0", x+" -500 0", x+" 2500 0", x+" 2500 2000", x+" -500 2000")
	}
	cell := func(from, to string) string {
		return xmlTag("Cell", "", ocxRef("CellBoundary", from), ocxRef("CellBoundary", to),
			ocxRef("CellBoundary", "BOTTOM"), ocxRef("CellBoundary", "SIDE"), ocxRef("CellBoundary", "SLOPE"))
	}
	space := xmlTag("PhysicalSpace", ocxNamed("HOPPER"), cell("X0", "X2000"), cell("X2000", "X5000"))
	return ocxFile(xmlTag("Arrangement", "", space), across("0"), across("2000"), across("5000"),
		panel("BOTTOM", "0 0 1", "0 0 0", "9000 0 0", "9000 4000 0", "0 4000 0"),
		panel("SIDE", "0 1 0", "0 0 0", "9000 0 0", "9000 0 4000", "0 0 4000"),
		panel("SLOPE", "0 1 1", "0 2000 0", "9000 2000 0", "9000 0 2000", "0 0 2000"))
}

func TestAnOCXSpaceIsWhatItsPanelsEnclose(t *testing.T) {
	m := readFiles(t, "a.ocx", ocxCells())
	testkit.Equal(t, faults(m), nil)
	shape := definition(t, m, "HOPPER").Shape
	checkNear(t, "box", shape.Bounds.Numbers(), []float64{0, 0, 0, 5000, 2000, 2000}, 0.01)
	checkNear(t, "volume", []float64{shape.VolumeM3}, []float64{10}, 0.01)

	open := readFiles(t, "a.ocx", strings.ReplaceAll(ocxCells(), ocxRef("CellBoundary", "SLOPE"), ""))
	testkit.Contains(t, finding(t, open, "ocx.zone").Message, "HOPPER has no shape")
}

// Bytes changed at random mostly break the XML, so this changes values and leaves out elements instead.
func TestWrongValuesInOCX(t *testing.T) {
	files := []string{ocxBlock(), ocxCells()}
	plates := ocxPlates()
	for _, name := range []string{"spline", "hole in a knuckle", "cone", "dome", "sweep", "extrusion", "eared hole", "ellipse"} {
		files = append(files, plates[name].file)
	}
	target := regexp.MustCompile(`-?\b\d+(\.\d+)?\b|<o:\w+ [^>]*></o:\w+>`)
	wrong := []string{"0", "-1", "1", "1e9", "-1e9", "1e-9", "1e300", "NaN", "", "2000", "1000"}
	random := rand.New(rand.NewPCG(1, 2))
	for n := range *mutations {
		file := files[n%len(files)]
		for range 1 + random.IntN(3) {
			places := target.FindAllStringIndex(file, -1)
			at := places[random.IntN(len(places))]
			file = file[:at[0]] + wrong[random.IntN(len(wrong))] + file[at[1]:]
		}
		checkAnyInput(t, []byte(file))
	}
}
