// Package answer has the rows that the queries give. Their JSON names are the queries' columns, and the fields of the API.
package answer

import "github.com/zonegraph/zonegraph/model"

// Ref names a thing.
type Ref struct {
	Key  string `json:"key"`
	ID   string `json:"id"`
	Name string `json:"name"`
}

// Step is one level on the way down a tree. Position counts among its siblings, from zero.
type Step struct {
	Ref
	Tag      string `json:"tag"`
	Position int    `json:"position"`
}

// Amount is a quantity; Unit is empty for a count.
type Amount struct {
	Quantity float64 `json:"quantity"`
	Unit     string  `json:"unit"`
}

// InBreakdown names a version of a breakdown.
type InBreakdown struct {
	Breakdown    string `json:"breakdown"`
	Version      string `json:"version"`
	BreakdownKey string `json:"breakdown_key"`
}

// Totals sums what a zone or an assembly holds. WithoutMass counts the items that MassKg lacks.
type Totals struct {
	Items       int     `json:"items"`
	MassKg      float64 `json:"mass_kg"`
	WithoutMass int     `json:"without_mass"`
}

// Breakdown is one version of a breakdown.
type Breakdown struct {
	Ref
	Version  string   `json:"version"`
	Kind     string   `json:"kind"`
	Current  bool     `json:"current"`
	Elements int      `json:"elements"`
	Items    int      `json:"items"`
	Unzoned  int      `json:"unzoned"`
	Of       []string `json:"of"`
}

// Zone is a zone or another element in one breakdown, or with Top the whole breakdown.
type Zone struct {
	Ref
	model.Source
	Description  string    `json:"description"`
	Kind         string    `json:"kind"`
	Top          bool      `json:"top"`
	BreakdownKey string    `json:"breakdown_key"`
	Version      string    `json:"version"`
	BBoxMM       []float64 `json:"bbox_mm"`
	VolumeM3     *float64  `json:"volume_m3"`
	HasShape     bool      `json:"has_shape"`
	Maths        int       `json:"maths"`
	Children     int       `json:"children"`
	Totals       Totals    `json:"totals"`
	Direct       Totals    `json:"direct"`
	Path         []Step    `json:"path"`
}

// Place is a zone in a list.
type Place struct {
	Ref
	InBreakdown
	Kind     string    `json:"kind"`
	Children int       `json:"children"`
	Items    int       `json:"items"`
	BBoxMM   []float64 `json:"bbox_mm"`
}

// ZonePlace is one version of a zone in one version of a breakdown.
type ZonePlace struct {
	InBreakdown
	Key         string   `json:"key"`
	Name        string   `json:"name"`
	ZoneVersion string   `json:"zone_version"`
	Current     bool     `json:"current"`
	Items       int      `json:"items"`
	Parents     []string `json:"parents"`
}

// Part is a part or an assembly.
type Part struct {
	Ref
	model.Source
	Description     string   `json:"description"`
	Version         string   `json:"version"`
	Individual      bool     `json:"individual"`
	Design          string   `json:"design"`
	MissingFile     string   `json:"missing_file"`
	Aside           string   `json:"aside"`
	MassKg          *float64 `json:"mass_kg"`
	MassBasis       string   `json:"mass_basis"`
	DensityKgM3     *float64 `json:"density_kg_m3"`
	Material        string   `json:"material"`
	VolumeM3        *float64 `json:"volume_m3"`
	Components      int      `json:"components"`
	Occurrences     int      `json:"occurrences"`
	Variants        int      `json:"variants,omitempty"`
	TypeOccurrences int      `json:"type_occurrences,omitempty"`
	FirstOccurrence string   `json:"first_occurrence"`
	HasShape        bool     `json:"has_shape"`
	Maths           int      `json:"maths"`
	Aspects         int      `json:"aspects"`
	Totals          Totals   `json:"totals"`
}

// Occurrence is one path of usages. Axes is empty if it is not turned.
type Occurrence struct {
	Amount
	Key        string    `json:"key"`
	PartKey    string    `json:"part_key"`
	UsageName  string    `json:"usage_name"`
	Tag        string    `json:"tag"`
	BBoxMM     []float64 `json:"bbox_mm"`
	PositionMM []float64 `json:"position_mm"`
	Axes       []float64 `json:"axes"`
	File       string    `json:"file"`
	StepID     int64     `json:"step_id"`
	Path       []Step    `json:"path"`
}

// TreeRow is a row of either tree. Count is rolled up: the items in a zone, or the occurrences below one.
type TreeRow struct {
	Ref
	Amount
	Own
	Tag         string    `json:"tag"`
	Children    int       `json:"children"`
	Count       int       `json:"count"`
	MissingFile string    `json:"missing_file"`
	Aside       string    `json:"aside"`
	BBoxMM      []float64 `json:"bbox_mm"`
}

// Own is what an occurrence has apart from its part. Properties has those that were asked for as columns, in that order.
type Own struct {
	UsageName  string  `json:"usage_name"`
	Properties []Value `json:"properties,omitempty"`
}

// Value is that of a property. Text is as the input has it, and empty if the item has none.
// Number is set if the value converts to Unit, which is the same in all rows.
type Value struct {
	Name   string   `json:"name"`
	Text   string   `json:"text"`
	Number *float64 `json:"number"`
	Unit   string   `json:"unit"`
}

// Item is an occurrence in a list.
type Item struct {
	Ref
	Own
	Amount
	Tag      string    `json:"tag"`
	Leaf     bool      `json:"leaf"`
	Assembly string    `json:"assembly"`
	Systems  []string  `json:"systems"`
	Zones    []string  `json:"zones"`
	Basis    string    `json:"basis"`
	BBoxMM   []float64 `json:"bbox_mm"`
}

// SetApart is a product that is no item. Aside says why.
type SetApart struct {
	Ref
	Aside string `json:"aside"`
	File  string `json:"file"`
}

// Group counts the items of one part or system.
type Group struct {
	Ref
	Items int `json:"items"`
}

// BillLine is a line of a bill of materials.
type BillLine struct {
	Ref
	Amount
	Material    string   `json:"material"`
	Occurrences int      `json:"occurrences"`
	MassEachKg  *float64 `json:"mass_each_kg"`
	MassKg      *float64 `json:"mass_kg"`
	// MassBasis is stated or density. WithoutMass counts the occurrences that MassKg lacks.
	MassBasis   string `json:"mass_basis"`
	WithoutMass int    `json:"without_mass"`
	// IsAssembly marks the line for what an assembly weighs besides its parts.
	IsAssembly bool `json:"is_assembly"`
}

// Component is a usage, named by its child.
type Component struct {
	Ref
	Amount
	Own
	Usage      string `json:"usage"`
	Tag        string `json:"tag"`
	Components int    `json:"components"`
}

// User is an assembly that uses a part.
type User struct {
	Ref
	Amount
	Usages int `json:"usages"`
}

// Location is a zone or system that an occurrence is in. Within lists the zones around it, outermost first.
type Location struct {
	Ref
	InBreakdown
	Kind   string   `json:"kind"`
	Basis  string   `json:"basis"`
	Within []string `json:"within"`
}

// Property is a named value of a definition or an occurrence.
type Property struct {
	model.Property
	OfOccurrence bool `json:"of_occurrence"`
	// IsOverruled marks a mass or a density that another contradicts and outranks.
	IsOverruled bool `json:"overruled"`
}

// Link is a realization or another tie to a definition.
type Link struct {
	Ref
	Relation string `json:"relation"`
	Note     string `json:"note"`
	// OnlyIn names the versions of breakdowns in which it holds. It is empty if it holds in all.
	OnlyIn []string `json:"only_in"`
}

// Hit is what a search found.
type Hit struct {
	Ref
	Kind    string `json:"kind"`
	Tag     string `json:"tag"`
	Version string `json:"version"`
}

// Finding is the first of a group, or one of its repeats. Count is the size of the group.
type Finding struct {
	model.Source
	Severity string `json:"severity"`
	Rule     string `json:"rule"`
	Message  string `json:"message"`
	Count    int    `json:"count"`
	Group    int    `json:"group"`
}

// Named lets one column serve every row that embeds a Ref.
func (r Ref) Named() Ref { return r }

// Measured lets one column serve every row that embeds an Amount.
func (a Amount) Measured() Amount { return a }

// Owned lets one column serve every row that embeds an Own.
func (o Own) Owned() Own { return o }
