package web

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// list is one kind of table. From this one description come the table on a page, its downloads and its API route.
type list[T any] struct {
	// name is the last part of its routes.
	name, title, empty string
	// query names its Cypher, whose declared parameters are taken from the URL; subject is the one that "key" gives.
	query, subject string
	// fetch stands in for a query, and params then documents it.
	fetch   func(r *request, args url.Values) ([]T, error)
	params  []cypher.Param
	global  bool
	columns []column[T]
}

type column[T any] struct {
	title string
	cell  func(r *request, row T) ui.Cell
	// sort is the query's name for the order by this column, if it has one.
	sort    string
	numeric bool
	// downloadOnly columns are too wide for a page; optional ones are left off a page where they are empty.
	downloadOnly, optional bool
}

const (
	pageRows     = 50
	maxAPIRows   = 10_000
	downloadRows = 1_000_000_000
)

func (l *list[T]) page(r *request, args url.Values, skip, limit int) (page graph.Page[T]) {
	if r.err != nil {
		return page
	}
	if l.fetch != nil {
		rows, err := l.fetch(r, args)
		r.fail(err)
		return graph.Page[T]{Rows: append([]T{}, rows[min(skip, len(rows)):min(skip+limit, len(rows))]...), Skip: skip, Total: len(rows)}
	}
	if params := r.queryParams(l.query, l.subject, args); r.err == nil {
		page, r.err = graph.AskPage[T](r.Context(), r.revision, l.query, params, skip, limit)
	}
	return page
}

func urlName(p cypher.Param, subject string) string {
	return cmp.Or(map[string]string{subject: "key", "text": "q"}[p.Name], p.Name)
}

func (r *request) queryParams(name, subject string, args url.Values) cypher.Params {
	q, _ := cypher.Named(name)
	params := cypher.Params{}
	for _, p := range q.Params {
		given := args[urlName(p, subject)]
		switch frame := args.Get(strings.TrimSuffix(p.Name, "_mm") + "_frame"); {
		case frame != "" && strings.HasSuffix(p.Name, "_mm"):
			// What only touches a frame from outside is not between them.
			params[p.Name] = r.frameX(frame) + map[string]float64{"from_mm": 0.5, "to_mm": -0.5}[p.Name]
		case len(given) == 0 || p.Name == "skip" || p.Name == "limit":
		case p.Type == "list":
			params[p.Name] = given
		case p.Name == "text":
			params[p.Name] = graph.Fold(strings.TrimSpace(given[0]))
		default:
			params[p.Name] = given[0]
		}
	}
	return params
}

func (r *request) frameX(typed string) float64 {
	number, err := strconv.ParseFloat(strings.TrimSpace(strings.TrimPrefix(strings.ToUpper(typed), "FR")), 64)
	x, known := r.revision.Frames().X(number)
	if err != nil || !known {
		r.fail(refused("%.20q is not among this model's frames", typed))
	}
	return x
}

// table shows one page. Pairs override the URL's parameters.
func (l *list[T]) table(r *request, pairs ...string) ui.Table {
	return l.tableOf(r, pageRows, pairs...)
}

func (l *list[T]) tableOf(r *request, size int, pairs ...string) ui.Table {
	args, position := maps.Clone(r.query), l.name+"-from"
	for i := 0; i < len(pairs); i += 2 {
		args.Set(pairs[i], pairs[i+1])
	}
	page := l.page(r, args, r.count(position, 0), size)
	t := ui.Table{ID: l.name, Title: l.title, Empty: l.empty, Rows: make([][]ui.Cell, len(page.Rows))}
	if page.Skip > 0 {
		t.Previous, t.Empty = r.here(position, strconv.Itoa(max(0, min(page.Skip, page.Total)-size))), "There are no rows this far down."
	}
	end := page.Skip + len(page.Rows)
	if end < page.Total {
		t.Next = r.here(position, strconv.Itoa(end))
	}
	if t.Range = ui.Count(page.Total); len(page.Rows) > 0 && len(page.Rows) < page.Total {
		t.Range = fmt.Sprintf("%s to %s of %s", ui.Count(page.Skip+1), ui.Count(end), t.Range)
	}
	for _, format := range []string{"csv", "xlsx"} {
		t.Downloads = append(t.Downloads, ui.Link{Text: strings.ToUpper(format), URL: address("/download/"+l.name, args, "format", format, position, "", "tab", "")})
	}
	for _, c := range l.columns {
		cells := make([]ui.Cell, len(page.Rows))
		for i, row := range page.Rows {
			cells[i] = c.cell(r, row)
		}
		if c.downloadOnly || c.optional && !slices.ContainsFunc(cells, func(cell ui.Cell) bool { return cell.Text != "" }) {
			continue
		}
		t.Columns = append(t.Columns, r.header(c.title, c.sort, c.numeric, position, l.sortable()))
		for i := range cells {
			t.Rows[i] = append(t.Rows[i], cells[i])
		}
	}
	return t
}

func (l *list[T]) sortable() bool {
	q, _ := cypher.Named(l.query)
	return slices.ContainsFunc(q.Params, func(p cypher.Param) bool { return p.Name == "sort" })
}

func (r *request) header(title, sort string, numeric bool, position string, sortable bool) ui.Column {
	column := ui.Column{Title: title, Numeric: numeric}
	if sort == "" || !sortable {
		return column
	}
	descending := ""
	if sort == cmp.Or(r.param("sort"), "id") {
		if column.Sorted, descending = "ascending", "true"; r.param("descending") == "true" {
			column.Sorted, descending = "descending", ""
		}
	}
	column.SortURL = r.here("sort", sort, "descending", descending, position, "")
	return column
}

func (l *list[T]) download(r *request) {
	if !l.global {
		r.open()
	}
	sheet := tabular.Sheet{Name: l.name}
	for _, c := range l.columns {
		sheet.Header = append(sheet.Header, c.title)
	}
	for _, row := range l.page(r, r.query, 0, downloadRows).Rows {
		cells := make([]tabular.Cell, len(l.columns))
		for i, c := range l.columns {
			if cell := c.cell(r, row); cell.Number != nil {
				cells[i] = tabular.Num(*cell.Number)
			} else {
				cells[i] = tabular.Text(cell.Text)
			}
		}
		sheet.Rows = append(sheet.Rows, cells)
	}
	if r.settle() {
		r.sendSheets(l.name, sheet)
	}
}

func (l *list[T]) routes() []route {
	doc := &endpoint{summary: l.title, params: slices.Clone(l.params), response: reflect.TypeFor[graph.Page[T]](), global: l.global}
	if q, found := cypher.Named(l.query); found {
		doc.summary = q.Purpose
		for _, p := range q.Params {
			if p.Name = urlName(p, l.subject); p.Name != "skip" && p.Name != "limit" {
				doc.params = append(doc.params, p)
			}
			if side, isLength := strings.CutSuffix(p.Name, "_mm"); isLength {
				doc.params = append(doc.params, optional(side+"_frame", "number", "The same as a frame number."))
			}
		}
	}
	doc.params = append(doc.params, optional("skip", "int", "How many rows to pass over."), optional("limit", "int", "How many rows to give: 100 by default, 10,000 at most."))
	return []route{
		{http.MethodGet, "/download/" + l.name, users.Viewer, l.download, nil},
		{http.MethodGet, "/api/v1/" + l.name, users.Viewer, answering(l.global, func(r *request) graph.Page[T] {
			return l.page(r, r.query, r.count("skip", 0), min(max(1, r.count("limit", 100)), maxAPIRows))
		}), doc},
	}
}
