package build

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// space is an occurrence under the assembly of compartments.
type space struct {
	part *model.Definition
	// usage is nil for a top part.
	usage  *model.Usage
	parent int
	shape  *namedShape
}

// listZonesFrom lists a zone for each occurrence under the assembly, ahead of the tables' rows, which may say more of them.
func (f *shapeFinder) listZonesFrom(named *namedShapes) error {
	if f.draft.ZonesFrom == "" {
		return nil
	}
	top, err := f.findItem(f.draft.ZonesFrom)
	if err != nil {
		return err
	}
	spaces, err := f.spacesUnder(top)
	if err != nil {
		return err
	}
	if f.takenPaths[pathKey(top)] == nil {
		f.tree.take(top)
	}
	ids := idsOfSpaces(spaces)
	rows := make([]draft.ListedZone, len(spaces))
	for i, s := range spaces {
		row := &rows[i]
		row.ID = ids[i]
		row.Source = model.Source{File: s.part.File, Line: s.part.Line}
		row.Properties = slices.Clone(s.part.Properties)
		if s.usage != nil {
			row.Properties = append(row.Properties, s.usage.Properties...)
		}
		if s.part.Name != s.part.ID {
			row.Name = s.part.Name
		}
		if s.parent >= 0 {
			row.Parent = ids[s.parent]
		}
		if len(s.part.Uses) == 0 || !s.shape.isEmpty() {
			row.Shape = "--zones-from " + row.ID
			named.byName[row.Shape] = s.shape
		}
	}
	f.draft.ListedZones = append(rows, f.draft.ListedZones...)
	return nil
}

// spacesUnder leaves out the assembly itself, unless it has a body or no components.
func (f *shapeFinder) spacesUnder(top model.Item) (spaces []space, err error) {
	// above has the index of the space at each depth of the path.
	above := []int{-1}
	err = f.walk(top, worldOf(top), func(item model.Item, place model.Transform) {
		depth := len(item.Path) - len(top.Path)
		s := space{part: item.Definition, parent: above[depth]}
		s.shape = &namedShape{name: s.part.ID, source: s.part.Source}
		f.addBodies(s.shape, s.part, place)
		if len(item.Path) > 0 {
			s.usage = item.Path[len(item.Path)-1]
		}
		if depth == 0 && len(s.part.Uses) > 0 && s.shape.isEmpty() {
			above = append(above, -1)
			return
		}
		above = append(above[:depth+1], len(spaces))
		spaces = append(spaces, s)
	})
	return spaces, err
}

// idsOfSpaces takes each part's id. Where a part is used more than once it takes the tag or the usage's name, or else adds a number.
func idsOfSpaces(spaces []space) []string {
	counts := map[string]int{}
	for _, s := range spaces {
		counts[s.part.ID]++
	}
	ids := make([]string, len(spaces))
	given := map[string]bool{}
	numbers := map[string]int{}
	for i, s := range spaces {
		wanted := cmp.Or(s.part.ID, s.part.Name, "zone")
		if counts[s.part.ID] > 1 && s.usage != nil {
			wanted = cmp.Or(s.usage.Tag, s.usage.Name, wanted)
		}
		ids[i] = wanted
		for given[ids[i]] || ids[i] != s.part.ID && counts[ids[i]] == 1 {
			numbers[wanted]++
			ids[i] = fmt.Sprintf("%s (%d)", wanted, numbers[wanted]+1)
		}
		given[ids[i]] = true
	}
	return ids
}
