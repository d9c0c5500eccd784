package build

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// keepExtents gives each member what its rows say of its shape, so that an export can say the same. Between tables the first stands.
func keepExtents(zones []listedZone, d *draft.Draft) {
	members := map[zoneInPlan]*model.Member{}
	firstFile := map[zoneInPlan]string{}
	for _, z := range zones {
		key := zoneInPlan{z.zone, z.plan}
		if z.Shape == "" && z.Limits == [6]*draft.Limit{} {
			continue
		}
		if members[key] == nil {
			for i := range z.plan.Members {
				members[zoneInPlan{z.plan.Members[i].Element, z.plan}] = &z.plan.Members[i]
			}
		}
		member := members[key]
		if member.Extents == nil {
			firstFile[key] = z.Source.File
		}
		if firstFile[key] == z.Source.File {
			member.Extents = append(member.Extents, extentOf(z.ListedZone, d))
		}
	}
}

func extentOf(row draft.ListedZone, d *draft.Draft) model.Extent {
	if d.ZonesFrom != "" && strings.HasPrefix(row.Shape, "--zones-from ") {
		return model.Extent{SolidOf: d.ZonesFrom}
	}
	extent := model.Extent{Shape: cmp.Or(row.Shape, d.Hull)}
	for i, limit := range row.Limits {
		if limit == nil {
			continue
		}
		extent.Limits[i] = &model.Limit{MM: limit.MM}
		if limit.Frame != nil {
			extent.Limits[i].Frame = model.Frame{Number: limit.Frame.Number, Name: limit.Frame.Name}.ID()
		}
	}
	return extent
}
