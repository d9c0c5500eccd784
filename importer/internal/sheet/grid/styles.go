package grid

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

// styles is how the cells of an XLSX workbook are shown.
type styles struct {
	list     []*style
	date1904 bool
	// scratch is a workbook of one cell, in which excelize formats each number. It is made when first needed.
	scratch *excelize.File
}

type style struct {
	// code is empty if the format is built in.
	format int
	code   string

	indent         int
	isDate, struck bool
	// inScratch is zero until it is used.
	inScratch int
}

type xlsxStyles struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Fonts []struct {
		Strike *struct {
			Value string `xml:"val,attr"`
		} `xml:"strike"`
	} `xml:"fonts>font"`
	Cells []struct {
		Format    int  `xml:"numFmtId,attr"`
		Font      uint `xml:"fontId,attr"`
		Alignment struct {
			Indent uint8 `xml:"indent,attr"`
		} `xml:"alignment"`
	} `xml:"cellXfs>xf"`
}

func readStyles(a *archive, part string, date1904 bool) (*styles, error) {
	s := &styles{date1904: date1904}
	if a.parts[strings.ToLower(part)] == nil {
		return s, nil
	}
	stored, err := decode[xlsxStyles](a, part)
	codes := map[int]string{}
	for _, format := range stored.Formats {
		codes[format.ID] = format.Code
	}
	for _, cell := range stored.Cells {
		next := &style{format: cell.Format, code: codes[cell.Format], indent: int(cell.Alignment.Indent)}
		next.isDate = next.showsDate()
		if cell.Font < uint(len(stored.Fonts)) {
			strike := stored.Fonts[cell.Font].Strike
			next.struck = strike != nil && (strike.Value == "" || isTrue(strike.Value))
		}
		s.list = append(s.list, next)
	}
	return s, err
}

// literalInFormat matches what is no placeholder in a number format.
var literalInFormat = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]]*\]|[\\_*].|general`)

func (s *style) showsDate() bool {
	if s.code != "" {
		placeholders := strings.ToLower(literalInFormat.ReplaceAllString(s.code, ""))
		return strings.ContainsAny(placeholders, "ymdhs") && !strings.ContainsAny(placeholders, "0#")
	}
	within := func(first, last int) bool { return first <= s.format && s.format <= last }
	return within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58)
}

func (s *styles) at(index int) *style {
	if index >= len(s.list) {
		return &style{}
	}
	return s.list[index]
}

// show falls back to the plain number where a format fails, hides it, or gives it an exponent.
func (s *styles) show(number float64, style *style) string {
	if style.format == 0 || strings.EqualFold(style.code, "general") {
		return plainNumber(number)
	}
	text, err := s.format(number, style)
	text = clean(text)
	if err != nil || text == "" || strings.Contains(text, "E+") || number == 0 && text == "-" {
		return plainNumber(number)
	}
	return text
}

func (s *styles) format(number float64, style *style) (text string, err error) {
	const sheet, cell = "Sheet1", "A1"
	if s.scratch == nil {
		s.scratch = excelize.NewFile()
		if err := s.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &s.date1904}); err != nil {
			return "", err
		}
	}
	if style.inScratch == 0 {
		wanted := &excelize.Style{NumFmt: style.format}
		if style.code != "" {
			wanted = &excelize.Style{CustomNumFmt: &style.code}
		}
		style.inScratch, err = s.scratch.NewStyle(wanted)
		if err != nil {
			return "", err
		}
	}
	if err := s.scratch.SetCellFloat(sheet, cell, number, -1, 64); err != nil {
		return "", err
	}
	if err := s.scratch.SetCellStyle(sheet, cell, cell, style.inScratch); err != nil {
		return "", err
	}
	return s.scratch.GetCellValue(sheet, cell)
}

func (s *styles) close() {
	if s.scratch != nil {
		_ = s.scratch.Close() // it was never written, so there is nothing to lose
	}
}
