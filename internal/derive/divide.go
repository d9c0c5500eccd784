package derive

import (
	"math"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/model"
)

// portion is the part of an item's mass that counts in one member of a breakdown.
type portion struct {
	member   int32
	fraction float64
	centre   model.Vec
	// isRest marks what lies in a zone but outside its subzones, of an item that is listed in one of those.
	isRest bool
}

// divider shares an item's mass among the members that it is in.
type divider struct {
	*Masses
	ancestry
	breakdown *model.Breakdown
	portions  []portion
}

func newDivider(m *Masses, b *model.Breakdown) *divider {
	return &divider{Masses: m, ancestry: b.Ancestors(), breakdown: b}
}

func haveShares(locations []model.Location) bool {
	return !slices.ContainsFunc(locations, func(l model.Location) bool { return l.Share <= 0 })
}

// sharesAgreement is how far from one the shares of an item may add up, and still stand for all of it.
const sharesAgreement = 0.01

// divide takes the locations of one occurrence. Its result holds until the next call.
// An item counts whole in each of its systems, but is divided among its zones.
func (d *divider) divide(locations []model.Location) []portion {
	own := &d.own[locations[0].Occurrence]
	d.portions = d.portions[:0]
	for _, l := range locations {
		d.portions = append(d.portions, portion{member: l.Member, fraction: 1, centre: own.centre})
	}
	switch {
	case d.breakdown.Kind != model.KindZone:
	case haveShares(locations):
		d.divideByShares(locations)
	default:
		for i := range d.portions {
			d.portions[i].fraction = 1 / float64(len(locations))
		}
	}
	return d.portions
}

func (d *divider) divideByShares(locations []model.Location) {
	occurrence := locations[0].Occurrence
	isStated := false
	for i, l := range locations {
		d.portions[i].fraction = float64(l.Share)
		isStated = isStated || l.Basis != model.ByGeometry
	}
	for _, piece := range d.piecesInside(occurrence) {
		d.addPiece(piece)
	}
	total := 0.0
	var moment model.Vec
	for _, p := range d.portions {
		total += p.fraction
		moment = moment.Add(p.centre.Scale(p.fraction))
	}
	// A statement says that all of the item is in these zones, wherever else its shape reaches.
	isWhole := math.Abs(total-1) <= sharesAgreement || isStated && total < 1
	if !isWhole {
		return
	}
	// Shares are sampled. Mending them lets a zone that holds them all have the item's true mass and centre.
	// The large portions take up the shift, which could move a small one out of its zone.
	shift := d.own[occurrence].centre.Sub(moment.Scale(1 / total))
	squares := 0.0
	for i := range d.portions {
		d.portions[i].fraction /= total
		squares += d.portions[i].fraction * d.portions[i].fraction
	}
	for i, p := range d.portions {
		d.portions[i].centre = p.centre.Add(shift.Scale(p.fraction / squares))
	}
}

// piecesInside lists those of an occurrence, from the innermost zones outwards.
func (d *divider) piecesInside(occurrence int32) []model.Piece {
	all := d.breakdown.Pieces
	first := sort.Search(len(all), func(i int) bool { return all[i].Occurrence >= occurrence })
	end := sort.Search(len(all), func(i int) bool { return all[i].Occurrence > occurrence })
	pieces := slices.Clone(all[first:end])
	slices.SortStableFunc(pieces, func(a, b model.Piece) int { return len(d.ancestry[b.Member]) - len(d.ancestry[a.Member]) })
	return pieces
}

// addPiece gives a portion its centre or, for a zone around the portions, adds what they leave of its piece.
func (d *divider) addPiece(piece model.Piece) {
	centre := d.own[piece.Occurrence].centre
	if piece.Centroid != nil {
		world := d.model.World(piece.Occurrence)
		centre = world.Point(*piece.Centroid)
	}
	rest := float64(piece.Share)
	moment := centre.Scale(rest)
	for i, p := range d.portions {
		if p.member == piece.Member {
			d.portions[i].centre = centre
			return
		}
		if d.within(p.member, piece.Member) {
			rest -= p.fraction
			moment = moment.Sub(p.centre.Scale(p.fraction))
		}
	}
	if rest > sharesAgreement {
		d.portions = append(d.portions, portion{member: piece.Member, fraction: rest, centre: moment.Scale(1 / rest), isRest: true})
	}
}
