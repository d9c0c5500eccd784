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
	testkit.Equal(t, Extent([]float64{-0.005, 0, 0, 125250.2, 1, 1}, nil), "0 to 125,250 mm")
	testkit.Equal(t, Extent([]float64{-0.005, 0, 0, 2.5, 1, 1}, nil), "-0.005 to 2.5 mm")
}

func TestAMeasureHasAUnitThatSuitsIt(t *testing.T) {
	for _, c := range []struct {
		x          float64
		unit, want string
	}{
		{7.26e-7, "m³", "726 mm³"}, {0.0005, "m³", "500 cm³"}, {1234.56, "m³", "1,234.6 m³"}, {0, "m³", "0 m³"},
		{5.7e-6, "kg", "5.7 mg"}, {-0.02, "kg", "-20 g"}, {9262.6, "kg", "9,262.6 kg"}, {2_500_000, "kg", "2,500 t"}, {0.02, "mm", "0.02 mm"},
	} {
		testkit.Equal(t, Measure(&c.x, c.unit), c.want)
	}
	testkit.Equal(t, Triple([]float64{-3e-13, 0.0126, 12345.678}), "0; 0.013; 12,346")
}

func TestAPropertyIsShownAsStatedUnlessThatIsUnwieldy(t *testing.T) {
	for _, c := range []struct {
		text       string
		x          float64
		unit, want string
	}{
		{"7.26e-07", 7.26e-7, "m³", "726 mm³"}, {"0.050", 0.05, "kg", "0.050 kg"}, {"20240117", 20240117, "", "20240117 "},
		{"3.14159265359", 3.14159265359, "bar", "3.1416 bar"},
	} {
		text, unit := Property(model.Property{Text: c.text, Number: &c.x, Unit: c.unit})
		testkit.Equal(t, text+" "+unit, c.want)
	}
}
