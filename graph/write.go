package graph

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// WriteOptions tunes Write.
type WriteOptions struct {
	// Digest is kept with the revision.
	Digest string
	// Lineage is that of the revision whose keys the model follows, if any.
	Lineage string
	// Inputs, if set, are kept with the revision.
	Inputs *Inputs
	// After, if set, is the id of the revision that must still be the current one. If it is not, Write fails with ErrSuperseded.
	After string
	// Edits are those that the model was made with: all that are published, and any of a draft, which the revision then publishes.
	// If others have been published meanwhile, Write fails with ErrSuperseded.
	Edits []model.Edit
	// Progress, if set, hears how much of the work is done. Calls do not overlap.
	Progress func(done, total int)
	// Begins, if set, hears the revision's id before anything is written.
	Begins func(rev string)
}

func newID() string {
	var id [6]byte
	_, _ = rand.Read(id[:]) // it never fails
	return hex.EncodeToString(id[:])
}

// CheckName fails unless a name is fit for a model.
func CheckName(name string) error {
	if strings.TrimSpace(name) == "" || len(name) > 200 || !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) {
		return mark(ErrRefused, "a model's name must be 1 to 200 bytes of printable text, unlike %.60q", name)
	}
	return nil
}

// Write stores a model as a new revision, and makes that current once it is whole. If it
// fails, readers see no change, and Sweep removes what it had written.
func (s *Store) Write(ctx context.Context, name string, m *model.Model, options WriteOptions) (*Revision, error) {
	if err := errors.Join(CheckName(name), s.Ping(ctx)); err != nil {
		return nil, err
	}
	if err := s.checkExclusive(ctx); err != nil {
		return nil, err
	}
	ctx = withPatience(ctx)
	w := newWriter(s, m, options)
	if options.Begins != nil {
		options.Begins(w.rev)
	}
	release, err := s.lease(ctx, w.rev)
	if err != nil {
		return nil, err
	}
	defer release()
	if err := w.begin(ctx, name); err != nil {
		return nil, err
	}
	if err := w.writeInputs(ctx, options.Inputs); err != nil {
		return nil, err
	}
	if err := w.writeModel(ctx); err != nil {
		return nil, err
	}
	number, err := w.publish(ctx, name, options)
	if err != nil {
		return nil, err
	}
	return s.Revision(context.WithoutCancel(ctx), name, number)
}

func (w *writer) writeModel(ctx context.Context) error {
	if err := inTurn(ctx, w.writeDefinitions, w.writeUses, w.writeOccurrences); err != nil {
		return err
	}
	// Neo4j has little to do from here on, so what no edge leads to is worked out beside the rest.
	group, ctx := parallel.WithContext(ctx)
	group.Go(func() error { return inTurn(ctx, w.writeSearch, w.writePack, w.writeTree) })
	group.Go(func() error {
		return inTurn(ctx, w.writeBreakdowns, w.writeRecords, w.writeStatements, w.writeTotals,
			w.writeShapes, w.writeAspects, w.writeProperties, w.writeMaths, w.writeFindings)
	})
	return group.Wait()
}

func inTurn(ctx context.Context, stages ...func(context.Context) error) error {
	for _, stage := range stages {
		if err := stage(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) begin(ctx context.Context, name string) error {
	rows, err := write[identified](ctx, w.store, `
		CREATE (r:Revision {id: $rev, model: $name, state: 'importing', started: datetime(), writer: $writer})
		RETURN elementId(r) AS id`, cypher.Params{"rev": w.rev, "name": name, "writer": w.store.config.Username})
	if err != nil {
		return err
	}
	w.revisionID = rows[0].ID
	return nil
}

type identified struct {
	ID string `json:"id"`
}

func (w *writer) summary(options WriteOptions) props {
	census := derive.Count(w.Model)
	p := props{
		"digest": options.Digest, "occurrences": len(w.Occurrences), "maths": len(w.Maths.Contexts),
		"parts": census.Parts, "zones": census.Zones, "leaf_occurrences": census.Leaves,
		"errors": w.Findings.Count(model.Error), "warnings": w.Findings.Count(model.Warning), "notes": w.Findings.Count(model.Note),
	}
	w.putUnzoned(p, w.listing.Unzoned(derive.CurrentZonal(w.Model)...))
	var numbers, positions []float64
	var names []string
	for _, frame := range w.Frames {
		numbers = append(numbers, frame.Number)
		positions = append(positions, frame.X)
		names = append(names, frame.Name)
	}
	putIf(p, "tolerance_mm", w.ToleranceMM)
	p["counts_current_systems"] = true
	p["records_contradictions"] = true
	p["exact_volumes"] = true
	p["pack_format"] = pack.Format
	p["frame_numbers"] = numbers
	p["frame_x_mm"] = positions
	if strings.Join(names, "") != "" {
		p["frame_names"] = names
	}
	putSheets(p, w.Model)
	putBox(p, w.Bounds())
	putIf(p, "lineage", options.Lineage)
	return p
}

var errSwept = errors.New("the import lost its connection to the database for a while, and another import cleared it away; run it again")

// publish can be run again, so a commit whose answer was lost is simply tried once more.
func (w *writer) publish(ctx context.Context, name string, options WriteOptions) (number int, err error) {
	params := cypher.Params{"rev": w.rev, "name": name, "after": options.After, "summary": w.summary(options)}
	attempt := func(tx transaction) error {
		if err := claimModel(tx, name, w.rev); err != nil {
			return err
		}
		// Writing takes the locks, so what is read next cannot change.
		records, err := tx(`
			MATCH (m:Model {name: $name}), (r:Revision {id: $rev}) SET r.id = $rev
			WITH m, r WHERE r.state IN ['importing', 'ready']
			CALL (m, r) {
				WITH m, r WHERE r.state = 'importing' AND $after IN ['', m.current]
				SET m.revisions = coalesce(m.revisions, 0) + 1, m.current = r.id
				SET r += $summary, r.state = 'ready', r.number = m.revisions, r.imported = datetime()
				FOREACH (old IN [(m)-[old:CURRENT]->() | old] | DELETE old)
				CREATE (m)-[:REVISION]->(r), (m)-[:CURRENT]->(r)
			}
			RETURN r.number AS total`, params)
		if err != nil {
			return err
		}
		rows, err := decodeRecords[counted](records)
		if len(rows) == 0 {
			return errors.Join(err, errSwept)
		}
		number = rows[0].Total
		if number == 0 {
			return ErrSuperseded
		}
		return publishEdits(tx, name, number, options.Edits)
	}
	if err := ctx.Err(); err != nil {
		return 0, err
	}
	// Once begun it is seen through, or nobody would know whether it took place.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*importPatience)
	defer cancel()
	for range 3 {
		err = w.store.transact(ctx, neo4j.AccessModeWrite, attempt, leased(w.rev))
		if !errors.Is(err, ErrUnreachable) {
			break
		}
	}
	return number, err
}
