package zoning

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// hit says that an item reaches into a room.
type hit struct {
	room int32
	// share is how much of the item is in the room. It is zero if that is not known.
	share float32
}

// reach lists for each occurrence with a body the rooms it overlaps; nil stands for one that is not tested.
// An assembly is tested by its own body alone.
func (s *space) reach(m *model.Model, bodies Bodies) [][]hit {
	reached := make([][]hit, len(m.Occurrences))
	parallel.Runs(len(reached), func(from, to int) {
		found := []hit{}
		for i := int32(from); int(i) < to; i++ {
			o := &m.Occurrences[i]
			body := bodies[o.Part]
			if body == nil || o.Part.Aside != "" {
				continue
			}
			box := o.Bounds
			if !o.Leaf() {
				box = body.BoundsAt(new(m.World(i)))
			}
			if cap(found) < 64 {
				found = make([]hit, 0, 4096)
			}
			s.near(box, func(room int32) {
				if share, overlaps := s.overlap(m, room, i, body, box); overlaps {
					found = append(found, hit{room, share})
				}
			})
			reached[i] = slices.Clip(found)
			found = found[len(found):]
		}
	})
	return reached
}

// overlap reports whether an occurrence, with its body's box in the world, reaches into a room, and what share of it does.
func (s *space) overlap(m *model.Model, room, occurrence int32, body *solid.Body, box model.Box) (share float32, overlaps bool) {
	// Most items are settled by their box alone, so the placement is worked out only if it is asked for.
	placement := func() model.Transform { return m.World(occurrence) }
	if s.rooms[room].within != model.NoParent {
		seen, place, ok := s.seenFrom(m, room, occurrence, body)
		if !ok {
			return 0, false
		}
		box = seen
		placement = func() model.Transform { return place }
	}
	overlaps, wholly := s.bodies[room].Reach(body, box, placement, s.tolerance)
	switch {
	case wholly:
		return 1, true
	case !overlaps || m.Occurrences[occurrence].Part.Shape.StandIn != "":
		return 0, overlaps
	}
	fraction, centroid := s.bodies[room].Piece(body, placement())
	s.centroids.note(itemInRoom{occurrence, room}, centroid)
	// A tip too small to be sampled is still in the room.
	const steps = 100_000
	return float32(max(1, math.Round(steps*fraction)) / steps), true
}
