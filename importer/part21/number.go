package part21

import (
	"math"
	"strconv"
)

// Number returns an integer or a finite real.
func (v Value) Number() (number float64, ok bool) {
	number, end := readNumber(v, 0)
	return number, end >= 0
}

// Numbers fills a slice from a list, and returns how many it read: none unless all are numbers, and all fit.
func (v Value) Numbers(into []float64) int {
	if !v.IsList() {
		return 0
	}
	at := 0
	for n := range into {
		into[n], at = readNumber(v, skipBlank(v, at+1))
		if at < 0 {
			break
		}
		at = skipBlank(v, at)
		if byteAt(v, at) != ',' {
			return n + 1
		}
	}
	return 0
}

// readNumber gives an end of -1 if there is no finite number. Up to 15 digits and a power of ten are
// both exact, so their quotient is rounded rightly; the library does the rest.
func readNumber(data []byte, start int) (number float64, end int) {
	const exactDigits = 15
	end = start
	sign := 1.0
	if byteAt(data, end) == '-' {
		end++
		sign = -1
	}
	var whole uint64
	var digits, decimals int
	for ; end < len(data) && data[end]-'0' <= 9; end++ {
		whole = whole*10 + uint64(data[end]-'0')
		digits++
	}
	if byteAt(data, end) == '.' {
		for end++; end < len(data) && data[end]-'0' <= 9 && digits < exactDigits; end++ {
			whole = whole*10 + uint64(data[end]-'0')
			digits++
			decimals++
		}
		for byteAt(data, end) == '0' {
			end++
		}
	}
	if next := byteAt(data, end); digits > 0 && digits <= exactDigits && classes[next]&(classDigit|classLetter) == 0 {
		return sign * float64(whole) / math.Pow10(decimals), end
	}
	end = skipNumber(data, start)
	if end < 0 {
		return 0, -1
	}
	number, err := strconv.ParseFloat(string(data[start:end]), 64)
	if err != nil {
		return 0, -1
	}
	return number, end
}
