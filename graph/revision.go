package graph

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// Revision is one whole import of a model.
type Revision struct {
	// ID is the rev of all its nodes.
	ID    string `json:"id"`
	Model string `json:"model"`
	// Number counts a model's revisions from one.
	Number   int       `json:"number"`
	Current  bool      `json:"current"`
	Imported time.Time `json:"imported"`
	// Digest is the same for the same input.
	Digest      string    `json:"digest"`
	Parts       int       `json:"parts"`
	Occurrences int       `json:"occurrences"`
	Leaves      int       `json:"leaf_occurrences"`
	Zones       int       `json:"zones"`
	Unzoned     int       `json:"unzoned"`
	Maths       int       `json:"maths"`
	Errors      int       `json:"errors"`
	Warnings    int       `json:"warnings"`
	Notes       int       `json:"notes"`
	BBoxMM      []float64 `json:"bbox_mm"`

	store   *Store
	frames  model.Frames
	columns []model.ColumnChoice
	lineage string
	// toleranceMM is zero on a revision that was stored without it.
	toleranceMM float64
	// roughShapes is set on a revision of the first release.
	roughShapes bool
	// packFormat is zero on a revision that was stored without a pack of its items.
	packFormat int
}

// Lineage is the same for two revisions in which a key means the same item.
func (r *Revision) Lineage() string { return cmp.Or(r.lineage, r.ID) }

// IsOfFirstRelease is true of one that has no centres of gravity, and rough volumes.
func (r *Revision) IsOfFirstRelease() bool { return r.roughShapes }

// Frames is empty unless the model has frames.
func (r *Revision) Frames() model.Frames { return r.frames }

type revisionRow struct {
	Revision
	FrameNumbers   []float64 `json:"frame_numbers"`
	FrameX         []float64 `json:"frame_x_mm"`
	ColumnsJSON    string    `json:"columns_json"`
	FirstOfLineage string    `json:"lineage"`
	// FrameNames is empty if all frames are called by their numbers.
	FrameNames   []string `json:"frame_names"`
	ToleranceMM  float64  `json:"tolerance_mm"`
	ExactVolumes bool     `json:"exact_volumes"`
	PackFormat   int      `json:"pack_format"`
}

// listing has the ids of some revisions, and of those among them that are current.
type listing struct {
	IDs     []string `json:"ids"`
	Current []string `json:"current"`
}

// revisions asks each time only which there are, since every page does.
func (s *Store) revisions(ctx context.Context, match string, params cypher.Params) ([]*Revision, error) {
	found, err := read[listing](ctx, s, match+`
		WITH m, r WHERE `+isOurRevision("r")+`
		WITH m, r ORDER BY r.number DESC
		RETURN collect(r.id) AS ids, collect(CASE WHEN EXISTS { (m)-[:CURRENT]->(r) } THEN r.id END) AS current`, params)
	if err != nil {
		return nil, err
	}
	return s.recallRevisions(ctx, found[0])
}

// recallRevisions gives the newest first. What they hold never changes.
func (s *Store) recallRevisions(ctx context.Context, listed listing) ([]*Revision, error) {
	if len(listed.IDs) == 0 {
		return []*Revision{}, nil
	}
	rows, err := recall[revisionRow](ctx, s, `
		UNWIND $ids AS id MATCH (r:Revision {id: id})
		RETURN r {.*, first_unzoned: null, sheets_json: null, kept_files: null, label_counts_json: null}
		ORDER BY r.number DESC`, cypher.Params{"ids": listed.IDs})
	revisions := make([]*Revision, len(rows))
	for i := range rows {
		revisions[i] = &rows[i].Revision
		revisions[i].Current = slices.Contains(listed.Current, rows[i].ID)
		revisions[i].store = s
		revisions[i].lineage = rows[i].FirstOfLineage
		revisions[i].toleranceMM = rows[i].ToleranceMM
		revisions[i].roughShapes = !rows[i].ExactVolumes
		revisions[i].packFormat = rows[i].PackFormat
		err = errors.Join(err, fromJSON(rows[i].ColumnsJSON, &revisions[i].columns))
		for n, number := range rows[i].FrameNumbers {
			revisions[i].frames = append(revisions[i].frames, model.Frame{Number: number, X: rows[i].FrameX[n]})
		}
		for n, name := range rows[i].FrameNames {
			revisions[i].frames[n].Name = name
		}
	}
	return revisions, err
}

// Models lists the current revision of each model, in natural order.
func (s *Store) Models(ctx context.Context) ([]*Revision, error) {
	revisions, err := s.revisions(ctx, "MATCH (m:Model)-[:REVISION]->(r:Revision) WHERE r.id = m.current", nil)
	for _, r := range revisions {
		r.Current = true
	}
	slices.SortFunc(revisions, func(a, b *Revision) int { return natural.Compare(a.Model, b.Model) })
	return revisions, err
}

// Revisions lists those of a model, newest first.
func (s *Store) Revisions(ctx context.Context, name string) ([]*Revision, error) {
	revisions, err := s.revisions(ctx, "MATCH (m:Model {name: $name})-[:REVISION]->(r)", cypher.Params{"name": name})
	if err == nil && len(revisions) == 0 {
		err = mark(ErrNotFound, "there is no model %q", name)
	}
	return revisions, err
}

// Revision finds one by its number; zero means the current one.
func (s *Store) Revision(ctx context.Context, name string, number int) (*Revision, error) {
	revisions, err := s.revisions(ctx, `
		MATCH (m:Model {name: $name})
		MATCH (r:Revision {id: CASE $number WHEN 0 THEN m.current ELSE [(m)-[:REVISION]->(each {number: $number}) | each.id][0] END})`,
		cypher.Params{"name": name, "number": number})
	switch {
	case err != nil:
		return nil, err
	case len(revisions) > 0:
		revisions[0].Current = revisions[0].Current || number == 0
		return revisions[0], nil
	case number == 0:
		return nil, mark(ErrNotFound, "there is no model %q", name)
	}
	return nil, mark(ErrNotFound, "there is no revision %d of model %q", number, name)
}

// Verify fails if the revision has been removed. Removal takes many transactions, so what was
// read is known to be whole only if this succeeds afterwards.
func (r *Revision) Verify(ctx context.Context) error {
	const text = "MATCH (r:Revision {id: $rev, state: 'ready'}) RETURN count(r) AS total"
	rows, err := read[counted](ctx, r.store, text, cypher.Params{"rev": r.ID})
	if err == nil && rows[0].Total == 0 {
		err = mark(ErrNotFound, "revision %d of %s was removed while it was being read", r.Number, r.Model)
	}
	return err
}
