package lists

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const pageRows = 50

// Table loads the page of the list that the URL asks for.
func (l *List[T]) Table(s *scope.Scope) (ui.Table, error) { return l.TableOf(s, pageRows) }

// TableOf is Table with pages of another size.
func (l *List[T]) TableOf(s *scope.Scope, size int) (ui.Table, error) {
	skip, err := s.Count(l.Position(), 0)
	if err != nil {
		return ui.Table{}, err
	}
	page, err := l.Page(s, skip, size)
	if err != nil {
		return ui.Table{}, err
	}
	columns, notes, err := l.allColumns(s)
	if err != nil {
		return ui.Table{}, err
	}
	t := l.Blank()
	t.Warnings = notes
	t.Items = itemKeys(page.Rows)
	t.Chooser, err = l.chooser(s)
	if err != nil {
		return ui.Table{}, err
	}
	l.addPaging(s, &t, page, size)
	l.addCells(s, &t, columns, page.Rows)
	for _, format := range []string{"csv", "xlsx"} {
		address := route.Address("/download/"+l.name, l.args(s), "format", format, l.Position(), "", "tab", "")
		t.Downloads = append(t.Downloads, ui.Link{Text: strings.ToUpper(format), URL: address})
	}
	return t, nil
}

// Blank is the table with no rows.
func (l *List[T]) Blank() ui.Table { return ui.Table{ID: l.name, Title: l.title, Empty: l.empty} }

// Position is the parameter that holds how far down this list a page is, since a page may have several.
func (l *List[T]) Position() string { return l.name + "-from" }

func (l *List[T]) addPaging(s *scope.Scope, t *ui.Table, page graph.Page[T], size int) {
	if page.Skip > 0 {
		t.Previous = s.Here(l.Position(), strconv.Itoa(max(0, min(page.Skip, page.Total)-size)))
		t.Empty = "There are no rows this far down."
	}
	end := page.Skip + len(page.Rows)
	if end < page.Total {
		t.Next = s.Here(l.Position(), strconv.Itoa(end))
	}
	t.Range = ui.Count(page.Total)
	if len(page.Rows) > 0 && len(page.Rows) < page.Total {
		t.Range = fmt.Sprintf("%s to %s of %s", ui.Count(page.Skip+1), ui.Count(end), t.Range)
	}
}

func (l *List[T]) addCells(s *scope.Scope, t *ui.Table, columns []column[T], rows []T) {
	t.Rows = make([][]ui.Cell, len(rows))
	for _, c := range columns {
		if c.downloadOnly || c.tellsApart && !hasTwins(t.Rows) {
			continue
		}
		cells := make([]ui.Cell, len(rows))
		for i, row := range rows {
			cells[i] = c.cell(s, row)
		}
		hasText := slices.ContainsFunc(cells, func(cell ui.Cell) bool { return cell.Text != "" })
		isSortedBy := c.sort != "" && c.sort == s.Param("sort")
		if c.optional && !hasText && !isSortedBy {
			continue
		}
		t.Columns = append(t.Columns, l.header(s, c))
		for i, cell := range cells {
			t.Rows[i] = append(t.Rows[i], cell)
		}
	}
}

// hasTwins is true if two rows read the same.
func hasTwins(rows [][]ui.Cell) bool {
	seen := map[string]bool{}
	for _, row := range rows {
		var text strings.Builder
		for _, cell := range row {
			text.WriteString(cell.Text + "\x00")
		}
		seen[text.String()] = true
	}
	return len(seen) < len(rows)
}

// itemKeys has a key for each row that is an occurrence.
func itemKeys[T any](rows []T) []string {
	keys := make([]string, len(rows))
	for i, row := range rows {
		if thing, isNamed := any(row).(named); isNamed && scope.IsOccurrence(thing.Named().Key) {
			keys[i] = thing.Named().Key
		}
	}
	return keys
}

func (l *List[T]) header(s *scope.Scope, c column[T]) ui.Column {
	header := ui.Column{Title: c.title, Numeric: c.numeric}
	if c.sort == "" || !l.takes("sort") && !strings.HasPrefix(c.sort, byProperty) {
		return header
	}
	descendNext := ""
	switch {
	case !strings.EqualFold(c.sort, cmp.Or(s.Param("sort"), "id")):
	case isDescending(s.Query):
		header.Sorted = "descending"
	default:
		header.Sorted = "ascending"
		descendNext = "true"
	}
	header.SortURL = s.Here("sort", c.sort, "descending", descendNext, l.Position(), "")
	return header
}
