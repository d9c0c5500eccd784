package solid

import (
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

func TestAStoredMeshKeepsItsColoursAndItsPrecisionFarOut(t *testing.T) {
	red, glass := model.RGBA(1, 0, 0, 1), model.RGBA(0, 0, 1, 0.5)
	if got := red.String() + glass.String() + model.RGBA(0, 0, 0, 0).String(); got != "#ff0000#0000ff80#00000001" {
		t.Errorf("the colours are %s", got)
	}
	square := &Mesh{}
	square.AddPolygon(vec{0, 0, 0}, vec{0.25, 0, 0}, vec{0.25, 0.25, 0}, vec{0, 0.25, 0})
	if size := len(square.Encode()); size != 12+4*12+2*12 {
		t.Errorf("a plain square takes %d bytes", size)
	}
	far := model.NoMove()
	far.Origin = vec{24.5e9 + 0.125, -3e9, 7}
	whole := &Mesh{}
	for _, colour := range []model.Colour{0, red, 0, glass} {
		piece := Decode(square.Encode())
		piece.Paint(0, colour)
		whole.Append(piece, far)
		far.Origin[2]++
	}
	stored := Decode(whole.Encode())
	if !slices.Equal(stored.Vertices, whole.Vertices) {
		t.Errorf("the vertices are %v, not %v", stored.Vertices, whole.Vertices)
	}
	if want := []model.Colour{0, 0, red, red, 0, 0, glass, glass}; !slices.Equal(stored.Colours, want) {
		t.Errorf("the colours are %v, not %v", stored.Colours, want)
	}
}
