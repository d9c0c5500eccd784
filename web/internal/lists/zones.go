package lists

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

var itemColumns = refColumns("Part",
	ownNameColumn(func(i answer.Item) string { return i.Tag }),
	textColumn("Tag", func(i answer.Item) string { return i.Tag }).sorted("tag"),
	quantityColumn[answer.Item](), unitColumn[answer.Item](),
	listColumn("Zone", func(i answer.Item) []string { return i.Zones }).ifAny(),
	badgeColumn("Basis", func(i answer.Item) string { return i.Basis }).ifAny(),
	listColumn("System", func(i answer.Item) []string { return i.Systems }).ifAny(),
	wholeColumn("Part of", func(i answer.Item) string { return i.Assembly }),
	extentColumn(func(i answer.Item) []float64 { return i.BBoxMM }),
	placeColumn(func(i answer.Item) []float64 { return i.BBoxMM }))

const noItemsAdvice = "Nothing here fits. Clear the filters or include subzones; an item table or the zone's limits put items in a zone."

// ZoneItems lists what is in a zone.
var ZoneItems = &List[answer.Item]{
	name: "zone-items", title: "Items", query: "zone-items", subject: "zone", empty: noItemsAdvice, columns: itemColumns,
	properties: showsProperties,
}

// UnzonedItems lists the leaves that are in no zone.
var UnzonedItems = &List[answer.Item]{
	name: "items-in-no-zone", title: "Items", query: "items-in-no-zone", empty: "Every item is in a zone.", columns: itemColumns,
	properties: showsProperties,
}

// SetApart lists the strays, stock and documents that are no items.
var SetApart = &List[answer.SetApart]{
	name: "items-set-apart", title: "Set apart", query: "items-set-apart", empty: "Nothing is set apart.",
	columns: refColumns("Product",
		badgeColumn("As", func(p answer.SetApart) string { return p.Aside }),
		textColumn("File", func(p answer.SetApart) string { return p.File })),
}

// groupColumns has a count that leads to the items of the group.
func groupColumns(title, filter string) []column[answer.Group] {
	return refColumns(title, column[answer.Group]{title: "Items", numeric: true, cell: func(s *scope.Scope, g answer.Group) ui.Cell {
		return countLink(g.Items, s.Here("group", "", filter, g.Key))
	}})
}

// ZoneParts counts a zone's items by part.
var ZoneParts = &List[answer.Group]{
	name: "zone-parts", title: "Items by part", query: "pages/zone-parts", subject: "zone",
	empty: noItemsAdvice, columns: groupColumns("Part", "part"), properties: countsByProperty,
}

// ZoneSystems counts a zone's items by system.
var ZoneSystems = &List[answer.Group]{
	name: "zone-systems", title: "Items by system", query: "pages/zone-systems", subject: "zone",
	empty: noItemsAdvice, columns: groupColumns("System", "system"), properties: countsByProperty,
}

var billColumns = refColumns("Part",
	textColumn("Material", func(l answer.BillLine) string { return l.Material }).ifAny(),
	quantityColumn[answer.BillLine](), unitColumn[answer.BillLine](),
	numberColumn("Mass each [kg]", func(l answer.BillLine) *float64 { return l.MassEachKg }),
	numberColumn("Mass [kg]", func(l answer.BillLine) *float64 { return l.MassKg }),
	textColumn("Note", massNote).ifAny())

// ZoneBill is the bill of materials of a zone.
var ZoneBill = &List[answer.BillLine]{
	name: "zone-bom", title: "Bill of materials", query: "zone-bom", subject: "zone", empty: noItemsAdvice, columns: billColumns,
}

var placeColumns = refColumns("Zone",
	extentColumn(func(p answer.Place) []float64 { return p.BBoxMM }),
	countColumn("Subzones", func(p answer.Place) int { return p.Children }),
	countColumn("Items", func(p answer.Place) int { return p.Items }))

// Subzones lists the zones directly inside one.
var Subzones = &List[answer.Place]{
	name: "zone-children", title: "Directly inside", query: "zone-children", subject: "zone",
	empty: "It is not divided further.", columns: placeColumns,
}

// AdjoiningZones lists the zones that share a boundary with one.
var AdjoiningZones = &List[answer.Place]{
	name: "adjoining-zones", title: "Adjoining zones", query: "adjoining-zones", subject: "zone",
	empty: "No zone with a shape shares a boundary with this one's.", columns: placeColumns,
}

// ZonePlaces lists the breakdowns that have a zone.
var ZonePlaces = &List[answer.ZonePlace]{
	name: "zone-places", title: "Its versions and breakdowns", query: "pages/zone-places",
	columns: []column[answer.ZonePlace]{
		zoneColumn("Breakdown", func(p answer.ZonePlace) (string, string, string) {
			return phrase.Breakdown(p.InBreakdown), p.Key, p.BreakdownKey
		}),
		textColumn("Current", func(p answer.ZonePlace) string { return phrase.Yes(p.Current) }),
		listColumn("Inside", func(p answer.ZonePlace) []string { return p.Parents }),
		textColumn("Its own version", func(p answer.ZonePlace) string { return p.ZoneVersion }),
		textColumn("Name", func(p answer.ZonePlace) string { return p.Name }),
		countColumn("Items", func(p answer.ZonePlace) int { return p.Items }),
	},
}
