// Package step reads STEP product models (ISO 10303-21) in MIM or ARM form. A file's name has the number of the standard it maps.
package step

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

var extensions = []string{".stp", ".step", ".p21", ".stpz", ".ste"}

// Format reads STEP files.
var Format = reader.Format{Extensions: extensions, Recognizes: recognizes, Open: open}

func isStepName(name string) bool { return input.HasExtension(name, extensions...) }

func recognizes(d *input.Document) bool {
	head := d.Head()
	if strings.HasPrefix(head, "PK\x03\x04") {
		return false // another format's archive
	}
	return strings.Contains(head, "ISO-10303-21;") || isStepName(d.Name) || strings.HasPrefix(head, "/*")
}

func open(d *input.Document, in *reader.Import) (reader.Rest, error) {
	file, err := record.Open(d.Label, d.Data, record.Options{Encoding: in.Encoding, MaxNesting: in.MaxNesting}, &in.Draft.Findings)
	if err != nil {
		return nil, err
	}
	s := &source{File: file, options: in.Options, draft: in.Draft}
	s.readLabels()
	s.readProducts()
	return s.readRest, s.findExternals(d, in.Files)
}

// readRest reads each kind of record after those that it can refer to.
func (s *source) readRest(ctx context.Context) error {
	s.readUsages()
	s.readPlacements()
	s.readPaths()
	if err := ctx.Err(); err != nil {
		return err
	}
	s.readBreakdowns()
	s.readLocations()
	s.readFeatures()
	s.readProperties()
	shape.CheckSolids(s.File, &s.draft.Findings)
	if err := s.readShapes(ctx); err != nil {
		return err
	}
	s.readMaths()
	s.reportUnread()
	s.draft.Files = append(s.draft.Files, &draft.File{
		File:           s.File.File,
		OwnDefinitions: s.ownDefinitions,
		OwnUsages:      s.usages,
		Geometry:       geometry{s},
	})
	return nil
}

func (s *source) reportUnread() {
	unread := s.Unread()
	var counts []string
	for _, name := range slices.Sorted(maps.Keys(unread)) {
		counts = append(counts, fmt.Sprintf("%s (%d)", strings.ToUpper(name), unread[name]))
	}
	if len(counts) > 0 {
		s.draft.Findings.Add(model.Note, "schema.not-interpreted", model.Source{File: s.Name},
			"These entity types were not interpreted: %s.", strings.Join(counts, ", "))
	}
}
