package importer

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

// openDocument goes by content, and by the name only where the content says nothing.
func (j *job) openDocument(d *document) error {
	head, _ := charset.FromUnicode(d.data[:min(len(d.data), 4096)])
	head = bytes.ToUpper(bytes.TrimSpace(head))
	has := func(text string) bool { return bytes.Contains(head, []byte(text)) }
	var what string
	switch {
	case len(d.data) == 0:
		what = "the file is empty"
	case bytes.HasPrefix(head, []byte("<")) && has("IFC"):
		what = "this is an IFC file in XML, not a STEP product model. Export the model as STEP AP203, AP214 or AP242"
	case bytes.HasPrefix(head, []byte("<")) && (has("10303") || has("AP242") || has("UOS")):
		what = "this is STEP-XML (ISO 10303-28 or the AP242 domain model). Export the model as a Part 21 file (.stp)"
	case bytes.HasPrefix(d.data, []byte{0xD0, 0xCF, 0x11, 0xE0}):
		what = "this is an old or password-protected Office file, or a native CAD file. Save it as XLSX or CSV, or export it as STEP"
	case !isWorkbook(d.data) && (has("ISO-10303-21;") || isStepName(d.name) || bytes.HasPrefix(head, []byte("/*"))):
		return j.openStep(d)
	default:
		return j.openTables(d)
	}
	return fmt.Errorf("%s, line 1: %s", d.name, what)
}

func (j *job) openStep(d *document) error {
	name := d.name
	for n := 2; slices.ContainsFunc(j.sources, func(s *source) bool { return s.Name == name }); n++ {
		name = fmt.Sprintf("%s (%d)", d.name, n)
	}
	file, err := step.Open(name, d.data, step.Options{Encoding: j.Encoding, MaxNesting: j.Limits.Nesting}, &j.Findings)
	if err != nil {
		return err
	}
	d.source = &source{File: file, job: j}
	j.sources = append(j.sources, d.source)
	d.source.readLabels()
	d.source.readProducts()
	return j.findExternals(d)
}

func (j *job) openTables(d *document) error {
	limit, _ := j.unpackLimit(d.name, int64(len(d.data)))
	tables, err := table.Read(d.name, d.data, table.Options{Encoding: j.Encoding, MaxUnpacked: limit}, &j.Findings)
	if err != nil && d.optional {
		j.Findings.Add(model.Warning, "input.left-out", model.Source{File: d.name}, "The file was left out: %s.", err)
		return nil
	}
	j.tables, j.Files = append(j.tables, tables...), append(j.Files, model.File{Name: d.name, Bytes: int64(len(d.data))})
	return err
}
