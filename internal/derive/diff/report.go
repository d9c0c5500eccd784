package diff

import (
	"bytes"
	"cmp"
	"context"
	"encoding/gob"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/spool"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// ReportFormat changes whenever the same two sides would give another report, or other bytes for it, so that a stored one is not used.
const ReportFormat = 2

// blockChanges is how many changes are compressed together.
const blockChanges = 1024

// Report is the changes and their summary, packed. It refers to neither model, and does not change, so many may read it at once.
type Report struct {
	Summary Summary
	// kinds has for each change the index of its kind in Kinds.
	kinds []byte
	// blocks are in the spool, which the mutex guards.
	blocks []spool.Address
	spool  *spool.Spool
	mutex  sync.Mutex
	// blockBytes is their size in all.
	blockBytes int
}

// newReport gives one whose spool goes with it, since nobody knows who reads it last.
func newReport() *Report {
	r := &Report{spool: &spool.Spool{}}
	runtime.AddCleanup(r, (*spool.Spool).Close, r.spool)
	return r
}

func (r *Report) addBlock(block []byte) error {
	at, err := r.spool.Add(block)
	r.blocks = append(r.blocks, at)
	r.blockBytes += len(block)
	return err
}

func (r *Report) block(n int) ([]byte, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	block := slices.Clone(r.spool.Record(r.blocks[n]))
	return block, r.spool.Err()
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
	compressor, err := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1), zstd.WithWindowSize(1<<18))
	if err != nil {
		return nil, err
	}
	defer compressor.Close()
	r := newReport()
	summarizer := newSummarizer(c)
	var waiting []Change
	var encoded bytes.Buffer
	var compressed []byte
	flush := func() {
		encoded.Reset()
		_ = gob.NewEncoder(&encoded).Encode(waiting) // plain types cannot fail
		compressed = compressor.EncodeAll(encoded.Bytes(), compressed[:0])
		err = cmp.Or(err, r.addBlock(compressed))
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
	if err := cmp.Or(err, c.stopped(), c.before.Err(), c.after.Err()); err != nil {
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
	decompressor, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return err
	}
	defer decompressor.Close()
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
			block, err = r.unpack(decompressor, unpacked)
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

func (r *Report) unpack(decompressor *zstd.Decoder, n int) (changes []Change, err error) {
	block, err := r.block(n)
	if err != nil {
		return nil, err
	}
	encoded, err := decompressor.DecodeAll(block, nil)
	if err != nil {
		return nil, err
	}
	err = gob.NewDecoder(bytes.NewReader(encoded)).Decode(&changes)
	return changes, err
}

// Bytes is about how much room it takes, in memory and in its file.
func (r *Report) Bytes() int {
	const perZone = 400
	size := len(r.kinds) + r.blockBytes + len(r.Summary.Added.Drawn) + len(r.Summary.Removed.Drawn) + len(r.Summary.Changed.Drawn)
	for _, zone := range r.Summary.Zones {
		size += perZone + len(zone.Changes.Runs)
	}
	return size
}
