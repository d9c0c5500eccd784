package reading

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/model"
)

// naming words a choice so that it fits one sheet of this upload, and the same sheet in next week's file, whose name may differ.
type naming struct {
	sheets []string
	// withHeader has the sheets that have each header.
	withHeader map[string][]string
}

func newNaming(sheets []model.SheetReading) naming {
	n := naming{withHeader: map[string][]string{}}
	for _, s := range sheets {
		n.sheets = append(n.sheets, s.Name)
		for _, c := range s.Columns {
			stem := stemOf(c.Header)
			n.withHeader[stem] = append(n.withHeader[stem], s.Name)
		}
	}
	return n
}

var digits = regexp.MustCompile(`\d+`)

// patternOf gives the widest pattern that fits no other sheet. A title such as Sheet1 says too little to stand alone.
func (n naming) patternOf(name string) string {
	// An equals sign would end the pattern.
	exact := strings.ReplaceAll(name, "=", "*")
	file, title := exact, ""
	if open := strings.LastIndex(exact, "["); open > 0 && strings.HasSuffix(exact, "]") {
		file, title = exact[:open], exact[open:]
	}
	candidates := []string{digits.ReplaceAllString(file, "*") + title}
	if title != "" && !digits.MatchString(title) {
		candidates = slices.Insert(candidates, 0, "*"+title)
	}
	for _, pattern := range candidates {
		if !n.fitsAnother(pattern, name) {
			return pattern
		}
	}
	return exact
}

// fitsAnother also tries a file's name without its folder, as a choice does.
func (n naming) fitsAnother(pattern, name string) bool {
	fits, err := regexp.Compile(`(?is)(^|/)` + strings.ReplaceAll(regexp.QuoteMeta(pattern), `\*`, `.*`) + `(\[.*)?$`)
	return err != nil || slices.ContainsFunc(n.sheets, func(other string) bool { return other != name && fits.MatchString(other) })
}

// isOnlyOnOneSheet reports whether a target needs no sheet to be named with it.
func (n naming) isOnlyOnOneSheet(target string) bool {
	return !strings.HasPrefix(target, "@") && len(n.withHeader[stemOf(target)]) == 1
}

// targetOf prefers the header, which still fits when columns have moved. A very long one may have been cut.
func targetOf(c model.ColumnReading, s model.SheetReading) string {
	const longest = 100
	isTwin := func(other model.ColumnReading) bool { return other.Letter != c.Letter && other.Header == c.Header }
	isPlain := c.Header != "" && !strings.HasPrefix(c.Header, "@") && utf8.RuneCountInString(c.Header) <= longest
	if !isPlain || slices.ContainsFunc(s.Columns, isTwin) {
		return "@" + c.Letter
	}
	return strings.Join(strings.Fields(c.Header), " ")
}

// stemOf is the same for headers that a choice may take for one another: it leaves out case, punctuation and a unit in brackets.
func stemOf(header string) string {
	if open := strings.IndexAny(header, "(["); open > 0 {
		header = header[:open]
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}
