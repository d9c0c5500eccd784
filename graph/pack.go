package graph

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/cache"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// writePack stores the items' columns, cut into pieces that any server takes.
func (w *writer) writePack(ctx context.Context) error {
	const pieceBytes = 1 << 20
	packed, err := pack.Encode(w.Model, w.listing, false)
	if err != nil {
		return err
	}
	names, err := pack.PropertyNames(packed)
	if err != nil {
		return err
	}
	pieces := []props{{"key": "pack:names", "names": names}}
	for piece := range slices.Chunk(packed, pieceBytes) {
		pieces = append(pieces, props{"key": fmt.Sprint("pack:", len(pieces)), "rank": len(pieces), "data": piece})
	}
	return w.looseNodes(ctx, "ZonegraphPack", pieces)
}

// HasPack reports whether Items is quick. If it is not, its first call reads the whole revision.
func (r *Revision) HasPack() bool { return r.packFormat == pack.Format }

// Items gives the columns of all occurrences, which are shared and kept in memory. It serves this module's own packages.
func (r *Revision) Items(ctx context.Context) (*pack.Items, error) {
	held, err := r.heldPack(ctx)
	return held.items, err
}

// heldPack has the lists that were made of a pack beside it, so that they are forgotten together.
type heldPack struct {
	items *pack.Items
	lists *cache.Cache[measured]
}

type measured interface{ Bytes() int }

// listBytes is the room for the lists of one pack.
func listBytes(items *pack.Items) int { return 60*int(items.Len()) + 256<<10 }

func (h heldPack) bytes() int { return h.items.Bytes() + listBytes(h.items) }

func (r *Revision) heldPack(ctx context.Context) (heldPack, error) {
	return r.store.memory.packs.Get(ctx, r.ID, func(ctx context.Context) (heldPack, error) {
		fetch := r.packAnew
		if r.HasPack() {
			fetch = r.storedPack
		}
		packed, err := fetch(ctx)
		if err != nil {
			return heldPack{}, err
		}
		items, err := pack.Decode(packed)
		if err != nil {
			damaged := fmt.Errorf("the pack of items of revision %d of %s is damaged, so import it again: %w", r.Number, r.Model, err)
			return heldPack{}, cmp.Or(r.Verify(ctx), damaged)
		}
		return heldPack{items: items, lists: cache.New(listBytes(items), measured.Bytes)}, nil
	})
}

func (r *Revision) storedPack(ctx context.Context) ([]byte, error) {
	type piece struct {
		Rank int    `json:"rank"`
		Data []byte `json:"data"`
	}
	// There are few such nodes, so they need no index. They are sorted here, so that the server need not hold them all.
	const text = "MATCH (p:ZonegraphPack {rev: $rev}) WHERE p.rank IS NOT NULL RETURN p.rank AS rank, p.data AS data"
	pieces, err := read[piece](ctx, r.store, text, cypher.Params{"rev": r.ID})
	slices.SortFunc(pieces, func(a, b piece) int { return a.Rank - b.Rank })
	all := make([][]byte, len(pieces))
	for i := range pieces {
		all[i] = pieces[i].Data
	}
	return slices.Concat(all...), err
}

// packAnew is for a revision that was stored without a pack.
func (r *Revision) packAnew(ctx context.Context) ([]byte, error) {
	l := r.newLoader()
	packed, err := l.open(ctx, (*loader).loadBreakdowns, (*loader).loadProperties)
	if err != nil {
		return nil, err
	}
	defer packed.Close()
	if err := packed.Expand(); err != nil {
		return nil, err
	}
	l.index = tree.NewIndex(tree.Of(l.Model))
	if err := l.run(ctx, []loadStage{(*loader).loadCrossings, (*loader).loadJoints}); err != nil {
		return nil, err
	}
	return pack.Encode(l.Model, derive.List(l.Model), r.roughShapes)
}

func (l *loader) loadCrossings(ctx context.Context) error {
	type crossing struct {
		Key       string  `json:"key"`
		Breakdown string  `json:"breakdown"`
		Zone      string  `json:"zone"`
		Share     float64 `json:"share"`
	}
	rows, err := loadRows[crossing](ctx, l, `
		MATCH (place:Place {rev: $rev})-[:PLACE_OF]->(zone)<-[at:PASSES_THROUGH]-(o)
		WHERE at.only_in IS NULL OR place.breakdown_key IN at.only_in
		RETURN o.key AS key, place.breakdown_key AS breakdown, zone.key AS zone, at.share AS share`)
	for _, b := range l.Breakdowns {
		members := map[string]int32{}
		for i, member := range b.Members {
			members[member.Element.Key] = int32(i)
		}
		for _, row := range rows {
			if row.Breakdown == b.Key() {
				at := model.Location{Occurrence: l.occurrenceOf(row.Key), Member: members[row.Zone], Basis: model.ByGeometry, Share: float32(row.Share)}
				b.Crossings = append(b.Crossings, at)
			}
		}
	}
	return err
}

// loadJoints gives all of them to one relationship that has nothing else.
func (l *loader) loadJoints(ctx context.Context) error {
	type joint struct {
		From string `json:"from"`
		To   string `json:"to"`
	}
	rows, err := loadRows[joint](ctx, l, "MATCH (a:Occurrence {rev: $rev})-[:JOINED_TO]->(b) RETURN a.key AS from, b.key AS to")
	all := &model.AspectRelationship{}
	for _, row := range rows {
		all.Joints = append(all.Joints, [2]int32{l.occurrenceOf(row.From), l.occurrenceOf(row.To)})
	}
	l.AspectRelationships = []*model.AspectRelationship{all}
	return err
}
