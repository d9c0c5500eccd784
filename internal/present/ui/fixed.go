package ui

import (
	"math"
	"strconv"
	"strings"
)

// Fixed groups thousands, and gives so many decimals.
func Fixed(x float64, decimals int) string {
	if !(math.Abs(x) < 1e12) {
		return Number(x)
	}
	text := strconv.FormatFloat(math.Abs(x), 'f', decimals, 64)
	whole, fraction, _ := strings.Cut(text, ".")
	count, _ := strconv.Atoi(whole) // it is a few digits
	sign := ""
	if x < 0 && strings.Trim(text, "0.") != "" {
		sign = "-"
	}
	return strings.TrimSuffix(sign+Count(count)+"."+fraction, ".")
}
