package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Gaps is the property of a zone that its subzones do not fill, as rooms do not fill a storey. An item that is stated to be
// in it may lie in none of them. It is a property so that tables can state it, and exports keep it.
var Gaps = model.Property{Name: "gaps between subzones", Text: "yes"}

func hasGaps(zone *model.Definition) bool {
	return slices.ContainsFunc(zone.Properties, func(p model.Property) bool { return p.Name == Gaps.Name && p.Text == Gaps.Text })
}

func (t *tree) gappedMembers() []bool {
	gapped := make([]bool, len(t.Members))
	for i, member := range t.Members {
		gapped[i] = hasGaps(member.Element)
	}
	return gapped
}

// liesElsewhere reports whether most of an item that is said to be in a zone with gaps lies in zones outside it.
// Less is no sign of a fault, since rooms are often drawn into the slab above them.
func (r *refinement) liesElsewhere(member int32, overlapped []int32) bool {
	var share float32
	for _, other := range overlapped {
		if r.shares[other] == 0 {
			share++ // it is not known how much, so it may be all
		}
		if !r.within(member, other) {
			share += r.shares[other]
		}
	}
	return r.gapped[member] && share > 0.5
}
