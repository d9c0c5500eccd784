package graph

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// mathsLinks names the edge for each property that holds another node's key.
var mathsLinks = []struct{ property, kind string }{
	{"subject", "DESCRIBES"}, {"owner", "ABOUT"}, {"from", "FROM_CONTEXT"}, {"to", "TO_CONTEXT"}, {"relationship", "DESCRIBES"},
	{"domain", "DOMAIN"}, {"range", "RANGE"}, {"basis", "NORMALIZED_BY"},
}

// addRanked adds nodes with their place in an order, and ties each to what it describes and to whose that is.
func addRanked[T any](g *subgraph, label string, things []T, order func(a, b T) int) {
	for rank, thing := range slices.SortedStableFunc(slices.Values(things), order) {
		p := propsOf(thing)
		p["rank"] = rank
		g.node(label, p)
		key, _ := p["key"].(string)
		for _, link := range mathsLinks {
			target, _ := p[link.property].(string)
			if target != model.MissingBasis {
				g.link(key, link.kind, target)
			}
		}
	}
}

func (w *writer) writeMaths(ctx context.Context) error {
	var g subgraph
	m := &w.Maths
	addRanked(&g, "Subject", m.Subjects, func(a, b model.Subject) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "MathsContext", m.Contexts, func(a, b model.MathsContext) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "ContextRelationship", m.Relationships, func(a, b model.ContextRelationship) int {
		return natural.Compare(a.Key, b.Key)
	})
	addRanked(&g, "Conversion", m.Conversions, func(a, b model.Conversion) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "Distribution", m.Distributions, func(a, b model.Distribution) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "MathsValue", m.Values, func(a, b model.MathsValue) int {
		x, _ := strconv.ParseFloat(a.Text, 64)
		y, _ := strconv.ParseFloat(b.Text, 64)
		return cmp.Or(cmp.Compare(x, y), natural.Compare(a.Text, b.Text), natural.Compare(a.Key, b.Key))
	})
	for _, context := range m.Contexts {
		for position, component := range context.Components {
			g.edge(keyed(context.Key), "HAS_COMPONENT", keyed(component), props{"position": position})
		}
	}
	for _, membership := range m.Memberships {
		p := propsOf(membership)
		key := fmt.Sprintf("membership:%s %q", membership.Context, membership.Value)
		maps.Copy(p, props{"key": key, "id": "", "name": ""})
		g.node("Membership", p)
		g.link(key, "SPACE_CONTEXT", membership.Context)
		g.link(key, "VALUE_CONTEXT", membership.Value)
		g.link(membership.Value, "MEMBER_OF", membership.Context)
	}
	for _, frame := range w.Frames {
		id := frame.ID()
		name := model.Frames{frame}.Label(frame.X)
		g.node("Frame", props{"key": "frame:" + id, "id": id, "name": name, "number": frame.Number, "x_mm": frame.X})
	}
	return w.flush(ctx, &g)
}
