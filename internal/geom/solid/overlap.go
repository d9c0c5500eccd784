package solid

import "github.com/zonegraph/zonegraph/model"

// Overlaps reports whether an item, placed and so bounded, reaches more than tolerance into b.
// The placement is asked for only if the box does not decide.
func (b *Body) Overlaps(item *Body, bounds model.Box, placement func() model.Transform, tolerance float64) bool {
	overlaps, _ := b.Reach(item, bounds, placement, tolerance)
	return overlaps
}

// Reach is Overlaps, and also says whether the item's box shows it to be wholly inside.
func (b *Body) Reach(item *Body, bounds model.Box, placement func() model.Transform, tolerance float64) (overlaps, wholly bool) {
	inner := Grow(bounds, -tolerance)
	if !meet(inner, b.Bounds) {
		return false, false
	}
	if b.fillsBounds && holds(b.Bounds, Grow(bounds, tolerance)) {
		return true, true
	}
	// Nearly all items are clear of the boundary, and then one line decides.
	if !b.mayTouch(Grow(bounds, tolerance)) {
		inside := covers(b.solid.spans(ray{middle(inner), probes[0]}, nil), -tolerance, tolerance)
		return inside, inside
	}
	if !b.mayTouch(inner) {
		inside := Contains(b.solid, middle(inner), tolerance)
		return inside, inside
	}
	c := contact{zone: b, item: item, place: placement(), tolerance: tolerance}
	c.inverse = c.place.Inverse()
	return c.coreIsInside() || c.surfaceReaches() || c.zonePokesIn(inner), false
}

// contact is an item at the boundary of a zone. The search is for one point that is in the item and deep in the zone.
type contact struct {
	zone, item     *Body
	place, inverse model.Transform
	tolerance      float64
}

func (c *contact) deep(point vec) bool { return Contains(c.zone.solid, point, c.tolerance) }

// room holds all that is deep in the zone.
func (c *contact) room() model.Box { return Grow(c.zone.Bounds, -1.02*c.tolerance) }

func (c *contact) coreIsInside() bool {
	core, found := c.item.core()
	if found && c.deep(c.place.Point(core)) {
		return true
	}
	// The item may swallow the zone whole.
	core, found = c.zone.core()
	return found && Contains(c.item.solid, c.inverse.Point(core), 0) && c.deep(core)
}

func (c *contact) surfaceReaches() bool {
	for _, s := range c.item.surfaces() {
		if c.reaches(s) {
			return true
		}
	}
	plain := c.item.plain
	for _, line := range plain.Lines {
		from, to := c.place.Point(plain.Vertices[line[0]]), c.place.Point(plain.Vertices[line[1]])
		if meet(boxOf([]vec{from, to}), c.room()) && c.along(from, to, func(vec) bool { return true }) {
			return true
		}
	}
	return false
}

// reaches tests one surface of the item. Where a skin reaches into the zone but no point of its solid is seen to, it is made finer.
func (c *contact) reaches(s surface) bool {
	const mostRounds = 6
	room := c.room()
	work := fullBudget / 10
	for range mostRounds {
		var doubtful model.Box
		nearby := Moved(room, c.inverse)
		found := s.tree().some(&nearby, func(t *triangle) bool {
			return c.across(t.corners, room, func(point vec) bool {
				if s.slack == 0 {
					return true
				}
				doubtful = doubtful.Union(boxOf(t.corners[:]))
				exact, lands := land(s.exact, ray{c.inverse.Point(point), areaNormal(t.corners).Unit()}, 2*s.slack)
				return lands && c.deep(c.place.Point(exact))
			})
		})
		if found || !doubtful.Known || s.slack < c.tolerance/10 {
			return found
		}
		finer, ok := wrap(s.exact, Grow(common(doubtful, nearby), 2*s.slack), min(s.slack/8, c.tolerance/3), 1, &work)
		if !ok {
			return true // the skin's word stands
		}
		s = surface{newPolyhedron(meshOfFaces(finer.faces)), finer.slack, s.exact}
	}
	return false
}

// across offers the deep points that it finds on a triangle of the item, until one is accepted.
func (c *contact) across(corners [3]vec, room model.Box, accept func(vec) bool) bool {
	for i := range corners {
		corners[i] = c.place.Point(corners[i])
	}
	piece := clipToBox(corners[:], room)
	if piece == nil {
		return false
	}
	mid := centre(piece)
	if !c.zone.mayTouch(Grow(boxOf(piece), c.tolerance)) {
		return c.deep(mid) && accept(mid)
	}
	for i, corner := range piece {
		if c.along(corner, mid, accept) || c.along(corner, piece[(i+1)%len(piece)], accept) {
			return true
		}
	}
	return false
}

// along does the same for a segment.
func (c *contact) along(from, to vec, accept func(vec) bool) bool {
	length := to.Sub(from).Len()
	if length < onPlane {
		return false
	}
	line := ray{from, to.Sub(from).Unit()}
	for _, inside := range c.zone.solid.spans(line, nil) {
		start, end := max(inside.from, 0), min(inside.to, length)
		// The deepest point of the segment is its nearest to the middle of the whole chord.
		deepest := line.at(min(max(inside.middle(), start), end))
		if start < end && c.deep(deepest) && accept(deepest) {
			return true
		}
	}
	return false
}

// zonePokesIn finds a corner or a bulge of the zone that enters the middle of one of the item's faces, clear of its edges.
func (c *contact) zonePokesIn(bounds model.Box) bool {
	for _, s := range c.zone.surfaces() {
		depth := 2*c.tolerance + s.slack
		pokes := func(t *triangle) bool {
			piece := clipToBox(t.corners[:], bounds)
			sunk := areaNormal(t.corners).Unit().Scale(-depth)
			for _, corner := range piece {
				inward := centre(piece).Sub(corner)
				from := corner.Add(inward.Unit().Scale(min(2*depth, inward.Len()))).Add(sunk)
				if c.runsDeep(from, centre(piece).Add(sunk)) {
					return true
				}
			}
			return false
		}
		if s.tree().some(&bounds, pokes) {
			return true
		}
	}
	return false
}

// runsDeep reports whether a segment passes through the item at a point deep in the zone.
func (c *contact) runsDeep(from, to vec) bool {
	line := ray{c.inverse.Point(from), c.inverse.Direction(to.Sub(from))}
	if line.direction.Len() < onPlane {
		return false
	}
	for _, inside := range c.item.solid.spans(line, nil) {
		shared := span{max(inside.from, 0), min(inside.to, 1)}
		if shared.length() > 0 && c.deep(between(from, to, shared.middle())) {
			return true
		}
	}
	return false
}
