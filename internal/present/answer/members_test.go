package answer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestATitleSaysNothingTwice(t *testing.T) {
	flange := Ref{ID: "flange (928699)", Name: "flange"}
	testkit.Equal(t, flange.Title(), "flange (928699)")
	testkit.Equal(t, Ref{ID: "flanges", Name: "flange"}.Title(), "flanges flange")
	testkit.Equal(t, flange.ItemTitle("7", "flange:flange:7"), "7 flange")
	testkit.Equal(t, flange.ItemTitle("7", "flange:7"), "7 flange")
	testkit.Equal(t, flange.ItemTitle("7", "flange:8"), "7 flange · flange:8")
	testkit.Equal(t, flange.OwnName("", "Next assembly relationship"), "")
	testkit.Equal(t, flange.ItemTitle("", "Suction side"), "flange (928699) · Suction side")
}
