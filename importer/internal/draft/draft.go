// Package draft holds what any format can say. Readers add to a draft, each from its own file alone, and build makes a model of it.
//
// A reader ties things together by pointer where its file does, and by name where a person typed one. Build merges the
// files, resolves the names and gives all keys, so a reader leaves every Key empty.
package draft

import (
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/model"
)

// Draft is all that the input says.
type Draft struct {
	Files []*File

	Products    []*model.Product
	Versions    []*model.Version
	Successions []Succession
	// Definitions hold their usages and their properties.
	Definitions []*model.Definition
	References  []Reference
	PathFacts   []PathFact
	// Kilograms has the size of each unit of mass that a file defines, by its symbol.
	Kilograms map[string]float64

	Memberships []Membership
	Divisions   []Division
	// DivideAll has the breakdowns that divide the whole input, whichever file its items are in.
	DivideAll []*model.Definition
	// Copies has the views that a file wrote only to give an element another parent. What it says of one holds for all.
	Copies        map[*model.Definition]bool
	ElementUsages []*model.ElementUsage
	InZones       []*model.InZone
	Links         []*model.Link

	Shapes              []OwnedShape
	Meshes              []Mesh
	Aspects             []Aspect
	AspectRelationships []*model.AspectRelationship
	Maths               Maths

	ListedZones []ListedZone
	Statements  []Statement
	Frames      FrameList
	// ModelFrames are those of a CAD file. They hold unless a table lists frames.
	ModelFrames FrameList
	// TablesToCome is true while there are tables that have yet to add to the lists.
	TablesToCome bool
	// ZonesToCome is true if a reader has zones that it adds only once all files are open.
	ZonesToCome bool
	// Sheets says how the tables were read, and Columns what people chose for that.
	Sheets  []model.SheetReading
	Columns []model.ColumnChoice
	// ZonesFrom selects the assembly whose solids are zones, and Hull what cuts the zones that have only limits. Both may be empty.
	ZonesFrom, Hull string
	// Turn takes the files' coordinates to ship axes. Limits and frames are in those already.
	Turn model.Transform
	// Axes is how that turn was named, or empty.
	Axes string
	// NoItems are top parts and usages that a file holds only for the shapes of zones, and Points the parts that have only a position.
	NoItems []model.Item
	Points  []*model.Definition
	// Edits outrank all the rest, and each later one the earlier.
	Edits []Edit

	// These bound what the readers multiply.
	SharedProperties, ListedPairs, LongText *Allowance

	Findings model.Findings
}

// New starts an empty draft.
func New() *Draft {
	d := &Draft{Copies: map[*model.Definition]bool{}, Kilograms: map[string]float64{}, Turn: model.NoMove()}
	d.Limit(0)
	return d
}

// HasZones reports whether anything could be located.
func (d *Draft) HasZones() bool {
	return d.TablesToCome || d.ZonesToCome || len(d.ListedZones) > 0 || d.ZonesFrom != "" || slices.ContainsFunc(d.Definitions, IsZone)
}

// Define adds a definition with a version of its own. If product is nil, it has a product of its own too.
func (d *Draft) Define(role model.Role, identity model.Identity, version string, product *model.Product) *model.Definition {
	if identity.Name == "" {
		identity.Name = identity.ID
	}
	if product == nil {
		product = &model.Product{Identity: identity}
		d.Products = append(d.Products, product)
	}
	own := &model.Version{Identity: model.Identity{ID: version, Name: version, Source: identity.Source}, Product: product}
	definition := &model.Definition{Identity: identity, Role: role, Version: own}
	d.Versions = append(d.Versions, own)
	d.Definitions = append(d.Definitions, definition)
	return definition
}

// Attach gives properties to a definition, a usage or the occurrences at the end of a path.
func (d *Draft) Attach(item model.Item, properties []model.Property) {
	switch len(item.Path) {
	case 0:
		item.Definition.Properties = append(item.Definition.Properties, properties...)
	case 1:
		item.Path[0].Properties = append(item.Path[0].Properties, properties...)
	default:
		d.PathFacts = append(d.PathFacts, PathFact{Path: item.Path, Properties: properties})
	}
}

// FormatNumber gives the Text of a property that is a number.
func FormatNumber(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }
