package graph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// There are more items than a revision names beside its count, so that the last page is searched for.
func TestAStrayIsNoItemButCanBeFound(t *testing.T) {
	const items = derive.FirstItems + 1
	text := []string{"part HINGE; part PIN; box PIN 0 0 0 1 1 1; part TWIN"}
	for i := range items {
		text = append(text, fmt.Sprintf("use u%d HINGE PIN", i))
	}
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(text...))
	testkit.Equal(t, []int{r.Unzoned, r.Leaves}, []int{items, items + 1})
	testkit.Equal(t, strings.Join(neotest.Rows(t, r, "items-in-no-zone", "id"), ""), strings.Repeat("PIN", items))
	testkit.Equal(t, neotest.Rows(t, r, "items-set-apart", "id aside"), []string{"TWIN stray"})
}
