package graph

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
)

// OpenWholeTree reads what Load does, but holds little for each occurrence. It serves this module's own packages.
func (r *Revision) OpenWholeTree(ctx context.Context) (*tree.Packed, error) {
	return r.newLoader().openStated(ctx, append(treeStages(), (*loader).loadRecords))
}

// OpenStatedTree is OpenWholeTree without the records of breakdowns.
func (r *Revision) OpenStatedTree(ctx context.Context) (*tree.Packed, error) {
	return r.newLoader().openStated(ctx, treeStages())
}

func treeStages() []loadStage {
	return []loadStage{(*loader).loadBreakdowns, (*loader).loadProperties, (*loader).loadSheets, (*loader).loadEdits}
}

func (l *loader) openStated(ctx context.Context, stages []loadStage) (*tree.Packed, error) {
	packed, err := l.open(ctx, stages...)
	if err != nil {
		return nil, err
	}
	if err := l.keepStatements(ctx, packed); err != nil {
		packed.Close()
		return nil, err
	}
	return packed, nil
}

// OpenTree is OpenStatedTree without the statements.
func (r *Revision) OpenTree(ctx context.Context) (*tree.Packed, error) {
	return r.newLoader().open(ctx, treeStages()...)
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
