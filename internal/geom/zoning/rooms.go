package zoning

import (
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// Rooms holds the body of each shape that a zone has in some breakdown version.
type Rooms map[*model.Shape]*solid.Body

// room is one shape of a zone, in one place.
type room struct {
	shape *model.Shape
	// within is the occurrence of the divided product in whose coordinates it is, or NoParent for the world's.
	within int32
}

// rooms lists those of a member: one for each occurrence of the divided product if that is moved.
func (t *tree) rooms(member int) (all []room) {
	shape := t.Members[member].Shape
	switch {
	case shape == nil || t.Members[member].Element.Role != model.RoleZone:
		return nil
	case t.Placements == nil:
		return []room{{shape, model.NoParent}}
	}
	for _, occurrence := range t.Within {
		all = append(all, room{shape, occurrence})
	}
	return all
}

// countRooms is for breakdowns of a product that stands in many places, since each place has all the zones again.
func countRooms(trees []*tree, maxPairs int) error {
	// A room, with its mesh, costs about as much as so many locations.
	const weight = 50
	budget := pairs.Budget{What: "a zone and a place where its product stands, each counting as 50", Limit: maxPairs}
	for _, t := range trees {
		if t.Placements == nil {
			continue
		}
		if err := budget.Spend(weight*len(t.Members)*len(t.Within), t.Definition.Source); err != nil {
			return err
		}
	}
	return nil
}

// newSpace indexes each room once, however many breakdowns have it.
func newSpace(m *model.Model, trees []*tree, rooms Rooms, tolerance float64) *space {
	s := &space{tolerance: tolerance, numbers: map[room]int32{}}
	for _, t := range trees {
		for i := range t.Members {
			for _, r := range t.rooms(i) {
				s.add(m, r, rooms[r.shape])
			}
		}
	}
	return s
}

func (s *space) add(m *model.Model, r room, body *solid.Body) {
	if _, known := s.numbers[r]; known {
		return
	}
	box := body.Bounds
	if r.within != model.NoParent {
		box = body.BoundsAt(new(m.World(r.within)))
	}
	s.numbers[r] = int32(len(s.rooms))
	s.index.Insert([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), s.numbers[r])
	s.rooms = append(s.rooms, r)
	s.bodies = append(s.bodies, body)
	s.boxes = append(s.boxes, box)
}

// seenFrom gives an occurrence's box and placement in the coordinates of a room that is moved.
// It is not ok if the room is of another product.
func (s *space) seenFrom(m *model.Model, zone, occurrence int32, body *solid.Body) (box model.Box, place model.Transform, ok bool) {
	within := s.rooms[zone].within
	if occurrence < within || occurrence >= m.Occurrences[within].End {
		return box, place, false
	}
	place = model.NoMove()
	for i := occurrence; i != within; i = m.Occurrences[i].Parent {
		if own := m.Occurrences[i].Usage.Placement; own != nil {
			place = own.Mul(place)
		}
	}
	return body.BoundsAt(&place), place, true
}

// membersOf gives for each room of a space the member of the breakdown that it is, or -1.
func (t *tree) membersOf(s *space) []int32 {
	members := make([]int32, len(s.rooms))
	for i := range members {
		members[i] = -1
	}
	for i := range t.Members {
		for _, r := range t.rooms(i) {
			members[s.numbers[r]] = int32(i)
		}
	}
	return members
}

// inWorld gives the zones' bodies where they stand. One that is moved has only its mesh and its bounds.
func (t *tree) inWorld(rooms Rooms) Bodies {
	bodies := Bodies{}
	for _, member := range t.Members {
		body := rooms[member.Shape]
		if body != nil && t.Placements != nil {
			moved := &solid.Body{Mesh: &solid.Mesh{}}
			for _, place := range t.Placements {
				moved.Mesh.Append(body.Mesh, place)
				moved.Bounds = moved.Bounds.Union(body.BoundsAt(&place))
			}
			body = moved
		}
		if body != nil {
			bodies[member.Element] = body
		}
	}
	return bodies
}
