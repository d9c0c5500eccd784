package table

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
)

// Column is a header, what it was taken for, and the values below it.
type Column struct {
	Index int
	// Header is as it was written, and Title the same without its Unit.
	Header, Title, Unit string
	Terms               words.Term
	// InFrames is true if plain numbers are frames.
	InFrames bool

	Role Role
	// Chosen is true if a person named the role.
	Chosen bool
	// Fixed is true if it was the header that settled it so.
	Fixed bool
	// Kept is true if its cells are properties besides having a role.
	Kept bool

	choice Role
	// sense is the role that the header suggests. Of two columns with the same, the lesser rank wins.
	sense Role
	rank  int
	// across counts the further columns that the header is merged with.
	across int
	hidden bool
	// framesGuessed is true if only the values say that they are frames.
	framesGuessed bool
	// values has the cells that hold text, and distinct counts how many differ.
	values   []grid.Cell
	distinct int
}

// IsProperty reports whether its cells become properties.
func (c *Column) IsProperty() bool { return c.Role == Property || c.Kept }

// HasBlanks reports whether some of a number of rows leave it empty.
func (c *Column) HasBlanks(rows int) bool { return len(c.values) < rows }

// Label names the column in a message.
func (c *Column) Label() string {
	if c.Title == "" {
		return "column " + grid.Letter(c.Index)
	}
	return c.Title
}

// doubtfulness orders columns: one that is hidden or empty loses to any other.
func (c *Column) doubtfulness() int {
	switch {
	case len(c.values) == 0:
		return c.rank + 2000
	case c.hidden:
		return c.rank + 1000
	}
	return c.rank
}

func newColumn(cell grid.Cell) *Column {
	if c, isProperty := propertyColumn(cell); isProperty {
		return c
	}
	c := &Column{Index: cell.Column, Header: cell.Text, Role: Property, across: cell.Across}
	c.Title, c.Unit = splitUnit(cell.Text)
	terms := termsOf(c.Title)
	// Only its unit tells the height of the centre above the keel from kilograms.
	if c.Title == "KG" && measure.Millimetres(c.Unit) > 0 {
		terms = words.Z | words.Centre
	}
	// In "Aft (x min)" and "Name (EN)" the brackets hold no unit, but more of the header.
	if inner := words.Of(c.Unit); inner != 0 && !isMeasure(c.Unit) && !meansFrames(c.Unit) {
		if sense, _ := senseOf(terms | inner); sense != "" {
			terms |= inner
		} else if sense, _ := senseOf(inner); sense.axis() >= 0 {
			terms = inner
		}
		if sense, _ := senseOf(terms); sense.isLength() {
			c.Unit = ""
		}
	}
	c.understand(terms)
	return c
}

// understand sets the sense by the terms and the unit.
func (c *Column) understand(terms words.Term) {
	c.Terms = terms
	c.sense, c.rank = senseOf(terms)
	c.InFrames = terms.Has(words.Frame) || meansFrames(c.Unit)
	if c.sense == Position || terms.Has(words.X) && !meansFrames(c.Unit) && measure.Millimetres(c.Unit) > 0 {
		c.InFrames = false
	}
	isOffset := strings.HasPrefix(c.Header, "+") || strings.HasPrefix(c.Header, "±")
	switch c.sense {
	case Zone, Level, anyID, Item, Name, Parent, System, Shape:
		if isMeasure(c.Unit) {
			c.sense = ""
		}
	case "":
		if isOffset && words.Squeeze(c.Title) == "" || isOffset && measure.Millimetres(c.Title) > 0 {
			c.sense = anyOffset
		}
	}
}

var (
	numberedLevel = regexp.MustCompile(`^(?i:l|lv)\s?\d$`)
	// remarked matches what follows an axis in "LCG (+ fwd)" and "TCG +ve port".
	remarked = regexp.MustCompile(`(?s)\s*[(\[+].*$`)
)

// termsOf also reads "#", "Level 2", and a header in two languages of which one is known.
func termsOf(title string) words.Term {
	terms := words.Of(title)
	isRemarked := terms.Has(words.Centre) && remarked.MatchString(title) || terms.Has(words.X|words.Y) && strings.Contains(title, "+")
	if terms != 0 && (!isRemarked || terms.Has(words.Offset|words.Frame) && !terms.Has(words.Centre)) {
		return terms
	}
	withoutDigits := words.Of(strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}, title))
	switch {
	case title == "#":
		return words.ID
	case strings.EqualFold(title, "xa"):
		return words.X | words.Aft
	case strings.EqualFold(title, "xf"):
		return words.X | words.Forward
	case numberedLevel.MatchString(title):
		return words.Level
	case remarked.MatchString(title) && words.Of(remarked.ReplaceAllString(title, "")).Has(words.X|words.Y|words.Z):
		return words.Of(remarked.ReplaceAllString(title, ""))
	case withoutDigits.Is(words.Level, words.Zone|words.ID):
		return withoutDigits
	}
	if one, other, found := strings.Cut(strings.Replace(title, " / ", "\n", 1), "\n"); found && isLatin(one) != isLatin(other) {
		return words.Of(one) | words.Of(other)
	}
	return 0
}

func isLatin(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r) })
}

var brackets = strings.NewReplacer("（", "(", "）", ")", "【", "[", "】", "]", "［", "[", "］", "]")

// splitUnit reads "x min [m]", "Mass (kg)", "x_min_mm", "x min in m" and "Масса, т".
func splitUnit(header string) (title, symbol string) {
	plain := brackets.Replace(header)
	// The unit may stand before the rest, as in "x [m] from AP".
	open, end := strings.IndexAny(plain, "(["), strings.IndexAny(plain, ")]")
	if 0 < open && open < end && isMeasure(plain[open+1:end]) {
		return strings.TrimSpace(plain[:open]) + plain[end+1:], strings.TrimSpace(plain[open+1 : end])
	}
	if open := strings.LastIndexAny(plain, "(["); open > 0 && strings.ContainsAny(plain[len(plain)-1:], ")]") {
		return strings.TrimSpace(plain[:open]), strings.TrimSpace(plain[open+1 : len(plain)-1])
	}
	for _, gaps := range []string{" _,\n", " _/,\n"} {
		gap := strings.LastIndexAny(header, gaps)
		if gap <= 0 {
			continue
		}
		last := header[gap+1:]
		afterComma := strings.HasSuffix(strings.TrimSpace(header[:gap+1]), ",") && (isMeasure(last) || meansFrames(last))
		isLength := unit.Named(last).Quantity == unit.Length && last != "in"
		if afterComma || isLength || unit.Named(last).Quantity == unit.Mass || unit.KilogramsPerCubicMetre(last) > 0 {
			title = strings.TrimRight(header[:gap], " ,/")
			return strings.TrimSuffix(strings.TrimSuffix(title, " in"), " i"), last
		}
	}
	return header, ""
}

var derivedUnit = regexp.MustCompile(`^(?i:(sq\.? ?|cu\.? ?|кв\.? ?|куб\.? ?|平方|立方)\pL+\.?|\pL{1,2}\^?[23²³]|[%㎡㎥°]|°c|kw|bar|tons?)$`)

// isMeasure reports whether a text is a unit, rather than a remark in brackets.
func isMeasure(symbol string) bool {
	isSimple := measure.Millimetres(symbol) > 0 || unit.Kilograms(symbol) > 0
	return isSimple || derivedUnit.MatchString(symbol) || unit.KilogramsPerCubicMetre(symbol) > 0
}

func meansFrames(symbol string) bool {
	return symbol == "#" || symbol != "" && words.Of(symbol).Is(words.Frame, words.ID)
}
