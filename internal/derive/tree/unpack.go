package tree

import (
	"cmp"
	"errors"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/spool"
	"github.com/zonegraph/zonegraph/model"
)

// ErrDamaged says that the records do not make the tree that was expected.
var ErrDamaged = errors.New("the stored occurrences are damaged")

// Unpack makes the tree of so many occurrences from the records that fill hands over.
// The head must have the definitions, and the breakdowns if locations are wanted.
func Unpack(head *model.Model, occurrences int, fill func(add func(records []byte) error) error) (*Packed, error) {
	u := &unpacker{
		Packed:   &Packed{head: head, recent: make([]*unpacked, 2048), members: map[*model.Breakdown]membership{}},
		families: map[Key]int32{},
		rows:     make([]looseRow, 0, occurrences),
		uses:     make([]looseUse, 0, occurrences),
	}
	err := fill(u.add)
	if err == nil {
		err = u.arrange(occurrences)
	}
	if err != nil {
		u.Close()
		return nil, err
	}
	return u.Packed, nil
}

type unpacker struct {
	*Packed
	// families numbers from one the occurrences that have children. The roots are family zero.
	families map[Key]int32
	rows     []looseRow
	uses     []looseUse
	// firstUse has for each definition where its usages start.
	firstUse []int32
}

// looseRow is an occurrence that has no index yet.
type looseRow struct {
	family, position int32
	record           spool.Address
}

type looseUse struct {
	parent, position, child int32
	record                  spool.Address
}

func (u *unpacker) add(records []byte) error {
	isDefinition := func(index int64) bool { return 0 <= index && index < int64(len(u.head.Definitions)) }
	for all := (decoder{data: records}); len(all.data) > 0; {
		record := all.bytes()
		d := decoder{data: record}
		h := d.head()
		if all.broken || d.broken || !isDefinition(h.parent) || !isDefinition(h.child) {
			return ErrDamaged
		}
		at, err := u.records.Add(record)
		if err != nil {
			return err
		}
		switch h.kind {
		case useRecord:
			u.uses = append(u.uses, looseUse{int32(h.parent), int32(h.position), int32(h.child), at})
		case rootRecord:
			u.rows = append(u.rows, looseRow{0, int32(h.position), at})
		default:
			if u.families[h.parentKey] == 0 {
				u.families[h.parentKey] = int32(len(u.families)) + 1
			}
			u.rows = append(u.rows, looseRow{u.families[h.parentKey], int32(h.position), at})
		}
	}
	return nil
}

func (u *unpacker) arrange(occurrences int) error {
	u.arrangeUses()
	slices.SortFunc(u.rows, func(a, b looseRow) int { return int(cmp.Or(a.family-b.family, a.position-b.position)) })
	u.nodes = make([]node, 0, len(u.rows))
	if err := u.addFamily(0, model.NoParent); err != nil {
		return err
	}
	if len(u.nodes) != occurrences {
		return ErrDamaged
	}
	return nil
}

// arrangeUses gives each definition as many usages as it has. All those of one child are the same, and have only that.
func (u *unpacker) arrangeUses() {
	slices.SortFunc(u.uses, func(a, b looseUse) int { return int(cmp.Or(a.parent-b.parent, a.position-b.position)) })
	definitions := u.head.Definitions
	standIns := make([]*model.Usage, len(definitions))
	all := make([]*model.Usage, len(u.uses))
	u.usages = make([]spool.Address, len(u.uses))
	u.firstUse = make([]int32, len(definitions))
	for n, use := range u.uses {
		if standIns[use.child] == nil {
			standIns[use.child] = &model.Usage{Child: definitions[use.child]}
		}
		all[n] = standIns[use.child]
		u.usages[n] = use.record
		if n == 0 || u.uses[n-1].parent != use.parent {
			u.firstUse[use.parent] = int32(n)
		}
		definitions[use.parent].Uses = all[u.firstUse[use.parent] : n+1 : n+1]
	}
}

// addFamily adds the children of an occurrence, and all below them, in preorder.
func (u *unpacker) addFamily(family, parent int32) error {
	first, _ := slices.BinarySearchFunc(u.rows, family, func(row looseRow, family int32) int { return int(row.family - family) })
	for _, row := range u.rows[first:] {
		if row.family != family {
			break
		}
		record := u.record(row.record)
		h := record.head()
		n := node{record: row.record, parent: parent, part: int32(h.child), usage: noUsage}
		if parent != model.NoParent {
			above := u.nodes[parent].part
			if row.position < 0 || int(row.position) >= len(u.head.Definitions[above].Uses) {
				return ErrDamaged
			}
			n.usage = u.firstUse[above] + row.position
			n.part = u.uses[n.usage].child
		}
		index := u.Len()
		u.nodes = append(u.nodes, n)
		if own := u.families[h.key]; own != 0 {
			delete(u.families, h.key) // so that keys in a loop cannot go on for ever
			if err := u.addFamily(own, index); err != nil {
				return err
			}
		}
		u.nodes[index].end = u.Len()
	}
	return nil
}
