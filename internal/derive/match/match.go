// Package match finds which occurrence of a later model is which of an earlier one.
//
// It goes by what is really stable: a GUID, a tag, then part, shape and place within a matched parent, then the nearest place.
// Exporters number usages afresh, so a usage's id only orders twins that nothing else tells apart. What stays in doubt is left unmatched.
package match

import (
	"cmp"
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// None stands for the partner of an occurrence that has none.
const None = -1

// Pairs gives for each later occurrence the earlier one that it is, or None.
type Pairs []int32

// ByKey pairs the occurrences of two models whose keys already follow each other.
func ByKey(before, after *model.Model) Pairs { return TreesByKey(tree.Of(before), tree.Of(after)) }

// TreesByKey is ByKey for models that need not be held.
func TreesByKey(before, after tree.Tree) Pairs {
	index := tree.NewIndex(before)
	pairs := unpaired(after)
	for i := range after.Len() {
		if earlier, found := index.Find(after.Key(i)); found {
			pairs[i] = earlier
		}
	}
	return pairs
}

func unpaired(t tree.Tree) []int32 { return slices.Repeat([]int32{None}, int(t.Len())) }

// side is one of the two models, with each occurrence's partner in the other.
type side struct {
	tree.Tree
	partners []int32
	parts    map[string][]*model.Definition
	// These are filled when first needed. The last two go by a part's earlier id.
	counts map[*model.Definition]int
	byPart map[string][]int32
	places map[string]pointTree
}

func newSide(t tree.Tree) *side {
	s := &side{Tree: t, partners: unpaired(t), parts: map[string][]*model.Definition{}}
	for _, d := range t.Head().Definitions {
		if d.Role == model.RolePart {
			s.parts[d.ID] = append(s.parts[d.ID], d)
		}
	}
	return s
}

// free keeps the occurrences that have no partner yet.
func (s *side) free(occurrences []int32) []int32 {
	return slices.DeleteFunc(occurrences, func(i int32) bool { return s.partners[i] != None })
}

func (s *side) countPaired(occurrences []int32) (count int) {
	for _, i := range occurrences {
		if s.partners[i] != None {
			count++
		}
	}
	return count
}

func (s *side) children(parent int32) []int32 { return slices.Collect(tree.Children(s, parent)) }

// allFree lists the occurrences with no partner that pass a test.
func (s *side) allFree(passes func(*model.Occurrence) bool) (free []int32) {
	for i := range s.Len() {
		if s.partners[i] == None && passes(s.At(i)) {
			free = append(free, i)
		}
	}
	return free
}

// has reports whether the side has a part with the id and the shape of another's.
func (s *side) has(part *model.Definition) bool {
	const mostCompared = 50
	namesakes := s.parts[part.ID]
	isAlike := func(own *model.Definition) bool { return SameShape(own.Shape, part.Shape) }
	return len(namesakes) > mostCompared || slices.ContainsFunc(namesakes, isAlike)
}

type matcher struct {
	before, after *side
	// opened lists the later assemblies that have a partner, and whose children have yet to be compared with its.
	opened     []int32
	earlierIDs earlierIDs
	// guidsLast is set if the exporter keeps its GUIDs, so that another GUID means another item.
	guidsLast bool
	// stopped gives an error once nobody wants the pairs.
	stopped func() error
}

// Occurrences matches two models, whatever their keys.
func Occurrences(before, after *model.Model) Pairs {
	pairs, _ := Trees(context.Background(), tree.Of(before), tree.Of(after)) // neither that context nor such trees can fail
	return pairs
}

// Trees is Occurrences for models that need not be held.
func Trees(ctx context.Context, before, after tree.Tree) (Pairs, error) {
	m := &matcher{stopped: ctx.Err, before: newSide(before), after: newSide(after)}
	m.earlierIDs = renamedParts(m.before, m.after)
	m.matchGUIDs()
	m.applyEverywhere([]rule{byTag}, func(o *model.Occurrence) bool { return tagOf(o) != "" })
	m.apply(amongSiblings, m.before.children(model.NoParent), m.after.children(model.NoParent))
	m.descend()
	// What is left may have another parent now. Assemblies go first, so that their children follow them.
	m.applyEverywhere(anywhere, func(o *model.Occurrence) bool { return !o.Leaf() })
	m.descend()
	m.applyEverywhere(anywhere, (*model.Occurrence).Leaf)
	m.matchParents()
	m.descend()
	m.applyEverywhere([]rule{byOnlyPart}, func(*model.Occurrence) bool { return true })
	m.descend()
	return m.after.partners, cmp.Or(ctx.Err(), before.Err(), after.Err())
}

func (m *matcher) matchGUIDs() {
	hasGUID := func(o *model.Occurrence) bool { return o.GUID() != "" }
	earlier, later := m.before.allFree(hasGUID), m.after.allFree(hasGUID)
	byGUID(m, earlier, later)
	kept := m.after.countPaired(later)
	m.guidsLast = kept > 0 && 2*kept >= min(len(earlier), len(later))
}

func (m *matcher) pair(earlier, later int32) {
	m.before.partners[earlier] = later
	m.after.partners[later] = earlier
	if !tree.IsLeaf(m.after, later) {
		m.opened = append(m.opened, later)
	}
}

func (m *matcher) descend() {
	for len(m.opened) > 0 {
		parent := m.opened[0]
		m.opened = m.opened[1:]
		m.apply(amongSiblings, m.before.children(m.after.partners[parent]), m.after.children(parent))
	}
}

func (m *matcher) applyEverywhere(rules []rule, to func(*model.Occurrence) bool) {
	if m.stopped() == nil {
		m.apply(rules, m.before.allFree(to), m.after.allFree(to))
	}
}

func (m *matcher) apply(rules []rule, earlier, later []int32) {
	for _, r := range rules {
		earlier = m.before.free(earlier)
		later = m.after.free(later)
		if len(earlier) == 0 || len(later) == 0 || m.stopped() != nil {
			return
		}
		r(m, earlier, later)
	}
}

// matchParents pairs two assemblies if most of the children of each are the other's. It goes from the leaves up.
func (m *matcher) matchParents() {
	assemblies := m.after.allFree(func(o *model.Occurrence) bool { return !o.Leaf() })
	for _, later := range slices.Backward(assemblies) {
		votes := map[int32]int{}
		for _, child := range m.after.children(later) {
			if partner := m.after.partners[child]; partner != None {
				votes[m.before.Parent(partner)]++
			}
		}
		for earlier, count := range votes {
			if earlier == model.NoParent || m.before.partners[earlier] != None {
				continue
			}
			if 2*count > max(len(m.after.Part(later).Uses), len(m.before.Part(earlier).Uses)) {
				m.pair(earlier, later)
			}
		}
	}
}
