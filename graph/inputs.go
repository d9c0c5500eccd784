package graph

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
)

// KeptFile is an input that is kept with a revision. Revisions share the content that they have in common.
type KeptFile struct {
	Name string `json:"name"`
	// Digest is that of the content, and Bytes its size unpacked.
	Digest   string `json:"digest"`
	Bytes    int64  `json:"bytes"`
	Optional bool   `json:"optional"`
	Reached  bool   `json:"reached"`
}

// Inputs is what a revision is made from.
type Inputs struct {
	// Settings is the options that the files were read with, in a form of the caller's.
	Settings string
	Files    []KeptFile
	// Packed has each file's compressed content by its digest.
	Packed map[string][]byte
}

// pieceBytes bounds one stored piece of a file, and about one transaction.
const pieceBytes = 4 << 20

// writeInputs links the revision to the contents that are there already, and adds the others.
func (w *writer) writeInputs(ctx context.Context, inputs *Inputs) error {
	if inputs == nil {
		return nil
	}
	params := cypher.Params{"rev": w.rev, "digests": slices.Collect(maps.Keys(inputs.Packed))}
	// Writing to the node takes its lock, so it cannot be swept between the look and the link.
	present, err := write[identified](ctx, w.store, `
		MATCH (r:Revision {id: $rev}), (c:ZonegraphContent) WHERE c.digest IN $digests AND c.state = 'whole'
		SET c.digest = c.digest
		WITH r, c WHERE c.state = 'whole'
		WITH r, c.digest AS id, collect(c)[0] AS c
		MERGE (r)-[:KEEPS]->(c)
		RETURN id`, params, leased(w.rev))
	if err != nil {
		return err
	}
	missing := maps.Clone(inputs.Packed)
	for _, content := range present {
		delete(missing, content.ID)
	}
	if err := w.writeContents(ctx, missing); err != nil {
		return err
	}
	files, _ := json.Marshal(inputs.Files) // plain types cannot fail
	_, err = write[counted](ctx, w.store, `
		MATCH (r:Revision {id: $rev}) SET r.kept_files = $files, r.kept_settings = $settings
		WITH r MATCH (r)-[:KEEPS]->(c {state: 'writing'}) SET c.state = 'whole'`,
		cypher.Params{"rev": w.rev, "files": string(files), "settings": inputs.Settings}, leased(w.rev))
	return err
}

func (w *writer) writeContents(ctx context.Context, packed map[string][]byte) error {
	if len(packed) == 0 {
		return nil
	}
	digests := slices.Sorted(maps.Keys(packed))
	created, err := write[identified](ctx, w.store, `
		MATCH (r:Revision {id: $rev}) UNWIND $digests AS digest
		CREATE (r)-[:KEEPS]->(c:ZonegraphContent {digest: digest, state: 'writing'})
		RETURN elementId(c) AS id`, cypher.Params{"rev": w.rev, "digests": digests}, leased(w.rev))
	if err != nil {
		return err
	}
	if len(created) != len(digests) {
		return errSwept
	}
	var pieces []props
	size := 0
	for i, digest := range digests {
		for position, data := range slices.Collect(slices.Chunk(packed[digest], pieceBytes)) {
			pieces = append(pieces, props{"content": created[i].ID, "position": position, "data": data})
			size += len(data)
			if size < pieceBytes {
				continue
			}
			if err := w.writePieces(ctx, pieces); err != nil {
				return err
			}
			pieces = nil
			size = 0
		}
	}
	return w.writePieces(ctx, pieces)
}

func (w *writer) writePieces(ctx context.Context, pieces []props) error {
	if len(pieces) == 0 {
		return nil
	}
	_, err := write[counted](ctx, w.store, `
		UNWIND $pieces AS piece MATCH (c) WHERE elementId(c) = piece.content
		MERGE (c)-[:HAS_PIECE]->(p:ZonegraphPiece {position: piece.position}) SET p.data = piece.data`,
		cypher.Params{"pieces": pieces}, leased(w.rev))
	return err
}

// sweepContents deletes those that no revision keeps any more. Each is first marked under its lock, so that no import links to it.
func (s *Store) sweepContents(ctx context.Context) error {
	doomed, err := write[identified](ctx, s, `
		MATCH (c:ZonegraphContent) WHERE NOT ()-[:KEEPS]->(c) SET c.digest = c.digest
		WITH c WHERE NOT ()-[:KEEPS]->(c) SET c.state = 'removed'
		RETURN elementId(c) AS id`, nil)
	if err != nil {
		return err
	}
	for some := range slices.Chunk(doomed, 100) {
		var ids []string
		for _, content := range some {
			ids = append(ids, content.ID)
		}
		err := s.execute(ctx, `
			MATCH (c:ZonegraphContent {state: 'removed'}) WHERE elementId(c) IN $ids
			FOREACH (piece IN [(c)-[:HAS_PIECE]->(p) | p] | DETACH DELETE piece) DETACH DELETE c`, cypher.Params{"ids": ids})
		if err != nil {
			return err
		}
	}
	return nil
}

// KeptFiles lists the inputs and the settings that they were read with. It fails with ErrNotFound if the revision keeps none.
func (r *Revision) KeptFiles(ctx context.Context) (files []KeptFile, settings string, err error) {
	type keptRow struct {
		Files    string `json:"files"`
		Settings string `json:"settings"`
	}
	rows, err := read[keptRow](ctx, r.store, `
		MATCH (r:Revision {id: $rev}) WHERE r.kept_files IS NOT NULL RETURN r.kept_files AS files, r.kept_settings AS settings`,
		cypher.Params{"rev": r.ID})
	if err := cmp.Or(err, r.Verify(ctx)); err != nil {
		return nil, "", err
	}
	if len(rows) == 0 {
		return nil, "", mark(ErrNotFound, "revision %d of %s was stored by a zonegraph that kept no inputs; import all its files once more",
			r.Number, r.Model)
	}
	return files, rows[0].Settings, json.Unmarshal([]byte(rows[0].Files), &files)
}

// KeptContents gives the compressed content of some of the kept files, by digest.
func (r *Revision) KeptContents(ctx context.Context, digests ...string) (map[string][]byte, error) {
	type pieceRow struct {
		Digest string `json:"digest"`
		Data   []byte `json:"data"`
	}
	rows, err := read[pieceRow](ctx, r.store, `
		MATCH (:Revision {id: $rev})-[:KEEPS]->(c) WHERE c.digest IN $digests AND (c)-[:HAS_PIECE]->()
		WITH c.digest AS digest, collect(c)[0] AS c
		MATCH (c)-[:HAS_PIECE]->(p) WITH digest, p ORDER BY digest, p.position
		RETURN digest, p.data AS data`, cypher.Params{"rev": r.ID, "digests": digests})
	packed := map[string][]byte{}
	for _, row := range rows {
		packed[row.Digest] = append(packed[row.Digest], row.Data...)
	}
	return packed, cmp.Or(err, r.Verify(ctx))
}
