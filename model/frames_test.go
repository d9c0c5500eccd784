package model_test

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestFramesGivePositionsAndLabels(t *testing.T) {
	frames := model.Frames{{Number: -2, X: -1200}, {Number: 10, X: 6000}, {Number: 10.5, X: 6700, Name: "A"}, {Number: 11, X: 7400}}
	for number, want := range map[float64]float64{-2: -1200, 0: 0, 4: 2400, 11: 7400} {
		x, ok := frames.X(number)
		testkit.Equal(t, ok, true)
		testkit.Equal(t, x, want)
	}
	_, ok := frames.X(12)
	testkit.Equal(t, ok, false)
	for x, want := range map[float64]string{-1300: "FR-2-100", 5999.8: "FR10", 6200: "FR10+200", 6750: "FR A+50"} {
		testkit.Equal(t, frames.Label(x), want)
	}
	lettered, _ := frames.Named("a")
	testkit.Equal(t, lettered.X, 6700)
}
