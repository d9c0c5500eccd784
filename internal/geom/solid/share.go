package solid

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// chord is a stretch of line within a body, and the share of the body that it stands for. In a surface it is a point.
type chord struct {
	from, to vec
	share    float64
}

// chordDirection is that of all chords. It is oblique, so that a wall along the axes cuts them rather than lying between them.
var chordDirection = vec{0.53, 0.61, 0.59}.Unit()

// Share is the fraction of an item's volume that lies in b, to about 0.01. For an item that is only a surface it is the fraction
// of its area, and for a wire that of its length.
func (b *Body) Share(item *Body, place model.Transform) float64 {
	share, _ := b.Piece(item, place)
	return share
}

// Piece gives the share, and the centroid of that much of the item in the item's own coordinates.
// What a closed mesh has within b's box is worked out exactly, and chords say only how much of that is in b itself.
func (b *Body) Piece(item *Body, place model.Transform) (share float64, centroid model.Vec) {
	inverse := place.Inverse()
	piece, isExact := b.exactPiece(item, place)
	if !isExact {
		piece = b.sampledPiece(item.sample(), place)
	}
	// A tip can be too small to be sampled, but its centre is never outside either box.
	both := common(b.Bounds, Moved(item.Bounds, place))
	if piece.amount <= 0 {
		return 0, inverse.Point(middle(both))
	}
	return min(piece.amount, 1), inverse.Point(nearestIn(both, place.Point(piece.centroid())))
}

func (b *Body) sampledPiece(s *sample, place model.Transform) weight {
	piece := s.in(b.solid, place)
	if s.closed == nil {
		return piece
	}
	return s.exactlyIn(b.Bounds, place).narrowed(s.in(Block(b.Bounds), place), piece)
}

// narrowed corrects an exact weight by samples of the same and of a part of it, and so gives that part.
func (w weight) narrowed(sampled, part weight) weight {
	switch {
	case sampled.amount == 0 || w.amount <= 0:
		return w
	case part.amount == 0:
		return weight{}
	}
	amount := w.amount * min(part.amount/sampled.amount, 1)
	// The error of the sample as a whole says the less about a part of it, the smaller that is.
	correction := w.centroid().Sub(sampled.centroid()).Scale(amount / w.amount)
	return weight{amount, part.centroid().Add(correction).Scale(amount)}
}

// sample stands for a body when it is divided. Its weights are shares, with their moments in the body's own coordinates.
type sample struct {
	chords []chord
	// closed is the body's mesh, if that bounds just the body.
	closed *Mesh
	volume float64
}

// in gives what of the chords lies in a solid, once they are placed.
func (s *sample) in(zone Solid, place model.Transform) (total weight) {
	direction := place.Direction(chordDirection)
	var spans []span
	for _, c := range s.chords {
		length := c.to.Sub(c.from).Len()
		spans = zone.spans(ray{place.Point(c.from), direction}, spans[:0])
		if length == 0 && covers(spans, 0, 0) {
			total.amount += c.share
			total.moment = total.moment.Add(c.from.Scale(c.share))
		}
		for _, inside := range spans {
			shared := span{max(inside.from, 0), min(inside.to, length)}
			if shared.length() > 0 {
				total.addSpans(ray{c.from, chordDirection}, []span{shared}, c.share/length)
			}
		}
	}
	return total
}

// exactlyIn gives what of the closed mesh lies in a box, once it is placed.
func (s *sample) exactlyIn(box model.Box, place model.Transform) weight {
	inBox := s.closed.within(box, place)
	share := inBox.amount / (s.volume * place.Det())
	if !(share > 0) {
		return weight{}
	}
	inverse := place.Inverse()
	return weight{share, inverse.Point(box.Min.Add(inBox.centroid())).Scale(share)}
}

// findSample samples the body densely once, and keeps a few chords that are spread evenly, so that each share is quick.
func (b *Body) findSample() *sample {
	const sampled = 4096
	kept := 512
	mesh := &Mesh{}
	for _, s := range b.surfaces() {
		mesh.Append(s.mesh, model.NoMove())
	}
	if len(mesh.Triangles) == 0 {
		return &sample{chords: pointsAlong(b.plain, kept)}
	}
	t := newTarget(mesh)
	if _, isMesh := b.solid.(*polyhedron); isMesh {
		t.solid = b.solid // it is the same, and has its tree already
	}
	s := &sample{volume: t.whole.volume}
	even := rand.New(&evenSequence{})
	chords := b.chordsThrough(t, sampled, even)
	if len(chords) < sampled/20 {
		chords = nil
		kept *= 2 // a point says less than a chord
		for i := range sampled {
			point, _ := t.point(i, sampled, even)
			chords = append(chords, chord{point, point, 1})
		}
	} else if math.Abs(sumOfShares(chords)/sampled/s.volume-1) < 0.03 && mesh.isTight(s.volume) {
		s.closed = mesh
	}
	s.chords = thin(chords, kept, rand.New(rand.NewPCG(515, 0)), nil)
	total := sumOfShares(s.chords)
	for i := range s.chords {
		s.chords[i].share /= total
	}
	return s
}

// evenSequence gives numbers that, taken in threes, fill a cube more evenly than chance would. It is Roberts' sequence.
// Chance would put some 3% more points in one half of a long face than in the other.
type evenSequence struct{ drawn uint64 }

func (e *evenSequence) Uint64() uint64 {
	const bitsOfFloat = 53 // those that rand.Float64 reads
	steps := [3]float64{0.8191725133961645, 0.6710436067037893, 0.5497004779019703}
	_, fraction := math.Modf(0.5 + float64(e.drawn/3)*steps[e.drawn%3])
	e.drawn++
	return uint64(math.Ldexp(fraction, bitsOfFloat))
}

func (b *Body) chordsThrough(t *target, lines int, random *rand.Rand) (chords []chord) {
	var buffer []span
	for i := range lines {
		line, spans, area := t.aim(i, lines, random, chordDirection, buffer)
		buffer = spans
		if t.solid != b.solid {
			buffer = b.solid.spans(line, spans[:0])
		}
		for _, inside := range buffer {
			if area > 0 && inside.length() > onPlane {
				chords = append(chords, chord{line.at(inside.from), line.at(inside.to), area * inside.length()})
			}
		}
	}
	return chords
}

// pointsAlong spaces points evenly along a mesh's lines.
func pointsAlong(mesh *Mesh, count int) (chords []chord) {
	total := 0.0
	for _, line := range mesh.Lines {
		total += mesh.Vertices[line[1]].Sub(mesh.Vertices[line[0]]).Len()
	}
	step := total / float64(count)
	next := step / 2
	for _, line := range mesh.Lines {
		from, to := mesh.Vertices[line[0]], mesh.Vertices[line[1]]
		length := to.Sub(from).Len()
		for ; next < length; next += step {
			point := between(from, to, next/length)
			chords = append(chords, chord{point, point, 1 / float64(count)})
		}
		next -= length
	}
	return chords
}

func sumOfShares(chords []chord) (total float64) {
	for _, c := range chords {
		total += c.share
	}
	return total
}

// thin halves the chords again and again, by weight and across their widest spread, and appends one for each group.
func thin(chords []chord, groups int, random *rand.Rand, into []chord) []chord {
	total := sumOfShares(chords)
	if groups == 1 || len(chords) == 1 {
		chosen := chords[countUpTo(chords, total*random.Float64())]
		chosen.share = total
		return append(into, chosen)
	}
	var spread model.Box
	for _, c := range chords {
		spread = spread.With(c.from.Add(c.to))
	}
	axis := longestAxis(spread)
	sortAround(chords, axis, total/2)
	half := max(countUpTo(chords, total/2), 1)
	return thin(chords[half:], groups/2, random, thin(chords[:half], groups/2, random, into))
}

// sortAround sorts chords along an axis, but only as far as it takes to tell those whose shares add up to a sum from the rest.
func sortAround(chords []chord, axis int, sum float64) {
	const few = 64
	key := func(c *chord) float64 { return c.from[axis] + c.to[axis] }
	for len(chords) > few {
		pivot := (key(&chords[0]) + key(&chords[len(chords)/2]) + key(&chords[len(chords)-1])) / 3
		count, below := 0, 0.0
		for i := range chords {
			if key(&chords[i]) < pivot {
				below += chords[i].share
				chords[i], chords[count] = chords[count], chords[i]
				count++
			}
		}
		if count == 0 || count == len(chords) {
			break
		}
		if below >= sum {
			chords = chords[:count]
		} else {
			chords = chords[count:]
			sum -= below
		}
	}
	slices.SortFunc(chords, func(a, b chord) int { return cmp.Compare(a.from[axis]+a.to[axis], b.from[axis]+b.to[axis]) })
}

// countUpTo counts the chords whose shares add up to less than a sum, but never all of them.
func countUpTo(chords []chord, sum float64) int {
	for i, c := range chords {
		sum -= c.share
		if sum <= 0 {
			return i
		}
	}
	return len(chords) - 1
}
