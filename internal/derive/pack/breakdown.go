package pack

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Breakdown is one version of a breakdown. Its members are numbered as the model's are, in natural order of id.
type Breakdown struct {
	Key     string
	Kind    model.BreakdownKind
	Current bool

	items *Items
	// elements has the rank of each member's definition.
	elements          []int32
	parents           groups
	located, crossing placings
}

// placings has some members for each row.
type placings struct {
	groups
	bases    []byte
	shares   narrow
	byMember func() memberIndex
}

// Members counts them.
func (b *Breakdown) Members() int32 { return int32(len(b.elements)) }

// Element is the zone or other element that a member stands for.
func (b *Breakdown) Element(member int32) Definition { return b.items.Definition(b.elements[member]) }

// ElementRank is the rank of that element.
func (b *Breakdown) ElementRank(member int32) int32 { return b.elements[member] }

// Parents lists the members directly around one.
func (b *Breakdown) Parents(member int32) []int32 { return b.parents.of(member) }

// Member finds one by its element's key.
func (b *Breakdown) Member(key string) (member int32, found bool) {
	i := slices.IndexFunc(b.elements, func(rank int32) bool { return b.items.definitions.keys.at(rank) == key })
	return int32(i), i >= 0
}

// MembersOf lists those that a row is in. Their ancestors are not repeated.
func (b *Breakdown) MembersOf(row int32) []int32 { return b.located.of(row) }

// Basis says how the nth of MembersOf is known.
func (b *Breakdown) Basis(row int32, n int) model.Basis {
	return model.Basis(b.located.bases[b.located.start(row)+int32(n)])
}

// Share is the fraction of its volume that a row has in the nth of MembersOf. It is zero unless it lies across a boundary.
func (b *Breakdown) Share(row int32, n int) float64 {
	return b.located.shares.float(b.located.start(row) + int32(n))
}

// Crossed lists the zones that a row reaches into, if it lies across a boundary.
func (b *Breakdown) Crossed(row int32) []int32 { return b.crossing.of(row) }

// Inside marks the members that are the element with a key or, with subzones, lie within it. The breakdown's own key stands for
// the whole. It is nil if the key is neither.
func (b *Breakdown) Inside(key string, subzones bool) []bool {
	if key == b.Key {
		return slices.Repeat([]bool{subzones}, len(b.elements))
	}
	outer, found := b.Member(key)
	if !found {
		return nil
	}
	inside := make([]bool, len(b.elements))
	inside[outer] = true
	if !subzones {
		return inside
	}
	settled := slices.Clone(inside)
	var settle func(member int32) bool
	settle = func(member int32) bool {
		if !settled[member] {
			settled[member] = true
			inside[member] = slices.ContainsFunc(b.Parents(member), settle)
		}
		return inside[member]
	}
	for member := range b.Members() {
		settle(member)
	}
	return inside
}

// Breakdown finds one by its key. It is nil if there is none.
func (p *Items) Breakdown(key string) *Breakdown {
	for _, b := range p.Breakdowns {
		if b.Key == key {
			return b
		}
	}
	return nil
}

// Systems appends the ranks of those that a row is in, in the current versions of their breakdowns, in order.
func (p *Items) Systems(ranks []int32, row int32) []int32 {
	before := len(ranks)
	for _, b := range p.Breakdowns {
		if !b.Current {
			continue
		}
		for _, member := range b.MembersOf(row) {
			rank := b.elements[member]
			if p.definitions.kinds.at(rank) == string(model.KindSystem) && !slices.Contains(ranks[before:], rank) {
				ranks = append(ranks, rank)
			}
		}
	}
	slices.Sort(ranks[before:])
	return ranks
}
