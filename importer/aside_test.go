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

func TestAnUnusedVersionOfAComponentIsInNoZone(t *testing.T) {
	m := readStep(t, `part SHIP; frame SHIP; part PUMP; box PUMP 0 0 0 100 100 100; place u SHIP PUMP 500 500 500
		version OLD PUMP 0 part; box OLD 0 0 0 100 100 100; mass OLD 6
		#MESHED=PRODUCT_DEFINITION('analysis',$,#PUMP_v,#partview); box MESHED 0 0 0 100 100 100
		zone ER; box ER 0 0 0 5000 5000 5000`)
	testkit.Equal(t, located(m, m.Breakdowns[0].Key()), []string{"SHIP/u ER geometry"})
	testkit.Equal(t, finding(t, m, "structure.set-apart").Count, 2)
}

func TestTwoShipsInOneSetOfZonesAreAWarning(t *testing.T) {
	checkRules(t, `part SHIP; frame SHIP; part PUMP; box PUMP 0 0 0 100 100 100; place u SHIP PUMP 500 500 500
		zone ER; box ER 0 0 0 5000 5000 5000`, map[string]string{
		"part SISTER; frame SISTER; place v SISTER PUMP 500 500 500":                                  "structure.twins",
		"version NEXT SHIP B part; frame NEXT; place v NEXT PUMP 900 500 500":                         "structure.twins",
		"part PIPING; frame PIPING; place v PIPING PUMP 900 500 500":                                  "",
		"part SISTER; frame SISTER; place v SISTER PUMP 500 500 500; breakdown WT SHIP; member WT ER": "1217.outside-product",
	}, "1217.orphan")
}

func TestFeaturesInARMFormCountAsRead(t *testing.T) {
	testkit.Equal(t, allRules(readStandardsCase(t, "27-1102-arm-not-read")), []string{"1102.feature.WR1", "1102.no-part"})
}
