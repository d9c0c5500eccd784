package part21

import (
	"bytes"
	"slices"
	"unicode/utf8"
)

// Reserve leaves the numbers up to last for records that are copied. Call it before the first Add.
func (w *Writer) Reserve(last Ref) { w.last = last }

// Comment writes a line that readers pass over. The text is escaped as a string is.
func (w *Writer) Comment(text string) {
	String(text).appendTo(w)
	escaped := bytes.ReplaceAll(w.line[1:len(w.line)-1], []byte("*"), []byte(`\X\2A`))
	w.line = append(append(w.line[:0], "/* "...), bytes.ReplaceAll(escaped, []byte("''"), []byte("'"))...)
	w.flushLine(" */\n")
}

// Copying says how the records of a file are copied.
type Copying struct {
	// ToUTF8 is as for Value.Text.
	ToUTF8 func([]byte) []byte
	// Renumber gives the number that a reference becomes. Zero takes a member out of its list.
	Renumber func(id int64, inList bool) Ref
}

// Copy writes the i-th record of a file, whose Outline must have no fault, under a number. Values keep their
// text, but for strings beyond ASCII, which are escaped. Comments and white space are left out.
func (w *Writer) Copy(f *File, i int, as Ref, how Copying) {
	_, keyword := f.Keyword(i)
	as.appendTo(w)
	w.line = append(append(w.line, '='), keyword...)
	listDepth := 2
	if keyword == "" {
		listDepth = 3
	}
	data := f.data
	depth := 0
	for at := f.Offset(i); ; {
		at = skipBlank(data, at)
		switch c := data[at]; c {
		case ';':
			w.flushLine(";\n")
			return
		case '\'':
			end := skipString(data, at)
			w.copyString(data[at:end], how.ToUTF8)
			at = end
		case '#':
			at = w.copyReference(data, at, depth >= listDepth, how)
		case '<':
			end := skipScalar(data, at)
			w.line = append(w.line, data[at:end]...)
			at = end
		case '(':
			depth++
			w.line = append(w.line, c)
			at++
		case ')':
			depth--
			w.line = append(bytes.TrimSuffix(w.line, []byte(",")), c)
			at++
		default:
			end := max(at+1, skipWord(data, at))
			w.line = append(w.line, data[at:end]...)
			at = end
		}
	}
}

func (w *Writer) copyString(text Value, toUTF8 func([]byte) []byte) {
	if slices.ContainsFunc(text, func(c byte) bool { return c < ' ' || c >= utf8.RuneSelf }) {
		String(text.Text(toUTF8)).appendTo(w)
		return
	}
	w.line = append(w.line, text...)
}

// copyReference also passes the comma after a member that is taken out.
func (w *Writer) copyReference(data []byte, at int, inList bool, how Copying) (end int) {
	id, end, isNumber := readID(data, at+1)
	if !isNumber {
		w.line = append(w.line, '#')
		return at + 1
	}
	ref := how.Renumber(id, inList)
	if ref != 0 || !inList {
		ref.appendTo(w)
		return end
	}
	if next := skipBlank(data, end); data[next] == ',' {
		return next + 1
	}
	return end
}
