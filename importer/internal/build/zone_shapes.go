package build

import (
	"errors"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// outline is what one row says of a zone's shape: limits, a named shape, or both.
type outline struct {
	listedZone
	own limits
	// named is nil for a plain box.
	named *namedShape
}

// zoneShaper gives listed zones their shapes.
type zoneShaper struct {
	solidMaker
	model *model.Model
	plans *planSet
	// around is nil until the zones that have no limits are shaped, since those may be the parents of others.
	around *surroundings
}

// shapeListedZones gives zones the shapes that their rows describe, each in the breakdown version of its rows.
// A zone that has a shape from elsewhere keeps it.
func shapeListedZones(m *model.Model, zones []listedZone, named *namedShapes, plans *planSet, options Options) {
	own := make([]limits, len(zones))
	rowsOf := map[zoneInPlan][]outline{}
	var keys []zoneInPlan
	for i, z := range zones {
		var err error
		own[i], err = readLimits(z.Limits, m.Frames)
		if err != nil {
			m.Findings.Add(model.Error, "table.limits", z.Source, "The limits of zone %s are not used: %s.", z.zone.ID, err)
			continue
		}
		row := outline{z, own[i], named.of(z.Shape, own[i])}
		if row.named == nil && row.own.none() {
			continue
		}
		key := zoneInPlan{z.zone, z.plan}
		if rowsOf[key] == nil {
			keys = append(keys, key)
		}
		rowsOf[key] = append(rowsOf[key], row)
	}
	if options.NoGeometry || len(keys) == 0 {
		return
	}
	s := &zoneShaper{solidMaker: solidMaker{options, &m.Findings}, model: m, plans: plans}
	hasLimits := func(key zoneInPlan) bool {
		return slices.ContainsFunc(rowsOf[key], func(row outline) bool { return !row.own.none() })
	}
	for _, key := range slices.DeleteFunc(slices.Clone(keys), hasLimits) {
		s.shape(rowsOf[key])
	}
	s.around = newSurroundings(m, plans, zones, own, options.ToleranceMM)
	for _, key := range keys {
		if hasLimits(key) {
			s.shape(rowsOf[key])
		}
	}
}

// of gives the shape that a row names, or the hull that cuts it.
func (n *namedShapes) of(name string, own limits) *namedShape {
	switch {
	case name == "" && !own.none():
		return n.hull
	case strings.EqualFold(name, plainBox) && n.byName[name].missing != nil:
		return nil
	}
	return n.byName[name]
}

// shape unites the rows that one table has for a zone. Between tables the first stands.
func (s *zoneShaper) shape(rows []outline) {
	first := rows[0]
	kept := s.plans.shapeBefore(first.listedZone, first.own, s.options.ToleranceMM)
	var used []outline
	for _, row := range rows {
		if kept == nil && row.Source.File == first.Source.File && !slices.ContainsFunc(used, row.repeats) {
			used = append(used, row)
		}
	}
	if shape := s.unionOfRows(used); shape != nil {
		s.plans.giveShape(first.plan, first.zone, shape)
		kept = &shape.Shape
	}
	for _, row := range rows {
		if kept != nil && !slices.ContainsFunc(used, row.repeats) {
			s.compare(row, kept)
		}
	}
}

func (row outline) repeats(other outline) bool {
	return row.own == other.own && row.named == other.named
}

// compare reports a row that is overruled by a shape from elsewhere, if it disagrees.
func (s *zoneShaper) compare(row outline, kept *model.Shape) {
	compareWithShape(row.listedZone, row.own, kept, s.options.ToleranceMM, s.findings)
	if row.Shape == "" || row.named == nil {
		return
	}
	if named, err := s.closedFor(row); err != nil || named.Bounds != kept.Bounds {
		s.findings.Add(model.Warning, "zone.shape", row.Source,
			"Zone %s already has a shape, from %s, line %d. It keeps that one, and %s is not used.",
			row.zone.ID, kept.Source.File, kept.Source.Line, row.named.name)
	}
}

// unionOfRows cuts all the boxes that have one hull together, so that the hull's surface has no seams between them.
func (s *zoneShaper) unionOfRows(rows []outline) *draft.Shape {
	if len(rows) > 1 {
		s.findings.Add(model.Note, "zone.union", rows[1].Source,
			"Zone %s has %d rows with shapes, the first in line %d, and is their union. If they are different zones, give them different ids.",
			rows[0].zone.ID, len(rows), rows[0].Source.Line)
	}
	var pieces []*draft.Shape
	for i, row := range rows {
		hasSameHull := func(other outline) bool { return other.named == row.named && !other.own.none() }
		switch {
		case row.named == nil:
			pieces = append(pieces, limitedShape(row.listedZone, row.own, s.around, s.findings))
		case row.own.none():
			pieces = append(pieces, s.wholeShape(row))
		case !slices.ContainsFunc(rows[:i], hasSameHull):
			pieces = append(pieces, s.cutShape(slices.DeleteFunc(slices.Clone(rows), func(other outline) bool { return !hasSameHull(other) })))
		}
	}
	asked := len(pieces)
	pieces = slices.DeleteFunc(pieces, func(piece *draft.Shape) bool { return piece == nil })
	if len(pieces) == 0 {
		return nil
	}
	whole := s.united(pieces)
	if len(pieces) < asked {
		return standingIn(whole, "one of its rows gives no shape")
	}
	return whole
}

func standingIn(shape *draft.Shape, why string) *draft.Shape {
	labelled := *shape
	labelled.HasVolume = false
	labelled.StandIn = why
	return &labelled
}

// closedFor gives the named shape of a row in the coordinates of the product that its breakdown divides.
func (s *zoneShaper) closedFor(row outline) (*draft.Shape, error) {
	shape, err := s.closed(row.named, !row.own.none())
	if err != nil || row.plan.Definition == nil || row.plan.Definition.StepID == 0 {
		return shape, err // a breakdown that only tables define divides the top assemblies
	}
	for i := range s.model.Occurrences {
		if slices.Contains(row.plan.Of, s.model.Occurrences[i].Part) {
			world := s.model.World(int32(i))
			return shape.Placed(world.Inverse()), nil
		}
	}
	return shape, nil
}

func (s *zoneShaper) wholeShape(row outline) *draft.Shape {
	shape, err := s.closedFor(row)
	if err != nil {
		s.findings.Add(model.Error, "zone.shape", row.Source, "Zone %s has no shape: %s.", row.zone.ID, err)
		return nil
	}
	return new(*shape) // a copy, since zones are told apart by their shapes
}

// cutShape takes rows that have limits and the same hull. If they cannot be cut, their boxes stand in.
func (s *zoneShaper) cutShape(rows []outline) *draft.Shape {
	first := rows[0]
	hull, err := s.closedFor(first)
	var boxes []*draft.Shape
	for _, row := range rows {
		box := s.boxIn(hull, row)
		if box == nil {
			return nil
		}
		boxes = append(boxes, box)
	}
	var shape *draft.Shape
	if err == nil {
		s.checkCentred(first, hull)
		shape, err = s.cut(boxes, hull, first.named.name)
	}
	switch {
	case err == nil:
		return shape
	case errors.Is(err, errOutsideHull):
		s.findings.Add(model.Error, "zone.shape", first.Source,
			"Zone %s has no shape: its limits lie outside %s, which runs from %.0f to %.0f mm. To keep them uncut, give %q as its shape.",
			first.zone.ID, first.named.name, hull.Bounds.Min, hull.Bounds.Max, plainBox)
		return nil
	}
	s.findings.Add(model.Error, "zone.shape", first.Source,
		"Zone %s is not cut to its shape: %s. Its limits stand in, with no volume.", first.zone.ID, err)
	return standingIn(s.united(boxes), "its limits could not be cut by "+first.named.name)
}

// boxIn lets a row's limits reach through the hull, if there is one, where neither it nor a parent gives any.
func (s *zoneShaper) boxIn(hull *draft.Shape, row outline) *draft.Shape {
	if hull == nil {
		return limitedShape(row.listedZone, row.own, s.around, s.findings)
	}
	around := *s.around
	around.extent = solid.Grow(hull.Bounds, solid.Diagonal(hull.Bounds)/100)
	all, _ := around.complete(row.listedZone, row.own)
	box, err := all.box()
	if err != nil {
		s.findings.Add(model.Error, "table.limits", row.Source, "Zone %s has no shape: %s.", row.zone.ID, err)
		return nil
	}
	if missing := row.own.missing(); missing != nil {
		s.findings.Add(model.Note, "table.open-limits", row.Source,
			"Zone %s has no %s, so it reaches as far there as its parent or %s does.", row.zone.ID, strings.Join(missing, ", "), row.named.name)
	}
	return blockShape(box, row.Source)
}
