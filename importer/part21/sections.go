package part21

import (
	"bytes"
	"fmt"
	"strings"
)

// Index finds the header and the records of data, which it keeps. A bad record becomes a
// Fault; a file that is not Part 21, or is cut off, gives an *Error.
func Index(data []byte) (*File, error) {
	f := &File{data: data, Header: map[string]Value{}, Anchors: map[string]int64{}, keywords: []string{complexKeyword: ""}}
	start := skipBlank(data, 0)
	at, ok := f.opening(start)
	if !ok {
		return nil, f.refuse(start, "this is not a STEP file: it does not begin with ISO-10303-21;")
	}
	if !bytes.Contains(bytes.ToUpper(data[max(0, len(data)-256):]), []byte(lastKeyword)) && !containsFold(data, lastKeyword) {
		return nil, f.cutOff()
	}
	for {
		at = skipBlank(data, at)
		if end, ok := f.statement(at, lastKeyword); ok {
			f.trailer(skipBlank(data, end))
			return f, nil
		}
		var err error
		at, err = f.section(at)
		if err != nil {
			return nil, err
		}
	}
}

const (
	firstKeyword = "ISO-10303-21"
	lastKeyword  = "END-ISO-10303-21"
)

// opening passes the first statement. Some stray text may stand before it, if the header follows.
func (f *File) opening(start int) (end int, ok bool) {
	const mostStray = 4000
	for at := start; at < min(len(f.data), start+mostStray); at++ {
		end, ok := f.statement(at, firstKeyword)
		if !ok {
			continue
		}
		if at == start {
			return end, true
		}
		if _, ok := f.statement(skipBlank(f.data, end), "HEADER"); ok {
			message := "the stray text " + excerpt(f.data[:at], start) + " before " + firstKeyword + "; was skipped"
			f.Faults = append(f.Faults, Fault{Offset: start, Message: message, Harmless: true})
			return end, true
		}
	}
	return 0, false
}

func containsFold(data []byte, keyword string) bool {
	return bytes.Contains(data, []byte(keyword)) || bytes.Contains(data, []byte(strings.ToLower(keyword)))
}

func (f *File) cutOff() error {
	end := len(bytes.TrimRight(f.data, " \t\r\n\x00"))
	return f.refuse(end, "the file is cut off: it ends before %s;. Export or copy it again", lastKeyword)
}

// statement passes a keyword and its semicolon.
func (f *File) statement(at int, keyword string) (end int, ok bool) {
	end, ok = cutKeyword(f.data, at, keyword)
	if !ok {
		return at, false
	}
	end = skipBlank(f.data, end)
	return end + 1, byteAt(f.data, end) == ';'
}

const unchecked = "the SIGNATURE section was skipped, so the signature is not checked"

func (f *File) section(at int) (end int, err error) {
	if end, ok := f.statement(at, "HEADER"); ok {
		return f.header(end)
	}
	if end, ok := cutKeyword(f.data, at, "DATA"); ok {
		end = skipBlank(f.data, end)
		if byteAt(f.data, end) == '(' {
			end = skipBlank(f.data, skipValue(f.data, end))
		}
		if byteAt(f.data, end) == ';' {
			return f.dataSection(end + 1)
		}
	}
	if end, ok := f.statement(at, "ANCHOR"); ok {
		return f.linkSection(end, f.anchor)
	}
	if end, ok := f.statement(at, "REFERENCE"); ok {
		return f.linkSection(end, f.reference)
	}
	if end, ok := cutKeyword(f.data, at, "SIGNATURE"); ok {
		f.Faults = append(f.Faults, Fault{Offset: at, Message: unchecked, Harmless: true})
		return f.skipSection(end)
	}
	if at >= len(f.data) {
		return 0, f.cutOff()
	}
	return 0, f.refuse(at, "expected HEADER, DATA or %s but found %s", lastKeyword, excerpt(f.data, at))
}

func (f *File) skipSection(at int) (int, error) {
	for at < len(f.data) {
		if end, ok := f.statement(at, "ENDSEC"); ok {
			return end, nil
		}
		if f.data[at] == '\'' {
			at = max(at, skipString(f.data, at)-1)
		}
		at = max(at+1, skipWord(f.data, at))
	}
	return 0, f.cutOff()
}

func (f *File) header(at int) (int, error) {
	var outline Outline
	for {
		at = skipBlank(f.data, at)
		if end, ok := f.statement(at, "ENDSEC"); ok {
			return end, nil
		}
		if at >= len(f.data) {
			return 0, f.cutOff()
		}
		nameEnd := skipWord(f.data, at+1)
		list := skipBlank(f.data, nameEnd)
		end, fault := outline.scan(f.data, list, false)
		if fault == nil {
			f.Header[strings.ToUpper(string(f.data[at:nameEnd]))] = Value(f.data[list:skipValue(f.data, list)])
			at = end
			continue
		}
		f.Faults = append(f.Faults, Fault{Offset: fault.Offset, Message: "a header entry was skipped: " + fault.Message, Harmless: true})
		next := bytes.IndexByte(f.data[at:], ';')
		if next < 0 {
			return 0, f.cutOff()
		}
		at += next + 1
	}
}

func (f *File) trailer(at int) {
	if at >= len(f.data) {
		return
	}
	losesRecords := bytes.Contains(f.data[at:], []byte("DATA;"))
	fault := Fault{Offset: at, Message: "text after " + lastKeyword + "; was skipped", Harmless: !losesRecords}
	if _, ok := cutKeyword(f.data, at, "SIGNATURE"); ok {
		fault.Message = unchecked
	}
	f.Faults = append(f.Faults, fault)
}

func excerpt(data []byte, at int) string {
	if at >= len(data) {
		return "the end of the file"
	}
	text := data[at:min(at+20, len(data))]
	if end := bytes.IndexAny(text, "\r\n"); end > 0 {
		text = text[:end]
	}
	return fmt.Sprintf("%q", text)
}
