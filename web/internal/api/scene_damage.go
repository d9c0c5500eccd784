package api

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func loadDamageScene(s *scope.Scope) (scene.View, error) {
	most, err := mostParts(s)
	if err != nil {
		return scene.View{}, err
	}
	items, err := s.Revision.Items(s.Context())
	if err != nil {
		return scene.View{}, err
	}
	harmed, err := s.Revision.Harmed(s.Context(), cypher.Params{"zones": s.Query["zones"], "breakdown": s.Param("breakdown")})
	if err != nil {
		return scene.View{}, err
	}
	parts, err := largestParts(s, most, func(*pack.Items) []int32 {
		rows := slices.Concat(harmed.Inside, harmed.Through, harmed.Joined)
		slices.Sort(rows)
		return rows
	})
	if err != nil {
		return scene.View{}, err
	}
	zones, lost, reached, err := damagedZones(s)
	if err != nil {
		return scene.View{}, err
	}
	view := scene.View{Scene: scene.Fit(parts, zones, most)}
	drawn, _ := view.Keys()
	view.Highlight("Damage", []scene.Mark{
		{Colour: "#f0736a", Text: "lost zone", Keys: lost},
		markRows("#b3261e", "item inside", harmed.Inside, items, drawn),
		markRows("#e6b000", "item that runs through", harmed.Through, items, drawn),
		markRows("#2f7fd0", "item joined to these", harmed.Joined, items, drawn),
		{Colour: "#d9c27a", Text: "zone that these reach", Keys: reached},
	}, "other zone")
	return view, nil
}

// markRows names only those of some sorted rows that are drawn, and counts the rest.
func markRows(colour, text string, rows []int32, items *pack.Items, drawn []string) scene.Mark {
	mark := scene.Mark{Colour: colour, Text: text}
	for _, key := range drawn {
		row, isItem := items.Find(key)
		if _, found := slices.BinarySearch(rows, row); isItem && found {
			mark.Keys = append(mark.Keys, key)
		}
	}
	mark.Keys = slices.Compact(slices.Sorted(slices.Values(mark.Keys)))
	mark.Undrawn = len(rows) - len(mark.Keys)
	return mark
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
