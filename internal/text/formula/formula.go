// Package formula knows the text that a spreadsheet takes for a formula.
package formula

import "strings"

// Runs reports whether a spreadsheet would run the text, also once any apostrophes before it are gone.
func Runs(text string) bool {
	trimmed := strings.TrimLeft(text, " '")
	return trimmed != "" && strings.ContainsRune("=+-@\t\r\n＝＋－＠", []rune(trimmed[:min(3, len(trimmed))])[0])
}
