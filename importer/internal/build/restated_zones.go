package build

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// zoneLink is a parent and its child: in one breakdown version or, if the plan is nil, wherever both are.
type zoneLink struct {
	parent, child *model.Definition
	plan          *plan
}

// linksOfFiles has what a row need not say again. An export lists all zones, also those that a CAD file defines.
func linksOfFiles(d *draft.Draft, plans *planSet) map[zoneLink]bool {
	links := map[zoneLink]bool{}
	for _, p := range plans.byDefinition {
		for _, usage := range p.usages {
			links[zoneLink{usage.Parent, usage.Child, p}] = true
		}
	}
	for _, s := range d.InZones {
		if draft.IsZone(s.Item.Definition) && s.OnlyIn == nil {
			links[zoneLink{parent: s.Zone, child: s.Item.Definition}] = true
		}
	}
	return links
}

// restatesOrphan is true of an export's row that only repeats a zone which its CAD file puts in no breakdown.
func (l *lister) restatesOrphan(row draft.ListedZone) bool {
	if row.Breakdown != exported.NoBreakdown || row.Shape != "" || row.Limits != [6]*draft.Limit{} || len(row.Properties) > 0 {
		return false
	}
	if l.parentsInFiles == nil {
		l.parentsInFiles = map[string][]string{}
		for _, usage := range l.draft.ElementUsages {
			l.parentsInFiles[usage.Child.ID] = append(l.parentsInFiles[usage.Child.ID], usage.Parent.ID)
		}
		for link := range l.links {
			l.parentsInFiles[link.child.ID] = append(l.parentsInFiles[link.child.ID], link.parent.ID)
		}
	}
	isOfFile := func(zone *model.Definition) bool {
		return zone.File != row.Source.File && (row.Name == "" || row.Name == zone.Name)
	}
	hasSameParent := row.Parent == "" || slices.Contains(l.parentsInFiles[row.ID], row.Parent)
	return hasSameParent && row.Version == "" && slices.ContainsFunc(l.elements[model.RoleZone].WithID(row.ID), isOfFile)
}
