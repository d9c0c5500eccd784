package tabular

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestCSVGuardsTextButNotNumbers(t *testing.T) {
	var out strings.Builder
	testkit.Check(t, WriteCSV(&out, Sheet{Header: []string{"a", "b"}, Rows: [][]Cell{{Text("-2"), Num(-2)}}}))
	testkit.Equal(t, out.String(), "a,b\n'-2,-2\n")
}

func TestALongSheetGoesOnInOthers(t *testing.T) {
	for rows, want := range map[int][]string{0: {"S: 0"}, 2: {"S: 2"}, 5: {"S: 2", "S 2: 2", "S 3: 1"}} {
		var got []string
		for _, part := range (Sheet{Name: "S", Rows: make([][]Cell, rows)}).split(2) {
			got = append(got, fmt.Sprint(part.Name, ": ", len(part.Rows)))
		}
		testkit.Equal(t, got, want)
	}
}

func TestObjectsKeepTheOrderOfColumns(t *testing.T) {
	objects := Objects([]string{"z", "a"}, [][]any{{"01", int64(1)}, {nil, true}})
	testkit.Equal(t, string(objects), `[{"z":"01","a":1},{"z":null,"a":true}]`)
}
