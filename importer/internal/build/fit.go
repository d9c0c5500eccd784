package build

import (
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// reach is how far some limits go along each axis.
type reach struct {
	least, greatest model.Vec
	known           [3]bool
}

func (r *reach) add(l limits) {
	for i, mm := range l.mm {
		axis := i % 3
		switch {
		case !l.given[i]:
		case r.known[axis]:
			r.least[axis] = min(r.least[axis], mm)
			r.greatest[axis] = max(r.greatest[axis], mm)
		default:
			r.least[axis] = mm
			r.greatest[axis] = mm
			r.known[axis] = true
		}
	}
}

// spans lists the axes on which it has two ends.
func (r reach) spans() (axes []int) {
	for axis := range 3 {
		if r.greatest[axis] > r.least[axis] {
			axes = append(axes, axis)
		}
	}
	return axes
}

// likeness is the share that it and a box have in common along x, or else its first axis, at a scale. It is zero if they miss on any.
func (r reach) likeness(box model.Box, scale float64) (share float64) {
	for _, axis := range slices.Backward(r.spans()) {
		least, greatest := scale*r.least[axis], scale*r.greatest[axis]
		common := min(greatest, box.Max[axis]) - max(least, box.Min[axis])
		if common < 0 {
			return 0
		}
		share = max(common, 1e-9) / (max(greatest, box.Max[axis]) - min(least, box.Min[axis]))
	}
	return share
}

// scales are the usual mistakes of unit.
var scales = []struct {
	factor float64
	name   string
}{
	{0.001, "1/1000 of their size, as if metres were millimetres"},
	{1000, "1000 times their size, as if millimetres were metres"},
	{0.3048, "0.3048 of their size, as if metres were feet"},
	{1 / 0.3048, "3.28 times their size, as if feet were metres"},
	{0.01, "1/100 of their size, as if metres were centimetres"},
	{10, "10 times their size, as if millimetres were centimetres"},
	{25.4, "25.4 times their size, as if millimetres were inches"},
	{304.8, "304.8 times their size, as if millimetres were feet"},
}

// No ship is as short as the one, nor as long as the other.
const shortestMM, farthestMM = 500, 1e6

// checkFit warns of a table whose zones miss the model, or would fit it at another scale.
func checkFit(m *model.Model, zones []listedZone) {
	reaches := map[string]*reach{}
	var firsts []model.Source
	var distant []listedZone
	for _, z := range zones {
		own, err := readLimits(z.Limits, m.Frames)
		if err != nil || own.none() {
			continue
		}
		if reaches[z.Source.File] == nil {
			reaches[z.Source.File] = &reach{}
			firsts = append(firsts, z.Source)
		}
		reaches[z.Source.File].add(own)
		if slices.ContainsFunc(own.mm[:], func(mm float64) bool { return math.Abs(mm) > farthestMM }) {
			distant = append(distant, z)
		}
	}
	bounds := m.Bounds()
	reported := map[string]bool{}
	for _, at := range firsts {
		if misfit := reaches[at.File].misfit(bounds); misfit != "" {
			reported[at.File] = true
			m.Findings.Add(model.Warning, "table.scale", at, "The zones of this table %s. Check the units in its headers, and its origin.", misfit)
		}
	}
	for _, z := range distant {
		if !reported[z.Source.File] && !(bounds.Max.Len()+bounds.Min.Len() > farthestMM) {
			m.Findings.Add(model.Warning, "table.scale", z.Source,
				"Zone %s has a limit more than a kilometre from the origin. Is it in millimetres, under a header in metres?", z.zone.ID)
		}
	}
}

// misfit gives a clause for a message, or nothing. A few zones may well be smaller than the model, and a ship than one pump.
func (r reach) misfit(bounds model.Box) string {
	axes := r.spans()
	if !bounds.Known || len(axes) == 0 {
		return ""
	}
	now := r.likeness(bounds, 1)
	length := r.greatest[axes[0]] - r.least[axes[0]]
	isAbsurd := length > farthestMM || length < shortestMM && now < 0.01
	outcome := "miss the model"
	if now > 0 {
		outcome = "do not fit the model"
	}
	for i, scale := range scales {
		then := r.likeness(bounds, scale.factor)
		isThousand := i < 2
		if isThousand && (now == 0 || isAbsurd) && then > max(0.01, now) || now < 0.4 && then > 0.8 {
			return fmt.Sprintf("%s, but would fit it at %s", outcome, scale.name)
		}
	}
	if now == 0 {
		return fmt.Sprintf("%s, which reaches from %.0f to %.0f mm", outcome, bounds.Min, bounds.Max)
	}
	return ""
}
