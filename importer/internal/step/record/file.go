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

	"github.com/zonegraph/zonegraph/importer/internal/step/schema"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

// Options tunes Open.
type Options struct {
	// Encoding names the code page of raw bytes in strings. If empty, it is detected.
	Encoding   string
	MaxNesting int
}

// File is an open STEP file.
type File struct {
	model.File
	// IsARM is true for AP239 and AP233 files in the form of the application reference model.
	IsARM bool

	raw    *part21.File
	family *schema.Family
	toUTF8 func([]byte) []byte

	// A record's place, plus one, by its number: dense for the usual numbering, else sparse.
	dense  []int32
	sparse map[int64]int32

	kinds kindSet
	// kindOf is lostKind for a record that cannot be read.
	kindOf []uint32
	byKind [][]int32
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
	if !utf8.Valid(data) || options.Encoding != "" {
		if err := f.chooseEncoding(options.Encoding, findings); err != nil {
			return nil, err
		}
	}
	f.Schema = f.headerText("FILE_SCHEMA", 0)
	f.Schema, _, _ = strings.Cut(strings.ReplaceAll(f.Schema, "{", " "), " ")
	f.Exporter = cmp.Or(f.headerText("FILE_NAME", 5), f.headerText("FILE_NAME", 4))
	if strings.HasPrefix(strings.ToUpper(f.Schema), "IFC") {
		return nil, fmt.Errorf("%s, line 1: this is an IFC file (%s), not a STEP product model. "+
			"Export the model as STEP AP203, AP214 or AP242", name, f.Schema)
	}
	f.chooseFamily()
	for _, fault := range raw.Faults {
		f.reportFault(fault, findings)
	}
	if err := f.verify(options.MaxNesting, findings); err != nil {
		return nil, err
	}
	return f, nil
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
	f.IsARM = strings.Contains(strings.ToUpper(f.Schema), "_ARM")
	for i := 0; i < min(f.raw.Len(), 2000) && !f.IsARM; i++ {
		_, keyword := f.raw.Keyword(i)
		f.IsARM = keyword == "VIEW_DEFINITION_CONTEXT" || keyword == "PART_VIEW_DEFINITION" || keyword == "ZONE_ELEMENT_DEFINITION"
	}
	f.family = schema.MIM
	if f.IsARM {
		f.family = schema.ARM
	}
}

func (f *File) chooseEncoding(named string, findings *model.Findings) error {
	if named != "" {
		chosen, err := charset.Named(named)
		f.toUTF8 = chosen.Decode
		return err
	}
	const maxSamples = 2000
	var samples [][]byte
	var first, wellFormed int
	for offset, raw := range f.raw.RawStrings() {
		if utf8.Valid(raw) {
			wellFormed++
			continue
		}
		if len(samples) == 0 {
			first = offset
		}
		samples = append(samples, raw)
		if len(samples) == maxSamples {
			break
		}
	}
	if len(samples) == 0 {
		return nil
	}
	guess := charset.Guess(samples)
	// A few short strings in a code page are valid UTF-8 by chance; many are a mixed file.
	mixed := wellFormed*4 > len(samples)
	f.toUTF8 = func(raw []byte) []byte {
		if mixed && utf8.Valid(raw) {
			return raw
		}
		return guess.Decode(raw)
	}
	findings.Add(model.Warning, "part21.encoding", model.Source{File: f.Name, Line: f.raw.Line(first)},
		"Strings hold raw bytes in an undeclared encoding. "+
			"They were read as %s, as in %.60q; if that is wrong, name the encoding with --encoding.",
		guess.Name, guess.Decode(samples[0]))
	return nil
}

func (f *File) reportFault(fault part21.Fault, findings *model.Findings) {
	at := model.Source{File: f.Name, Line: f.raw.Line(fault.Offset), StepID: fault.ID}
	if fault.Harmless {
		findings.Add(model.Warning, "part21.skipped", at, "Not all of the file was read: %s.", fault.Message)
	} else {
		findings.Add(model.Error, "part21.syntax", at, "A record cannot be read and is left out: %s.", fault.Message)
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
	var places []int32
	for number, k := range f.kinds.list {
		if len(f.byKind[number]) == 0 || !slices.ContainsFunc(types, func(name string) bool { return k.lineage[name] }) {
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

// Unread counts, by type, the records of the types from which no attribute was ever asked.
func (f *File) Unread() map[string]int {
	counts := map[string]int{}
	for number, k := range f.kinds.list {
		if n := len(f.byKind[number]); n > 0 && !k.read.Load() {
			counts[k.name] += n
		}
	}
	return counts
}
