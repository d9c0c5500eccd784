package pack

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

const (
	blockRows = 128
	wordBytes = 8
)

// narrow holds whole numbers in as few bytes as each block of them needs. Neighbouring rows are much alike, so most take one or none.
type narrow struct {
	blocks []block
	// data ends with a spare word, so that any number can be read as a word.
	data  []byte
	count int32
}

// block keeps each number as a count of steps from its least.
type block struct {
	least, step, mask uint64
	start, width      uint32
}

func (n *narrow) at(row int32) int64 {
	b := &n.blocks[uint32(row)/blockRows]
	word := binary.LittleEndian.Uint64(n.data[b.start+uint32(row)%blockRows*b.width:])
	return int64(b.least + word&b.mask*b.step)
}

func (n *narrow) int(row int32) int32 { return int32(n.at(row)) }

func (n *narrow) float(row int32) float64 { return math.Float64frombits(uint64(n.at(row))) }

func (n *narrow) bytes() int {
	const blockBytes = 32
	return len(n.data) + blockBytes*len(n.blocks)
}

type narrowBuilder struct {
	made narrow
	open []int64
}

func (b *narrowBuilder) add(number int64) {
	b.open = append(b.open, number)
	if len(b.open) == blockRows {
		b.closeBlock()
	}
}

// closeBlock works without signs, in which no distance from the least can overflow.
func (b *narrowBuilder) closeBlock() {
	least := uint64(slices.Min(b.open))
	step := uint64(0)
	for _, number := range b.open {
		step = commonDivisor(uint64(number)-least, step)
	}
	step = max(1, step)
	width := (bits.Len64((uint64(slices.Max(b.open))-least)/step) + 7) / 8
	n := &b.made
	n.blocks = append(n.blocks, block{least: least, step: step, mask: 1<<(8*width) - 1, start: uint32(len(n.data)), width: uint32(width)})
	if width > 0 {
		for _, number := range b.open {
			n.data = binary.LittleEndian.AppendUint64(n.data, (uint64(number)-least)/step)[:len(n.data)+width]
		}
	}
	n.count += int32(len(b.open))
	b.open = b.open[:0]
}

func commonDivisor(a, b uint64) uint64 {
	for b > 1 {
		a, b = b, a%b
	}
	if b == 1 {
		return 1
	}
	return a
}

func (b *narrowBuilder) finish() narrow {
	if len(b.open) > 0 {
		b.closeBlock()
	}
	b.made.data = slices.Concat(b.made.data, make([]byte, wordBytes))
	return b.made
}
