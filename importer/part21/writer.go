package part21

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"time"
)

// Param is a value to write.
type Param interface{ appendTo(w *Writer) }

// The kinds of value.
type (
	// Ref refers to a record; zero is written as $.
	Ref     int64
	String  string
	Real    float64
	Integer int64
	// Enum is an enumeration's name without its dots.
	Enum string
	List []Param
	// Typed is a name with parameters: a value of a named type, or a part of a complex instance.
	Typed struct {
		Name   string
		Params List
	}
	symbol byte
)

// Null is $, and Derived is *.
const (
	Null    = symbol('$')
	Derived = symbol('*')
)

// Heading is what a written file says of itself. Schema may name several, with ", " between.
type Heading struct {
	Description, Name, System, Schema string
	Time                              time.Time
}

// Writer writes one exchange structure in ASCII. Close reports the first error.
type Writer struct {
	out  *bufio.Writer
	line []byte
	last Ref
	err  error
}

// NewWriter writes the header and opens the data section.
func NewWriter(out io.Writer, heading Heading) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, 1<<16), line: []byte("ISO-10303-21;\nHEADER;\n")}
	nobody := List{String("")}
	var schemas List
	for name := range strings.SplitSeq(heading.Schema, ", ") {
		schemas = append(schemas, String(name))
	}
	for _, entry := range []Typed{
		{"FILE_DESCRIPTION", List{List{String(heading.Description)}, String("2;1")}},
		{"FILE_NAME", List{
			String(heading.Name), String(heading.Time.UTC().Format("2006-01-02T15:04:05")),
			nobody, nobody, String(heading.System), String(heading.System), String(""),
		}},
		{"FILE_SCHEMA", List{schemas}},
	} {
		entry.appendTo(w)
		w.flushLine(";\n")
	}
	w.flushLine("ENDSEC;\nDATA;\n")
	return w
}

// Add writes a record and returns its number.
func (w *Writer) Add(keyword string, params ...Param) Ref {
	w.begin()
	Typed{keyword, params}.appendTo(w)
	w.flushLine(";\n")
	return w.last
}

// AddComplex writes a complex instance. The standard wants its parts in alphabetical order.
func (w *Writer) AddComplex(parts ...Typed) Ref {
	w.begin()
	w.line = append(w.line, '(')
	for _, part := range parts {
		part.appendTo(w)
	}
	w.flushLine(");\n")
	return w.last
}

// Close ends the file. It does not close the underlying writer.
func (w *Writer) Close() error {
	w.flushLine("ENDSEC;\n" + lastKeyword + ";\n")
	return errors.Join(w.err, w.out.Flush())
}

func (w *Writer) begin() {
	w.last++
	w.last.appendTo(w)
	w.line = append(w.line, '=')
}

func (w *Writer) flushLine(end string) {
	w.line = append(w.line, end...)
	_, _ = w.out.Write(w.line) // bufio keeps the error for Flush
	w.line = w.line[:0]
}

func (s symbol) appendTo(w *Writer)  { w.line = append(w.line, byte(s)) }
func (n Integer) appendTo(w *Writer) { w.line = strconv.AppendInt(w.line, int64(n), 10) }
func (e Enum) appendTo(w *Writer)    { w.line = append(append(append(w.line, '.'), e...), '.') }

func (r Ref) appendTo(w *Writer) {
	if r == 0 {
		Null.appendTo(w)
		return
	}
	w.line = strconv.AppendInt(append(w.line, '#'), int64(r), 10)
}

func (t Typed) appendTo(w *Writer) {
	w.line = append(w.line, t.Name...)
	t.Params.appendTo(w)
}

func (l List) appendTo(w *Writer) {
	w.line = append(w.line, '(')
	for i, param := range l {
		if i > 0 {
			w.line = append(w.line, ',')
		}
		param.appendTo(w)
	}
	w.line = append(w.line, ')')
}

func (r Real) appendTo(w *Writer) {
	if x := float64(r); (math.IsNaN(x) || math.IsInf(x, 0)) && w.err == nil {
		w.err = fmt.Errorf("record #%d: %v cannot be written", w.last, x)
	}
	var buffer [32]byte
	mantissa, exponent, scientific := bytes.Cut(strconv.AppendFloat(buffer[:0], float64(r), 'G', -1, 64), []byte("E"))
	w.line = append(w.line, mantissa...)
	if !bytes.Contains(mantissa, []byte(".")) {
		w.line = append(w.line, '.')
	}
	if scientific {
		w.line = append(append(w.line, 'E'), exponent...)
	}
}

func (s String) appendTo(w *Writer) {
	w.line = append(w.line, '\'')
	open := 0 // the bytes per character of the escape in progress
	for _, r := range string(s) {
		width := 0
		switch {
		case r > 0xFFFF:
			width = 4
		case r < ' ' || r > '~':
			width = 2
		}
		if open != 0 && open != width {
			w.line = append(w.line, `\X0\`...)
		}
		if width != 0 && open != width {
			w.line = fmt.Appendf(w.line, `\X%d\`, width)
		}
		open = width
		switch {
		case width != 0:
			w.line = fmt.Appendf(w.line, "%0*X", 2*width, r)
		case r == '\'' || r == '\\':
			w.line = append(w.line, byte(r), byte(r))
		default:
			w.line = append(w.line, byte(r))
		}
	}
	if open != 0 {
		w.line = append(w.line, `\X0\`...)
	}
	w.line = append(w.line, '\'')
}
