package plating

import (
	"cmp"
	"slices"

	"github.com/tidwall/rtree"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Chain joins polylines end to end, in any order and direction, as far as their ends are within a gap.
// It gives the chains. One that is closed ends near its first point.
func Chain(pieces [][]model.Vec, gap float64) (chains [][]model.Vec) {
	const touching = 0.02
	pieces = slices.Clone(pieces)
	searches := 1_000_000
	for len(pieces) > 0 {
		chain := slices.Clone(pieces[0])
		pieces = pieces[1:]
		for turned := false; len(pieces) > 0; {
			end := chain[len(chain)-1]
			best, backwards, nearest := -1, false, gap
			for i := 0; i < len(pieces) && nearest > touching && (i == 0 || searches > 0); i++ {
				searches--
				for which, p := range [2]vec{pieces[i][0], pieces[i][len(pieces[i])-1]} {
					if distance := p.Sub(end).Len(); distance < nearest {
						best = i
						backwards = which == 1
						nearest = distance
					}
				}
			}
			isClosed := len(chain) > 3 && chain[0].Sub(end).Len() <= min(max(nearest, touching), gap)
			if isClosed || best < 0 && turned {
				break
			}
			if best < 0 {
				turned = true
				slices.Reverse(chain)
				continue
			}
			next := slices.Clone(pieces[best])
			if backwards {
				slices.Reverse(next)
			}
			chain = append(chain, next[1:]...)
			copy(pieces[1:best+1], pieces[:best])
			pieces = pieces[1:]
		}
		chains = append(chains, chain)
	}
	return chains
}

// Straighten drops the points of a polyline that lie on the way from the last to the next.
func Straighten(points []model.Vec) []model.Vec {
	const off = 0.01
	kept := []vec{points[0]}
	from := 0
	for i := 1; i+1 < len(points); i++ {
		// The middle of the run is tested too, or a gentle curve would be lost bit by bit.
		_, last := NearestOn(points[from], points[i+1], points[i])
		_, middle := NearestOn(points[from], points[i+1], points[(from+i+1)/2])
		if max(last, middle) > off {
			kept = append(kept, points[i])
			from = i
		}
	}
	return append(kept, points[len(points)-1])
}

// NearestOn gives the share of the way from a to b that is nearest a point, and the distance.
func NearestOn(a, b, point vec) (share, distance float64) {
	along := b.Sub(a)
	if squared := along.Dot(along); squared > 0 {
		share = min(max(point.Sub(a).Dot(along)/squared, 0), 1)
	}
	return share, between(a, b, share).Sub(point).Len()
}

// Conform makes the borders of a shell's faces meet corner to corner, where they are within a gap. Each face has its rings.
func Conform(faces [][]Ring, gap float64) {
	var corners rtree.RTreeG[vec]
	near := func(a, b vec, visit func(vec)) {
		box := solid.Grow(Bounds(Ring{a, b}), gap)
		corners.Search([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), func(_, _ [2]float64, p vec) bool {
			visit(p)
			return true
		})
	}
	for _, ring := range slices.Concat(faces...) {
		for i, p := range ring {
			nearest := gap
			near(p, p, func(known vec) {
				if distance := known.Sub(p).Len(); distance < nearest {
					nearest = distance
					ring[i] = known
				}
			})
			if nearest == gap {
				corners.Insert([2]float64(p[:2]), [2]float64(p[:2]), p)
			}
		}
	}
	for _, rings := range faces {
		for n, ring := range rings {
			own := map[vec]bool{}
			for _, p := range ring {
				own[p] = true
			}
			var full Ring
			for i, a := range ring {
				b := ring[(i+1)%len(ring)]
				var others []vec
				near(a, b, func(p vec) {
					if _, distance := NearestOn(a, b, p); distance < gap && !own[p] {
						others = append(others, p)
						own[p] = true
					}
				})
				slices.SortFunc(others, func(p, q vec) int { return cmp.Compare(p.Sub(a).Len(), q.Sub(a).Len()) })
				if a != b {
					full = append(append(full, a), others...)
				}
			}
			rings[n] = full
		}
	}
}
