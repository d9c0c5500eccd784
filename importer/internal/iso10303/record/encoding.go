package record

import (
	"sort"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

// prominence is how much a user sees of a record's strings.
type prominence int

const (
	hidden prominence = iota
	// inVersion is mostly an exporter's word for "any" or "unknown".
	inVersion
	inShape
	inDetail
	inName
)

var shownInDetail = []string{
	"product_definition_relationship", "view_definition_relationship", "group", "shape_aspect", "shape_aspect_relationship",
	"descriptive_representation_item", "string_representation_item", "measure_representation_item", "material_designation",
	"general_property", "property_definition", "assigned_property", "context_dependent_unit", "document_file",
	"name_attribute", "id_attribute", "description_attribute", "identification_assignment", "in_zone",
	"maths_space_context", "maths_value_context", "maths_space_context_relationship_description",
	"property_distribution_description", "normalized_property_distribution_description", "listed_string_data",
}

func prominenceOf(e Entity) prominence {
	switch {
	case e.Is("product"):
		return inName
	case e.Is("product_definition_shape"):
		return hidden
	case e.Which(shownInDetail...) != "":
		return inDetail
	case e.Which("solid_model", "shell_based_surface_model", "tessellated_solid") != "":
		return inShape
	case e.Which("product_definition_formation", "product_version", "product_definition", "product_view_definition") != "":
		return inVersion
	}
	return hidden
}

// rawString is a string that is not UTF-8.
type rawString struct {
	text       []byte
	in         Entity
	prominence prominence
}

// recordAt gives the record that holds an offset, or none in the header.
func (f *File) recordAt(offset int) Entity {
	next := sort.Search(f.raw.Len(), func(i int) bool { return f.raw.Offset(i) > offset })
	if next == 0 {
		return Entity{}
	}
	return Entity{f, int32(next - 1)}
}

// guessEncoding goes by all raw strings, but speaks only of those that a user will see.
func (f *File) guessEncoding(findings *model.Findings) {
	const maxSamples = 2000
	var samples [][]byte
	var best rawString
	wellFormed := 0
	for offset, raw := range f.raw.RawStrings() {
		isFull := len(samples) == maxSamples
		if isFull && best.prominence == inName {
			break
		}
		if utf8.Valid(raw) {
			if !isFull {
				wellFormed++
			}
			continue
		}
		if !isFull {
			samples = append(samples, raw)
		}
		in := f.recordAt(offset)
		if p := prominenceOf(in); p > best.prominence {
			best = rawString{raw, in, p}
		}
	}
	if len(samples) == 0 {
		return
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
	const rule = "part21.encoding"
	switch best.prominence {
	case inName, inDetail:
		findings.Add(model.Warning, rule, best.in.Source(),
			"The file does not declare its encoding. Names were read as %s, as in %.60q; if that is wrong, name the encoding with --encoding.",
			guess.Name, guess.Decode(best.text))
	case inShape:
		findings.Add(model.Note, rule, best.in.Source(),
			"Names of solids were read as %s, as in %.60q; if that is wrong, name the encoding with --encoding. No part's name is affected.",
			guess.Name, guess.Decode(best.text))
	case inVersion:
		findings.Add(model.Note, rule, best.in.Source(),
			"Labels of versions were read as %s; if they look wrong, name the encoding with --encoding. No part's name is affected.", guess.Name)
	default:
	}
}
