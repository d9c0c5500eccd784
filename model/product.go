package model

import "strings"

// Product is a part, a zone, a breakdown or another element, whatever its version.
type Product struct {
	Identity
	// StatedName is the name just as the input has it, blank or not.
	StatedName string
}

// Version is one version of a product. ID is the version's own.
type Version struct {
	Identity
	Product *Product
}

// Role says what a definition defines.
type Role uint8

// The roles. RoleElement is an element of a breakdown that is not zonal, such as a system.
const (
	RolePart Role = iota
	RoleZone
	RoleBreakdown
	RoleElement
)

// Definition is a view of a product version. It carries its product's ID and Name.
type Definition struct {
	Identity
	Version *Version
	// GUID is set where the input gives one to a zone, or to a part at the top.
	GUID string
	// View is the definition's own id, such as "design".
	View string
	// Views has those of a zone, an element or a breakdown that a STEP file defines.
	Views []*View
	Role  Role
	// Kind is set for every role but RolePart.
	Kind BreakdownKind
	// Individual marks a built thing, such as one hull of a class, rather than a design.
	Individual bool
	// Design is the design that an individual was built to, where the input says.
	Design *Product

	// Uses lists the components of an assembly, in natural order.
	Uses []*Usage
	// MadeFrom lists raw materials, which are not components.
	MadeFrom []*Definition
	// MissingFile names the external file that should have supplied this part but was not found.
	MissingFile string
	// Aside is empty for an item.
	Aside Aside

	Properties []Property
	// MassKg is the stated mass of one piece; zero means that none is stated.
	MassKg float64
	// DensityKgM3 is zero if none is stated.
	DensityKgM3 float64
	Material    string
	// Shape is in the definition's own coordinates; a zone's is that of its first current breakdown. It may be nil.
	Shape *Shape
}

// VariantView begins the View of a variant.
const VariantView = "type variant "

// IsVariant reports whether a part is one form of a type whose instances differ, as the lengths of one kind of pipe do.
// The variants of a type share its Version, and bills count them together.
func (d *Definition) IsVariant() bool { return strings.HasPrefix(d.View, VariantView) }

// Usage makes one definition a component of another.
type Usage struct {
	ID   string
	Name string
	// GUID is set where the input gives the component one.
	GUID string
	// Tag is the reference designator.
	Tag           string
	Parent, Child *Definition
	Quantity      float64
	// Unit is empty for a count.
	Unit string
	// Placement takes the child's coordinates to the parent's. Nil means no move.
	Placement  *Transform
	Properties []Property
	Source     Source
	// MassKg and DensityKgM3 are stated for this usage, and outrank the child's. Zero means that none is.
	MassKg, DensityKgM3 float64
	// Colour, if stated, is that of the child and of all in it, whatever their shapes have.
	Colour Colour
}

// Item names occurrences: all those of Definition or, if Path is set, those whose
// last usages are Path. Definition is then the child of the path's last usage.
type Item struct {
	Definition *Definition
	Path       []*Usage
}
