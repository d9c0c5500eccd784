package lists

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
)

// CrossingItems lists the items whose geometry is in several zones.
var CrossingItems = &List[answer.Item]{
	name: "items-across-zones", title: "Items that cross a boundary", query: "items-across-zones", columns: itemColumns,
	properties: showsProperties,
	empty:      "No item's geometry is in several zones of this breakdown.",
}

// CrossingJoints lists the joints whose items are in different zones.
var CrossingJoints = &List[answer.CrossingJoint]{
	name: "joints-across-zones", title: "Joints between items in different zones", query: "joints-across-zones",
	empty: "No joint does that in this breakdown.",
	columns: []column[answer.CrossingJoint]{
		textColumn("Joint", func(j answer.CrossingJoint) string { return j.Joint }),
		linkColumn("Item", func(j answer.CrossingJoint) (string, string) { return j.ID, j.Key }),
		listColumn("Its zones", func(j answer.CrossingJoint) []string { return j.Zones }),
		linkColumn("Joined to", func(j answer.CrossingJoint) (string, string) { return j.Mate, j.MateKey }),
		listColumn("That one's zones", func(j answer.CrossingJoint) []string { return j.MateZones }),
	},
}

// BetweenFrames lists the zones and items that reach between two frames.
var BetweenFrames = &List[answer.Between]{
	name: "between-frames", title: "Zones and items", query: "between-frames",
	empty: "Nothing lies between these frames.", properties: showsProperties,
	columns: refColumns("Id",
		ownNameColumn(func(b answer.Between) string { return b.Tag }),
		textColumn("Tag", func(b answer.Between) string { return b.Tag }).ifAny(),
		badgeColumn("Kind", func(b answer.Between) string { return b.Kind }),
		extentColumn(func(b answer.Between) []float64 { return b.BBoxMM }),
		placeColumn(func(b answer.Between) []float64 { return b.BBoxMM }),
		textColumn("Wholly between", func(b answer.Between) string { return phrase.Yes(b.Wholly) })),
}

// LossSummary counts what damage costs each system.
var LossSummary = &List[answer.SystemLoss]{
	name: "damage-by-system", title: "By system", query: "pages/damage-summary", empty: "Nothing is in these zones.",
	columns: []column[answer.SystemLoss]{
		linkColumn("System", func(l answer.SystemLoss) (string, string) { return l.Name, l.Key }),
		countColumn("Inside", func(l answer.SystemLoss) int { return l.Inside }),
		countColumn("Runs through", func(l answer.SystemLoss) int { return l.Through }),
		countColumn("Joined to these", func(l answer.SystemLoss) int { return l.Joined }),
	},
}

// Losses lists the items that damage reaches.
var Losses = &List[answer.Loss]{
	name: "damage", title: "Items", query: "damage", empty: "Nothing in these zones fits.", properties: showsProperties,
	columns: slices.Concat(
		[]column[answer.Loss]{
			textColumn("System", func(l answer.Loss) string { return l.System }).ifAny(),
			badgeColumn("Effect", func(l answer.Loss) string { return l.Effect }),
		},
		refColumns("Part",
			ownNameColumn(func(l answer.Loss) string { return l.Tag }),
			textColumn("Tag", func(l answer.Loss) string { return l.Tag }),
			listColumn("Zones", func(l answer.Loss) []string { return l.Zones }),
			extentColumn(func(l answer.Loss) []float64 { return l.BBoxMM }),
			placeColumn(func(l answer.Loss) []float64 { return l.BBoxMM }))),
}

// Separation lists the units of a redundancy group that share a zone.
var Separation = &List[answer.SharedZone]{
	name: "separation", title: "Units that share a zone", query: "separation",
	empty: "No two units of a group share a zone here. " +
		"Units are grouped by a property, or a column in an item table, called “redundancy group”.",
	columns: []column[answer.SharedZone]{
		textColumn("Group", func(z answer.SharedZone) string { return z.Group }),
		linkColumn("Unit", func(z answer.SharedZone) (string, string) { return z.Unit, z.Key }),
		linkColumn("Other unit", func(z answer.SharedZone) (string, string) { return z.Other, z.OtherKey }),
		zoneColumn("Innermost shared zone", func(z answer.SharedZone) (string, string, string) { return z.Zone, z.ZoneKey, z.BreakdownKey }),
		nameBeside(func(z answer.SharedZone) (id, name string) { return z.Zone, z.ZoneName }),
		countColumn("Level", func(z answer.SharedZone) int { return z.Level }),
		countColumn("Units there", func(z answer.SharedZone) int { return z.Units }),
	},
}
