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

// revisionRows asks each time only which revisions there are, since every page does. What they hold never changes.
func (s *Store) revisionRows(ctx context.Context, match string, params cypher.Params) ([]revisionRow, error) {
	type listing struct {
		IDs     []string `json:"ids"`
		Current []string `json:"current"`
	}
	found, err := read[listing](ctx, s, match+`
		WITH m, r WHERE `+isOurRevision("r")+`
		WITH m, r ORDER BY r.number DESC
		RETURN collect(r.id) AS ids, collect(CASE WHEN EXISTS { (m)-[:CURRENT]->(r) } THEN r.id END) AS current`, params)
	if err != nil || len(found[0].IDs) == 0 {
		return nil, err
	}
	rows, err := recall[revisionRow](ctx, s, `
		UNWIND $ids AS id MATCH (r:Revision {id: id})
		RETURN r {.*, first_unzoned: null, sheets_json: null, kept_files: null, label_counts_json: null}
		ORDER BY r.number DESC`, cypher.Params{"ids": found[0].IDs})
	for i := range rows {
		rows[i].Current = slices.Contains(found[0].Current, rows[i].ID)
	}
	return rows, err
}

func (s *Store) revisions(ctx context.Context, match string, params cypher.Params) ([]*Revision, error) {
	rows, err := s.revisionRows(ctx, match, params)
	revisions := make([]*Revision, len(rows))
	for i := range rows {
		revisions[i] = &rows[i].Revision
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

const currentRevisions = "MATCH (m:Model)-[:REVISION]->(r:Revision) WHERE r.id = m.current"

// Models lists the current revision of each model, in natural order.
func (s *Store) Models(ctx context.Context) ([]*Revision, error) {
	revisions, err := s.revisions(ctx, currentRevisions, nil)
	for _, r := range revisions {
		r.Current = true
	}
	slices.SortFunc(revisions, func(a, b *Revision) int { return natural.Compare(a.Model, b.Model) })
	return revisions, err
}

// ModelNames gives those of Models, in less time. It serves this module's own packages.
func (s *Store) ModelNames(ctx context.Context) ([]string, error) {
	type listing struct {
		Names []string `json:"names"`
	}
	found, err := read[listing](ctx, s, currentRevisions+" AND "+isOurRevision("r")+" RETURN collect(r.model) AS names", nil)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(found[0].Names, natural.Compare)
	return found[0].Names, nil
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
