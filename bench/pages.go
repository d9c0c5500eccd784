//go:build unix

package main

import (
	"context"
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
	for i := range pages {
		pages[i].path += "&model=" + model
	}
	return pages, nil
}

// scans are the pages that no roll-up can serve, since they look at every item in their scope.
func scans(model string) []page {
	return []page{
		{"Deck, filtered", "/zone?key=zone:DK2&filter=valve&model=" + model},
		{"Deck, sorted by position", "/zone?key=zone:DK2&sort=position&model=" + model},
		{"Loss of a deck", "/damage?zones=zone:DK2&model=" + model},
		{"Between two frames", "/boundaries?tab=frames&from=30&to=45&model=" + model},
	}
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
