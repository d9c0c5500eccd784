package selector

import "github.com/zonegraph/zonegraph/model"

// pieces sums the quantities of the occurrences of each part and each usage.
type pieces struct {
	ofPart  map[*model.Definition]float64
	ofUsage map[*model.Usage]float64
	// measured has the parts that are used by length, mass or the like.
	measured map[*model.Definition]bool
}

// Pieces counts what some items stand for. It does not count a longer path, nor what is used by measure.
func (r *Resolver) Pieces(items []model.Item) (total float64, counted bool) {
	if r.pieces == nil {
		r.pieces = countPieces(r.tree.Occurrences)
	}
	for _, item := range items {
		switch {
		case len(item.Path) > 1 || r.pieces.measured[item.Definition]:
			return 0, false
		case len(item.Path) == 1:
			total += r.pieces.ofUsage[item.Path[0]]
		default:
			total += r.pieces.ofPart[item.Definition]
		}
	}
	return total, true
}

func countPieces(occurrences []model.Occurrence) *pieces {
	p := &pieces{ofPart: map[*model.Definition]float64{}, ofUsage: map[*model.Usage]float64{}, measured: map[*model.Definition]bool{}}
	for i := range occurrences {
		o := &occurrences[i]
		p.ofPart[o.Part] += o.Quantity
		p.ofUsage[o.Usage] += o.Quantity
		if o.Unit() != "" {
			p.measured[o.Part] = true
		}
	}
	return p
}
