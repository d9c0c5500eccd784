package api

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// A report must have the keys of all that a scene can show.
const _ uint = diff.MostDrawn - scene.MaxParts - 1

// loadChangeScene puts what has changed first, so that a subset leaves out the rest.
func loadChangeScene(s *scope.Scope) (scene.View, error) {
	most, err := mostParts(s)
	if err != nil {
		return scene.View{}, err
	}
	c, err := s.Comparison()
	if err != nil {
		return scene.View{}, err
	}
	breakdown, around := zonesAround(c.Summary.Zones, s.Param("breakdown"))
	s.MoveTo(c.Later)
	parts, err := comparedParts(s, c, most)
	if err != nil {
		return scene.View{}, err
	}
	zones, err := chosenZoneShapes(s, c.Later, around, breakdown)
	if err := cmp.Or(err, c.Earlier.Verify(s.Context())); err != nil {
		return scene.View{}, err
	}
	view := scene.View{Scene: scene.Fit(parts, zones, most)}
	_, drawnZones := view.Keys()
	byChange := map[string][]string{}
	for _, part := range view.Parts {
		byChange[part.Change] = append(byChange[part.Change], part.Keys...)
	}
	// The first three are the colours of the plans and the lists.
	view.Highlight("Changes", []scene.Mark{
		{Colour: "#009e73", Text: "added", Keys: byChange["added"]},
		{Colour: "#d55e00", Text: "removed, where it was", Keys: byChange["removed"]},
		{Colour: "#3b7ddd", Text: "changed", Keys: byChange["changed"]},
		{Colour: "#d9c27a", Text: "zone with changes", Keys: drawnZones},
	}, "unchanged")
	return view, nil
}

// comparedParts fills the room that the changes leave with the largest of the rest.
func comparedParts(s *scope.Scope, c compare.Comparison, most int) (parts scene.Parts, err error) {
	isChanged := map[string]bool{}
	room := most + 1
	for _, group := range []struct {
		revision *graph.Revision
		change   string
		items    diff.Items
	}{{c.Later, "added", c.Summary.Added}, {c.Earlier, "removed", c.Summary.Removed}, {c.Later, "changed", c.Summary.Changed}} {
		keys := group.items.DrawnKeys(room)
		if len(keys) == 0 {
			continue
		}
		found, err := graph.Ask[answer.SceneShape](s.Context(), group.revision, "pages/chosen-scene",
			cypher.Params{"chosen": keys, "limit": room})
		if err != nil {
			return parts, err
		}
		for _, part := range found {
			part.Change = group.change
			parts.Shapes = append(parts.Shapes, part)
			room -= len(part.Keys)
		}
		for _, key := range keys {
			isChanged[key] = true
		}
	}
	if room == 0 {
		return parts, nil
	}
	rest, err := largestParts(s, room-1, func(items *pack.Items) (rows []int32) {
		for row := range items.Len() {
			if !isChanged[items.Key(row)] && items.Part(row).Aside == "" {
				rows = append(rows, row)
			}
		}
		return rows
	})
	for _, part := range rest.Shapes {
		part.Change = "unchanged"
		parts.Shapes = append(parts.Shapes, part)
	}
	if rest.AreLargest {
		parts.Of = most + 1 - room + rest.Of
	}
	return parts, err
}

// zonesAround gives the innermost zone of each change, in the later side's breakdown with a key, or else in its first.
func zonesAround(sums []diff.ZoneSum, wanted string) (breakdown string, keys []string) {
	sums = slices.DeleteFunc(slices.Clone(sums), func(sum diff.ZoneSum) bool { return sum.Depth == 0 || sum.Outside || sum.Later.Zone == "" })
	if len(sums) == 0 {
		return "", nil
	}
	breakdown = sums[max(0, slices.IndexFunc(sums, func(sum diff.ZoneSum) bool { return sum.Later.Breakdown == wanted }))].Later.Breakdown
	slices.SortStableFunc(sums, func(a, b diff.ZoneSum) int { return b.Depth - a.Depth })
	// A change that moves an item has a zone at either end, so only a deeper zone accounts for it.
	var depthOf []int32
	for _, sum := range sums {
		if sum.Later.Breakdown != breakdown {
			continue
		}
		isInnermost := false
		depthOf = append(depthOf, make([]int32, max(0, int(sum.Changes.End)-len(depthOf)))...)
		for change := range sum.Changes.All {
			if depthOf[change] <= int32(sum.Depth) {
				depthOf[change] = int32(sum.Depth)
				isInnermost = true
			}
		}
		if isInnermost {
			keys = append(keys, sum.Later.Zone)
		}
	}
	return breakdown, keys
}
