// Package ocx reads hull structure and compartments in the Open Class 3D Exchange format, of schemas 2.8 to 3.x.
//
// A file is streamed twice. Opening it checks all the XML, and keeps all but the structure: the units and the catalogues that the
// structure needs stand at its end. The panels are then read one at a time.
package ocx

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/model"
)

var extensions = []string{".3docx", ".ocx"}

// Format reads OCX files.
var Format = reader.Format{Extensions: extensions, Recognizes: recognizes, Open: open}

var rootTag = regexp.MustCompile(`(?s)^(<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(\[.*?\])?\s*>|\s)*<([\w.-]+:)?OCXXML\b`)

func recognizes(d *input.Document) bool {
	head := d.Head()
	return rootTag.MatchString(head) || input.HasExtension(d.Name, extensions...) && !strings.Contains(head, "ISO-10303-21;")
}

// file is one document. Once it is open, it is only read from, but for what handOver adds.
type file struct {
	*draft.File
	root, vessel *element
	// structure has the panels, and the items that are in none.
	structure []excerpt
	// centresPlates is set for the schemas in which a plate's offset is that of its middle.
	centresPlates bool

	units     map[string]measure
	materials index[*material]
	sections  index[*section]
	holes     index[[]plating.Ring]
	surfaces  index[*plating.Support]

	undefinedUnits sync.Map
	unreadKinds    map[string]tally
}

func open(d *input.Document, in *reader.Import) (reader.Rest, error) {
	f, err := scan(d, in)
	if err != nil && d.Optional && !strings.HasPrefix(d.Head(), "<") {
		// ActiveX controls have the extension .ocx too.
		in.Draft.Findings.Add(model.Warning, "input.left-out", model.Source{File: d.Label}, "The file was left out: it is no XML.")
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("%s, %w", d.Label, err)
	}
	in.Draft.Files = append(in.Draft.Files, f.File)
	s := shipOf(d, in)
	s.open(f)
	return s.finish, nil
}

func scan(d *input.Document, in *reader.Import) (*file, error) {
	if !strings.HasPrefix(d.Head(), "<") {
		return nil, syntaxError{1, "this is no XML, and so no OCX file"}
	}
	text, assumed, err := decode(d.Data, in.Encoding)
	if err != nil {
		return nil, syntaxError{1, err.Error()}
	}
	s := scanner{excerpt: excerpt{text, 1}, maxDepth: in.MaxDepth}
	s.defers = func(parent *element, name string) bool {
		return parent.name == "Vessel" && (name == "Panel" || slices.Contains(itemKinds, name))
	}
	root, err := s.root()
	if err != nil {
		return nil, err
	}
	if !strings.EqualFold(root.name, "ocxXML") {
		return nil, syntaxError{root.line, fmt.Sprintf("this XML holds <%s>, where an OCX file has <ocxXML>", root.name)}
	}
	if vessels := root.all("Vessel"); len(vessels) != 1 {
		return nil, syntaxError{root.line, fmt.Sprintf("this OCX file has %d vessels, and must have one", len(vessels))}
	}
	version, header := root.attribute("schemaVersion"), root.child("Header")
	f := &file{root: root, vessel: root.child("Vessel"), structure: s.deferred, unreadKinds: map[string]tally{}}
	f.centresPlates = strings.HasPrefix(version, "2.") || strings.HasPrefix(version, "3.0.0") && version != "3.0.0"
	schema := strings.TrimSpace("OCX " + version)
	f.File = &draft.File{Geometry: ownGeometry{}, File: model.File{
		Name: d.Label, Bytes: int64(len(d.Data)), Schema: schema, Schemas: schema, Instances: s.count,
		Exporter: cmp.Or(header.attribute("originating_system"), header.attribute("application_version")),
	}}
	if assumed != "" {
		in.Draft.Findings.Add(model.Warning, "ocx.encoding", f.at(1),
			"The file is not in UTF-8, and names no other encoding. It is read as %s; if names look wrong, use --encoding.", assumed)
	}
	if !strings.HasPrefix(version, "2.8") && !strings.HasPrefix(version, "3.") {
		in.Draft.Findings.Add(model.Warning, "ocx.version", f.at(root.line),
			"The schema version is %q. Versions 2.8 to 3.x are known, and the file is read as one of those.", version)
	}
	return f, nil
}

// ownGeometry says that no part merely names one of another file. Parts need no fingerprints, since their ids differ.
type ownGeometry struct{}

func (ownGeometry) Has(*model.Definition) bool { return true }

func (ownGeometry) Fingerprints(*model.Definition) []string { return nil }

// reference names something by its id in the same file, or by its GUID.
type reference struct {
	id, guid, name string
	line           int
}

func referenceIn(e *element) reference {
	if e == nil {
		return reference{}
	}
	return reference{e.attribute("localRef"), guidOf(e), e.attribute("name"), e.line}
}

func (r reference) String() string { return fmt.Sprintf("%q", cmp.Or(r.name, r.id, r.guid)) }

// index finds what references name. Of two with one id the first stands.
type index[T any] struct{ byID, byGUID map[string]T }

func (x *index[T]) add(id, guid string, value T) {
	if x.byID == nil {
		x.byID = map[string]T{}
		x.byGUID = map[string]T{}
	}
	if _, taken := x.byID[id]; !taken && id != "" {
		x.byID[id] = value
	}
	if _, taken := x.byGUID[guid]; !taken && guid != "" {
		x.byGUID[guid] = value
	}
}

func (x *index[T]) enter(e *element, value T) { x.add(e.attribute("id"), guidOf(e), value) }

func (x *index[T]) find(r reference) (value T, ok bool) {
	if value, ok := x.byID[r.id]; ok {
		return value, true
	}
	value, ok = x.byGUID[r.guid]
	return value, ok
}
