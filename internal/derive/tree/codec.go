package tree

import (
	"encoding/binary"
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// The forms of a number, in its two lowest bits. Nearly all are whole, or lengths that were rounded to millionths.
const (
	wholeNumber = iota
	millionths
	rawBits
)

type encoder []byte

func (e *encoder) int(n int64) { *e = binary.AppendVarint(*e, n) }

func (e *encoder) flag(is bool) {
	if is {
		e.int(1)
	} else {
		e.int(0)
	}
}

func (e *encoder) text(text string) {
	e.int(int64(len(text)))
	*e = append(*e, text...)
}

func (e *encoder) number(x float64) {
	isSmall := math.Abs(x) < 1e9
	scaled := math.Round(x * 1e6)
	switch {
	case isSmall && x == math.Trunc(x):
		e.int(int64(x)<<2 + wholeNumber)
	case isSmall && scaled/1e6 == x:
		e.int(int64(scaled)<<2 | millionths)
	default:
		e.int(rawBits)
		*e = binary.LittleEndian.AppendUint64(*e, math.Float64bits(x))
	}
}

func (e *encoder) vecs(vecs ...model.Vec) {
	for _, v := range vecs {
		for _, x := range v {
			e.number(x)
		}
	}
}

// decoder gives zeros beyond the end of its data, and is then broken.
type decoder struct {
	data   []byte
	broken bool
}

func (d *decoder) int() int64 {
	n, size := binary.Varint(d.data)
	if size <= 0 {
		d.broken = true
		return 0
	}
	d.data = d.data[size:]
	return n
}

func (d *decoder) flag() bool { return d.int() != 0 }

// count reads how many things follow, each of at least one byte.
func (d *decoder) count() int {
	n := d.int()
	if n < 0 || n > int64(len(d.data)) {
		d.broken = true
		return 0
	}
	return int(n)
}

func (d *decoder) take(size int) []byte {
	if size > len(d.data) {
		d.broken = true
		return make([]byte, size)
	}
	taken := d.data[:size]
	d.data = d.data[size:]
	return taken
}

func (d *decoder) bytes() []byte { return d.take(d.count()) }
func (d *decoder) text() string  { return string(d.bytes()) }
func (d *decoder) key() Key      { return Key(d.take(len(Key{}))) }

func (d *decoder) number() float64 {
	n := d.int()
	switch n & 3 {
	case wholeNumber:
		return float64(n >> 2)
	case millionths:
		return float64(n>>2) / 1e6
	}
	return math.Float64frombits(binary.LittleEndian.Uint64(d.take(8)))
}

func (d *decoder) vec() model.Vec { return model.Vec{d.number(), d.number(), d.number()} }
