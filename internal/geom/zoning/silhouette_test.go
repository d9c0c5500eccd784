package zoning

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func TestAWaterlineIsTheHullsBreadthAtItsHeight(t *testing.T) {
	// Two open sides make a V that is 2 m broad at a height of 1 m.
	hull := &solid.Mesh{}
	for _, side := range []float64{-1000, 1000} {
		hull.AddPolygon(model.Vec{0, 0, 0}, model.Vec{9000, 0, 0}, model.Vec{9000, side, 1000}, model.Vec{0, side, 1000})
	}
	loop, isBelow := HullOutline(hull, false, 250)
	_, isBelowMast := HullOutline(hull, false, 1500)
	if len(loop) != 4 || isBelow || !isBelowMast {
		t.Fatalf("the waterline is %v, or there is one above the hull", loop)
	}
	for _, p := range loop {
		if math.Abs(math.Abs(p[1])-250) > 1e-6 || math.Abs(p[0]-4500) < 4490 {
			t.Errorf("%v is no corner", p)
		}
	}
}
