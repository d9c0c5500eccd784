package unit

import (
	"math"
	"testing"
)

func TestConverter(t *testing.T) {
	for _, c := range []struct {
		x        float64
		from, to string
		want     float64
	}{
		{0.3, "m", "mm", 300}, {2, "t", "kg", 2000}, {1, "MW", "kW", 1000}, {1, "mW", "W", 0.001}, {3, "KW", "W", 3000},
		{1, "hp", "W", 745.69987158}, {1, "bar", "kPa", 100}, {1, "psi", "Pa", 6894.757293}, {1, "N/mm²", "MPa", 1},
		{3.6, "m³/h", "l/s", 1}, {1, "g/cm3", "kg·m⁻³", 1000}, {212, "°F", "°C", 100}, {0, "°C", "K", 273.15},
		{1, "in", "MM", 25.4}, {1, "m^2", "cm²", 1e4}, {2, "kN·m", "Nm", 2000}, {60, "rpm", "1/min", 60}, {5, "кВт", "W", 5000},
		{180, "°", "rad", math.Pi}, {7, "dB(A)", "db(a)", 7}, {7, "", "", 7},
	} {
		convert := Converter(c.from, c.to)
		if convert == nil || math.Abs(convert(c.x)-c.want) > 1e-9*c.want {
			t.Errorf("%v %s is not %v %s", c.x, c.from, c.want, c.to)
		}
	}
	for _, pair := range [][2]string{{"kW", "bar"}, {"m", "m²"}, {"", "kg"}, {"ton", "kg"}, {"kW", "kWh"}, {"%", ""}} {
		if Converter(pair[0], pair[1]) != nil {
			t.Errorf("%q converts to %q", pair[0], pair[1])
		}
	}
}
