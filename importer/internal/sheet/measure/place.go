package measure

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
)

// Scale is what a column says of the places in it.
type Scale struct {
	Notation
	// Axis is 0, 1 or 2 for x, y or z.
	Axis int
	// Unit may be empty.
	Unit string
	// InFrames is true if plain numbers are frames.
	InFrames bool
}

// Doubt is what had to be assumed to read a cell.
type Doubt uint8

// The doubts.
const (
	// NoUnit means that millimetres were assumed.
	NoUnit Doubt = 1 << iota
	// UnclearMark means that a mark could be decimal, or group thousands.
	UnclearMark
	// UnclearOffset means that the offset from a frame could be in another unit.
	UnclearOffset
)

// Place is a position along an axis, or one of its ends.
type Place struct {
	draft.Limit
	// Open is true of the ship's own side, stern or bow. End is then -1 or 1, or zero if the cell does not say which.
	Open bool
	End  int
	// Signed is true if the cell names the side of the centre line.
	Signed bool
	Doubts Doubt
}

// Millimetres gives the size of a unit of length, or zero. It reads past a remark, as in "m from AP".
func Millimetres(name string) float64 {
	parts := words.Split(name)
	if len(parts) == 0 || strings.ContainsAny(name, "/²³^") || strings.HasPrefix(name, parts[0]+"2") || strings.HasPrefix(name, parts[0]+"3") {
		return 0
	}
	if len(parts) == 2 && (parts[0] == "in" || parts[0] == "i" || parts[0] == "в") {
		parts = parts[1:]
	}
	if u := unit.Named(parts[0]); u.Quantity == unit.Length {
		return u.Factor
	}
	return 0
}

var (
	errNoLength = errors.New("is not a length")
	errNoFrame  = errors.New("is not a frame such as FR35 or FR35+200")
)

// Place reads a length, a frame with an offset, or a word such as CL. Its error follows the cell's text in a message.
func (s Scale) Place(cell grid.Cell) (place Place, err error) {
	text := fold(cell.Text)
	afterWord, namesFrame := cutFrameWord(text)
	switch {
	case cell.Broken:
		err = errors.New("is a formula with no value")
	case cell.IsDate:
		err = errors.New("is a date; format the column as text, and type it again")
	case s.Axis == 0 && (namesFrame || s.InFrames) && cell.IsNumber:
		place.Frame = &draft.FrameName{Number: cell.Number}
	case s.Axis == 0 && namesFrame:
		place, err = s.framePlace(afterWord)
	case cell.IsNumber:
		place, err = s.Length(cell)
	default:
		place, err = s.wordedPlace(text)
	}
	place.Typed = cell.Text
	return place, err
}

// framePlace reads what follows the word for a frame.
func (s Scale) framePlace(text string) (place Place, err error) {
	frame, offset, ok := s.frame(text)
	if !ok {
		return place, errNoFrame
	}
	offset = strings.ReplaceAll(offset, " ", "")
	if offset != "" {
		place, err = s.Offset(grid.Cell{Text: offset})
		if err != nil || offset[0] != '+' && offset[0] != '-' {
			return place, errNoFrame
		}
	}
	place.Frame = &frame
	return place, nil
}

// Offset reads a distance from a frame. It is less than a few frame spaces, so its size tells metres from millimetres.
func (s Scale) Offset(cell grid.Cell) (Place, error) {
	const largestInMetres = 10
	number, ok := s.Number(cell)
	if !ok || number.Rest != "" || number.Value == 0 {
		return Scale{Notation: s.Notation, Unit: "mm"}.Length(cell)
	}
	stated := Millimetres(s.Unit)
	isSmall := math.Abs(number.Value) < largestInMetres
	isWhole := number.Value == math.Trunc(number.Value)
	place := Place{Limit: draft.Limit{MM: number.Value}}
	switch {
	case isSmall && stated > 1:
		place.MM *= stated
	case isSmall && !isWhole:
		place.MM *= 1000
	}
	isUnusual := stated > 1 && stated != 1000
	if isUnusual && isWhole || isSmall && isWhole == (stated > 1) {
		place.Doubts |= UnclearOffset
	}
	if number.Guessed {
		place.Doubts |= UnclearMark
	}
	return place, nil
}

var axisTerms = [3]words.Term{words.X, words.Y, words.Z}

// sizeTerms tell the axis of an origin, as that of "above BL".
var sizeTerms = [3]words.Term{words.Length, words.Breadth, words.Height}

// endTerms has the words for the least and the greatest end of each axis.
var endTerms = [3][2]words.Term{{words.Aft, words.Forward}, {words.Starboard, words.Port}, {words.Bottom, words.Top}}

// termsOf also knows the letters that only a cell uses.
func (s Scale) termsOf(text string) words.Term {
	switch squeezed := words.Squeeze(text); {
	case s.Axis == 1 && squeezed == "p":
		return words.Port
	case s.Axis == 1 && squeezed == "s":
		return words.Starboard
	case s.Axis == 2 && squeezed == "ab":
		return words.Origin
	}
	return words.Of(text)
}

// wordedPlace reads a length that may have a word before or after it, or a word alone.
func (s Scale) wordedPlace(text string) (Place, error) {
	datum := words.Datum | axisTerms[s.Axis]
	least, greatest := endTerms[s.Axis][0], endTerms[s.Axis][1]
	const side = words.Shell | words.Boundary | words.End
	switch whole := s.termsOf(text); {
	case strings.ContainsAny(text, "0123456789"):
	case whole == datum:
		return Place{}, nil
	case whole.Is(least, side):
		return Place{Open: true, End: -1}, nil
	case whole.Is(greatest, side):
		return Place{Open: true, End: 1}, nil
	case whole.Is(words.Shell|words.Boundary, 0) && s.Axis == 1:
		return Place{Open: true}, nil
	}
	if s.InFrames {
		return s.framePlace(text)
	}
	rest, terms := s.cutWords(text)
	if terms.Has(words.Origin) {
		terms &^= sizeTerms[s.Axis]
	}
	place, err := s.Length(grid.Cell{Text: rest})
	switch {
	case err != nil || terms == 0 || terms == datum || terms == words.Origin:
		return place, err
	case s.Axis == 1 && terms.Is(least, words.Origin):
		place.MM = -math.Abs(place.MM)
	case s.Axis == 1 && terms.Is(greatest, words.Origin):
		place.MM = math.Abs(place.MM)
	default:
		return place, errNoLength
	}
	place.Signed = true
	return place, nil
}

// cutWords takes the known words off both ends of "BL+1200", "PS 2.5" and "2.5 m above BL".
func (s Scale) cutWords(text string) (rest string, terms words.Term) {
	head := leadingWords.FindString(text)
	terms = s.termsOf(head)
	if terms != 0 {
		text = tightSigns.Replace(text[len(head):])
	}
	text = strings.TrimSpace(bareSides.Replace(text))
	tail := trailingWords.FindString(text)
	if first, after, _ := strings.Cut(tail, " "); Millimetres(first) > 0 {
		tail = after
	}
	if after := s.termsOf(tail); after != 0 {
		return strings.TrimSpace(strings.TrimSuffix(text, tail)), terms | after
	}
	return text, terms
}

// Length reads a plain length. Its unit is in the cell, or else the scale's.
func (s Scale) Length(cell grid.Cell) (place Place, err error) {
	if words.Squeeze(s.Unit) == "ftin" && !cell.IsNumber {
		cell.Text = feetDashInches.ReplaceAllString(cell.Text, "$1'-$2")
	}
	if mm, ok := feetAndInches(cell); ok {
		place.MM = mm
		return place, nil
	}
	number, ok := s.Number(cell)
	if !ok || !(math.Abs(number.Value) < 1e12) {
		return place, errNoLength
	}
	place.MM = number.Value
	if number.Guessed {
		place.Doubts |= UnclearMark
	}
	name := cmp.Or(number.Rest, s.Unit)
	switch {
	case name == "" && number.Value != 0:
		place.Doubts |= NoUnit
	case name == "":
	case Millimetres(name) == 0 || number.Rest != "" && unit.Named(strings.TrimSuffix(name, ".")).Quantity != unit.Length:
		return place, fmt.Errorf("is in %q, which is not a unit of length; use mm, cm, m, in or ft", name)
	default:
		place.MM *= Millimetres(name)
	}
	return place, nil
}

var (
	imperial       = regexp.MustCompile(`^([-+]?)(?:([\d.]+)\s*(?:'|ft\.?)\s*-?\s*)?(?:(\d+(?:\.\d+)?)??[\s-]*(?:(\d+)/(\d+))?\s*("|in\.?)?)$`)
	feetDashInches = regexp.MustCompile(`^(-?\d+)[- ](\d)`)
	tightSigns     = strings.NewReplacer("+ ", "+", "- ", "-")
	bareSides      = strings.NewReplacer(" (", " ", "P)", "P", "S)", "S", "B)", "B")
	imperialMarks  = strings.NewReplacer("''", `"`, "′", "'", "’", "'", "″", `"`, "”", `"`, "½", " 1/2", "¼", " 1/4", "¾", " 3/4")
)

// feetAndInches reads 12'-6 1/2", 12 ft 6 in, 12' and 6".
func feetAndInches(cell grid.Cell) (mm float64, ok bool) {
	if cell.IsNumber {
		return 0, false
	}
	parts := imperial.FindStringSubmatch(imperialMarks.Replace(fold(cell.Text)))
	if parts == nil {
		return 0, false
	}
	var numbers [4]float64
	for i, digits := range parts[2:6] {
		number, err := strconv.ParseFloat(cmp.Or(digits, "0"), 64)
		if err != nil || number > 1e9 {
			return 0, false
		}
		numbers[i] = number
	}
	feet, inches := numbers[0], numbers[1]+numbers[2]/max(numbers[3], 1)
	hasFeet := parts[2] != ""
	hasInches := parts[3]+parts[4] != "" && parts[6] != ""
	// In 12'500 the mark groups thousands.
	if !hasFeet && !hasInches || hasFeet && (inches >= 12 || len(parts[3]) == 3 && !strings.Contains(parts[3], ".")) {
		return 0, false
	}
	mm = (feet*12 + inches) * 25.4
	if parts[1] == "-" {
		mm = -mm
	}
	return mm, true
}
