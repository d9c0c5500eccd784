package graph

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
)

// Labels such as Model and Product are common, so a label alone never makes a node ours.
// These conditions do. Each holds for all that any version of this program has written.

func isOurID(value string) string { return "toStringOrNull(" + value + ") =~ '[0-9a-f]{12}'" }

func isOurRevision(r string) string {
	return fmt.Sprintf("(%s AND %[2]s.state IN ['importing', 'ready', 'removed'] AND %[2]s.model IS NOT NULL "+
		"AND %[2]s.started IS NOT NULL AND %[2]s.writer IS NOT NULL)", isOurID(r+".id"), r)
}

func isOurModel(m string) string {
	return "EXISTS { MATCH (" + m + ")-[:REVISION]->(own:Revision) WHERE " + isOurRevision("own") + " }"
}

func isOurJob(j string) string {
	return fmt.Sprintf("(%s AND %[2]s.state IN ['reading', 'writing', 'done', 'failed'] AND %[2]s.model IS NOT NULL "+
		"AND %[2]s.percent IS NOT NULL AND %[2]s.updated IS NOT NULL)", isOurID(j+".id"), j)
}

// lockModel takes $name, and gives m if that model is ours. Writing to it takes its lock.
var lockModel = "MATCH (m:Model {name: $name}) WHERE " + isOurModel("m") + " SET m.name = $name"

// secondLabels are those that nodes have beside one of revisionLabels.
var secondLabels = []string{"Part", "Zone", "Element", "Breakdown", "ZoneElementUsage", "AssemblyFeature", "AssemblyFeatureRelationship"}

// modelLabels are those of nodes that have no rev.
var modelLabels = []string{"Model", "Revision", "ImportJob"}

func commonLabels() []string { return slices.Concat(modelLabels, revisionLabels, secondLabels) }

// isForeign takes n, which has one of commonLabels, and $revs, which only saves time.
var isForeign = `NOT coalesce(CASE
	WHEN n.rev IN $revs THEN true
	WHEN n:Model THEN ` + isOurModel("n") + `
	WHEN n:Revision THEN ` + isOurRevision("n") + `
	WHEN n:ImportJob THEN ` + isOurJob("n") + `
	ELSE ` + isOurID("n.rev") + ` END, false)`

// checkExclusive fails if the database has a node of another application's with one of our labels.
func (s *Store) checkExclusive(ctx context.Context) error {
	c, err := s.takeCensus(ctx)
	if err != nil {
		return err
	}
	if err := s.checkNodes(ctx, c.revs, slices.Concat(modelLabels, c.unaccounted)); err != nil {
		return err
	}
	return s.keepCounts(ctx, c)
}

// checkNodes reads every node that has one of some labels.
func (s *Store) checkNodes(ctx context.Context, revs, labels []string) error {
	labelled := "MATCH (n:" + strings.Join(labels, "|") + ") WHERE "
	params := cypher.Params{"revs": revs}
	suspects, err := write[identified](ctx, s, labelled+isForeign+" RETURN elementId(n) AS id LIMIT 1000", params)
	if err != nil || len(suspects) == 0 {
		return err
	}
	// A node of ours that was being written or deleted may have looked foreign, so each gets a second look.
	var ids []string
	for _, suspect := range suspects {
		ids = append(ids, suspect.ID)
	}
	params["ids"] = ids
	params["labels"] = labels
	used, err := write[identified](ctx, s, `
		MATCH (n) WHERE elementId(n) IN $ids AND `+isForeign+`
		UNWIND labels(n) AS label WITH label WHERE label IN $labels RETURN DISTINCT label AS id ORDER BY id`, params)
	if err != nil {
		return err
	}
	return inOtherUse("nodes", used)
}

// checkConstraints is for a database that is new to us. A constraint shows that a label is in use before any node does.
func (s *Store) checkConstraints(ctx context.Context) error {
	used, err := write[identified](ctx, s, `
		SHOW CONSTRAINTS YIELD name, entityType, labelsOrTypes
		WHERE entityType = 'NODE' AND NOT name STARTS WITH 'zonegraph_' AND labelsOrTypes[0] IN $labels
		RETURN DISTINCT labelsOrTypes[0] AS id ORDER BY id`, cypher.Params{"labels": commonLabels()})
	if err != nil {
		return err
	}
	return inOtherUse("constraints", used)
}

func inOtherUse(what string, labels []identified) error {
	if len(labels) == 0 {
		return nil
	}
	var names []string
	for _, label := range labels {
		names = append(names, ":"+label.ID)
	}
	return mark(ErrRefused, "this database has %s of another application with labels that zonegraph needs (%s), so nothing was changed; "+
		"give zonegraph a database of its own with NEO4J_DATABASE or NEO4J_URI, or give those other labels", what, strings.Join(names, ", "))
}

// claimModel is part of the transaction that makes a revision current. It makes the model if that is new, and takes its lock.
// A model that was removed goes on from its last number, so that an old link never leads to other data.
func claimModel(tx transaction, name, rev string) error {
	ours, err := tx(`
		MERGE (m:Model {name: $name}) ON CREATE SET m.current = $rev
		SET m.name = $name
		WITH m WHERE m.current = $rev OR `+isOurModel("m")+`
		CALL (m) {
			MATCH (gone:ZonegraphRemoved {model: $name})
			SET m.revisions = CASE WHEN m.revisions > gone.revisions THEN m.revisions ELSE gone.revisions END
			DELETE gone
		}
		RETURN 1`, cypher.Params{"name": name, "rev": rev})
	if err == nil && len(ours) == 0 {
		return inOtherUse("nodes", []identified{{"Model"}})
	}
	return err
}
