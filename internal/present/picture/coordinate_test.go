package picture

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestCoordinatesKeepTwoDecimals(t *testing.T) {
	for x, want := range map[float64]string{
		0: "0", -0.004: "0", 0.05: "0.05", -0.5: "-0.5", 12.346: "12.35", -99.999: "-100", 1000.1: "1000.1", 1e16: "10000000000000000",
	} {
		testkit.Equal(t, coordinate(x), want)
	}
}
