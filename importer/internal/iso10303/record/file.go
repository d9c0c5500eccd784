// Package record reads a Part 21 file against the schemas: entities by type, attributes by name.
// Opening a file checks every record. After that it is safe for concurrent use.
package record

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/schema"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

// Options tunes Open.
type Options struct {
	// Encoding names the code page of raw bytes in strings. If empty, it is detected.
	Encoding   string
	MaxNesting int
	// Family gives the entities of a schema that is not one of STEP's. If nil, the file is STEP.
	Family func(schemaName string) *schema.Family
}

// File is an open STEP file.
type File struct {
	model.File
	// IsARM is true for AP239 and AP233 files in the form of the application reference model.
	IsARM bool
	// Links is in the order of the file.
	Links []*Link

	raw    *part21.File
	family *schema.Family
	toUTF8 func([]byte) []byte

	// A record's place, plus one, by its number: dense for the usual numbering, else sparse.
	dense  []int32
	sparse map[int64]int32
	links  map[int64]*Link

	kinds kindSet
	// kindOf is lostKind for a record that cannot be read.
	kindOf []uint32
	byKind [][]int32

	targets targets
}

// Open indexes and checks a file. Its error names the file and the line.
func Open(name string, data []byte, options Options, findings *model.Findings) (*File, error) {
	size := int64(len(data))
	data, _ = charset.FromUnicode(data)
	raw, err := part21.Index(data)
	if err != nil {
		return nil, fmt.Errorf("%s, %w", name, err)
	}
	f := &File{File: model.File{Name: name, Bytes: size, Instances: raw.Len()}, raw: raw}
	if options.Encoding != "" {
		chosen, err := charset.Named(options.Encoding)
		if err != nil {
			return nil, err
		}
		f.toUTF8 = chosen.Decode
	}
	f.readSchemas()
	if options.Family == nil && strings.HasPrefix(strings.ToUpper(f.Schema), "IFC") {
		return nil, fmt.Errorf("%s, line 1: the file names its schema, %s, too late to be known as IFC. Shorten its header", name, f.Schema)
	}
	if options.Family != nil {
		f.family = options.Family(f.Schema)
	} else {
		f.chooseFamily()
	}
	f.readLinks()
	for _, fault := range raw.Faults {
		f.reportFault(fault, findings)
	}
	if err := f.verify(options.MaxNesting, findings); err != nil {
		return nil, err
	}
	if options.Encoding == "" && !utf8.Valid(data) {
		f.guessEncoding(findings)
	}
	f.Exporter = cmp.Or(f.headerText("FILE_NAME", 5), f.headerText("FILE_NAME", 4))
	return f, nil
}

// readSchemas takes the names without their object identifiers.
func (f *File) readSchemas() {
	listed := f.raw.Header["FILE_SCHEMA"].At(0)
	var names []string
	for _, value := range append(slices.Collect(listed.Items()), listed) { // the last is for a name with no list around it
		name, _, _ := strings.Cut(value.Text(f.toUTF8), "{")
		if words := strings.Fields(name); len(words) > 0 {
			names = append(names, words[0])
			f.Schema = names[0]
		}
	}
	f.Schemas = strings.Join(names, ", ")
}

func (f *File) headerText(keyword string, slot int) string {
	value := f.raw.Header[keyword].At(slot)
	if value.IsList() {
		value = value.At(0)
	}
	return strings.TrimSpace(value.Text(f.toUTF8))
}

// chooseFamily goes by the header and, where that does not say ARM, by keywords that only an ARM has.
func (f *File) chooseFamily() {
	f.IsARM = strings.Contains(strings.ToUpper(f.Schemas), "_ARM")
	for i := 0; i < min(f.raw.Len(), 2000) && !f.IsARM; i++ {
		_, keyword := f.raw.Keyword(i)
		f.IsARM = keyword == "VIEW_DEFINITION_CONTEXT" || keyword == "PART_VIEW_DEFINITION" || keyword == "ZONE_ELEMENT_DEFINITION"
	}
	f.family = schema.MIM
	if f.IsARM {
		f.family = schema.ARM
	}
}

func (f *File) reportFault(fault part21.Fault, findings *model.Findings) {
	at := model.Source{File: f.Name, Line: f.raw.Line(fault.Offset), StepID: fault.ID}
	if fault.Harmless {
		findings.Add(model.Warning, "part21.skipped", at, "The file is not plain Part 21, but no record is lost: %s.", fault.Message)
	} else {
		findings.Add(model.Error, "part21.syntax", at,
			"A record cannot be read and is left out: %s. Export the file again, or correct this line.", fault.Message)
	}
}

// place finds a record by its number, or gives -1.
func (f *File) place(id int64) int32 {
	if id < int64(len(f.dense)) {
		return f.dense[id] - 1
	}
	return f.sparse[id] - 1
}

// All yields, in file order, the entities that are of any of the types or their subtypes.
func (f *File) All(types ...string) iter.Seq[Entity] {
	return f.AllBut(nil, types...)
}

// AllBut is All without the entities of some types. It decides once for a kind, and not for each record.
func (f *File) AllBut(unwanted []string, types ...string) iter.Seq[Entity] {
	return f.ofKinds(func(k *kind) bool {
		is := func(name string) bool { return k.lineage[name] }
		return slices.ContainsFunc(types, is) && !slices.ContainsFunc(unwanted, is)
	})
}

func (f *File) ofKinds(wanted func(*kind) bool) iter.Seq[Entity] {
	var places []int32
	for number, k := range f.kinds.list {
		if len(f.byKind[number]) == 0 || !wanted(k) {
			continue
		}
		if places == nil {
			places = slices.Clip(f.byKind[number])
		} else {
			places = append(places, f.byKind[number]...)
		}
	}
	if !slices.IsSorted(places) {
		slices.Sort(places)
	}
	return func(yield func(Entity) bool) {
		for _, place := range places {
			if !yield(Entity{f, place}) {
				return
			}
		}
	}
}

// Exactly yields the entities of a type, without those of its subtypes.
func (f *File) Exactly(name string) iter.Seq[Entity] {
	return f.ofKinds(func(k *kind) bool { return k.name == name })
}

// Has reports whether there is an entity of any of the types or their subtypes.
func (f *File) Has(types ...string) bool {
	for _, places := range f.byKind {
		if len(places) > 0 && (Entity{f, places[0]}).Which(types...) != "" {
			return true
		}
	}
	return false
}

// Unread counts, by type, the records that matter among those of the types from which no attribute was ever asked.
func (f *File) Unread(matters func(Entity) bool) map[string]int {
	counts := map[string]int{}
	for number, k := range f.kinds.list {
		places := f.byKind[number]
		if len(places) > 0 && !k.read.Load() && matters(Entity{f, places[0]}) {
			counts[k.name] += len(places)
		}
	}
	return counts
}
