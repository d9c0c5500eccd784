package solid

import (
	"math"
	"math/rand/v2"
)

// weight is a volume, or a sum of lengths, with its moment.
type weight struct {
	amount float64
	moment vec
}

func (w *weight) addSpans(line ray, spans []span, factor float64) {
	for _, inside := range spans {
		w.amount += inside.length() * factor
		w.moment = w.moment.Add(line.at(inside.middle()).Scale(inside.length() * factor))
	}
}

func (w *weight) centroid() vec { return w.moment.Scale(1 / w.amount) }

// estimate is a volume with its centroid.
type estimate struct {
	volume   float64
	centroid vec
}

// bundleDirections are square to no face of an ordinary shape.
var bundleDirections = [...]vec{
	{0.53, 0.61, 0.59}, {-0.67, 0.47, 0.57}, {0.51, -0.63, 0.58}, {0.59, 0.55, -0.62},
	{0.93, 0.29, 0.21}, {-0.23, 0.91, 0.31}, {0.27, -0.19, 0.94}, {0.71, -0.69, -0.13},
}

// weigh finds the volume and the centroid from exact chords, along bundles of lines whose sums must agree.
// The lines are aimed through the skin, so few miss, however thin, oblique or scattered the solid is.
// A skin that is exact has the volume itself, and the chords only confirm it.
func (e *Evaluated) weigh(found skin) error {
	const (
		// wanted is the standard error to reach, and borne the most that still keeps the volume within 0.5%.
		wanted, borne = 0.0007, 0.0012
		firstLines    = 128
		mostLines     = 1 << 17
	)
	t := newTarget(meshOfFaces(found.faces))
	if !t.closed || !(t.whole.volume > 0) {
		return ErrUnsound
	}
	// Faces closer than some multiple of onPlane are taken for one, which spoils the volume of a skin as thin as foil.
	trusted := t.whole.volume/t.area() > 5000*onPlane
	var bundles [len(bundleDirections)]bundle
	for i, direction := range bundleDirections {
		bundles[i] = bundle{direction: direction.Unit(), random: rand.New(rand.NewPCG(uint64(i), 515))}
	}
	size := Diagonal(e.Bounds)
	work := fullBudget
	start := firstLines
	if found.slack == 0 {
		start /= 4 // the chords only confirm
	}
	for lines := start; lines <= mostLines && work >= 0; lines *= 2 {
		var direct, relative []estimate
		for i := range bundles {
			bundles[i].cast(e.Solid, t, lines, &work)
			direct = append(direct, bundles[i].direct())
			relative = append(relative, bundles[i].relative(t))
		}
		best, doubt := consensus(direct, size)
		corrected, doubtIfCorrected := consensus(relative, size)
		if found.slack == 0 && doubtIfCorrected < wanted && math.Abs(corrected.volume/t.whole.volume-1) < wanted {
			e.take(t.whole)
			return nil
		}
		if found.slack == 0 && lines > 8*firstLines {
			return ErrUnsound
		}
		if trusted && doubtIfCorrected < doubt {
			best = corrected
			doubt = doubtIfCorrected
		}
		isLast := lines == mostLines || work < 0
		if found.slack > 0 && (doubt < wanted || isLast && doubt < borne) {
			e.take(best)
			return nil
		}
	}
	return nil
}

func (e *Evaluated) take(result estimate) {
	e.Volume = result.volume
	e.Centroid = result.centroid
	e.HasVolume = true
}

// consensus gives the mean of estimates for a solid of a size, and its standard error, as a share of the volume or the size.
func consensus(estimates []estimate, size float64) (mean estimate, doubt float64) {
	count := float64(len(estimates))
	for _, each := range estimates {
		mean.volume += each.volume / count
		mean.centroid = mean.centroid.Add(each.centroid.Scale(1 / count))
	}
	var ofVolume, ofCentroid float64
	for _, each := range estimates {
		ofVolume = math.Hypot(ofVolume, each.volume/mean.volume-1)
		ofCentroid = math.Hypot(ofCentroid, each.centroid.Sub(mean.centroid).Len()/size)
	}
	doubt = max(ofVolume, ofCentroid) / math.Sqrt(count*(count-1))
	if math.IsNaN(doubt) {
		return mean, math.Inf(1)
	}
	return mean, doubt
}

// bundle is parallel lines through a target, with what they found in the solid and in the target.
type bundle struct {
	direction       vec
	random          *rand.Rand
	lines           int
	solid, enclosed weight
}

func (b *bundle) cast(s Solid, t *target, upTo int, work *budget) {
	var buffer []span
	count := upTo - b.lines
	for i := range count {
		line, spans, area := t.aim(i, count, b.random, b.direction, buffer)
		b.enclosed.addSpans(line, spans, area)
		buffer = s.spans(line, spans[:0])
		b.solid.addSpans(line, buffer, area)
	}
	b.lines = upTo
	work.spend(count * (2*costOfLine + len(t.areas)/200))
}

// direct is the sum of the chords, which settles soonest for a thin solid.
func (b *bundle) direct() estimate {
	return estimate{b.solid.amount / float64(b.lines), b.solid.centroid()}
}

// relative is the target's known volume corrected by the chords, which settles soonest for a solid that nearly fills it.
func (b *bundle) relative(t *target) estimate {
	shift := b.solid.centroid().Sub(b.enclosed.centroid())
	return estimate{t.whole.volume * b.solid.amount / b.enclosed.amount, t.whole.centroid.Add(shift)}
}
