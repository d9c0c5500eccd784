package sheet

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

func readFrames(rows []row, list *draft.FrameList) {
	for _, r := range rows {
		list.Source = cmp.Or(list.Source, r.source())
		text, _ := cutFramePrefix(r.text(table.Frame))
		number, ok := r.Table.Number(table.Cell{Text: text})
		x, err := r.length(r.Cell(r.Index(table.Position)), r.Columns[r.Index(table.Position)])
		switch {
		case err == nil && isFrameName(text):
			list.Frames = append(list.Frames, model.Frame{Name: strings.ToUpper(text), X: x})
		case !ok || number.Rest != "":
			r.report(model.Error, "table.frame", "%q is not a frame number, so the row is left out.", r.text(table.Frame))
		case err != nil:
			r.report(model.Error, "table.frame", "Frame %g is left out: %s.", number.Value, err)
		default:
			list.Frames = append(list.Frames, model.Frame{Number: number.Value, X: x})
		}
		if len(r.properties()) > 0 {
			r.report(model.Note, "table.frame", "A frame keeps its number and position; the row's other cells are not stored.")
		}
	}
}

// cutFramePrefix takes off FR, Frame, Spt or #.
func cutFramePrefix(text string) (rest string, found bool) {
	lower := strings.ToLower(text)
	for _, prefix := range []string{"frame", "spant", "spt", "frm", "fr", "f", "#"} {
		if rest, found := strings.CutPrefix(lower, prefix); found && rest != "" {
			return strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || r == '.' || r == '#' }), true
		}
	}
	return text, false
}

// isFrameName accepts a frame's letter, such as A.
func isFrameName(text string) bool {
	return len(text) == 1 && unicode.IsLetter(rune(text[0]))
}
