package importer

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// prismSTL is an open skin 40 m long, from the y and z of its section's corners.
func prismSTL(section ...[2]float64) string {
	var triangles []testkit.Triangle
	for i, to := range section[1:] {
		from := section[i]
		triangles = append(triangles,
			testkit.Triangle{{0, from[0], from[1]}, {40_000, from[0], from[1]}, {40_000, to[0], to[1]}},
			testkit.Triangle{{0, from[0], from[1]}, {40_000, to[0], to[1]}, {0, to[0], to[1]}})
	}
	return testkit.STL(triangles)
}

func TestAHullThatIsHalvedOrLiesOnItsSideIsAWarning(t *testing.T) {
	const tank = "zone,x min [m],x max [m]\nTANK,10,20\n"
	yUp := prismSTL([2]float64{0, 0}, [2]float64{0, 3000}, [2]float64{2000, 5000}, [2]float64{6000, 5000})
	for name, c := range map[string]struct{ hull, warning string }{
		"half a solid":      {boxSTL(0, 0, 0, 40_000, 5000, 6000), "to one side of the centre plane"},
		"a solid with y up": {boxSTL(0, 0, -5000, 40_000, 6000, 5000), "--axes"},
		"a skin with y up":  {yUp, "is empty amidships"},
		"a whole solid":     {boxSTL(0, -5000, 0, 40_000, 5000, 6000), ""},
		"a V":               {prismSTL([2]float64{0, 0}, [2]float64{5000, 6000}), ""},
		"a catamaran": {
			prismSTL([2]float64{0, 4000}, [2]float64{3000, 4000}, [2]float64{3000, 0}, [2]float64{5000, 0}, [2]float64{5000, 6000}), "",
		},
	} {
		m := readPaths(t, Options{Hull: "hull.stl"}, write(t, "hull.stl", c.hull, "zones.csv", tank)...)
		if c.warning != "" {
			testkit.Contains(t, name+": "+strings.Join(faults(m), " "), "zone.hull")
			var messages []string
			for _, f := range m.Findings.List() {
				messages = append(messages, f.Message)
			}
			testkit.Contains(t, strings.Join(messages, "\n"), c.warning)
		} else if got := faults(m); got != nil {
			t.Errorf("%s: %v", name, got)
		}
	}
	m := readPaths(t, Options{Hull: "hull.stl", Axes: "x,y"}, write(t, "hull.stl", yUp, "zones.csv", tank)...)
	if got := definition(t, m, "TANK").Shape.VolumeM3; math.Abs(got-560) > 0.01 || faults(m) != nil {
		t.Errorf("once it is turned, the tank has %v m³, not 560, with %v", got, faults(m))
	}
}

func TestASideTankMayBeCutByLimits(t *testing.T) {
	const header = "zone,shape,x min [m],x max [m],y min [m],y max [m]\n"
	side := boxSTL(0, 0, 0, 40_000, 5000, 6000)
	testkit.Equal(t, len(faults(readFiles(t, "side.stl", side, "zones.csv", header+"TANK,side.stl,10,20,0,9\n"))), 0)
	across := readFiles(t, "side.stl", side, "zones.csv", header+"TANK,side.stl,10,20,-9,9\n")
	testkit.Contains(t, finding(t, across, "zone.hull").Message, "half a hull")
}

func TestAZoneWithAPartsIDIsToldHowToTakeItsShape(t *testing.T) {
	ship := testkit.Step("part SHIP; part ER; box ER 0 0 0 9000 9000 9000; use u SHIP ER")
	m := readFiles(t, "ship.stp", ship, "zones.csv", "zone,x min [m],x max [m]\nER,0,9\n")
	testkit.Contains(t, finding(t, m, "structure.duplicate-id").Message, "--zones-from")
}

// The part is two tetrahedra with edges of 6 m. They share one with edges of 3 m.
func TestAZoneCountsOnceWhatItsBodiesShare(t *testing.T) {
	tetrahedron := func(x int) string {
		corners := []string{
			fmt.Sprintf("[p %d 0 0]", x), fmt.Sprintf("[p %d 0 0]", x+6000), fmt.Sprintf("[p %d 6000 0]", x), fmt.Sprintf("[p %d 0 6000]", x),
		}
		var faces []string
		for _, f := range [][3]int{{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}} {
			loop := fmt.Sprintf("{POLY_LOOP('',(%s,%s,%s))}", corners[f[0]], corners[f[1]], corners[f[2]])
			faces = append(faces, "{FACE('',({FACE_OUTER_BOUND('',"+loop+",.T.)}))}")
		}
		return "{FACETED_BREP('',{CLOSED_SHELL('',(" + strings.Join(faces, ",") + "))})}"
	}
	part := "part SPACE; shape SPACE\n#SPACE_r=SHAPE_REPRESENTATION('',(" + tetrahedron(0) + "," + tetrahedron(3000) + "),#space)"
	m := readFiles(t, "space.stp", testkit.Step(part), "zones.csv", "zone,shape\nTANK,SPACE\n")
	checkNear(t, "the volume", []float64{definition(t, m, "TANK").Shape.VolumeM3}, []float64{36 + 36 - 4.5}, 1e-6)
}
