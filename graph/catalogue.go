package graph

import (
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/natural"
)

// Catalogue is what a page's bar offers. It serves this module's own packages.
type Catalogue struct {
	// Models has the names of all, in natural order, and Revisions those of one, newest first.
	Models    []string
	Revisions []*Revision
}

// Catalogue asks at once what Models and Revisions would, since on a busy machine each question waits for a processor.
// A model that is not there has no revisions.
func (s *Store) Catalogue(ctx context.Context, name string) (Catalogue, error) {
	type row struct {
		listing
		Names []string `json:"names"`
	}
	isOurs := isOurRevision("r")
	found, err := read[row](ctx, s, `
		RETURN
			COLLECT { MATCH (m:Model)-[:REVISION]->(r) WHERE r.id = m.current AND `+isOurs+` RETURN r.model } AS names,
			COLLECT { MATCH (:Model {name: $name})-[:CURRENT]->(r) RETURN r.id } AS current,
			COLLECT { MATCH (:Model {name: $name})-[:REVISION]->(r) WHERE `+isOurs+` RETURN r.id ORDER BY r.number DESC } AS ids`,
		cypher.Params{"name": name})
	if err != nil {
		return Catalogue{}, err
	}
	slices.SortFunc(found[0].Names, natural.Compare)
	revisions, err := s.recallRevisions(ctx, found[0].listing)
	return Catalogue{Models: found[0].Names, Revisions: revisions}, err
}
