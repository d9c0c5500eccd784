package diff

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// MostDrawn is more items than a scene shows.
const MostDrawn = 250_000

// Items counts some.
type Items struct {
	Count int
	// Drawn has the keys, in twelve bytes each, of the first MostDrawn that have a shape and a place.
	Drawn []byte
}

const keyBytes = len(tree.Key{})

func (items *Items) add(t tree.Tree, i int32) {
	items.Count++
	if len(items.Drawn) < MostDrawn*keyBytes && t.Part(i).Shape != nil && t.At(i).Bounds.Known {
		key := t.Key(i)
		items.Drawn = append(items.Drawn, key[:]...)
	}
}

// DrawnKeys spells so many of them.
func (items Items) DrawnKeys(most int) (keys []string) {
	for key := range slices.Chunk(items.Drawn[:min(len(items.Drawn), most*keyBytes)], keyBytes) {
		o := model.Occurrence{PathHash: tree.Key(key)}
		keys = append(keys, o.Key())
	}
	return keys
}

// Indexes lists rising numbers, which mostly come in runs.
type Indexes struct {
	Count int
	// Runs has for each but the last how far it starts beyond the end of the one before, and its length.
	Runs []byte
	// The last run is from Start to End.
	Start, End int32
	endBefore  int32
}

// add passes over a repeat of the last.
func (x *Indexes) add(n int32) {
	if n < x.End {
		return
	}
	if n > x.End {
		x.Runs = binary.AppendUvarint(x.Runs, uint64(x.Start-x.endBefore))
		x.Runs = binary.AppendUvarint(x.Runs, uint64(x.End-x.Start))
		x.endBefore = x.End
		x.Start = n
	}
	x.End = n + 1
	x.Count++
}

// All gives them in order.
func (x Indexes) All(yield func(int) bool) {
	run := func(start, end int) bool {
		for n := start; n < end; n++ {
			if !yield(n) {
				return false
			}
		}
		return true
	}
	end := 0
	for runs := bytes.NewReader(x.Runs); runs.Len() > 0; {
		gap, _ := binary.ReadUvarint(runs) // add wrote them
		length, _ := binary.ReadUvarint(runs)
		start := end + int(gap)
		end = start + int(length)
		if !run(start, end) {
			return
		}
	}
	run(int(x.Start), int(x.End))
}
