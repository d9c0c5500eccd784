package tree

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/spool"
	"github.com/zonegraph/zonegraph/model"
)

// Packed is a Tree that holds 32 bytes for each occurrence, and reads the rest from its records. It is for one goroutine.
type Packed struct {
	head  *model.Model
	nodes []node
	// usages is in the order of the definitions, and of the usages of each.
	usages  []spool.Address
	records spool.Spool
	// recent has occurrences at their index modulo its length.
	recent []*unpacked
	// mayHold is set by HoldIfReread, and reads counts towards that.
	mayHold bool
	reads   int
	members map[*model.Breakdown]membership
	// firstOf has the first occurrence of each usage, or zero, which is a root. It is made when it is first needed.
	firstOf []int32
	stated  statements
	err     error
}

type node struct {
	record                   spool.Address
	parent, end, part, usage int32
}

const noUsage = -1

type unpacked struct {
	index            int32
	occurrence       model.Occurrence
	usage            model.Usage
	placement, world model.Transform
}

// Head is as for Tree.
func (t *Packed) Head() *model.Model { return t.head }

// Len counts the occurrences.
func (t *Packed) Len() int32 { return int32(len(t.nodes)) }

// At is as for Tree.
func (t *Packed) At(i int32) *model.Occurrence { return &t.unpack(i).occurrence }

// Parent is model.NoParent for a root.
func (t *Packed) Parent(i int32) int32 { return t.nodes[i].parent }

// End is one past an occurrence's last descendant.
func (t *Packed) End(i int32) int32 { return t.nodes[i].end }

// Part is that of an occurrence.
func (t *Packed) Part(i int32) *model.Definition { return t.head.Definitions[t.nodes[i].part] }

// UsageNumber counts through the usages of each definition in turn. It is below zero for a root.
func (t *Packed) UsageNumber(i int32) int32 { return t.nodes[i].usage }

// World takes the coordinates of an occurrence's part to the world's.
func (t *Packed) World(i int32) model.Transform { return t.unpack(i).world }

// Key is that of an occurrence.
func (t *Packed) Key(i int32) Key {
	record := t.record(t.nodes[i].record)
	return record.head().key
}

// Err is as for Tree.
func (t *Packed) Err() error { return cmp.Or(t.records.Err(), t.stated.records.Err(), t.err) }

// Close gives up the temporary files.
func (t *Packed) Close() {
	t.records.Close()
	t.stated.records.Close()
}

func (t *Packed) record(at spool.Address) decoder { return decoder{data: t.records.Record(at)} }

func (t *Packed) check(record *decoder) {
	if record.broken {
		t.err = ErrDamaged
	}
}

// HoldIfReread lets the tree keep its occurrences once it has read each several times, for a caller to whom time matters more.
func (t *Packed) HoldIfReread() { t.mayHold = true }

func (t *Packed) unpack(i int32) *unpacked {
	const passes = 5
	if known := t.recent[int(i)%len(t.recent)]; known != nil && known.index == i {
		return known
	}
	t.reads++
	if t.mayHold && t.reads == passes*len(t.nodes) {
		t.recent = make([]*unpacked, len(t.nodes))
	}
	n := t.nodes[i]
	record := t.record(n.record)
	key := record.head().key
	row := record.row()
	t.check(&record)
	u := &unpacked{index: i, world: row.World}
	o := &u.occurrence
	*o = model.Occurrence{Part: t.Part(i), Quantity: row.Quantity, Bounds: row.Bounds, PathHash: key, Parent: n.parent, End: n.end}
	if n.parent != model.NoParent {
		parent := t.unpack(n.parent)
		toParent := parent.world.Inverse()
		u.placement = toParent.Mul(u.world)
		u.usage = t.usage(n.usage)
		u.usage.GUID = row.GUID
		u.usage.Placement = &u.placement
		u.usage.Properties = row.OfUsage
		o.Usage = &u.usage
		o.Depth = parent.occurrence.Depth + 1
	}
	if row.Tag != o.Tag() || row.MassKg > 0 || row.DensityKgM3 > 0 || row.OfPath != nil {
		o.Extra = &model.OccurrenceExtra{Properties: row.OfPath, MassKg: row.MassKg, DensityKgM3: row.DensityKgM3}
		if row.Tag != o.Tag() {
			o.Extra.Tag = row.Tag
		}
	}
	t.recent[int(i)%len(t.recent)] = u
	return u
}

// Usage gives one by its number. Its placement, GUID and properties are those of its first occurrence.
func (t *Packed) Usage(number int32) *model.Usage {
	if t.firstOf == nil {
		t.firstOf = make([]int32, len(t.usages))
		for i, n := range slices.Backward(t.nodes) {
			if n.usage != noUsage {
				t.firstOf[n.usage] = int32(i)
			}
		}
	}
	if first := t.firstOf[number]; first != 0 {
		return t.At(first).Usage
	}
	return new(t.usage(number))
}

func (t *Packed) usage(number int32) model.Usage {
	record := t.record(t.usages[number])
	h := record.head()
	u := record.usage()
	t.check(&record)
	u.Parent = t.head.Definitions[h.parent]
	u.Child = t.head.Definitions[h.child]
	u.Source.File = cmp.Or(u.Source.File, u.Parent.File)
	return u
}

// membership has a breakdown's key, and the index of each member by its element.
type membership struct {
	key     string
	members map[*model.Definition]int32
}

func (t *Packed) membershipOf(b *model.Breakdown) membership {
	m, known := t.members[b]
	if !known {
		m = membership{key: b.Key(), members: make(map[*model.Definition]int32, len(b.Members))}
		for i, member := range b.Members {
			m.members[member.Element] = int32(i)
		}
		t.members[b] = m
	}
	return m
}

// In is as for Tree.
func (t *Packed) In(b *model.Breakdown, i int32) (locations []model.Location) {
	in := t.membershipOf(b)
	record := t.record(t.nodes[i].record)
	record.head()
	for range record.count() {
		place, holds := record.place(in.key)
		if place.Element < 0 || place.Element >= len(t.head.Definitions) {
			t.err = ErrDamaged
			break
		}
		if member, has := in.members[t.head.Definitions[place.Element]]; has && holds {
			locations = append(locations, model.Location{Occurrence: i, Member: member, Basis: place.Basis, Share: float32(place.Share)})
		}
	}
	t.check(&record)
	slices.SortFunc(locations, func(a, b model.Location) int { return cmp.Or(int(a.Member-b.Member), int(a.Basis)-int(b.Basis)) })
	return locations
}

// Expand gives the head its usages, occurrences, locations and statements, and so makes it the whole model.
// A usage takes its placement and its properties from its first occurrence.
func (t *Packed) Expand() error {
	m := t.head
	usages := make([]model.Usage, len(t.usages))
	number := int32(0)
	for _, d := range m.Definitions {
		for position := range d.Uses {
			usages[number] = t.usage(number)
			d.Uses[position] = &usages[number]
			number++
		}
	}
	m.Occurrences = make([]model.Occurrence, t.Len())
	for i := range t.Len() {
		o := &m.Occurrences[i]
		*o = *t.At(i)
		if o.Usage == nil {
			continue
		}
		shared := &usages[t.UsageNumber(i)]
		if shared.Placement == nil {
			shared.Placement = new(*o.Usage.Placement)
			shared.GUID = o.Usage.GUID
			shared.Properties = o.Usage.Properties
		}
		o.Usage = shared
	}
	for _, b := range m.Breakdowns {
		for i := range t.Len() {
			b.Locations = append(b.Locations, t.In(b, i)...)
		}
	}
	t.expandStatements()
	return t.Err()
}
