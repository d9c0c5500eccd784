package measure

import (
	"errors"
	"regexp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
)

// dividers part the two ends of a range. The surer come first, since a dash may also be a sign or start an offset.
var dividers = []*regexp.Regexp{
	regexp.MustCompile(`(?i)\s*(\.{2,}|…|~|〜|÷|;|→|至|到)\s*|\s(to|bis|til|до|по)\s`),
	regexp.MustCompile(`\s-+\s`),
	regexp.MustCompile(`\s*-\s*`),
	regexp.MustCompile(`\s*/\s*`),
}

var (
	opensRange = regexp.MustCompile(`(?i)^(from|von|fra|от|с)\s+`)
	aftOf      = regexp.MustCompile(`(?i)^(aft of|abaft|в корму от|hinter|aktenfor)\s+(.+)$`)
	forwardOf  = regexp.MustCompile(`(?i)^(fwd\.? of|forward of|в нос от|vor|foran|forenfor)\s+(.+)$`)
	plusMinus  = regexp.MustCompile(`^(±|\+/-|\+-)\s*`)
)

// Range reads two places in one cell, such as 40-60, FR20+200 to FR40, or ±5.5.
func (s Scale) Range(cell grid.Cell) (ends [2]Place, err error) {
	const longest = 100
	if cell.IsDate || cell.Broken {
		_, err := s.Place(cell)
		return ends, err
	}
	text := opensRange.ReplaceAllString(fold(cell.Text), "")
	if s.Axis == 0 {
		text = aftOf.ReplaceAllString(forwardOf.ReplaceAllString(text, "$2..bow"), "stern..$2")
	}
	if half := plusMinus.ReplaceAllString(text, ""); half != text {
		text = "-" + half + ".." + half
	}
	for _, divider := range dividers {
		if len(text) > longest {
			break
		}
		switch found := s.divide(text, divider); len(found) {
		case 0:
		case 1:
			return found[0], nil
		default:
			return ends, errors.New("can be read as more than one range; write it as in FR20-100 to FR40")
		}
	}
	return ends, errors.New("is not a range such as 40-60")
}

// divide lists the ways to read a text as two places. If in some of them both ends say that they are frames, only those count.
func (s Scale) divide(text string, divider *regexp.Regexp) (all [][2]Place) {
	var marked [][2]Place
	for _, at := range divider.FindAllStringIndex(text, -1) {
		from, to := strings.TrimSpace(text[:at[0]]), strings.TrimSpace(text[at[1]:])
		if from == "" || to == "" || strings.HasSuffix(from, "-") {
			continue
		}
		// A unit or a word for frames at one end holds for both.
		both := s
		both.InFrames = s.InFrames || s.Axis == 0 && (NamesFrame(from) || NamesFrame(to))
		if number, ok := s.Number(grid.Cell{Text: to}); ok && Millimetres(number.Rest) > 0 {
			both.Unit = number.Rest
		}
		first, errFirst := both.Place(grid.Cell{Text: from})
		second, errSecond := both.Place(grid.Cell{Text: to})
		if errFirst != nil || errSecond != nil {
			continue
		}
		all = append(all, [2]Place{first, second})
		if NamesFrame(to) {
			marked = append(marked, [2]Place{first, second})
		}
	}
	if marked != nil {
		return marked
	}
	return all
}
