package api

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func loadDamageScene(s *scope.Scope) (scene.View, error) {
	most, err := mostParts(s)
	if err != nil {
		return scene.View{}, err
	}
	byEffect, err := lostItems(s)
	if err != nil {
		return scene.View{}, err
	}
	parts, err := largestParts(s, most, func(items *pack.Items) (rows []int32) {
		for _, key := range slices.Concat(byEffect["inside"], byEffect["runs through"], byEffect["joined"]) {
			if row, found := items.Find(key); found {
				rows = append(rows, row)
			}
		}
		return slices.Compact(slices.Sorted(slices.Values(rows)))
	})
	if err != nil {
		return scene.View{}, err
	}
	zones, lost, reached, err := damagedZones(s)
	if err != nil {
		return scene.View{}, err
	}
	view := scene.View{Scene: scene.Fit(parts, zones, most)}
	view.Highlight("Damage", []scene.Mark{
		{Colour: "#f0736a", Text: "lost zone", Keys: lost},
		{Colour: "#b3261e", Text: "item inside", Keys: byEffect["inside"]},
		{Colour: "#e6b000", Text: "item that runs through", Keys: byEffect["runs through"]},
		{Colour: "#2f7fd0", Text: "item joined to these", Keys: byEffect["joined"]},
		{Colour: "#d9c27a", Text: "zone that these reach", Keys: reached},
	}, "other zone")
	return view, nil
}

// lostItems gives the keys of the damage list, by effect.
func lostItems(s *scope.Scope) (map[string][]string, error) {
	const all = 1_000_000_000
	losses, err := lists.Losses.Page(s, 0, all)
	byEffect := map[string][]string{}
	for _, loss := range losses.Rows {
		byEffect[loss.Effect] = append(byEffect[loss.Effect], loss.Key)
	}
	return byEffect, err
}

// damagedZones gives the shapes of the lost zones and of those that the damage reaches, and then of all the others.
func damagedZones(s *scope.Scope) (shapes []answer.SceneShape, lost, reached []string, err error) {
	breakdown := s.Param("breakdown")
	for _, name := range s.Query["zones"] {
		z, err := s.Zone(name, breakdown)
		if err != nil {
			return nil, nil, nil, err
		}
		breakdown = z.BreakdownKey
		inside, err := zoneShapes(s, z.Key, breakdown)
		if err != nil {
			return nil, nil, nil, err
		}
		shapes = append(shapes, inside...)
	}
	for _, shape := range shapes {
		lost = append(lost, shape.Key)
	}
	refs, err := scope.Ask[answer.Ref](s, "pages/damage-reach", cypher.Params{"zones": s.Query["zones"], "breakdown": breakdown})
	if err != nil {
		return nil, nil, nil, err
	}
	for _, ref := range refs {
		reached = append(reached, ref.Key)
	}
	around, err := chosenZoneShapes(s, s.Revision, reached, breakdown)
	if err != nil {
		return nil, nil, nil, err
	}
	others, err := zoneShapes(s, breakdown, breakdown)
	isDrawn := map[string]bool{}
	shapes = slices.DeleteFunc(slices.Concat(shapes, around, others), func(shape answer.SceneShape) bool {
		wasDrawn := isDrawn[shape.Key]
		isDrawn[shape.Key] = true
		return wasDrawn
	})
	return shapes, lost, reached, err
}
