package ingest

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
)

func digestOf(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// pack compresses each content once.
func pack(files []importer.File, options importer.Options) (*graph.Inputs, error) {
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1), zstd.WithZeroFrames(true))
	if err != nil {
		return nil, err
	}
	inputs := &graph.Inputs{Settings: encodeKept(options), Packed: map[string][]byte{}}
	for _, f := range files {
		digest := digestOf(f.Data)
		kept := graph.KeptFile{Name: f.Name, Digest: digest, Bytes: int64(len(f.Data)), Optional: f.Optional, Reached: f.Reached}
		inputs.Files = append(inputs.Files, kept)
		if inputs.Packed[digest] == nil {
			inputs.Packed[digest] = encoder.EncodeAll(f.Data, make([]byte, 0, len(f.Data)/8))
		}
	}
	return inputs, encoder.Close()
}

// Unpack gives some of a revision's kept files as they were read.
func Unpack(ctx context.Context, revision *graph.Revision, kept ...graph.KeptFile) (files []importer.File, err error) {
	var digests []string
	for _, f := range kept {
		digests = append(digests, f.Digest)
	}
	packed, err := revision.KeptContents(ctx, digests...)
	if err != nil {
		return nil, err
	}
	return decompress(kept, packed)
}

func decompress(kept []graph.KeptFile, packed map[string][]byte) (files []importer.File, err error) {
	decoder, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer decoder.Close()
	for _, f := range kept {
		data, err := decoder.DecodeAll(packed[f.Digest], make([]byte, 0, f.Bytes))
		if err != nil || digestOf(data) != f.Digest {
			return nil, fmt.Errorf("the kept copy of %s is damaged; import the file once more", f.Name)
		}
		files = append(files, importer.File{Name: f.Name, Data: data, Optional: f.Optional, Reached: f.Reached})
	}
	return files, nil
}

// SavedNames says what to save each file as. They are kept unpacked, and one with the name of an earlier one goes in a numbered folder.
func SavedNames(kept []graph.KeptFile) (names []string) {
	uses := map[string]int{}
	for _, f := range kept {
		name := f.Name
		switch strings.ToLower(path.Ext(name)) {
		case ".gz":
			name = name[:len(name)-len(".gz")]
		case ".stpz":
			name = name[:len(name)-len("z")]
		case ".ifczip":
			name = name[:len(name)-len("zip")]
		}
		uses[strings.ToLower(name)]++
		if n := uses[strings.ToLower(name)]; n > 1 {
			name = fmt.Sprintf("%d/%s", n, name)
		}
		names = append(names, name)
	}
	return names
}

// Amendment is how the input of a new revision differs from an earlier one's.
type Amendment struct {
	// Add has paths, and Drop the names of kept files.
	Add, Drop []string
	// Given has those of KeptFlags for which the options at hand overrule the kept ones.
	Given []string
	// Adjust, if set, may change the options that were kept.
	Adjust func(*importer.Options)
}

// Reopen reads a revision's kept files again, with the options that they were read with. The others, such as limits, are those given.
func Reopen(ctx context.Context, revision *graph.Revision, amendment Amendment, options importer.Options) (*importer.Input, error) {
	kept, text, err := revision.KeptFiles(ctx)
	if err != nil {
		return nil, err
	}
	if err := restoreKept(text, amendment.Given, &options); err != nil {
		return nil, fmt.Errorf("the kept options of revision %d are damaged: %w", revision.Number, err)
	}
	if amendment.Adjust != nil {
		amendment.Adjust(&options)
	}
	files, err := Unpack(ctx, revision, kept...)
	if err != nil {
		return nil, err
	}
	return Promptly(ctx, func() (*importer.Input, error) { return importer.Reopen(files, amendment.Drop, amendment.Add, options) })
}

// Amend makes a new revision from the current one's kept inputs. If another becomes current meanwhile, it starts again from that,
// so that neither's files are lost.
func Amend(ctx context.Context, store *graph.Store, name string, a Amendment, read importer.Options, options Options) (Outcome, error) {
	for try := 1; ; try++ {
		current, err := store.Revision(ctx, name, 0)
		if err != nil {
			return Outcome{}, err
		}
		input, err := Reopen(ctx, current, a, read)
		if err != nil {
			return Outcome{}, err
		}
		options.After = current.ID
		outcome, err := Store(ctx, store, name, input, options)
		if !errors.Is(err, graph.ErrSuperseded) || try == tries || slices.Contains(a.Add, "-") {
			return outcome, err
		}
	}
}
