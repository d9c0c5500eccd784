package pack

import (
	"encoding/hex"
	"hash/maphash"
	"math"
	"math/bits"
	"slices"
	"strings"
	"sync"
)

// indexOnDemand has each index made when it is first used. It gives the bytes of all.
func (p *Items) indexOnDemand() (bytes int) {
	p.byKey = sync.OnceValue(p.indexKeys)
	p.byX = sync.OnceValue(p.indexX)
	for _, b := range p.Breakdowns {
		for _, at := range []*placings{&b.located, &b.crossing} {
			at.byMember = sync.OnceValue(func() memberIndex { return at.indexMembers(b.Members()) })
			bytes += 4 * len(at.all)
		}
	}
	return bytes + (8+2)*len(p.parts)
}

// keyIndex is a hash table of rows plus one. A map would take ten times the memory.
type keyIndex struct {
	seed  maphash.Seed
	slots []int32
}

func (p *Items) indexKeys() *keyIndex {
	index := &keyIndex{seed: maphash.MakeSeed(), slots: make([]int32, 2*len(p.parts)+1)}
	for row := range p.Len() {
		*index.slot(p, p.digest(row)) = row + 1
	}
	return index
}

// slot gives the one that has the digest, or else the free one where it belongs.
func (x *keyIndex) slot(p *Items, digest []byte) *int32 {
	at := int(maphash.Bytes(x.seed, digest) % uint64(len(x.slots)))
	for x.slots[at] != 0 && !slices.Equal(p.digest(x.slots[at]-1), digest) {
		at = (at + 1) % len(x.slots)
	}
	return &x.slots[at]
}

// Find gives the row of a key.
func (p *Items) Find(key string) (row int32, found bool) {
	digits, isOccurrence := strings.CutPrefix(key, "occ:")
	digest, err := hex.DecodeString(digits)
	if !isOccurrence || err != nil {
		return 0, false
	}
	row = *p.byKey().slot(p, digest) - 1
	return max(0, row), row >= 0
}

// memberIndex has the rows that are directly in each member of a breakdown.
type memberIndex [][]int32

func (at *placings) indexMembers(members int32) memberIndex {
	counts := make([]int, members)
	for _, member := range at.all {
		counts[member]++
	}
	index := make(memberIndex, members)
	for member, count := range counts {
		index[member] = make([]int32, 0, count)
	}
	for row := range at.ends.count {
		for _, member := range at.of(row) {
			index[member] = append(index[member], row)
		}
	}
	return index
}

// Rows lists, in order, those that are in the members that Inside marks. The list is the caller's own.
func (b *Breakdown) Rows(key string, subzones bool) []int32 {
	return b.rowsOf(b.Inside(key, subzones), &b.located)
}

// RowsMeeting lists, in order, those that are in any of the marked members, or reach into one.
func (b *Breakdown) RowsMeeting(marked []bool) []int32 {
	return b.rowsOf(marked, &b.located, &b.crossing)
}

func (b *Breakdown) rowsOf(marked []bool, among ...*placings) []int32 {
	const wordBits = 64
	isIn := make([]uint64, b.items.Len()/wordBits+1)
	most := 0
	for _, at := range among {
		for member, isMarked := range marked {
			if !isMarked {
				continue
			}
			own := at.byMember()[member]
			most += len(own)
			for _, row := range own {
				isIn[row/wordBits] |= 1 << (row % wordBits)
			}
		}
	}
	rows := slices.Grow([]int32(nil), min(most, len(b.items.parts)))
	for n, word := range isIn {
		for ; word != 0; word &= word - 1 {
			rows = append(rows, int32(n*wordBits+bits.TrailingZeros64(word)))
		}
	}
	return rows
}

// xIndex cuts the ship into slices along x, and has the first and the last that each row is in.
type xIndex struct {
	start, length float64
	slices        [][2]uint8
}

func (x *xIndex) slice(mm float64) uint8 {
	share := (mm - x.start) / x.length
	if math.IsNaN(share) {
		return 0
	}
	return uint8(min(max(share, 0), 1) * math.MaxUint8)
}

// indexX takes its ends from a sample, since a row beyond them only falls in the first or the last slice.
func (p *Items) indexX() *xIndex {
	const samples = 1000
	start, end := math.Inf(1), math.Inf(-1)
	for row := int32(0); row < p.Len(); row += 1 + p.Len()/samples {
		if least, _ := p.Reach(row, 0); !math.IsNaN(least) {
			start = min(start, least)
			end = max(end, least)
		}
	}
	x := &xIndex{start: start, length: end - start, slices: make([][2]uint8, p.Len())}
	for row := range p.Len() {
		least, greatest := p.Reach(row, 0)
		x.slices[row] = [2]uint8{x.slice(least), x.slice(greatest)}
	}
	return x
}

// RowsNear lists, in order, all those whose boxes meet a stretch of x, and some others. The list is the caller's own.
func (p *Items) RowsNear(fromMM, toMM float64) (rows []int32) {
	x := p.byX()
	from, to := x.slice(fromMM), x.slice(toMM)
	for row, ends := range x.slices {
		if ends[0] <= to && ends[1] >= from {
			rows = append(rows, int32(row))
		}
	}
	return rows
}
