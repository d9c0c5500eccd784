package tabular

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// The names of ECMA-376.
const (
	mainSpace     = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace  = "http://schemas.openxmlformats.org/package/2006"
	typePrefix    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// sheetStart takes the number of columns.
const sheetStart = xml.Header + `<worksheet xmlns="` + mainSpace + `"><sheetViews><sheetView workbookViewId="0">` +
	`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>` +
	`<sheetFormatPr defaultRowHeight="15"/><cols><col min="1" max="%d" width="20" customWidth="1"/></cols><sheetData>`

// These index the cellXfs of styles. The text format keeps a cell from running even after someone edits it.
const (
	headerStyle = "1"
	textStyle   = "2"
)

const styles = `<styleSheet xmlns="` + mainSpace + `"><fonts count="2">` +
	`<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>` +
	`<font><b/><sz val="11"/><name val="Calibri"/><family val="2"/></font></fonts>` +
	`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
	`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
	`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
	`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
	`<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>` +
	`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

func relation(id, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, relationSpace, kind, target)
}

func relations(all string) string {
	return `<Relationships xmlns="` + packageSpace + `/relationships">` + all + `</Relationships>`
}

func contentType(part, kind string) string {
	return fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="%s%s+xml"/>`, part, typePrefix, kind)
}

// close writes the parts that list the sheets, which are known only now.
func (b *workbook) close() error {
	var sheets, sheetRelations, sheetTypes strings.Builder
	for i, name := range b.names {
		part := fmt.Sprintf("worksheets/sheet%d.xml", i+1)
		id := fmt.Sprint("rId", i+1)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="%s"/>`, escaped(name), i+1, id)
		sheetRelations.WriteString(relation(id, "worksheet", part))
		sheetTypes.WriteString(contentType(part, "worksheet"))
	}
	for _, part := range []struct{ name, content string }{
		{"xl/styles.xml", styles},
		{"xl/workbook.xml", `<workbook xmlns="` + mainSpace + `" xmlns:r="` + relationSpace + `">` +
			`<bookViews><workbookView/></bookViews><sheets>` + sheets.String() + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", relations(sheetRelations.String() + relation("rIdStyles", "styles", "styles.xml"))},
		{"_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml"))},
		{"[Content_Types].xml", `<Types xmlns="` + packageSpace + `/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles") + sheetTypes.String() + `</Types>`},
	} {
		out, err := b.archive.Create(part.name)
		if err != nil {
			return err
		}
		if _, err := io.WriteString(out, xml.Header+part.content); err != nil {
			return err
		}
	}
	return b.archive.Close()
}
