package axes

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestTheNamedAxesBecomeForwardAndUpWithoutMirroring(t *testing.T) {
	for text, want := range map[string]model.Vec{
		"": {1, 2, 3}, "x,z": {1, 2, 3}, "Y-up": {1, -3, 2}, "-z, +y": {-3, -1, 2}, "-x,z": {-1, -2, 3},
	} {
		turn, err := Parse(text)
		testkit.Check(t, err)
		testkit.Equal(t, turn.Point(model.Vec{1, 2, 3}), want)
	}
}

func TestAxesThatMakeNoTurnAreRefused(t *testing.T) {
	for _, text := range []string{"x", "x,x", "y,-y", "x-up", "x,w", "x,y,z"} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
