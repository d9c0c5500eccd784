package ui

import "math"

// RoundStep is the least of 1, 2 and 5 times a power of ten that is no less than a positive number.
func RoundStep(rough float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= rough {
			return factor * power
		}
	}
	return 10 * power
}
