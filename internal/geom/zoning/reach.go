package zoning

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/pairs"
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
func (s *space) reach(ctx context.Context, m *model.Model, bodies Bodies, maxPairs int) ([][]hit, error) {
	reached, err := s.candidates(m, bodies, maxPairs)
	if err != nil {
		return nil, err
	}
	parallel.Runs(len(reached), func(from, to int) {
		for i := int32(from); int(i) < to && ctx.Err() == nil; i++ {
			if len(reached[i]) == 0 {
				continue
			}
			body := bodies[m.Occurrences[i].Part]
			box := ownBox(m, i, body)
			found := reached[i][:0]
			for _, h := range reached[i] {
				if share, overlaps := s.overlap(m, h.room, i, body, box); overlaps {
					found = append(found, hit{h.room, share})
				}
			}
			reached[i] = found
		}
	})
	return reached, ctx.Err()
}

func ownBox(m *model.Model, occurrence int32, body *solid.Body) model.Box {
	if o := &m.Occurrences[occurrence]; o.Leaf() {
		return o.Bounds
	}
	return body.BoundsAt(new(m.World(occurrence)))
}

// candidates goes by boxes alone, so that the pairs are counted before any shape is tested.
func (s *space) candidates(m *model.Model, bodies Bodies, maxPairs int) ([][]hit, error) {
	near := make([][]hit, len(m.Occurrences))
	var total atomic.Int64
	parallel.Runs(len(near), func(from, to int) {
		found := []hit{}
		for i := int32(from); int(i) < to && total.Load() <= int64(maxPairs); i++ {
			part := m.Occurrences[i].Part
			body := bodies[part]
			if body == nil || part.Aside != "" {
				continue
			}
			if cap(found) < 64 {
				found = make([]hit, 0, 4096)
			}
			s.near(ownBox(m, i, body), func(room int32) bool {
				found = append(found, hit{room: room})
				return true
			})
			total.Add(int64(len(found)))
			near[i] = slices.Clip(found)
			found = found[len(found):]
		}
	})
	budget := pairs.Budget{What: "an item and a zone whose boxes meet", Limit: maxPairs}
	for i := 0; total.Load() > int64(maxPairs); i++ {
		if err := budget.Spend(len(near[i]), source(m, int32(i))); err != nil {
			return nil, err
		}
	}
	return near, nil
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
