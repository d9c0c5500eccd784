package tree

import (
	"cmp"
	"hash/crc32"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/spool"
	"github.com/zonegraph/zonegraph/model"
)

// Claim is what a statement says of its item.
type Claim int

// The claims.
const (
	IsInZone Claim = iota
	Realizes
	IsRelated
)

// Statement says that some occurrences are in an element, realize it or are related to it.
type Statement struct {
	model.Identity
	Claim   Claim
	Element *model.Definition
	// It is about all occurrences of Part or, if Steps is above zero, all whose last so many usages are those of Occurrence.
	Part       *model.Definition
	Occurrence int32
	Steps      int32
	// OnlyIn is as for model.InZone.
	OnlyIn []*model.Breakdown
}

// statements keeps them out of memory, since a table may have one for every item.
type statements struct {
	records spool.Spool
	entries []statementEntry
}

// statementEntry has what a statement is sorted by. Its checksum orders those that have the same ends.
type statementEntry struct {
	element, part, occurrence int32
	checksum                  uint32
	record                    spool.Address
}

// KeepStatements keeps those that each hands over, in an order that does not depend on theirs.
func (t *Packed) KeepStatements(each func(take func(Statement) error) error) error {
	ranks := make(map[*model.Definition]int32, len(t.head.Definitions))
	for rank, d := range t.head.Definitions {
		ranks[d] = int32(rank)
	}
	var e encoder
	err := each(func(s Statement) error {
		e = e[:0]
		t.encodeStatement(&e, s)
		at, err := t.stated.records.Add(e)
		t.stated.entries = append(t.stated.entries, statementEntry{ranks[s.Element], ranks[s.Part], s.Occurrence, crc32.ChecksumIEEE(e), at})
		return err
	})
	slices.SortFunc(t.stated.entries, func(a, b statementEntry) int {
		return cmp.Or(int(a.element-b.element), int(a.part-b.part), int(a.occurrence-b.occurrence), cmp.Compare(a.checksum, b.checksum))
	})
	return err
}

func (t *Packed) encodeStatement(e *encoder, s Statement) {
	for _, text := range []string{s.Key, s.ID, s.Name, s.Description, s.File} {
		e.text(text)
	}
	for _, n := range []int64{int64(s.Line), s.StepID, int64(s.Claim), int64(s.Steps), int64(len(s.OnlyIn))} {
		e.int(n)
	}
	for _, b := range s.OnlyIn {
		e.int(int64(slices.Index(t.head.Breakdowns, b)))
	}
}

// Statements gives those that are kept.
func (t *Packed) Statements(yield func(Statement) bool) {
	for _, entry := range t.stated.entries {
		d := decoder{data: t.stated.records.Record(entry.record)}
		s := Statement{Element: t.head.Definitions[entry.element], Part: t.head.Definitions[entry.part], Occurrence: entry.occurrence}
		s.Identity = model.Identity{Key: d.text(), ID: d.text(), Name: d.text(), Description: d.text()}
		s.Source = model.Source{File: d.text(), Line: int(d.int()), StepID: d.int()}
		s.Claim = Claim(d.int())
		s.Steps = int32(d.int())
		for range d.count() {
			s.OnlyIn = append(s.OnlyIn, t.head.Breakdowns[d.int()])
		}
		t.check(&d)
		if !yield(s) {
			return
		}
	}
}

func (t *Packed) expandStatements() {
	m := t.head
	for s := range t.Statements {
		item := model.Item{Definition: s.Part}
		if s.Steps > 0 {
			path := m.ItemOf(s.Occurrence).Path
			item.Path = path[max(0, len(path)-int(s.Steps)):]
		}
		if s.Claim == IsInZone {
			m.InZones = append(m.InZones, &model.InZone{Identity: s.Identity, Zone: s.Element, Item: item, OnlyIn: s.OnlyIn})
			continue
		}
		link := &model.Link{Identity: s.Identity, Element: s.Element, Item: item, Realization: s.Claim == Realizes, OnlyIn: s.OnlyIn}
		m.Links = append(m.Links, link)
	}
}
