package main

import (
	"testing"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

type values = map[string]any

func TestOnlyWhatIsIncidentalMayDiffer(t *testing.T) {
	build := func(rev string, rules ...string) *snapshot {
		s := newSnapshot(nil)
		s.addNode(neo4j.Node{Labels: []string{"Revision"}, Props: values{"id": rev, "imported": rev, "zones": int64(1)}})
		for rank, rule := range rules {
			s.addNode(neo4j.Node{Labels: []string{"Finding"}, Props: values{"rev": rev, "key": rank, "rank": rank, "rule": rule}})
		}
		return s
	}
	testkit.Equal(t, differences(build("1", "a", "b"), build("2", "b", "a")), nil)
	testkit.Equal(t, differences(build("1", "a", "b"), build("2", "b", "a", "a")), []string{`+ (:Finding) map[rule:"a"]`})
}

func TestEachKindOfChangeIsSeen(t *testing.T) {
	before := newSnapshot(nil)
	before.addNode(neo4j.Node{Labels: []string{"Part"}, Props: values{"key": "p", "mass": 1.0, "box": []any{0.1}, "id": "P"}})
	before.addNode(neo4j.Node{Labels: []string{"Zone"}, Props: values{"key": "z"}})
	before.addEdge("p", neo4j.Relationship{Type: "IN_ZONE"}, "z")
	after := newSnapshot(nil)
	after.addNode(neo4j.Node{Labels: []string{"Part"}, Props: values{"key": "p", "mass": int64(1), "box": []any{0.1000000001}}})
	after.addNode(neo4j.Node{Labels: []string{"Element"}, Props: values{"key": "z"}})
	after.addEdge("z", neo4j.Relationship{Type: "IN_ZONE"}, "p")
	testkit.Equal(t, differences(before, after), []string{
		`+ (:Element "z") map[key:"z"]`,
		`~ (:Part "p") box: [0.1f] => [0.1000000001f]`,
		`~ (:Part "p") id: "P" => `,
		`~ (:Part "p") mass: 1f => 1`,
		`- (:Zone "z") map[key:"z"]`,
		`- (p)-[:IN_ZONE]->(z) map[]`,
		`+ (z)-[:IN_ZONE]->(p) map[]`,
	})
}
