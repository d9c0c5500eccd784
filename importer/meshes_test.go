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

func TestLimitsThatDisagreeWithAMeshAreAWarning(t *testing.T) {
	mesh := boxSTL(0, 0, 0, 2000, 3000, 4000)
	m := readFiles(t, "zones.csv", "zone,x min [m],x max [m]\nT1,0,2.4\n", "T1.stl", mesh)
	testkit.Contains(t, finding(t, m, "table.limits").Message, "x max", "2400 mm", "2000 mm")
	testkit.Equal(t, definition(t, m, "T1").Shape.VolumeM3, 24)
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
