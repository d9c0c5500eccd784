package part21

import (
	"bytes"
	"runtime"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/parallel"
)

const (
	complexKeyword = 0
	// minChunk keeps small files on one goroutine, which is faster for them.
	minChunk = 128 << 10
	// maxFaults ends the reading of what is plainly not Part 21 any more.
	maxFaults = 100_000
)

// chunk indexes the records that begin in one stretch of a data section.
type chunk struct {
	data       []byte
	start, end int
	closed     bool // it met the end of the section

	records  []record
	room     int // how many records fit in its stretch of the file's list
	faults   []Fault
	keywords []string
	numbers  map[string]int
	recent   [256]int32
	slash    int // the next '/', so that the search for comments is not repeated
	outline  Outline
}

// dataSection indexes in parallel. Each chunk but the first starts at a guess, which may lie in a
// string or comment; it counts only if the chunk before it ended exactly there.
func (f *File) dataSection(at int) (int, error) {
	workers := max(1, min(runtime.GOMAXPROCS(0), (len(f.data)-at)/minChunk))
	if len(f.records) > 0 {
		workers = 1 // most of the work on later chunks would be thrown away, once for each section
	}
	starts := []int{at}
	for i := 1; i < workers; i++ {
		starts = append(starts, nextRecord(f.data, max(starts[i-1], at+(len(f.data)-at)/workers*i)))
	}
	starts = append(starts, len(f.data))
	chunks := make([]*chunk, workers)
	for i := range chunks {
		chunks[i] = &chunk{data: f.data, start: starts[i], end: starts[i], keywords: []string{""}, numbers: map[string]int{}}
	}
	if f.records == nil {
		f.shareRecords(chunks, starts[1:])
	}
	var group parallel.WaitGroup
	for i, c := range chunks {
		group.Go(func() { c.scan(starts[i+1]) })
	}
	group.Wait()

	kept := chunks[:1:1]
	for i, next := range chunks[1:] {
		last := kept[len(kept)-1]
		switch {
		case last.closed:
		case last.end == next.start:
			kept = append(kept, next)
		default:
			last.scan(starts[i+2])
		}
	}
	f.adopt(kept)
	last := kept[len(kept)-1]
	switch {
	case len(f.Faults) >= maxFaults:
		return 0, f.refuse(f.Faults[0].Offset, "too much of the file is not Part 21; the first fault: %s", f.Faults[0].Message)
	case len(f.keywords) >= 1<<keywordBits:
		return 0, f.refuse(at, "the file has millions of different entity names")
	case !last.closed:
		return 0, f.cutOff()
	}
	return last.end, nil
}

// shareRecords gives each chunk a stretch of the file's own list, so that a large file needs no second one.
func (f *File) shareRecords(chunks []*chunk, ends []int) {
	// The bound is for text that is full of semicolons. A chunk that needs more room makes its own.
	const leastRecordBytes = 16
	var group parallel.WaitGroup
	for i, c := range chunks {
		group.Go(func() {
			c.room = 1 + min(bytes.Count(f.data[c.start:ends[i]], []byte{';'}), (ends[i]-c.start)/leastRecordBytes)
		})
	}
	group.Wait()
	total := 0
	for _, c := range chunks {
		total += c.room
	}
	f.records = make([]record, 0, total)
	at := 0
	for _, c := range chunks {
		c.records = f.records[at : at : at+c.room]
		at += c.room
	}
}

// adopt appends the chunks' records, renumbering their keywords.
func (f *File) adopt(chunks []*chunk) {
	if f.numbers == nil {
		f.numbers = map[string]int{"": complexKeyword}
	}
	var group parallel.WaitGroup
	for _, c := range chunks {
		renumbered := make([]uint64, len(c.keywords))
		for i, keyword := range c.keywords {
			keyword = strings.ToUpper(keyword)
			number, known := f.numbers[keyword]
			if !known {
				number = len(f.keywords)
				f.numbers[keyword] = number
				f.keywords = append(f.keywords, keyword)
			}
			renumbered[i] = uint64(number)
		}
		group.Go(func() {
			for i, r := range c.records {
				c.records[i] = record{r.id, r.packed>>keywordBits<<keywordBits | renumbered[r.keyword()]}
			}
		})
		f.Faults = append(f.Faults, c.faults...)
	}
	group.Wait()
	// The records of a chunk that outgrew its room would overwrite those of the next.
	if len(chunks) > 1 && slices.ContainsFunc(chunks, func(c *chunk) bool { return len(c.records) > c.room }) {
		f.records = slices.Clip(f.records)
	}
	for _, c := range chunks {
		f.records = append(f.records, c.records...)
	}
}

func (c *chunk) scan(limit int) {
	data := c.data
	at := skipBlank(data, c.end)
	for at < limit && len(c.faults) < maxFaults {
		if data[at] != '#' {
			if end, closed := c.sectionEnd(at); closed {
				c.end = end
				c.closed = true
				return
			}
			at = c.passOver(at, Fault{Offset: at, Message: "expected a record such as #1=NAME(...); but found " + excerpt(data, at)})
		} else {
			at = c.record(at)
		}
		at = skipBlank(data, at)
	}
	c.end = at
}

func (c *chunk) sectionEnd(at int) (end int, closed bool) {
	if end, ok := cutKeyword(c.data, at, "ENDSEC"); ok {
		end = skipBlank(c.data, end)
		if byteAt(c.data, end) == ';' {
			return end + 1, true
		}
	}
	if _, ok := cutKeyword(c.data, at, lastKeyword); ok {
		c.faults = append(c.faults, Fault{Offset: at, Message: "ENDSEC; is missing before " + lastKeyword, Harmless: true})
		return at, true
	}
	return at, false
}

func (c *chunk) record(start int) (end int) {
	data := c.data
	id, at, ok := readID(data, start+1)
	at = skipBlank(data, at)
	if !ok || byteAt(data, at) != '=' {
		return c.passOver(start, *expected("# and a number of up to 18 digits, then =,", data, start))
	}
	at = skipBlank(data, at+1)
	keyword := complexKeyword
	if byteAt(data, at) != '(' {
		name := at
		if first := byteAt(data, at); first != '!' && classes[first] != classLetter || len(c.keywords) >= maxFaults {
			return c.passOver(start, Fault{Offset: at, ID: id, Message: "expected an entity name but found " + excerpt(data, at)})
		}
		at = skipWord(data, at+1)
		keyword = c.number(data[name:at])
		at = skipBlank(data, at)
	}
	end = c.plainEnd(at)
	if end < 0 {
		var fault *Fault
		end, fault = c.outline.scan(data, at, keyword == complexKeyword)
		if fault != nil {
			fault.ID = id
			return c.passOver(start, *fault)
		}
	}
	c.records = append(c.records, record{id, uint64(at)<<keywordBits | uint64(keyword)})
	return end
}

// plainEnd finds the end of a record without looking at each byte, or returns -1. That is safe if up
// to the first semicolon the apostrophes pair up, no comment opens and no other record begins.
func (c *chunk) plainEnd(at int) int {
	rest := c.data[at:]
	// The window bounds the work on input that has no semicolons.
	length := bytes.IndexByte(rest[:min(len(rest), 4096)], ';')
	if length < 2 || rest[0] != '(' {
		return -1
	}
	body := rest[:length]
	if c.slash < at {
		c.slash = len(c.data)
		if i := bytes.IndexByte(rest, '/'); i >= 0 {
			c.slash = at + i
		}
	}
	if c.slash < at+length || bytes.Count(body, []byte{'\''})&1 != 0 || bytes.IndexByte(body, '=') >= 0 {
		return -1
	}
	return at + length + 1
}

// number interns a keyword; a small table in front of the map spares most of the hashing.
func (c *chunk) number(keyword []byte) int {
	n := len(keyword)
	slot := &c.recent[byte(n*29)+keyword[0]*7+keyword[n/2]*3+keyword[n-1]]
	if c.keywords[*slot] == string(keyword) {
		return int(*slot)
	}
	number, known := c.numbers[string(keyword)]
	if !known {
		number = len(c.keywords)
		c.keywords = append(c.keywords, string(keyword))
		c.numbers[c.keywords[number]] = number
	}
	*slot = int32(number)
	return number
}

func (c *chunk) passOver(start int, fault Fault) int {
	c.faults = append(c.faults, fault)
	return nextRecord(c.data, start)
}

// nextRecord finds what looks like the start of a record, or a section's end, after an offset.
func nextRecord(data []byte, after int) int {
	for at := after + 1; at < len(data); at++ {
		switch data[at] {
		case '#':
			if _, end, ok := readID(data, at+1); ok && byteAt(data, skipClass(data, end, classSpace)) == '=' {
				return at
			}
		case 'E', 'e':
			if _, ok := cutKeyword(data, at, "ENDSEC"); ok {
				return at
			}
		}
	}
	return len(data)
}
