package equipment

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestTheLargestOnTheCutAreChosenAndTheRestCounted(t *testing.T) {
	lines := []string{"part SHIP; frame SHIP; part PAINT; use coat SHIP PAINT; part HULL; box HULL 0 0 -9 9000 2000 900; place h SHIP HULL 0 0 0"}
	for _, size := range []int{3, 9, 1, 7, 5, 8, 2} {
		lines = append(lines, fmt.Sprintf("part P%d; box P%[1]d 0 0 0 %[1]d00 100 100; place u%[1]d SHIP P%[1]d 0 0 0", size))
	}
	lines = append(lines, "place aloft SHIP P9 0 0 5000")
	lines = append(lines, "part KIT; mass KIT 9; part TOOL; mass TOOL 2; use kit SHIP KIT; use tool KIT TOOL")
	input, err := importer.Open([]string{"-"}, importer.Options{Stdin: strings.NewReader(testkit.Step(lines...))})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	packed, err := pack.Encode(m, derive.List(m), false)
	testkit.Check(t, err)
	items, err := pack.Decode(packed)
	testkit.Check(t, err)
	ids := func(rows []int32) (ids []string) {
		for _, row := range rows {
			ids = append(ids, items.Part(row).ID)
		}
		return ids
	}

	var all []int32
	for row := range items.Len() {
		all = append(all, row)
	}
	c := Choose(items, all, func(row int32) bool { return items.Box(row).Min[2] < 1000 }, 1, 3)
	testkit.Equal(t, ids(c.Rows), []string{"HULL", "P9", "P8"})
	testkit.Equal(t, []int{c.Smaller, c.OffCut, c.Shapeless}, []int{5, 1, 2}) // the paint and the tool have no shape
	testkit.Equal(t, ids(HullRows(items, model.Box{Max: model.Vec{9500, 2000, 2000}, Known: true})), []string{"HULL"})
}
