package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Part is one of the solids of a union, with what is known of it.
type Part struct {
	Solid
	Bounds   model.Box
	Volume   float64
	Centroid model.Vec
	// Lost is the share of that volume which the Solid lacks, where chords stand for its curves.
	Lost float64
}

// Overlap reports whether two boxes share more than a face.
func Overlap(a, b model.Box) bool { return meet(Grow(a, -1000*onPlane), b) }

// MeasureUnion gives the volume and centroid of parts that may overlap, to 0.5%: their sum, less what lines find twice.
// That is far quicker than to evaluate the union, and exact where the parts only touch. It fails if the estimate does not settle.
func MeasureUnion(parts []Part) (volume float64, centroid model.Vec, ok bool) {
	if len(parts) == 1 {
		return parts[0].Volume, parts[0].Centroid, true
	}
	const wanted, borne = 0.001, 0.0025
	work := fullBudget / 2
	parts = slices.Clone(parts)
	slices.SortStableFunc(parts, func(a, b Part) int { return cmp.Compare(a.Bounds.Min[0], b.Bounds.Min[0]) })
	origin := parts[0].Centroid
	var sum weight
	for _, p := range parts {
		sum.amount += p.Volume
		sum.moment = sum.moment.Add(p.Centroid.Sub(origin).Scale(p.Volume))
	}
	overlaps := overlapsOf(parts, sum.amount, &work)
	for work >= 0 {
		whole := sum
		variance := 0.0
		for i := range overlaps {
			o := &overlaps[i]
			whole.amount -= o.found.amount / float64(o.lines)
			whole.moment = whole.moment.Sub(o.found.moment.Sub(origin.Scale(o.found.amount)).Scale(1 / float64(o.lines)))
			variance += o.doubt * o.doubt
		}
		doubt := math.Sqrt(variance) / whole.amount
		if doubt >= 0 && (doubt < wanted || doubt < borne && work < fullBudget/4) {
			return whole.amount, origin.Add(whole.centroid()), true
		}
		for i := range overlaps {
			if o := &overlaps[i]; o.doubt*o.doubt*float64(len(overlaps)) >= variance/2 {
				o.refine(&work)
			}
		}
		work.spend(len(overlaps) + 1)
	}
	return 0, vec{}, false
}

// overlap is what a part shares with an earlier one, and with none before that.
type overlap struct {
	later, earlier *Part
	before         []*Part
	window         model.Box

	lines int
	// found is the sum over the lines, each as if it stood for the whole window. Doubt is about the error of its mean.
	found weight
	doubt float64
}

// overlapsOf takes parts in the order of their least x, and makes a first estimate of each overlap.
func overlapsOf(parts []Part, total float64, work *budget) (overlaps []overlap) {
	const fewestLines, mostLines, linesInAll = 4, 2048, 256
	var active []*Part
	for i := range parts {
		later := &parts[i]
		active = slices.DeleteFunc(active, func(p *Part) bool { return p.Bounds.Max[0] <= later.Bounds.Min[0] })
		var near []*Part
		for _, earlier := range active {
			if !work.spend(1) {
				return nil
			}
			if !Overlap(later.Bounds, earlier.Bounds) {
				continue
			}
			o := overlap{later: later, earlier: earlier, before: near, window: common(later.Bounds, earlier.Bounds)}
			size := o.window.Max.Sub(o.window.Min)
			o.cast(int(min(fewestLines+linesInAll*size[0]*size[1]*size[2]/total, mostLines)), work)
			o.refine(work)
			overlaps = append(overlaps, o)
			near = append(near, earlier)
		}
		active = append(active, later)
	}
	return overlaps
}

// refine doubles the lines. One change may be small by chance, so the doubt falls by half at most.
func (o *overlap) refine(work *budget) {
	before := o.found.amount / float64(o.lines)
	o.cast(o.lines, work)
	o.doubt = max(math.Abs(o.found.amount/float64(o.lines)-before), o.doubt/2)
}

// cast adds lines across the window, along its shortest side. However many there are, they are spread evenly.
func (o *overlap) cast(count int, work *budget) {
	const stepU, stepV = 0.7548776662466927, 0.5698402909980532
	size := o.window.Max.Sub(o.window.Min)
	axis := max(0, slices.Index(size[:], min(size[0], size[1], size[2])))
	u, v := (axis+1)%3, (axis+2)%3
	line := ray{origin: o.window.Min}
	line.direction[axis] = 1
	var own, other, both []span
	for n := o.lines; n < o.lines+count && work.spend(costOfLine); n++ {
		_, alongU := math.Modf(0.4817 + stepU*float64(n))
		_, alongV := math.Modf(0.5171 + stepV*float64(n))
		line.origin[u] = o.window.Min[u] + alongU*size[u]
		line.origin[v] = o.window.Min[v] + alongV*size[v]
		own = o.later.spans(line, own[:0])
		if len(own) == 0 {
			continue
		}
		other = o.earlier.spans(line, other[:0])
		both = Intersection.merge(own, other, both[:0])
		for _, p := range o.before {
			if len(both) > 0 && work.spend(1) && line.meets(&p.Bounds) && work.spend(costOfLine/2) {
				other = p.spans(line, other[:0])
				both, own = Difference.merge(both, other, own[:0]), both
			}
		}
		o.found.addSpans(line, both, size[u]*size[v]/(1-max(o.later.Lost, o.earlier.Lost)))
	}
	o.lines += count
}
