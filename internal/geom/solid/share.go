package solid

import (
	"cmp"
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
func (b *Body) Piece(item *Body, place model.Transform) (share float64, centroid model.Vec) {
	direction := place.Direction(chordDirection)
	total := 0.0
	var moment vec
	var spans []span
	for _, c := range item.chords() {
		length := c.to.Sub(c.from).Len()
		spans = b.solid.spans(ray{place.Point(c.from), direction}, spans[:0])
		if length == 0 && covers(spans, 0, 0) {
			total += c.share
			moment = moment.Add(c.from.Scale(c.share))
		}
		for _, inside := range spans {
			from := max(inside.from, 0)
			to := min(inside.to, length)
			if to > from {
				part := c.share * (to - from) / length
				total += part
				moment = moment.Add(c.from.Add(chordDirection.Scale((from + to) / 2)).Scale(part))
			}
		}
	}
	if total == 0 {
		return 0, centroid
	}
	return min(total, 1), moment.Scale(1 / total)
}

// findChords samples the body densely once, and keeps a few chords that are spread evenly, so that each share is quick.
func (b *Body) findChords() []chord {
	const sampled = 4096
	kept := 512
	mesh := &Mesh{}
	for _, s := range b.surfaces() {
		mesh.Append(s.mesh, model.NoMove())
	}
	if len(mesh.Triangles) == 0 {
		return pointsAlong(b.plain, kept)
	}
	t := newTarget(mesh)
	if _, isMesh := b.solid.(*polyhedron); isMesh {
		t.solid = b.solid // it is the same, and has its tree already
	}
	random := rand.New(rand.NewPCG(515, 0))
	chords := b.chordsThrough(t, sampled, random)
	if len(chords) < sampled/20 {
		chords = nil
		kept *= 2 // a point says less than a chord
		for i := range sampled {
			point, _ := t.point(i, sampled, random)
			chords = append(chords, chord{point, point, 1})
		}
	}
	chords = thin(chords, kept, random, nil)
	total := sumOfShares(chords)
	for i := range chords {
		chords[i].share /= total
	}
	return chords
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
	slices.SortFunc(chords, func(a, b chord) int { return cmp.Compare(a.from[axis]+a.to[axis], b.from[axis]+b.to[axis]) })
	half := max(countUpTo(chords, total/2), 1)
	return thin(chords[half:], groups/2, random, thin(chords[:half], groups/2, random, into))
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
