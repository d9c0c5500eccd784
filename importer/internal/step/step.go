// Package step reads STEP product models (ISO 10303-21) in MIM or ARM form. A file's name has the number of the standard it maps.
package step

import (
	"context"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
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
	s := &source{
		File:     file,
		options:  in.Options,
		draft:    in.Draft,
		hasZones: in.HasZones,
		linked:   map[*record.File]*source{},
		standIns: map[*record.Link]*model.Definition{},
	}
	if in.Opened == nil {
		in.Opened = map[*input.Document]any{}
	}
	in.Opened[d] = s
	s.readAxes()
	s.readLabels()
	s.readProducts()
	if err := s.findLinked(d, in.Files); err != nil {
		return nil, err
	}
	return func(ctx context.Context) error { return s.finish(ctx, in) }, s.findExternals(d, in.Files)
}

func (s *source) finish(ctx context.Context, in *reader.Import) error {
	if !s.isLinked {
		linkAll(in)
	}
	if err := s.readRest(ctx); err != nil {
		return err
	}
	s.draft.Files = append(s.draft.Files, &draft.File{
		File:           s.File.File,
		OwnDefinitions: s.ownDefinitions,
		OwnUsages:      s.usages,
		Geometry:       geometry{s},
	})
	return nil
}

// readRest reads each file after those that it is linked to, and each kind of record after those that it can refer to.
func (s *source) readRest(ctx context.Context) error {
	if s.isRead {
		return nil
	}
	s.isRead = true
	for _, supplier := range s.suppliers {
		if err := supplier.readRest(ctx); err != nil {
			return err
		}
		s.borrow(supplier)
	}
	s.checkUnits()
	s.adoptShapes()
	s.readUsages()
	s.readPlacements()
	s.readImpliedUsages()
	s.readPaths()
	if err := ctx.Err(); err != nil {
		return err
	}
	s.readClasses()
	s.readBreakdowns()
	s.readLocations()
	s.readFeatures()
	if err := s.countSharedProperties(); err != nil {
		return err
	}
	s.readProperties()
	shape.CheckSolids(s.File, &s.draft.Findings)
	if err := s.readShapes(ctx); err != nil {
		return err
	}
	s.readMaths()
	s.reportLoose()
	s.reportForeignFiles()
	s.reportUnread()
	return nil
}
