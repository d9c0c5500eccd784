package ocx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/text/charset"
)

// element is a piece of XML. Its names have no prefix, since the namespace changes with the schema's version.
// The methods take nil for an element that is absent.
type element struct {
	name       string
	line       int
	attributes []xml.Attr
	text       string
	children   []*element
	// read is set once something has asked for it, so that the rest can be reported.
	read bool
}

func (e *element) attribute(name string) string {
	if e == nil {
		return ""
	}
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

// child gives the first that has one of the names.
func (e *element) child(names ...string) *element {
	if e == nil {
		return nil
	}
	for _, c := range e.children {
		if slices.Contains(names, c.name) {
			c.read = true
			return c
		}
	}
	return nil
}

// all gives the children that have one of the names or, without any, every child.
func (e *element) all(names ...string) (found []*element) {
	if e == nil {
		return nil
	}
	for _, c := range e.children {
		if len(names) == 0 || slices.Contains(names, c.name) {
			c.read = true
			found = append(found, c)
		}
	}
	return found
}

// settle marks all below an element as dealt with.
func (e *element) settle() {
	for _, c := range e.all() {
		c.settle()
	}
}

func (e *element) description() string {
	if d := e.child("Description"); d != nil {
		return d.text
	}
	return ""
}

// excerpt is where an element stands in the text.
type excerpt struct {
	text []byte
	line int
}

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']*)["']`)

// decode gives UTF-8. Assumed names the code page, if the file's own word was not enough.
func decode(data []byte, fallback string) (text []byte, assumed string, err error) {
	text, certain := charset.FromUnicode(data)
	if match := declaredEncoding.FindSubmatch(text[:min(len(text), 400)]); match != nil && !certain {
		name := strings.ToLower(string(match[1]))
		if !strings.HasPrefix(name, "utf") && name != "unicode" {
			page, err := charset.Named(name)
			if err != nil {
				return nil, "", fmt.Errorf("the encoding %q is not known. Save the file as UTF-8", name)
			}
			return page.Decode(text), "", nil
		}
	}
	if utf8.Valid(text) {
		return text, "", nil
	}
	if fallback != "" {
		page, err := charset.Named(fallback)
		if err != nil {
			return nil, "", err
		}
		return page.Decode(text), page.Name, nil
	}
	var samples [][]byte
	for value := range bytes.SplitSeq(text, []byte{'"'}) {
		if len(samples) < 1000 && !utf8.Valid(value) {
			samples = append(samples, value)
		}
	}
	page := charset.Guess(samples)
	return page.Decode(text), page.Name, nil
}

// scanner streams XML into elements. It expands no entity but XML's own five, and opens nothing.
type scanner struct {
	excerpt
	maxDepth int
	// defers, if set, picks the elements that are only checked, and left in deferred to be read one at a time.
	defers   func(parent *element, name string) bool
	deferred []excerpt
	count    int

	decoder *xml.Decoder
}

// syntaxError is a fault at a line.
type syntaxError struct {
	line  int
	cause string
}

func (e syntaxError) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.cause) }

func (s *scanner) lineNow() int {
	line, _ := s.decoder.InputPos()
	return s.line + line - 1
}

func (s *scanner) fail(format string, args ...any) error {
	return syntaxError{s.lineNow(), fmt.Sprintf(format, args...)}
}

// root reads the one element that the text holds.
func (s *scanner) root() (*element, error) {
	s.decoder = xml.NewDecoder(bytes.NewReader(s.text))
	s.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	top := &element{}
	if err := s.content(top, 0, true); err != nil {
		return nil, err
	}
	switch len(top.children) {
	case 0:
		return nil, s.fail("the file holds no XML")
	case 1:
		return top.children[0], nil
	}
	return nil, syntaxError{top.children[1].line, "another document follows the first. Give each a file of its own"}
}

// content reads up to an element's end tag. Unless keep is set, it is only checked.
func (s *scanner) content(e *element, depth int, keep bool) error {
	if depth > s.maxDepth {
		return s.fail("elements are nested more than %d deep; raise the limit with --max-depth", s.maxDepth)
	}
	var text []byte
	for {
		start, line := s.decoder.InputOffset(), s.lineNow()
		token, err := s.decoder.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		}
		if err != nil {
			return s.explain(err, e)
		}
		switch t := token.(type) {
		case xml.StartElement:
			s.count++
			child := &element{name: t.Name.Local, line: line, attributes: t.Attr}
			isDeferred := keep && s.defers != nil && s.defers(e, child.name)
			if err := s.content(child, depth+1, keep && !isDeferred); err != nil {
				return err
			}
			if isDeferred {
				s.deferred = append(s.deferred, excerpt{s.text[start:s.decoder.InputOffset()], line})
			} else if keep {
				e.children = append(e.children, child)
			}
		case xml.EndElement:
			if depth == 0 {
				return s.fail("</%s> closes nothing", t.Name.Local)
			}
			if t.Name.Local != e.name {
				return s.fail("</%s> does not close <%s> of line %d", t.Name.Local, e.name, e.line)
			}
			e.text = string(bytes.TrimSpace(text))
			return nil
		case xml.CharData:
			if keep && len(e.children) == 0 && len(bytes.TrimSpace(t)) > 0 {
				text = append(text, t...)
			}
		}
	}
}

func (s *scanner) explain(err error, open *element) error {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = syntax.Msg
	}
	switch {
	case strings.Contains(cause, "EOF") && open.name != "":
		return s.fail("the file is cut off within <%s> of line %d. Export or copy it again", open.name, open.line)
	case strings.Contains(cause, "character entity"):
		return s.fail("%s. Declared entities are not expanded, and a plain & must be written &amp;", cause)
	}
	return s.fail("the XML is not well formed: %s", cause)
}
