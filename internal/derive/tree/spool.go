package tree

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
)

const (
	// spoolInMemory is how much is gathered before it goes to the file, so that a small model needs none.
	spoolInMemory = 2 << 20
	pageBytes     = 8 << 10
	cachedPages   = 256
	// alignment lets 32 bits address 16 GB.
	alignment = 4
)

// address is where a record is in a spool.
type address uint32

// spool keeps records in a temporary file, or in memory where no file can be made.
type spool struct {
	file   *os.File
	noFile bool
	// inFile counts the bytes that come before tail.
	inFile int64
	tail   []byte
	pages  [cachedPages]page
	// joined has the last record that lay across pages.
	joined []byte
	err    error
}

type page struct {
	number int64
	data   []byte
}

func (s *spool) add(record []byte) (address, error) {
	at := (s.inFile + int64(len(s.tail))) / alignment
	if at > math.MaxUint32 {
		return 0, errors.New("the occurrences take over 16 GB")
	}
	s.tail = binary.LittleEndian.AppendUint32(s.tail, uint32(len(record)))
	s.tail = append(s.tail, record...)
	for len(s.tail)%alignment != 0 {
		s.tail = append(s.tail, 0)
	}
	if len(s.tail) < spoolInMemory || !s.hasFile() {
		return address(at), nil
	}
	if _, err := s.file.Write(s.tail); err != nil {
		return 0, fmt.Errorf("keeping the occurrences in a temporary file (TMPDIR says where): %w", err)
	}
	s.inFile += int64(len(s.tail))
	s.tail = s.tail[:0]
	return address(at), nil
}

func (s *spool) hasFile() bool {
	if s.file == nil && !s.noFile {
		file, err := os.CreateTemp("", "zonegraph-tree-")
		s.noFile = err != nil
		if err == nil {
			s.file = file
			_ = os.Remove(file.Name()) // so that a killed process leaves nothing; where an open file must stay, close removes it
		}
	}
	return s.file != nil
}

// record is good until the next is asked for.
func (s *spool) record(at address) decoder {
	start := int64(at) * alignment
	size := binary.LittleEndian.Uint32(s.read(start, 4))
	return decoder{data: s.read(start+4, int64(size))}
}

func (s *spool) read(start, size int64) []byte {
	if start >= s.inFile {
		return s.tail[start-s.inFile:][:size]
	}
	within := start % pageBytes
	if within+size <= pageBytes {
		return s.page(start / pageBytes)[within:][:size]
	}
	s.joined = append(s.joined[:0], s.page(start / pageBytes)[within:]...)
	for number := start/pageBytes + 1; int64(len(s.joined)) < size; number++ {
		s.joined = append(s.joined, s.page(number)...)
	}
	return s.joined[:size]
}

// page is all zeros if it cannot be read.
func (s *spool) page(number int64) []byte {
	p := &s.pages[number%cachedPages]
	if p.data != nil && p.number == number {
		return p.data
	}
	if p.data == nil {
		p.data = make([]byte, pageBytes)
	}
	p.number = number
	if _, err := s.file.ReadAt(p.data, number*pageBytes); err != nil && !errors.Is(err, io.EOF) {
		s.err = cmp.Or(s.err, err)
		clear(p.data)
	}
	return p.data
}

func (s *spool) close() {
	if s.file != nil {
		_ = s.file.Close() // nothing in it is wanted any more
		_ = os.Remove(s.file.Name())
		s.file = nil
	}
}
