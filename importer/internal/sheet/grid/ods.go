package grid

import (
	"encoding/xml"
	"errors"
	"math"
	"strconv"
	"strings"
)

const odsContent = "content.xml"

// ods streams an OpenDocument spreadsheet.
type ods struct {
	*archive
	styles map[string]*odsStyle
	// style is the one being defined.
	style  *odsStyle
	sheets []*Sheet
}

type odsStyle struct {
	hidden, struck bool
	indent         int
}

// odsSheet is a sheet as far as it has been read.
type odsSheet struct {
	*Sheet
	merges               []merge
	rows, columns, group int
}

func readODS(a *archive) ([]*Sheet, error) {
	o := &ods{archive: a, styles: map[string]*odsStyle{}, style: &odsStyle{}}
	isSpreadsheet := false
	err := a.walk(odsContent, func(d *xml.Decoder, e xml.StartElement) error {
		isSpreadsheet = isSpreadsheet || e.Name.Local == "spreadsheet"
		if e.Name.Local == "table" {
			return o.readSheet(d, e)
		}
		o.readStyle(e)
		return nil
	})
	if err == nil && !isSpreadsheet {
		return nil, errors.New("it is an OpenDocument file, but no spreadsheet")
	}
	return o.sheets, err
}

func (o *ods) readStyle(e xml.StartElement) {
	switch e.Name.Local {
	case "style":
		o.style = &odsStyle{}
		o.styles[attribute(e, "name")] = o.style
	case "table-properties":
		o.style.hidden = attribute(e, "display") == "false"
	case "text-properties":
		line := attribute(e, "text-line-through-style")
		o.style.struck = line != "" && line != "none"
	case "paragraph-properties":
		o.style.indent = spacesOf(attribute(e, "margin-left"))
	}
}

// spacesOf turns a margin such as 0.35cm into spaces, two to a step of indent.
func spacesOf(margin string) int {
	const spaceMM = 1.25
	for symbol, mm := range map[string]float64{"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72} {
		if digits, found := strings.CutSuffix(margin, symbol); found {
			size, _ := strconv.ParseFloat(digits, 64)
			return int(min(max(size*mm/spaceMM, 0), 1000))
		}
	}
	return 0
}

func (o *ods) styleOf(e xml.StartElement) odsStyle {
	if style := o.styles[attribute(e, "style-name")]; style != nil {
		return *style
	}
	return odsStyle{}
}

// children calls visit for each element directly in the one that has just started. Visit must read it to its end.
func children(d *xml.Decoder, visit func(xml.StartElement) error) error {
	for {
		token, err := d.Token()
		switch token := token.(type) {
		case xml.StartElement:
			err = visit(token)
		case xml.EndElement:
			return nil
		}
		if err != nil {
			return err
		}
	}
}

func (o *ods) readSheet(d *xml.Decoder, e xml.StartElement) error {
	s := &odsSheet{Sheet: &Sheet{Title: attribute(e, "name"), Hidden: o.styleOf(e).hidden}}
	o.sheets = append(o.sheets, s.Sheet)
	if err := o.readRows(d, s, 0); err != nil {
		return err
	}
	return o.finish(s.Sheet, s.merges)
}

func (o *ods) readRows(d *xml.Decoder, s *odsSheet, depth int) error {
	const maxDepth = 100
	if depth > maxDepth {
		return errors.New("its row groups are nested too deep")
	}
	return children(d, func(e xml.StartElement) error {
		switch e.Name.Local {
		case "table-row":
			return o.readRow(d, e, s)
		case "table-row-group":
			s.group++
			defer func() { s.group-- }()
			return o.readRows(d, s, depth+1)
		case "table-rows", "table-header-rows", "table-columns", "table-header-columns", "table-column-group":
			return o.readRows(d, s, depth+1)
		case "table-column":
			first := s.columns
			s.columns += max(1, count(e, "number-columns-repeated"))
			if isCollapsed(e) && first < maxColumns {
				s.hiddenColumns = append(s.hiddenColumns, span{first, s.columns - 1})
			}
		}
		return d.Skip()
	})
}

func isCollapsed(e xml.StartElement) bool {
	visibility := attribute(e, "visibility")
	return visibility == "collapse" || visibility == "filter"
}

func (o *ods) readRow(d *xml.Decoder, e xml.StartElement, s *odsSheet) error {
	row := Row{Number: s.rows + 1, Group: s.group, Hidden: isCollapsed(e)}
	column := 0
	err := children(d, func(e xml.StartElement) error {
		cell, err := o.readCell(d, e)
		if err != nil {
			return err
		}
		first := column
		column += max(1, count(e, "number-columns-repeated"))
		if !cell.holdsSomething() || e.Name.Local != "table-cell" {
			return nil
		}
		down, across := max(1, count(e, "number-rows-spanned")), max(1, count(e, "number-columns-spanned"))
		if down > 1 || across > 1 {
			s.merges = append(s.merges, merge{rows: span{row.Number, row.Number + down - 1}, columns: span{first, first + across - 1}})
		}
		for cell.Column = first; cell.Column < min(column, maxColumns); cell.Column++ {
			row.Cells = append(row.Cells, cell)
		}
		return o.spend(min(column-first, maxColumns) - 1)
	})
	if err != nil {
		return err
	}
	repeats := max(1, count(e, "number-rows-repeated"))
	s.rows += repeats
	if len(row.Cells) == 0 {
		return nil
	}
	if err := o.spend((repeats - 1) * len(row.Cells)); err != nil {
		return err
	}
	for ; row.Number <= s.rows; row.Number++ {
		s.Rows = append(s.Rows, row.With(row.Cells[0]))
	}
	return nil
}

func (o *ods) readCell(d *xml.Decoder, e xml.StartElement) (Cell, error) {
	text, err := odsText(d)
	cell := textCell(0, text)
	number, notNumber := strconv.ParseFloat(attribute(e, "value"), 64)
	kind := attribute(e, "value-type")
	isError := strings.HasPrefix(cell.Text, "Err:") || strings.HasPrefix(cell.Text, "#")
	switch {
	case attribute(e, "formula") != "" && (kind == "" && cell.Text == "" || isError && kind != "float"):
		return Cell{Broken: true}, err
	case kind == "date" || kind == "time":
		cell.IsDate = true
		if cell.Text == "" {
			cell.Text = attribute(e, kind+"-value")
		}
	case kind != "string" && !cell.Broken && notNumber == nil && !math.IsInf(number, 0) && !math.IsNaN(number):
		cell.Number = number
		cell.IsNumber = true
		if cell.Text == "" || strings.Contains(cell.Text, "E+") {
			cell.Text = plainNumber(number)
		}
	}
	style := o.styleOf(e)
	cell.Indent += style.indent
	cell.Struck = style.struck
	return cell, err
}

// odsText reads a cell's paragraphs to its end, without its comments and drawings.
func odsText(d *xml.Decoder) (string, error) {
	const mostSpaces = 100
	var text strings.Builder
	for depth := 0; depth >= 0; {
		token, err := d.Token()
		switch token := token.(type) {
		case xml.CharData:
			if depth > 0 {
				text.Write(token)
			}
		case xml.EndElement:
			depth--
		case xml.StartElement:
			name := token.Name.Local
			if depth == 0 && name != "p" {
				err = d.Skip()
				break
			}
			depth++
			switch {
			case name == "s":
				text.WriteString(strings.Repeat(" ", min(max(1, count(token, "c")), mostSpaces)))
			case name == "tab":
				text.WriteByte('\t')
			case name == "line-break" || name == "p" && text.Len() > 0:
				text.WriteByte('\n')
			}
		}
		if err != nil {
			return "", err
		}
	}
	return text.String(), nil
}
