package pack

import (
	"encoding/binary"
	"math"
)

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

// axis has each length in nanometres from its base, or else as a mark that leads to odd.
type axis struct {
	least, greatest, centre narrow
	// odd has NaN, for what is not known, and then the lengths that are too long.
	odd []float64
}

// The marks lie far below any length.
const (
	firstMark = math.MinInt64
	lastMark  = firstMark + math.MaxUint32
)

func readAxis(c column) axis {
	a := axis{odd: []float64{math.NaN()}}
	in := &cursor{data: c.data}
	var tracks [3]lengthTrack
	var lengths [3]narrowBuilder
	for range c.count {
		for i := range tracks {
			lengths[i].add(a.read(in, &tracks[i]))
		}
	}
	a.least = lengths[0].finish()
	a.greatest = lengths[1].finish()
	a.centre = lengths[2].finish()
	return a
}

func (a *axis) read(in *cursor, track *lengthTrack) int64 {
	code := in.unsigned()
	switch code {
	case codeUnknown:
		return firstMark
	case codeFloat:
		a.odd = append(a.odd, math.Float64frombits(in.unsigned()))
		return firstMark + int64(len(a.odd)-1)
	}
	track.last += unzigzag(code >> 1)
	return track.last
}

// millimetres takes a base of zero for one that is a mark, as the writer did.
func (a *axis) millimetres(length, base int64) float64 {
	if length <= lastMark {
		return a.odd[length-firstMark]
	}
	if base > lastMark {
		length += base
	}
	return float64(length) / perMillimetre
}

func (a *axis) reach(row int32) (least, greatest float64) {
	base := a.least.at(row)
	return a.millimetres(base, 0), a.millimetres(a.greatest.at(row), base)
}

func (a *axis) centreOf(row int32) float64 { return a.millimetres(a.centre.at(row), a.least.at(row)) }

func (a *axis) bytes() int {
	return a.least.bytes() + a.greatest.bytes() + a.centre.bytes() + 8*len(a.odd)
}
