// Package model holds what one import yields, as plain types: products, their
// assembly tree, breakdowns, locations, shapes and findings. It knows no file
// format and no database. Lengths are millimetres and masses kilograms.
package model

// Model is one revision of a ship or other product.
type Model struct {
	Files       []File
	Products    []*Product
	Versions    []*Version
	Definitions []*Definition

	// Occurrences is the expanded assembly tree in preorder, siblings in natural order.
	Occurrences []Occurrence

	// Breakdowns has one entry for each version of each breakdown.
	Breakdowns    []*Breakdown
	ElementUsages []*ElementUsage
	// Contexts put elements in breakdowns, and Divisions name the products divided.
	Contexts, Divisions []*BreakdownRecord
	InZones             []*InZone
	Links               []*Link

	Adjacencies         []Adjacency
	Aspects             []*ShapeAspect
	AspectRelationships []*AspectRelationship
	Maths               Maths
	// Frames is empty unless the model turns frame numbers into length.
	Frames Frames
	// ToleranceMM is how far an item must reach into a zone, or past a frame, to be there.
	ToleranceMM float64

	// Sheets says how each table was read, and Columns what people chose for that.
	Sheets  []SheetReading
	Columns []ColumnChoice

	// Edits has those that were published up to this revision. Only a model that was loaded has them.
	Edits []Edit

	Findings Findings
}

// Bounds is the box of all occurrences.
func (m *Model) Bounds() (box Box) {
	for i := int32(0); int(i) < len(m.Occurrences); i = m.Occurrences[i].End {
		box = box.Union(m.Occurrences[i].Bounds)
	}
	return box
}

// File is one input that was read.
type File struct {
	Name        string `json:"name"`
	Bytes       int64  `json:"bytes"`
	Schema      string `json:"schema"`
	Exporter    string `json:"exporter"`
	Instances   int    `json:"instances"`
	Products    int    `json:"products"`
	Definitions int    `json:"definitions"`
	Usages      int    `json:"usages"`
	// Referenced is true if another file refers to it for a part.
	Referenced bool `json:"referenced"`
	// Schemas lists all the names in its header with commas between, where Schema is the first.
	Schemas string `json:"schemas"`
}

// Source says where something was read: a Part 21 record, or a table row, whose number is Line.
type Source struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	StepID int64  `json:"step_id"`
}

// Identity is what every node of the graph carries. Key is unique in a model and the same
// for the same thing in the next revision. Name falls back to ID.
type Identity struct {
	Key         string `json:"key"`
	ID          string `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	Source
}

// Property is a named value. A number has its Unit as the input states it; Text is set either way.
type Property struct {
	Name string `json:"name"`
	// Group names the set it came in, such as "geometric validation property".
	Group  string   `json:"group"`
	Text   string   `json:"text"`
	Number *float64 `json:"number"`
	Unit   string   `json:"unit"`
	Source
	// Origin ranks statements of one mass, density or material, and Sequence is their order among those of one Origin.
	Origin   Origin `json:"-"`
	Sequence int32  `json:"-"`
	// Overruled marks a mass or a density that another contradicts and outranks.
	Overruled bool `json:"-"`
}
