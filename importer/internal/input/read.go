package input

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"

	"github.com/zonegraph/zonegraph/internal/parallel"
)

// readAtMost refuses by the expected size where it can, before it allocates anything.
func readAtMost(from io.Reader, expected, limit int64, tooLarge error) ([]byte, error) {
	if expected > limit || expected < 0 {
		return nil, tooLarge
	}
	data := make([]byte, 0, expected+512)
	if file, isFile := from.(*os.File); isFile && expected > 0 {
		data = data[:expected]
		if err := readSideBySide(file, data); err != nil {
			return nil, err
		}
	}
	for {
		n, err := from.Read(data[len(data):cap(data)])
		data = data[:len(data)+n]
		switch {
		case int64(len(data)) > limit:
			return nil, tooLarge
		case errors.Is(err, io.EOF):
			return data, nil
		case err != nil:
			return nil, err
		}
		data = slices.Grow(data, 1)
	}
}

// readSideBySide is faster than one read, since most of the time goes on mapping the buffer's pages.
func readSideBySide(file *os.File, into []byte) error {
	const piece = 1 << 20
	var group parallel.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for at := 0; at < len(into); at += piece {
		group.Go(func() error {
			_, err := file.ReadAt(into[at:min(at+piece, len(into))], int64(at))
			return err
		})
	}
	if err := group.Wait(); errors.Is(err, io.EOF) {
		return fmt.Errorf("%s became shorter while it was read", file.Name())
	} else if err != nil {
		return err
	}
	_, err := file.Seek(int64(len(into)), io.SeekStart)
	return err
}
