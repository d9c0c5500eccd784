package draft

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/model"
)

// ListedZone is a zone as a person lists it, with names in place of references. The same ID twice is one zone.
type ListedZone struct {
	Source           model.Source
	ID, Name, Parent string
	// Breakdown and Version may be empty, for the defaults.
	Breakdown, Version string
	Properties         []model.Property
	// Limits has the least x, y and z, then the greatest, though each pair may be in either order. One that is not given is nil.
	Limits [6]*Limit
	// Shape is a selector, or the name of a mesh file.
	Shape string
}

// LimitNames has the name of each of a zone's limits.
var LimitNames = [6]string{"x min", "y min", "z min", "x max", "y max", "z max"}

// Limit is a position along an axis.
type Limit struct {
	// Typed is how it was written, for messages.
	Typed string
	// MM is measured from the Frame if there is one, and else from the origin.
	MM    float64
	Frame *FrameName
}

// FrameName names a frame by its Name if it has one, as a lettered frame does, and else by its Number.
type FrameName struct {
	Number float64
	Name   string
}

// Statement is what a person says of the items that a selector names: a part, a tag, a path or a key.
type Statement struct {
	Source   model.Source
	Selector string
	// Zone and System are ids or names, and may be empty. A system that nothing else defines is made.
	Zone, System string
	Properties   []model.Property
	// Quantity is how many there are said to be. It may be nil.
	Quantity *float64
	// Weight is set for a row of a list with positions.
	Weight *Weight
	// Continues is true if it names only a further zone or system of the statement before it.
	Continues bool
	// Exported is set for a row of one of our exports. Settled is true once it proves to state nothing, or to name nothing.
	Exported *ExportedRow
	Settled  bool
}

// Weight is what makes an item of a statement, where the input has no parts.
type Weight struct {
	// List names the assembly that holds it, and Name the item.
	List, Name string
	// Point has x, y and z. One that is not given is nil, and Fault is a clause on one that could not be read.
	Point [3]*Limit
	Fault string
	// IsCentre is true if the headers call the point a centre, as LCG does.
	IsCentre bool
	// Tagged is true if the selector should name this item alone.
	Tagged bool
	// Always makes the item also beside parts, if none has its name.
	Always bool
}

// FrameList is the frames that the input lists. Those between are spaced evenly.
type FrameList struct {
	// Source is where the list starts; it is zero if there is none.
	Source model.Source
	Frames model.Frames
}

// typedMarks has the dashes that word processors put for a hyphen.
var typedMarks = strings.NewReplacer("‐", "-", "–", "-", "—", "-", "−", "-")

// Loose is the same for all ways to type a name: in any case and width, and with any dash.
func Loose(name string) string { return typedMarks.Replace(strings.ToLower(norm.NFKC.String(name))) }
