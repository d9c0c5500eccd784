package part21

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestNumbersAreThoseOfTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 21))
	digits := func() (text string) {
		for range random.IntN(12) {
			text += strconv.Itoa(random.IntN(10))
		}
		return text + strings.Repeat("0", random.IntN(2)*random.IntN(12))
	}
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for range 50_000 {
		text := pick("", "-", "+") + digits() + pick("", ".", ".", ".") + digits() + pick("", "", "", "E-3", "e+20", "E999")
		want, err := strconv.ParseFloat(text, 64)
		if got, ok := Value(text + ",1").Number(); ok != (err == nil) || ok && got != want {
			t.Fatalf("%s was read as %v (%v)", text, got, ok)
		}
	}
}
