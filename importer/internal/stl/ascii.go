package stl

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// words hands out the words of a text, and knows the line of the last.
type words struct {
	rest []byte
	line int
}

// next gives an empty word at the end.
func (w *words) next() []byte {
	isSpace := func(b byte) bool { return b <= ' ' }
	start := 0
	for ; start < len(w.rest) && isSpace(w.rest[start]); start++ {
		if w.rest[start] == '\n' || w.rest[start] == '\r' && !bytes.HasPrefix(w.rest[start:], []byte("\r\n")) {
			w.line++
		}
	}
	end := start
	for end < len(w.rest) && !isSpace(w.rest[end]) {
		end++
	}
	word := w.rest[start:end]
	w.rest = w.rest[end:]
	return word
}

// skipName passes over a solid's name, which is the rest of the line unless the whole file is one line.
func (w *words) skipName() {
	end := bytes.IndexAny(w.rest, "\r\n")
	if end < 0 {
		end = len(w.rest)
	}
	if facet := bytes.Index(bytes.ToLower(w.rest[:min(end, 1000)]), []byte("facet normal")); facet >= 0 {
		end = min(facet, end)
	}
	w.rest = w.rest[end:]
}

// point also takes a decimal comma, and Fortran's D for an exponent.
func (w *words) point() (point model.Vec, err error) {
	for axis := range point {
		word := string(w.next())
		if word == "" {
			return point, errCutOff
		}
		point[axis], err = strconv.ParseFloat(word, 64)
		if err != nil {
			point[axis], err = strconv.ParseFloat(otherSpellings.Replace(word), 64)
		}
		if err != nil || !isCoordinate(point[axis]) {
			return point, fmt.Errorf("%.40q is not a usable coordinate", word)
		}
	}
	return point, nil
}

var (
	otherSpellings = strings.NewReplacer(",", ".", "D", "e", "d", "e")
	errCutOff      = errors.New("the file is cut off within a facet")
)

// facet reads from after the word "facet". The normal is not used: many exporters leave it zero, or not a number.
func (w *words) facet() (corners []model.Vec, err error) {
	for {
		word := w.next()
		switch {
		case len(word) == 0:
			return nil, errCutOff
		case is(word, "facet") || is(word, "endsolid"):
			return nil, errors.New("the facet before this line has no endfacet")
		case is(word, "vertex"):
			corner, err := w.point()
			if err != nil {
				return nil, err
			}
			corners = append(corners, corner)
		case is(word, "endfacet") && len(corners) != 3:
			return nil, fmt.Errorf("the facet has %d vertices, where STL has three", len(corners))
		case is(word, "endfacet"):
			return corners, nil
		}
	}
}

func is(word []byte, keyword string) bool { return strings.EqualFold(string(word), keyword) }

// readASCII makes one mesh of all the solids in a file.
func readASCII(name string, text []byte, findings *model.Findings) (*solid.Mesh, error) {
	w := &words{rest: text, line: 1}
	mesh := &solid.Mesh{}
	ended := false
	for word := w.next(); len(word) > 0; word = w.next() {
		ended = is(word, "endsolid")
		switch {
		case ended || is(word, "solid") || is(word, "color"):
			w.skipName()
		case is(word, "facet"):
			corners, err := w.facet()
			if err != nil {
				return nil, fmt.Errorf("%s, line %d: %w", name, w.line, err)
			}
			mesh.AddPolygon(corners...)
		default:
			return nil, fmt.Errorf("%s, line %d: %.40q stands where an STL file has solid, facet or endsolid", name, w.line, word)
		}
	}
	if !ended && len(mesh.Triangles) > 0 {
		findings.Add(model.Warning, "stl.end", model.Source{File: name, Line: w.line},
			"The file ends without endsolid, so it may be cut off.")
	}
	return mesh, nil
}
