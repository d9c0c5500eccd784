package quick

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

func refOf(p *pack.Items, row int32) answer.Ref {
	part := p.Part(row)
	return answer.Ref{Key: p.Key(row), ID: part.ID, Name: part.Name}
}

// itemOf is the fragment item-columns.
func itemOf(p *pack.Items, row int32) answer.Item {
	item := answer.Item{Ref: refOf(p, row), Tag: p.Tag(row), Leaf: p.Leaf(row), BBoxMM: boxOf(p, row), Systems: []string{}}
	item.Quantity, item.Unit = p.Quantity(row)
	if parent := p.Parent(row); parent != model.NoParent {
		item.Assembly = p.Part(parent).ID
	}
	for _, rank := range p.Systems(nil, row) {
		item.Systems = append(item.Systems, p.Definition(rank).Name)
	}
	return item
}

func itself(row int32) int32 { return row }

// items sorts and refines some rows. If locate is set, it adds the zones.
func items(p *pack.Items, q Question, rows []int32, locate func(*answer.Item, int32)) (Rows[answer.Item], error) {
	isInOrder := (q.Sort == "" || q.Sort == "id") && !q.Descending
	if !isInOrder {
		rows = sortedBy(rows, sortKeys(p, rows, q.Sort), q.Descending)
	}
	return refined(p, q.Refinement, rows, itself, func(row int32, own answer.Own) answer.Item {
		item := itemOf(p, row)
		item.Own = own
		if locate != nil {
			locate(&item, row)
		}
		return item
	})
}

// ZoneItems is zone-items.
func ZoneItems(p *pack.Items, q Question) (Rows[answer.Item], error) {
	b := p.Breakdown(q.Places[0].Breakdown)
	inside := b.Inside(q.Places[0].Element, true)
	return items(p, q, q.contents(p), func(item *answer.Item, row int32) {
		for n, member := range b.MembersOf(row) {
			if !inside[member] {
				continue
			}
			if item.Zones == nil {
				item.Basis = b.Basis(row, n).String()
			}
			item.Zones = append(item.Zones, b.Element(member).ID)
		}
	})
}

// UnzonedItems is items-in-no-zone.
func UnzonedItems(p *pack.Items, q Question) (Rows[answer.Item], error) {
	breakdown := ""
	if len(q.Places) > 0 {
		breakdown = q.Places[0].Breakdown
	}
	return items(p, q, rowsWhere(p, all([]test{p.IsItem, isInNoZone(p, breakdown), isNotAside(p)})), nil)
}

// PartOccurrences is pages/part-occurrences.
func PartOccurrences(p *pack.Items, q Question) (Rows[answer.Item], error) {
	return items(p, q, rowsWhere(p, byPart(p, func(part pack.Definition) bool { return part.Key == q.Part })), nil)
}

// CrossingItems is items-across-zones.
func CrossingItems(p *pack.Items, q Question) (Rows[answer.Item], error) {
	if len(q.Places) == 0 {
		return items(p, q, nil, nil)
	}
	b := p.Breakdown(q.Places[0].Breakdown)
	rows := rowsWhere(p, func(row int32) bool { return len(b.Crossed(row)) > 0 })
	return items(p, q, rows, func(item *answer.Item, row int32) { item.Zones = idsOf(b, b.Crossed(row)) })
}

func idsOf(b *pack.Breakdown, members []int32) []string {
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = b.Element(member).ID
	}
	return ids
}

// FoundItems is pages/find-items.
func FoundItems(p *pack.Items, q Question) (Rows[answer.Item], error) {
	tag := newFinder(q.Filter)
	counts := func(row int32) bool { return q.Assemblies || p.IsItem(row) || q.Filter != "" && tag.isIn(p.Tag(row)) }
	tests := append([]test{isNotAside(p), counts}, q.filters(p)...)
	if q.Unzoned {
		tests = append(tests, isInNoZone(p, ""))
	}
	return items(p, q, rowsWhere(p, all(tests)), func(item *answer.Item, row int32) {
		item.Zones = []string{}
		for _, b := range p.Breakdowns {
			for _, member := range b.MembersOf(row) {
				zone := b.Element(member)
				if b.Current && zone.Role == model.RoleZone && !slices.Contains(item.Zones, zone.ID) {
					item.Zones = append(item.Zones, zone.ID)
				}
			}
		}
	})
}

// ItemsBetween gives the items of between-frames.
func ItemsBetween(p *pack.Items, q Question) (Rows[answer.Between], error) {
	rows := keep(p.RowsNear(q.FromMM, q.ToMM), all([]test{p.IsItem, reaches(p, q.FromMM, q.ToMM, q.Margin)}))
	return refined(p, q.Refinement, rows, itself, func(row int32, own answer.Own) answer.Between {
		least, greatest := p.Reach(row, 0)
		wholly := least >= q.FromMM-q.Margin && greatest <= q.ToMM+q.Margin
		return answer.Between{Ref: refOf(p, row), Own: own, Kind: "item", Tag: p.Tag(row), BBoxMM: boxOf(p, row), Wholly: wholly}
	})
}

// ZoneParts is pages/zone-parts.
func ZoneParts(p *pack.Items, q Question) (Rows[answer.Group], error) {
	return groups(p, q, func(ranks []int32, row int32) []int32 { return append(ranks, p.PartRank(row)) })
}

// ZoneSystems is pages/zone-systems.
func ZoneSystems(p *pack.Items, q Question) (Rows[answer.Group], error) {
	return groups(p, q, func(ranks []int32, row int32) []int32 { return systemsOrNone(p, ranks, row) })
}

// systemsOrNone gives a row that is in no system a rank beyond all definitions.
func systemsOrNone(p *pack.Items, ranks []int32, row int32) []int32 {
	ranks = p.Systems(ranks, row)
	if len(ranks) == 0 {
		return append(ranks, p.Definitions())
	}
	return ranks
}

func refOrNoSystem(p *pack.Items, rank int32) answer.Ref {
	if rank == p.Definitions() {
		return answer.Ref{Key: "none", Name: "In no system"}
	}
	d := p.Definition(rank)
	return answer.Ref{Key: d.Key, ID: d.ID, Name: d.Name}
}

// groups counts a zone's contents under the definitions whose ranks a function appends.
func groups(p *pack.Items, q Question, under func(ranks []int32, row int32) []int32) (Rows[answer.Group], error) {
	passes, err := q.conditions(p)
	if err != nil {
		return Rows[answer.Group]{}, err
	}
	counts := make([]int, p.Definitions()+1)
	var ranks []int32
	for _, row := range q.contents(p) {
		if !passes(row) {
			continue
		}
		ranks = under(ranks[:0], row)
		for _, rank := range ranks {
			counts[rank]++
		}
	}
	var found []answer.Group
	for rank, count := range counts {
		if count > 0 {
			found = append(found, answer.Group{Ref: refOrNoSystem(p, int32(rank)), Items: count})
		}
	}
	return Listed(found), nil
}
