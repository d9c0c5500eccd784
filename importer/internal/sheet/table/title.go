package table

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// TitleTexts lists what stands above the header, the nearest first. A label such as "Room:" is joined with the cell after it.
func (t *Table) TitleTexts() (texts []string) {
	for _, row := range slices.Backward(t.title) {
		for i, cell := range row.Cells {
			switch {
			case i > 0 && strings.HasSuffix(row.Cells[i-1].Text, ":"):
				texts = append(texts, row.Cells[i-1].Text+" "+cell.Text)
			case i == 0 || strings.Contains(cell.Text, ":"):
				texts = append(texts, cell.Text)
			}
		}
	}
	return texts
}

// statedMassUnit gives the unit of a title such as "All weights in tonnes", if it names only one.
func (t *Table) statedMassUnit() (symbol string) {
	for _, text := range t.TitleTexts() {
		parts := words.Split(text)
		// "Total weight 120 t" gives one figure its unit, and not the table.
		if len(parts) < 2 || !words.Among(text).Has(words.Mass|words.Unit) || strings.ContainsAny(text, "0123456789") {
			continue
		}
		switch last := parts[len(parts)-1]; {
		case unit.Kilograms(last) == 0:
		case symbol != "" && symbol != last:
			return ""
		default:
			symbol = last
		}
	}
	return symbol
}

// statedUnit reads a line such as "All dimensions in metres".
func statedUnit(title []grid.Row) (symbol string) {
	for _, row := range title {
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, cell.Text)
		}
		line := strings.Join(texts, " ")
		if !words.Among(line).Has(words.Unit) {
			continue
		}
		for _, word := range words.Split(line) {
			switch size := measure.Millimetres(word); {
			case size == 0 || strings.EqualFold(word, "in") || word == "M":
			case symbol != "" && size != measure.Millimetres(symbol):
				return ""
			default:
				symbol = word
			}
		}
	}
	return symbol
}

func (t *Table) reportTitle(findings *model.Findings) {
	if t.turned {
		findings.Add(model.Note, "table.title", t.Source(t.Line),
			"The headers run down the first column, so each column was read as a row. The line of a finding counts those columns.")
	}
	if len(t.title) > 0 {
		findings.Add(model.Note, "table.title", t.Source(t.title[0].Number),
			"What stands above the header in row %d was taken for a title.", t.Line)
	}
}
