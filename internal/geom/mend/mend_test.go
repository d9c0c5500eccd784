package mend

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// box gives twelve triangles that face outwards, with the two of the top last.
func box(corner model.Vec, x, y, z float64) *solid.Mesh {
	mesh := &solid.Mesh{}
	for _, face := range [][4]int{{0, 2, 3, 1}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}, {4, 5, 7, 6}} {
		var points []model.Vec
		for _, bits := range face {
			points = append(points, corner.Add(model.Vec{x * float64(bits&1), y * float64(bits>>1&1), z * float64(bits>>2)}))
		}
		mesh.AddPolygon(points...)
	}
	return mesh
}

func cube(at, side float64) *solid.Mesh { return box(model.Vec{at, at, at}, side, side, side) }

func insideOut(mesh *solid.Mesh) *solid.Mesh {
	mesh.Flip(0)
	return mesh
}

func joined(meshes ...*solid.Mesh) *solid.Mesh {
	all := &solid.Mesh{}
	for _, mesh := range meshes {
		all.Append(mesh, model.NoMove())
	}
	return all
}

func TestClosedMeshesHaveTheirVolume(t *testing.T) {
	for name, c := range map[string]struct {
		mesh *solid.Mesh
		want float64
	}{
		"a cube":                  {cube(0, 10), 1000},
		"inside out":              {insideOut(cube(0, 10)), 1000},
		"written twice":           {joined(cube(0, 10), cube(0, 10)), 1000},
		"two apart":               {joined(cube(0, 10), cube(20, 5)), 1125},
		"one of two inside out":   {joined(cube(0, 10), insideOut(cube(20, 5))), 1125},
		"a void":                  {joined(cube(0, 10), insideOut(cube(2, 5))), 875},
		"a void, all inside out":  {joined(insideOut(cube(0, 10)), cube(2, 5)), 875},
		"two that overlap":        {joined(cube(0, 10), cube(5, 10)), 1875},
		"two that touch at edges": {joined(cube(0, 10), box(model.Vec{10, 10, 0}, 10, 10, 10)), 2000},
		"two that share a face":   {joined(cube(0, 10), box(model.Vec{10, 0, 0}, 10, 10, 10)), 2000},
	} {
		r := Triangles(c.mesh)
		if !r.Measured || !r.Tight() || r.OpenEdges != 0 || math.Abs(r.Volume-c.want) > c.want/500 {
			t.Errorf("%s: volume %g, measured %t, %d open edges; want %g", name, r.Volume, r.Measured, r.OpenEdges, c.want)
		}
	}
}

func TestTrianglesMayFaceEitherWay(t *testing.T) {
	for seed := range uint64(50) {
		random := rand.New(rand.NewPCG(seed, 1))
		mesh := box(model.Vec{100, -20, 7}, 4, 5, 6)
		for i := range mesh.Triangles {
			if random.IntN(2) == 0 {
				flip(&mesh.Triangles[i])
			}
		}
		r := Triangles(mesh)
		testkit.Equal(t, r.Volume, 120)
		testkit.Equal(t, r.Centroid, model.Vec{102, -17.5, 10})
	}
}

func TestAMissingLidIsCoveredButNotTight(t *testing.T) {
	mesh := cube(0, 10)
	mesh.Triangles = mesh.Triangles[:10]
	r := Triangles(mesh)
	testkit.Equal(t, []float64{float64(r.OpenEdges), r.GapArea, float64(len(r.Surface.Triangles))}, []float64{4, 100, 10})
	testkit.Equal(t, r.Tight(), false)
	testkit.Equal(t, solid.Contains(r.Solid, model.Vec{3, 4, 9}, 0.5), true)
}

func TestCracksAreOpenButTight(t *testing.T) {
	// The lid has a corner in the middle of one wall's edge, and another a rounding away from the wall's own.
	mesh := cube(0, 1000)
	mesh.Triangles = mesh.Triangles[:10]
	mesh.AddPolygon(model.Vec{500, 0, 1000}, model.Vec{1000, 0, 1000}, model.Vec{1000, 1000.001, 1000}, model.Vec{0, 1000, 1000},
		model.Vec{0, 0, 1000})
	r := Triangles(mesh)
	if r.OpenEdges == 0 || r.GapArea != 0 || !r.Tight() || math.Abs(r.Volume/1e9-1) > 1e-5 {
		t.Errorf("%d open edges around %g mm², volume %g", r.OpenEdges, r.GapArea, r.Volume)
	}
}

func TestASheetEnclosesNothing(t *testing.T) {
	sheet := &solid.Mesh{}
	sheet.AddPolygon(model.Vec{}, model.Vec{10, 0, 0}, model.Vec{10, 10, 0}, model.Vec{0, 10, 0})
	r := Triangles(sheet)
	testkit.Equal(t, r.Measured && r.Tight(), false)
	testkit.Equal(t, r.OpenEdges, 4)
}

func TestAHeapOfShellsIsASolidWithNoVolume(t *testing.T) {
	var heap []*solid.Mesh
	for i := range 100 {
		heap = append(heap, cube(float64(i), 1000))
	}
	r := Triangles(joined(heap...))
	testkit.Equal(t, r.Measured, false)
	testkit.Equal(t, solid.Contains(r.Solid, model.Vec{500, 400, 300}, 0), true)
}
