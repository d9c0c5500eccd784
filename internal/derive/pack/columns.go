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

func readNarrowInts(c column) narrow {
	var values narrowBuilder
	in := cursor{data: c.data}
	last := int32(0)
	for range c.count {
		last += int32(unzigzag(in.unsigned()))
		values.add(int64(last))
	}
	return values.finish()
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

// readFloats keeps their bits.
func readFloats(c column) narrow {
	var values narrowBuilder
	in := cursor{data: c.data}
	last := uint64(0)
	for range c.count {
		last ^= in.unsigned()
		values.add(int64(last))
	}
	return values.finish()
}

// texts has one for each row. Ends says where each ends in all.
type texts struct {
	ends narrow
	all  string
}

// startOf gives where a row's entries start, from where each row's end.
func startOf(ends *narrow, row int32) int32 {
	if row == 0 {
		return 0
	}
	return ends.int(row - 1)
}

func (t *texts) len() int32 { return t.ends.count }

func (t *texts) at(row int32) string { return t.all[startOf(&t.ends, row):t.ends.int(row)] }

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
	ends narrow
	all  []int32
}

func (g *groups) start(row int32) int32 { return startOf(&g.ends, row) }

func (g *groups) of(row int32) []int32 {
	if len(g.all) == 0 {
		return nil
	}
	end := g.ends.int(row)
	return g.all[g.start(row):end:end]
}

type groupWriter struct{ ends, all *intWriter }

func (w *groupWriter) add(numbers []int32) {
	for _, n := range numbers {
		w.all.add(n)
	}
	w.ends.add(int32(w.all.count))
}
