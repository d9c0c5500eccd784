package tabular

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestCSVGuardsTextButNotNumbers(t *testing.T) {
	var out strings.Builder
	testkit.Check(t, WriteCSV(&out, Sheet{Header: []string{"a", "b"}, Rows: [][]Cell{{Text("-2"), Num(-2)}}}))
	testkit.Equal(t, out.String(), "a,b\n'-2,-2\n")
}

// readBack gives each sheet's name and rows, as another library reads them.
func readBack(t *testing.T, mostRows int, sheet Sheet) (sheets []string) {
	t.Helper()
	var out bytes.Buffer
	testkit.Check(t, streamWorkbook(&out, mostRows, []Stream{sheet.Stream()}))
	book, err := excelize.OpenReader(&out)
	testkit.Check(t, err)
	defer book.Close()
	for _, name := range book.GetSheetList() {
		rows, err := book.GetRows(name)
		testkit.Check(t, err)
		sheets = append(sheets, fmt.Sprint(name, rows))
	}
	return sheets
}

func TestALongSheetGoesOnInOthers(t *testing.T) {
	for rows, want := range map[int][]string{
		0: {"S[[n]]"},
		2: {"S[[n] [0] [1]]"},
		5: {"S[[n] [0] [1]]", "S 2[[n] [2] [3]]", "S 3[[n] [4]]"},
	} {
		sheet := Sheet{Name: "S", Header: []string{"n"}}
		for n := range rows {
			sheet.Rows = append(sheet.Rows, []Cell{Num(float64(n))})
		}
		testkit.Equal(t, readBack(t, 3, sheet), want)
	}
}

func TestAWorkbookKeepsTextAsItIs(t *testing.T) {
	texts := []string{" a<b>&\"c\" ", "two\r\nlines\t", "_x0041_x0042_", "=1+1", "", "Kühler 🚢"}
	got := readBack(t, 3, Sheet{Name: "A&B", Header: []string{"a"}, Rows: [][]Cell{Texts(texts...)}})
	testkit.Equal(t, got, []string{fmt.Sprint("A&B", [][]string{{"a"}, texts})})

	err := WriteWorkbook(io.Discard, Sheet{Name: "S", Rows: [][]Cell{Texts(strings.Repeat("🚢", 20_000))}})
	testkit.Equal(t, errors.Is(err, ErrUnfit), true)
}

func TestAnArrayIsWhatTheEncoderWouldWrite(t *testing.T) {
	objects := []json.RawMessage{Object([]string{"z", "a"}, []any{"01", int64(1)}), Object([]string{"z", "a"}, []any{nil, true})}
	written := func(count int, indented bool) string {
		var out strings.Builder
		array := NewArray(&out, indented)
		for _, object := range objects[:count] {
			testkit.Check(t, array.Add(object))
		}
		testkit.Check(t, array.Close())
		return out.String()
	}
	testkit.Equal(t, written(2, false), `[{"z":"01","a":1},{"z":null,"a":true}]`)
	for count := range 3 {
		want, err := json.MarshalIndent(objects[:count], "", "  ")
		testkit.Check(t, err)
		testkit.Equal(t, written(count, true), string(want))
	}
}
