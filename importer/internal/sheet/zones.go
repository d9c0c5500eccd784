package sheet

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// zoneList is a table of zones as far as it has been read.
type zoneList struct {
	rows
	listed []draft.ListedZone
	// children has the zones that rows list as lying in theirs.
	children     []draft.ListedZone
	halfBreadths bool
	// breakdown and version are those of the rows above.
	breakdown, version string
	// last is the latest row that named a zone.
	last draft.ListedZone
	// first has the index of each zone's first own row.
	first map[zoneKey]int
}

type zoneKey struct{ breakdown, version, id string }

// A hierarchy finds each row's place in the tree. It is called for each in turn, and may set the zone's id and add other zones.
type hierarchy func(row table.Row, zone *draft.ListedZone)

func (r rows) zones() []draft.ListedZone {
	l := &zoneList{rows: r, halfBreadths: r.holdsHalfBreadths(), first: map[zoneKey]int{}}
	place := l.hierarchy()
	for _, row := range r.Rows {
		zone := draft.ListedZone{Source: r.Source(row.Number)}
		if row.Heading == "" {
			zone.ID = r.id(row, table.Zone)
			zone.Name = r.Text(row, table.Name)
			zone.Shape = r.Text(row, table.Shape)
			zone.Properties = r.properties(row)
		}
		l.setBreakdown(row, &zone)
		place(row, &zone)
		l.add(row, zone)
	}
	return append(l.listed, l.children...)
}

func (l *zoneList) setBreakdown(row table.Row, zone *draft.ListedZone) {
	breakdown, version := l.Text(row, table.Breakdown), l.Text(row, table.Version)
	switch {
	case row.Heading != "" && breakdown == "":
	case breakdown != "":
		if breakdown != l.breakdown || version != "" {
			l.version = version
		}
		l.breakdown = breakdown
	default:
		l.version = cmp.Or(version, l.version)
		if l.breakdown != "" && zone.ID != "" {
			l.report(row, model.Warning, "table.breakdown",
				"Zone %s names no breakdown, so it is put in that of the rows above, %s.", zone.ID, l.breakdown)
		}
	}
	zone.Breakdown = l.breakdown
	zone.Version = l.version
}

func hasLimits(zone draft.ListedZone) bool {
	return zone.Limits != [6]*draft.Limit{} || zone.Shape != ""
}

func (l *zoneList) add(row table.Row, zone draft.ListedZone) {
	if row.Heading != "" && zone.ID == "" {
		l.leaveOutHeading(row)
		return
	}
	var err error
	if row.Heading == "" {
		zone.Limits, err = l.limits(row, l.halfBreadths)
	}
	if measure.IsNothing(zone.Shape) {
		zone.Shape = ""
	}
	cell, _ := l.Cell(row, table.Zone)
	if zone.ID == "" && zone.Name == "" && !cell.Broken && hasLimits(zone) && hasLimits(l.last) {
		l.report(row, model.Warning, "table.as-above", "The row names no zone, so its limits are added to those of %s above.", l.last.ID)
		zone.ID = l.last.ID
		zone.Parent = l.last.Parent
	}
	if zone.ID == "" {
		l.leaveOut(row, model.Error, "table.zone", "The row names no zone, and is left out.")
		return
	}
	if err != nil {
		zone.Shape = "" // without its limits, the zone would be all of a hull
		l.report(row, model.Error, "table.limits", "Zone %s has no shape: %s.", zone.ID, err)
	}
	if !cell.FromAbove {
		l.reportRepeat(row, zone)
	}
	l.listed = append(l.listed, zone)
	l.last = zone
}

// reportRepeat spares the rows that give a zone a further box, or a further parent and nothing else.
func (l *zoneList) reportRepeat(row table.Row, zone draft.ListedZone) {
	key := zoneKey{zone.Breakdown, zone.Version, zone.ID}
	index, repeated := l.first[key]
	if !repeated {
		l.first[key] = len(l.listed)
		return
	}
	first := l.listed[index]
	// The boxes of one zone may differ in their sizes, but in no text.
	differs := func(p model.Property) bool {
		return slices.ContainsFunc(first.Properties, func(q model.Property) bool { return p.Name == q.Name && p.Text != q.Text })
	}
	isAlike := !slices.ContainsFunc(zone.Properties, differs)
	differsInText := slices.ContainsFunc(zone.Properties, func(p model.Property) bool { return p.Number == nil && differs(p) })
	isFurtherBox := hasLimits(first) && hasLimits(zone) && (first.Parent == zone.Parent || zone.Parent == "") && !differsInText
	isFurtherParent := l.First(table.Parent) != nil && first.Parent != zone.Parent && isAlike
	if row.Heading == "" && !isFurtherBox && !isFurtherParent {
		l.report(row, model.Warning, "table.repeated",
			"Zone %s already stands in row %d; the rows were merged. If they are two zones, give them two ids, or name the column that has them.",
			zone.ID, first.Source.Line)
	}
}
