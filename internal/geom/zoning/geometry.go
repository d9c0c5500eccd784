package zoning

import (
	"context"
	"slices"
	"strings"

	"github.com/tidwall/rtree"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Bodies holds the geometry of the definitions that have any.
type Bodies map[*model.Definition]*solid.Body

// space indexes the zones that have a shape. The index is of the plan view; heights are compared one by one.
type space struct {
	rooms   []room
	numbers map[room]int32
	// bodies are in the rooms' own coordinates, and boxes in the world's.
	bodies []*solid.Body
	boxes  []model.Box
	index  rtree.RTreeG[int32]
	// tolerance is how far something must reach into a zone to be in it.
	tolerance float64
	centroids centroids
}

// near visits the rooms whose boxes meet a box, until it is told to stop.
func (s *space) near(box model.Box, visit func(room int32) (more bool)) {
	s.index.Search([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), func(_, _ [2]float64, room int32) bool {
		bounds := &s.boxes[room]
		return bounds.Min[2] > box.Max[2] || box.Min[2] > bounds.Max[2] || visit(room)
	})
}

// Options tunes ByGeometry.
type Options struct {
	// ToleranceMM is how far something must reach into a zone to be in it.
	ToleranceMM float64
	MaxPairs    int
	Draw        bool
}

// ByGeometry refines the locations that Locate gave, reports disagreements, and draws each breakdown if asked.
func ByGeometry(ctx context.Context, m *model.Model, bodies Bodies, rooms Rooms, settled Settlements, options Options) error {
	trees := zonalTrees(m)
	if err := countRooms(trees, options.MaxPairs); err != nil {
		return err
	}
	s := newSpace(m, trees, rooms, options.ToleranceMM)
	if len(s.rooms) == 0 {
		return nil
	}
	reached, err := s.reach(ctx, m, bodies, options.MaxPairs)
	if err != nil {
		return err
	}
	for _, t := range trees {
		zones := t.inWorld(rooms)
		r := refinement{tree: t, space: s, model: m, shaped: t.measure(zones), settled: settled}
		r.run(reached)
		if options.Draw {
			t.Drawings = drawings(t, zones)
		}
	}
	return compareZones(ctx, m, trees, rooms, options.ToleranceMM)
}

// measure sets the members' bounds, and reports for each whether geometry covers all of it.
func (t *tree) measure(bodies Bodies) (shaped []bool) {
	shaped = make([]bool, len(t.Members))
	done := make([]bool, len(t.Members))
	var visit func(i int32)
	visit = func(i int32) {
		if done[i] {
			return
		}
		member := &t.Members[i]
		done[i] = true
		shaped[i] = len(member.Children) > 0 && !hasGaps(member.Element)
		for _, child := range member.Children {
			visit(child)
			member.Bounds = member.Bounds.Union(t.Members[child].Bounds)
			shaped[i] = shaped[i] && shaped[child]
		}
		if body := bodies[member.Element]; body != nil {
			member.Bounds = body.Bounds
			shaped[i] = true
		}
	}
	for i := range t.Members {
		visit(int32(i))
	}
	return shaped
}

// refinement applies the rule for geometry to one breakdown.
type refinement struct {
	*tree
	space   *space
	model   *model.Model
	shaped  []bool
	gapped  []bool
	settled Settlements
	// shares has for each member the share of the item at hand, if the item overlaps it.
	shares []float32
}

func (r *refinement) run(reached [][]hit) {
	r.shares = make([]float32, len(r.Members))
	r.gapped = r.gappedMembers()
	memberOf := r.membersOf(r.space)
	known := r.Locations
	r.Locations = make([]model.Location, 0, max(len(known), len(reached)))
	var members []int32
	for i, hits := range reached {
		n := 0
		for n < len(known) && int(known[n].Occurrence) == i {
			n++
		}
		if hits == nil || !r.divides(r.model, int32(i)) {
			r.Locations = append(r.Locations, known[:n]...)
		} else {
			members = members[:0]
			for _, h := range hits {
				if member := memberOf[h.room]; member >= 0 {
					members = append(members, member)
					r.shares[member] = h.share
				}
			}
			before := len(r.Locations)
			stated := known[:n]
			if r.followsGeometry(int32(i)) {
				stated = nil
			}
			r.place(int32(i), stated, r.deepest(members))
			r.addPieces(r.Locations[before:], stated, hits, memberOf)
		}
		known = known[n:]
	}
}

// share is zero for an item that crosses no boundary: one that is in one zone only, and all but wholly.
func (r *refinement) share(member int32, overlapped []int32) float32 {
	const allButWholly = 0.995
	if len(overlapped) == 1 && r.shares[member] > allButWholly {
		return 0
	}
	return r.shares[member]
}

// place settles one item, given what is stated or inherited and the deepest zones it overlaps.
func (r *refinement) place(occurrence int32, known []model.Location, overlapped []int32) {
	at := func(member int32) model.Location {
		return model.Location{Occurrence: occurrence, Member: member, Basis: model.ByGeometry, Share: r.share(member, overlapped)}
	}
	for _, location := range known {
		if slices.Contains(overlapped, location.Member) {
			location.Share = r.share(location.Member, overlapped)
			r.Locations = append(r.Locations, location)
		} else if !slices.ContainsFunc(overlapped, func(m int32) bool { return r.within(m, location.Member) }) {
			r.Locations = append(r.Locations, location)
			if r.Current && (r.shaped[location.Member] || r.liesElsewhere(location.Member, overlapped)) {
				r.contradict(location, overlapped)
			}
		}
	}
	for _, member := range overlapped {
		narrows := slices.ContainsFunc(known, func(l model.Location) bool { return l.Member != member && r.within(member, l.Member) })
		if narrows || len(known) == 0 {
			r.Locations = append(r.Locations, at(member))
		}
		if len(overlapped) > 1 {
			r.Crossings = append(r.Crossings, at(member))
		}
	}
	if len(overlapped) > 1 && r.Current {
		r.model.Findings.Add(model.Note, "zoning.crossing", source(r.model, occurrence),
			"%s crosses a boundary in %s: it lies in %s.", named{r.model, occurrence}, r.title(), listed{r.tree, overlapped})
	}
}

func (t *tree) title() string {
	if t.Definition == nil {
		return "the zones of no breakdown"
	}
	return "breakdown " + t.Definition.ID
}

func source(m *model.Model, occurrence int32) model.Source {
	if o := &m.Occurrences[occurrence]; o.Usage != nil {
		return o.Usage.Source
	}
	return m.Occurrences[occurrence].Part.Source
}

// named and listed make their text only for the findings that are kept.
type named struct {
	model      *model.Model
	occurrence int32
}

func (n named) String() string {
	o := &n.model.Occurrences[n.occurrence]
	name := strings.TrimSpace(o.Part.ID + " " + o.Tag())
	if o.Parent == model.NoParent {
		return name
	}
	parent := &n.model.Occurrences[o.Parent]
	name += " of " + parent.Part.ID
	if o.Tag() != "" {
		return name
	}
	// People know a component by the tag of the unit that it is in.
	unit := parent
	for unit.Tag() == "" && unit.Parent != model.NoParent {
		unit = &n.model.Occurrences[unit.Parent]
	}
	switch {
	case unit.Tag() == "":
		return name
	case unit != parent:
		name += " of " + unit.Part.ID
	}
	return name + " " + unit.Tag()
}

type listed struct {
	tree    *tree
	members []int32
}

func (l listed) String() string {
	const shown = 6
	if len(l.members) == 0 {
		return "no zone"
	}
	var ids []string
	for _, member := range l.members[:min(shown, len(l.members))] {
		ids = append(ids, l.tree.Members[member].Element.ID)
	}
	if len(l.members) > shown {
		ids = append(ids, "others")
	}
	return strings.Join(ids, ", ")
}
