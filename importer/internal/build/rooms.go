package build

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// settleRooms gives each zone its shape in each breakdown version, and returns the bodies of those shapes. The zone's own
// shape is the one in its first current breakdown.
func settleRooms(plans *planSet, bodies zoning.Bodies) zoning.Rooms {
	rooms := zoning.Rooms{}
	// These zones were given a shape without a breakdown being named.
	general := map[*model.Definition]*draft.Shape{}
	for zone, body := range bodies {
		if draft.IsZone(zone) {
			general[zone] = &draft.Shape{Shape: *zone.Shape, Body: body}
			zone.Shape = nil
		}
	}
	var currentFirst []*plan
	for _, current := range []bool{true, false} {
		for _, p := range plans.finished {
			if p.Current == current {
				currentFirst = append(currentFirst, p)
			}
		}
	}
	for _, p := range currentFirst {
		for i := range p.Members {
			member := &p.Members[i]
			zone := member.Element
			shape := cmp.Or(p.shapes[zone], general[zone])
			if shape == nil && draft.IsZone(zone) {
				shape = plans.borrowShape(p, zone, currentFirst)
			}
			if shape != nil {
				member.Shape = &shape.Shape
				rooms[member.Shape] = shape.Body
				zone.Shape = cmp.Or(zone.Shape, member.Shape)
			}
		}
	}
	return rooms
}

// borrowShape is for a zone that has no shape in a breakdown version. A view borrows only from a list, since what is said of
// another view does not hold for it. A listed zone looks to the versions before its own first.
func (s *planSet) borrowShape(p *plan, zone *model.Definition, currentFirst []*plan) *draft.Shape {
	isListed := len(p.views[zone]) == 0
	var earlier []*plan
	for _, other := range s.finished[slices.Index(s.finished, p)+1:] {
		if p.Definition != nil && other.Definition != nil && other.Definition.Version.Product == p.Definition.Version.Product {
			earlier = append(earlier, other)
		}
	}
	for _, other := range slices.Concat(earlier, currentFirst) {
		shape := other.shapes[zone]
		if shape != nil && (isListed || !other.shapedByView[zone]) {
			return shape
		}
	}
	if isListed {
		return s.views.anyShape(zone)
	}
	return nil
}

// giveShape gives a zone a shape in one breakdown version. Versions that give the same box share it, so that it is tested and stored once.
func (s *planSet) giveShape(p *plan, zone *model.Definition, shape *draft.Shape) {
	for _, other := range s.finished {
		known := other.shapes[zone]
		if known != nil && areAlike(known, shape) {
			shape = known
			break
		}
	}
	p.shapes[zone] = shape
}

// areAlike cannot go by the meshes alone, since a check makes none.
func areAlike(a, b *draft.Shape) bool {
	sameMeasures := a.Bounds == b.Bounds && a.VolumeM3 == b.VolumeM3 && a.Centroid == b.Centroid
	return sameMeasures && a.StandIn == b.StandIn && slices.Equal(a.Mesh, b.Mesh)
}

// shapeBefore gives the shape that a row's limits may not overrule. The shape of a view yields only to other limits in
// a breakdown version that the row names, and that does not have the view.
func (s *planSet) shapeBefore(z listedZone, own limits, tolerance float64) *model.Shape {
	if z.plan.reshaped[z.zone] {
		return nil
	}
	if given := z.plan.shapes[z.zone]; given != nil {
		return &given.Shape
	}
	elsewhere := s.views.anyShape(z.zone)
	if z.zone.Shape != nil || elsewhere == nil || len(z.plan.views[z.zone]) > 0 {
		return z.zone.Shape
	}
	_, off := own.farthestFrom(elsewhere.Bounds)
	if off > max(tolerance, rounding) && (z.Breakdown != "" || z.Version != "") {
		return nil
	}
	z.plan.shapes[z.zone] = elsewhere
	z.plan.shapedByView[z.zone] = true
	return &elsewhere.Shape
}

// boundsIn gives the box of the solid that a zone has in a breakdown version, before any limits become shapes.
func (s *planSet) boundsIn(p *plan, zone *model.Definition) model.Box {
	shape := p.shapes[zone]
	if shape == nil && len(p.views[zone]) == 0 {
		shape = s.views.anyShape(zone)
	}
	switch {
	case p.reshaped[zone]:
	case shape != nil:
		return shape.Bounds
	case zone.Shape != nil:
		return zone.Shape.Bounds
	}
	return model.Box{}
}
