package graph

import (
	"context"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// breakdownProps are those of an edge that holds in one breakdown version.
func breakdownProps(b *model.Breakdown) props {
	p := props{"breakdown_key": b.Key()}
	if b.Definition != nil {
		p["breakdown"] = b.Definition.ID
		p["version"] = b.Definition.Version.ID
	}
	return p
}

func (w *writer) writeBreakdowns(ctx context.Context) error {
	var g subgraph
	for _, b := range w.Breakdowns {
		for _, whole := range b.Of {
			g.link(b.Key(), "BREAKDOWN_OF", whole.Key)
		}
		holds := breakdownProps(b)
		for _, member := range b.Members {
			if b.Definition != nil {
				g.link(member.Element.Key, "IN_BREAKDOWN", b.Key())
			}
			for _, child := range member.Children {
				inner := b.Members[child].Element
				kind := "HAS_ELEMENT"
				if member.Element.Role == model.RoleZone && inner.Role == model.RoleZone {
					kind = "HAS_SUBZONE"
				}
				g.edge(keyed(member.Element.Key), kind, keyed(inner.Key), holds)
			}
		}
	}
	for _, usage := range w.ElementUsages {
		labels := "ElementUsage"
		if usage.Parent.Role == model.RoleZone && usage.Child.Role == model.RoleZone {
			labels += ":ZoneElementUsage"
		}
		p := propsOf(usage.Identity)
		putIf(p, "relation_type", usage.RelationType)
		g.node(labels, p)
		g.link(usage.Key, "PARENT", usage.Parent.Key)
		g.link(usage.Key, "CHILD", usage.Child.Key)
	}
	w.addAdjacencies(&g)
	w.addCrossings(&g)
	w.addContradictions(&g)
	return w.flush(ctx, &g)
}

// addAdjacencies names the breakdowns of a pair that does not adjoin in all those that have both zones.
func (w *writer) addAdjacencies(g *subgraph) {
	holdsIn := map[model.Adjacency][]*model.Breakdown{}
	breakdownsOf := map[*model.Definition][]*model.Breakdown{}
	for _, b := range w.Breakdowns {
		for _, pair := range b.Adjacencies {
			holdsIn[pair] = append(holdsIn[pair], b)
		}
		for _, member := range b.Members {
			breakdownsOf[member.Element] = append(breakdownsOf[member.Element], b)
		}
	}
	for _, pair := range w.Adjacencies {
		p := props{}
		for _, b := range breakdownsOf[pair.A] {
			if slices.Contains(breakdownsOf[pair.B], b) && !slices.Contains(holdsIn[pair], b) {
				putOnlyIn(p, holdsIn[pair])
			}
		}
		g.edge(keyed(pair.A.Key), "ADJOINS", keyed(pair.B.Key), p)
	}
}

func putOnlyIn(p props, breakdowns []*model.Breakdown) {
	if breakdowns != nil {
		p["only_in"] = breakdownKeys(breakdowns)
	}
}

func breakdownKeys(breakdowns []*model.Breakdown) []string {
	keys := make([]string, len(breakdowns))
	for i, b := range breakdowns {
		keys[i] = b.Key()
	}
	return keys
}

func (w *writer) addCrossings(g *subgraph) {
	crossing := map[int32]bool{}
	for _, b := range w.Breakdowns {
		for _, location := range b.Crossings {
			crossing[location.Occurrence] = true
		}
	}
	crossings := derive.Crossings(w.Model)
	for _, occurrence := range slices.Sorted(maps.Keys(crossing)) {
		for _, at := range crossings.Of(occurrence) {
			p := props{}
			putIf(p, "share", shareOf(at.Share))
			if at.OnlyIn != nil {
				p["only_in"] = at.OnlyIn
			}
			g.edge(end{occurrence: occurrence}, "PASSES_THROUGH", keyed(at.Element.Key), p)
		}
	}
}

// statementProps has steps, the length of the item's path, so that the statement can be rebuilt from an occurrence.
func statementProps(identity model.Identity, item model.Item) props {
	p := propsOf(identity)
	delete(p, "key")
	putIf(p, "steps", len(item.Path))
	return p
}

func (w *writer) writeStatements(ctx context.Context) error {
	var g subgraph
	for _, statement := range w.InZones {
		p := statementProps(statement.Identity, statement.Item)
		putOnlyIn(p, statement.OnlyIn)
		zone := keyed(statement.Zone.Key)
		if len(statement.Item.Path) == 0 {
			g.edge(keyed(statement.Item.Definition.Key), "IN_ZONE", zone, p)
		}
		for _, occurrence := range statement.Occurrences {
			g.edge(end{occurrence: occurrence}, "IN_ZONE", zone, p)
		}
	}
	for _, link := range w.Links {
		p := statementProps(link.Identity, link.Item)
		putOnlyIn(p, link.OnlyIn)
		if len(link.Occurrences) > 0 {
			p["occurrence"] = w.Occurrences[link.Occurrences[0]].Key()
		}
		kind := "RELATED_TO"
		if link.Realization {
			kind = "REALIZED_BY"
		}
		g.edge(keyed(link.Element.Key), kind, keyed(link.Item.Definition.Key), p)
	}
	return w.flush(ctx, &g)
}
