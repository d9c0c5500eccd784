package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// hierarchy takes the most explicit way that the table has of showing its tree.
func (l *zoneList) hierarchy() hierarchy {
	switch {
	case l.First(table.Level) != nil:
		return l.byLevels()
	case slices.ContainsFunc(l.Rows, func(row table.Row) bool { return l.Text(row, table.Parent) != "" }):
		return l.byParents()
	case l.First(table.Path) != nil:
		return l.byPaths()
	case l.First(table.Children) != nil:
		return l.byChildren()
	case l.First(table.Outline) != nil:
		l.reportHierarchy(model.Note, "the outline numbers under "+strconv.Quote(l.First(table.Outline).Label()))
		return l.byOutline()
	case l.First(table.Depth) != nil:
		return l.byDepth(l.statedDepth)
	}
	for _, c := range slices.Concat(l.With(table.Zone), l.With(table.Name)) {
		l.indentByMarks(c)
		if indented := l.indentedRows(c); indented > 0 {
			severity := model.Note
			if indented == 1 {
				severity = model.Warning
			}
			l.reportHierarchy(severity, "the indents under "+strconv.Quote(c.Label()))
			return l.byDepth(func(row table.Row) int { return row.Cell(c.Index).Indent })
		}
	}
	if slices.ContainsFunc(l.Rows, func(row table.Row) bool { return row.Group != l.Rows[0].Group }) {
		return l.byGroups()
	}
	if parents := l.parentsInIDs(); parents != nil {
		l.reportHierarchy(model.Note, "the path in its id")
		return func(_ table.Row, zone *draft.ListedZone) { zone.Parent = parents[zone.ID] }
	}
	return l.byHeadings()
}

func (l *zoneList) reportHierarchy(severity model.Severity, from string) {
	l.findings.Add(severity, "table.hierarchy", l.Source(l.Line),
		"Each zone's parent was taken from %s. A column \"parent\" would overrule that.", from)
}

// byParents takes a blank for "as above" only where the parents are written as heads of groups.
func (l *zoneList) byParents() hierarchy {
	parents := l.runsOf(table.Parent, l.First(table.Zone))
	isParent := map[string]bool{}
	isZone := map[string]bool{}
	for _, row := range l.Rows {
		isParent[l.Text(row, table.Parent)] = true
		isZone[l.Text(row, table.Zone)] = true
	}
	return func(row table.Row, zone *draft.ListedZone) {
		if row.Heading != "" {
			return
		}
		parent, filled := parents.next(row)
		switch {
		case isNoParent(parent) && !isZone[parent] && !l.known.IsZone(parent):
		case !filled:
			zone.Parent = parent
		case !isParent[zone.ID]:
			zone.Parent = parent
			l.report(row, model.Warning, "table.as-above",
				`Zone %s names no parent, so it takes that of the rows above, %s. Write "-" for none.`, zone.ID, parent)
		}
	}
}

func isNoParent(text string) bool { return measure.IsNothing(text) || strings.EqualFold(text, "none") }

func (l *zoneList) byOutline() hierarchy {
	type numbered struct{ breakdown, version, number string }
	ids := map[numbered]string{}
	return func(row table.Row, zone *draft.ListedZone) {
		if row.Heading != "" {
			return
		}
		number := l.Text(row, table.Outline)
		if zone.ID == "" && zone.Name != "" {
			zone.ID = zone.Name
		}
		for above := table.OutlineParent(number); above != "" && zone.Parent == ""; above = table.OutlineParent(above) {
			zone.Parent = ids[numbered{zone.Breakdown, zone.Version, above}]
		}
		ids[numbered{zone.Breakdown, zone.Version, table.OutlineNumber(number)}] = zone.ID
	}
}

func (l *zoneList) statedDepth(row table.Row) int {
	text := l.Text(row, table.Depth)
	depth, err := strconv.Atoi(text)
	if err != nil && row.Heading == "" {
		l.report(row, model.Warning, "table.hierarchy", "%q is no depth such as 1 or 2, so the zone is put at the top.", text)
	}
	return depth
}

// ancestry is the zones above a row, the nearest last.
type ancestry []ancestor

type ancestor struct {
	id    string
	depth int
}

// enter gives the parent of a zone at a depth.
func (a *ancestry) enter(id string, depth int) (parent string) {
	for len(*a) > 0 && (*a)[len(*a)-1].depth >= depth {
		*a = (*a)[:len(*a)-1]
	}
	if len(*a) > 0 {
		parent = (*a)[len(*a)-1].id
	}
	if id != "" {
		*a = append(*a, ancestor{id, depth})
	}
	return parent
}

// byDepth puts each row under the nearest above it that is less deep.
func (l *zoneList) byDepth(depthOf func(table.Row) int) hierarchy {
	var above ancestry
	return func(row table.Row, zone *draft.ListedZone) {
		zone.ID = cmp.Or(zone.ID, row.Heading)
		if zone.Breakdown != l.last.Breakdown || zone.Version != l.last.Version {
			above = nil
		}
		zone.Parent = above.enter(zone.ID, depthOf(row))
	}
}

// indentedRows counts those that are deeper than the first. It gives zero for a stray space, and for text that is aligned to the right.
func (l *zoneList) indentedRows(c *table.Column) (indented int) {
	top, width, deepest := -1, 0, 0
	aligned := true
	for _, row := range l.Rows {
		cell := row.Cell(c.Index)
		if cell.Text == "" {
			continue
		}
		own := cell.Indent + utf8.RuneCountInString(cell.Text)
		if top < 0 {
			top = cell.Indent
			width = own
		}
		if cell.Indent < top {
			return 0
		}
		if cell.Indent > top {
			indented++
		}
		deepest = max(deepest, cell.Indent)
		aligned = aligned && own == width
	}
	if deepest < top+2 || aligned && top > 0 {
		return 0
	}
	return indented
}

// byGroups knows both ways to group rows: under their parent or, as a spreadsheet does by default, over it.
func (l *zoneList) byGroups() hierarchy {
	first, last := l.Rows[0], l.Rows[len(l.Rows)-1]
	if first.Group <= last.Group {
		l.reportHierarchy(model.Note, "the row groups")
		return l.byDepth(func(row table.Row) int { return row.Group })
	}
	l.reportHierarchy(model.Warning, "the row below its row group")
	parents := map[int]string{}
	var below ancestry
	for _, row := range slices.Backward(l.Rows) {
		parents[row.Number] = below.enter(cmp.Or(row.Heading, l.Text(row, table.Zone)), row.Group)
	}
	return func(row table.Row, zone *draft.ListedZone) {
		zone.ID = cmp.Or(zone.ID, row.Heading)
		zone.Parent = parents[row.Number]
	}
}

// byHeadings makes a zone of each heading. Of several in a row, each holds the next.
func (l *zoneList) byHeadings() hierarchy {
	var open []string
	index := -1
	return func(row table.Row, zone *draft.ListedZone) {
		index++
		if row.Heading != "" && (index == 0 || l.Rows[index-1].Heading == "") {
			run := slices.IndexFunc(l.Rows[index:], func(r table.Row) bool { return r.Heading == "" })
			open = open[:max(0, len(open)-max(run, 1))]
		}
		if len(open) > 0 {
			zone.Parent = open[len(open)-1]
		}
		if row.Heading != "" {
			zone.ID = row.Heading
			open = append(open, zone.ID)
			l.report(row, model.Warning, "table.heading",
				"The row %.60q was taken for a heading, and became a zone that holds the rows below it.", row.Heading)
		}
	}
}
