package importer

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

var assembly = testkit.Step("part SHIP; part UNIT; part PUMP; part PIPE; use u1 SHIP UNIT P-1; use u2 SHIP UNIT P-2; use pump UNIT PUMP; use u3 SHIP PIPE")

const zoneTable = "zone,name,parent,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n01,Deck,,,,,,,\n1,Küche,01,0,12.5,-4,4,0,2.75\n"

func checkZoneTable(t *testing.T, m *model.Model) {
	t.Helper()
	testkit.Equal(t, hierarchy(m), []string{"breakdown:Zones: 01", "breakdown:Zones: 01 > 1"})
	testkit.Equal(t, definition(t, m, "1").Name, "Küche")
	testkit.Equal(t, definition(t, m, "1").Shape.Bounds.Numbers(), []float64{0, -4000, 0, 12_500, 4000, 2750})
	testkit.Equal(t, m.Findings.Count(model.Error), 0)
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(zoneTable) }
	for name, text := range map[string]string{
		"plain":             zoneTable,
		"decimal commas":    replace(",", ";", ".", ","),
		"tabs in UTF-16":    encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), replace(",", "\t", "\n", "\r\n")),
		"CP1252":            encode(t, charmap.Windows1252, zoneTable),
		"a sep line":        "sep=|\n" + replace(",", "|"),
		"titles and blanks": "\uFEFFCompartment list, rev. B\n\n,,\n" + replace("\n01", "\n\n,,,\n01"),
		"synonyms":          replace("zone,name,parent", " Compartment No. ,DESCRIPTION,Part of", "x min [m]", "Aft (m)", "x max [m]", "X_MAX_m"),
		"a row of units":    replace(" [m]", "", "\n01", "\n,,,m,m,m,m,m,m\n01"),
		"units in cells":    replace("12.5", `"12,500.0 mm"`, "2.75", "275 cm"),
		"other minus signs": replace("-4,4", "(4),４", "12.5", "１２．５"),
		"a trailing minus":  replace("-4", "4-"),
		"decomposed":        replace("ü", "u\u0308"),
		"a stray byte":      replace("Küche", "Küche\xa0"),
		"a row of totals":   zoneTable + "Total,,,0,12.5,-4,4,0,2.75\n",
		"guarded text":      replace("01,Deck", `"=""01""",Deck`),
		"children first":    "parent,zone,name,xmin,xmax,ymin,ymax,zmin,zmax,unit\n01,1,Küche,12500,0,4000,-4000,0,2750,mm\n,01\n",
	} {
		t.Run(name, func(t *testing.T) { checkZoneTable(t, readFiles(t, "zones.csv", text)) })
	}
}

func TestDataThatReadsLikeAHeaderIsData(t *testing.T) {
	m := readFiles(t, "zones.csv", "zone,name,parent\nALL,Ship,\nROOM,Aft,ALL\nSPACE,Fwd,ALL\nAFT,Area,TOP\nTOP,Deck,ALL\n")
	testkit.Equal(t, hierarchy(m), []string{"breakdown:Zones: ALL", "breakdown:Zones: ALL > ROOM", "breakdown:Zones: ALL > SPACE",
		"breakdown:Zones: ALL > TOP", "breakdown:Zones: TOP > AFT"})
}

func TestWorkbooks(t *testing.T) {
	book := excelize.NewFile()
	twoDigits, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("00")})
	testkit.Check(t, err)
	rounded, err := book.NewStyle(&excelize.Style{NumFmt: 1})
	testkit.Check(t, err)
	for sheet, rows := range map[string][][]any{
		"Sheet1": {{"Read me"}},
		"Rooms": {{"Compartments"}, {}, {"Zone", "Name", "Parent", "From frame", "To frame", "y min (m)", "y max (m)", "z min (m)",
			"z max (m)"}, {1, "Deck"}, {1, "Küche", "01", 0, "FR 20+500", -4, 4, 0, 2.75}},
		"Frames": {{"Frame", "Position [mm]"}, {0, 0}, {40, 24000}},
		"Things": {{"Tag", "Room", "Mass (kg)"}, {"P-1", 1, 12.5}, {"P-2"}, {"P-3", "01"}},
	} {
		_, err := book.NewSheet(sheet)
		testkit.Check(t, err)
		for y, row := range rows {
			testkit.Check(t, book.SetSheetRow(sheet, fmt.Sprint("A", y+1), &row))
		}
	}
	testkit.Check(t, book.SetCellStyle("Rooms", "A4", "A4", twoDigits))
	testkit.Check(t, book.SetCellStyle("Rooms", "I5", "I5", rounded))
	testkit.Check(t, book.MergeCell("Things", "B2", "B3"))
	content, err := book.WriteToBuffer()
	testkit.Check(t, err)
	m := readFiles(t, "ship.stp", assembly, "list.xlsx", content.String())
	testkit.Equal(t, definition(t, m, "1").Shape.Bounds.Numbers(), []float64{0, -4000, 0, 12_500, 4000, 2750})
	testkit.Equal(t, located(m, "breakdown:Zones"),
		[]string{"SHIP/u1 1 stated", "SHIP/u1/pump 1 inherited", "SHIP/u2 1 stated", "SHIP/u2/pump 1 inherited"})
	testkit.Equal(t, faults(m), []string{"table.item"})
	testkit.Equal(t, finding(t, m, "table.item").Source, model.Source{File: "list.xlsx[Things]", Line: 4})
}

func TestItemsByPartTagAndPath(t *testing.T) {
	m := readFiles(t, "ship.stp", assembly, "zones.csv", "breakdown,zone,parent\nWT,A,\nWT,B,\nFIRE,F,\nFIRE,A,F\n",
		"items.csv", "item;zone;system;mass [kg];vendor\nPIPE;B;Bilge;1.234,5;007\np-1;A;Bilge\nSHIP/P-2/PUMP;B\n")
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, located(m, "breakdown:WT"), []string{"SHIP/u1 A stated", "SHIP/u1/pump A inherited", "SHIP/u2/pump B stated",
		"SHIP/u3 B stated"})
	testkit.Equal(t, located(m, "breakdown:FIRE"), []string{"SHIP/u1 A stated", "SHIP/u1/pump A inherited"})
	testkit.Equal(t, located(m, "breakdown:Systems"), []string{"SHIP/u1 Bilge stated", "SHIP/u1/pump Bilge inherited", "SHIP/u3 Bilge stated"})
	pipe := definition(t, m, "PIPE")
	testkit.Equal(t, fmt.Sprint(pipe.MassKg, " ", pipe.Properties[1].Text, " ", len(m.Definitions)), "1234.5 007 11")
}

func TestTableFaultsNameTheRowAndTheNearestMatch(t *testing.T) {
	const limits = "zone,xmin,xmax,ymin,ymax,zmin,zmax\n"
	for text, want := range map[string][]string{
		"item,zone\nPUMPP,A":                     {"table.item", `the nearest is "PUMP"`},
		"item,zone\nSHIP/UNIT/PUMP,A":            {"table.item", "ambiguous"},
		"item,zone\nSHIP/P-1/PUMQ,A":             {"table.item", `the nearest is "PUMP"`},
		"item,zone\nPUMP,AA":                     {"table.item-zone", `the nearest is "A"`},
		"zone,parent\nB,AA":                      {"table.parent", `the nearest is "A"`},
		"zone,parent\nB,B":                       {"1217.cycle", "B > B"},
		"zone,name\n,Nameless":                   {"table.zone", "names no zone"},
		limits + "B,0,1,0,1,0,":                  {"table.limits", "lacks z max"},
		limits + "B,0,wide,0,1,0,1":              {"table.limits", "not a length"},
		limits + "B,FR1,FR2,0,1,0,1":             {"table.limits", "no frames"},
		limits + "B,0,1,0,1,0,1":                 {"table.unit", "millimetres are assumed"},
		"frame;position [m]\n1;12.500\n2;13.500": {"table.number", "read as 12500"},
		"frame,position [m]\n1,5\n2,4\n3,6":      {"table.frame", "rise or fall"},
	} {
		f := finding(t, readFiles(t, "ship.stp", assembly, "zones.csv", "zone\nA", "bad.csv", text), want[0])
		testkit.Equal(t, f.Source, model.Source{File: "bad.csv", Line: 2})
		testkit.Contains(t, f.Message, want[1])
	}
	for text, want := range map[string]string{"a,b\n1,2": "headers of zones", "zone,name\nA,\"open\nB,x\n": "line 2: a quotation mark"} {
		if _, err := tryPaths(t, Options{}, write(t, "bad.csv", text)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTheTemplatesImport(t *testing.T) {
	var book bytes.Buffer
	testkit.Check(t, tabular.WriteWorkbook(&book, tabular.Templates()...))
	m := readFiles(t, "ship.stp", strings.NewReplacer("P-1", "P-101A", "P-2", "P-101B").Replace(assembly), "template.xlsx", book.String())
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, definition(t, m, "01-20").Shape.Bounds.Max[0], 6000+25*700+200.0)
}

func TestARowOfDataIsNoHeaderThoughItsValuesAreHeaderWords(t *testing.T) {
	m := readFiles(t, "zones.csv", "zone,name\nZ1,Cabin,x\nZ2,Cabin,x\nZ3,Cabin,x\n")
	testkit.Equal(t, m.Sheets[0].HeaderRow, 1)
	testkit.Equal(t, m.Sheets[0].RowsUsed, 3)
}
