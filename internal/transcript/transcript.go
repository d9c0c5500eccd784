// Package transcript is what the STEP reader and the writer of an export with shapes tell each other.
//
// The reader numbers the records of all its files in one range. The writer adds its own after them, and says which
// of the files' records those replace. The reader then copies the rest.
package transcript

import (
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// The marks by which such an export tells a later import what the standards have no word for.
const (
	// ZoneShape is the class of the parts and usages that only give zones their shapes, and are no items.
	ZoneShape = "set apart as zone shape"
	// PositionOnly is the class of a part that is a point.
	PositionOnly = "only its position is given"
	// GUID is the role of the identification by which a usage or a definition keeps the GUID that it had in IFC or OCX.
	GUID = "globally unique id"
	// Correction is the context of the properties that outrank a CAD file's. Of two, the later record stands.
	Correction = "stated in a table or an edit"
	// StandIn begins the name of a representation that only stands in for a shape. The reason follows.
	StandIn = "stands in, since "
	// ShipAxes, in the file's description, is followed by the axes that point forward and up.
	ShipAxes = "; forward and up are "
)

// Key names a record of an input.
type Key struct {
	File   string
	StepID int64
}

// KeyOf gives the record that something was read from.
func KeyOf(source model.Source) Key { return Key{source.File, source.StepID} }

// Transcript is the STEP files of an import that are in MIM form, as one run of records.
type Transcript struct {
	// Files are copied. Those in ARM cannot be, since no file may hold both forms.
	Files, ARM []string
	// Schemas hold the copied records.
	Schemas []string
	// Axes are those that the files were turned by, or empty.
	Axes string
	// ListsFrames is true if a table or an OCX file gives frames.
	ListsFrames bool
	// HasScales is true if a file has contexts of ISO 10303-51, which may give frames too.
	HasScales bool
	// Last is the highest number that a copied record may have.
	Last part21.Ref

	Parts  map[Key]Part
	Usages map[Key]part21.Ref
	// Paths has those that the files hold, by their upper and their next usage.
	Paths map[[2]part21.Ref]part21.Ref
	// Views has the shapes of the definitions of zones, elements and breakdowns. The writer must write those definitions anew.
	Views map[Key]View

	// Body finds the part whose whole shape is a representation, if it has just one occurrence.
	Body func(representation Key) (Body, bool)
	// Copy writes the records, and says what it left out. It can be called once.
	Copy func(*part21.Writer, Additions) (notes []string)
}

// Part has the records of a part. One that was made of a bare shape has only a Representation.
type Part struct {
	Definition, Product, Representation part21.Ref
	IsRoot                              bool
}

// View is the shape of a definition that is no part.
type View struct {
	// Representations are tied to it. Reaches has those too, and the ones that are related to them.
	Representations []Tie
	Reaches         []Key
	// HasShapeRecord is true if it has a product_definition_shape, for which the writer must then write one.
	HasShapeRecord bool
}

// Tie gives a definition a representation. If that is of a property of its shape, CAD programs do not show it.
type Tie struct {
	Representation part21.Ref
	IsOfProperty   bool
}

// Body is a part's representation, and where it stands in the files' axes.
type Body struct {
	Representation, Context part21.Ref
	// Keyword is the representation's type, which one that maps it must have too.
	Keyword string
	World   model.Transform
}

// Additions is what the writer wrote.
type Additions struct {
	Successors map[Key]Successor
	// Uses has the representations of the files that it refers to.
	Uses map[part21.Ref]bool
}

// Successor is the record that takes the place of a statement or a definition. Only a definition has the last three.
type Successor struct{ Record, Shape, Version, Product part21.Ref }
