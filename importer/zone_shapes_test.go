package importer

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

const (
	// barge has a round hull of radius 3 m, two like tanks of 2 m³, and a lamp in the second.
	barge = `part SHIP; part HULL; part ROOMS; part TANK; part LAMP; frame SHIP; frame ROOMS; shape HULL
		#HULL_r=CSG_SHAPE_REPRESENTATION('',(#origin,{CSG_SOLID('',{RIGHT_CIRCULAR_CYLINDER('',` +
		`{AXIS1_PLACEMENT('',[p 0 0 0],[d 1 0 0])},20000.,3000.)})}),#space)
		box TANK 0 0 0 2000 1000 1000; box LAMP 0 0 0 100 100 100; note TANK coating epoxy
		place hull SHIP HULL 0 0 3000; place rooms SHIP ROOMS 0 0 1000; place lamp SHIP LAMP 5500 100 1100
		place t1 ROOMS TANK 1000 0 0 T1; place t2 ROOMS TANK 5000 0 0 T2`
	shapeHeader = "zone,shape,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n"
)

func readBarge(t *testing.T, options Options, rows string, more ...string) *model.Model {
	t.Helper()
	files := append([]string{"barge.stp", testkit.Step(barge), "zones.csv", shapeHeader + rows}, more...)
	return readPaths(t, options, write(t, files...)...)
}

// wedgeSTL is a tetrahedron with three edges of a length along the axes.
func wedgeSTL(mm float64) string {
	corners := []string{"0 0 0", fmt.Sprint(mm, " 0 0"), fmt.Sprint("0 ", mm, " 0"), fmt.Sprint("0 0 ", mm)}
	text := "solid w\n"
	for _, f := range [][3]int{{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}} {
		text += fmt.Sprintf("facet normal 0 0 0\nouter loop\nvertex %s\nvertex %s\nvertex %s\nendloop\nendfacet\n",
			corners[f[0]], corners[f[1]], corners[f[2]])
	}
	return text + "endsolid w\n"
}

func TestAShapeIsATagOrAPathWhereItStands(t *testing.T) {
	m := readBarge(t, Options{}, "A,T1,,,,,,\nB,SHIP/ROOMS/T2,,,,,,\n")
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, definition(t, m, "B").Shape.Bounds.Numbers(), []float64{5000, 0, 1000, 7000, 1000, 2000})
	testkit.Equal(t, definition(t, m, "A").Shape.Centroid, model.Vec{2000, 500, 1500})
	testkit.Equal(t, partIDs(m), []string{"HULL", "LAMP", "SHIP"})
	testkit.Equal(t, shares(m)["LAMP"], map[string]float64{"B": 0})
	testkit.Equal(t, partIDs(readBarge(t, Options{}, "A,T1,,,,,,\n")), []string{"HULL", "LAMP", "ROOMS", "SHIP", "TANK"})
}

func TestZonesFromAnAssemblyThatUsesAPartTwice(t *testing.T) {
	m := readPaths(t, Options{ZonesFrom: "rooms"}, write(t, "barge.stp", testkit.Step(barge))...)
	testkit.Equal(t, hierarchy(m), []string{"breakdown:Zones: T1", "breakdown:Zones: T2"})
	testkit.Equal(t, shares(m)["LAMP"], map[string]float64{"T2": 0})
	testkit.Equal(t, definition(t, m, "T1").Properties[0].Text, "epoxy")
	checked := readPaths(t, Options{ZonesFrom: "rooms", CheckOnly: true}, write(t, "barge.stp", testkit.Step(barge))...)
	testkit.Equal(t, shares(checked), shares(m))
}

func TestAHullCutsTheZonesThatHaveOnlyLimits(t *testing.T) {
	m := readBarge(t, Options{Hull: "HULL"}, "quarter,,0,10,0,9,0,3\nslice,,10,12,,,,\nhouse,box,0,2,-1,1,6,8\nmast,,0,2,-1,1,8,9\n")
	checkVolume(t, definition(t, m, "quarter").Shape, 9*pi/4*10e9)
	checkNear(t, "centroid", definition(t, m, "quarter").Shape.Centroid[:], []float64{5000, 4000 / pi, 3000 - 4000/pi}, 5)
	checkClosed(t, definition(t, m, "quarter"))
	checkVolume(t, definition(t, m, "slice").Shape, 9*pi*2e9)
	checkVolume(t, definition(t, m, "house").Shape, 8e9)
	testkit.Equal(t, definition(t, m, "mast").Shape, nil)
	testkit.Contains(t, finding(t, m, "zone.shape").Message, "mast", "outside HULL", `"box"`)
}

func TestSeveralRowsForAZoneMakeAUnion(t *testing.T) {
	m := readBarge(t, Options{}, "L,,0,4,0,1,0,1\nL,,0,1,0,3,0,1\nU,HULL,0,1,-9,9,0,3\nU,HULL,1,2,0,9,0,3\nU,T2,,,,,,\n",
		"later.csv", shapeHeader+"L,,0,9,0,1,0,1\n")
	checkVolume(t, definition(t, m, "L").Shape, 6e9)
	checkVolume(t, definition(t, m, "U").Shape, (9*pi*3/4+2)*1e9)
	checkClosed(t, definition(t, m, "L"))
	checkClosed(t, definition(t, m, "U"))
	testkit.Equal(t, finding(t, m, "zone.union").Severity, model.Note)
	testkit.Equal(t, finding(t, m, "table.limits").File, "later.csv")
}

func TestAShapeMayBeAMeshFileBesideTheTable(t *testing.T) {
	files := write(t, "zones.csv", shapeHeader+"whole,rooms/w.stl,,,,,,\ntip,rooms/w.stl,,,,,3,9\n", "rooms/w.stl", wedgeSTL(6000))
	m := readPaths(t, Options{}, files[0])
	checkVolume(t, definition(t, m, "whole").Shape, 36e9)
	checkVolume(t, definition(t, m, "tip").Shape, 4.5e9)
	testkit.Equal(t, len(m.Occurrences), 0)

	before, err := Open(files[:1], Options{})
	testkit.Check(t, err)
	testkit.Write(t, strings.TrimSuffix(files[0], "zones.csv"), "rooms/w.stl", wedgeSTL(5000))
	after, err := Open(files[:1], Options{})
	testkit.Check(t, err)
	if before.Digest() == after.Digest() {
		t.Error("the digest does not cover the mesh")
	}
}

func TestAShapeThatCannotBeUsedSaysWhy(t *testing.T) {
	for row, fragments := range map[string][]string{
		"A,HUL,0,1,0,1,0,1": {`nearest is "HULL"`, "limits stand in"},
		"A,TANK,,,,,,":      {"stands in 2 places"},
		"A,gone.stl,,,,,,":  {"gone.stl", "neither among the inputs"},
		"A,HULL,0,FR9,,,,":  nil,
	} {
		m := readBarge(t, Options{}, row+"\n")
		if shape := definition(t, m, "A").Shape; shape != nil && (shape.HasVolume || shape.StandIn == "") {
			t.Errorf("%s: the zone has an unlabelled shape", row)
		}
		if fragments != nil {
			testkit.Contains(t, finding(t, m, "zone.shape").Message, fragments...)
		}
	}
	if definition(t, readBarge(t, Options{}, "A,HULL,0,far,,,,\n"), "A").Shape != nil {
		t.Error("a zone whose limits cannot be read is the whole hull")
	}
}

func TestOptionsForShapesAreCheckedAndCountInTheDigest(t *testing.T) {
	files := write(t, "barge.stp", testkit.Step(barge))
	digests := map[string]bool{}
	for _, c := range []struct {
		options Options
		message string
	}{
		{Options{Hull: "HUL"}, `--hull HUL: no part or tag is called "HUL"; the nearest is "HULL"`},
		{Options{ZonesFrom: "ROOM"}, `nearest is "ROOMS"`},
		{Options{Axes: "yup"}, `nearest is "y-up"`},
		{Options{Axes: "x,-x"}, "two different axes"},
	} {
		_, err := tryPaths(t, c.options, files...)
		testkit.Contains(t, fmt.Sprint(err), c.message)
	}
	for _, options := range []Options{{}, {Hull: "HULL"}, {ZonesFrom: "HULL"}, {Axes: "x,y"}} {
		in, err := Open(files, options)
		testkit.Check(t, err)
		digests[in.Digest()] = true
	}
	testkit.Equal(t, len(digests), 4)
}

func TestAxesTurnTheFilesButNotTheTables(t *testing.T) {
	// With y up and x forward, the file's z points to starboard.
	m := readBarge(t, Options{Axes: "x,y"}, "low,,5,6,-2,-1,0,1\nB,T2,,,,,,\nW,w.stl,,,,,,\n", "w.stl", wedgeSTL(600))
	testkit.Equal(t, shares(m)["LAMP"], map[string]float64{"low": 1, "B": 1})
	testkit.Equal(t, definition(t, m, "B").Shape.Bounds.Numbers(), []float64{5000, -2000, 0, 7000, -1000, 1000})
	testkit.Equal(t, definition(t, m, "W").Shape.Centroid, model.Vec{150, -150, 150})

	tug := write(t, "tug.stp", testkit.Step(testkit.Tug))
	plain, turned := readPaths(t, Options{}, tug...), readPaths(t, Options{Axes: "-z,y"}, tug...)
	testkit.Equal(t, located(turned, "breakdown:WT"), located(plain, "breakdown:WT"))
	testkit.Equal(t, definition(t, turned, "HOLD").Shape.Bounds.Numbers(), []float64{-3000, -20000, 0, 0, -10000, 5000})

	lone := readPaths(t, Options{Axes: "y-up"}, write(t, "p.stp", testkit.Step("part P; box P 0 0 0 1 2 3"))...)
	testkit.Equal(t, lone.Bounds().Numbers(), []float64{0, -3, 0, 1, 0, 2})
}
