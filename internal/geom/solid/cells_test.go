package solid

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

func TestATrustedMeshIsDividedExactlyBySquareWalls(t *testing.T) {
	block := func(low, high vec) Solid { return Block(model.Box{Min: low, Max: high, Known: true}) }
	carved := func(s Solid) *Body {
		mesh, err := Carve(s, false)
		if err != nil {
			t.Fatal(err)
		}
		return NewBody(mesh, nil)
	}
	item := carved(block(vec{-10, -10, 0}, vec{10, 10, 10}))
	item.TrustMesh()
	notched := carved(Combine(Difference, block(vec{-90, -90, 4}, vec{90, 90, 90}), block(vec{}, vec{99, 99, 99})))
	for _, place := range []model.Transform{model.NoMove(), {X: vec{0.6, 0.8, 0}, Y: vec{0.8, -0.6, 0}, Z: vec{0, 0, 1}}} {
		share, centroid := notched.Piece(item, place)
		if math.Abs(share-0.75*0.6) > 1e-9 || math.Abs(centroid[2]-7) > 1e-9 {
			t.Errorf("the share is %v at %v, not 0.45 at a height of 7", share, centroid)
		}
	}
	sloping := carved(Place(Wedge(200, 200, 200, 0), model.Transform{X: vec{1}, Y: vec{0, 1}, Z: vec{0, 0, 1}, Origin: vec{-100, -100, -100}}))
	if share := sloping.Share(item, model.NoMove()); math.Abs(share-0.5) > 0.01 {
		t.Errorf("behind a sloping wall the share is %v, not a half", share)
	}
}
