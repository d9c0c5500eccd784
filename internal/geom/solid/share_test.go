package solid

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// Each slice of a bar has the share of its length, and its centre in its middle, however short it is.
func TestSlicesOfALongItem(t *testing.T) {
	const length = 100_000
	rod, _ := Tessellate(Frustum(30, 30, length))
	sheet := &Mesh{}
	sheet.AddPolygon(vec{-30, 0, 0}, vec{30, 0, 0}, vec{30, 0, length}, vec{-30, 0, length})
	mirrored := scaling(-1, 1, 1)
	for name, c := range map[string]struct {
		item   *Body
		place  model.Transform
		within float64
	}{
		"mesh":     {NewBody(rod, nil), spin(1), 1e-8},
		"mirrored": {NewBody(rod, nil), mirrored, 1e-8},
		"pipe":     {bodyOf(t, Combine(Difference, Frustum(30, 30, length), Frustum(27, 27, length))), spin(2), 0.004},
		"surface":  {NewBody(sheet, nil), spin(3), 0.004},
	} {
		walls := []float64{0, 100, 700, 50_000, 50_200, 99_950, length}
		for i, to := range walls[1:] {
			from := walls[i]
			share, centroid := bodyOf(t, block(-999, -999, from, 999, 999, to)).Piece(c.item, c.place)
			if math.Abs(share-(to-from)/length) > c.within {
				t.Errorf("%s from %v to %v: share %v", name, from, to, share)
			}
			if math.Abs(centroid[2]-(from+to)/2) > min(c.within*length, (to-from)/2+1e-6) {
				t.Errorf("%s from %v to %v: centre %v", name, from, to, centroid)
			}
		}
	}
}

// The zone's box holds all of the plate, so only chords can tell that the zone has one corner of it.
func TestThePieceInAZoneThatIsNoBox(t *testing.T) {
	corner := Combine(Difference, block(-1, -1, -1, 9000, 9000, 99), block(3000, -9, -9, 9999, 8000, 999))
	share, centroid := bodyOf(t, corner).Piece(bodyOf(t, block(0, 0, 0, 8000, 4000, 8)), model.NoMove())
	if math.Abs(share-0.375) > 0.005 || centroid.Sub(vec{1500, 2000, 4}).Len() > 40 {
		t.Errorf("share %v at %v", share, centroid)
	}
}
