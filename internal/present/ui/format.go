package ui

import (
	"math"
	"strconv"
	"strings"
)

// Number groups thousands, and gives five digits or all the whole ones. Only what is absurdly small or large has an exponent.
func Number(x float64) string {
	size := math.Abs(x)
	if size == 0 {
		return "0"
	}
	if size < 1e-9 || size >= 1e15 || math.IsNaN(size) {
		return strconv.FormatFloat(x, 'g', 4, 64)
	}
	text := strconv.FormatFloat(size, 'f', max(0, 4-int(math.Floor(math.Log10(size)))), 64)
	whole, fraction, _ := strings.Cut(text, ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + "," + whole[i:]
	}
	if x < 0 {
		whole = "-" + whole
	}
	return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".")
}

// Count is Number for a whole one.
func Count(n int) string { return Number(float64(n)) }

// Counted gives "1 item" or "2 items".
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Count(n) + " " + noun
}

// Shorten ends a long text with an ellipsis.
func Shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
