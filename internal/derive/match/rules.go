package match

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// rule pairs what it can of some occurrences that have no partner yet.
type rule func(m *matcher, earlier, later []int32)

// amongSiblings is for the children of two matched assemblies, the surest rule first.
var amongSiblings = []rule{
	byGUID,
	byTag,
	unmoved,
	twins,
	samePlace(partID, ownCentre, sameShape),
	samePlace(partID, placement, sameShape),
	samePlace(partID, worldCentre, sameBox),
	nearest(partID, sameShape),
	renamedInPlace,
	samePlace(partID, placement),
	nearest(partID),
	samePlace(nothing, worldCentre, renamed, sameBox),
	samePlace(partName, placement, renamed),
	nearest(partName, renamed),
	samePlace(componentIDs, placement, renamed),
	nearest(componentIDs, renamed),
	nearest(shapedLeaf, renamed, sameShape, overlap),
	byOnlyAssembly,
}

// renamedInPlace finds a shape under a new name at its place in the assembly or in the world.
var renamedInPlace = bestFirst(
	samePlace(nothing, ownCentre, renamed, sameShape, sameOwnBox),
	samePlace(nothing, worldCentre, renamed, sameBox, sameShape),
)

// anywhere is for occurrences whose parents do not match. Only the very same place in the world counts.
var anywhere = []rule{
	samePlace(partID, worldCentre, sameBox),
	samePlace(partID, worldOrigin, sameShape),
	samePlace(nothing, worldCentre, renamed, sameBox, sameShape),
}

// kind puts occurrences in groups, beyond which none is paired. One for which it is false is in no group.
type kind[K comparable] func(*matcher, *model.Occurrence) (K, bool)

func nothing(*matcher, *model.Occurrence) (string, bool) { return "", true }

func partID(m *matcher, o *model.Occurrence) (string, bool) { return m.earlierIDs.of(o.Part), true }

func assembly(_ *matcher, o *model.Occurrence) (string, bool) { return "", !o.Leaf() }

func shapedLeaf(_ *matcher, o *model.Occurrence) (string, bool) {
	return "", o.Leaf() && o.Part.Shape != nil
}

func partName(_ *matcher, o *model.Occurrence) (string, bool) { return o.Part.Name, o.Part.Name != "" }

func componentIDs(m *matcher, o *model.Occurrence) (string, bool) {
	return m.earlierIDs.ofComponents(o.Part), len(o.Part.Uses) > 0
}

// tagOf leaves out a tag that only repeats the usage's number, or counts the instances of a part as in "Bolt:3".
func tagOf(o *model.Occurrence) string {
	tag := o.Tag()
	if stem, counts := strings.CutSuffix(strings.TrimRight(tag, "0123456789"), ":"); counts && (stem == o.Part.ID || stem == o.Part.Name) {
		return ""
	}
	if tag != "" && o.Usage != nil && tag == o.Usage.ID && strings.Trim(strings.TrimPrefix(tag, "NAUO"), "0123456789") == "" {
		return ""
	}
	return tag
}

type group struct{ earlier, later []int32 }

// groups lists those that have members on both sides, in the order of the later side.
func groups[K comparable](m *matcher, earlier, later []int32, kindOf kind[K]) (all []*group) {
	byKind := map[K]*group{}
	for _, i := range earlier {
		if k, ok := kindOf(m, m.before.At(i)); ok {
			if byKind[k] == nil {
				byKind[k] = &group{}
			}
			byKind[k].earlier = append(byKind[k].earlier, i)
		}
	}
	for _, i := range later {
		k, ok := kindOf(m, m.after.At(i))
		g := byKind[k]
		if !ok || g == nil {
			continue
		}
		if g.later == nil {
			all = append(all, g)
		}
		g.later = append(g.later, i)
	}
	return all
}

func (g *group) isPair() bool { return len(g.earlier) == 1 && len(g.later) == 1 }

// unique pairs the occurrences that are the only ones of their kind on both sides.
func unique(kindOf kind[string], tests ...test) rule {
	return func(m *matcher, earlier, later []int32) {
		for _, g := range groups(m, earlier, later, kindOf) {
			if g.isPair() && m.passes(tests, g.earlier[0], g.later[0]) {
				m.pair(g.earlier[0], g.later[0])
			}
		}
	}
}

var (
	byGUID     = unique(func(_ *matcher, o *model.Occurrence) (string, bool) { return o.GUID(), o.GUID() != "" })
	byTag      = unique(func(_ *matcher, o *model.Occurrence) (string, bool) { return tagOf(o), tagOf(o) != "" })
	byOnlyPart = unique(partID, labelsAgree, onlyOneOfItsPart)
	// byOnlyAssembly pairs an assembly that was both renamed and changed, if it is the only one in doubt.
	byOnlyAssembly = unique(assembly, renamed, labelsAgree, shareComponents)
)

// twinKind is the same for usages that differ in nothing but their ids and names.
type twinKind struct {
	part, tag string
	placement [12]int32
	box       [6]int32
}

func twinKindOf(m *matcher, o *model.Occurrence) (twinKind, bool) {
	round := func(x, steps float64) int32 {
		return int32(math.Round(min(max(x*steps, math.MinInt32), math.MaxInt32)))
	}
	k := twinKind{part: m.earlierIDs.of(o.Part), tag: tagOf(o)}
	p := placementOf(o)
	for axis := range 3 {
		k.placement[axis] = round(p.Origin[axis], 1/Noise)
		k.placement[3+axis] = round(p.X[axis], 1000)
		k.placement[6+axis] = round(p.Y[axis], 1000)
		k.placement[9+axis] = round(p.Z[axis], 1000)
		if shape := o.Part.Shape; shape != nil {
			k.box[axis] = round(shape.Bounds.Min[axis], 1/Noise)
			k.box[3+axis] = round(shape.Bounds.Max[axis], 1/Noise)
		}
	}
	return k, true
}

// twins pairs what has not changed at all, which is nearly everything, with no search.
func twins(m *matcher, earlier, later []int32) {
	for _, g := range groups(m, earlier, later, twinKindOf) {
		if g.isPair() {
			m.pairTwins(g.earlier[0], g.later[0])
		} else {
			m.pairCoincident(g)
		}
	}
}

func (m *matcher) pairTwins(earlier, later int32) {
	if mayShareAPlace(m, m.before.At(earlier), m.after.At(later)) {
		m.pair(earlier, later)
	}
}

// pairCoincident is for like items at one place, as all are in a file with no placements.
// If their number has changed, only a name of their own or a gap in their ids can say which is which.
func (m *matcher) pairCoincident(g *group) {
	m.apply([]rule{byUsageName, byFile}, slices.Clone(g.earlier), slices.Clone(g.later))
	earlier, later := m.before.free(g.earlier), m.after.free(g.later)
	if len(earlier) == len(later) {
		for n := range earlier {
			m.pairTwins(earlier[n], later[n])
		}
		return
	}
	for n := range min(len(earlier), len(later)) {
		if usageID(m.before.At(earlier[n])) != usageID(m.after.At(later[n])) {
			m.pairByKeptIDs(earlier, later)
			return
		}
	}
}

// pairByKeptIDs trusts the ids if the fewer are all among the others and do not simply count up to an earlier end.
func (m *matcher) pairByKeptIDs(earlier, later []int32) {
	byID := groups(m, earlier, later, func(_ *matcher, o *model.Occurrence) (string, bool) { return usageID(o), true })
	if len(byID) < min(len(earlier), len(later)) {
		return
	}
	for _, g := range byID {
		if g.isPair() {
			m.pairTwins(g.earlier[0], g.later[0])
		}
	}
}

func usageID(o *model.Occurrence) string {
	if o.Usage == nil {
		return ""
	}
	return o.Usage.ID
}

// byFile tells a top assembly from its copy in a file that was added beside its own.
var byFile = unique(func(_ *matcher, o *model.Occurrence) (string, bool) { return o.Part.File, o.Parent == model.NoParent })

// byUsageName goes by a usage's name unless that is its id or its part's name, with or without a number.
var byUsageName = unique(func(_ *matcher, o *model.Occurrence) (string, bool) {
	if o.Usage == nil {
		return "", false
	}
	stem := func(text string) string { return strings.TrimRight(text, "0123456789 .:-_<>()#") }
	return o.Usage.Name, !slices.Contains([]string{"", stem(o.Usage.ID), stem(o.Part.ID), stem(o.Part.Name)}, stem(o.Usage.Name))
})
