package importer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ifc"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/ocx"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/sheet"
	"github.com/zonegraph/zonegraph/importer/internal/step"
	"github.com/zonegraph/zonegraph/importer/internal/stl"
	"github.com/zonegraph/zonegraph/model"
)

// formats are asked in turn. Sheets come last, since any text may be one.
var formats = []reader.Format{stl.Format, ocx.Format, ifc.Format, step.Format, sheet.Format}

// readable names the formats in messages.
const readable = "STEP, IFC or OCX file, mesh or table"

// openAll hands each document to its reader.
func (o *opened) openAll() (err error) {
	in := o.forReaders()
	o.rests, err = openDocuments(in)
	if err != nil {
		return err
	}
	o.tables, err = sheet.Load(in)
	if err != nil {
		return err
	}
	if len(o.rests)+len(o.draft.Files) == 0 {
		return nothingToRead(o.draft.Findings.List())
	}
	return o.openMeshes()
}

// nothingToRead has the cause for which a file was left out, since no findings are shown beside an error.
func nothingToRead(findings []model.Finding) error {
	const message = "the input holds no " + readable
	if len(findings) == 0 {
		return errors.New(message)
	}
	if findings[0].File == "" {
		return fmt.Errorf("%s. %s", message, strings.TrimSuffix(findings[0].Message, "."))
	}
	return fmt.Errorf("%s that can be used. %s: %s", message, findings[0].File, strings.TrimSuffix(findings[0].Message, "."))
}

func (o *opened) forReaders() *reader.Import {
	return &reader.Import{Options: o.options.forReaders(), Files: o.files, Draft: o.draft}
}

// openDocuments goes by index, since opening a document may load those it refers to.
func openDocuments(in *reader.Import) (rests []reader.Rest, err error) {
	for i := 0; i < len(in.Files.Documents); i++ {
		rest, err := openDocument(in.Files.Documents[i], in)
		if err != nil {
			return nil, err
		}
		if rest != nil {
			rests = append(rests, rest)
		}
	}
	for _, name := range in.Files.LeftOut {
		if input.HasExtension(name, ".xml") {
			in.Draft.Findings.Add(model.Note, "input.left-out", model.Source{},
				"%s was left out. If it is OCX, import it by its name, or give it the extension .3docx.", name)
			continue
		}
		in.Draft.Findings.Add(model.Note, "input.left-out", model.Source{}, "%s is no %s, and was left out.", name, readable)
	}
	return rests, nil
}

func openDocument(d *input.Document, in *reader.Import) (reader.Rest, error) {
	why := whyUnreadable(d)
	if why != "" && d.Optional && supplements(d.Name) {
		in.Draft.Findings.Add(model.Error, "input.left-out", model.Source{File: d.Label}, "The file was left out: %s.", why)
		return nil, nil
	}
	if why != "" {
		return nil, fmt.Errorf("%s, line 1: %s", d.Name, why)
	}
	i := slices.IndexFunc(formats, func(f reader.Format) bool { return f.Recognizes(d) })
	return formats[i].Open(d, in)
}

// openMeshes loads and opens the mesh files that tables name as the shapes of zones, unless they are among the inputs already.
func (o *opened) openMeshes() error {
	in := o.forReaders()
	known := len(o.files.Documents)
	for _, file := range o.tables.ShapeFiles(o.draft, meshExtensions()) {
		if _, err := o.files.Referenced(file.Table, file.Name); err != nil {
			return err
		}
	}
	for _, d := range o.files.Documents[known:] {
		i := slices.IndexFunc(formats, func(f reader.Format) bool { return f.IsMesh && f.Recognizes(d) })
		if i < 0 {
			return fmt.Errorf("%s, line 1: a table names this file as a shape, but it is no mesh", d.Name)
		}
		if _, err := formats[i].Open(d, in); err != nil {
			return err
		}
	}
	return nil
}

// whyUnreadable names the formats that people may take for ours.
func whyUnreadable(d *input.Document) string {
	head := d.Head()
	isXML := strings.HasPrefix(head, "<")
	has := func(text string) bool { return strings.Contains(head, text) }
	switch {
	case len(d.Data) == 0:
		return "the file is empty"
	case ocx.Format.Recognizes(d):
	case isXML && has("IFC"):
		return "this is IFC in XML (ifcXML), which is not read. Export the model as an .ifc or .ifczip file"
	case isXML && (has("10303") || has("AP242") || has("UOS")):
		return "this is STEP-XML (ISO 10303-28 or the AP242 domain model). Export the model as a Part 21 file (.stp)"
	case string(d.Data[:min(4, len(d.Data))]) == "\xD0\xCF\x11\xE0" && input.HasExtension(d.Name, ".xls"):
		return "this is an XLS workbook of Excel 97 to 2003, which is not read. Save it as XLSX, ODS or CSV"
	case isXML && (has("<HTML") || has("<TABLE") || has("OFFICE:SPREADSHEET")):
		return "this is a web page or a spreadsheet in XML, which is not read. Save it as XLSX, ODS or CSV"
	case string(d.Data[:min(4, len(d.Data))]) == "\xD0\xCF\x11\xE0":
		return "this is an old or password-protected Office file, or a native CAD file. Save it as XLSX or CSV, or export it as STEP"
	}
	return ""
}

func allExtensions() (extensions []string) {
	for _, f := range formats {
		extensions = append(extensions, f.Extensions...)
	}
	return extensions
}

func meshExtensions() (extensions []string) {
	for _, f := range formats {
		if f.IsMesh {
			extensions = append(extensions, f.Extensions...)
		}
	}
	return extensions
}

func isOwnedArchive(archive []byte) bool {
	return slices.ContainsFunc(formats, func(f reader.Format) bool { return f.OwnsArchive != nil && f.OwnsArchive(archive) })
}

// supplements reports whether a file, by its name, adds to another file's model.
func supplements(name string) bool {
	return slices.ContainsFunc(formats, func(f reader.Format) bool { return f.Supplements && input.HasExtension(name, f.Extensions...) })
}
