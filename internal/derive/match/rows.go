package match

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// unmoved is for rows of like items. If all in an assembly shifts by a row's pitch, as when only its origin is elsewhere,
// most of the row has the placements that its neighbours had. So each row is read in the way that accounts for the most of it:
// as it was in its assembly, as it was in the world, or gone along with its siblings.
func unmoved(m *matcher, earlier, later []int32) {
	kinds := groups(m, earlier, later, partID)
	var read rule
	for _, g := range kinds {
		if g.isPair() {
			continue
		}
		if read == nil {
			read = m.readingOfRows(kinds)
		}
		read(m, g.earlier, g.later)
	}
}

func (m *matcher) readingOfRows(kinds []*group) rule {
	readings := []rule{twins, samePlace(nothing, ownCentre, sameShape), samePlace(nothing, worldCentre, sameBox)}
	if motion, shared := sharedMotion(m.witnesses(kinds)); shared {
		carried := func(s *side, i int32) (model.Vec, bool) {
			centre, ok := ownCentre(s, i)
			if s == m.before {
				centre = motion.Point(centre)
			}
			return centre, ok
		}
		readings = append(readings, samePlace(nothing, carried, sameShape))
	}
	return best(readings...)
}

// witness is a sibling whose identity is not in doubt, with its placements.
type witness struct{ earlier, later model.Transform }

func (w witness) follows(motion model.Transform) bool {
	return motion.Point(w.earlier.Origin).Sub(w.later.Origin).Len() <= reachAt(w.later.Origin)
}

// witnesses are the siblings that have been matched already, and those that are the only ones of their part.
func (m *matcher) witnesses(kinds []*group) (all []witness) {
	add := func(earlier, later int32) {
		all = append(all, witness{placementOf(m.before.At(earlier)), placementOf(m.after.At(later))})
	}
	for _, sibling := range m.after.children(m.after.Parent(kinds[0].later[0])) {
		if m.after.partners[sibling] != None {
			add(m.after.partners[sibling], sibling)
		}
	}
	for _, g := range kinds {
		if g.isPair() {
			add(g.earlier[0], g.later[0])
		}
	}
	return all
}

// sharedMotion finds the motion within their assembly that most of the witnesses have, by Boyer and Moore's majority vote.
func sharedMotion(witnesses []witness) (motion model.Transform, shared bool) {
	lead := 0
	for _, w := range witnesses {
		switch {
		case lead == 0:
			motion = w.later.Mul(w.earlier.Inverse())
			lead = 1
		case w.follows(motion):
			lead++
		default:
			lead--
		}
	}
	all := len(witnesses)
	others := slices.DeleteFunc(witnesses, func(w witness) bool { return w.follows(motion) })
	return motion, 2*len(others) < all
}

// best applies the one of some rules that pairs the most, and of equals the first.
func best(rules ...rule) rule {
	return func(m *matcher, earlier, later []int32) {
		opened := len(m.opened)
		var winner rule
		most := 0
		for _, r := range rules {
			r(m, earlier, later)
			count := m.after.countPaired(later)
			if count == min(len(earlier), len(later)) {
				return
			}
			if count > most {
				winner = r
				most = count
			}
			m.unpair(later)
			m.opened = m.opened[:opened]
		}
		if winner != nil {
			winner(m, earlier, later)
		}
	}
}

// bestFirst applies the best of some rules, and then all of them to what is left.
func bestFirst(rules ...rule) rule {
	all := append([]rule{best(rules...)}, rules...)
	return func(m *matcher, earlier, later []int32) { m.apply(all, slices.Clone(earlier), slices.Clone(later)) }
}

func (m *matcher) unpair(later []int32) {
	for _, i := range later {
		if partner := m.after.partners[i]; partner != None {
			m.before.partners[partner] = None
			m.after.partners[i] = None
		}
	}
}
