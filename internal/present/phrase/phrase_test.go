package phrase

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

func TestAMassSaysWhatItLacks(t *testing.T) {
	testkit.Equal(t, Mass(answer.Totals{MassKg: 1200}), "1,200 kg")
	testkit.Equal(t, Mass(answer.Totals{MassKg: 5, WithoutMass: 1}), "5 kg, and 1 item with no mass")
	testkit.Equal(t, Mass(answer.Totals{WithoutMass: 2}), "not known: 2 items with no mass")
}

func TestAnExtentIsInFramesIfThereAreAny(t *testing.T) {
	box := []float64{600, 0, 0, 1400, 1, 1}
	frames := model.Frames{{Number: 1, X: 600}, {Number: 2, X: 1200}}
	testkit.Equal(t, Extent(box, frames), "FR1 to FR2+200")
	testkit.Equal(t, Extent(box, nil), "600 to 1,400 mm")
	testkit.Equal(t, Extent(nil, frames), "")
}
