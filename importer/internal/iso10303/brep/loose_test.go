package brep

import (
	"fmt"
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func (w *writer) trimmed(curve string, from, to float64, sense string) string {
	return w.add("TRIMMED_CURVE('',%v,(PARAMETER_VALUE(%v)),(PARAMETER_VALUE(%v)),.%v.,.PARAMETER.)", curve, from, to, sense)
}

func (w *writer) composite(keyword string, curves ...string) string {
	for i, c := range curves {
		curves[i] = w.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%v)", c)
	}
	return w.add("%v('',%v,.F.)", keyword, list(curves...))
}

func (w *writer) rectangle(surface string, u1, u2, v1, v2 float64) string {
	return w.add("RECTANGULAR_TRIMMED_SURFACE('',%v,%v,%v,%v,%v,.T.,.T.)", surface, u1, u2, v1, v2)
}

func (w *writer) pcurve(surface, curve string) string {
	context := w.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',2)")
	return w.add("PCURVE('',%v,%v)", surface, w.add("DEFINITIONAL_REPRESENTATION('',(%v),%v)", curve, context))
}

func TestCurvesAreBounded(t *testing.T) {
	circle := func(w *writer) string { return w.circle(vec{}, zAxis, 5) }
	for name, c := range map[string]struct {
		write func(w *writer)
		box   []float64
	}{
		"circle":        {func(w *writer) { circle(w) }, []float64{-5, -5, 0, 5, 5, 0}},
		"ellipse":       {func(w *writer) { w.add("ELLIPSE('',%v,5.,2.)", w.level(1)) }, []float64{-5, -2, 1, 5, 2, 1}},
		"arc":           {func(w *writer) { w.trimmed(circle(w), 0, pi, "T") }, []float64{-5, 0, 0, 5, 5, 0}},
		"clockwise arc": {func(w *writer) { w.trimmed(circle(w), 0, pi, "F") }, []float64{-5, -5, 0, 5, 0, 0}},
		"arc over zero": {func(w *writer) { w.trimmed(circle(w), 1.5*pi, 0.5*pi, "T") }, []float64{0, -5, 0, 5, 5, 0}},
		"arc by points": {func(w *writer) {
			w.add("TRIMMED_CURVE('',%v,(%v),(%v),.T.,.CARTESIAN.)", circle(w), w.point(vec{3, 4}), w.point(vec{-3, 4}))
		}, []float64{-3, 4, 0, 3, 5, 0}},
		"line, in lengths of its vector": {func(w *writer) { w.trimmed(w.line(vec{1}, vec{1, 2}), -1, 3, "T") }, []float64{1, -2, 0, 1, 6, 0}},
		"parabola": {func(w *writer) {
			w.trimmed(w.add("PARABOLA('',%v,2.)", w.level(0)), -1, 2, "T")
		}, []float64{0, -4, 0, 8, 8, 0}},
		"hyperbola": {func(w *writer) {
			w.trimmed(w.add("HYPERBOLA('',%v,4.,4.)", w.level(0)), -math.Ln2, math.Ln2, "T")
		}, []float64{4, -3, 0, 5, 3, 0}},
		"periodic spline": {func(w *writer) {
			// A uniform cubic is at (1 + 4 + 1) / 6 of each three control points.
			w.add("UNIFORM_CURVE('',3,%v,.UNSPECIFIED.,.T.,.F.)", w.points(vec{6}, vec{0, 6}, vec{-6}, vec{0, -6}, vec{6}, vec{0, 6}, vec{-6}))
		}, []float64{-4, -4, 0, 4, 4, 0}},
		"composite": {func(w *writer) {
			w.composite("COMPOSITE_CURVE", w.add("POLYLINE('',%v)", w.points(vec{5, -9, 3}, vec{5})), w.trimmed(circle(w), 0, pi, "T"))
		}, []float64{-5, -9, 0, 5, 5, 3}},
		"offset": {func(w *writer) {
			w.add("OFFSET_CURVE_3D('',%v,1.,.F.,%v)", w.trimmed(circle(w), 0, pi, "T"), w.direction(zAxis))
		}, []float64{-4, 0, 0, 4, 4, 0}},
		"replica": {func(w *writer) {
			w.add("CURVE_REPLICA('',%v,%v)", circle(w), w.add("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,%v,2.,$)", w.point(vec{10})))
		}, []float64{0, -10, 0, 20, 10, 0}},
		"helix": {func(w *writer) {
			w.pcurve(w.cylinder(5), w.trimmed(w.line(vec{}, vec{2 * pi, 3}), 0, 4, "T"))
		}, []float64{-5, -5, 0, 5, 5, 12}},
		"edges": {func(w *writer) {
			w.add("EDGE_BASED_WIREFRAME_MODEL('',(%v))", w.add("CONNECTED_EDGE_SET('',%v)", list(w.rim(5, 0), w.straight(vec{5}, vec{5, 0, 7}))))
		}, []float64{-5, -5, 0, 5, 5, 7}},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWriter()
			c.write(w)
			s := w.read(t)
			testkit.Check(t, s.Failure)
			checkBox(t, s.Bounds, c.box, 1e-3)
			mesh, err := s.Mesh(Accuracy{Distance: 0.01, Turn: 1})
			testkit.Check(t, err)
			checkBox(t, mesh.Bounds(), c.box, 0.011)
		})
	}
}

func TestLooseSurfacesAreBoundedAndMeshed(t *testing.T) {
	for name, c := range map[string]struct {
		write func(w *writer)
		area  float64
		box   []float64
	}{
		"sphere":        {func(w *writer) { w.sphere(1, 5) }, 100 * pi, []float64{-5, -5, -4, 5, 5, 6}},
		"rational ball": {func(w *writer) { w.rationalBall(5) }, 100 * pi, []float64{-5, -5, -5, 5, 5, 5}},
		"trimmed plane": {func(w *writer) { w.rectangle(w.plane(vec{}, zAxis), 1, 4, -2, 2) }, 12, []float64{1, -2, 0, 4, 2, 0}},
		"half cylinder": {func(w *writer) { w.rectangle(w.cylinder(5), 1.5*pi, 0.5*pi, 0, 2) }, 10 * pi, []float64{0, -5, 0, 5, 5, 2}},
		"revolved polyline": {func(w *writer) {
			w.revolution(w.add("POLYLINE('',%v)", w.points(vec{}, vec{3, 0, 4}, vec{3, 0, 6})))
		}, 27 * pi, []float64{-3, -3, 0, 3, 3, 6}},
		"bounded by curves": {func(w *writer) {
			outer := w.composite("OUTER_BOUNDARY_CURVE", w.circle(vec{}, zAxis, 5))
			inner := w.composite("BOUNDARY_CURVE", w.add("POLYLINE('',%v)", w.points(vec{}, vec{0, 2}, vec{2}, vec{})))
			w.add("CURVE_BOUNDED_SURFACE('',%v,%v,.F.)", w.plane(vec{}, zAxis), list(outer, inner))
		}, 25*pi - 2, []float64{-5, -5, 0, 5, 5, 0}},
		"bounded in its parameters": {func(w *writer) {
			surface := w.cylinder(5)
			outline := w.add("POLYLINE('',%v)", w.points(vec{}, vec{pi}, vec{pi, 2}, vec{0, 2}, vec{}))
			w.add("CURVE_BOUNDED_SURFACE('',%v,(%v),.F.)", surface, w.composite("OUTER_BOUNDARY_CURVE", w.pcurve(surface, outline)))
		}, 10 * pi, []float64{-5, 0, 0, 5, 5, 2}},
		"patches": {func(w *writer) {
			patch := func(u float64) string {
				return w.add("SURFACE_PATCH(%v,.CONTINUOUS.,.CONTINUOUS.,.T.,.T.)", w.rectangle(w.plane(vec{}, zAxis), u, u+1, 0, 2))
			}
			w.add("RECTANGULAR_COMPOSITE_SURFACE('',((%v),(%v)))", patch(0), patch(1))
		}, 4, []float64{0, 0, 0, 2, 2, 0}},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWriter()
			c.write(w)
			s := w.read(t)
			testkit.Check(t, s.Failure)
			checkBox(t, s.Bounds, c.box, 1e-3)
			mesh, err := s.Mesh(Accuracy{Distance: 0.01, Turn: 1})
			testkit.Check(t, err)
			checkNear(t, "the area", areaOf(mesh), c.area, 0.005*c.area)
		})
	}
}

// One control point of a large flat net is raised, wherever that may be, and no edge shows it.
func TestASmallBumpOnALargePlateIsFound(t *testing.T) {
	const points = 20
	for _, raised := range [][2]int{{5, 12}, {9, 9}, {14, 4}, {6, 7}} {
		t.Run(fmt.Sprint(raised), func(t *testing.T) {
			w := newWriter()
			var rows []string
			for i := range points {
				row := make([]vec, points)
				for j := range row {
					row[j] = vec{float64(1000 * i), float64(1000 * j)}
				}
				if i == raised[0] {
					row[raised[1]][2] = 18
				}
				rows = append(rows, w.points(row...))
			}
			w.add("QUASI_UNIFORM_SURFACE('',3,3,%v,.UNSPECIFIED.,.F.,.F.,.F.)", list(rows...))
			s := w.read(t)
			// A cubic basis function peaks at two thirds.
			box := []float64{0, 0, 0, 19000, 19000, 18 * 4 / 9}
			checkBox(t, s.Bounds, box, 0.05)
			mesh, err := s.Mesh(s.ForPlacing(0.5))
			testkit.Check(t, err)
			checkBox(t, mesh.Bounds(), box, 0.5)
		})
	}
}
