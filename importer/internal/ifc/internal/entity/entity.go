// Package entity opens an IFC file as records whose types and attributes are known by name.
//
// IFC is Part 21, and its geometry is borrowed from ISO 10303-42, so names are spelt as they are there:
// in lower case, with underscores and without "Ifc". An IfcAxis2Placement3D Is "axis2_placement_3d" and has
// a "ref_direction". The functions of package record that read points, directions and placements therefore work on IFC too.
// Only Entity.Type, Value.TypeName and File.Exactly keep the file's own keyword, such as "ifcaxis2placement3d".
package entity

//go:generate python3 generate.py

import (
	_ "embed"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/schema"
	"github.com/zonegraph/zonegraph/model"
)

var (
	//go:embed ifc2x3.tsv
	rows2x3 string
	//go:embed ifc4.tsv
	rows4 string
	//go:embed ifc4x3.tsv
	rows4x3 string
)

// Each edition falls back on the others, since drafts and exporters mix them.
var (
	ifc2x3 = schema.NewFamily(rows2x3, rows4, rows4x3)
	ifc4   = schema.NewFamily(rows4, rows4x3, rows2x3)
	ifc4x3 = schema.NewFamily(rows4x3, rows4, rows2x3)
)

// Open indexes and checks a file. The result is safe for concurrent use.
func Open(name string, data []byte, options record.Options, findings *model.Findings) (*record.File, error) {
	options.Family = edition
	return record.Open(name, data, options, findings)
}

func edition(name string) *schema.Family {
	name = strings.ToUpper(name)
	switch {
	case strings.HasPrefix(name, "IFC2"):
		return ifc2x3
	case name == "IFC4" || strings.HasPrefix(name, "IFC4_") || strings.HasPrefix(name, "IFC4X1"):
		return ifc4
	}
	return ifc4x3
}

// Class is the entity's type as IFC spells it, such as IfcPipeSegment.
func Class(e record.Entity) string {
	if known := ifc4x3.Entity(e.Type()); known != nil {
		return known.Spelling
	}
	return strings.ToUpper(e.Type())
}

// IsKnown reports whether any edition has the entity's type.
func IsKnown(e record.Entity) bool { return ifc4x3.Entity(e.Type()) != nil }
