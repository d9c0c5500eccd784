package handover

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/turns"
)

// Write exports a revision, without shapes, in the format that a file's name asks for. What it wrote is whole only if it succeeds.
// The notes say what Part 21 leaves out.
func Write(ctx context.Context, out io.Writer, revision *graph.Revision, name string, geometry bool) (notes []string, err error) {
	if _, err := export.FormatOf(name, time.Now()); err != nil {
		return nil, err
	}
	defer turns.Frugally(revision.Occurrences)()
	out = whileWanted{ctx.Err, out}
	if !export.IsPart21(name) {
		return nil, writeTables(ctx, out, revision, name)
	}
	packed, err := revision.OpenWholeTree(ctx)
	if err != nil {
		return nil, err
	}
	defer packed.Close()
	if err := revision.LoadJoints(ctx, packed); err != nil {
		return nil, err
	}
	return export.WithoutShapes(out, name, time.Now(), packed, geometry)
}

func writeTables(ctx context.Context, out io.Writer, revision *graph.Revision, name string) error {
	packed, err := revision.OpenStatedTree(ctx)
	if err != nil {
		return err
	}
	defer packed.Close()
	return export.WriteTables(out, name, packed)
}

// whileWanted fails once its context has been cancelled. It outlasts a deadline, since a slow reader is no reason to stop.
type whileWanted struct {
	ended func() error
	io.Writer
}

func (w whileWanted) Write(data []byte) (int, error) {
	if err := w.ended(); errors.Is(err, context.Canceled) {
		return 0, err
	}
	return w.Writer.Write(data)
}
