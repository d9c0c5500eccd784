package zoning

import (
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

// centroids has the centre of what an item has in a room that holds only some of it. Few items need one, so a hit has no place for it.
type centroids struct {
	mutex sync.Mutex
	of    map[itemInRoom]model.Vec
}

type itemInRoom struct{ occurrence, room int32 }

func (c *centroids) note(key itemInRoom, centroid model.Vec) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.of == nil {
		c.of = map[itemInRoom]model.Vec{}
	}
	c.of[key] = centroid
}

// addPieces is for an item that has just been given locations. If they have shares, it notes what is in each zone around them too.
// A zone that the item is stated to be in has all of it.
func (r *refinement) addPieces(given, known []model.Location, hits []hit, memberOf []int32) {
	if !slices.ContainsFunc(given, func(l model.Location) bool { return l.Share > 0 }) {
		return
	}
	occurrence := given[0].Occurrence
	stated := int32(-1)
	if len(known) == 1 {
		stated = known[0].Member
		r.Pieces = append(r.Pieces, model.Piece{Occurrence: occurrence, Member: stated, Share: 1})
	}
	for _, h := range hits {
		member := memberOf[h.room]
		holdsSome := member >= 0 && slices.ContainsFunc(given, func(l model.Location) bool { return r.within(l.Member, member) })
		if !holdsSome || member == stated {
			continue
		}
		piece := model.Piece{Occurrence: occurrence, Member: member, Share: h.share}
		if centroid, isPart := r.space.centroids.of[itemInRoom{occurrence, h.room}]; isPart {
			piece.Centroid = &centroid
		}
		r.Pieces = append(r.Pieces, piece)
	}
}
