package sheet

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
)

// ShapeFile is a file that a table names as a zone's shape.
type ShapeFile struct {
	Table *input.Document
	Name  string
}

// ShapeFiles lists those with one of the extensions, and changes nothing.
func (b *Books) ShapeFiles(d *draft.Draft, extensions []string) (files []ShapeFile) {
	namesFile := func(row grid.Row) bool {
		return slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return input.HasExtension(c.Text, extensions...) })
	}
	documents := map[string]*input.Document{}
	for _, book := range b.books {
		for _, s := range book.sheets {
			if slices.ContainsFunc(s.Rows, namesFile) {
				documents[s.Name()] = book.document
			}
		}
	}
	if len(documents) == 0 {
		return nil
	}
	scratch := d.Trial()
	b.read(d, scratch)
	for _, zone := range scratch.ListedZones {
		if from := documents[zone.Source.File]; from != nil && input.HasExtension(zone.Shape, extensions...) {
			files = append(files, ShapeFile{from, zone.Shape})
		}
	}
	return files
}
