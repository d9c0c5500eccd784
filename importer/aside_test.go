package importer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestStraysStockAndDocumentsAreSetApart(t *testing.T) {
	const base = `part SHIP; part PUMP; use u SHIP PUMP; box PUMP 0 0 0 1 1 1
		part TWIN; part SPARE; box SPARE 0 0 0 1 1 1; part PAINT; mass PAINT 20; part FLAG
		part BLANK; box BLANK 0 0 0 2 2 2; MAKE_FROM_USAGE_OPTION('','',$,#PUMP,#BLANK,1,'',{MEASURE_WITH_UNIT(MASS_MEASURE(1.),#kg)})
		part MANUAL; part CHART; use v SHIP CHART; PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#MANUAL_p,#CHART_p))
		zone Z; in Z FLAG`
	for _, options := range []Options{{}, {NoGeometry: true}} {
		m := readPaths(t, options, write(t, "a.stp", testkit.Step(base))...)
		apart := map[string]model.Aside{}
		for _, d := range m.Definitions {
			if d.Aside != "" {
				apart[d.ID] = d.Aside
			}
		}
		testkit.Equal(t, apart, map[string]model.Aside{"TWIN": "stray", "BLANK": "stock", "MANUAL": "document"})
		testkit.Equal(t, finding(t, m, "structure.set-apart").Count, 3)
		var unzoned []string
		for _, i := range derive.List(m).Unzoned(m.Breakdowns...).First {
			unzoned = append(unzoned, m.Occurrences[i].Part.ID)
		}
		testkit.Equal(t, unzoned, []string{"CHART", "PAINT", "PUMP", "SPARE"})
	}
}

func TestAListOfPartsWithNoShapesHasNoStrays(t *testing.T) {
	m := readStep(t, "part SHIP; part PUMP; use u SHIP PUMP; part SPARE")
	testkit.Equal(t, definition(t, m, "SPARE").Aside, "")
}
