package sheet

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// byPaths makes a zone of each step that has no row. The last step may be the row's own zone, or its parent.
func (l *zoneList) byPaths() hierarchy {
	made := map[[2]zoneKey]bool{}
	return func(row table.Row, zone *draft.ListedZone) {
		steps := table.Steps(l.Text(row, table.Path))
		if l.First(table.Zone) == l.First(table.Path) && len(steps) > 0 {
			zone.ID = steps[len(steps)-1]
		}
		for _, step := range steps {
			if step == zone.ID || step == zone.Name {
				return
			}
			key := [2]zoneKey{{zone.Breakdown, zone.Version, step}, {id: zone.Parent}}
			if !made[key] {
				made[key] = true
				above := draft.ListedZone{Source: zone.Source, ID: step, Parent: zone.Parent, Breakdown: zone.Breakdown, Version: zone.Version}
				l.listed = append(l.listed, above)
			}
			zone.Parent = step
		}
	}
}

// byChildren lists each child once more, under the row's zone.
func (l *zoneList) byChildren() hierarchy {
	return func(row table.Row, zone *draft.ListedZone) {
		for _, id := range table.Listed(l.Text(row, table.Children)) {
			if zone.ID != "" && !isNoParent(id) {
				child := draft.ListedZone{Source: zone.Source, ID: id, Parent: zone.ID, Breakdown: zone.Breakdown, Version: zone.Version}
				l.children = append(l.children, child)
			}
		}
	}
}

// parentsInIDs puts SHIP/MVZ1 under SHIP. It gives nil unless most ids with several steps have such a parent, since 1/2 may be a plain id.
func (l *zoneList) parentsInIDs() map[string]string {
	byPath := map[string]string{}
	for _, row := range l.Rows {
		id := l.Text(row, table.Zone)
		byPath[strings.Join(table.Steps(id), "/")] = id
	}
	parents := map[string]string{}
	orphans := 0
	for path, id := range byPath {
		last := strings.LastIndex(path, "/")
		switch {
		case last < 0:
		case byPath[path[:last]] == "":
			orphans++
		default:
			parents[id] = byPath[path[:last]]
		}
	}
	if len(parents) < 2 || len(parents) < 3*orphans {
		if l.holdsPaths() {
			l.findings.Add(model.Warning, "table.hierarchy", l.Source(l.Line),
				`The ids look like paths, but were kept whole and have no parents. To make a zone of each step, say --column "zone path=%s".`,
				l.First(table.Zone).Label())
		}
		return nil
	}
	return parents
}

// holdsPaths reports whether most ids have several steps, and some share a first step that is a name rather than a number.
func (l *zoneList) holdsPaths() bool {
	starts := map[string]bool{}
	paths := 0
	for _, row := range l.Rows {
		steps := table.Steps(l.Text(row, table.Zone))
		if len(steps) > 1 && len(steps[0]) > 1 && strings.ContainsFunc(steps[0], unicode.IsLetter) {
			paths++
			starts[steps[0]] = true
		}
	}
	return 2*paths > len(l.Rows) && len(starts) < paths
}

// treeMarks matches the dashes, dots and lines by which plain text is indented.
var treeMarks = regexp.MustCompile(`^(?:[-–—.·•>|│├└─+][-–—.·•>|│├└─+\s]*\s|\.{2,}|[│├└][│├└─\s]*)`)

// indentByMarks turns the marks before a column's texts into indents, if its first text has none and others do.
func (l *zoneList) indentByMarks(c *table.Column) {
	for i, row := range l.Rows {
		cell := row.Cell(c.Index)
		marks := treeMarks.FindString(cell.Text)
		switch {
		case marks == "" || strings.HasSuffix(cell.Text, strings.TrimSpace(marks)): // as in "- spare -"
		case i == 0:
			return
		default:
			cell.Indent += 2 * utf8.RuneCountInString(marks)
			cell.Text = cell.Text[len(marks):]
			l.Rows[i].Row = row.With(cell)
		}
	}
}
