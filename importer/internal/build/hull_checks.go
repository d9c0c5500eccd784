package build

import (
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// checkHull knows plating by how little of its box it fills.
func (s solidMaker) checkHull(n *namedShape, hull *draft.Shape) {
	const leastFilled = 0.02
	size := hull.Bounds.Max.Sub(hull.Bounds.Min)
	if hull.HasVolume && hull.VolumeM3*1e9 < leastFilled*size[0]*size[1]*size[2] {
		s.findings.Add(model.Warning, "zone.hull", n.source,
			"%s is only %.3g m³, as plating would be, and zones that it cuts are only what lies in that. Name the hull's solid or its surface.",
			n.name, hull.VolumeM3)
	}
}

// checkUpright knows a skin that was closed about the wrong plane, as one with y up is: it holds what is outside the ship.
// A hull has room amidships, part of the way out to its side, at one height or another.
func (s solidMaker) checkUpright(n *namedShape, hull *draft.Shape) {
	size := hull.Bounds.Max.Sub(hull.Bounds.Min)
	for _, height := range []float64{0.25, 0.5, 0.75} {
		point := hull.Bounds.Min.Add(model.Vec{size[0] / 2, size[1] * 0.7, size[2] * height})
		if solid.Contains(hull.Body.Solid(), point, 0) {
			return
		}
	}
	s.findings.Add(model.Warning, "zone.hull", n.source,
		"Closed about y = 0, the hull %s is empty amidships, so the zones that it cuts may lie outside the ship. "+
			"If its axes are not x forward and z up, say so with --axes.", n.name)
}

// checkCentred reports a hull that lies to one side of the centre plane, once. What a row names may as well be a side tank,
// so that is reported only if it ends at the centre plane and the row's limits reach across.
func (s solidMaker) checkCentred(row outline, hull *draft.Shape) {
	n := row.named
	starboard, port := hull.Bounds.Min[1], hull.Bounds.Max[1]
	breadth := port - starboard
	if n.isOffCentre || math.Abs(port+starboard) < breadth/2 {
		return
	}
	lacksStarboard := math.Abs(starboard) < breadth/50 && row.own.given[1] && row.own.mm[1] < -breadth/2
	lacksPort := math.Abs(port) < breadth/50 && row.own.given[4] && row.own.mm[4] > breadth/2
	if row.Shape != "" && !lacksStarboard && !lacksPort {
		return
	}
	n.isOffCentre = true
	s.findings.Add(model.Warning, "zone.hull", n.source,
		"%s runs from y = %.0f to %.0f mm, to one side of the centre plane, and so do the zones that it cuts. "+
			"If it is half a hull, export it whole or as an open surface. If its axes are not x forward and z up, say so with --axes.",
		n.name, math.Round(starboard)+0, math.Round(port)+0) // adding zero takes the sign from a zero
}
