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
}

// divider shares an item's mass among the members that it is in.
type divider struct {
	*Masses
	breakdown *model.Breakdown
	portions  []portion
}

func newDivider(m *Masses, b *model.Breakdown) *divider { return &divider{Masses: m, breakdown: b} }

// locationsOf finds those of one occurrence in a sorted list.
func locationsOf(sorted []model.Location, occurrence int32) []model.Location {
	first := 0
	if len(sorted) > 0 && sorted[0].Occurrence != occurrence {
		first = sort.Search(len(sorted), func(i int) bool { return sorted[i].Occurrence >= occurrence })
	}
	end := first
	for end < len(sorted) && sorted[end].Occurrence == occurrence {
		end++
	}
	return sorted[first:end]
}

func haveShares(locations []model.Location) bool {
	return !slices.ContainsFunc(locations, func(l model.Location) bool { return l.Share <= 0 })
}

// sharesAgreement is how far from one the shares of an item may add up, and still stand for all of it.
const sharesAgreement = 0.02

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
	total := 0.0
	// A statement says that all of the item is in these zones, wherever else its shape reaches.
	isStated := len(locationsOf(d.breakdown.Crossings, occurrence)) > len(locations)
	for _, l := range locations {
		total += float64(l.Share)
		isStated = isStated || l.Basis != model.ByGeometry
	}
	isWhole := math.Abs(total-1) <= sharesAgreement || isStated && total < 1
	for i, l := range locations {
		d.portions[i].fraction = float64(l.Share)
		if isWhole {
			d.portions[i].fraction /= total
		}
	}
	if d.own[occurrence].placed {
		d.findCentres(occurrence, isWhole)
	}
}

// findCentres puts each portion in the middle of where the item's box meets the zone's. If the portions are all of the item,
// they are then shifted alike until their centre is the item's, so that a zone that holds them all has the true centre.
func (d *divider) findCentres(occurrence int32, isWhole bool) {
	box := d.bodyBounds(occurrence)
	var joint model.Vec
	for i := range d.portions {
		p := &d.portions[i]
		zone := d.breakdown.Members[p.member].Bounds
		if box.Known && zone.Known {
			p.centre = p.centre.Add(middle(overlap(box, zone)).Sub(middle(box)))
		}
		joint = joint.Add(p.centre.Scale(p.fraction))
	}
	if !isWhole {
		return
	}
	shift := d.own[occurrence].centre.Sub(joint)
	for i := range d.portions {
		d.portions[i].centre = d.portions[i].centre.Add(shift)
	}
}

func overlap(a, b model.Box) model.Box {
	for axis := range 3 {
		a.Min[axis] = max(a.Min[axis], b.Min[axis])
		a.Max[axis] = min(a.Max[axis], b.Max[axis])
	}
	return a
}

// bodyBounds leaves out an assembly's components.
func (d *divider) bodyBounds(occurrence int32) (box model.Box) {
	o := &d.model.Occurrences[occurrence]
	if o.Leaf() || o.Part.Shape == nil || !o.Part.Shape.Bounds.Known {
		return o.Bounds
	}
	world := d.model.World(occurrence)
	ends := [2]model.Vec{o.Part.Shape.Bounds.Min, o.Part.Shape.Bounds.Max}
	for corner := range 8 {
		box = box.With(world.Point(model.Vec{ends[corner&1][0], ends[corner>>1&1][1], ends[corner>>2][2]}))
	}
	return box
}
