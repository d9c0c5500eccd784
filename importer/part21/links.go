package part21

import (
	"bytes"
	"strings"
)

// Reference lets a record's number stand for something in another file, as edition 3 allows.
type Reference struct {
	ID int64
	// URI is as written, such as rudder.stp#blade.
	URI    string
	Offset int
}

// linkSection reads each entry of an ANCHOR or a REFERENCE section.
func (f *File) linkSection(at int, read func(at int) (end int)) (int, error) {
	for len(f.Faults) < maxFaults {
		at = skipBlank(f.data, at)
		if end, ok := f.statement(at, "ENDSEC"); ok {
			return end, nil
		}
		if at >= len(f.data) {
			return 0, f.cutOff()
		}
		at = f.pastEntry(read(at))
	}
	return 0, f.refuse(f.Faults[0].Offset, "too much of the file is not Part 21; the first fault: %s", f.Faults[0].Message)
}

// pastEntry passes the semicolon that ends an entry, and none in a string, a comment or a resource.
func (f *File) pastEntry(at int) int {
	for {
		at = skipBlank(f.data, at)
		_, afterResource, isResource := f.resource(at)
		switch {
		case at >= len(f.data):
			return at
		case f.data[at] == ';':
			return at + 1
		case f.data[at] == '\'':
			at = max(at+1, skipString(f.data, at))
		case isResource:
			at = afterResource
		default:
			at++
		}
	}
}

var lineBreaks = strings.NewReplacer("\r", "", "\n", "")

// resource reads <text>.
func (f *File) resource(at int) (text string, end int, ok bool) {
	if byteAt(f.data, at) != '<' {
		return "", at, false
	}
	length := bytes.IndexAny(f.data[at+1:], "<>")
	if length < 0 || f.data[at+1+length] != '>' {
		return "", at, false
	}
	return lineBreaks.Replace(string(f.data[at+1 : at+1+length])), at + length + 2, true
}

// assigned gives the offset of what follows an equals sign, or the end of the file if there is none.
func (f *File) assigned(at int) int {
	at = skipBlank(f.data, at)
	if byteAt(f.data, at) != '=' {
		return len(f.data)
	}
	return skipBlank(f.data, at+1)
}

// anchor passes over one that names a value, which matters only to a file that asks for it.
func (f *File) anchor(at int) (end int) {
	name, end, ok := f.resource(at)
	id, isRecord := Value(f.data[f.assigned(end):]).Ref()
	if ok && isRecord {
		f.Anchors[name] = id
	}
	return end
}

func (f *File) reference(at int) (end int) {
	id, afterID, isID := readID(f.data, at+1)
	uri, end, isResource := f.resource(f.assigned(afterID))
	if f.data[at] == '#' && isID && isResource {
		f.References = append(f.References, Reference{ID: id, URI: uri, Offset: at})
		return end
	}
	f.Faults = append(f.Faults, *expected("a reference to a record, such as #1=<file#name>;", f.data, at))
	return at
}
