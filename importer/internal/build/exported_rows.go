package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// reportedZone is a zone that a row of an export reports for an occurrence, and does not state.
type reportedZone struct {
	*draft.ExportedRow
	occurrence int32
	source     model.Source
}

// settleExportedRows gives each row of an export the key that its item has in this tree, and leaves out those whose item is gone.
// It returns the zones that rows only report.
func settleExportedRows(d *draft.Draft, tree *model.Model, listed listing, shaped map[*model.Definition]bool) (reported []reportedZone) {
	finder := &rowFinder{tree: tree}
	gone := map[model.Source]bool{}
	for i := range d.Statements {
		s := &d.Statements[i]
		if s.Continues && i > 0 && d.Statements[i-1].Source == s.Source && strings.HasPrefix(s.Selector, "occ:") {
			s.Selector = d.Statements[i-1].Selector
			s.Settled = d.Statements[i-1].Settled
		}
		if s.Exported == nil {
			continue
		}
		decideUnmarked(s, listed.elements[model.RoleZone], shaped, &d.Findings)
		states := s.Zone != "" || s.System != "" || len(s.Properties) > 0
		s.Settled = !states
		if !strings.HasPrefix(s.Selector, "occ:") || !states && s.Exported.FoundIn == "" {
			continue
		}
		occurrence, doubt := finder.find(s.Selector, s.Exported)
		if occurrence < 0 {
			s.Settled = true
			if states {
				gone[s.Source] = true
				d.Findings.Add(model.Error, "table.item", s.Source, "The row is left out: %s.", doubt.text)
			}
			continue
		}
		if states && doubt.text != "" {
			d.Findings.Add(doubt.severity, "table.key", s.Source,
				"The row of %s was not placed by its key: %s.", labelOf(s.Exported), doubt.text)
		}
		s.Selector = tree.Occurrences[occurrence].Key()
		if s.Exported.FoundIn != "" {
			reported = append(reported, reportedZone{s.Exported, occurrence, s.Source})
		}
	}
	countLeftOut(d.Sheets, gone)
	return reported
}

func labelOf(row *draft.ExportedRow) string { return cmp.Or(row.Tag, row.Path, row.Part) }

// shapedZones has those that a file or a row gives a shape.
func shapedZones(d *draft.Draft, plans *planSet, listed []listedZone) map[*model.Definition]bool {
	shaped := map[*model.Definition]bool{}
	for _, zone := range those(d.Definitions, draft.IsZone) {
		shaped[zone] = zone.Shape != nil || plans.views.anyShape(zone) != nil
	}
	for _, z := range listed {
		shaped[z.zone] = shaped[z.zone] || z.Shape != "" || z.Limits != [6]*draft.Limit{}
	}
	return shaped
}

// decideUnmarked is for the exports of earlier releases. It states a zone that was typed over, as the name beside it shows.
// Those exports have no limits either, so it also states one that geometry cannot find again.
func decideUnmarked(s *draft.Statement, zones *definitionCatalogue, shaped map[*model.Definition]bool, findings *model.Findings) {
	row := s.Exported
	if !row.Unmarked {
		return
	}
	named := zones.Find(row.FoundIn)
	isRenamed := !slices.ContainsFunc(named, func(zone *model.Definition) bool { return zone.Name == row.ZoneName })
	switch {
	case named == nil || isRenamed && (row.ZoneName == "" || zones.Find(row.ZoneName) != nil):
	case row.ByGeometry && !slices.ContainsFunc(named, func(zone *model.Definition) bool { return shaped[zone] }):
		findings.Add(model.Warning, "table.found", s.Source,
			"Geometry had found %s in %s, which has no shape now, so the row was taken for a statement. Add the zone's limits.",
			labelOf(row), row.FoundIn)
	default:
		return
	}
	s.Zone = row.FoundIn
	row.FoundIn = ""
}

// checkReportedZones tells of the items that an export had in a zone, and that are now nowhere in that zone's breakdowns.
func checkReportedZones(m *model.Model, reported []reportedZone, zones *definitionCatalogue, shaped map[*model.Definition]bool) {
	if len(reported) == 0 {
		return
	}
	breakdownsOf := map[*model.Definition][]*model.Breakdown{}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			breakdownsOf[member.Element] = append(breakdownsOf[member.Element], b)
		}
	}
	byOccurrence := func(l model.Location, occurrence int32) int { return cmp.Compare(l.Occurrence, occurrence) }
	for _, r := range reported {
		locates := func(b *model.Breakdown) bool {
			_, found := slices.BinarySearchFunc(b.Locations, r.occurrence, byOccurrence)
			return found
		}
		named := zones.Find(r.FoundIn)
		if slices.ContainsFunc(named, func(zone *model.Definition) bool { return slices.ContainsFunc(breakdownsOf[zone], locates) }) {
			continue
		}
		const advice = `To put it there, clear the row's cell under "` + exported.FoundZone + `".`
		label := labelOf(r.ExportedRow)
		switch {
		case named == nil:
			m.Findings.Add(model.Warning, "table.found", r.source, "%s was found in %s, which is no zone now.", label, r.FoundIn)
		case r.ByGeometry && !slices.ContainsFunc(named, func(zone *model.Definition) bool { return shaped[zone] }):
			m.Findings.Add(model.Warning, "table.found", r.source,
				"Geometry had found %s in %s, which has no shape now. Add the files and the options that gave it one.", label, r.FoundIn)
		default:
			m.Findings.Add(model.Note, "table.found", r.source, "%s was found in %s, but is in no zone now. %s", label, r.FoundIn, advice)
		}
	}
}
