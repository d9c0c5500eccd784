//go:build unix

package main

import (
	"archive/zip"
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// growingInputs has each format, each way of naming items, and each side of the products of two sizes.
var growingInputs = []struct {
	name  string
	size  int
	write func(f *folder, n int)
}{
	{"STEP, a part and a mass for each item", 20_000, writeWideShip},
	{"STEP, a file for each part", 10_000, writeManyFiles},
	{"Items by part", 20_000, namingItems(writeWideShip, func(i int) string { return fmt.Sprint("P", i) })},
	{"Items by tag", 20_000, namingItems(writeWideShip, func(i int) string { return fmt.Sprint("T", i) })},
	{"Items by key", 20_000, namingItems(writeWideShip, func(i int) string { return fmt.Sprint("part:P", i) })},
	{"Items by path", 20_000, namingItems(writeWideShip, func(i int) string { return fmt.Sprint("SHIP/T", i) })},
	{"Items by paths that end alike", 20_000, namingItems(writeUnits, func(i int) string { return fmt.Sprintf("SHIP/T%d/BOLT", i) })},
	{"Items by GUID, in IFC", 20_000, namingItems(writeIFC, guid)},
	{"IFC, all items in ten sets and of one type", 20_000, writeSharedSets},
	{"OCX plates", 20_000, writeOCX},
	{"CSV, zones with limits", 10_000, writeBoxes},
	{"CSV, each row with other columns", 10_000, writeSparseColumns},
	{"XLSX, merged and far cells", 10_000, writeXLSX},
	{"ODS", 10_000, writeODS},
	{"STL, triangles", 200_000, writeSTL},
	{"Items, each in 10 zones", 20_000, func(f *folder, n int) { writeItemsByZones(f, n, 10) }},
	{"Zones, each with the same 2,000 items", 100, func(f *folder, n int) { writeItemsByZones(f, 2000, n) }},
	{"Rows, each with 20 properties", 5000, func(f *folder, n int) { writeRowsByColumns(f, n, 20) }},
	{"Properties, each in 500 rows", 200, func(f *folder, n int) { writeRowsByColumns(f, 500, n) }},
	{"Items in one redundancy group", 20_000, writeOneGroup},
	{"Items and zones at once, each item in each zone", 2000, func(f *folder, n int) { writeItemsByZones(f, n, n/20) }},
}

// folder keeps the first error of all that is written in it. Nothing is held in memory, which would count towards a child's peak.
type folder struct {
	path string
	err  error
}

func (f *folder) file(name string, fill func(w io.Writer)) {
	file, err := os.Create(filepath.Join(f.path, name))
	out := bufio.NewWriter(file)
	fill(out)
	f.err = cmp.Or(f.err, err, out.Flush(), file.Close())
}

// archive has small parts, as names and contents in turn, and then a large one.
func (f *folder) archive(name string, small []string, large string, fill func(w io.Writer)) {
	f.file(name, func(w io.Writer) {
		packed := zip.NewWriter(w)
		add := func(name string, fill func(io.Writer)) {
			part, err := packed.Create(name)
			f.err = cmp.Or(f.err, err)
			if err == nil {
				fill(part)
			}
		}
		for i := 0; i < len(small); i += 2 {
			add(small[i], func(w io.Writer) { fmt.Fprint(w, small[i+1]) })
		}
		add(large, fill)
		f.err = cmp.Or(f.err, packed.Close())
	})
}

func namingItems(writeModel func(*folder, int), name func(int) string) func(*folder, int) {
	return func(f *folder, n int) {
		writeModel(f, n)
		f.file("zones.csv", func(w io.Writer) { fmt.Fprint(w, "zone,name\nAFT,Aft\n") })
		f.file("items.csv", func(w io.Writer) {
			fmt.Fprintln(w, "item,zone,maker")
			for i := range n {
				fmt.Fprintf(w, "%s,AFT,Maker %d\n", name(i), i%100)
			}
		})
	}
}

func writeBoxes(f *folder, n int) {
	f.file("zones.csv", func(w io.Writer) {
		fmt.Fprintln(w, "zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]")
		for i := range n {
			x, y, z := i/100, i%10, i/10%10
			fmt.Fprintf(w, "Z%d,%d,%d,%d,%d,%d,%d\n", i, x, x+1, y, y+1, z, z+1)
		}
	})
}

// writeSparseColumns has a column for every hundred rows, and each row fills only the first few.
func writeSparseColumns(f *folder, n int) {
	f.file("zones.csv", func(w io.Writer) {
		fmt.Fprint(w, "zone,name")
		for column := range n / 100 {
			fmt.Fprint(w, ",remark ", column)
		}
		for i := range n {
			fmt.Fprintf(w, "\nZ%d,Zone %[1]d,dry,painted", i)
		}
	})
}

func writeXLSX(f *folder, n int) {
	const (
		schemas = "http://schemas.openxmlformats.org/"
		links   = `<Relationships><Relationship Id="r" Type="` + schemas + `officeDocument/2006/relationships/%s" Target="%s"/></Relationships>`
		cell    = `<c r="%s%d" t="inlineStr"><is><t>%s</t></is></c>`
	)
	small := []string{
		"[Content_Types].xml", "<Types/>",
		"_rels/.rels", fmt.Sprintf(links, "officeDocument", "xl/workbook.xml"),
		"xl/workbook.xml", `<workbook xmlns:r="` + schemas + `"><sheets><sheet name="S" sheetId="1" r:id="r"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", fmt.Sprintf(links, "worksheet", "worksheets/sheet1.xml"),
	}
	f.archive("zones.xlsx", small, "xl/worksheets/sheet1.xml", func(w io.Writer) {
		fmt.Fprintf(w, `<worksheet><sheetData><row r="1">`+cell+cell+"</row>", "A", 1, "zone", "B", 1, "name")
		for row := 2; row < n+2; row++ {
			fmt.Fprintf(w, `<row r="%d">`+cell+cell+cell+"</row>", row, "A", row, fmt.Sprint("Z", row), "B", row, "Cabin", "XFD", row, "x")
		}
		fmt.Fprint(w, "</sheetData><mergeCells>")
		for row := 2; row < n+2; row++ {
			fmt.Fprintf(w, `<mergeCell ref="E%d:F%[1]d"/>`, row)
		}
		fmt.Fprint(w, "</mergeCells></worksheet>")
	})
}

func writeODS(f *folder, n int) {
	const (
		cell = `<table:table-cell office:value-type="string"><text:p>%s</text:p></table:table-cell>`
		row  = "<table:table-row>" + cell + cell + `<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`
	)
	f.archive("zones.ods", []string{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}, "content.xml", func(w io.Writer) {
		fmt.Fprint(w, `<office:document-content><office:body><office:spreadsheet><table:table table:name="S">`)
		fmt.Fprintf(w, row, "zone", "name")
		for i := range n {
			fmt.Fprintf(w, row, fmt.Sprint("Z", i), fmt.Sprint("Cabin ", i*7919))
		}
		fmt.Fprint(w, "</table:table></office:spreadsheet></office:body></office:document-content>")
	})
}
