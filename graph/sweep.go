package graph

import (
	"context"
	"slices"
	"strings"
	"time"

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
	if err := s.checkExclusive(ctx); err != nil {
		return err
	}
	if _, err := s.Revision(ctx, name, number); err != nil {
		return err
	}
	// The first release took over another application's Model of the same name. What shows signs of that is handed back.
	return s.execute(ctx, lockModel+`
		WITH m
		CALL (m) { MATCH (m)-[:REVISION]->(r) WHERE `+isOurRevision("r")+` AND $number IN [0, r.number] `+removeRevisions+` }
		WITH m, `+newestFirst+`[0] AS newest
		CALL (m, newest) { WITH * WHERE newest IS NOT NULL SET m.current = newest.id MERGE (m)-[:CURRENT]->(newest) }
		WITH m WHERE newest IS NULL
		CREATE (:ZonegraphRemoved {model: $name, revisions: m.revisions})
		WITH m
		CALL (m) { MATCH (m)-[:ZONEGRAPH_EDIT]->(edit) DETACH DELETE edit }
		REMOVE m.current, m.revisions, m.edits, m.origin
		WITH m WHERE keys(m) = ['name'] AND labels(m) = ['Model'] AND NOT (m)--()
		DELETE m`, cypher.Params{"name": name, "number": number})
}

// newestFirst takes m, and is the list of its revisions.
var newestFirst = "COLLECT { MATCH (m)-[:REVISION]->(r) WHERE " + isOurRevision("r") + " RETURN r ORDER BY r.number DESC }"

// Prune withdraws all but the newest revisions of a model. Sweep frees the space.
// While the current one has the warning revision.loss, it spares those back to the last without it, since they hold what was lost.
func (s *Store) Prune(ctx context.Context, name string, keep int) error {
	if err := s.checkExclusive(ctx); err != nil {
		return err
	}
	return s.execute(ctx, lockModel+`
		WITH m, `+newestFirst+` AS revisions
		WITH m, revisions, [each IN revisions WHERE NOT EXISTS { (:Finding {rev: each.id, rule: 'revision.loss'}) }][0] AS sound
		UNWIND revisions[$keep..] AS r
		WITH m, r WHERE r.number < sound.number`+removeRevisions, cypher.Params{"name": name, "keep": max(1, keep)})
}

// Settle is for a Write whose process has died. It gives the revision if that became current all the same.
// Otherwise it gives nil, and the revision never will; Sweep frees the space.
func (s *Store) Settle(ctx context.Context, rev string) (*Revision, error) {
	// The server notices a moment later that the connections have gone, and a commit may still be on its way.
	for range 100 {
		live, err := s.isLeased(ctx, rev)
		if err != nil {
			return nil, err
		}
		if !live {
			break
		}
		time.Sleep(100 * time.Millisecond)
	}
	if _, err := s.withdrawUnfinished(ctx, rev); err != nil {
		return nil, err
	}
	stored, err := s.revisions(ctx, "MATCH (m:Model)-[:REVISION]->(r:Revision {id: $rev})", cypher.Params{"rev": rev})
	if len(stored) == 0 {
		return nil, err
	}
	return stored[0], err
}

func (s *Store) isLeased(ctx context.Context, rev string) (bool, error) {
	live, err := write[identified](ctx, s, `
		SHOW TRANSACTIONS YIELD metaData WHERE metaData.zonegraph IS NOT NULL
		RETURN metaData.zonegraph AS id`, nil)
	return slices.Contains(live, identified{rev}), err
}

// withdrawUnfinished reports whether there is such a revision. It takes the lock, so the revision cannot be made current meanwhile.
func (s *Store) withdrawUnfinished(ctx context.Context, rev string) (bool, error) {
	claimed, err := write[identified](ctx, s, `
		MATCH (r:Revision {id: $rev}) SET r.id = $rev
		WITH r WHERE r.state <> 'ready' SET r.state = 'removed' RETURN r.id AS id`, cypher.Params{"rev": rev})
	return len(claimed) > 0, err
}

// Sweep deletes withdrawn revisions and the remains of failed imports, in batches.
// It leaves alone those that another process is writing or deleting.
func (s *Store) Sweep(ctx context.Context) error {
	// A user may not see another's transactions, so another's import gets a day.
	candidates, err := write[identified](ctx, s, `
		MATCH (r:Revision) WHERE `+isOurRevision("r")+`
		WITH r WHERE r.state = 'removed' OR r.state = 'importing' AND (r.writer = $writer OR r.started < datetime() - duration('P1D'))
		RETURN r.id AS id`, cypher.Params{"writer": s.config.Username})
	if err != nil {
		return err
	}
	for _, candidate := range candidates {
		live, err := s.isLeased(ctx, candidate.ID)
		if err != nil {
			return err
		}
		if live {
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
	claimed, err := s.withdrawUnfinished(ctx, rev)
	if err != nil || !claimed {
		return err
	}
	params := cypher.Params{"rev": rev}
	ctx, cancel := bounded(ctx)
	defer cancel()
	session := s.session(ctx, neo4j.AccessModeWrite)
	defer session.Close(ctx)
	for _, statement := range purgeStatements() {
		result, err := session.Run(ctx, statement, params, timeLimit(ctx))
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
