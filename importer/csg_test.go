package importer

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

const pi = math.Pi

func shapeOf(item, context string) string {
	return "part P; shape P; #P_r=CSG_SHAPE_REPRESENTATION('',(" + item + "),#" + context + ")"
}

func csg(root string) string { return "{CSG_SOLID('',{" + root + "})}" }

func boolean(operator, first, second string) string {
	return "BOOLEAN_RESULT('',." + operator + ".,{" + first + "},{" + second + "})"
}

func polygon(keyword string, corners ...string) string {
	return "{" + keyword + "('',{POLY_LOOP('',([p " + strings.Join(corners, "],[p ") + "]))},.T.)}"
}

// rim is a bound that is one circle about z, with its vertex on +x.
func rim(z float64, orientation string) string {
	const radius = 6.0
	vertex := fmt.Sprintf("{VERTEX_POINT('',[p %f 0 %f])}", radius, z)
	return fmt.Sprintf("{FACE_BOUND('',{EDGE_LOOP('',({ORIENTED_EDGE('',*,*,{EDGE_CURVE('',%s,%[1]s,{CIRCLE('',[at 0 0 %f],%f)},.T.)},"+
		".T.)}))},.%s.)}", vertex, z, radius, orientation)
}

func face(surface, sense string, bounds ...string) string {
	return "{ADVANCED_FACE('',(" + strings.Join(bounds, ",") + "),{" + surface + "},." + sense + ".)}"
}

func brepOf(faces ...string) string {
	return "MANIFOLD_SOLID_BREP('',{CLOSED_SHELL('',(" + strings.Join(faces, ",") + "))})"
}

const (
	cube   = "BLOCK('',#origin,10.,10.,10.)"
	room   = "BLOCK('',[at -50 -50 -50],100.,100.,100.)"
	upward = "{AXIS1_PLACEMENT('',[p 0 0 0],$)}"
)

var (
	floor   = face("PLANE('',#origin)", "F", rim(0, "F"))
	brepCan = brepOf(floor, face("CYLINDRICAL_SURFACE('',#origin,6.)", "T", rim(0, "T"), rim(8, "F")),
		face("PLANE('',[at 0 0 8])", "T", rim(8, "T")))
	brepDome   = brepOf(floor, face("SPHERICAL_SURFACE('',#origin,6.)", "T", rim(0, "T")))
	brepFunnel = brepOf(face("CONICAL_SURFACE('',#origin,0.,0.7853981633974483)", "T", rim(6, "F")),
		face("PLANE('',[at 0 0 6])", "T", rim(6, "T")))
	brepOddFace = brepOf(floor, face("DUPIN_CYCLIDE_SURFACE('',#origin,9.,2.,1.)", "T", rim(8, "T")))
)

func TestSolidsMatchClosedForms(t *testing.T) {
	plate := "{FACE_SURFACE('',(" + polygon("FACE_OUTER_BOUND", "0 0 0", "10 0 0", "10 10 0", "0 10 0") + "," +
		polygon("FACE_BOUND", "4 4 0", "6 4 0", "6 6 0", "4 6 0") + "),{PLANE('',#origin)},.T.)}"
	profile := "{FACE_SURFACE('',(" + polygon("FACE_OUTER_BOUND", "2 0 0", "4 0 0", "4 0 3", "2 0 3") +
		"),{PLANE('',{AXIS2_PLACEMENT_3D('',[p 0 0 0],[d 0 1 0],$)})},.T.)}"
	half := func(surface, flag string) string { return "HALF_SPACE_SOLID('',{" + surface + "},." + flag + ".)" }
	for name, c := range map[string]struct {
		item, context string
		volume        float64
		bounds        []float64
		centroid      []float64
	}{
		"block":           {csg("BLOCK('',[at 1 2 3],4.,5.,6.)"), "space", 120, []float64{1, 2, 3, 5, 7, 9}, []float64{3, 4.5, 6}},
		"block in inches": {csg("BLOCK('',[at 1 0 0],1.,1.,1.)"), "inches", math.Pow(25.4, 3), []float64{25.4, 0, 0, 50.8, 25.4, 25.4}, nil},
		"wedge":           {csg("RIGHT_ANGULAR_WEDGE('',#origin,10.,4.,3.,6.)"), "space", 96, []float64{0, 0, 0, 10, 4, 3}, nil},
		"cylinder": {csg("RIGHT_CIRCULAR_CYLINDER(''," + upward + ",10.,2.)"), "space", 40 * pi, []float64{-2, -2, 0, 2, 2, 10},
			[]float64{0, 0, 5}},
		"cone, in degrees": {csg("RIGHT_CIRCULAR_CONE(''," + upward + ",1.,0.,45.)"), "inches", pi / 3 * math.Pow(25.4, 3),
			[]float64{-25.4, -25.4, -25.4, 25.4, 25.4, 0}, []float64{0, 0, -19.05}},
		"sphere":         {csg("SPHERE('',3.,[p 1 0 0])"), "space", 36 * pi, []float64{-2, -3, -3, 4, 3, 3}, []float64{1, 0, 0}},
		"torus":          {csg("TORUS(''," + upward + ",5.,1.)"), "space", 10 * pi * pi, []float64{-6, -6, -1, 6, 6, 1}, nil},
		"ellipsoid":      {csg("ELLIPSOID('',#origin,1.,2.,3.)"), "space", 8 * pi, []float64{-1, -2, -3, 1, 2, 3}, nil},
		"pyramid":        {csg("RECTANGULAR_PYRAMID('',#origin,4.,6.,8.)"), "space", 64, nil, []float64{2, 3, 2}},
		"eccentric cone": {csg("ECCENTRIC_CONE('',#origin,2.,3.,4.,8.,0.,0.)"), "space", 8 * pi, nil, []float64{2, 0, 1}},
		"tetrahedron":    {csg("TETRAHEDRON('',([p 0 0 0],[p 6 0 0],[p 0 6 0],[p 0 0 6]))"), "space", 36, nil, []float64{1.5, 1.5, 1.5}},
		"half space, true": {csg(boolean("INTERSECTION", cube, half("PLANE('',[at 0 0 3])", "T"))), "space", 300,
			[]float64{0, 0, 0, 10, 10, 3}, nil},
		"half space, false": {csg(boolean("INTERSECTION", half("PLANE('',[at 0 0 3])", "F"), cube)), "space", 700,
			[]float64{0, 0, 3, 10, 10, 10}, nil},
		"round half space": {csg(boolean("INTERSECTION", cube, half("CYLINDRICAL_SURFACE('',#origin,10.)", "F"))), "space", 1000 - 250*pi,
			nil, nil},
		"boxed half space": {csg(boolean("DIFFERENCE", cube, "BOXED_HALF_SPACE('',{PLANE('',[at 0 0 3])},.T.,{BOX_DOMAIN([p -1 -1 -1],12.,12.,12.)})")),
			"space", 700, []float64{0, 0, 3, 10, 10, 10}, nil},
		"oblique extrusion": {"{EXTRUDED_FACE_SOLID(''," + plate + ",[d 3 0 4],5.)}", "space", 384, []float64{0, 0, 0, 13, 10, 4},
			[]float64{6.5, 5, 2}},
		"extruded disc": {"{EXTRUDED_FACE_SOLID(''," + floor + ",[d 0 0 -1],2.)}", "space", 72 * pi, []float64{-6, -6, -2, 6, 6, 0}, nil},
		"quarter turn": {"{REVOLVED_FACE_SOLID(''," + profile + "," + upward + ",1.5707963267948966)}", "space", 9 * pi,
			[]float64{0, 0, 0, 4, 4, 3}, nil},
		"full turn, cut": {csg(boolean("DIFFERENCE", "REVOLVED_FACE_SOLID('',"+profile+","+upward+",6.283185307179586)", cube)), "space",
			27 * pi, nil, nil},
		"mirrored replica": {"{SOLID_REPLICA(''," + csg(cube) + ",{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,[d 0 -1 0],[p 1 0 0],2.,$)})}",
			"space", 8000, []float64{1, -20, 0, 21, 0, 20}, nil},
		"mapped item": {"{MAPPED_ITEM('',{REPRESENTATION_MAP([at 1 0 0],{CSG_SHAPE_REPRESENTATION('',(" + csg(cube) +
			"),#space)})},[at 0 5 0])}", "space", 1000, []float64{-1, 5, 0, 9, 15, 10}, nil},
		"overlapping":  {csg(cube) + "," + csg("BLOCK('',[at 5 0 0],10.,10.,10.)"), "space", 1500, nil, nil},
		"B-rep can":    {csg(boolean("INTERSECTION", brepCan, room)), "space", 288 * pi, []float64{-6, -6, 0, 6, 6, 8}, []float64{0, 0, 4}},
		"B-rep dome":   {csg(boolean("DIFFERENCE", brepDome, cube)), "space", 108 * pi, []float64{-6, -6, 0, 6, 6, 6}, nil},
		"B-rep funnel": {csg(boolean("INTERSECTION", room, brepFunnel)), "space", 72 * pi, []float64{-6, -6, 0, 6, 6, 6}, []float64{0, 0, 4.5}},
		"a room's shell": {csg(boolean("DIFFERENCE", "BLOCK('',[at -0.008 -0.008 -0.008],10.016,10.016,10.016)", cube)), "metres",
			math.Pow(10016, 3) - 1e12, nil, nil},
	} {
		t.Run(name, func(t *testing.T) {
			m := readStep(t, shapeOf(c.item, c.context))
			testkit.Equal(t, faults(m), nil)
			s := definition(t, m, "P").Shape
			checkNear(t, "volume", []float64{s.VolumeM3 * 1e9 / c.volume}, []float64{1}, 0.003)
			if size := s.Bounds.Max.Sub(s.Bounds.Min).Len(); c.bounds != nil {
				checkNear(t, "bounds", s.Bounds.Numbers(), c.bounds, size/300)
			}
			if c.centroid != nil {
				checkNear(t, "centroid", s.Centroid[:], c.centroid, 0.02)
			}
		})
	}
}

func TestWhatCannotBeEvaluatedIsItsBox(t *testing.T) {
	m := readStep(t, shapeOf(csg(boolean("UNION", brepOddFace, cube)), "space"))
	s := definition(t, m, "P").Shape
	testkit.Contains(t, s.StandIn+finding(t, m, "shape.not-evaluated").Message, "DUPIN_CYCLIDE_SURFACE", "Its box stands in")
	checkNear(t, "bounds", s.Bounds.Numbers(), []float64{-6, -6, 0, 10, 10, 10}, 0.01)
	testkit.Equal(t, s.HasVolume, false)
	doubling := []string{"#b0=" + cube, shapeOf("{CSG_SOLID('',#b60)}", "space")}
	for i := range 60 {
		doubling = append(doubling, fmt.Sprintf("#b%d=BOOLEAN_RESULT('',.UNION.,#b%d,#b%[2]d)", i+1, i))
	}
	testkit.Equal(t, faults(readStep(t, doubling...)), []string{"shape.not-evaluated"})
}

func TestRulesOf515(t *testing.T) {
	holding := func(items, context string) string {
		return "CSG_SHAPE_REPRESENTATION('',(" + items + "),#" + context + ")"
	}
	replica := func(parent string) string {
		return "SOLID_REPLICA('',{" + parent + "},{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,[p 0 0 0],$,$)})"
	}
	operand := func(solid string) string { return holding(csg(boolean("UNION", cube, solid)), "space") }
	facet := "{FACE_SURFACE('',(" + polygon("FACE_OUTER_BOUND", "0 0 0", "1 0 0", "0 1 0") + "),{PLANE('',#origin)},.T.)}"
	checkRules(t, "part OTHER; "+operand(replica(brepCan))+"; "+operand("FACETED_BREP('',{CLOSED_SHELL('',("+facet+"))})"), map[string]string{
		"#flat=GEOMETRIC_REPRESENTATION_CONTEXT('','',2); " + holding(csg(cube), "flat"): "515.WR1",
		holding("{"+cube+"}", "space"): "515.WR2",
		holding("{MAPPED_ITEM('',{REPRESENTATION_MAP(#origin,{SHAPE_REPRESENTATION('',(#origin),#space)})},#origin)}", "space"): "515.WR3",
		holding("{"+replica(brepCan)+"}", "space"):                     "515.WR4",
		holding("#origin", "space"):                                    "515.WR5",
		operand("CSG_SOLID('',{" + cube + "})"):                        "515.IP1",
		operand(replica(replica(brepCan))):                             "515.IP1",
		operand(brepOf(facet)):                                         "515.IP2",
		operand("FACETED_BREP('',{CLOSED_SHELL('',(" + floor + "))})"): "515.IP2",
		"#loop=BOOLEAN_RESULT('',.UNION.,#loop,#loop); " + shapeOf("{CSG_SOLID('',#loop)}", "space"): "515.acyclic shape.not-evaluated",
	}, "shape.no-product")
}

func TestBoundsIgnoreControlPointsAndOrigins(t *testing.T) {
	// The quadratic through (0,0), (5,10) and (10,0) peaks at 5.
	edge := "{EDGE_CURVE('',{VERTEX_POINT('',[p 0 0 0])},{VERTEX_POINT('',[p 10 0 0])},%s,.T.)}"
	curve := fmt.Sprintf(edge, "{B_SPLINE_CURVE_WITH_KNOTS('',2,([p 0 0 0],[p 5 10 0],[p 10 0 0]),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)}")
	chord := fmt.Sprintf(edge, "{LINE('',[p -900 0 0],{VECTOR('',[d 1 0 0],1.)})}")
	bound := "{FACE_BOUND('',{EDGE_LOOP('',({ORIENTED_EDGE('',*,*," + chord + ",.T.)},{ORIENTED_EDGE('',*,*," + curve + ",.F.)}))},.T.)}"
	m := readStep(t, "part P; shape P", "#P_r=SHAPE_REPRESENTATION('',({SHELL_BASED_SURFACE_MODEL('',({OPEN_SHELL('',("+
		face("PLANE('',[at 500 500 0])", "T", bound)+"))}))}),#space)")
	checkNear(t, "bounds", m.Bounds().Numbers(), []float64{0, 0, 0, 10, 5, 0}, 0.03)
}

func TestTessellatedShapesAreTakenAsTheyAre(t *testing.T) {
	m := readStep(t, "part P; shape P", "#list=COORDINATES_LIST('',4,((0.,0.,0.),(6.,0.,0.),(0.,6.,0.),(0.,0.,6.)))",
		"#P_r=TESSELLATED_SHAPE_REPRESENTATION('',({TESSELLATED_SOLID('',({TRIANGULATED_FACE('',#list,3,(),$,(2,3,4),((1,2,3)))},"+
			"{COMPLEX_TRIANGULATED_FACE('',#list,4,(),$,(),(),((1,3,2,4,3)))}),$)}),#space)")
	testkit.Equal(t, definition(t, m, "P").Shape.VolumeM3*1e9, 36.0)
}

// The exporter stated each part's volume, which is another reader's answer for the same faces.
func TestMeshedVolumesMatchValidationProperties(t *testing.T) {
	path := filepath.Join(testkit.Corpus(t), "as1-oc-214.stp")
	compared := 0
	for _, d := range readPaths(t, Options{}, path).Definitions {
		for _, p := range d.Properties {
			if d.Shape != nil && p.Name == "volume" {
				compared++
				checkNear(t, d.ID, []float64{d.Shape.VolumeM3 * 1e9 / *p.Number}, []float64{1}, 0.005)
			}
		}
	}
	testkit.Equal(t, compared, 5)
}
