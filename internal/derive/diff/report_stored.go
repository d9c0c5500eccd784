package diff

import (
	"encoding/gob"
	"io"

	"github.com/klauspost/compress/s2"
)

// Encode writes it with checksums, in small parts so that no copy of the whole is made.
func (r *Report) Encode(out io.Writer) error {
	checked := s2.NewWriter(out, s2.WriterConcurrency(1))
	encoder := gob.NewEncoder(checked)
	for _, part := range r.parts() {
		if err := encoder.Encode(part); err != nil {
			return err
		}
	}
	for n := range r.blocks {
		block, err := r.block(n)
		if err != nil {
			return err
		}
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
	r := newReport()
	decoder := gob.NewDecoder(s2.NewReader(in))
	for _, part := range r.parts() {
		if err := decoder.Decode(part); err != nil {
			return nil, err
		}
	}
	var block []byte
	for range r.Len()/blockChanges + 1 {
		if err := decoder.Decode(&block); err != nil {
			return nil, err
		}
		if err := r.addBlock(block); err != nil {
			return nil, err
		}
	}
	return r, nil
}
