package graph_test

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

func readFiles(t *testing.T, paths ...string) *model.Model {
	t.Helper()
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func stored(t *testing.T, m *model.Model) *graph.Revision {
	t.Helper()
	r, err := neotest.Store(t).Write(t.Context(), neotest.Name(), m, graph.WriteOptions{})
	testkit.Check(t, err)
	return r
}

type question struct{ query, params, columns, want string }

func ask(t *testing.T, r *graph.Revision, questions ...question) {
	t.Helper()
	for _, q := range questions {
		got := strings.Join(neotest.Rows(t, r, q.query, q.columns, strings.Fields(q.params)...), "|")
		if got != q.want {
			t.Errorf("%s %s:\ngot  %s\nwant %s", q.query, q.params, got, q.want)
		}
	}
}

const occurrenceMasses = `MATCH (o:Occurrence {rev: $rev}) WHERE o.mass_kg IS NOT NULL RETURN o.id, o.mass_kg, o.mass_basis ORDER BY o.rank`

func TestWeightsOfFilesThatWereWeighedWrongly(t *testing.T) {
	for files, questions := range map[string][]question{
		"mass.stp mass-zones.csv mass-items.csv": {
			{"zone-weight", "zone=ER", "mass_kg without_mass cog_mm", "9262.6 1"},
			{"zone-bom", "zone=ER", "id quantity unit mass_kg without_mass",
				"BLOCK 1 0|CRANE 1 1|ENGINE 1 9000 0|GLUE 500 g 0.5 0|PLUG 1 0.1 0|PUMP 1 250 0|VALVE 1 12 0"},
			{"assembly-weight", "part=SHIP", "mass_kg without_mass", "9262.6 1"},
			{occurrenceMasses, "", "", "ENGINE 9000 stated|GLUE 0.5 stated|PLUG 0.1 stated|PUMP 250 stated|VALVE 12 stated"},
		},
		"ship.stp zones-bare.csv tag-mass.csv": {
			{"zone-weight", "zone=ER", "mass_kg without_mass", "19750 0"},
			{"zone-bom", "zone=SHIP", "id mass_each_kg mass_kg", "ME-900 18500 18500|P-100 1250 1250"},
			{"assembly-weight", "part=P-100", "without_mass varies", "1 true"},
		},
		"assembly-own-body.stp": {
			{"assembly-bom", "part=SHIP", "id quantity mass_kg", "PUMP 1 50|SKID 1 850"},
			{"zone-items", "zone=FWD", "id", "SKID"},
			{"zone-bom", "zone=AFT", "id is_assembly", "PUMP false|SKID true"},
			{"items-in-no-zone", "", "id", ""},
			// The skid's middle is at (1500, 500, 100), and the pump's at (300, 300, 400).
			{"assembly-weight", "part=SKID", "mass_kg cog_mm lcg_mm", "900 [1433.333333,488.888889,116.666667] 4933.333333"},
		},
		"no-mass.stp as-required.stp split-bom.stp": {
			{"assembly-weight", "part=PLATE", "mass_kg derived_kg cog_mm", "78.5 78.5 [500,500,5]"},
			{occurrenceMasses, "", "", "PLATE 78.5 density"},
			{"assembly-bom", "part=BOARD", "id quantity occurrences", "BOLT-M8 3 3"},
		},
		"no-mass.stp":       {{"assembly-bom", "part=TOP", "material mass_each_kg mass_kg mass_basis", "Steel 78.5 78.5 density"}},
		"as-required.stp":   {{"assembly-bom", "part=TOP", "id quantity unit without_mass", "SEALANT as required 1"}},
		"material-name.stp": {{"assembly-bom", "part=TOP", "material", "S355J2"}},
	} {
		var paths []string
		for name := range strings.FieldsSeq(files) {
			paths = append(paths, "testdata/weights/"+name)
		}
		m := readFiles(t, paths...)
		testkit.Equal(t, m.Findings.Count(model.Error), 0)
		ask(t, stored(t, m), questions...)
	}
}

// weighedTug gives the pipe 1,400 kg by its density, a mass to one unit, another to one of the pumps, and the bolts a shape.
func weighedTug(t *testing.T) *model.Model {
	t.Helper()
	folder := t.TempDir()
	const items = "item,zone,mass [kg],density [t/m3]\nPIPE,,,10\nP-1,,200,\nSHIP/P-2/PUMP,,120,\nMOTOR,,60,\n"
	ship := testkit.Step(testkit.Tug, framed, "box BOLT 0 0 0 10 10 10")
	return readFiles(t, testkit.Write(t, folder, "tug.stp", ship), testkit.Write(t, folder, "items.csv", items))
}

func TestAnItemAcrossABoundaryIsDividedByItsShares(t *testing.T) {
	r := stored(t, weighedTug(t))
	near := func(query, column string, want, tolerance float64, params ...string) {
		t.Helper()
		got := sumOf(t, neotest.Rows(t, r, query, column, params...))
		if math.Abs(got-want) > tolerance {
			t.Errorf("%s %v: %s is %g, not %g", query, params, column, got, want)
		}
	}
	// The pipe runs from x = 8 to 22 m, with 100 kg to the metre.
	near("MATCH (:Occurrence {rev: $rev, id: 'PIPE'})-[at:LOCATED_IN]->({id: 'HOLD'}) RETURN at.share AS share", "share", 10.0/14, 0.01)
	near("zone-weight", "mass_kg", 200, 14, "zone=FORE")
	near("zone-weight", "lcg_mm", 21000, 100, "zone=FORE")
	// The moments in kg·m are 21,000 for the pipe, 285.39 for the first unit and 2,099.02 for the second.
	near("zone-weight", "lcg_mm", 23384.41/1784*1000, 0.01, "zone=HULL")
	ask(t, r, question{"zone-weight", "zone=HULL", "mass_kg derived_kg lcg_frame", "1784 1400 FR13+108"})
}

func sumOf(t *testing.T, numbers []string) (sum float64) {
	t.Helper()
	for _, text := range numbers {
		number, err := strconv.ParseFloat(cmp.Or(text, "0"), 64)
		testkit.Check(t, err)
		sum += number
	}
	return sum
}

func TestBillsAgreeWithWeights(t *testing.T) {
	r := stored(t, weighedTug(t))
	agree := func(bill, weight string, params ...string) {
		for _, column := range []string{"mass_kg", "without_mass"} {
			lines := sumOf(t, neotest.Rows(t, r, bill, column, params...))
			total := sumOf(t, neotest.Rows(t, r, weight, column, params...))
			if math.Abs(lines-total) > 1e-6 {
				t.Errorf("%v: %s is %g in the bill, but %g in all", params, column, lines, total)
			}
		}
	}
	for _, zone := range strings.Fields("HULL AFT ENGINE HOLD FORE BILGE breakdown:WT") {
		agree("zone-bom", "zone-weight", "zone="+zone)
		agree("zone-bom", "zone-weight", "zone="+zone, "subzones=false")
	}
	agree("assembly-bom", "assembly-weight", "part=SHIP")
	agree("assembly-bom", "assembly-weight", "part=UNIT")
	ask(t, r,
		question{"zone-weight", "zone=BILGE", "mass_kg", "1784"},
		question{"assembly-weight", "part=SHIP", "mass_kg without_mass", "1784 1"},
	)
}

func TestLoadingAndExportingKeepMasses(t *testing.T) {
	masses := func(m *model.Model) (all []string) {
		weighed := derive.Weigh(m)
		for i := range m.Occurrences {
			total := weighed.Total(int32(i))
			centre, _ := total.Centre()
			all = append(all, fmt.Sprintf("%.3f %.3f %.3f", total.MassKg, total.DerivedKg, centre))
		}
		for _, l := range m.Breakdowns[0].Locations {
			all = append(all, fmt.Sprintf("%.4f", l.Share))
		}
		return all
	}
	original := weighedTug(t)
	r := stored(t, original)
	loaded, err := r.Load(t.Context())
	testkit.Check(t, err)
	testkit.Equal(t, masses(loaded), masses(original))

	again := neotest.Read(t, exported(t, r, true))
	for i := range original.Occurrences {
		testkit.Equal(t, derive.StatedMassKg(&again.Occurrences[i]), derive.StatedMassKg(&original.Occurrences[i]))
	}
}

func TestWeightsOfARevisionThatHasOnlyTheFirstTotals(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), tug)
	config := neotest.Config(t)
	driver, err := neo4j.NewDriverWithContext(config.URI, neo4j.BasicAuth("neo4j", config.Password, ""))
	testkit.Check(t, err)
	defer driver.Close(t.Context())
	const strip = `CALL () { MATCH (n:Place {rev: $rev}) RETURN n UNION MATCH (n:Rollup {rev: $rev}) RETURN n }
		UNWIND [name IN keys(n) WHERE name =~ '.*(derived|placed|cog|centre|direct_bom|bom_(masses|each|bases|without)).*'] AS name
		REMOVE n[name]`
	_, err = neo4j.ExecuteQuery(t.Context(), driver, strip, map[string]any{"rev": r.ID}, neo4j.EagerResultTransformer)
	testkit.Check(t, err)
	const columns = "mass_kg without_mass cog_mm partial_cog_mm derived_kg unplaced_kg"
	ask(t, r,
		question{"zone-weight", "zone=HULL", columns, "308 1"},
		question{"assembly-weight", "part=UNIT", columns, "154 0"},
		question{"assembly-weight", "part=PUMP", columns, "100 0"},
		question{"zone-bom", "zone=HULL", "id mass_kg without_mass", "BOLT 8 0|MOTOR 100 0|PIPE 1|PUMP 200 0"},
		question{"zone-bom", "zone=AFT subzones=false", "id mass_kg", "BOLT 4"},
	)
}

func TestTheWeightOfOneOccurrence(t *testing.T) {
	r := stored(t, weighedTug(t))
	weightOf := func(match string) answer.Weight {
		key := neotest.Rows(t, r, "MATCH "+match+" WHERE o.rev = $rev RETURN o.key", "")[0]
		rows, err := graph.Ask[answer.Weight](t.Context(), r, "pages/occurrence-weight", cypher.Params{"key": key})
		testkit.Check(t, err)
		return rows[0]
	}
	pump := weightOf("(o:Occurrence {id: 'PUMP'})-[:PART_OF]->({tag: 'P-2'})")
	testkit.Equal(t, append(pump.CogMM, pump.MassKg), []float64{11250, 1250, 250, 120})
	unit := weightOf("(o:Occurrence {tag: 'P-1'})")
	testkit.Equal(t, []float64{unit.MassKg, unit.OwnKg}, []float64{200, 36})
}
