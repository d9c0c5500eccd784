package sheet_test

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func choices(t *testing.T, texts ...string) (all []model.ColumnChoice) {
	t.Helper()
	for _, text := range texts {
		choice, err := importer.ParseColumn(text)
		testkit.Check(t, err)
		all = append(all, choice)
	}
	return all
}

func open(t *testing.T, options importer.Options, name, content string, others ...string) *importer.Input {
	t.Helper()
	input, err := importer.Open(append(others, testkit.Write(t, t.TempDir(), name, content)), options)
	testkit.Check(t, err)
	return input
}

func TestTheReadingComesBeforeTheModel(t *testing.T) {
	book := workbook(t, []bookSheet{{"Tilat", false, "Luettelo\nOsasto||Ala [m2]\nKH|x|154"}, {"Laitteet", false, "Laite|Tila\nFP-1|KH"}})
	input := open(t, importer.Options{}, "a.xlsx", book, "testdata/faults/ship.stp")
	sheets, err := input.Sheets(t.Context())
	testkit.Check(t, err)
	testkit.Equal(t, sheets[0], model.SheetReading{
		Name: "a.xlsx[Tilat]", Kind: "unknown", Reason: "its headers are not those of zones, items or frames", HeaderRow: 2, RowsLeftOut: 1,
		Columns: []model.ColumnReading{
			{Letter: "A", Header: "Osasto", Role: "property"},
			{Letter: "B", Role: "property"},
			{Letter: "C", Header: "Ala [m2]", Role: "property", Unit: "m2"},
		},
		FirstRows: [][]string{{"KH", "x", "154"}},
	})

	input.Choose(nil, choices(t, "a.xlsx[Tilat]:zone=@A"))
	sheets, err = input.Sheets(t.Context())
	testkit.Check(t, err)
	testkit.Equal(t, []string{sheets[0].Kind, sheets[1].Kind, sheets[1].Columns[0].Role, sheets[1].Columns[1].Role},
		[]string{"zones", "items", "item", "zone"})
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	testkit.Equal(t, m.Sheets, sheets)
	testkit.Equal(t, describe(m, nil), []string{"KH", "FP-1 in KH"})
}

func TestChoicesAreMergedAndDigested(t *testing.T) {
	const list = "A,B,C\n1,2,3\n"
	digest := func(kept, given []model.ColumnChoice) string {
		input := open(t, importer.Options{}, "a.csv", list)
		input.Choose(kept, given)
		return input.Digest()
	}
	kept := choices(t, "zone=A", "name=B")
	testkit.Equal(t, digest(kept, kept[:1]), digest(nil, kept))
	if digest(nil, kept) == digest(nil, kept[:1]) {
		t.Error("a choice does not count in the digest")
	}

	input := open(t, importer.Options{}, "a.csv", list)
	input.Choose(kept, choices(t, "zone=C", "ignore=b"))
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	testkit.Equal(t, fmt.Sprint(m.Columns), "[zone=A zone=C ignore=b]")
	testkit.Equal(t, describe(m, nil), []string{"3"})
}

func TestChoicesAsTheyAreTyped(t *testing.T) {
	for text, want := range map[string]model.ColumnChoice{
		"Zone=Tank No.":         {Role: "zone", Header: "Tank No."},
		"c:a.xlsx[S]:name=a=b":  {Sheet: "c:a.xlsx[S]", Role: "name", Header: "a=b"},
		"x_min [ft] = Aft":      {Role: "x min", Unit: "ft", Header: "Aft"},
		"to frame=@D":           {Role: "x max", Unit: "frames", Header: "@D"},
		"LCG=Xs":                {Role: "x", Header: "Xs"},
		"Old list:kind=Ignore":  {Sheet: "Old list", Role: "kind", Header: "ignore"},
		"property [kg]=Gewicht": {Role: "property", Unit: "kg", Header: "Gewicht"},
	} {
		testkit.Equal(t, choices(t, text, want.String()), []model.ColumnChoice{want, want})
	}
	for text, want := range map[string]string{
		"zone": "ROLE=HEADER", "room=A": "is no role", "kind=zones": "SHEET:kind", "S:kind=tanks": "zones, items",
		"x min [kg]=A": "unit of length",
	} {
		_, err := importer.ParseColumn(text)
		testkit.Contains(t, fmt.Sprint(err), want)
	}
}

func TestARowsPositionIsItsCentreOfGravity(t *testing.T) {
	for _, options := range []importer.Options{{}, {NoGeometry: true}, {ToleranceMM: 20}} {
		m, err := open(t, options, "a.csv", "Item,Weight [t],LCG [m],TCG [m],VCG [m]\nEngine,18.5,19,-1,2\n").Model(t.Context())
		testkit.Check(t, err)
		centre, known := derive.PartCentre(m.Occurrences[1].Part)
		world := m.World(1)
		testkit.Equal(t, known, true)
		testkit.Equal(t, world.Point(centre), model.Vec{19_000, -1000, 2000})
	}
}

func TestXLSIsRefusedByName(t *testing.T) {
	_, err := read(t, nil, testkit.Write(t, t.TempDir(), "old.xls", "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"))
	testkit.Contains(t, fmt.Sprint(err), "old.xls", "XLS workbook", "Save it as XLSX")
}
