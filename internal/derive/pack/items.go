// Package pack keeps what lists and pictures need of every occurrence side by side in columns, so that a million of them can be
// filtered and sorted in a moment. Encode makes the bytes that are stored with a revision, and Decode reads them.
//
// An occurrence is known by its row, which is its place in the listing: by part, then by tag.
package pack

import (
	"encoding/hex"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

const keyBytes = 12

// The flags of a row.
const (
	isLeaf = 1 << iota
	isItem
	hasMass
	lacksMass
)

// Items has all the occurrences of a revision. It never changes, so any number may read it at once.
// The slices that its methods give are its own, and must not be changed.
type Items struct {
	// Breakdowns has each version of each, in the order of the model.
	Breakdowns []*Breakdown

	definitions definitions
	properties  properties

	keys, flags             []byte
	parts                   []int32
	parents, preorder       narrow
	tagRanks, unitNumbers   narrow
	tags, usageNames, units texts
	quantities, masses      narrow
	axes                    [3]axis
	// jointEnds has the two rows of each joint.
	jointEnds []int32

	bytes int
	byKey func() *keyIndex
	byX   func() *xIndex
}

type definitions struct {
	keys, ids, names, kinds, asides texts
	roles                           []byte
}

// Definition is a part, a zone, a system or a breakdown. Rank is its place in their natural order.
type Definition struct {
	Rank          int32
	Key, ID, Name string
	Role          model.Role
	Kind          model.BreakdownKind
	Aside         model.Aside
}

// Len counts the rows.
func (p *Items) Len() int32 { return int32(len(p.parts)) }

// Bytes is about how much memory it takes.
func (p *Items) Bytes() int { return p.bytes }

// Definitions counts them.
func (p *Items) Definitions() int32 { return int32(len(p.definitions.roles)) }

// Definition gives the one of a rank.
func (p *Items) Definition(rank int32) Definition {
	d := &p.definitions
	return Definition{
		Rank: rank, Key: d.keys.at(rank), ID: d.ids.at(rank), Name: d.names.at(rank),
		Role: model.Role(d.roles[rank]), Kind: model.BreakdownKind(d.kinds.at(rank)), Aside: model.Aside(d.asides.at(rank)),
	}
}

// Key is that of the occurrence's node.
func (p *Items) Key(row int32) string { return "occ:" + hex.EncodeToString(p.digest(row)) }

func (p *Items) digest(row int32) []byte { return p.keys[int(row)*keyBytes:][:keyBytes] }

// Part is what the occurrence is an instance of.
func (p *Items) Part(row int32) Definition { return p.Definition(p.parts[row]) }

// PartRank is the rank of its part.
func (p *Items) PartRank(row int32) int32 { return p.parts[row] }

// RowsOf gives the rows of a part, which lie together: from the first up to, but without, the end.
func (p *Items) RowsOf(partRank int32) (first, end int32) {
	from, _ := slices.BinarySearch(p.parts, partRank)
	to, _ := slices.BinarySearch(p.parts, partRank+1)
	return int32(from), int32(to)
}

// Parent is the row of the assembly that it is in, or model.NoParent.
func (p *Items) Parent(row int32) int32 { return p.parents.int(row) }

// Preorder is its index in the model's Occurrences.
func (p *Items) Preorder(row int32) int32 { return p.preorder.int(row) }

// Tag is its reference designator, if any.
func (p *Items) Tag(row int32) string { return p.tags.at(row) }

// TagRank is its place in the natural order of tags. It means nothing for a row without one.
func (p *Items) TagRank(row int32) int32 { return p.tagRanks.int(row) }

// UsageName is its own name, such as "Main engine, port", if it has one.
func (p *Items) UsageName(row int32) string { return p.usageNames.at(row) }

// Quantity is multiplied along the path. The unit is empty for a count.
func (p *Items) Quantity(row int32) (quantity float64, unit string) {
	return p.quantities.float(row), p.units.at(p.unitNumbers.int(row))
}

// Leaf reports whether it has no components.
func (p *Items) Leaf(row int32) bool { return p.flags[row]&isLeaf != 0 }

// IsItem is true of a leaf, and of an assembly that has a body or a mass of its own.
func (p *Items) IsItem(row int32) bool { return p.flags[row]&isItem != 0 }

// MassKg is that of all its pieces, without its components, so that the rows add up to the whole.
func (p *Items) MassKg(row int32) (kg float64, known bool) {
	return p.masses.float(row), p.flags[row]&hasMass != 0
}

// LacksMass is true of an item that has none, unless it is within an assembly whose total is stated.
func (p *Items) LacksMass(row int32) bool { return p.flags[row]&lacksMass != 0 }

// Centre is where MassKg lies, in the world's coordinates.
func (p *Items) Centre(row int32) (centre model.Vec, known bool) {
	x := p.axes[0].centreOf(row)
	if math.IsNaN(x) {
		return centre, false
	}
	return model.Vec{x, p.axes[1].centreOf(row), p.axes[2].centreOf(row)}, true
}

// Box is around it and all below it, in the world's coordinates.
func (p *Items) Box(row int32) (box model.Box) {
	for i := range p.axes {
		box.Min[i], box.Max[i] = p.Reach(row, i)
	}
	if math.IsNaN(box.Min[0]) {
		return model.Box{}
	}
	box.Known = true
	return box
}

// Reach is its box along one axis. Both ends are NaN if it has none.
func (p *Items) Reach(row int32, axis int) (least, greatest float64) {
	return p.axes[axis].reach(row)
}

// Joints gives the two rows of each.
func (p *Items) Joints(yield func(a, b int32) bool) {
	for ends := range slices.Chunk(p.jointEnds, 2) {
		if !yield(ends[0], ends[1]) {
			return
		}
	}
}
