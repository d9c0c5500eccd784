// Package ifc reads IFC 2X3, 4 and 4X3 in their Part 21 form. All the IFC files of an import are read together, as one project.
package ifc

import (
	"context"
	"regexp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/text/charset"
)

var extensions = []string{".ifc", ".ifczip"}

// Format reads IFC files. It must be asked before STEP's, whose syntax they share.
var Format = reader.Format{Extensions: extensions, Recognizes: recognizes, Open: open}

var schemaName = regexp.MustCompile(`(?i)FILE_SCHEMA\s*\([\s(]*'\s*(\w*)`)

func recognizes(d *input.Document) bool {
	const longestHeader = 1 << 16
	head, _ := charset.FromUnicode(d.Data[:min(len(d.Data), longestHeader)])
	if strings.Contains(d.Head(), "ISO-10303-21;") || input.HasExtension(d.Name, extensions...) {
		if named := schemaName.FindSubmatch(head); named != nil && len(named[1]) > 0 {
			return strings.HasPrefix(strings.ToUpper(string(named[1])), "IFC")
		}
	}
	return input.HasExtension(d.Name, extensions...)
}

func open(d *input.Document, in *reader.Import) (reader.Rest, error) {
	file, err := entity.Open(d.Label, d.Data, record.Options{Encoding: in.Encoding, MaxNesting: in.MaxNesting}, &in.Draft.Findings)
	if err != nil {
		return nil, err
	}
	if in.Opened == nil {
		in.Opened = map[*input.Document]any{}
	}
	in.Opened[d] = file
	if file.Has("spatial_structure_element", "spatial_element", "zone") {
		in.Draft.ZonesToCome = true
	}
	return func(ctx context.Context) error { return readAll(ctx, in) }, nil
}

// readAll takes the files that are still unread, so only the first call has anything to do.
func readAll(ctx context.Context, in *reader.Import) error {
	p := newProject(in)
	for _, d := range in.Files.Documents {
		if file, isIFC := in.Opened[d].(*record.File); isIFC {
			delete(in.Opened, d)
			p.addSource(file)
		}
	}
	if len(p.sources) == 0 {
		return nil
	}
	return p.read(ctx)
}
