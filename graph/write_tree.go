package graph

import (
	"context"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// treePieceBytes is about how many bytes of records a piece holds.
const treePieceBytes = 4 << 20

// writeTree stores the usages and the occurrences once more, in pieces that are far quicker to read back than their nodes.
// They say just what scanTree finds in those nodes.
func (w *writer) writeTree(ctx context.Context) error {
	compressor, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return err
	}
	defer compressor.Close()
	const text = "CREATE (n:ZonegraphTree {rev: $rev, key: 'tree:' + $rank, format: $format, data: $data}) RETURN count(n)"
	return w.send(ctx, func(yield func(batch) bool) {
		rank := 0
		for records := range w.treePieces {
			params := props{"rank": rank, "format": tree.Format, "data": compressor.EncodeAll(records, nil)}
			if !yield(batch{text: text, params: params, rows: 1}) {
				return
			}
			rank++
		}
	})
}

func (w *writer) treePieces(yield func([]byte) bool) {
	var records tree.Records
	goesOn := func() bool {
		if len(records.Data) < treePieceBytes {
			return true
		}
		full := records.Data
		records.Data = full[:0]
		return yield(full)
	}
	ranks := w.listing.Ranks
	for rank, d := range w.Definitions {
		for position, u := range d.Uses {
			records.AddUse(tree.Use{Parent: rank, Child: ranks[u.Child], Position: position, Usage: u})
			if !goesOn() {
				return
			}
		}
	}
	locations := derive.Locations(w.Model)
	for i, position := range derive.SiblingPositions(w.Model) {
		row := w.treeRow(int32(i))
		row.Position = int(position)
		for _, at := range locations.Of(int32(i)) {
			row.Places = append(row.Places, tree.Place{Element: ranks[at.Element], Basis: at.Basis, Share: shareOf(at.Share), OnlyIn: at.OnlyIn})
		}
		records.AddRow(&row)
		if !goesOn() {
			return
		}
	}
	if len(records.Data) > 0 {
		yield(records.Data)
	}
}

func (w *writer) treeRow(i int32) tree.Row {
	o := &w.Occurrences[i]
	row := tree.Row{Key: o.PathHash, Tag: o.Tag(), GUID: o.GUID(), Quantity: o.Quantity, World: w.World(i), Bounds: o.Bounds}
	rounded(row.World.Origin[:])
	rounded(row.Bounds.Min[:])
	rounded(row.Bounds.Max[:])
	if o.Parent == model.NoParent {
		row.Part = w.listing.Ranks[o.Part]
	} else {
		row.Parent = &w.Occurrences[o.Parent].PathHash
		row.OfUsage = o.Usage.Properties
	}
	if o.Extra != nil {
		row.MassKg = o.Extra.MassKg
		row.DensityKgM3 = o.Extra.DensityKgM3
		row.OfPath = o.Extra.Properties
	}
	return row
}
