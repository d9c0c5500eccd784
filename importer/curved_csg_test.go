package importer

import (
	"math"
	"path/filepath"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// readBothWays imports a file, and holds a check of it to the same boxes and findings.
func readBothWays(t *testing.T, path string) *model.Model {
	t.Helper()
	m := readPaths(t, Options{}, path)
	checked := readPaths(t, Options{CheckOnly: true}, path)
	testkit.Equal(t, checked.Bounds(), m.Bounds())
	testkit.Equal(t, checked.Findings.List(), m.Findings.List())
	return m
}

func csgFile(name string) string { return filepath.Join("testdata", "csg", name+".stp") }

func checkVolume(t *testing.T, s *model.Shape, mm3 float64) {
	t.Helper()
	if s == nil {
		t.Fatal("there is no shape")
	}
	checkNear(t, "volume, as a share of the right one", []float64{s.VolumeM3 * 1e9 / mm3}, []float64{1}, 0.005)
}

func TestALampUnderACamberedDeckIsInItsCabin(t *testing.T) {
	m := readBothWays(t, csgFile("bounds-from-coarse-mesh"))
	top := math.Sqrt(125000*125000-2000*2000) - 122100
	checkNear(t, "bounds", definition(t, m, "CABIN").Shape.Bounds.Numbers(), []float64{0, 2000, 0, 10000, 6000, top}, 0.05)
	testkit.Equal(t, located(m, m.Breakdowns[0].Key()), []string{"SHIP/N41 CABIN geometry"})
}

func TestThinAndObliqueSolidsHaveTheirVolumes(t *testing.T) {
	for name, volume := range map[string]float64{
		"shell-volume":                 pi * (5008*5008 - 5000*5000) * 10000,
		"thin-solid-lost":              2 * pi * 2999 / 3,
		"no-volume":                    pi * 96 * 12000,
		"half-spaces-called-unbounded": 1e6 / 6,
	} {
		t.Run(name, func(t *testing.T) {
			m := readBothWays(t, csgFile(name))
			testkit.Equal(t, faults(m), nil)
			checkVolume(t, definition(t, m, "P").Shape, volume)
		})
	}
}

func TestHalfSpacesThatCloseEachOtherOffAreASolid(t *testing.T) {
	half := func(surface, flag string) string { return "HALF_SPACE_SOLID('',{" + surface + "},." + flag + ".)" }
	slab := boolean("DIFFERENCE", half("PLANE('',[at 0 0 8])", "T"), half("PLANE('',#origin)", "T"))
	can := csg(boolean("INTERSECTION", slab, half("CYLINDRICAL_SURFACE('',#origin,6.)", "T")))
	funnel := boolean("INTERSECTION", half("CONICAL_SURFACE('',#origin,0.,0.7853981633974483)", "T"), half("PLANE('',[at 0 0 6])", "T"))
	for name, c := range map[string]struct {
		item   string
		volume float64
		bounds []float64
	}{
		"can":    {can, 288 * pi, []float64{-6, -6, 0, 6, 6, 8}},
		"funnel": {csg(funnel), 72 * pi, []float64{-6, -6, 0, 6, 6, 6}},
		"ball":   {csg(half("SPHERICAL_SURFACE('',#origin,3.)", "T")), 36 * pi, []float64{-3, -3, -3, 3, 3, 3}},
		"replica": {"{SOLID_REPLICA(''," + can + ",{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,[p 9 0 0],$,$)})}",
			288 * pi, []float64{3, -6, 0, 15, 6, 8}},
	} {
		t.Run(name, func(t *testing.T) {
			s := definition(t, readStep(t, shapeOf(c.item, "space")), "P").Shape
			checkVolume(t, s, c.volume)
			checkNear(t, "bounds", s.Bounds.Numbers(), c.bounds, 0.01)
		})
	}
	testkit.Contains(t, finding(t, readStep(t, shapeOf(csg(slab), "space")), "shape.not-evaluated").Message, "is unbounded")
	testkit.Equal(t, definition(t, readBothWays(t, csgFile("half-spaces-called-unbounded")), "P").Shape.Bounds.Numbers(),
		[]float64{0, 0, 0, 100, 100, 100})
}

func TestAnOperandIsJudgedThoughItIsAnItemToo(t *testing.T) {
	m := readBothWays(t, csgFile("515-rule-missed"))
	testkit.Equal(t, faults(m), []string{"515.IP1"})
	checkVolume(t, definition(t, m, "P").Shape, 4*pi/3*125000)
}

func TestATwistedHexahedronIsItsBox(t *testing.T) {
	corners := "[p 0 0 0],[p 9 0 0],[p 9 9 0],[p 0 9 0],[p 0 0 9],[p 9 0 9],[p 9 9 4],[p 0 9 9]"
	m := readStep(t, shapeOf(csg("CONVEX_HEXAHEDRON('',("+corners+"))"), "space"))
	s := definition(t, m, "P").Shape
	testkit.Contains(t, s.StandIn, "not convex")
	testkit.Equal(t, s.HasVolume, false)
}
