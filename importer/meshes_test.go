package importer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func boxSTL(limits ...float64) string { return testkit.STL(testkit.BoxTriangles(limits...)) }

func TestAMeshIsItsZonesShapeOrElseAPart(t *testing.T) {
	m := readFiles(t,
		"zones.csv", "zone,name\nT1,Fore peak\nT2,Deep tank\n",
		"t1.stl", boxSTL(0, 0, 0, 2000, 3000, 4000),
		"Deep tank.stl", testkit.BinarySTL(testkit.BoxTriangles(2000, 0, 0, 3000, 3000, 4000)),
		"pump.stl", boxSTL(2100, 100, 100, 2300, 300, 300))
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 24)
	testkit.Equal(t, definition(t, m, "T2").Shape.Centroid, model.Vec{2500, 1500, 2000})
	testkit.Equal(t, located(m, "breakdown:Zones"), []string{"pump T2 geometry"})
	testkit.Contains(t, finding(t, m, "mesh.part").Message, `"pump"`)
}

func TestAnOpenMeshHasNoVolume(t *testing.T) {
	noLid := testkit.STL(testkit.BoxTriangles(0, 0, 0, 2000, 3000, 4000)[:10])
	m := readFiles(t, "zones.csv", "zone\nT1\n", "T1.stl", noLid, "valve.stl", boxSTL(900, 900, 3700, 1100, 1100, 3900))
	shape := definition(t, m, "T1").Shape
	testkit.Equal(t, shape.HasVolume, false)
	testkit.Contains(t, shape.StandIn, "4 open edges around 6 m²")
	testkit.Equal(t, faults(m), []string{"mesh.open"})
	testkit.Equal(t, located(m, "breakdown:Zones"), []string{"valve T1 geometry"})
	testkit.Equal(t, definition(t, readFiles(t, "tray.stl", noLid), "tray").Shape.HasVolume, false)
}

func TestAMeshInMetresIsNoticed(t *testing.T) {
	files := write(t, "zones.csv", "zone\nT1\n", "T1.stl", boxSTL(0, 0, 0, 2, 3, 4))
	testkit.Contains(t, finding(t, readPaths(t, Options{}, files...), "mesh.unit").Message, "--mesh-unit m")
	m := readPaths(t, Options{MeshUnitMM: 1000}, files...)
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 24)
}

func TestMeshesInTwoUnitsAreNoticedWhicheverIsNamed(t *testing.T) {
	files := write(t, "zones.csv", "zone\nT1\n", "T1.stl", boxSTL(0, 0, 0, 90_000, 3000, 4000), "shaft.stl", boxSTL(2, 1, 1, 30, 2, 2))
	testkit.Contains(t, finding(t, readPaths(t, Options{}, files...), "mesh.unit").Message, "shaft", "one unit")
	testkit.Contains(t, finding(t, readPaths(t, Options{MeshUnitMM: 1000}, files...), "mesh.unit").Message, "T1 is 90139 m across")
	testkit.Equal(t, faults(readFiles(t, "bolt.stl", boxSTL(0, 0, 0, 10, 10, 60))), nil)
}

func TestTwoShapesForOneZoneAreAWarning(t *testing.T) {
	mesh := boxSTL(0, 0, 0, 2000, 1000, 1000)
	m := readFiles(t, "zones.csv", "zone,name\nT1,Slops\n", "T1.stl", mesh, "slops.stl", boxSTL(1000, 0, 0, 3000, 1000, 1000))
	testkit.Contains(t, finding(t, m, "mesh.repeated").Message, "Zone T1", "T1.stl", "union")
	checkNear(t, "the union", []float64{definition(t, m, "T1").Shape.VolumeM3}, []float64{3}, 1e-9)

	const tank = "zone T1; box T1 0 0 0 1000 1000 1000"
	m = readFiles(t, "ship.stp", testkit.Step(tank), "T1.stl", mesh)
	testkit.Contains(t, finding(t, m, "mesh.repeated").Message, "in place of its shape from ship.stp")
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 2)

	m = readFiles(t, "ship.stp", testkit.Step(tank, "part SHIP; breakdown TANKS SHIP; member TANKS T1"), "T1.stl", mesh)
	testkit.Contains(t, finding(t, m, "mesh.repeated").Message, "keeps its shape from ship.stp")
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 1)

	m = readFiles(t, "zones.csv", "zone,shape\nT1,new.stl\n", "T1.stl", mesh, "new.stl", boxSTL(0, 0, 0, 3000, 1000, 1000))
	testkit.Contains(t, finding(t, m, "zone.shape").Message, "from T1.stl", "is not used")
}

func TestAMeshThatIsNearlyNamedForAZone(t *testing.T) {
	const zones = "zone,name,x min [m],x max [m]\n010,Fore peak,0,2\n"
	mesh := boxSTL(0, 0, 0, 2000, 3000, 4000)
	for _, name := range []string{"010_Fore_Peak.stl", "fore peak (10).stl"} {
		m := readFiles(t, "zones.csv", zones, name, mesh)
		testkit.Equal(t, faults(m), nil)
		testkit.Equal(t, definition(t, m, "010").Shape.VolumeM3, 24)
	}
	for _, name := range []string{"10.stl", "Tank010.stl", "010 rev B.stl", "fore_peak_v2.stl"} {
		testkit.Contains(t, finding(t, readFiles(t, "zones.csv", zones, name, mesh), "mesh.zone").Message, "shape of zone 010")
	}
	testkit.Equal(t, faults(readFiles(t, "zones.csv", zones, "pump 100.stl", mesh)), nil)
	const boxed = "zone,x range [m],y range [m],z range [m]\nER,0..9,0..9,0..9\n"
	testkit.Equal(t, faults(readFiles(t, "zones.csv", boxed, "ER pump.stl", mesh)), nil)
	testkit.Equal(t, faults(readFiles(t, "zones.csv", zones, "010.stl", mesh, "010 pump.stl", boxSTL(900, 900, 900, 999, 999, 999))), nil)
}

func TestAnEmptyMeshInAFolderIsLeftOutWithAnError(t *testing.T) {
	folder := t.TempDir()
	empty := testkit.Write(t, folder, "T2.stl", "")
	for _, path := range []string{empty, folder} {
		_, err := tryPaths(t, Options{}, path)
		if err == nil {
			t.Fatalf("%s was not refused", path)
		}
		testkit.Contains(t, err.Error(), "T2.stl", "the file is empty")
	}
	testkit.Write(t, folder, "pump.stl", boxSTL(0, 0, 0, 200, 300, 400))
	m := readPaths(t, Options{}, folder)
	leftOut := finding(t, m, "input.left-out")
	testkit.Equal(t, leftOut.File, "T2.stl")
	testkit.Equal(t, leftOut.Severity, model.Error)
	testkit.Equal(t, paths(m), []string{"pump"})
}

func TestLimitsThatDisagreeWithAMeshAreAWarning(t *testing.T) {
	mesh := boxSTL(0, 0, 0, 2000, 3000, 4000)
	m := readFiles(t, "zones.csv", "zone,x min [m],x max [m]\nT1,0,2.4\n", "T1.stl", mesh)
	testkit.Contains(t, finding(t, m, "table.limits").Message, "x max", "2400 mm", "2000 mm")
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 24)
	m = readFiles(t, "zones.csv", "zone,x min [m],x max [m]\nT1,0,1.005\n", "T1.stl", mesh)
	testkit.Contains(t, finding(t, m, "table.limits").Message, "is 1005 mm here")
	testkit.Equal(t, faults(readFiles(t, "zones.csv", "zone,x min [m],x max [m]\nT1,0,2\n", "T1.stl", mesh)), nil)
}

func TestAMissingLimitIsTheParentsOrElseTheModels(t *testing.T) {
	m := readFiles(t, "crane.stl", boxSTL(0, -5000, 0, 30_000, 5000, 9000), "zones.csv",
		"zone,parent,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\nROOM,DECK,2,6,,,,\nDECK,,0,20,-4,4,0,3\nFORE,,20,,,,,\n")
	room, fore := definition(t, m, "ROOM").Shape, definition(t, m, "FORE").Shape
	testkit.Equal(t, room.Bounds.Numbers(), []float64{2000, -4000, 0, 6000, 4000, 3000})
	testkit.Equal(t, room.VolumeM3, 96)
	testkit.Equal(t, fore.Bounds.Numbers(), []float64{20_000, -5000, 0, 30_000, 5000, 9000})
	testkit.Equal(t, fore.HasVolume, false)
	testkit.Equal(t, faults(m), nil)
}
