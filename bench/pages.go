//go:build unix

package main

import (
	"context"
	"fmt"
	"net/url"
)

type page struct{ name, path string }

// pages lists what people look at. The same things are chosen in a ship of any size.
func (s site) pages(ctx context.Context, model string) ([]page, error) {
	keys, err := s.firstRow(ctx, model, `
		MATCH (:Part {rev: $rev, id: 'LAMP-001'})<-[:INSTANCE_OF]-(lamp)-[:PART_OF]->(module)-[:PART_OF]->(room)-[:PART_OF]->(deck)
		WITH * ORDER BY lamp.rank LIMIT 1
		MATCH (lamp)-[:LOCATED_IN]->(zone)<-[:PLACE_OF]-(:Place {breakdown: 'ARRANGEMENT'})
		RETURN lamp.key, room.key, deck.key, zone.key LIMIT 1`)
	if err != nil {
		return nil, err
	}
	for i := range keys {
		keys[i] = url.QueryEscape(keys[i])
	}
	lamp, room, deck, zone := keys[0], keys[1], keys[2], keys[3]
	pages := []page{
		{"Models", "/?"},
		{"Overview", "/model?"},
		{"Deck", "/zone?key=zone:DK2"},
		{"Deck, bill of materials", "/zone?key=zone:DK2&tab=bom"},
		{"Deck, grouped by system", "/zone?key=zone:DK2&group=system"},
		{"Smallest zone", "/zone?key=" + zone},
		{"Smallest zone, filtered and sorted", "/zone?filter=light&sort=position&key=" + zone},
		{"Part", "/part?key=part:LAMP-001"},
		{"Top assembly, bill of materials", "/part?key=part:FERRY&tab=bom"},
		{"Item", "/item?key=" + lamp},
		{"Assembly's item", "/item?key=" + deck},
		{"Tree level of zones", "/tree?key=zone:DK2"},
		{"Tree level of an assembly", "/tree?key=" + room},
		{"Search as you type, many hits", "/search/hits?q=module"},
		{"Search as you type, few hits", "/search/hits?q=fp-1"},
		{"Search page", "/search?q=2-35"},
		{"Items in no zone", "/unzoned?"},
		{"Findings", "/findings?"},
		{"Boundaries", "/boundaries?"},
		{"Separation", "/separation?"},
		{"Loss of the smallest zone", "/damage?zones=" + zone},
		{"Scales and curves", "/maths?"},
	}
	return inModel(model, pages), nil
}

// scans are the pages that no roll-up can serve, since they look at every item in their scope. The server keeps a list once it
// is made, so they differ with n: by a limit that no item is aft of, by the deck that is lost, and by the frames.
func scans(model string, n int) []page {
	deck := fmt.Sprintf("/zone?model=%s&key=zone:DK2&from_mm=%d", model, -1_000_000-n)
	return []page{
		{"Deck, filtered", deck + "&filter=valve"},
		{"Deck, sorted by position", deck + "&sort=position"},
		{"Loss of a deck", fmt.Sprintf("/damage?model=%s&zones=zone:DK%d", model, 2+n%2)},
		{"Between two frames", fmt.Sprintf("/boundaries?model=%s&tab=frames&from=%d&to=%d", model, 30+n%30, 45+n%30)},
	}
}

// latePages are those that the twenty users do not ask for. Most are the last of a list that no other page has, so that it is made anew.
func (s site) latePages(ctx context.Context, model string) ([]page, error) {
	rows, err := s.firstRow(ctx, model, `
		MATCH (deck:Place {rev: $rev, element_key: 'zone:DK2'}), (lost:Place {rev: $rev, element_key: 'zone:DK1'})
		MATCH (lamp:Part {rev: $rev, id: 'LAMP-001'}), (a:Frame {rev: $rev, number: 60.0}), (b:Frame {rev: $rev, number: 75.0})
		WITH * LIMIT 1
		WITH [deck.items, lost.items, lamp.occurrences,
			COUNT { MATCH (deck)<-[:WITHIN*0..]-()-[:PLACE_OF]->()<-[:LOCATED_IN]-(o) WHERE toLower(o.name) CONTAINS 'pipe' RETURN DISTINCT o },
			COUNT { MATCH (o:Occurrence {rev: $rev, leaf: true}) WHERE a.x_mm < o.bbox_mm[0] < b.x_mm - 1 }] AS counts
		WITH [count IN counts | toString(CASE WHEN count > 50 THEN count - 50 ELSE 0 END)] AS last
		RETURN last[0], last[1], last[2], last[3], last[4]`)
	if err != nil {
		return nil, err
	}
	const deck = "/zone?key=zone:DK2"
	return inModel(model, []page{
		{"Deck, last page", deck + "&zone-items-from=" + rows[0]},
		{"Deck, filtered, late page", deck + "&filter=pipe&zone-items-from=" + rows[3]},
		{"Deck, sorted by name, last page", deck + "&sort=name&descending=true&zone-items-from=" + rows[0]},
		{"Deck, sorted by a property, last page", deck + "&column=mass&sort=property:mass&zone-items-from=" + rows[0]},
		{"Deck, filtered by a property", deck + "&column=mass&where=" + url.QueryEscape("mass > 5000 g")},
		{"Loss of a deck, late page", "/damage?zones=zone:DK1&damage-from=" + rows[1]},
		{"Between two frames, late page", "/boundaries?tab=frames&from=60&to=75&between-frames-from=" + rows[4]},
		{"A part's occurrences, last page", "/part?key=part:LAMP-001&tab=occurrences&part-occurrences-from=" + rows[2]},
		{"Items in no zone, sorted", "/unzoned?sort=position"},
		{"Deck, coloured by mass", deck + "&colour=mass"},
		{"Deck, its scene for 3D", "/api/v1/scene?key=zone:DK2"},
		{"Weight curve", "/weights?tab=curve"},
		{"Edits", "/edits?"},
	}), nil
}

func inModel(model string, pages []page) []page {
	for i := range pages {
		pages[i].path += "&model=" + model
	}
	return pages
}

const traversal = `MATCH (:Zone {rev: $rev, id: 'SHIP'})-[:HAS_SUBZONE*0.. {breakdown: 'ARRANGEMENT'}]->()<-[:LOCATED_IN]-(o)
	WITH DISTINCT o `

// topZone pairs what the product serves with the end of the plain traversal that gives the same.
var topZone = []struct{ name, path, ending string }{
	{"Totals, by the API", "/api/v1/zone?key=SHIP", "RETURN count(o)"},
	{"Page, with plans and list", "/zone?key=zone:SHIP", "RETURN o.key, o.id, o.name ORDER BY o.id LIMIT 50"},
	{
		"Page, with bill of materials", "/zone?key=zone:SHIP&tab=bom",
		"WHERE o.leaf MATCH (o)-[:INSTANCE_OF]->(p) RETURN p.id, sum(o.quantity) ORDER BY p.id LIMIT 50",
	},
}
