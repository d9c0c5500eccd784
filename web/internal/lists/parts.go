package lists

import (
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
)

// Components lists the usages in an assembly.
var Components = &List[answer.Component]{
	name: "assembly-children", title: "Components", query: "assembly-children", subject: "part", empty: "It has no components.",
	columns: refColumns("Part",
		ownNameColumn(func(c answer.Component) string { return c.Tag }),
		textColumn("Tag", func(c answer.Component) string { return c.Tag }).ifAny(),
		textColumn("Usage", func(c answer.Component) string { return c.Usage }),
		quantityColumn[answer.Component](), unitColumn[answer.Component](),
		countColumn("Components", func(c answer.Component) int { return c.Components })),
}

// ItemChildren lists the occurrences directly below one.
var ItemChildren = &List[answer.TreeRow]{
	name: "item-children", title: "Components", query: "pages/assembly-tree", empty: "It has no components.",
	columns: refColumns("Part",
		ownNameColumn(func(c answer.TreeRow) string { return c.Tag }),
		textColumn("Tag", func(c answer.TreeRow) string { return c.Tag }).ifAny(),
		quantityColumn[answer.TreeRow](), unitColumn[answer.TreeRow](),
		countColumn("Items below", func(c answer.TreeRow) int { return c.Count }),
		extentColumn(func(c answer.TreeRow) []float64 { return c.BBoxMM }),
		placeColumn(func(c answer.TreeRow) []float64 { return c.BBoxMM })),
}

// AssemblyBill is the bill of materials of one assembly.
var AssemblyBill = &List[answer.BillLine]{
	name: "assembly-bom", title: "Bill of materials, for one", query: "assembly-bom", subject: "part", columns: billColumns,
}

// WhereUsed lists the assemblies that use a part.
var WhereUsed = &List[answer.User]{
	name: "where-used", title: "Where it is used", query: "where-used", subject: "part",
	empty: "No assembly uses it: it is at the top of a tree.",
	columns: refColumns("Assembly",
		countColumn("Usages", func(u answer.User) int { return u.Usages }),
		quantityColumn[answer.User](), unitColumn[answer.User]()),
}

// PartOccurrences lists those of a part.
var PartOccurrences = &List[answer.Item]{
	name: "part-occurrences", title: "Occurrences", query: "pages/part-occurrences", columns: itemColumns,
	properties: showsProperties,
}

const noZoneAdvice = "It is in no zone. An item table, or limits for the zones, would put it in one."

// PartZones counts a part's occurrences in each zone and system.
var PartZones = &List[answer.Place]{
	name: "part-zones", title: "Zones and systems", query: "pages/part-zones", empty: noZoneAdvice,
	columns: []column[answer.Place]{
		textColumn("Breakdown", func(p answer.Place) string { return phrase.Breakdown(p.InBreakdown) }),
		zoneColumn("Id", func(p answer.Place) (string, string, string) { return p.ID, p.Key, p.BreakdownKey }),
		nameColumn[answer.Place](),
		countColumn("Occurrences", func(p answer.Place) int { return p.Items }),
	},
}

// ItemZones lists the zones and systems of an occurrence.
var ItemZones = &List[answer.Location]{
	name: "item-zones", title: "Zones and systems", query: "item-zones", subject: "item", empty: noZoneAdvice,
	columns: []column[answer.Location]{
		textColumn("Breakdown", func(l answer.Location) string { return phrase.Breakdown(l.InBreakdown) }),
		textColumn("Inside", func(l answer.Location) string { return strings.Join(l.Within, " › ") }).ifAny(),
		zoneColumn("Id", func(l answer.Location) (string, string, string) { return l.ID, l.Key, l.BreakdownKey }),
		nameColumn[answer.Location](),
		badgeColumn("Basis", func(l answer.Location) string { return l.Basis }),
	},
}

var mateColumns = refColumns("Joined to",
	textColumn("Joint", func(m answer.Mate) string { return m.Joint }),
	textColumn("By its", func(m answer.Mate) string { return m.Feature }).ifAny(),
	textColumn("To the", func(m answer.Mate) string { return m.MateFeature }).ifAny(),
	textColumn("Its role", func(m answer.Mate) string { return m.Role }),
	textColumn("Constraint", phrase.Constraints),
	numberColumn("Distance [mm]", func(m answer.Mate) *float64 { return m.DistanceMM }).ifAny(),
	numberColumn("Angle [°]", func(m answer.Mate) *float64 { return m.AngleDeg }).ifAny(),
	textColumn("Detail", func(m answer.Mate) string { return m.Detail }).ifAny())

const noJointsAdvice = "The input joins nothing to it. Joints come from assembly features (ISO/TS 10303-1102)."

// PartMates lists what a part is joined to.
var PartMates = &List[answer.Mate]{
	name: "part-mates", title: "Joints", query: "part-mates", subject: "part", empty: noJointsAdvice, columns: mateColumns,
}

// ItemJoints lists what an occurrence is joined to.
var ItemJoints = &List[answer.Mate]{
	name: "item-joints", title: "Joints", query: "pages/occurrence-joints", empty: noJointsAdvice, columns: mateColumns,
}

// Aspects lists a part's features and other shape aspects.
var Aspects = &List[answer.Aspect]{
	name: "aspects", title: "Features and shape aspects", query: "pages/aspects", empty: "It has none.",
	columns: []column[answer.Aspect]{
		textColumn("Name", func(a answer.Aspect) string { return a.Name }),
		textColumn("Description", func(a answer.Aspect) string { return a.Description }).ifAny(),
		textColumn("Assembly feature", func(a answer.Aspect) string { return phrase.Yes(a.IsAssemblyFeature) }).ifAny(),
		listColumn("Geometry [mm]", func(a answer.Aspect) []string { return a.Geometry }).ifAny(),
		listColumn("Properties", func(a answer.Aspect) []string { return a.Properties }).ifAny(),
	},
}
