package graph

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// OpenTree reads what Load does but for the records and the statements, and holds little for each occurrence.
// It serves this module's own packages.
func (r *Revision) OpenTree(ctx context.Context) (*tree.Packed, error) {
	return r.newLoader().open(ctx, (*loader).loadBreakdowns, (*loader).loadProperties, (*loader).loadSheets, (*loader).loadEdits)
}

// OpenBareTree is to OpenTree as LoadTree is to Load.
func (r *Revision) OpenBareTree(ctx context.Context) (*tree.Packed, error) {
	return r.newLoader().open(ctx)
}

// open reads the definitions, then what some stages add to them, and then the tree.
func (l *loader) open(ctx context.Context, stages ...loadStage) (*tree.Packed, error) {
	r := l.revision
	if err := l.run(ctx, append([]loadStage{(*loader).loadDefinitions}, stages...)); err != nil {
		return nil, err
	}
	packed, err := tree.Unpack(l.Model, r.Occurrences, func(add func([]byte) error) error {
		pieces, err := l.readTreePieces(ctx, add)
		if err == nil && pieces == 0 {
			err = l.scanTree(ctx, add)
		}
		return cmp.Or(err, r.Verify(ctx))
	})
	if errors.Is(err, tree.ErrDamaged) {
		return nil, cmp.Or(r.Verify(ctx), fmt.Errorf("revision %d of %s must be imported again: %w", r.Number, r.Model, err))
	}
	return packed, err
}

func (l *loader) readTreePieces(ctx context.Context, add func([]byte) error) (pieces int, err error) {
	decompressor, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return 0, err
	}
	defer decompressor.Close()
	type piece struct {
		Data []byte `json:"data"`
	}
	// There are few such nodes, so they need no index.
	const text = "MATCH (n:ZonegraphTree {rev: $rev, format: $format}) RETURN n.data AS data"
	var records []byte
	err = readEach(ctx, l.revision.store, text, props{"rev": l.revision.ID, "format": tree.Format}, func(p piece) (err error) {
		pieces++
		records, err = decompressor.DecodeAll(p.Data, records[:0])
		if err != nil {
			return errors.Join(tree.ErrDamaged, err)
		}
		return add(records)
	})
	return pieces, err
}

// treeScan makes the records of a revision that was stored without them, from its nodes as they come.
type treeScan struct {
	ranks   map[string]int
	records tree.Records
	add     func([]byte) error
}

type scannedUse struct {
	Parent string `json:"parent"`
	Use    int    `json:"use"`
	useRow
}

type scannedOccurrence struct {
	occurrenceRow
	Places []struct {
		Element string   `json:"element"`
		Basis   string   `json:"basis"`
		OnlyIn  []string `json:"only_in"`
		Share   float64  `json:"share"`
	} `json:"places"`
	Properties []scannedProperty `json:"properties"`
}

type scannedProperty struct {
	propertyRow
	Rank int `json:"rank"`
}

func (l *loader) scanTree(ctx context.Context, add func([]byte) error) error {
	scan := &treeScan{ranks: make(map[string]int, len(l.Definitions)), add: add}
	for rank, d := range l.Definitions {
		scan.ranks[d.Key] = rank
	}
	err := readEach(ctx, l.revision.store, `
		MATCH (p:Part {rev: $rev})-[u:USES]->(child) RETURN u {.*, parent: p.key, child: child.key}`, l.params, scan.addUse)
	if err != nil {
		return err
	}
	return readEach(ctx, l.revision.store, "MATCH (o:Occurrence {rev: $rev})-[:PART_OF|ROOT_OF]->(parent)"+returnOccurrence+`,
		[(o)-[at:LOCATED_IN|IN_ELEMENT]->(element) | at {.basis, .only_in, .share, element: element.key}] AS places,
		[(o)-[:HAS_PROPERTY]->(p) | p {.rank, .of_path, .origin, .overruled, property: p}] AS properties`, l.params, scan.addOccurrence)
}

func (s *treeScan) handOver() error {
	defer func() { s.records.Data = s.records.Data[:0] }()
	return s.add(s.records.Data)
}

// rankOf gives one that no definition has for an unknown key, which the tree then refuses.
func (s *treeScan) rankOf(key string) int {
	if rank, known := s.ranks[key]; known {
		return rank
	}
	return -1
}

func (s *treeScan) addUse(row scannedUse) error {
	s.records.AddUse(tree.Use{Parent: s.rankOf(row.Parent), Child: s.rankOf(row.Child), Position: row.Use, Usage: row.usage()})
	return s.handOver()
}

func (s *treeScan) addOccurrence(o scannedOccurrence) error {
	key, isKey := tree.ParseKey(o.Key)
	if !isKey {
		return tree.ErrDamaged
	}
	row := tree.Row{
		Key: key, Position: o.Use, Tag: o.Tag, GUID: o.GUID, Quantity: o.Quantity, MassKg: o.MassKg, DensityKgM3: o.Density,
		World: o.world(), Bounds: boxOf(o.BBoxMM),
	}
	if parent, hasParent := tree.ParseKey(o.Parent); hasParent {
		row.Parent = &parent
	} else {
		row.Part = s.rankOf(o.Part)
	}
	for _, at := range o.Places {
		place := tree.Place{Element: s.rankOf(at.Element), Basis: basisNamed[at.Basis], Share: at.Share, OnlyIn: at.OnlyIn}
		row.Places = append(row.Places, place)
	}
	slices.SortFunc(o.Properties, func(a, b scannedProperty) int { return a.Rank - b.Rank })
	for _, p := range o.Properties {
		if p.OfPath {
			row.OfPath = append(row.OfPath, p.whole())
		} else {
			row.OfUsage = append(row.OfUsage, p.whole())
		}
	}
	s.records.AddRow(&row)
	return s.handOver()
}

// EachStatement hands over those of the revision that a tree was opened from, in no order. It serves this module's own packages.
func (r *Revision) EachStatement(ctx context.Context, t tree.Tree, take func(tree.Statement)) error {
	definitions := map[string]*model.Definition{}
	for _, d := range t.Head().Definitions {
		definitions[d.Key] = d
	}
	index := tree.NewIndex(t)
	err := readEach(ctx, r.store, statementsQuery, props{"rev": r.ID}, func(row statementRow) error {
		statement := tree.Statement{Source: row.Own.Source, Element: definitions[row.Element], Part: definitions[row.Item]}
		if row.Steps > 0 {
			key, _ := tree.ParseKey(row.Item)
			occurrence, found := index.Find(key)
			if !found {
				return tree.ErrDamaged
			}
			statement.Part = t.Part(occurrence)
			statement.Occurrence = occurrence
			statement.Steps = int32(row.Steps)
		}
		take(statement)
		return nil
	})
	return cmp.Or(err, r.Verify(ctx))
}
