// Package natural orders ids as people do: deck 2 before deck 10, whatever the letter case.
package natural

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Compare is a total order. Texts that differ only in case or leading zeros are close but not equal.
func Compare(a, b string) int {
	if a == b {
		return 0
	}
	same := 0
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i] && a[i] < utf8.RuneSelf; i++ {
		if !isDigit(a[i]) {
			same = i + 1
		}
	}
	for x, y := a[same:], b[same:]; ; {
		if x == "" || y == "" {
			return cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(a, b))
		}
		var order int
		if isDigit(x[0]) && isDigit(y[0]) {
			var m, n string
			m, x = cutNumber(x)
			n, y = cutNumber(y)
			order = cmp.Or(cmp.Compare(len(m), len(n)), strings.Compare(m, n))
		} else {
			r, rSize := utf8.DecodeRuneInString(x)
			s, sSize := utf8.DecodeRuneInString(y)
			x, y = x[rSize:], y[sSize:]
			if r != s {
				order = cmp.Compare(unicode.ToLower(r), unicode.ToLower(s))
			}
		}
		if order != 0 {
			return order
		}
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// cutNumber splits off the leading digits, less their leading zeros.
func cutNumber(s string) (digits, rest string) {
	start := 0
	for start < len(s) && s[start] == '0' {
		start++
	}
	end := start
	for end < len(s) && isDigit(s[end]) {
		end++
	}
	return s[start:end], s[end:]
}
