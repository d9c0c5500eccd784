package derive

import "github.com/zonegraph/zonegraph/model"

// CurrentZonal lists the current versions of the breakdowns into zones.
func CurrentZonal(m *model.Model) (current []*model.Breakdown) {
	for _, b := range m.Breakdowns {
		if b.Current && b.Kind == model.KindZone {
			current = append(current, b)
		}
	}
	return current
}

// Roots lists the members that have no parent.
func Roots(b *model.Breakdown) (roots []int32) {
	for i, member := range b.Members {
		if len(member.Parents) == 0 {
			roots = append(roots, int32(i))
		}
	}
	return roots
}

// Depth counts from one, along each first parent.
func Depth(b *model.Breakdown, member int) int {
	depth := 1
	for at := &b.Members[member]; len(at.Parents) > 0; at = &b.Members[at.Parents[0]] {
		depth++
	}
	return depth
}

// Bounds is the box of all members.
func Bounds(b *model.Breakdown) (box model.Box) {
	for _, member := range b.Members {
		box = box.Union(member.Bounds)
	}
	return box
}

// ElementBounds gives each element's box, from a current breakdown if it is in one.
func ElementBounds(m *model.Model) map[*model.Definition]model.Box {
	bounds := map[*model.Definition]model.Box{}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			if b.Current || !bounds[member.Element].Known {
				bounds[member.Element] = member.Bounds
			}
		}
	}
	return bounds
}
