// Package exported has what the writer of spreadsheets and their reader must agree on.
package exported

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// The titles of the sheets.
const (
	ItemsSheet   = "Items"
	ZonesSheet   = "Zones"
	FramesSheet  = "Frames"
	PartsSheet   = "Parts"
	MoreSheet    = "More on items"
	WeightsSheet = "Weights"
	EditsSheet   = "Edits"
	NotesSheet   = "Notes"
)

// The headers of a sheet of items.
const (
	Item         = "item"
	Zone         = "zone"
	System       = "system"
	ZoneName     = "zone name"
	Breakdowns   = "breakdowns"
	Basis        = "basis"
	Part         = "part"
	PartName     = "part name"
	Tag          = "tag"
	Assembly     = "assembly"
	Leaf         = "leaf"
	Quantity     = "quantity"
	QuantityUnit = "quantity unit"
	MassEach     = "mass each [kg]"
	// Path and Origin find the item where its key does not.
	Path   = "path"
	Origin = "placed at"
	// These repeat a cell that no table stated. As long as the two agree, the row does not state it either.
	FoundZone   = "zone as found"
	FoundSystem = "system as found"
	FoundMass   = "mass as found"
)

// The headers that name the items of a weight list, with and without a tag.
const (
	NewTag  = "new tag"
	NewPart = "new part"
)

// PropertyPrefix starts the header of a column that is a property, whatever its name suggests.
const PropertyPrefix = "property:"

// NoBreakdown stands for the breakdown of the zones that are in none.
const NoBreakdown = "No breakdown"

// ZoneAsFound is the text under FoundZone. It has the basis, so that changing that alone is an edit too.
func ZoneAsFound(zone, basis string) string { return zone + " (" + basis + ")" }

// Listed follows, under FoundSystem, each system that a table did state. The others were found.
const Listed = " (listed)"

// OriginOf is the text under Origin: x, y and z in whole millimetres.
func OriginOf(m *model.Model, occurrence int32) string {
	var texts [3]string
	for axis, mm := range m.World(occurrence).Origin {
		// Rounding twice keeps a half on one side, though a stored placement differs in its last bits. Adding zero drops the sign of -0.
		texts[axis] = strconv.FormatFloat(math.Round(math.Round(mm*1000)/1000)+0, 'f', 0, 64)
	}
	return strings.Join(texts[:], " ")
}

// Paths gives the text under Path for each occurrence, or none where no cell could hold it.
// A step is the first of its tag, its part's id and its usage's id that no sibling shares.
func Paths(m *model.Model) []string {
	const longest = 30_000
	steps := map[*model.Usage]string{}
	paths := make([]string, len(m.Occurrences))
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		if o.Usage == nil {
			paths[i] = o.Part.ID
			continue
		}
		if _, named := steps[o.Usage]; !named {
			nameSteps(m.Occurrences[o.Parent].Part.Uses, steps)
		}
		if above := paths[o.Parent]; above != "" && len(above) < longest {
			paths[i] = above + "/" + steps[o.Usage]
		}
	}
	return paths
}

func nameSteps(siblings []*model.Usage, steps map[*model.Usage]string) {
	namesOf := func(u *model.Usage) [3]string { return [3]string{u.Tag, u.Child.ID, u.ID} }
	type sharers struct {
		last  *model.Usage
		count int
	}
	shared := map[string]sharers{}
	for _, u := range siblings {
		for _, name := range namesOf(u) {
			if s := shared[name]; s.last != u {
				shared[name] = sharers{u, s.count + 1}
			}
		}
	}
	for i, u := range siblings {
		steps[u] = fmt.Sprintf("%s #%d", u.Child.ID, i+1)
		for _, name := range namesOf(u) {
			if name != "" && shared[name].count == 1 {
				steps[u] = name
				break
			}
		}
	}
}
