package graph

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// shortList is the length up to which a traversal is quick enough. The first keys of a longer list are stored.
const shortList = 500

// writeTotals writes what pages would otherwise have to sum: a Place for each element, and a Rollup for each part.
func (w *writer) writeTotals(ctx context.Context) error {
	items := w.listing.Items()
	partPlaces := make(derive.PartPlaces, len(w.Definitions))
	if err := w.writePlaces(ctx, items, partPlaces); err != nil {
		return err
	}
	return w.writeRollups(ctx, items, partPlaces)
}

// writePlaces gives each element a node for each breakdown version it is in, and fills partPlaces.
// One more place, the top, stands for the whole version, and comes first in rank.
func (w *writer) writePlaces(ctx context.Context, items *derive.Items, partPlaces derive.PartPlaces) error {
	// One breakdown is written while the next is summed.
	var writing parallel.Group
	rank := 0
	for _, b := range w.Breakdowns {
		g := &subgraph{}
		add := func(p props, c *derive.Contents) {
			p["rank"] = rank
			w.putContents(p, c, items.Units)
			g.node("Place", p)
			if b.Current {
				partPlaces.Add(rank, c)
			}
			rank++
		}
		held := items.Contents(b)
		add(w.topProps(b), &held[len(b.Members)])
		for i := range b.Members {
			add(memberProps(b, i), &held[i])
		}
		linkPlaces(g, b)
		addDrawings(g, b)
		if err := writing.Wait(); err != nil {
			return err
		}
		writing.Go(func() error { return w.flush(ctx, g) })
	}
	return writing.Wait()
}

func topKey(b *model.Breakdown) string { return "place:" + b.Key() }

func placeKey(b *model.Breakdown, member int) string {
	return fmt.Sprintf("place:%s %q", b.Key(), b.Members[member].Element.Key)
}

func placeProps(b *model.Breakdown, own props) props {
	p := breakdownProps(b)
	p["kind"] = string(b.Kind)
	p["current"] = b.Current
	maps.Copy(p, own)
	return p
}

func (w *writer) topProps(b *model.Breakdown) props {
	p := placeProps(b, props{
		"key": topKey(b), "element_key": b.Key(), "id": b.ID(), "name": breakdownName(b),
		"top": true, "depth": 0, "elements": len(b.Members), "children": len(derive.Roots(b)),
	})
	putBox(p, derive.Bounds(b))
	var placements []float64
	for _, t := range b.Placements {
		placements = append(placements, slices.Concat(t.Origin[:], t.X[:], t.Y[:], t.Z[:])...)
	}
	if placements != nil {
		p["placements"] = placements
	}
	if b.Kind == model.KindZone {
		w.putUnzoned(p, w.listing.Unzoned(b))
	}
	return p
}

func breakdownName(b *model.Breakdown) string {
	switch {
	case b.Definition != nil:
		return b.Definition.Name
	case b.Kind == model.KindZone:
		return "Zones in no breakdown"
	}
	return "Elements (" + string(b.Kind) + ") in no breakdown"
}

func memberProps(b *model.Breakdown, i int) props {
	member := b.Members[i]
	p := placeProps(b, props{
		"key": placeKey(b, i), "element_key": member.Element.Key, "id": member.Element.ID, "name": member.Element.Name,
		"top": false, "depth": derive.Depth(b, i), "children": len(member.Children),
	})
	putLookup(p, member.Element.ID)
	putBox(p, member.Bounds)
	putIf(p, "own_shape", hasOwnShape(member))
	if member.Extents != nil {
		p["extents_json"] = asJSON(member.Extents)
	}
	return p
}

func (w *writer) putContents(p props, c *derive.Contents, units derive.Units) {
	p["items"] = c.Items.Count
	if c.Items.Count > shortList {
		p["first_items"] = w.keysOf(c.Items.First)
	}
	p["part_ranks"] = c.Parts.Ranks
	p["part_counts"] = c.Parts.Counts
	p["system_keys"], p["system_counts"] = c.BySystem()
	p["unit_names"] = []string(units)
	putBill(p, "bom_", c.Bill)
	w.putWorldWeight(p, "", &c.Weight)
	p["direct_items"] = c.DirectItems
	p["direct_lines"] = len(c.DirectBill)
	w.putWorldWeight(p, "direct_", &c.DirectWeight)
	if c.HasSubzones {
		putBill(p, "direct_bom_", c.DirectBill)
	} else {
		p["direct_lines"] = len(c.Bill)
	}
}

func (w *writer) putUnzoned(p props, unzoned derive.Selection) {
	p["unzoned"] = unzoned.Count
	p["first_unzoned"] = w.keysOf(unzoned.First)
}

func (w *writer) keysOf(occurrences []int32) (keys []string) {
	for _, i := range occurrences {
		keys = append(keys, w.Occurrences[i].Key())
	}
	return keys
}

// linkPlaces marks each place's first parent, which breadcrumbs follow, and its position among its siblings.
func linkPlaces(g *subgraph, b *model.Breakdown) {
	within := func(child int32, parent string, first bool, position int) {
		g.edge(keyed(placeKey(b, int(child))), "WITHIN", keyed(parent), props{"first": first, "position": position})
	}
	if b.Definition != nil {
		g.link(topKey(b), "PLACE_OF", b.Key())
	}
	for position, root := range derive.Roots(b) {
		within(root, topKey(b), true, position)
	}
	for i, member := range b.Members {
		g.link(placeKey(b, i), "PLACE_OF", member.Element.Key)
		for position, child := range member.Children {
			within(child, placeKey(b, i), int(b.Members[child].Parents[0]) == i, position)
		}
	}
}
