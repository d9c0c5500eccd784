package ui

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestNumber(t *testing.T) {
	cases := map[float64]string{0: "0", 1234567.8: "1,234,568", -1234.56: "-1,234.6", 0.25: "0.25", 1e-7: "0.0000001", 100: "100"}
	for x, want := range cases {
		testkit.Equal(t, Number(x), want)
	}
}

func TestShortenCountsLettersNotBytes(t *testing.T) {
	testkit.Equal(t, Shorten("Палуба", 6), "Палуба")
	testkit.Equal(t, Shorten("Палуба", 4), "Пал…")
}
