package grid

import (
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// xlsx streams a workbook's sheets. Excelize would lay each out in full, blank cells too, so it only formats numbers.
type xlsx struct {
	*archive
	shared []string
	styles *styles
}

type xlsxBook struct {
	Settings struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

type xlsxLinks struct {
	Links []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

// richText leaves out the phonetic runs.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func (t richText) text() string {
	text := t.Plain + strings.Join(t.Runs, "")
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

type xlsxCell struct {
	Value   *string   `xml:"v"`
	Formula *struct{} `xml:"f"`
	Inline  richText  `xml:"is"`
}

func readXLSX(a *archive) (sheets []*Sheet, err error) {
	if a.parts["xl/workbook.bin"] != nil {
		return nil, errors.New("it is in the binary XLSB format; save it as XLSX, ODS or CSV")
	}
	book, err := decode[xlsxBook](a, "xl/workbook.xml")
	if err != nil {
		return nil, err
	}
	parts, err := xlsxParts(a)
	if err != nil {
		return nil, err
	}
	x := &xlsx{archive: a}
	x.styles, err = readStyles(a, parts["styles"], isTrue(book.Settings.Date1904))
	if err != nil {
		return nil, err
	}
	defer x.styles.close()
	if err := x.readShared(parts["sharedStrings"]); err != nil {
		return nil, err
	}
	for _, listed := range book.Sheets {
		s := &Sheet{Title: listed.Name, Hidden: listed.State == "hidden" || listed.State == "veryHidden"}
		part := parts["#"+listed.Link]
		if err := x.readSheet(part, s); err != nil {
			return nil, fmt.Errorf("sheet %s: %w", listed.Name, err)
		}
		delete(a.parts, strings.ToLower(part)) // so that no part is read for two sheets
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// xlsxParts gives the name of each part by its type, and by # and its id.
func xlsxParts(a *archive) (map[string]string, error) {
	links, err := decode[xlsxLinks](a, "xl/_rels/workbook.xml.rels")
	parts := map[string]string{"styles": "xl/styles.xml", "sharedStrings": "xl/sharedStrings.xml"}
	for _, link := range links.Links {
		name, isAbsolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !isAbsolute {
			name = path.Join("xl", name)
		}
		parts["#"+link.ID] = name
		parts[path.Base(link.Type)] = name
	}
	return parts, err
}

func (x *xlsx) readShared(part string) error {
	if x.parts[strings.ToLower(part)] == nil {
		return nil
	}
	return x.walk(part, func(d *xml.Decoder, e xml.StartElement) error {
		if e.Name.Local != "si" {
			return nil
		}
		var text richText
		err := d.DecodeElement(&text, &e)
		x.shared = append(x.shared, text.text())
		return err
	})
}

func (x *xlsx) readSheet(part string, s *Sheet) error {
	var merges []merge
	column := 0
	err := x.walk(part, func(d *xml.Decoder, e xml.StartElement) error {
		switch e.Name.Local {
		case "col":
			if isTrue(attribute(e, "hidden")) && len(s.hiddenColumns) < maxColumns {
				s.hiddenColumns = append(s.hiddenColumns, span{count(e, "min") - 1, count(e, "max") - 1})
			}
		case "row":
			number := count(e, "r")
			if number == 0 && len(s.Rows) > 0 {
				number = s.Rows[len(s.Rows)-1].Number + 1
			}
			column = 0
			s.startRow(Row{Number: max(number, 1), Group: count(e, "outlineLevel"), Hidden: isTrue(attribute(e, "hidden"))})
		case "c":
			if stated, _, err := excelize.CellNameToCoordinates(attribute(e, "r")); err == nil {
				column = stated - 1
			}
			cell, err := x.readCell(d, e, column)
			if cell.holdsSomething() && len(s.Rows) > 0 && column < maxColumns {
				s.Rows[len(s.Rows)-1].put(cell)
			}
			column++
			return err
		case "mergeCell":
			merges = append(merges, mergeOf(attribute(e, "ref")))
		}
		return nil
	})
	if err != nil {
		return err
	}
	return x.finish(s, merges)
}

// startRow takes the place of the last row if that stayed blank.
func (s *Sheet) startRow(row Row) {
	if last := len(s.Rows) - 1; last >= 0 && len(s.Rows[last].Cells) == 0 {
		s.Rows = s.Rows[:last]
	}
	s.Rows = append(s.Rows, row)
}

// mergeOf reads a reference such as A1:B2. One that is not valid merges nothing.
func mergeOf(reference string) merge {
	from, to, _ := strings.Cut(reference, ":")
	left, top, _ := excelize.CellNameToCoordinates(from)
	right, bottom, _ := excelize.CellNameToCoordinates(to)
	return merge{rows: span{top, bottom}, columns: span{left - 1, right - 1}}
}

// readCell takes text as the sheet shows it, so that an id formatted 007 stays so, and numbers as it stores them.
func (x *xlsx) readCell(d *xml.Decoder, e xml.StartElement, column int) (Cell, error) {
	var stored xlsxCell
	if err := d.DecodeElement(&stored, &e); err != nil {
		return Cell{}, err
	}
	kind := attribute(e, "t")
	value := ""
	if stored.Value != nil {
		value = *stored.Value
	}
	isEmptyText := kind == "str" && stored.Value != nil
	if kind == "e" || stored.Formula != nil && value == "" && !isEmptyText && kind != "inlineStr" {
		return Cell{Column: column, Broken: true}, nil
	}
	style := x.styles.at(count(e, "s"))
	cell := textCell(column, value)
	number, err := strconv.ParseFloat(cell.Text, 64)
	switch {
	case kind == "inlineStr":
		cell = textCell(column, stored.Inline.text())
	case value == "" || kind == "str":
	case kind == "s":
		if err != nil || !(number >= 0 && number < float64(len(x.shared))) {
			return Cell{}, fmt.Errorf("cell %s refers to a text that the workbook lacks", attribute(e, "r"))
		}
		cell = textCell(column, x.shared[int(number)])
	case kind == "b":
		cell.Text = strings.ToUpper(strconv.FormatBool(isTrue(value)))
	case kind == "d":
		cell.IsDate = true
	case err == nil && !math.IsInf(number, 0) && !math.IsNaN(number):
		cell = Cell{Column: column, Text: x.styles.show(number, style), Number: number, IsNumber: !style.isDate, IsDate: style.isDate}
	}
	cell.Indent += 2 * style.indent
	cell.Struck = style.struck
	return cell, nil
}
