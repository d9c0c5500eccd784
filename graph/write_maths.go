package graph

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// addRanked adds nodes with their place in an order, and ties each to what it describes and to whose that is.
func addRanked[T any](g *subgraph, label string, things []T, order func(a, b T) int) {
	for rank, thing := range slices.SortedStableFunc(slices.Values(things), order) {
		p := propsOf(thing)
		p["rank"] = rank
		g.node(label, p)
		key, _ := p["key"].(string)
		for _, link := range [][2]string{
			{"subject", "DESCRIBES"}, {"owner", "ABOUT"}, {"from", "FROM_CONTEXT"}, {"to", "TO_CONTEXT"}, {"relationship", "DESCRIBES"},
			{"domain", "DOMAIN"}, {"range", "RANGE"}, {"basis", "NORMALIZED_BY"},
		} {
			if target, _ := p[link[0]].(string); target != model.MissingBasis {
				g.link(key, link[1], target)
			}
		}
	}
}

func (w *writer) writeMaths(ctx context.Context) error {
	var g subgraph
	m := &w.Maths
	addRanked(&g, "Subject", m.Subjects, func(a, b model.Subject) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "MathsContext", m.Contexts, func(a, b model.MathsContext) int { return natural.Compare(a.Key, b.Key) })
	addRanked(&g, "ContextRelationship", m.Relationships, func(a, b model.ContextRelationship) int { return natural.Compare(a.Key, b.Key) })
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
		p["key"], p["id"], p["name"] = key, "", ""
		g.node("Membership", p)
		g.link(key, "SPACE_CONTEXT", membership.Context)
		g.link(key, "VALUE_CONTEXT", membership.Value)
		g.link(membership.Value, "MEMBER_OF", membership.Context)
	}
	for _, frame := range w.Frames {
		id := strconv.FormatFloat(frame.Number, 'f', -1, 64)
		g.node("Frame", props{"key": "frame:" + id, "id": id, "name": "FR" + id, "number": frame.Number, "x_mm": frame.X})
	}
	return w.flush(ctx, &g)
}

// LoadMaths reads the contexts, conversions and distributions, which is all that evaluation needs.
func (r *Revision) LoadMaths(ctx context.Context) (*model.Maths, error) {
	m := &model.Maths{}
	return m, cmp.Or(
		loadAll(ctx, r, "MathsContext", &m.Contexts), loadAll(ctx, r, "ContextRelationship", &m.Relationships),
		loadAll(ctx, r, "Conversion", &m.Conversions), loadAll(ctx, r, "Distribution", &m.Distributions))
}

func loadAll[T any](ctx context.Context, r *Revision, label string, into *[]T) (err error) {
	*into, err = read[T](ctx, r.store, "MATCH (n:"+label+" {rev: $rev}) RETURN n ORDER BY n.rank", props{"rev": r.ID})
	return err
}
