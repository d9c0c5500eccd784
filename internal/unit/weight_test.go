package unit

import (
	"math"
	"testing"
)

func TestUnitsOfMassVolumeAndDensity(t *testing.T) {
	check := func(size func(string) float64, sizes map[string]float64) {
		t.Helper()
		for symbol, want := range sizes {
			got := size(symbol)
			if !(math.Abs(got-want) <= 1e-6*want) {
				t.Errorf("%q is %g, not %g", symbol, got, want)
			}
		}
	}
	check(Kilograms, map[string]float64{
		"KG": 1, "㎏": 1, "т": 1000, "公斤": 1, "톤": 1000, "Mg": 1000, "mg": 1e-6, "oz": 0.02834952, "long ton": 1016.047,
		"ton": 0, "kN": 0, "kg/m": 0, "": 0,
	})
	check(CubicMetres, map[string]float64{"m³": 1, "L": 0.001, "cu ft": 0.02831685, "mm^3": 1e-9, "m²": 0, "m": 0})
	check(KilogramsPerCubicMetre, map[string]float64{
		"kg/m3": 1, "kg/m³": 1, "kg·m⁻³": 1, "m⁻³·kg": 1, "kg m-3": 1, "kg per m^3": 1, "g/cm³": 1000, "g/cc": 1000, "t/m3": 1000,
		"kg/dm3": 1000, "kg/l": 1000, "kg/mm3": 1e9, "t·mm⁻³": 1e12, "lb·in⁻³": 27679.905, "lb/ft^3": 16.018463, "pcf": 16.018463,
		"кг/м³": 1, "千克/立方米": 1, "㎏/㎥": 1, "g³·cm²": 1000, "kg·m³": 1,
		"kg/m²": 0, "kg·m⁻²": 0, "kg·m²": 0, "kg/m": 0, "m³/kg": 0, "kg": 0, "": 0,
	})
}
