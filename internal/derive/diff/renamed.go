package diff

import "github.com/zonegraph/zonegraph/model"

// pairOf notes the members that kept their GUID but not their id.
func pairOf(before, after *model.Breakdown) breakdownPair {
	pair := breakdownPair{before: before, after: after, laterIDs: map[*model.Definition]string{}}
	earlier, later := byGUID(before), byGUID(after)
	taken := map[string]bool{}
	for guid, d := range earlier {
		if successor := later[guid]; d != nil && successor != nil && successor.ID != d.ID {
			pair.laterIDs[d] = successor.ID
			taken[successor.ID] = true
		}
	}
	for _, member := range before.Members {
		d := member.Element
		if _, isRenamed := pair.laterIDs[d]; !isRenamed && taken[d.ID] {
			pair.laterIDs[d] = "\x00" + d.ID // it is gone, and another has its id
		}
	}
	return pair
}

// byGUID has nil for a GUID that several members have.
func byGUID(b *model.Breakdown) map[string]*model.Definition {
	members := map[string]*model.Definition{}
	for _, member := range b.Members {
		d := member.Element
		if _, isRepeated := members[d.GUID]; isRepeated {
			members[d.GUID] = nil
		} else if d.GUID != "" {
			members[d.GUID] = d
		}
	}
	return members
}

// laterID is the id by which an earlier member is looked for among the later.
func (pair breakdownPair) laterID(earlier *model.Definition) string {
	if id, isRenamed := pair.laterIDs[earlier]; isRenamed {
		return id
	}
	return earlier.ID
}

// areSame reports whether some earlier members are some later ones.
func (pair breakdownPair) areSame(earlier, later []int32) bool {
	return joinIDs(pair.before, earlier, pair.laterID) == idsOf(pair.after, later)
}

func ownID(d *model.Definition) string { return d.ID }
