// Package reader says what the reader of a format must offer, and what it is given.
package reader

import (
	"context"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
)

// Format is one kind of file.
type Format struct {
	// Extensions picks its files out of folders and archives. They are in lower case, with their dot.
	Extensions []string
	// Supplements is true if its files usually add to another file's model rather than make their own.
	Supplements bool
	// IsMesh is true if a table may name one of its files as a zone's shape. Its Open must then leave no Rest.
	IsMesh bool
	// OwnsArchive, if set, reports whether a zip archive is one of its files, and so must stay packed.
	OwnsArchive func(archive []byte) bool
	// Recognizes goes by a document's content, and by its name only where the content says nothing.
	Recognizes func(*input.Document) bool
	// Open refuses a document that cannot be used at all, loads the files that it refers to, and adds its zones to the draft.
	// What is slow is left to the Rest, which may be nil, since input that is unchanged is never read further.
	Open func(*input.Document, *Import) (Rest, error)
}

// Rest adds to the draft what Open left out. It runs once all documents are open.
type Rest func(context.Context) error

// Import is what the readers of one import share.
type Import struct {
	Options
	Files *input.Set
	Draft *draft.Draft
	// Tables has the documents that are read last, since what they mean depends on all the others.
	Tables []*input.Document
	// Opened is where a reader whose files refer into each other keeps what it has made of each. It starts as nil.
	Opened map[*input.Document]any

	hasZones *bool
}

// HasZones asks the draft once, however many files there are. Only a Rest may call it.
func (in *Import) HasZones() bool {
	if in.hasZones == nil {
		in.hasZones = new(in.Draft.HasZones())
	}
	return *in.hasZones
}

// Options are the user's settings that bear on reading.
type Options struct {
	// NoGeometry skips shapes, and CheckOnly the geometry work that only a stored model needs.
	NoGeometry, CheckOnly bool
	// Encoding names the code page of files that are not Unicode. If empty, it is detected.
	Encoding    string
	ToleranceMM float64
	// MeshUnitMM is the unit of files that state none, as STL does. It is zero if the user named none.
	MeshUnitMM float64
	// MaxNesting bounds parentheses in a record, and MaxDepth the levels of an assembly.
	MaxNesting, MaxDepth int
}
