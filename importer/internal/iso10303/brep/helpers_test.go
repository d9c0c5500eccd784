package brep

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

const pi = math.Pi

var (
	xAxis = vec{1, 0, 0}
	yAxis = vec{0, 1, 0}
	zAxis = vec{0, 0, 1}
)

// writer writes the records of one item. It takes coordinates of the item's own, and places them.
type writer struct {
	place   model.Transform
	records []string
}

func newWriter() *writer { return &writer{place: model.NoMove()} }

// add writes a record and gives a reference to it.
func (w *writer) add(format string, values ...any) string {
	for i, value := range values {
		if number, ok := value.(float64); ok {
			values[i] = strconv.FormatFloat(number, 'E', 16, 64)
		}
	}
	name := fmt.Sprint("#", len(w.records)+1)
	w.records = append(w.records, name+"="+fmt.Sprintf(format, values...)+";\n")
	return name
}

func list(members ...string) string { return "(" + strings.Join(members, ",") + ")" }

func (w *writer) point(p vec) string {
	p = w.place.Point(p)
	return w.add("CARTESIAN_POINT('',(%v,%v,%v))", p[0], p[1], p[2])
}

func (w *writer) points(points ...vec) string {
	var names []string
	for _, p := range points {
		names = append(names, w.point(p))
	}
	return list(names...)
}

func (w *writer) direction(d vec) string {
	d = w.place.Direction(d)
	return w.add("DIRECTION('',(%v,%v,%v))", d[0], d[1], d[2])
}

func (w *writer) frame(origin, z vec) string {
	return w.add("AXIS2_PLACEMENT_3D('',%v,%v,%v)", w.point(origin), w.direction(z), w.direction(record.Frame(z.Unit(), xAxis).X))
}

func (w *writer) level(z float64) string { return w.frame(vec{0, 0, z}, zAxis) }

func (w *writer) upright() string {
	return w.add("AXIS1_PLACEMENT('',%v,%v)", w.point(vec{}), w.direction(zAxis))
}

func (w *writer) plane(origin, normal vec) string {
	return w.add("PLANE('',%v)", w.frame(origin, normal))
}

func (w *writer) circle(centre, axis vec, radius float64) string {
	return w.add("CIRCLE('',%v,%v)", w.frame(centre, axis), radius)
}

func (w *writer) line(from, to vec) string {
	return w.add("LINE('',%v,%v)", w.point(from), w.add("VECTOR('',%v,%v)", w.direction(to.Sub(from)), distance(from, to)))
}

func (w *writer) vertex(p vec) string { return w.add("VERTEX_POINT('',%v)", w.point(p)) }

func (w *writer) edge(from, to vec, curve string) string {
	return w.add("EDGE_CURVE('',%v,%v,%v,.T.)", w.vertex(from), w.vertex(to), curve)
}

func (w *writer) straight(from, to vec) string { return w.edge(from, to, w.line(from, to)) }

// rim is a whole circle, anticlockwise about z.
func (w *writer) rim(radius, z float64) string {
	return w.edge(vec{radius, 0, z}, vec{radius, 0, z}, w.circle(vec{0, 0, z}, zAxis, radius))
}

// bound takes edges, with a minus before those that run backwards.
func (w *writer) bound(edges ...string) string {
	var oriented []string
	for _, e := range edges {
		sense := "T"
		if e[0] == '-' {
			e, sense = e[1:], "F"
		}
		oriented = append(oriented, w.add("ORIENTED_EDGE('',*,*,%v,.%v.)", e, sense))
	}
	return w.add("FACE_BOUND('',%v,.T.)", w.add("EDGE_LOOP('',%v)", list(oriented...)))
}

func (w *writer) polygon(corners ...vec) string {
	return w.add("FACE_BOUND('',%v,.T.)", w.add("POLY_LOOP('',%v)", w.points(corners...)))
}

func (w *writer) dot(p vec) string {
	return w.add("FACE_BOUND('',%v,.T.)", w.add("VERTEX_LOOP('',%v)", w.vertex(p)))
}

func (w *writer) face(surface, sense string, bounds ...string) string {
	return w.add("ADVANCED_FACE('',%v,%v,.%v.)", list(bounds...), surface, sense)
}

// floor is a level face that looks down, and lid one that looks up.
func (w *writer) floor(bounds ...string) string {
	return w.face(w.plane(vec{}, zAxis), "F", bounds...)
}

func (w *writer) lid(z float64, bounds ...string) string {
	return w.face(w.plane(vec{0, 0, z}, zAxis), "T", bounds...)
}

func (w *writer) cylinder(radius float64) string {
	return w.add("CYLINDRICAL_SURFACE('',%v,%v)", w.level(0), radius)
}

func (w *writer) sphere(z, radius float64) string {
	return w.add("SPHERICAL_SURFACE('',%v,%v)", w.level(z), radius)
}

func (w *writer) torus(major, minor float64) string {
	return w.add("TOROIDAL_SURFACE('',%v,%v,%v)", w.level(0), major, minor)
}

func (w *writer) shell(faces ...string) string { return w.add("CLOSED_SHELL('',%v)", list(faces...)) }

func (w *writer) solid(faces ...string) { w.add("MANIFOLD_SOLID_BREP('',%v)", w.shell(faces...)) }

func (w *writer) hollow(outer, inner string) {
	w.add("BREP_WITH_VOIDS('',%v,(%v))", w.shell(outer), w.add("ORIENTED_CLOSED_SHELL('',*,%v,.F.)", w.shell(inner)))
}

// net is a spline surface of one span in each direction.
func (w *writer) net(rows ...[]vec) string {
	var names []string
	for _, row := range rows {
		names = append(names, w.points(row...))
	}
	return w.add("BEZIER_SURFACE('',%v,%v,%v,.UNSPECIFIED.,.F.,.F.,.F.)", len(rows)-1, len(rows[0])-1, list(names...))
}

// rationalBall is a sphere as a rational spline, with a seam and two poles.
func (w *writer) rationalBall(radius float64) string {
	var rows, weights []string
	for i, round := range []uv{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}} {
		var row []vec
		var rowWeights []string
		for j, profile := range []uv{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}} {
			row = append(row, vec{round[0] * profile[0], round[1] * profile[0], profile[1]}.Scale(radius))
			rowWeights = append(rowWeights, fmt.Sprintf("%.15f", math.Pow(0.5, float64(i%2+j%2)/2)))
		}
		rows, weights = append(rows, w.points(row...)), append(weights, list(rowWeights...))
	}
	return w.add("(BOUNDED_SURFACE()B_SPLINE_SURFACE(2,2,%v,.UNSPECIFIED.,.T.,.F.,.F.)"+
		"B_SPLINE_SURFACE_WITH_KNOTS((3,2,2,2,3),(3,2,3),(0.,1.,2.,3.,4.),(0.,1.,2.),.UNSPECIFIED.)"+
		"GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(%v)REPRESENTATION_ITEM('')SURFACE())", list(rows...), list(weights...))
}

// read surveys the record that was written last.
func (w *writer) read(t testing.TB) *Shape {
	t.Helper()
	text := "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));\nENDSEC;\nDATA;\n" +
		strings.Join(w.records, "") + "ENDSEC;\nEND-ISO-10303-21;\n"
	file, err := record.Open("test.stp", []byte(text), record.Options{MaxNesting: 100}, &model.Findings{})
	testkit.Check(t, err)
	var last record.Entity
	for e := range file.All("representation_item") {
		last = e
	}
	scale := record.Scale{Length: 1, Angle: 1}
	if last.Which("surface", "curve") != "" {
		return ReadLoose([]record.Entity{last}, scale)
	}
	return Read(last, scale, nil)
}

func checkNear(t testing.TB, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %.9g, want %.9g within %.3g", what, got, want, within)
	}
}

func checkBox(t testing.TB, got model.Box, want []float64, within float64) {
	t.Helper()
	if !got.Known {
		t.Fatal("no box")
	}
	for i, number := range got.Numbers() {
		checkNear(t, fmt.Sprint("number ", i, " of the box"), number, want[i], within)
	}
}

func areaOf(mesh *solid.Mesh) (area float64) {
	for _, t := range mesh.Triangles {
		a := mesh.Vertices[t[0]]
		area += mesh.Vertices[t[1]].Sub(a).Cross(mesh.Vertices[t[2]].Sub(a)).Len() / 2
	}
	return area
}

// checkSolid compares a solid's volume with the right one, and that of its mesh too, which must be closed.
func checkSolid(t testing.TB, s *Shape, volume float64) {
	t.Helper()
	testkit.Check(t, s.Failure)
	checkNear(t, "the volume", s.Volume, volume, 0.002*volume)
	accuracy := Accuracy{Distance: diagonal(s.Bounds) / 2000, Turn: pi / 8}
	mesh, err := s.Mesh(accuracy)
	testkit.Check(t, err)
	balance := map[[2]int32]int{}
	for _, triangle := range mesh.Triangles {
		for i, from := range triangle {
			balance[[2]int32{from, triangle[(i+1)%3]}]++
			balance[[2]int32{triangle[(i+1)%3], from}]--
		}
	}
	for side, excess := range balance {
		if excess != 0 {
			t.Fatalf("the mesh is open from %v to %v", mesh.Vertices[side[0]], mesh.Vertices[side[1]])
		}
	}
	meshed, _, _ := mesh.Measure()
	checkNear(t, "the mesh's volume", meshed, volume, areaOf(mesh)*accuracy.Distance)
}
