package graph

import (
	"context"
	"encoding/json"
	"fmt"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// writePlaces gives each element a node for each breakdown version it is in, with the totals that pages show.
// One more place, the top, stands for the whole version.
func (w *writer) writePlaces(ctx context.Context) error {
	items, rank := w.listItems(), 0
	// One breakdown is written while the next is summed.
	var writing errgroup.Group
	for _, b := range w.Breakdowns {
		g := w.places(b, items, rank)
		if err := writing.Wait(); err != nil {
			return err
		}
		writing.Go(func() error { return w.flush(ctx, g) })
		rank += len(b.Members) + 1
	}
	return writing.Wait()
}

func (w *writer) places(b *model.Breakdown, items *itemList, firstRank int) *subgraph {
	g, locations := &subgraph{}, indexLocations(b.Locations, len(w.Occurrences))
	held := w.gather(b, locations, items)
	top, depths := len(b.Members), depthsOf(b)
	for n := range held {
		// The top comes first in rank.
		i := (n + top) % len(held)
		p := w.placeProps(b, i, &held[i])
		p["rank"], p["top"], p["depth"] = firstRank+n, i == top, depths[i]
		if i == top && b.Kind == model.KindZone {
			p["unzoned"], p["first_unzoned"] = w.unzoned(func(occurrence int32) bool { return len(locations.of(occurrence)) > 0 })
		}
		g.node("Place", p)
		for line, part := range held[i].own.ranks {
			if b.Current {
				w.partPlaces[part].add(int64(firstRank+n), held[i].own.counts[line])
			}
		}
	}
	linkPlaces(g, b)
	addDrawings(g, b)
	return g
}

// depthsOf counts from one along each member's first parent; the top has zero.
func depthsOf(b *model.Breakdown) []int {
	depths := make([]int, len(b.Members)+1)
	for i := range b.Members {
		for at := int32(i); ; at = b.Members[at].Parents[0] {
			if depths[i]++; len(b.Members[at].Parents) == 0 {
				break
			}
		}
	}
	return depths
}

func rootsOf(b *model.Breakdown) (roots []int32) {
	for i, member := range b.Members {
		if len(member.Parents) == 0 {
			roots = append(roots, int32(i))
		}
	}
	return roots
}

func placeKey(b *model.Breakdown, member int) string {
	if member == len(b.Members) {
		return "place:" + b.Key()
	}
	return fmt.Sprintf("place:%s %q", b.Key(), b.Members[member].Element.Key)
}

func (w *writer) placeProps(b *model.Breakdown, i int, c *contents) props {
	p := breakdownProps(b)
	p["key"], p["kind"], p["current"] = placeKey(b, i), string(b.Kind), b.Current
	if i < len(b.Members) {
		member := b.Members[i]
		p["element_key"], p["id"], p["name"], p["children"] = member.Element.Key, member.Element.ID, member.Element.Name, len(member.Children)
		putLookup(p, member.Element.ID)
		putBox(p, member.Bounds)
	} else {
		p["element_key"], p["elements"], p["children"] = b.Key(), len(b.Members), len(rootsOf(b))
		p["id"], p["name"] = "", map[bool]string{true: "Zones in no breakdown", false: "Elements (" + string(b.Kind) + ") in no breakdown"}[b.Kind == model.KindZone]
		if b.Definition != nil {
			p["id"], p["name"] = b.Definition.ID, b.Definition.Name
		}
		var box model.Box
		for _, member := range b.Members {
			box = box.Union(member.Bounds)
		}
		putBox(p, box)
	}
	w.putBill(p, &c.bill)
	w.sumUp(&c.directBill)
	p["items"], p["part_ranks"], p["part_counts"] = c.items, c.parts.ranks, c.parts.counts
	p["direct_items"], p["direct_lines"] = c.direct, c.directBill.summedLines
	p["direct_mass_kg"], p["direct_without_mass"] = c.directBill.massKg, c.directBill.withoutMass
	if c.items > shortList {
		keys := make([]string, len(c.first))
		for n, occurrence := range c.first {
			keys[n] = w.Occurrences[occurrence].Key()
		}
		p["first_items"] = keys
	}
	keys, counts := c.bySystem()
	p["system_keys"], p["system_counts"] = keys, counts
	return p
}

// linkPlaces marks each place's first parent, which breadcrumbs follow, and its position among its siblings.
func linkPlaces(g *subgraph, b *model.Breakdown) {
	top := len(b.Members)
	if b.Definition != nil {
		g.link(placeKey(b, top), "PLACE_OF", b.Key())
	}
	for position, root := range rootsOf(b) {
		g.edge(keyed(placeKey(b, int(root))), "WITHIN", keyed(placeKey(b, top)), props{"first": true, "position": position})
	}
	for i, member := range b.Members {
		g.link(placeKey(b, i), "PLACE_OF", member.Element.Key)
		for position, child := range member.Children {
			g.edge(keyed(placeKey(b, int(child))), "WITHIN", keyed(placeKey(b, i)), props{"first": int(b.Members[child].Parents[0]) == i, "position": position})
		}
	}
}

func addDrawings(g *subgraph, b *model.Breakdown) {
	if len(b.Drawings) == 0 {
		return
	}
	ancestors := b.Ancestors()
	for n, drawing := range b.Drawings {
		outlines := make([]answer.Outline, len(drawing.Outlines))
		for i, outline := range drawing.Outlines {
			zone := b.Members[outline.Member].Element
			outlines[i] = answer.Outline{Key: zone.Key, ID: zone.ID, Name: zone.Name, Within: []string{}, Loops: outline.Loops}
			for _, ancestor := range ancestors[outline.Member] {
				outlines[i].Within = append(outlines[i].Within, b.Members[ancestor].Element.Key)
			}
			for _, loop := range outline.Loops {
				for n, point := range loop {
					loop[n] = [2]float64{math.Round(point[0]*100) / 100, math.Round(point[1]*100) / 100}
				}
			}
		}
		text, _ := json.Marshal(outlines) // its numbers are finite
		key := fmt.Sprintf("drawing:%s/%d", b.Key(), n)
		g.node("Drawing", props{"key": key, "profile": drawing.Profile, "at_mm": drawing.At, "outlines": string(text)})
		g.link(key, "DRAWING_OF", placeKey(b, len(b.Members)))
	}
}
