package diff

import "github.com/zonegraph/zonegraph/model"

const unmatched = -1

// identities are the ways to tell that two siblings are the same, surest first. Many exporters number
// usages afresh each time, so siblings are also matched by part and tag; a tag outranks such a number.
var identities = []func(o *model.Occurrence) string{
	func(o *model.Occurrence) string { return o.Key() + "\x00" + o.Tag() },
	func(o *model.Occurrence) string { return usageID(o) + "\x00" + o.Part.ID + "\x00" + o.Tag() },
	func(o *model.Occurrence) string { return o.Part.ID + "\x00" + o.Tag() },
	(*model.Occurrence).Key,
}

func usageID(o *model.Occurrence) string {
	if o.Usage == nil {
		return ""
	}
	return o.Usage.ID
}

func childrenOf(m *model.Model, parent int32) (children []int32) {
	end := int32(len(m.Occurrences))
	if parent != model.NoParent {
		end = m.Occurrences[parent].End
	}
	for i := parent + 1; i < end; i = m.Occurrences[i].End {
		children = append(children, i)
	}
	return children
}

type matcher struct {
	before, after *model.Model
	was           []int32
}

// matchOccurrences gives for each later occurrence the earlier one that it is.
func matchOccurrences(before, after *model.Model) []int32 {
	m := matcher{before, after, make([]int32, len(after.Occurrences))}
	for i := range m.was {
		m.was[i] = unmatched
	}
	m.matchChildren(model.NoParent, model.NoParent)
	return m.was
}

func (m *matcher) matchChildren(oldParent, parent int32) {
	oldChildren := childrenOf(m.before, oldParent)
	children := childrenOf(m.after, parent)
	taken := map[int32]bool{}
	for _, identity := range identities {
		if len(taken) == min(len(oldChildren), len(children)) {
			break
		}
		waiting := map[string][]int32{}
		for _, i := range oldChildren {
			if !taken[i] {
				key := identity(&m.before.Occurrences[i])
				waiting[key] = append(waiting[key], i)
			}
		}
		for _, i := range children {
			key := identity(&m.after.Occurrences[i])
			if m.was[i] == unmatched && len(waiting[key]) > 0 {
				m.was[i] = waiting[key][0]
				taken[m.was[i]] = true
				waiting[key] = waiting[key][1:]
			}
		}
	}
	for _, i := range children {
		if m.was[i] != unmatched && !m.after.Occurrences[i].Leaf() {
			m.matchChildren(m.was[i], i)
		}
	}
}
