// Package spool keeps records out of memory.
package spool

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
	// inMemory is how much is gathered before it goes to the file, so that a small model needs none.
	inMemory    = 2 << 20
	pageBytes   = 4 << 10
	cachedPages = 512
	// alignment lets 32 bits address 16 GB.
	alignment = 4
)

// Address is where a record is in a spool.
type Address uint32

// Spool keeps them in a temporary file, or in memory where no file can be made. The zero value is ready. It is for one goroutine.
type Spool struct {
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

// Add keeps a copy. No record may be read before the last has been added.
func (s *Spool) Add(record []byte) (Address, error) {
	at := (s.inFile + int64(len(s.tail))) / alignment
	if at > math.MaxUint32 {
		return 0, errors.New("the records take over 16 GB")
	}
	s.tail = binary.LittleEndian.AppendUint32(s.tail, uint32(len(record)))
	s.tail = append(s.tail, record...)
	for len(s.tail)%alignment != 0 {
		s.tail = append(s.tail, 0)
	}
	if len(s.tail) < inMemory || !s.hasFile() {
		return Address(at), nil
	}
	if _, err := s.file.Write(s.tail); err != nil {
		return 0, fmt.Errorf("writing a temporary file (TMPDIR says where): %w", err)
	}
	s.inFile += int64(len(s.tail))
	s.tail = s.tail[:0]
	return Address(at), nil
}

func (s *Spool) hasFile() bool {
	if s.file == nil && !s.noFile {
		file, err := os.CreateTemp("", "zonegraph-spool-")
		s.noFile = err != nil
		if err == nil {
			s.file = file
			_ = os.Remove(file.Name()) // so that a killed process leaves nothing; where an open file must stay, Close removes it
		}
	}
	return s.file != nil
}

// Record is good until the next is asked for, and only while Err is nil.
func (s *Spool) Record(at Address) []byte {
	start := int64(at) * alignment
	size := binary.LittleEndian.Uint32(s.read(start, 4))
	return s.read(start+4, int64(size))
}

func (s *Spool) read(start, size int64) []byte {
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
func (s *Spool) page(number int64) []byte {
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

// Err says if anything could not be read.
func (s *Spool) Err() error { return s.err }

// Close gives up the file.
func (s *Spool) Close() {
	if s.file != nil {
		_ = s.file.Close() // nothing in it is wanted any more
		_ = os.Remove(s.file.Name())
		s.file = nil
	}
}
