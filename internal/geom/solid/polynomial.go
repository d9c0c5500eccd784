package solid

import "math"

// negativeSpans appends where a polynomial, constant term first, is below zero.
func negativeSpans(into []span, within span, shift float64, coefficients ...float64) []span {
	if !(within.from < within.to) {
		return into
	}
	var buffer [6]float64
	from := within.from
	for _, to := range append(roots(buffer[:0], within, coefficients), within.to) {
		if to > from && evaluate(coefficients, (from+to)/2) < 0 {
			into = append(into, span{from + shift, to + shift})
		}
		from = to
	}
	return into
}

func evaluate(coefficients []float64, t float64) (value float64) {
	for i := len(coefficients) - 1; i >= 0; i-- {
		value = value*t + coefficients[i]
	}
	return value
}

// roots appends them in rising order. Above degree two, the derivative's roots bracket them.
func roots(into []float64, within span, coefficients []float64) []float64 {
	if len(coefficients) == 3 {
		c, b, a := coefficients[0], coefficients[1], coefficients[2]
		q := -(b + math.Copysign(math.Sqrt(b*b-4*a*c), b)) / 2
		for _, root := range [2]float64{min(q/a, c/q), max(q/a, c/q)} {
			if root > within.from && root < within.to {
				into = append(into, root)
			}
		}
		return into
	}
	derivative := make([]float64, len(coefficients)-1)
	for i := range derivative {
		derivative[i] = float64(i+1) * coefficients[i+1]
	}
	from := within.from
	for _, to := range append(roots(nil, within, derivative), within.to) {
		low, high := from, to
		from = to
		negative := evaluate(coefficients, low) < 0
		if negative == (evaluate(coefficients, high) < 0) {
			continue
		}
		for range 50 {
			mid := (low + high) / 2
			if (evaluate(coefficients, mid) < 0) == negative {
				low = mid
			} else {
				high = mid
			}
		}
		into = append(into, (low+high)/2)
	}
	return into
}
