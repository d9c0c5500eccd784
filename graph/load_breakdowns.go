package graph

import (
	"cmp"
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

type placeRow struct {
	Key       string              `json:"key"`
	Breakdown string              `json:"breakdown"`
	Kind      model.BreakdownKind `json:"kind"`
	Current   bool                `json:"current"`
	Parents   []string            `json:"parents"`
	Of        []string            `json:"of"`
	// Shape counts only if OwnShape; else the zone has the same in every version.
	OwnShape bool      `json:"own_shape"`
	Shape    *shapeRow `json:"shape"`
	Extents  string    `json:"extents"`
}

// memberships has an element's index in each breakdown that it is in.
type memberships map[*model.Breakdown]int32

func (l *loader) loadBreakdowns(ctx context.Context) error {
	places, err := loadRows[placeRow](ctx, l, `
		MATCH (p:Place {rev: $rev})
		RETURN p.element_key AS key, p.breakdown_key AS breakdown, p.kind AS kind, p.current AS current,
			[(p)-[:WITHIN]->(above) WHERE NOT above.top | above.element_key] AS parents,
			[(p)-[:PLACE_OF]->()-[:BREAKDOWN_OF]->(whole) | whole.key] AS of,
			p.extents_json AS extents, p.own_shape AS own_shape,
			[(p)-[:HAS_SHAPE]->(s) | s {.bbox_mm, .volume_m3, .centroid_mm, .stand_in}][0] AS shape
		ORDER BY p.rank`)
	if err != nil {
		return err
	}
	breakdowns := map[string]*model.Breakdown{}
	members := map[string]memberships{}
	for _, place := range places {
		b := breakdowns[place.Breakdown]
		if b == nil {
			// The first place of a breakdown is its top.
			breakdowns[place.Breakdown] = l.addBreakdown(place)
			continue
		}
		if members[place.Key] == nil {
			members[place.Key] = memberships{}
		}
		members[place.Key][b] = int32(len(b.Members))
		element := l.definitions[place.Key]
		member := model.Member{Element: element}
		if err := fromJSON(place.Extents, &member.Extents); err != nil {
			return err
		}
		if place.OwnShape {
			member.Shape = place.Shape.shape(l.revision)
		} else if element != nil {
			member.Shape = element.Shape
		}
		b.Members = append(b.Members, member)
	}
	for _, place := range places {
		b := breakdowns[place.Breakdown]
		child := members[place.Key][b]
		for _, key := range place.Parents {
			parent := members[key][b]
			b.Members[child].Parents = append(b.Members[child].Parents, parent)
			b.Members[parent].Children = append(b.Members[parent].Children, child)
		}
	}
	return nil
}

func (l *loader) addBreakdown(top placeRow) *model.Breakdown {
	b := &model.Breakdown{Definition: l.definitions[top.Key], Kind: top.Kind, Current: top.Current}
	for _, whole := range top.Of {
		b.Of = append(b.Of, l.definitions[whole])
	}
	l.Breakdowns = append(l.Breakdowns, b)
	return b
}

var basisNamed = map[string]model.Basis{
	model.Stated.String():     model.Stated,
	model.Inherited.String():  model.Inherited,
	model.ByGeometry.String(): model.ByGeometry,
}

func (l *loader) sortLocations() {
	for _, b := range l.Breakdowns {
		slices.SortFunc(b.Locations, func(x, y model.Location) int { return int(cmp.Or(x.Occurrence-y.Occurrence, x.Member-y.Member)) })
	}
}

func (l *loader) breakdownsWithKeys(keys []string) (found []*model.Breakdown) {
	for _, b := range l.Breakdowns {
		if slices.Contains(keys, b.Key()) {
			found = append(found, b)
		}
	}
	return found
}
