package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Disputed is an occurrence whose statement and geometry have disagreed in a breakdown version.
type Disputed struct {
	Breakdown  *model.Breakdown
	Occurrence int32
}

// Settlements has the edits that say which of the two is right.
type Settlements map[Disputed]*model.Edit

func (r *refinement) followsGeometry(occurrence int32) bool {
	edit := r.settled[Disputed{r.Breakdown, occurrence}]
	return edit != nil && edit.Action == model.FollowGeometry
}

// contradict reports that an item lies outside its zone, unless a person has kept the statement with the geometry in those very zones.
func (r *refinement) contradict(location model.Location, overlapped []int32) {
	occurrence := location.Occurrence
	item, zone, liesIn := named{r.model, occurrence}, r.Members[location.Member].Element.ID, listed{r.tree, slices.Clone(overlapped)}
	edit := r.settled[Disputed{r.Breakdown, occurrence}]
	if edit != nil && r.areCalled(overlapped, edit.LiesIn) {
		return
	}
	r.Contradictions = append(r.Contradictions, model.Contradiction{Occurrence: occurrence, Member: location.Member, LiesIn: liesIn.members})
	if edit != nil {
		r.model.Findings.Add(model.Warning, "edit.misfit", edit.Source(),
			"Edit %d keeps %s in %s against its geometry, which has since come to lie in %s. The statement stands; settle it again.",
			edit.Number, item, zone, liesIn)
		return
	}
	r.model.Findings.Add(model.Warning, "zoning.contradiction", source(r.model, occurrence),
		"%s is in %s (%s) in %s, but its geometry lies in %s. The statement stands.", item, zone, location.Basis, r.title(), liesIn)
}

func (t *tree) areCalled(members []int32, ids []string) bool {
	isOther := func(member int32) bool { return !slices.Contains(ids, t.Members[member].Element.ID) }
	return len(members) == len(ids) && !slices.ContainsFunc(members, isOther)
}
