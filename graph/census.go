package graph

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

// labelCounts has how many nodes of each label a revision has. One that is ready never changes, so it is counted once.
type labelCounts map[string]int

// census says which labels have nodes outside our revisions.
type census struct {
	revs, unaccounted []string
	// fresh has the counts of the ready revisions that have none stored, by id.
	fresh map[string]labelCounts
}

// takeCensus reads Neo4j's own totals, the counts that revisions keep, and the indexes of those that keep none.
func (s *Store) takeCensus(ctx context.Context) (census, error) {
	isOursAlone := func(label string) bool { return strings.HasPrefix(label, "Zonegraph") }
	c := census{unaccounted: slices.DeleteFunc(slices.Concat(revisionLabels, secondLabels), isOursAlone), fresh: map[string]labelCounts{}}
	// A running import or removal may upset a count, and another try costs far less than reading the nodes.
	const tries = 3
	for try := 0; try < tries && len(c.unaccounted) > 0; try++ {
		if err := s.account(ctx, &c); err != nil {
			return c, err
		}
	}
	return c, nil
}

// account strikes the labels that balance from those that are unaccounted for.
func (s *Store) account(ctx context.Context, c *census) error {
	type revision struct {
		ID     string `json:"id"`
		Ready  bool   `json:"ready"`
		Counts string `json:"counts"`
	}
	revisions, err := write[revision](ctx, s, "MATCH (r:Revision) WHERE "+isOurRevision("r")+
		" RETURN r.id AS id, r.state = 'ready' AS ready, coalesce(r.label_counts_json, '') AS counts", nil)
	if err != nil {
		return err
	}
	c.revs = []string{}
	uncounted := []string{}
	own := labelCounts{}
	for _, r := range revisions {
		c.revs = append(c.revs, r.ID)
		counts := c.fresh[r.ID]
		if counts == nil {
			_ = json.Unmarshal([]byte(r.Counts), &counts) // what cannot be read is counted anew
		}
		if r.Ready && counts.cover(c.unaccounted) {
			own.add(counts)
			continue
		}
		uncounted = append(uncounted, r.ID)
		delete(c.fresh, r.ID)
		if r.Ready {
			c.fresh[r.ID] = labelCounts{}
		}
	}
	counts, err := s.countLabels(ctx, c.unaccounted, uncounted)
	if err != nil {
		return err
	}
	var unbalanced []string
	for _, label := range c.unaccounted {
		byRevision := counts[label]
		for _, rev := range uncounted {
			own[label] += byRevision[rev]
			if fresh := c.fresh[rev]; fresh != nil {
				fresh[label] = byRevision[rev]
			}
		}
		if own[label] != byRevision[anyRevision] {
			unbalanced = append(unbalanced, label)
		}
	}
	c.unaccounted = unbalanced
	return nil
}

func (c labelCounts) cover(labels []string) bool {
	return !slices.ContainsFunc(labels, func(label string) bool {
		_, counted := c[label]
		return !counted
	})
}

func (c labelCounts) add(more labelCounts) {
	for label, count := range more {
		c[label] += count
	}
}

// anyRevision stands for all the nodes of a label.
const anyRevision = ""

// countLabels counts the nodes of each label by revision, for some revisions and for anyRevision.
func (s *Store) countLabels(ctx context.Context, labels, revs []string) (counts map[string]map[string]int, err error) {
	type tally struct {
		Rev   string `json:"rev"`
		Total int    `json:"total"`
	}
	const text = `UNWIND $revs AS rev MATCH (n:%[1]s {rev: rev}) RETURN rev, count(*) AS total
		UNION ALL
		MATCH (n:%[1]s) WITH count(n) AS total RETURN $any AS rev, total`
	counts = map[string]map[string]int{}
	err = s.transact(ctx, neo4j.AccessModeWrite, func(tx transaction) error {
		for _, label := range labels {
			records, err := tx(fmt.Sprintf(text, label), cypher.Params{"revs": revs, "any": anyRevision})
			if err != nil {
				return err
			}
			tallies, err := decodeRecords[tally](records)
			if err != nil {
				return err
			}
			counts[label] = map[string]int{}
			for _, t := range tallies {
				counts[label][t.Rev] = t.Total
			}
		}
		return nil
	})
	return counts, err
}

func (s *Store) keepCounts(ctx context.Context, c census) error {
	for rev, counts := range c.fresh {
		text, err := json.Marshal(counts)
		if err != nil {
			return err
		}
		err = s.execute(ctx, "MATCH (r:Revision {id: $rev, state: 'ready'}) SET r.label_counts_json = $counts",
			cypher.Params{"rev": rev, "counts": string(text)})
		if err != nil {
			return err
		}
	}
	return nil
}
