package export_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/sample"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func read(t *testing.T, options importer.Options, choices []string, paths ...string) *model.Model {
	t.Helper()
	input, err := importer.Open(paths, options)
	testkit.Check(t, err)
	var kept []model.ColumnChoice
	for _, text := range choices {
		choice, err := importer.ParseColumn(text)
		testkit.Check(t, err)
		kept = append(kept, choice)
	}
	input.Choose(kept, nil)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func readFiles(t *testing.T, paths ...string) *model.Model {
	t.Helper()
	return read(t, importer.Options{}, nil, paths...)
}

func saved(t *testing.T, name, content string) string {
	t.Helper()
	return testkit.Write(t, t.TempDir(), name, content)
}

func exportAs(t *testing.T, m *model.Model, name string) (path string) {
	t.Helper()
	write, err := export.FormatOf(name, time.Now())
	testkit.Check(t, err)
	var out bytes.Buffer
	testkit.Check(t, write(&out, m, false))
	return saved(t, name, out.String())
}

// whereabouts lists each location with its basis.
func whereabouts(m *model.Model) (all []string) {
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			o := &m.Occurrences[l.Occurrence]
			all = append(all, fmt.Sprintf("%s %s in %s %s", o.Part.ID, o.Tag(), b.Members[l.Member].Element.ID, l.Basis))
		}
	}
	slices.Sort(all)
	return all
}

// answers lists all that a round trip must keep.
func answers(m *model.Model) []string {
	// A statement may come back for each occurrence that it named, so links count once.
	all := append(slices.Compact(meaning(m)), whereabouts(m)...)
	add := func(owner string, properties []model.Property) {
		for _, p := range properties {
			all = append(all, fmt.Sprintf("%s %q = %q %q %t", owner, p.Name, p.Text, p.Unit, p.Number != nil))
		}
	}
	for _, d := range m.Definitions {
		all = append(all, fmt.Sprint(d.Key, d.Name, d.MassKg, d.DensityKgM3))
		add(d.Key, d.Properties)
	}
	masses := derive.Weigh(m)
	for i := range m.Occurrences {
		kg, basis := masses.Own(int32(i))
		all = append(all, fmt.Sprintf("%d weighs %.9g %s", i, kg, basis))
		add(fmt.Sprint(i), derive.OwnProperties(&m.Occurrences[i]))
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			if s := member.Shape; s != nil {
				all = append(all, fmt.Sprintf("%s %s %.3f %.6f", b.Key(), member.Element.Key, s.Bounds.Numbers(), s.VolumeM3))
			}
		}
	}
	for _, group := range derive.Groups(m) {
		all = append(all, fmt.Sprint(group))
	}
	for _, frame := range m.Frames {
		all = append(all, fmt.Sprintf("frame %s %.6f", frame.ID(), frame.X))
	}
	slices.Sort(all)
	return all
}

func complaints(m *model.Model) (rules []string) {
	for _, f := range m.Findings.List() {
		if f.Severity != model.Note {
			rules = append(rules, f.Rule)
		}
	}
	return rules
}

// checkSame also fails on a warning or an error of a kind that the first import did not have.
func checkSame(t *testing.T, got, want *model.Model) {
	t.Helper()
	without := func(a, b []string) (rest []string) {
		for _, line := range a {
			if _, found := slices.BinarySearch(b, line); !found && len(rest) < 8 {
				rest = append(rest, line)
			}
		}
		return rest
	}
	after, before := answers(got), answers(want)
	if !slices.Equal(after, before) {
		t.Errorf("%d answers became %d; lost %q, gained %q", len(before), len(after), without(before, after), without(after, before))
	}
	for _, f := range got.Findings.List() {
		if f.Severity != model.Note && !slices.Contains(complaints(want), f.Rule) {
			t.Errorf("%s:%d: %s", f.File, f.Line, f.Message)
		}
	}
}

// roundTrip goes round twice, since the second workbook is made of the first.
func roundTrip(t *testing.T, first *model.Model, options importer.Options, choices []string, beside ...string) {
	t.Helper()
	m := first
	for range 2 {
		m = read(t, options, choices, append(slices.Clone(beside), exportAs(t, m, "all.xlsx"))...)
		checkSame(t, m, first)
	}
}

// edit sets the cell under a header, in the rows that hold a text.
func edit(t *testing.T, path, sheet, text, header, value string) {
	t.Helper()
	book, err := excelize.OpenFile(path)
	testkit.Check(t, err)
	rows, err := book.GetRows(sheet)
	testkit.Check(t, err)
	for y, row := range rows {
		if slices.Contains(row, text) {
			cell, err := excelize.CoordinatesToCellName(slices.Index(rows[0], header)+1, y+1)
			testkit.Check(t, err)
			testkit.Check(t, book.SetCellStr(sheet, cell, value))
		}
	}
	testkit.Check(t, book.Save())
	testkit.Check(t, book.Close())
}

// barge has two pump units, at x = 1 m and 6 m, and a crate at 12 m.
var barge = testkit.Step(`part SHIP; part UNIT; part PUMP; part CRATE; frame SHIP; frame UNIT
	box PUMP 0 0 0 500 500 500; box CRATE 0 0 0 1000 1000 1000
	place p UNIT PUMP 0 0 0 M; place a SHIP UNIT 1000 0 0 U-1; place b SHIP UNIT 6000 0 0 U-2; place c SHIP CRATE 12000 0 0 C-1`)

const (
	bargeFrames = "frame,position [m]\n-2,-1\n0,0\n10,5\nA,5.6\n11,6.2\n30,20\n"
	bargeZones  = `breakdown,version,zone,name,parent,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m],deck,Length [m],code
WT,A,ALL,Whole,,,,-5,5,-1,4,,,
WT,A,AFT,Aft,ALL,FR-2+0.125,FR10,,,,,,,
WT,A,OLD,Gone since,ALL,FR10,FR30,,,,,,,
WT,B,ALL,Whole,,,,-5,5,-1,4,,,
WT,B,AFT,Aft,ALL,,FR A-2 mm,,,,,Tank top,6.5,007
WT,B,FORE,"=Fore, all",ALL,FR A-2 mm,10,,,,,Tank top,n/a,
WT,B,FORE,"=Fore, all",ALL,10,FR30,-2,2,,,,,
FIRE,1,F1,Fire zone,,0,4,,,,,,,
`
	bargeItems = `item,zone,system,mass [kg],density [kg/m3],redundancy group,basis,leaf [x] (old)
PUMP,,,12.345,,Pumps,hearsay,
U-1,F1,Bilge; Fire main,,,,,1.250
U-2/M,OLD,Ballast,14,,Spares,,
U-2/M,,,15,,Pumps,,
CRATE,,,,500,,,
`
)

func bargeFiles(t *testing.T) (step string, m *model.Model) {
	t.Helper()
	step = saved(t, "barge.stp", barge)
	return step, readFiles(t, step,
		saved(t, "frames.csv", bargeFrames), saved(t, "zones.csv", bargeZones), saved(t, "items.csv", bargeItems))
}

func TestAWorkbookBringsBackAllThatTablesSaid(t *testing.T) {
	step, m := bargeFiles(t)
	testkit.Equal(t, m.Findings.Count(model.Error), 0)
	testkit.Contains(t, strings.Join(whereabouts(m), "\n"),
		"PUMP M in OLD stated", "PUMP M in Fire main inherited", "CRATE C-1 in FORE geometry")
	// Choices that were made for the yard's own sheets must not misread the export's.
	roundTrip(t, m, importer.Options{}, []string{"x min [m]=x min", "zone=Name"}, step)
}

func TestEditsOfAWorkbookHold(t *testing.T) {
	step, m := bargeFiles(t)
	book := exportAs(t, m, "all.xlsx")
	edit(t, book, "Frames", "A", "position [mm]", "5800")
	edit(t, book, "Items", "C-1", "zone", "AFT")
	edit(t, book, "Items", "SHIP/U-2/M", "mass each [kg]", "99")
	edit(t, book, "Items", "SHIP/U-1/M", "system", "Bilge; Cooling")
	edit(t, book, "Parts", "part:PUMP", "mass [kg]", "20")
	edited := readFiles(t, step, book)
	testkit.Contains(t, strings.Join(whereabouts(edited), "\n"),
		"CRATE C-1 in AFT stated", "PUMP M in Cooling stated", "PUMP M in AFT geometry")
	var pumps []float64
	for i := range edited.Occurrences {
		if o := &edited.Occurrences[i]; o.Tag() == "M" {
			pumps = append(pumps, derive.StatedMassKg(o))
		}
	}
	testkit.Equal(t, pumps, []float64{20, 99})
	aft := edited.Definitions[slices.IndexFunc(edited.Definitions, func(d *model.Definition) bool { return d.ID == "AFT" })]
	testkit.Equal(t, aft.Shape.Bounds.Max[0], 5798)
	roundTrip(t, edited, importer.Options{}, nil, step)
}

const releasedHeader = "item,zone,system,zone name,breakdowns,basis,part,part name,tag,assembly,leaf,quantity,quantity unit,mass each [kg]"

func TestACSVHasAllSystemsAndStatesNothingThatWasFound(t *testing.T) {
	step, tables := saved(t, "barge.stp", barge), []string{saved(t, "frames.csv", bargeFrames), saved(t, "zones.csv", bargeZones)}
	items := saved(t, "items.csv", "item,system,mass [kg]\nU-1,Bilge; Fire main,\nPUMP,,12.345\n")
	m := readFiles(t, append(tables, step, items)...)
	path := exportAs(t, m, "items.csv")
	text, err := os.ReadFile(path)
	testkit.Check(t, err)
	testkit.Contains(t, string(text), releasedHeader+",")
	testkit.Contains(t, string(text), ",AFT,Bilge; Fire main,")
	again := readFiles(t, append(tables, step, path)...)
	testkit.Equal(t, whereabouts(again), whereabouts(m))
	testkit.Equal(t, derive.Weigh(again).Total(0).MassKg, 2*12.345)
	testkit.Equal(t, complaints(again), complaints(m))

	bare := readFiles(t, step, path, saved(t, "zones.csv", "zone,name\nAFT,Aft\nFORE,Fore\nF1,Fire zone\n"))
	testkit.Equal(t, complaints(bare), []string{"table.found"})
}

func TestZonesOfACADFileAreNotMadeAgain(t *testing.T) {
	var ferry bytes.Buffer
	testkit.Check(t, sample.Write(&ferry, 400))
	step := saved(t, "ferry.stp", ferry.String())
	items := saved(t, "items.csv", "item,zone,system,mass [t],redundancy group\nFP-1,1-35,Trial,1.5,Spares\nPUMP,,,0.2,\n")
	options := importer.Options{NoGeometry: true}
	m := read(t, options, nil, step, items)
	testkit.Contains(t, fmt.Sprint(derive.Groups(m)), "Spares")
	checkSame(t, read(t, options, nil, step, exportAs(t, m, "all.xlsx")), m)

	cases, err := filepath.Glob("../../../importer/testdata/standards/*.stp")
	testkit.Check(t, err)
	for _, path := range append(cases, saved(t, "awkward.stp", testkit.Step(awkward))) {
		t.Run(filepath.Base(path), func(t *testing.T) { roundTrip(t, readFiles(t, path), importer.Options{}, nil, path) })
	}
}

func TestNamedShapesComeBack(t *testing.T) {
	const folder = "../../../importer/testdata/hull/"
	step := folder + "vessel.stp.gz"
	quickly := importer.Options{CheckOnly: true}
	m := read(t, quickly, nil, step, folder+"zones-by-solid.csv")
	checkSame(t, read(t, quickly, nil, step, exportAs(t, m, "all.xlsx")), m)

	step = saved(t, "barge.stp", barge)
	m = read(t, importer.Options{Hull: "CRATE"}, nil, step, saved(t, "zones.csv", "zone,x min [m],x max [m]\nHALF,0,12.5\n"))
	roundTrip(t, m, importer.Options{}, nil, step)
	roundTrip(t, m, importer.Options{Hull: "CRATE"}, nil, step)
	roundTrip(t, read(t, importer.Options{ZonesFrom: "U-1"}, nil, step), importer.Options{ZonesFrom: "U-1"}, nil, step)
}

func TestItemsOfAWeightListComeBack(t *testing.T) {
	zones := saved(t, "zones.csv", "zone,x min [m],x max [m]\nAFT,0,5\nFORE,5,20\n")
	tagged := saved(t, "Items.csv",
		"Tag,Description,Qty,Unit weight [t],LCG [m],TCG [m],VCG [m]\nW-1,Winch,2,1.5,2,0,1\nW-2,Anchor,1,3,18,1,2\n")
	named := saved(t, "stores.csv", "Description,Weight [t],LCG [m],TCG [m],VCG [m]\nPaint,1,3,0,1\nPaint,2,8,1,2\nRope,4,,,\n")
	m := readFiles(t, zones, tagged, named)
	testkit.Equal(t, len(m.Occurrences), 7)
	roundTrip(t, m, importer.Options{}, nil)

	step := saved(t, "barge.stp", barge)
	choices := []string{"stores.csv:kind=weights"}
	roundTrip(t, read(t, importer.Options{}, choices, step, zones, named), importer.Options{}, nil, step)
}

func TestSofiaComesBackBesideItsMeshes(t *testing.T) {
	var paths []string
	for _, name := range []string{"stl", "Compartments.xlsx", "General.xlsx", "CargoData.xlsx"} {
		paths = append(paths, testkit.Shared(t, "sofia", name))
	}
	m := readFiles(t, paths...)
	testkit.Equal(t, len(m.Frames), 196)
	checkSame(t, readFiles(t, paths[0], exportAs(t, m, "all.xlsx")), m)
}

func TestTheTagDecidesWhereAKeyIsAnotherItems(t *testing.T) {
	m := readFiles(t, "testdata/keys-2.stp", "testdata/keys-zones.csv", "testdata/keys-export.csv")
	testkit.Equal(t, whereabouts(m), []string{"PUMP P-1 in AFT stated", "PUMP P-2 in FORE stated"})
	testkit.Equal(t, complaints(m), []string{"table.key"})

	m = readFiles(t, "testdata/keys-1.stp", "testdata/keys-zones.csv", "testdata/keys-export.csv")
	testkit.Equal(t, whereabouts(m), []string{"PUMP P-1 in AFT stated", "PUMP P-2 in FORE stated"})
	testkit.Equal(t, complaints(m), nil)
}

func TestARowFindsItsItemInAnotherModel(t *testing.T) {
	// Crates have no tags, and the export's are at 1 m and 2 m.
	crates := func(usages ...string) string {
		return saved(t, "ship.stp", testkit.Step(append([]string{"part SHIP; part CRATE; frame SHIP; frame CRATE"}, usages...)...))
	}
	zones := saved(t, "zones.csv", "zone,name\nAFT,Aft\nFORE,Fore\n")
	first := readFiles(t, crates("place a SHIP CRATE 1000 0 0", "place b SHIP CRATE 2000 0 0"), zones,
		saved(t, "items.csv", "item,zone\nSHIP/a,AFT\nSHIP/b,FORE\n"))
	rows := exportAs(t, first, "items.csv")
	for name, c := range map[string]struct {
		usages []string
		want   string
	}{
		"renumbered": {
			[]string{"place a SHIP CRATE 0 0 0", "place b SHIP CRATE 1000 0 0", "place c SHIP CRATE 2000 0 0"},
			"1000 AFT, 2000 FORE, table.key",
		},
		"other ids":  {[]string{"place y SHIP CRATE 1000 0 0", "place x SHIP CRATE 2000 0 0"}, "1000 AFT, 2000 FORE"},
		"moved":      {[]string{"place a SHIP CRATE 1500 0 0", "place b SHIP CRATE 2000 0 0"}, "1500 AFT, 2000 FORE"},
		"all unlike": {[]string{"place y SHIP CRATE 5000 0 0", "place x SHIP CRATE 6000 0 0"}, "table.item"},
	} {
		m := readFiles(t, crates(c.usages...), zones, rows)
		var got []string
		for _, l := range m.Breakdowns[0].Locations {
			got = append(got, fmt.Sprint(m.World(l.Occurrence).Origin[0], " ", m.Breakdowns[0].Members[l.Member].Element.ID))
		}
		slices.Sort(got)
		testkit.Equal(t, name+": "+strings.Join(append(got, complaints(m)...), ", "), name+": "+c.want)
	}
}

func TestAnExportOfAnEarlierReleaseStatesOnlyWhatItMust(t *testing.T) {
	step := saved(t, "barge.stp", barge)
	rows := func(zone string) string {
		return saved(t, "items.csv", releasedHeader+"\n"+
			"occ:000000000000000000000000,"+zone+",,Fore body,Zones,geometry,CRATE,CRATE name,C-1,SHIP,yes,1,,\n")
	}
	limited := saved(t, "zones.csv", "zone,name,x min [m],x max [m]\nMID,Mid body,8,10\nFORE,Fore body,10,20\n")
	testkit.Equal(t, whereabouts(readFiles(t, step, limited, rows("FORE"))), []string{"CRATE C-1 in FORE geometry"})
	testkit.Equal(t, whereabouts(readFiles(t, step, limited, rows("MID"))), []string{"CRATE C-1 in MID stated"})
	bare := readFiles(t, step, saved(t, "zones.csv", "zone,name\nFORE,Fore body\n"), rows("FORE"))
	testkit.Equal(t, whereabouts(bare), []string{"CRATE C-1 in FORE stated"})
	testkit.Equal(t, complaints(bare), []string{"table.found"})
}
