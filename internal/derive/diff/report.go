package diff

import (
	"bytes"
	"cmp"
	"context"
	"encoding/gob"
	"io"
	"iter"
	"slices"

	"github.com/klauspost/compress/s2"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// ReportFormat changes whenever the same two sides would give another report, or other bytes for it, so that a stored one is not used.
const ReportFormat = 1

// blockChanges is how many changes are compressed together.
const blockChanges = 1024

// Report is the changes and their summary, packed. It refers to neither model, and does not change, so many may read it at once.
type Report struct {
	Summary Summary
	// kinds has for each change the index of its kind in Kinds.
	kinds  []byte
	blocks [][]byte
}

// ReportRevisions finds what Revisions does, of models that need not be held.
func ReportRevisions(ctx context.Context, before, after tree.Tree, pairs match.Pairs) (*Report, error) {
	return ofRevisions(ctx, before, after, pairs).report()
}

// ReportVersions finds what Versions does, of a model that need not be held.
func ReportVersions(ctx context.Context, t tree.Tree, before, after *model.Breakdown) (*Report, error) {
	return ofVersions(ctx, t, before, after).report()
}

func (c *comparison) report() (*Report, error) {
	r := &Report{}
	summarizer := newSummarizer(c)
	var waiting []Change
	var encoded bytes.Buffer
	var compressed []byte
	flush := func() {
		encoded.Reset()
		_ = gob.NewEncoder(&encoded).Encode(waiting) // plain types cannot fail
		compressed = s2.EncodeBetter(compressed[:cap(compressed)], encoded.Bytes())
		r.blocks = append(r.blocks, slices.Clone(compressed))
		waiting = waiting[:0]
	}
	c.find(func(change Change) {
		summarizer.add(int32(r.Len()), change)
		r.kinds = append(r.kinds, byte(slices.Index(Kinds, change.Change)))
		change.Earlier = match.None
		change.Later = match.None
		waiting = append(waiting, change)
		if len(waiting) == blockChanges {
			flush()
		}
	})
	flush()
	r.Summary = summarizer.finish()
	if err := cmp.Or(c.stopped(), c.before.Err(), c.after.Err()); err != nil {
		return nil, err
	}
	return r, nil
}

// Len counts the changes.
func (r *Report) Len() int { return len(r.kinds) }

// Has reports whether any change is of a kind.
func (r *Report) Has(kind string) bool {
	return slices.Contains(r.kinds, byte(slices.Index(Kinds, kind)))
}

// Filter narrows the changes to those of a kind, and of a zone. The zero value leaves all.
type Filter struct {
	Kind string
	Zone *ZoneSum
}

func (r *Report) indexes(filter Filter) iter.Seq[int] {
	candidates := func(yield func(int) bool) {
		for n := range r.Len() {
			if !yield(n) {
				return
			}
		}
	}
	if filter.Zone != nil {
		candidates = filter.Zone.Changes.All
	}
	return func(yield func(int) bool) {
		for n := range candidates {
			if (filter.Kind == "" || Kinds[r.kinds[n]] == filter.Kind) && !yield(n) {
				return
			}
		}
	}
}

// Count counts the changes that pass a filter.
func (r *Report) Count(filter Filter) (count int) {
	for range r.indexes(filter) {
		count++
	}
	return count
}

// Each hands over a stretch of the changes that pass a filter. They name no occurrences by index.
func (r *Report) Each(filter Filter, skip, limit int, take func(Change) error) error {
	var block []Change
	unpacked := -1
	passed := 0
	for n := range r.indexes(filter) {
		passed++
		if passed <= skip {
			continue
		}
		if passed-skip > limit {
			break
		}
		if n/blockChanges != unpacked {
			unpacked = n / blockChanges
			var err error
			block, err = unpack(r.blocks[unpacked])
			if err != nil {
				return err
			}
		}
		if err := take(block[n%blockChanges]); err != nil {
			return err
		}
	}
	return nil
}

func unpack(block []byte) (changes []Change, err error) {
	encoded, err := s2.Decode(nil, block)
	if err != nil {
		return nil, err
	}
	err = gob.NewDecoder(bytes.NewReader(encoded)).Decode(&changes)
	return changes, err
}

// Bytes is about how much memory it takes.
func (r *Report) Bytes() int {
	const perZone = 400
	size := len(r.kinds) + len(r.Summary.Added) + len(r.Summary.Removed) + len(r.Summary.Changed)
	for _, block := range r.blocks {
		size += len(block)
	}
	for _, zone := range r.Summary.Zones {
		size += perZone + len(zone.Changes.Steps)
	}
	return size
}

// Encode writes it with checksums, in small parts so that no copy of the whole is made.
func (r *Report) Encode(out io.Writer) error {
	checked := s2.NewWriter(out, s2.WriterConcurrency(1))
	encoder := gob.NewEncoder(checked)
	for _, part := range r.parts() {
		if err := encoder.Encode(part); err != nil {
			return err
		}
	}
	for _, block := range r.blocks {
		if err := encoder.Encode(block); err != nil {
			return err
		}
	}
	return checked.Close()
}

// parts are those that come before the blocks.
func (r *Report) parts() []any {
	return []any{&r.kinds, &r.Summary.Zones, &r.Summary.Added, &r.Summary.Removed, &r.Summary.Changed}
}

// DecodeReport reads what Encode wrote.
func DecodeReport(in io.Reader) (*Report, error) {
	r := &Report{}
	decoder := gob.NewDecoder(s2.NewReader(in))
	for _, part := range r.parts() {
		if err := decoder.Decode(part); err != nil {
			return nil, err
		}
	}
	r.blocks = make([][]byte, r.Len()/blockChanges+1)
	for n := range r.blocks {
		if err := decoder.Decode(&r.blocks[n]); err != nil {
			return nil, err
		}
	}
	return r, nil
}
