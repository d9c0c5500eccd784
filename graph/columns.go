package graph

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// columns names the properties of what there are millions of. Their values travel as a list, which Neo4j reads
// and stores in less time than a map.
type columns []string

// literal gives the Cypher map that takes each property from a list. One that is null or past the list's end is not stored.
func (c columns) literal(list string) string {
	entries := make([]string, len(c))
	for i, name := range c {
		entries[i] = fmt.Sprintf("%s: %s[%d]", name, list, i)
	}
	return "{" + strings.Join(entries, ", ") + "}"
}

// values empties p, so that it can serve the next row. The usual columns should come first, since the list ends with its last value.
func (c columns) values(p props) ([]any, error) {
	values := make([]any, 0, len(p))
	taken := 0
	for i := 0; i < len(c) && taken < len(p); i++ {
		value, has := p[c[i]]
		if has {
			taken++
		}
		values = append(values, value)
	}
	if taken < len(p) {
		return nil, fmt.Errorf("one of the properties %v has no column", slices.Sorted(maps.Keys(p)))
	}
	clear(p)
	return values, nil
}

// findNodes takes $ids and $rows, and gives each row with the nodes of those ids. It gives none if a node is gone.
const findNodes = `UNWIND $ids AS id MATCH (n) WHERE elementId(n) = id
	WITH collect(n) AS nodes WHERE size(nodes) = size($ids)
	UNWIND $rows AS row
`

// idTable numbers element ids, so that each is sent and found once for a batch.
type idTable struct {
	ids     []string
	numbers map[string]int
}

func newIDTable() *idTable { return &idTable{numbers: map[string]int{}} }

func (t *idTable) number(id string) int {
	number, known := t.numbers[id]
	if !known {
		number = len(t.ids)
		t.numbers[id] = number
		t.ids = append(t.ids, id)
	}
	return number
}
