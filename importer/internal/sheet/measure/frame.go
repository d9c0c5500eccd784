package measure

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

var (
	leadingWords  = regexp.MustCompile(`^[\pL№#][\pL№#.\s]*`)
	trailingWords = regexp.MustCompile(`[\pL#][\pL#.\s]*$`)
	letteredFrame = regexp.MustCompile(`^(\d*\pL)\s*([+-].*)?$`)
	halves        = strings.NewReplacer(" ½", ".5", "½", ".5", " 1/2", ".5", "¼", ".25", "¾", ".75")
)

func isFrameWord(text string) bool {
	squeezed := words.Squeeze(text)
	return squeezed == "f" || squeezed == "" && strings.Contains(text, "#") || words.Of(text).Is(words.Frame, words.ID)
}

// cutFrameWord takes off what marks a frame, as in FR35, #35, Fr. A and 35 шп.
func cutFrameWord(text string) (rest string, found bool) {
	head := leadingWords.FindString(text)
	if head != text && isFrameWord(head) {
		return text[len(head):], true
	}
	// The letters may end in a frame's own.
	gap := strings.LastIndexAny(strings.TrimSpace(head), ". #")
	if gap >= 0 && isFrameWord(head[:gap+1]) && !words.Word(head).Has(words.Forward) {
		return text[gap+1:], true
	}
	if tail := trailingWords.FindString(text); tail != text && len(tail) > 1 && isFrameWord(tail) || tail == "#" {
		return strings.TrimSpace(strings.TrimSuffix(text, tail)), true
	}
	return text, false
}

// NamesFrame reports whether a text says by itself that it is a frame.
func NamesFrame(text string) bool {
	rest, found := cutFrameWord(fold(text))
	_, _, isFrame := Notation{}.frame(rest)
	return found && isFrame
}

// Frame reads a cell that holds a frame's number or letter, and no offset.
func (n Notation) Frame(cell grid.Cell) (name draft.FrameName, ok bool) {
	if cell.IsNumber {
		return draft.FrameName{Number: cell.Number}, true
	}
	text, _ := cutFrameWord(fold(cell.Text))
	name, rest, ok := n.frame(text)
	isRemark := strings.HasPrefix(rest, "(") && strings.HasSuffix(rest, ")")
	return name, ok && !cell.IsDate && (rest == "" || isRemark)
}

// frame reads the frame that a text starts with.
func (n Notation) frame(text string) (name draft.FrameName, rest string, ok bool) {
	if parts := letteredFrame.FindStringSubmatch(text); parts != nil && isFrameLetter(parts[1]) {
		return draft.FrameName{Name: strings.ToUpper(parts[1])}, parts[2], true
	}
	number, ok := n.Number(grid.Cell{Text: halves.Replace(text)})
	return draft.FrameName{Number: number.Value}, number.Rest, ok
}

// isFrameLetter accepts A and 114a, but not 20m.
func isFrameLetter(name string) bool {
	letter := []rune(strings.TrimLeft(name, "0123456789"))[0]
	isMetres := unicode.IsDigit(rune(name[0])) && (letter == 'm' || letter == 'м')
	return !isMetres && unicode.In(letter, unicode.Latin, unicode.Cyrillic)
}
