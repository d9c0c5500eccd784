// Package sheet reads tables of zones, items and frames from CSV files and workbooks.
package sheet

import (
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// Format reads tables. It recognizes every document, since any text may be one.
var Format = reader.Format{
	Extensions:  []string{".csv", ".tsv", ".xlsx", ".xlsm"},
	Supplements: true,
	OwnsArchive: table.IsWorkbook,
	Recognizes:  func(*input.Document) bool { return true },
	Open:        open,
}

func open(d *input.Document, in *reader.Import) (reader.Rest, error) {
	options := table.Options{Encoding: in.Encoding, MaxUnpacked: in.Files.MaxUnpacked(d)}
	tables, err := table.Read(d.Label, d.Data, options, &in.Draft.Findings)
	if err != nil && d.Optional {
		in.Draft.Findings.Add(model.Warning, "input.left-out", model.Source{File: d.Label}, "The file was left out: %s.", err)
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	in.Draft.Files = append(in.Draft.Files, &draft.File{File: model.File{Name: d.Label, Bytes: int64(len(d.Data))}})
	for _, t := range tables {
		rows := rowsOf(t, &in.Draft.Findings)
		switch t.Kind {
		case table.Zones:
			in.Draft.ListedZones = append(in.Draft.ListedZones, readZones(rows)...)
		case table.Items:
			in.Draft.Statements = append(in.Draft.Statements, readItems(rows)...)
		case table.Frames:
			readFrames(rows, &in.Draft.Frames)
		}
	}
	return nil, nil
}
