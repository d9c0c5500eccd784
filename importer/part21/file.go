// Package part21 reads and writes the clear text encoding of ISO 10303-21. It knows no schema.
//
// Index finds the records of a file without decoding them. Values are slices of the
// input and are decoded only when asked for. A File is safe for concurrent use.
package part21

import (
	"bytes"
	"fmt"
	"runtime"
	"sync"

	"github.com/zonegraph/zonegraph/internal/parallel"
)

// File is an indexed exchange structure.
type File struct {
	// Header maps each header keyword, in upper case, to its parameter list.
	Header map[string]Value
	// Faults lists what was passed over while indexing.
	Faults []Fault
	// Anchors gives the numbers of the records that other files may refer to by name, and References lists what this one refers to.
	Anchors    map[string]int64
	References []Reference

	data     []byte
	records  []record
	keywords []string
	numbers  map[string]int

	linesCounted sync.Once
	lineAt       []int
}

// record packs the offset of its parameters and its keyword's number, to stay at 16 bytes.
type record struct {
	id     int64
	packed uint64
}

const keywordBits = 24

func (r record) offset() int  { return int(r.packed >> keywordBits) }
func (r record) keyword() int { return int(r.packed & (1<<keywordBits - 1)) }

// Fault is a piece of the file that was not read.
type Fault struct {
	Offset int
	// ID is the record's number, or zero.
	ID      int64
	Message string
	// Harmless is true where no record was lost.
	Harmless bool
}

// Error refuses a whole file.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Len is the number of records.
func (f *File) Len() int { return len(f.records) }

// ID is the number after the # of the i-th record.
func (f *File) ID(i int) int64 { return f.records[i].id }

// Offset is where the parameters of the i-th record begin.
func (f *File) Offset(i int) int { return f.records[i].offset() }

// Keyword gives the keyword of the i-th record, in upper case and empty for a complex
// instance, and a small number that records with the same keyword share.
func (f *File) Keyword(i int) (number int, keyword string) {
	number = f.records[i].keyword()
	return number, f.keywords[number]
}

// Param returns a parameter of the i-th record, or nil. In a complex instance part
// counts its parts in file order; otherwise it is zero.
func (f *File) Param(i, part, slot int) Value {
	list := Value(f.data[f.Offset(i):])
	if f.records[i].keyword() == complexKeyword {
		list = list.part(part)
	}
	return list.At(slot)
}

const lineBlock = 512

// Line is the line, counted from one, that holds an offset. LF, CRLF and CR each end a line.
func (f *File) Line(offset int) int {
	f.linesCounted.Do(f.countLines)
	offset = min(offset, len(f.data))
	return f.lineAt[offset/lineBlock] + f.breaks(offset/lineBlock*lineBlock, offset)
}

func (f *File) countLines() {
	f.lineAt = make([]int, len(f.data)/lineBlock+1)
	workers := max(1, min(runtime.GOMAXPROCS(0), len(f.data)/minChunk))
	blocks := len(f.lineAt) - 1
	var group parallel.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for block := blocks * worker / workers; block < blocks*(worker+1)/workers; block++ {
				f.lineAt[block+1] = f.breaks(block*lineBlock, (block+1)*lineBlock)
			}
		})
	}
	group.Wait()
	f.lineAt[0] = 1
	for block := range blocks {
		f.lineAt[block+1] += f.lineAt[block]
	}
}

func (f *File) breaks(from, to int) int {
	n := bytes.Count(f.data[from:to], []byte{'\n'})
	for {
		i := bytes.IndexByte(f.data[from:to], '\r')
		if i < 0 {
			return n
		}
		from += i + 1
		if from == len(f.data) || f.data[from] != '\n' {
			n++
		}
	}
}

func (f *File) refuse(offset int, format string, args ...any) error {
	return &Error{f.Line(offset), fmt.Sprintf(format, args...)}
}
