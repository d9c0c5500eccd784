package reading

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func sheet(name string, headers ...string) model.SheetReading {
	s := model.SheetReading{Name: name}
	for i, header := range headers {
		s.Columns = append(s.Columns, model.ColumnReading{Letter: string(rune('A' + i)), Header: header})
	}
	return s
}

func TestAChoiceFitsOneSheetAndNextWeeksFile(t *testing.T) {
	view := Editable([]model.SheetReading{
		sheet("yard w51.xlsx[Tanks]", "Tank\nNo.", "Name", "", "m", "m"),
		sheet("yard w51.xlsx[Sheet1]", "NAME (EN)"),
		sheet("deck1.csv"), sheet("deck2.csv"), sheet("a=b 2026-12.csv"),
	}, func(string) []string { return nil })
	var patterns, columns []string
	for _, s := range view.Sheets {
		patterns = append(patterns, s.Pattern)
	}
	for _, c := range view.Sheets[0].Columns {
		columns = append(columns, c.Pattern+":"+c.Target)
	}
	testkit.Equal(t, patterns, []string{"*[Tanks]", "yard w*.xlsx[Sheet1]", "deck1.csv", "deck2.csv", "a*b *-*.csv"})
	testkit.Equal(t, columns, []string{":Tank No.", "*[Tanks]:Name", "*[Tanks]:@C", "*[Tanks]:@D", "*[Tanks]:@E"})
}
