package build

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

type definitionCatalogue = selector.Catalogue[*model.Definition]

// catalogues has the zones, elements and breakdowns of all the input by their role, the latest version first.
type catalogues map[model.Role]*definitionCatalogue

// listing is what became of the zones and systems that people listed by name.
type listing struct {
	elements catalogues
	zones    []listedZone
	// made has the breakdown versions that nothing else defines.
	made []*plan
}

// listedZone is a row with the zone and the breakdown version that it names.
type listedZone struct {
	draft.ListedZone
	zone *model.Definition
	plan *plan
}

type lister struct {
	listing
	draft *draft.Draft
	plans *planSet
	// links has those made so far, and parentsInFiles the ids of those that CAD files make, once they are needed.
	links          map[zoneLink]bool
	parentsInFiles map[string][]string
}

// addListed makes the zones and systems that are known only by name. Parents come last, since rows may be in any order.
func addListed(d *draft.Draft, plans *planSet, order versionOrder) listing {
	l := &lister{listing: listing{elements: newCatalogues(d.Definitions, order)}, draft: d, plans: plans}
	if len(d.ListedZones) > 0 {
		l.links = linksOfFiles(d, plans)
	}
	for _, row := range d.ListedZones {
		if l.restatesOrphan(row) {
			continue
		}
		p := l.breakdown(cmp.Or(row.Breakdown, "Zones"), row.Version, model.KindZone, row.Source)
		zone := l.zone(row, p)
		p.add(zone)
		l.zones = append(l.zones, listedZone{row, zone, p})
	}
	for _, z := range l.zones {
		l.linkToParent(z)
	}
	for _, s := range d.Statements {
		if s.System != "" && l.elements[model.RoleElement].Find(s.System) == nil {
			system := l.define(model.RoleElement, model.KindSystem, model.Identity{ID: s.System, Source: s.Source}, "1", nil)
			l.breakdown("Systems", "", model.KindSystem, s.Source).add(system)
		}
	}
	return l.listing
}

func newCatalogues(definitions []*model.Definition, order versionOrder) catalogues {
	c := catalogues{model.RoleZone: {}, model.RoleBreakdown: {}, model.RoleElement: {}}
	elements := those(definitions, func(d *model.Definition) bool { return !isPart(d) })
	slices.SortStableFunc(elements, order.latestFirst)
	for _, d := range elements {
		c[d.Role].Add(d, d.ID, d.Name)
	}
	return c
}

func (l *lister) define(role model.Role, kind model.BreakdownKind, id model.Identity, version string, of *model.Product) *model.Definition {
	d := l.draft.Define(role, id, version, of)
	d.Kind = kind
	l.elements[role].Add(d, d.ID, d.Name)
	return d
}

// breakdown finds or makes a version.
func (l *lister) breakdown(id, version string, kind model.BreakdownKind, at model.Source) *plan {
	var product *model.Product
	for _, d := range l.elements[model.RoleBreakdown].Find(id) {
		if d.Kind != kind {
			continue
		}
		if version == "" || d.Version.ID == version {
			return l.plans.of(d)
		}
		product = d.Version.Product
	}
	p := l.plans.of(l.define(model.RoleBreakdown, kind, model.Identity{ID: id, Source: at}, cmp.Or(version, "1"), product))
	l.made = append(l.made, p)
	return p
}

// divideAll lets breakdowns divide the top assemblies or, if there are none, the top parts.
func divideAll(plans []*plan, definitions []*model.Definition) {
	if len(plans) == 0 {
		return
	}
	wholes := rootsOf(definitions)
	if assemblies := those(wholes, func(root *model.Definition) bool { return len(root.Uses) > 0 }); len(assemblies) > 0 {
		wholes = assemblies
	}
	for _, p := range plans {
		p.Of = slices.Clone(wholes)
	}
}

// zone takes the version that the breakdown has already, or else the latest.
func (l *lister) zone(row draft.ListedZone, p *plan) *model.Definition {
	zones := l.elements[model.RoleZone]
	if zones.WithID(row.ID) == nil {
		l.define(model.RoleZone, model.KindZone, model.Identity{ID: row.ID, Name: row.Name, Source: row.Source}, "1", nil)
	}
	versions := zones.WithID(row.ID)
	zone := versions[max(0, slices.IndexFunc(versions, func(d *model.Definition) bool { return p.members[d] }))]
	switch {
	case row.Name == "":
	case zone.Name == zone.ID:
		zone.Name = row.Name
		zone.Version.Product.Name = row.Name
	case row.Name != zone.Name:
		l.draft.Findings.Add(model.Warning, "table.zone", row.Source,
			"Zone %s is called %q here but %q in %s, line %d. It is one zone, and keeps the first name.",
			row.ID, row.Name, zone.Name, zone.File, zone.Line)
	}
	zone.Properties = append(zone.Properties, row.Properties...)
	return zone
}

func (l *lister) linkToParent(z listedZone) {
	findings := &l.draft.Findings
	zones := l.elements[model.RoleZone]
	found := zones.Find(z.Parent)
	switch {
	case z.Parent == "" || z.Parent == "-" && found == nil:
		return
	case found == nil:
		findings.Add(model.Error, "table.parent", z.Source,
			"The parent %q of zone %s is not a zone%s. The zone is put at the top.", z.Parent, z.zone.ID, zones.Nearest(z.Parent))
		return
	case !selector.OneProduct(found):
		findings.Add(model.Error, "table.parent", z.Source,
			"The parent %q of zone %s could be %s or %s. The zone is put at the top.",
			z.Parent, z.zone.ID, found[0].ID, found[len(found)-1].ID)
		return
	}
	parent := found[max(0, slices.IndexFunc(found, func(d *model.Definition) bool { return z.plan.members[d] }))]
	if !z.plan.members[parent] {
		findings.Add(model.Warning, "table.parent", z.Source,
			"The parent %s of zone %s has no row in %s. It was added at the top.", parent.ID, z.zone.ID, z.plan.title())
		z.plan.add(parent)
	}
	link := zoneLink{parent, z.zone, z.plan}
	if l.links[link] || l.links[zoneLink{parent: parent, child: z.zone}] {
		return
	}
	l.links[link] = true
	identity := model.Identity{ID: z.zone.ID, Name: "decomposition", Source: z.Source}
	usage := &model.ElementUsage{Identity: identity, Parent: parent, Child: z.zone}
	l.draft.ElementUsages = append(l.draft.ElementUsages, usage)
	z.plan.link(usage)
}
