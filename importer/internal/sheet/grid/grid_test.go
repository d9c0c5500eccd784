package grid

import (
	"archive/zip"
	"bytes"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func zipped(t testing.TB, parts map[string]string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, content := range parts {
		part, err := archive.Create(name)
		testkit.Check(t, err)
		_, err = part.Write([]byte(content))
		testkit.Check(t, err)
	}
	testkit.Check(t, archive.Close())
	return out.Bytes()
}

func xlsxOf(t testing.TB, worksheet string) []byte {
	t.Helper()
	return zipped(t, map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="r"><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/s.xml"/></Relationships>`,
		"xl/sharedStrings.xml":       `<sst><si><r><t>Aft </t></r><r><t>peak_x000D_</t></r><rPh><t>sound</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0&quot; m&quot;"/>` +
			`</numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="17"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
		"xl/s.xml": "<worksheet>" + worksheet + "</worksheet>",
	})
}

func odsOf(t testing.TB, styles, tables string) []byte {
	t.Helper()
	return zipped(t, map[string]string{
		"mimetype": "application/vnd.oasis.opendocument.spreadsheet",
		"content.xml": "<office:document-content><office:automatic-styles>" + styles + "</office:automatic-styles>" +
			"<office:body><office:spreadsheet>" + tables + "</office:spreadsheet></office:body></office:document-content>",
	})
}

func read(data []byte) ([]*Sheet, error) {
	return Read("a", data, Options{MaxUnpacked: 16 << 20, HeaderScore: func(Row) int { return 0 }}, &model.Findings{})
}

func rowsOf(t *testing.T, data []byte) []Row {
	t.Helper()
	sheets, err := read(data)
	testkit.Check(t, err)
	return sheets[0].Rows
}

func TestXLSXCells(t *testing.T) {
	rows := rowsOf(t, xlsxOf(t, `<sheetData><row r="2" outlineLevel="1"><c t="s"><v>0</v></c><c s="1"><v>7</v></c><c s="2"><v>12785</v></c>`+
		`<c s="3"><v>1.25</v></c><c><v>0.30000000000000004</v></c><c r="H2"><f>A1</f><v></v></c><c t="str"><f>""</f><v></v></c>`+
		`<c t="e"><v>#N/A</v></c></row><row/><row><c r="B4" t="b"><v>1</v></c></row></sheetData>`+
		`<mergeCells><mergeCell ref="A2:A9"/></mergeCells>`))
	testkit.Equal(t, rows, []Row{
		{Number: 2, Group: 1, Cells: []Cell{
			{Text: "Aft peak"},
			{Column: 1, Text: "007", Number: 7, IsNumber: true},
			{Column: 2, Text: "Jan-35", Number: 12785, IsDate: true},
			{Column: 3, Text: "1.3 m", Number: 1.25, IsNumber: true},
			{Column: 4, Text: "0.3", Number: 0.30000000000000004, IsNumber: true},
			{Column: 7, Broken: true},
			{Column: 9, Broken: true},
		}},
		{Number: 4, Cells: []Cell{{Text: "Aft peak", FromAbove: true}, {Column: 1, Text: "TRUE"}}},
	})
}

func TestODSCells(t *testing.T) {
	sheets, err := read(odsOf(t,
		`<style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>`+
			`<style:style style:name="ce1"><style:paragraph-properties fo:margin-left="0.353cm"/></style:style>`,
		`<table:table table:name="S"><table:table-column/><table:table-column table:visibility="collapse"/>
		<table:table-row><table:table-cell table:number-rows-spanned="2" table:style-name="ce1">
			<office:annotation><text:p>a comment</text:p></office:annotation><text:p>A<text:s text:c="2"/><text:span>B</text:span></text:p>
		</table:table-cell><table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="1.25"><text:p>1,3</text:p>
		</table:table-cell><table:table-cell table:number-columns-repeated="16381"/></table:table-row>
		<table:table-row-group><table:table-row><table:covered-table-cell/><table:table-cell table:formula="of:=A1"/>
		<table:table-cell office:value-type="date" office:date-value="1935-01-01"/></table:table-row></table:table-row-group>
		<table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
		</table:table><table:table table:name="Old" table:style-name="ta2"/>`))
	testkit.Check(t, err)
	testkit.Equal(t, sheets[0].Rows, []Row{
		{Number: 1, Cells: []Cell{
			{Text: "A  B", Indent: 2},
			{Column: 1, Text: "1,3", Number: 1.25, IsNumber: true},
			{Column: 2, Text: "1,3", Number: 1.25, IsNumber: true},
		}},
		{Number: 2, Group: 1, Cells: []Cell{
			{Text: "A  B", Indent: 2, FromAbove: true}, {Column: 1, Broken: true}, {Column: 2, Text: "1935-01-01", IsDate: true},
		}},
	})
	testkit.Equal(t, []bool{sheets[0].Hidden, sheets[1].Hidden, sheets[0].Hides(0), sheets[0].Hides(1)}, []bool{false, true, false, true})
}

func TestCSVKeepsIndentsAndFindsItsSeparator(t *testing.T) {
	testkit.Equal(t, rowsOf(t, []byte("a;b\r\n  1,5;\"x\ny\"\r\n\r\n;2,5")), []Row{
		{Number: 1, Cells: []Cell{{Text: "a"}, {Column: 1, Text: "b"}}},
		{Number: 2, Lines: 1, Cells: []Cell{{Text: "1,5", Indent: 2}, {Column: 1, Text: "x\ny"}}},
		{Number: 5, Cells: []Cell{{Column: 1, Text: "2,5"}}},
	})
}

// farAndMerged has a cell in the last column of each row, and a merge on each.
func farAndMerged(t testing.TB, rows int) []byte {
	t.Helper()
	var cells, merges strings.Builder
	for y := 1; y <= rows; y++ {
		fmt.Fprintf(&cells, `<row r="%d"><c r="A%[1]d" s="1"><v>%[1]d</v></c><c r="XFD%[1]d"><v>1</v></c></row>`, y)
		fmt.Fprintf(&merges, `<mergeCell ref="A%d:XFC%[1]d"/>`, y)
	}
	return xlsxOf(t, "<sheetData>"+cells.String()+"</sheetData><mergeCells>"+merges.String()+"</mergeCells>")
}

func TestBlankCellsTakeNoMemory(t *testing.T) {
	const rows = 2000
	book := farAndMerged(t, rows)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	testkit.Equal(t, len(rowsOf(t, book)), rows)
	runtime.ReadMemStats(&after)
	// A row laid out in full would take a string's 16 bytes for each of its columns.
	if perRow := (after.TotalAlloc - before.TotalAlloc) / rows; perRow > maxColumns*16/8 {
		t.Errorf("a row of two cells took %d bytes", perRow)
	}
}

func TestWorkbooksThatAskTooMuchAreRefused(t *testing.T) {
	repeated := `<table:table><table:table-row table:number-rows-repeated="1000000">` +
		`<table:table-cell table:number-columns-repeated="9999"><text:p>x</text:p></table:table-cell></table:table-row></table:table>`
	for want, book := range map[string][]byte{
		"repeated cells":     odsOf(t, "", repeated),
		"--max-unpack-ratio": xlsxOf(t, strings.Repeat(" ", 17<<20)),
		"a text that":        xlsxOf(t, `<row><c r="A1" t="s"><v>5</v></c></row>`),
		"syntax error":       xlsxOf(t, `<row>`),
	} {
		_, err := read(book)
		testkit.Contains(t, fmt.Sprint(err), "a: the workbook cannot be read", want)
	}
}

func BenchmarkFarAndMerged(b *testing.B) {
	for _, rows := range []int{5000, 50_000} {
		book := farAndMerged(b, rows)
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				_, err := read(book)
				testkit.Check(b, err)
			}
		})
	}
}
