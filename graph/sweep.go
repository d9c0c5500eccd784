package graph

import (
	"context"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

func leased(rev string) txOption {
	return neo4j.WithTxMetadata(props{"zonegraph": rev})
}

// lease holds a transaction open while a revision is written or removed. The server ends it
// when this process dies, so others can tell live work from remains at once, with no time-out.
func (s *Store) lease(ctx context.Context, rev string) (release func(), err error) {
	session := s.session(ctx, neo4j.AccessModeWrite)
	release = func() { _ = session.Close(context.WithoutCancel(ctx)) } // closing rolls back, and so does a lost connection
	tx, err := session.BeginTransaction(ctx, leased(rev), neo4j.WithTxTimeout(0))
	if err == nil {
		result, runErr := tx.Run(ctx, "RETURN 1", nil)
		_, err = neo4j.CollectWithContext(ctx, result, runErr)
	}
	if err != nil {
		release()
	}
	return release, s.explain(ctx, err)
}

const removeRevisions = `
	SET r.state = 'removed'
	FOREACH (link IN [(m)-[link]->(r) | link] | DELETE link)`

// Remove withdraws one revision, or with number zero a whole model. If the current revision
// goes, the newest that is left takes its place. Sweep frees the space.
func (s *Store) Remove(ctx context.Context, name string, number int) error {
	if _, err := s.Revision(ctx, name, number); err != nil {
		return err
	}
	return s.execute(ctx, `
		MATCH (m:Model {name: $name}) SET m.name = $name
		WITH m
		CALL (m) { MATCH (m)-[:REVISION]->(r) WHERE $number IN [0, r.number] `+removeRevisions+` }
		WITH m, COLLECT { MATCH (m)-[:REVISION]->(r) RETURN r ORDER BY r.number DESC }[0] AS newest
		CALL (m, newest) { WITH * WHERE newest IS NOT NULL SET m.current = newest.id MERGE (m)-[:CURRENT]->(newest) }
		CALL (m, newest) { WITH * WHERE newest IS NULL MATCH (m)-[:ZONEGRAPH_EDIT]->(edit) DETACH DELETE edit }
		CALL (m, newest) { WITH * WHERE newest IS NULL DELETE m }`, cypher.Params{"name": name, "number": number})
}

// Prune withdraws all but the newest revisions of a model. Sweep frees the space.
func (s *Store) Prune(ctx context.Context, name string, keep int) error {
	return s.execute(ctx, `
		MATCH (m:Model {name: $name}) SET m.name = $name
		WITH m MATCH (m)-[:REVISION]->(r)
		WITH m, r ORDER BY r.number DESC SKIP $keep`+removeRevisions, cypher.Params{"name": name, "keep": max(1, keep)})
}

// Sweep deletes withdrawn revisions and the remains of failed imports, in batches.
// It leaves alone those that another process is writing or deleting.
func (s *Store) Sweep(ctx context.Context) error {
	// A user may not see another's transactions, so another's import gets a day.
	candidates, err := write[identified](ctx, s, `
		MATCH (r:Revision)
		WHERE r.state = 'removed' OR r.state = 'importing' AND (r.writer = $writer OR r.started < datetime() - duration('P1D'))
		RETURN r.id AS id`, cypher.Params{"writer": s.config.Username})
	if err != nil {
		return err
	}
	for _, candidate := range candidates {
		live, err := write[identified](ctx, s, `
			SHOW TRANSACTIONS YIELD metaData WHERE metaData.zonegraph IS NOT NULL
			RETURN metaData.zonegraph AS id`, nil)
		if err != nil {
			return err
		}
		if slices.Contains(live, candidate) {
			continue
		}
		if err := s.purge(ctx, candidate.ID); err != nil {
			return err
		}
	}
	return s.sweepContents(ctx)
}

// revisionLabels covers every node of a revision. Occurrences go first, which takes most edges off the others.
var revisionLabels = []string{
	"Occurrence", "Place", "Rollup", "Drawing", "Shape", "Property", "RedundancyGroup",
	"View", "BreakdownContext", "BreakdownOf", "Constraint", "ShapeAspectRelationship", "ShapeAspect",
	"Membership", "MathsValue", "Distribution", "Conversion", "ContextRelationship", "MathsContext", "Subject", "Frame",
	"ZonegraphTree", "ZonegraphComparison", "Finding", "SourceFile", "SearchBlock", "ZonegraphPack",
	"ElementUsage", "ProductDefinition", "ProductVersion", "Product",
}

// isSwept takes a node's labels, parted by colons.
func isSwept(labels string) bool {
	return slices.ContainsFunc(strings.Split(labels, ":"), func(label string) bool { return slices.Contains(revisionLabels, label) })
}

func (s *Store) purge(ctx context.Context, rev string) error {
	release, err := s.lease(ctx, rev)
	if err != nil {
		return err
	}
	defer release()
	params := cypher.Params{"rev": rev}
	claimed, err := write[identified](ctx, s, `
		MATCH (r:Revision {id: $rev}) SET r.id = $rev
		WITH r WHERE r.state <> 'ready' SET r.state = 'removed' RETURN r.id AS id`, params)
	if err != nil || len(claimed) == 0 {
		return err
	}
	session := s.session(ctx, neo4j.AccessModeWrite)
	defer session.Close(ctx)
	for _, statement := range purgeStatements() {
		result, err := session.Run(ctx, statement, params, neo4j.WithTxTimeout(0))
		if _, err := neo4j.CollectWithContext(ctx, result, err); err != nil {
			return s.explain(ctx, err)
		}
	}
	return s.execute(ctx, "MATCH (r:Revision {id: $rev}) DETACH DELETE r", params)
}

func purgeStatements() (statements []string) {
	statements = append(statements, "MATCH (n:ZonegraphComparison {earlier: $rev}) DELETE n")
	for _, label := range revisionLabels {
		if label == "ProductDefinition" {
			statements = append(statements, "MATCH (:Part {rev: $rev})-[n:USES]->() CALL (n) { DELETE n } IN TRANSACTIONS OF 10000 ROWS")
		}
		statements = append(statements, "MATCH (n:"+label+" {rev: $rev}) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS")
	}
	return statements
}
