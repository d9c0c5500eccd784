package diff

import (
	"encoding/binary"
	"iter"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// Keys lists those of occurrences, in twelve bytes each.
type Keys []byte

const keyBytes = len(tree.Key{})

func (k *Keys) add(key tree.Key) { *k = append(*k, key[:]...) }

// Len counts them.
func (k Keys) Len() int { return len(k) / keyBytes }

// Batches spells them, so many at a time.
func (k Keys) Batches(size int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for batch := range slices.Chunk(k, size*keyBytes) {
			var keys []string
			for key := range slices.Chunk(batch, keyBytes) {
				o := model.Occurrence{PathHash: tree.Key(key)}
				keys = append(keys, o.Key())
			}
			if !yield(keys) {
				return
			}
		}
	}
}

// Indexes lists rising numbers, mostly in a byte each.
type Indexes struct {
	Count int
	// Steps has how far each is beyond the one before.
	Steps []byte
	last  int32
}

// add passes over a repeat of the last.
func (x *Indexes) add(n int32) {
	if x.Count > 0 && n == x.last {
		return
	}
	x.Steps = binary.AppendUvarint(x.Steps, uint64(n-x.last))
	x.last = n
	x.Count++
}

// All gives them in order.
func (x Indexes) All(yield func(int) bool) {
	n := 0
	for rest := x.Steps; len(rest) > 0; {
		step, size := binary.Uvarint(rest)
		n += int(step)
		if size <= 0 || !yield(n) {
			return
		}
		rest = rest[size:]
	}
}
