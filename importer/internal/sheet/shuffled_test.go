package sheet_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// TestShuffledSheetsAreAccountedFor mixes the cells of the cases. Whatever is made of them, no row may be left out with no word.
func TestShuffledSheetsAreAccountedFor(t *testing.T) {
	const sheets = 600
	var tables [][]string
	files, err := filepath.Glob(filepath.Join("testdata", "cases", "*.txt"))
	testkit.Check(t, err)
	for _, file := range files {
		content, err := os.ReadFile(file)
		testkit.Check(t, err)
		for section := range strings.SplitSeq(strings.NewReplacer(";", ",", "|", ",", `"`, "").Replace(string(content)), "\n--- ") {
			if name, rows, _ := strings.Cut(section, "\n"); strings.Contains(name, ".") {
				tables = append(tables, strings.Split(rows, "\n"))
			}
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	roles := importer.ColumnRoles("")
	used := 0
	for range sheets {
		text := shuffled(random, tables)
		input := open(t, importer.Options{NoGeometry: true}, "a.csv", text)
		switch random.IntN(4) {
		case 0:
			input.Choose(nil, choices(t, roles[random.IntN(len(roles))]+"=@A", roles[random.IntN(len(roles))]+"=@B"))
		case 1:
			input.Choose(nil, choices(t, "a:kind="+[]string{"zones", "items", "weights", "frames"}[random.IntN(4)]))
		}
		m, err := input.Model(t.Context())
		if err != nil {
			testkit.Contains(t, err.Error(), "has the headers")
			continue
		}
		for _, s := range m.Sheets {
			used += min(s.RowsUsed, 1)
			if s.RowsUsed < 0 || s.RowsLeftOut > 0 && len(m.Findings.List()) == 0 {
				t.Errorf("rows were lost with no word: %+v\n%s", s, text)
			}
		}
	}
	if used < sheets/2 {
		t.Errorf("only %d tables of %d sheets were used", used, sheets)
	}
}

func shuffled(random *rand.Rand, tables [][]string) string {
	pick := func(list []string) string { return list[random.IntN(len(list))] }
	anyRow := func() string { return pick(tables[random.IntN(len(tables))]) }
	var lines []string
	for _, line := range tables[random.IntN(len(tables))] {
		cells := strings.Split(line, ",")
		for range random.IntN(3) {
			cells[random.IntN(len(cells))] = pick(strings.Split(anyRow(), ","))
		}
		lines = append(lines, strings.Join(cells, ","))
		if random.IntN(6) == 0 {
			lines = append(lines, anyRow())
		}
	}
	return strings.Join(lines, "\n") + "\nx,y\n"
}
