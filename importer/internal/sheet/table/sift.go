package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// longestWord, in bytes, spares longer cells a look in the table of words.
const longestWord = 24

// sifter tells a table's data from the rows that people add for the eye.
type sifter struct {
	*Table
	known    Known
	findings *model.Findings
	// key is the column that names a row. It may be nil.
	key *Column
	// parents has what the rows give as their parent.
	parents map[string]bool
	// full is true if most rows have several cells, and coded if most keys are codes rather than names.
	full, coded bool
}

// Sift takes totals, notes and struck rows out of a judged table, marks its headings, and writes ditto marks out.
func (t *Table) Sift(known Known, findings *model.Findings) {
	s := &sifter{Table: t, known: known, findings: findings, parents: map[string]bool{}}
	s.key = cmp.Or(t.First(Item), t.First(Zone), t.First(Frame))
	several, names := 0, 0
	for _, row := range t.Rows {
		s.parents[t.Text(row, Parent)] = true
		if len(row.Cells) == 1 {
			continue
		}
		several++
		if s.key != nil && isName(row.Cell(s.key.Index).Text) {
			names++
		}
	}
	s.full = several > 0 && 3*several >= len(t.Rows)
	s.coded = 2*names < several
	var kept []Row
	inNotes := false
	legend := s.legendStart()
	for i, row := range t.Rows {
		isApart := i > 0 && !row.Follows(t.Rows[i-1].Row)
		inNotes = inNotes && !isApart && len(row.Cells) <= 2 || s.opensNotes(row, isApart || i == len(t.Rows)-1)
		switch {
		case s.repeatsTitle(row):
			s.drop(row, model.Note, "table.title", "The row %.60q repeats the title above the header, and was left out.")
		case inNotes || s.isNote(row):
			s.drop(row, model.Note, "table.note", "The row %.60q was taken for a note, and left out.")
		case s.isTotal(row) && i == len(t.Rows)-1:
			s.drop(row, model.Warning, "table.footer", "The last row, %q, was taken for a footer, and left out.")
		case s.isTotal(row):
			s.drop(row, model.Warning, "table.footer", "The row %q was taken for a total, and left out.")
		case i >= legend:
			s.drop(row, model.Warning, "table.note", "The row %.60q stands apart and has few cells. It was taken for a legend, and left out.")
		case s.isStruck(row):
			s.drop(row, model.Warning, "table.struck", "The row %q is struck through, and was left out.")
		case s.isHeading(row) && i == len(t.Rows)-1:
			s.drop(row, model.Warning, "table.footer", "The last row, %q, was taken for a footer, and left out.")
		default:
			if s.isHeading(row) {
				row.Heading = row.Cells[0].Text
			}
			s.reportCells(row)
			kept = append(kept, withoutDittos(row, kept))
		}
	}
	t.Rows = kept
}

func (s *sifter) drop(row Row, severity model.Severity, rule, format string) {
	s.LeftOut++
	s.findings.Add(severity, rule, s.Source(row.Number), format, s.label(row))
}

// label is a row's key, or else its first text.
func (s *sifter) label(row Row) string {
	if s.key != nil && row.Cell(s.key.Index).Text != "" {
		return row.Cell(s.key.Index).Text
	}
	if cells := own(row.Row); len(cells) > 0 {
		return cells[0].Text
	}
	return ""
}

// isNamed reports whether anything refers to a text, so that it is data whatever it looks like.
func (s *sifter) isNamed(text string) bool {
	if s.Kind == Zones {
		return s.parents[text] || s.known.IsMentioned(text)
	}
	return s.Kind != Frames && s.known.IsItem(text)
}

// repeatsTitle knows the title block of a further printed page, in which a cell such as the page's number may differ.
// A title of one cell may be the first of several headings, which may recur.
func (s *sifter) repeatsTitle(row Row) bool {
	return slices.ContainsFunc(s.title, func(title grid.Row) bool {
		if len(title.Cells) != len(row.Cells) || title.Cells[0].Text != row.Cells[0].Text || s.isNamed(s.label(row)) {
			return false
		}
		same := 0
		for _, cell := range title.Cells {
			if row.Cell(cell.Column).Text == cell.Text {
				same++
			}
		}
		mayBeHeading := len(row.Cells) == 1 && title.Number == s.title[len(s.title)-1].Number
		return 2*same >= len(row.Cells) && !mayBeHeading
	})
}

// opensNotes knows "Notes:" and "Legend", which the short rows below them belong to.
func (s *sifter) opensNotes(row Row, isApart bool) bool {
	text := row.Cells[0].Text
	head, _, hasColon := strings.Cut(strings.Replace(text, "：", ":", 1), ":")
	isMarked := hasColon && len(row.Cells) <= 4 || len(row.Cells) == 1 && (s.full || isApart) || isApart && len(row.Cells) == 2
	return isMarked && words.Word(strings.TrimRight(head, "0123456789 ")) == words.Note && !s.isNamed(text)
}

// legendStart finds a last block of two texts a row, under a table in which every row has measures. Without one, it gives the end.
func (s *sifter) legendStart() int {
	start := len(s.Rows) - 1
	for start > 0 && s.Rows[start].Follows(s.Rows[start-1].Row) {
		start--
	}
	isData := func(row Row) bool {
		return len(row.Cells) > 2 || !isWords(row.Row) || s.isNamed(s.label(row)) || s.Text(row, Parent) != ""
	}
	isBare := func(row Row) bool { return len(row.Cells) == 2 || len(row.Cells) > 2 && isWords(row.Row) }
	if start <= 0 || s.Kind != Zones || slices.ContainsFunc(s.Rows[start:], isData) || slices.ContainsFunc(s.Rows[:start], isBare) {
		return len(s.Rows)
	}
	return start
}

func (s *sifter) isNote(row Row) bool {
	const sentence = 7
	text := row.Cells[0].Text
	isWritten := func(c grid.Cell) bool { return c.Broken || words.Squeeze(c.Text) != "" || isDitto(c.Text) }
	if !slices.ContainsFunc(row.Cells, isWritten) {
		return true
	}
	if len(row.Cells) > 1 || text == "" || s.isNamed(text) {
		return false
	}
	isFootnote := slices.ContainsFunc([]string{"*", "※", "# ", "//"}, func(mark string) bool { return strings.HasPrefix(text, mark) })
	hasStop := strings.HasSuffix(text, "。") || strings.HasSuffix(text, ".") && strings.Count(text, " ") >= 2
	isSentence := hasStop || strings.Contains(text, " = ") || len(strings.Fields(text)) >= sentence
	return isFootnote || s.full && (isSentence || words.AtAnEnd(text, words.Note) && strings.Contains(text, " "))
}

// isWordForTotal spares a code such as SUM-1.
func isWordForTotal(text string) bool {
	isCode := strings.ContainsAny(text, "0123456789") && !strings.Contains(text, " ") && !isWordy(text)
	return text == "Σ" || !isCode && words.AtAnEnd(text, words.Total)
}

// isTotal spares a zone such as "TOTAL, Whole ship", which has a parent, or a name but no sum.
func (s *sifter) isTotal(row Row) bool {
	saysTotal := func(c grid.Cell) bool { return isWordForTotal(c.Text) && !s.isNamed(c.Text) }
	if s.key == nil || row.Cell(s.key.Index).Text == "" {
		isNoSum := func(c grid.Cell) bool {
			return !measure.IsNumber(c) || s.ColumnOf(c).Role != Property || s.ColumnOf(c).sense != ""
		}
		return slices.ContainsFunc(own(row.Row), saysTotal) || s.key != nil && !slices.ContainsFunc(own(row.Row), isNoSum)
	}
	// The word may stand in the first column, where the ids are numbers that were summed too.
	first := row.Cells[0]
	if first.Column < s.key.Index && words.Word(first.Text) == words.Total && measure.IsNumber(row.Cell(s.key.Index)) {
		return saysTotal(first) && s.Text(row, Name) == ""
	}
	if !saysTotal(row.Cell(s.key.Index)) {
		return false
	}
	if s.Kind != Zones {
		return s.Text(row, Zone) == ""
	}
	hasLimits := slices.ContainsFunc(extents, func(role Role) bool { return s.Text(row, role) != "" })
	return s.Text(row, Parent) == "" && (s.Text(row, Name) == "" || !isWords(row.Row) && !hasLimits)
}

func (s *sifter) isStruck(row Row) bool {
	return s.key != nil && row.Cell(s.key.Index).Struck
}

// isHeading knows a lone cell that is merged across the table, or is a name among codes, or stands beside the keys.
func (s *sifter) isHeading(row Row) bool {
	cell := row.Cells[0]
	if len(row.Cells) > 1 || !s.full || cell.Text == "" || measure.IsNumber(cell) || s.Kind != Zones && s.isNamed(cell.Text) {
		return false
	}
	role := s.ColumnOf(cell).Role
	isNumbered := role == Zone && s.First(Outline) != nil && OutlineParent(cell.Text) != ""
	switch {
	case s.Kind == Zones && (s.parents[cell.Text] || role == Level || isNumbered):
		return false
	case cell.Across > 0 || s.Kind == Frames && isName(cell.Text):
		return true
	case s.Kind == Zones && role == Zone:
		return s.coded && isName(cell.Text) && s.First(Parent) == nil && !s.isNamed(cell.Text)
	case role == Item:
		return s.coded && isName(cell.Text) || s.known.IsZone(cell.Text) || s.First(Point[0]) != nil
	}
	return s.Kind != Frames && (cell.Column == s.Columns[0].Index || s.Kind == Zones && s.First(Parent) == nil && len(s.Columns) > 2)
}

func (s *sifter) reportCells(row Row) {
	if row.Hidden {
		s.findings.Add(model.Warning, "table.hidden", s.Source(row.Number),
			"The row %q is hidden, but was read like any other. Delete it if it no longer holds.", s.label(row))
	}
	for _, cell := range row.Cells {
		if c := s.ColumnOf(cell); c.Role == Property && len(cell.Text) < longestWord && words.Word(cell.Text) == words.Withdrawn {
			s.findings.Add(model.Warning, "table.struck", s.Source(row.Number),
				"The row %q says %q, but was read like any other. Delete it if it no longer holds.", s.label(row), cell.Text)
		}
		if c := s.ColumnOf(cell); c.Role == Property && c.Terms == words.InUse && slices.Contains(crosses, strings.ToLower(cell.Text)) {
			s.findings.Add(model.Warning, "table.struck", s.Source(row.Number),
				"The row %q says %q under %q, but was read like any other. Delete it if it does not count.", s.label(row), cell.Text, c.Label())
		}
		if c := s.ColumnOf(cell); cell.Broken && c.Role != Ignore {
			s.findings.Add(model.Warning, "table.formula", s.Source(row.Number),
				"The cell under %q is a formula with no value, or with an error. Mend it, let the spreadsheet calculate, and save again.", c.Label())
		}
	}
}

var dittoMarks = []string{`"`, `''`, "〃", "„", "”", "″", `-"-`, "-//-", "-„-", "-«-", "-»-", "»", "↑", `—"—`, "—„—"}

func isDitto(text string) bool {
	if len(text) > longestWord || text == "" {
		return false
	}
	// DO is diesel oil.
	isCode := strings.EqualFold(text, "do") || len(text) <= len("D.O.") && text == strings.ToUpper(text)
	isWord := !isCode && words.Word(text) == words.Ditto
	return isWord || slices.Contains(dittoMarks, strings.ReplaceAll(text, " ", ""))
}

func withoutDittos(row Row, above []Row) Row {
	if len(above) == 0 || !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return isDitto(c.Text) }) {
		return row
	}
	row.Cells = slices.Clone(row.Cells)
	for i, cell := range row.Cells {
		if same := above[len(above)-1].Cell(cell.Column); isDitto(cell.Text) && same.Text != "" {
			row.Cells[i] = same
		}
	}
	return row
}
