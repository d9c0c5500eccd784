package step

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// findBodies lists the parts that stand in one place and have one representation, which a zone can then show as it is.
func (t *scribe) findBodies() map[transcript.Key]transcript.Body {
	usedBy := map[*model.Definition][]*model.Usage{}
	for _, d := range t.draft.Definitions {
		for _, u := range d.Uses {
			usedBy[u.Child] = append(usedBy[u.Child], u)
		}
	}
	bodies := map[transcript.Key]transcript.Body{}
	for _, s := range t.sources {
		holders := s.holders()
		for _, d := range s.ownDefinitions {
			filled := slices.DeleteFunc(s.shapeIndex().Representations(s.records[d]), hasOnlyPlacements)
			if len(filled) != 1 || len(holders[filled[0]]) != 1 || len(d.Uses) > 0 || !isPart(d) {
				continue
			}
			representation := filled[0]
			isPlain := len(representation.Attributes()) == 3 && !strings.Contains(representation.Type(), "+")
			if world, isOnce := onlyPlace(d, usedBy); isOnce && isPlain {
				bodies[transcript.KeyOf(representation.Source())] = transcript.Body{
					Representation: t.number(representation),
					Context:        t.number(representation.Ref("context_of_items")),
					Keyword:        strings.ToUpper(representation.Type()),
					World:          world,
				}
			}
		}
	}
	return bodies
}

func hasOnlyPlacements(representation record.Entity) bool {
	return !slices.ContainsFunc(representation.Refs("items"), func(item record.Entity) bool { return !item.Is("placement") })
}

// onlyPlace gives the place of a part that has one occurrence. Its steps are counted, since the assemblies may still have loops.
func onlyPlace(part *model.Definition, usedBy map[*model.Definition][]*model.Usage) (world model.Transform, isOnce bool) {
	world = model.NoMove()
	for steps := 0; len(usedBy[part]) == 1 && steps < len(usedBy); steps++ {
		usage := usedBy[part][0]
		if usage.Placement != nil {
			world = usage.Placement.Mul(world)
		}
		part = usage.Parent
	}
	return world, len(usedBy[part]) == 0
}
