package shadow

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// addPrism stands a convex polygon, given anticlockwise, between two heights.
func addPrism(m *solid.Mesh, low, high float64, corners ...[2]float64) {
	var bottom, top []model.Vec
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		m.AddPolygon(model.Vec{a[0], a[1], low}, model.Vec{b[0], b[1], low}, model.Vec{b[0], b[1], high}, model.Vec{a[0], a[1], high})
		bottom = append([]model.Vec{{a[0], a[1], low}}, bottom...)
		top = append(top, model.Vec{a[0], a[1], high})
	}
	m.AddPolygon(bottom...)
	m.AddPolygon(top...)
}

func addBlock(m *solid.Mesh, x0, y0, x1, y1, height float64) {
	addPrism(m, 0, height, [2]float64{x0, y0}, [2]float64{x1, y0}, [2]float64{x1, y1}, [2]float64{x0, y1})
}

// measure gives the signed area and the length of some loops.
func measure(loops Loops) (area, length float64) {
	for _, loop := range loops {
		for i, a := range loop {
			b := loop[(i+1)%len(loop)]
			area += (a[0]*b[1] - a[1]*b[0]) / 2
			length += math.Hypot(b[0]-a[0], b[1]-a[1])
		}
	}
	return area, length
}

func check(t *testing.T, mesh *solid.Mesh, turn model.Transform, across int, area, length, within float64) Loops {
	t.Helper()
	loops, isBox := Of(mesh, turn, across)
	gotArea, gotLength := measure(loops)
	if isBox || math.Abs(gotArea-area) > within*area+1e-6 || math.Abs(gotLength-length) > within*length {
		t.Errorf("the area is %g and the length %g (a box: %t), want %g and %g", gotArea, gotLength, isBox, area, length)
	}
	return loops
}

func TestAFrameKeepsItsHoleAndTurns(t *testing.T) {
	// Its four bars meet in T-joints, and none of the edges between them may be left.
	frame := &solid.Mesh{}
	addBlock(frame, 0, 0, 1000, 100, 50)
	addBlock(frame, 0, 500, 1000, 600, 50)
	addBlock(frame, 0, 100, 100, 500, 50)
	addBlock(frame, 900, 100, 1000, 500, 50)
	turn := model.Transform{X: model.Vec{0.6, 0.8, 0}, Y: model.Vec{-0.8, 0.6, 0}, Z: model.Vec{0, 0, 1}}
	loops := check(t, frame, turn, 1, 1000*600-800*400, 3200+2400, 1e-9)
	testkit.Equal(t, []int{len(loops), len(loops[0]), len(loops[1])}, []int{2, 4, 4})
	low, high := extent(append(loops[0], loops[1]...))
	testkit.Equal(t, [][2]float64{low, high}, [][2]float64{{-480, 0}, {600, 1160}})
}

func TestADrumIsRoundFromAboveAndSquareFromTheSide(t *testing.T) {
	var circle [][2]float64
	for i := range 2000 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / 2000)
		circle = append(circle, [2]float64{500 * cos, 500 * sin})
	}
	drum := &solid.Mesh{}
	addPrism(drum, 0, 1500, circle...)
	check(t, drum, model.NoMove(), 1, math.Pi*500*500, math.Pi*1000, 0.01)
	check(t, drum, model.NoMove(), 2, 1000*1500, 5000, 1e-9)
	mirror := model.Transform{X: model.Vec{-1, 0, 0}, Y: model.Vec{0, 1, 0}, Z: model.Vec{0, 0, 1}}
	check(t, drum, mirror, 2, 1000*1500, 5000, 1e-9)
}

func TestASheetShowsFromBehindAndOnEdge(t *testing.T) {
	sheet := &solid.Mesh{}
	sheet.AddPolygon(model.Vec{0, 0, 0}, model.Vec{0, 400, 0}, model.Vec{300, 0, 0})
	check(t, sheet, model.NoMove(), 1, 60_000, 1200, 1e-9)
	check(t, sheet, model.NoMove(), 2, 0, 600, 1e-9)
}

func TestDustIsDrawnAsItsBox(t *testing.T) {
	dust := &solid.Mesh{}
	for i := range 500 {
		addBlock(dust, float64(10*i), 0, float64(10*i+1), 1, 1)
	}
	loops, isBox := Of(dust, model.NoMove(), 1)
	testkit.Equal(t, isBox, true)
	testkit.Equal(t, loops, Loops{{{0, 0}, {4991, 0}, {4991, 1}, {0, 1}}})
}
