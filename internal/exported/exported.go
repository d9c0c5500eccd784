// Package exported has what the writer of spreadsheets and their reader must agree on.
package exported

import (
	"fmt"
	"hash/maphash"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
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
func OriginOf(m *model.Model, occurrence int32) string { return OriginAt(m.World(occurrence).Origin) }

// OriginAt is OriginOf for a point.
func OriginAt(point model.Vec) string {
	var texts [3]string
	for axis, mm := range point {
		// Rounding twice keeps a half on one side, though a stored placement differs in its last bits. Adding zero drops the sign of -0.
		texts[axis] = strconv.FormatFloat(math.Round(math.Round(mm*1000)/1000)+0, 'f', 0, 64)
	}
	return strings.Join(texts[:], " ")
}

// Paths gives the text under Path for each occurrence, or none where no cell could hold it.
// A step is the first of its tag, its part's id and its usage's id that no sibling shares.
func Paths(m *model.Model) []string {
	paths := make([]string, len(m.Occurrences))
	for i, path := range EachPath(tree.Of(m)) {
		paths[i] = path
	}
	return paths
}

// assembly is one above the occurrence at hand.
type assembly struct {
	index int32
	path  string
	// names has, in rising order, a digest of each name of each component.
	names  []uint64
	passed int
}

// EachPath gives Paths one at a time.
func EachPath(t tree.Tree) iter.Seq2[int32, string] {
	const longest = 30_000
	return func(yield func(int32, string) bool) {
		var above []assembly
		for i := range t.Len() {
			for len(above) > 0 && above[len(above)-1].index != t.Parent(i) {
				above = above[:len(above)-1]
			}
			path := ""
			if len(above) == 0 {
				path = t.Part(i).ID
			} else if a := &above[len(above)-1]; a.path != "" && len(a.path) < longest {
				path = a.path + "/" + a.nextStep(t.At(i).Usage)
			}
			if !yield(i, path) {
				return
			}
			if t.End(i) > i+1 {
				above = append(above, assembly{index: i, path: path, names: namesBelow(t, i)})
			}
		}
	}
}

var seed = maphash.MakeSeed()

// namesOf has each once.
func namesOf(u *model.Usage) [3]string {
	names := [3]string{u.Tag, u.Child.ID, u.ID}
	for n := range names {
		if slices.Contains(names[:n], names[n]) {
			names[n] = ""
		}
	}
	return names
}

func namesBelow(t tree.Tree, parent int32) (digests []uint64) {
	for child := range tree.Children(t, parent) {
		for _, name := range namesOf(t.At(child).Usage) {
			if name != "" {
				digests = append(digests, maphash.String(seed, name))
			}
		}
	}
	slices.Sort(digests)
	return digests
}

func (a *assembly) nextStep(u *model.Usage) string {
	a.passed++
	for _, name := range namesOf(u) {
		digest := maphash.String(seed, name)
		first, found := slices.BinarySearch(a.names, digest)
		isShared := first+1 < len(a.names) && a.names[first+1] == digest
		if found && !isShared {
			return name
		}
	}
	return fmt.Sprintf("%s #%d", u.Child.ID, a.passed)
}
