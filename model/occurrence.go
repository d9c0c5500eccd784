package model

import "encoding/hex"

// NoParent is the Parent of a root occurrence.
const NoParent = -1

// Occurrence is one path of usages from a root. Others refer to it by its index in
// Model.Occurrences. There may be millions, so it holds only what cannot be derived cheaply.
type Occurrence struct {
	Part *Definition
	// Usage is the last of the path; nil for a root.
	Usage *Usage
	// Extra is nil unless the input says something about this very path.
	Extra *OccurrenceExtra
	// Quantity is that of its usage, times the pieces of each usage above.
	Quantity float64
	// Bounds is the box of it and all below it, in world coordinates; zero where unknown.
	Bounds Box
	// PathHash digests the path of usages that it had in its first revision; the key is made from it.
	PathHash [12]byte
	Parent   int32
	// End is one past its last descendant, so its subtree is the range from itself to End.
	End   int32
	Depth int32
}

// OccurrenceExtra is what a path of usages states over and above its last usage.
type OccurrenceExtra struct {
	Tag        string
	Properties []Property
	// MassKg and DensityKgM3 outrank the usage's. Zero means that the usage's hold.
	MassKg, DensityKgM3 float64
	// Colour outranks the usage's.
	Colour Colour
}

// Key identifies the occurrence in this revision and the next.
func (o *Occurrence) Key() string { return "occ:" + hex.EncodeToString(o.PathHash[:]) }

// Leaf reports whether it has no components.
func (o *Occurrence) Leaf() bool { return len(o.Part.Uses) == 0 }

// Tag is its reference designator, if any.
func (o *Occurrence) Tag() string {
	switch {
	case o.Extra != nil && o.Extra.Tag != "":
		return o.Extra.Tag
	case o.Usage != nil:
		return o.Usage.Tag
	}
	return ""
}

// GivenName is the name of an item that has a GUID, as those of IFC do. STEP's usages have none, since exporters number them afresh.
func (o *Occurrence) GivenName() string {
	if o.Usage == nil || o.Usage.GUID == "" {
		return ""
	}
	return o.Usage.Name
}

// GUID is the one that the input gives it, if any.
func (o *Occurrence) GUID() string {
	if o.Usage == nil {
		return o.Part.GUID
	}
	return o.Usage.GUID
}

// Unit is the unit of Quantity, or empty for a count.
func (o *Occurrence) Unit() string {
	if o.Usage == nil {
		return ""
	}
	return o.Usage.Unit
}

// World gives the transform from the coordinates of an occurrence's part to the world's.
func (m *Model) World(occurrence int32) Transform {
	world := NoMove()
	for i := occurrence; i != NoParent; i = m.Occurrences[i].Parent {
		if usage := m.Occurrences[i].Usage; usage != nil && usage.Placement != nil {
			world = usage.Placement.Mul(world)
		}
	}
	return world
}

// ItemOf gives the item that names just this occurrence: its whole path of usages.
func (m *Model) ItemOf(occurrence int32) Item {
	item := Item{Definition: m.Occurrences[occurrence].Part, Path: make([]*Usage, m.Occurrences[occurrence].Depth)}
	for o := &m.Occurrences[occurrence]; o.Usage != nil; o = &m.Occurrences[o.Parent] {
		item.Path[o.Depth-1] = o.Usage
	}
	return item
}
