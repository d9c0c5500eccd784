// Package measure reads numbers, lengths, frames and ranges as people type them.
package measure

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
)

var minusSigns = strings.NewReplacer("−", "-", "–", "-", "—", "-", "‑", "-", "‐", "-")

// fold gives wide digits and all dashes their plain form.
func fold(text string) string { return minusSigns.Replace(width.Fold.String(text)) }

// leadingMinus rewrites the negative numbers of accountants and of SAP: (10) and 10-.
func leadingMinus(text string) string {
	inner, negative := strings.CutSuffix(text, "-")
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' {
		inner = text[1 : len(text)-1]
		negative = true
	}
	if negative && inner != "" && strings.Trim(inner, "0123456789., ") == "" {
		return "-" + inner
	}
	return text
}

// splitNumber parts "1 234,5 mm" into digits with their marks, and the rest.
func splitNumber(text string) (digits, rest string) {
	runes := []rune(leadingMinus(fold(text)))
	var out []rune
	i := 0
	digitAt := func(i int) bool { return i >= 0 && i < len(runes) && '0' <= runes[i] && runes[i] <= '9' }
	for ; i < len(runes); i++ {
		r := runes[i]
		isExponent := r|0x20 == 'e' && len(out) > 0 && (digitAt(i+1) || digitAt(i+2) && (runes[i+1] == '-' || runes[i+1] == '+'))
		isSign := (r == '-' || r == '+') && (i == 0 || runes[i-1]|0x20 == 'e')
		isGap := unicode.IsSpace(r) || r == '\'' || r == '’'
		isGrouping := isGap && digitAt(i-1) && digitAt(i+1) && digitAt(i+2) && digitAt(i+3) && !digitAt(i+4)
		if digitAt(i) || r == '.' || r == ',' || isExponent || isSign {
			out = append(out, r)
		} else if !isGrouping {
			break
		}
	}
	return string(out), strings.TrimSpace(string(runes[i:]))
}

// decimalMark says which mark a number shows to be the decimal one. Zero means that it has no
// mark or, if ambiguous, that it is like 12,500 or 12.500.
func decimalMark(digits string) (mark byte, ambiguous bool) {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return 0, false
	}
	mark = digits[last]
	whole := strings.TrimLeft(digits[:last], "+-")
	switch {
	case strings.IndexByte(whole, mark) >= 0:
		return '.' + ',' - mark, false
	case len(digits)-last-1 != 3 || len(whole) == 0 || len(whole) > 3 || whole[0] == '0' || strings.ContainsAny(digits, "eE"):
		return mark, false
	}
	return 0, true
}

// Notation is how a table writes its numbers.
type Notation struct {
	decimal byte
	// certain is false if no number settles the decimal mark.
	certain bool
}

// NotationOf lets the unambiguous numbers among some cells decide for the others. Separator is that of a CSV file.
func NotationOf(cells []grid.Cell, separator rune) Notation {
	votes := map[byte]int{}
	for _, cell := range cells {
		if !cell.IsNumber && !cell.IsDate {
			digits, _ := splitNumber(cell.Text)
			mark, _ := decimalMark(digits)
			votes[mark]++
		}
	}
	n := Notation{decimal: '.', certain: (votes['.'] > 0) != (votes[','] > 0) || separator == ',' && votes[','] == 0}
	if votes[','] > votes['.'] || votes[','] == votes['.'] && separator == ';' {
		n.decimal = ','
	}
	return n
}

// Number is a cell read as a number.
type Number struct {
	Value float64
	// Rest is what follows, such as a unit.
	Rest string
	// Guessed is true if nothing in the table says whether its mark is decimal or groups thousands.
	Guessed bool
}

// Number reads a cell that starts with a number.
func (n Notation) Number(cell grid.Cell) (number Number, ok bool) {
	if cell.IsDate {
		return number, false
	}
	digits, rest := splitNumber(cell.Text)
	if cell.IsNumber {
		return Number{Value: cell.Number, Rest: rest}, true
	}
	mark, ambiguous := decimalMark(digits)
	if mark == 0 {
		mark = cmp.Or(n.decimal, '.')
	}
	whole, fraction, _ := strings.Cut(digits, string(mark))
	groups := strings.Split(whole, string('.'+','-mark))
	for i, group := range groups[1:] {
		// Indian grouping has pairs before the last three digits.
		if len(group) != 3 && (len(group) != 2 || i == len(groups)-2) {
			return number, false
		}
	}
	text := strings.Join(groups, "")
	if fraction != "" {
		text += "." + fraction
	}
	value, err := strconv.ParseFloat(text, 64)
	return Number{value, rest, ambiguous && !n.certain}, err == nil
}

// IsNumber reports whether a cell holds a number and nothing else, in any notation.
func IsNumber(cell grid.Cell) bool {
	digits, rest := splitNumber(cell.Text)
	return cell.IsNumber || !cell.IsDate && rest == "" && strings.ContainsAny(digits, "0123456789")
}

// IsNothing reports whether a text is one of the ways to leave a cell empty.
func IsNothing(text string) bool {
	return strings.Trim(text, "-–—") == "" || strings.EqualFold(text, "n/a") || strings.EqualFold(text, "n.a.")
}
