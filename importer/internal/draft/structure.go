package draft

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// File is one input. All but its model.File is for files that hold a product structure.
type File struct {
	model.File
	// OwnDefinitions and OwnUsages are those that it added to the draft.
	OwnDefinitions []*model.Definition
	OwnUsages      []*model.Usage
	// Geometry is nil if the file has none.
	Geometry Geometry
}

// Geometry answers for a file's own definitions without evaluating their shapes, so that merging and keys do not depend on whether
// shapes are read.
type Geometry interface {
	Has(*model.Definition) bool
	// Fingerprints tell like parts apart. They do not depend on how the file is numbered or ordered.
	Fingerprints(*model.Definition) []string
}

// Succession says that one version of a product follows another.
type Succession struct{ Earlier, Later *model.Version }

// Reference is a part whose content is in another file.
type Reference struct {
	Stub *model.Definition
	// Name is the other file's as it was written, and File that of the File it proved to be, if any.
	Name, File string
	Source     model.Source
}

// Joins has what stands for the parts and the usages that a file only names.
type Joins struct {
	Definitions map[*model.Definition]*model.Definition
	Usages      map[*model.Usage]*model.Usage
}

// PathFact is what the input says of the occurrences at the end of a path of usages.
type PathFact struct {
	Path       []*model.Usage
	Tag        string
	Colour     model.Colour
	Properties []model.Property
}

// Membership puts one view of an element in a version of a breakdown.
type Membership struct {
	Breakdown, Element *model.Definition
	// Identity is that of the record which says so, if there is one.
	Identity model.Identity
}

// Division names a product that a version of a breakdown divides.
type Division struct {
	Breakdown, Whole *model.Definition
	Identity         model.Identity
}

// Aspect is a shape aspect, with some of its content to tell it from another of the same name.
type Aspect struct {
	*model.ShapeAspect
	Content string
}

// IsZone reports whether d, which may be nil, is a zone.
func IsZone(d *model.Definition) bool { return d != nil && d.Role == model.RoleZone }

// IsElement reports whether d, which may be nil, is a zone or an element of another kind of breakdown.
func IsElement(d *model.Definition) bool {
	return d != nil && (d.Role == model.RoleZone || d.Role == model.RoleElement)
}

// CompareDefinitions is the order in which definitions are listed.
func CompareDefinitions(a, b *model.Definition) int {
	if order := natural.Compare(a.ID, b.ID); order != 0 {
		return order
	}
	return cmp.Or(natural.Compare(a.Version.ID, b.Version.ID), natural.Compare(a.Name, b.Name), strings.Compare(a.Key, b.Key))
}

// CompareUsages is the order in which components are listed.
func CompareUsages(a, b *model.Usage) int {
	if a.Child != b.Child {
		if order := natural.Compare(a.Child.ID, b.Child.ID); order != 0 {
			return order
		}
	}
	for _, pair := range [...][2]string{{a.Tag, b.Tag}, {a.ID, b.ID}, {a.Name, b.Name}} {
		if order := natural.Compare(pair[0], pair[1]); order != 0 {
			return order
		}
	}
	return 0
}
