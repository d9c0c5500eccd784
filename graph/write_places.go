package graph

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/answer"
	"github.com/zonegraph/zonegraph/internal/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// contents is what one place holds, with and without its subzones.
type contents struct {
	items, direct    int64
	first            []int32
	parts, own       tally
	bill, directBill tally
	systems          map[string]int64
	unassigned       int64
	// last is the latest occurrence counted, plus one, so that one in two subzones counts once.
	last int32
}

// writePlaces gives each element a node for each breakdown version it is in, with the totals that pages show.
// One more place, the top, stands for the whole version.
func (w *writer) writePlaces(ctx context.Context) error {
	systems, rank := w.newLocator(func(b *model.Breakdown) []model.Location {
		return map[bool][]model.Location{true: b.Locations}[b.Kind == model.KindSystem]
	}), 0
	for _, b := range w.Breakdowns {
		var g subgraph
		locations := indexLocations(b.Locations, len(w.Occurrences))
		held := w.gather(b, locations, systems)
		top, depths := len(b.Members), depthsOf(b)
		for n := range held {
			// The top comes first in rank.
			i := (n + top) % len(held)
			p := w.placeProps(b, i, &held[i])
			p["rank"], p["top"], p["depth"] = rank, i == top, depths[i]
			if i == top && b.Kind == model.KindZone {
				p["unzoned"], p["first_unzoned"] = w.unzoned(func(occurrence int32) bool { return len(locations.of(occurrence)) > 0 })
			}
			g.node("Place", p)
			for line, part := range held[i].own.parts {
				if d := w.Definitions[part]; b.Current {
					if w.partPlaces[d] == nil {
						w.partPlaces[d] = &placeTally{}
					}
					t := w.partPlaces[d]
					t.ranks, t.counts = append(t.ranks, int64(rank)), append(t.counts, held[i].own.counts[line])
				}
			}
			rank++
		}
		linkPlaces(&g, b)
		addDrawings(&g, b)
		if err := w.flush(ctx, &g); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) gather(b *model.Breakdown, locations byOccurrence, systems *locator) []contents {
	held, ancestors, top := make([]contents, len(b.Members)+1), zoning.Ancestors(b), int32(len(b.Members))
	var part *model.Definition
	var rank int64
	for _, i := range w.ordered {
		here := locations.of(i)
		if len(here) == 0 {
			continue
		}
		o := &w.Occurrences[i]
		if o.Part != part {
			part, rank = o.Part, int64(w.ranks[o.Part])
		}
		w.zoned[i] = w.zoned[i] || b.Kind == model.KindZone && b.Current
		unit, inSystems := w.unitNumber(o.Unit()), systems.of(i)
		count := func(member int32) {
			c := &held[member]
			if c.last == i+1 {
				return
			}
			if c.last, c.items = i+1, c.items+1; len(c.first) < firstItems {
				c.first = append(c.first, i)
			}
			if c.parts.add(rank, 0, 1, 0); o.Leaf() {
				c.bill.add(rank, unit, 1, o.Quantity)
			}
			for _, system := range inSystems {
				if c.systems == nil {
					c.systems = map[string]int64{}
				}
				c.systems[system.element.Key]++
			}
			if len(inSystems) == 0 {
				c.unassigned++
			}
		}
		for _, location := range here {
			c := &held[location.Member]
			c.direct++
			if c.own.add(rank, 0, 1, 0); o.Leaf() {
				c.directBill.add(rank, unit, 1, o.Quantity)
			}
			count(location.Member)
			for _, ancestor := range ancestors[location.Member] {
				count(ancestor)
			}
		}
		count(top)
	}
	return held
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
	w.weighTally(&c.directBill)
	p["items"], p["part_ranks"], p["part_counts"] = c.items, c.parts.parts, c.parts.counts
	p["direct_items"], p["direct_lines"] = c.direct, len(c.directBill.parts)
	p["direct_mass_kg"], p["direct_without_mass"] = c.directBill.massKg, c.directBill.withoutMass
	if c.items > shortList {
		keys := make([]string, len(c.first))
		for n, occurrence := range c.first {
			keys[n] = w.Occurrences[occurrence].Key()
		}
		p["first_items"] = keys
	}
	keys, counts := slices.Sorted(maps.Keys(c.systems)), []int64(nil)
	for _, key := range keys {
		counts = append(counts, c.systems[key])
	}
	if c.unassigned > 0 {
		keys, counts = append(keys, "none"), append(counts, c.unassigned)
	}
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
	ancestors := zoning.Ancestors(b)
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
