package sheet

import (
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

// decks has the height of each deck that a table lists, by its id and its name. It has nil for one that is listed at two heights.
type decks map[string]*measure.Place

// deckKey is the same for "Main deck" and "main dk", and for "Deck 2" and "2".
func deckKey(name string) string {
	var kept []string
	for word := range strings.FieldsSeq(draft.Loose(name)) {
		if words.Word(word) != words.Deck {
			kept = append(kept, word)
		}
	}
	return strings.Join(kept, " ")
}

func (d decks) learn(t *table.Table) {
	heights := t.DeckHeights()
	if heights == nil {
		return
	}
	for _, row := range t.Rows {
		scale := t.Scale(row, heights)
		scale.Axis = 2
		height, err := scale.Place(row.Cell(heights.Index))
		if err != nil || height.Open {
			continue
		}
		d.add(t.Text(row, table.Zone), height)
		d.add(t.Text(row, table.Name), height)
	}
}

func (d decks) add(name string, height measure.Place) {
	key := deckKey(name)
	earlier, isListed := d[key]
	switch {
	case key == "":
	case !isListed:
		d[key] = &height
	case earlier != nil && earlier.MM != height.MM:
		d[key] = nil
	}
}

// place reads "Main deck" and "Main deck + 500". A bare number is a deck only under a header of decks that has no unit.
func (d decks) place(text string, under *table.Column, scale measure.Scale) (place measure.Place, ok bool) {
	holdsDecks := under.Terms.Has(words.Deck|words.Level) && !under.Terms.Has(words.Height) && under.Unit == ""
	if len(d) == 0 || measure.IsNumber(grid.Cell{Text: text}) && !holdsDecks {
		return place, false
	}
	if height := d[deckKey(text)]; height != nil {
		return *height, true
	}
	sign := strings.LastIndexAny(text, "+-")
	if sign <= 0 {
		return place, false
	}
	height := d[deckKey(text[:sign])]
	offset, err := scale.Offset(grid.Cell{Text: strings.ReplaceAll(text[sign:], " ", "")})
	if height == nil || err != nil || measure.IsNumber(grid.Cell{Text: strings.TrimSpace(text[:sign])}) && !holdsDecks {
		return place, false
	}
	offset.MM += height.MM
	offset.Doubts |= height.Doubts
	return offset, true
}

func (v view) IsDeck(text string, under *table.Column) bool {
	_, ok := v.decks.place(text, under, measure.Scale{})
	return ok
}
