package zoning

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// drawBlocks draws a breakdown of boxes, each given as its least and greatest corner.
func drawBlocks(corners ...[2]model.Vec) []model.Drawing {
	b := &model.Breakdown{}
	bodies := Bodies{}
	for _, pair := range corners {
		box := model.Box{}.With(pair[0]).With(pair[1])
		block := solid.Block(box)
		mesh, _ := solid.Tessellate(block)
		zone := &model.Definition{}
		b.Members = append(b.Members, model.Member{Element: zone, Shape: &model.Shape{}, Bounds: box})
		bodies[zone] = solid.NewBody(mesh, block)
	}
	return drawings(newTree(b), bodies)
}

func TestAProfileOnACentreBulkheadShowsThePortSide(t *testing.T) {
	var got []string
	for _, d := range drawBlocks([2]model.Vec{{0, 0, 0}, {9000, 4000, 2000}}, [2]model.Vec{{0, -4000, 0}, {9000, 0, 2000}}) {
		got = append(got, fmt.Sprint(d.Profile, " ", d.At, " ", len(d.Outlines), " ", d.Outlines[0].Member))
	}
	if want := []string{"false 1000 2 0", "true 0 1 0", "true -2000 1 1"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRowsOfCabinsMakeFewProfiles(t *testing.T) {
	var cabins [][2]model.Vec
	for y := -20_000.0; y < 20_000; y += 1000 {
		cabins = append(cabins, [2]model.Vec{{0, y, 0}, {3000, y + 1000, 2000}})
	}
	if got := len(drawBlocks(cabins...)); got != 1+1+mostOffCentre {
		t.Errorf("%d drawings of one deck", got)
	}
}

// Two rooms 2 m long and 6 m apart, 1 m and 3 m high: 2 + 6 × 2 + 6 square metres.
func TestASilhouetteBridgesWhatIsNotKnown(t *testing.T) {
	all := drawBlocks([2]model.Vec{{0, -500, 0}, {2000, 500, 1000}}, [2]model.Vec{{8000, -500, 0}, {10_000, 500, 3000}})
	loop := all[len(all)-1].Silhouette
	area := 0.0
	for i, p := range loop {
		next := loop[(i+1)%len(loop)]
		area += (p[0]*next[1] - next[0]*p[1]) / 2e6
	}
	if len(loop) != 6 || math.Abs(area-20) > 0.05 {
		t.Errorf("%g m² within %v", area, loop)
	}
}
