package build

import (
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// drawHull puts the outline of the hull that cuts the zones in their drawings, since that hull is no item and is not stored.
func drawHull(m *model.Model, hull *namedShape, options Options) {
	if hull == nil || options.CheckOnly || options.NoGeometry {
		return
	}
	// Where a zone needed the hull, its faults have been reported.
	closed, err := solidMaker{options, &model.Findings{}}.closed(hull, true)
	if err != nil || closed.StandIn != "" {
		return
	}
	for _, b := range m.Breakdowns {
		for i := range b.Drawings {
			d := &b.Drawings[i]
			d.Hull, d.HullIsBelow = zoning.HullOutline(closed.Body.Mesh, d.Profile, d.At)
		}
	}
}
