package pack

import (
	"encoding/binary"
	"math"
)

// The kinds of column, each with its writer and its reader. Neighbouring rows are of one part and much alike, so each value is
// written as its difference from the one before, which compresses well.

// column is bytes, and how many values they hold.
type column struct {
	name  string
	count int
	data  []byte
}

func (c *column) addByte(b byte) {
	c.count++
	c.data = append(c.data, b)
}

// cursor reads numbers. Past the end it gives zeros.
type cursor struct {
	data []byte
	at   int
}

func (c *cursor) unsigned() (n uint64) {
	for shift := 0; c.at < len(c.data); shift += 7 {
		b := c.data[c.at]
		c.at++
		n |= uint64(b&0x7f) << (shift & 63)
		if b < 0x80 {
			break
		}
	}
	return n
}

func zigzag(n int64) uint64   { return uint64(n<<1) ^ uint64(n>>63) }
func unzigzag(n uint64) int64 { return int64(n>>1) ^ -int64(n&1) }

type intWriter struct {
	*column
	last int32
}

func (w *intWriter) add(n int32) {
	w.count++
	w.data = binary.AppendUvarint(w.data, zigzag(int64(n-w.last)))
	w.last = n
}

func readInts(c column) []int32 {
	values := make([]int32, c.count)
	in := cursor{data: c.data}
	last := int32(0)
	for i := range values {
		last += int32(unzigzag(in.unsigned()))
		values[i] = last
	}
	return values
}

type floatWriter struct {
	*column
	last uint64
}

func (w *floatWriter) add(x float64) {
	w.count++
	w.data = binary.AppendUvarint(w.data, math.Float64bits(x)^w.last)
	w.last = math.Float64bits(x)
}

func readFloats(c column) []float64 {
	values := make([]float64, c.count)
	in := cursor{data: c.data}
	last := uint64(0)
	for i := range values {
		last ^= in.unsigned()
		values[i] = math.Float64frombits(last)
	}
	return values
}

// spans says where the entries of each row end in a list of all.
type spans []int32

func (s spans) start(row int32) int {
	if row == 0 {
		return 0
	}
	return int(s[row-1])
}

// texts has one for each row.
type texts struct {
	ends spans
	all  string
}

func (t *texts) len() int32 { return int32(len(t.ends)) }

func (t *texts) at(row int32) string { return t.all[t.ends.start(row):t.ends[row]] }

type textWriter struct {
	ends *intWriter
	all  *column
}

func (w *textWriter) add(text string) {
	w.all.data = append(w.all.data, text...)
	w.ends.add(int32(len(w.all.data)))
}

// groups has some numbers for each row.
type groups struct {
	ends spans
	all  []int32
}

func (g *groups) start(row int32) int { return g.ends.start(row) }

func (g *groups) of(row int32) []int32 {
	if len(g.all) == 0 {
		return nil
	}
	end := g.ends[row]
	return g.all[g.start(row):end:end]
}

type groupWriter struct{ ends, all *intWriter }

func (w *groupWriter) add(numbers []int32) {
	for _, n := range numbers {
		w.all.add(n)
	}
	w.ends.add(int32(w.all.count))
}

// A length is kept as whole nanometres, to which the graph rounds too. The odd codes are for those that cannot be.
const (
	perMillimetre = 1e6
	longestMM     = 1e11

	codeUnknown = 1
	codeFloat   = 3
)

// lengthTrack follows one series of lengths, each of which is measured from a base.
type lengthTrack struct{ last int64 }

// write gives the length in nanometres, as a base for others.
func (t *lengthTrack) write(c *column, mm float64, base int64) int64 {
	whole := math.Round(mm * perMillimetre)
	switch {
	case math.IsNaN(mm):
		c.data = append(c.data, codeUnknown)
		return 0
	case math.Abs(mm) > longestMM:
		c.data = binary.AppendUvarint(append(c.data, codeFloat), math.Float64bits(whole/perMillimetre))
		return 0
	}
	offset := int64(whole) - base
	c.data = binary.AppendUvarint(c.data, zigzag(offset-t.last)<<1)
	t.last = offset
	return int64(whole)
}

func (t *lengthTrack) read(in *cursor, base int64) (mm float64, nanometres int64) {
	code := in.unsigned()
	switch code {
	case codeUnknown:
		return math.NaN(), 0
	case codeFloat:
		return math.Float64frombits(in.unsigned()), 0
	}
	t.last += unzigzag(code >> 1)
	return float64(base+t.last) / perMillimetre, base + t.last
}

// axisWriter measures the far end and the centre from the near end, since those are the same for most occurrences of a part.
type axisWriter struct {
	*column
	least, greatest, centre lengthTrack
}

func (w *axisWriter) add(least, greatest, centre float64) {
	w.count++
	base := w.least.write(w.column, least, 0)
	w.greatest.write(w.column, greatest, base)
	w.centre.write(w.column, centre, base)
}

func readAxis(c column) axis {
	a := axis{least: make([]float64, c.count), greatest: make([]float64, c.count), centre: make([]float64, c.count)}
	in := &cursor{data: c.data}
	var least, greatest, centre lengthTrack
	var base int64
	for i := range c.count {
		a.least[i], base = least.read(in, 0)
		a.greatest[i], _ = greatest.read(in, base)
		a.centre[i], _ = centre.read(in, base)
	}
	return a
}
