package input

import (
	"fmt"
	"path"
	"strings"
)

// Keep puts the documents of an earlier import before those that have been loaded. A loaded one takes the place of its namesake.
// One that was only reached is held back until a file refers to it, and has no newer copy beside that file.
func (s *Set) Keep(kept []Document) error {
	if len(kept) == 0 {
		return nil
	}
	fresh := s.Documents
	s.Documents = nil
	s.unpacked = 0
	clear(s.byName)
	replaced, err := replacedBy(fresh, kept)
	if err != nil {
		return err
	}
	for i, d := range kept {
		switch {
		case replaced[i] != nil:
			d = *replaced[i]
		case d.Reached:
			s.spare = append(s.spare, &d)
			continue
		}
		if err := s.add(d); err != nil {
			return err
		}
	}
	for _, d := range fresh {
		if err := s.add(*d); err != nil {
			return err
		}
	}
	return nil
}

// replacedBy refuses to put fewer files in the place of more, since nothing says which are meant.
func replacedBy(fresh []*Document, kept []Document) (map[int]*Document, error) {
	names := make([]string, len(kept))
	for i, d := range kept {
		names[i] = d.Name
	}
	index := NewNames(names)
	replaced := map[int]*Document{}
	given := map[string]int{}
	for _, d := range fresh {
		given[plainName(d.Name)]++
	}
	for _, d := range fresh {
		namesakes := index.Find(d.Name)
		if len(namesakes) > given[plainName(d.Name)] {
			return nil, fmt.Errorf("%d kept files are called %q; give them all again, or drop that name as well", len(namesakes), d.Name)
		}
		for _, i := range namesakes {
			replaced[i] = d
		}
	}
	return replaced, nil
}

// Names finds files as a person names them again: in any letter case, packed or not, and with or without their folder.
type Names struct {
	names  []string
	byBase map[string][]int
}

// NewNames indexes some names.
func NewNames(names []string) Names {
	n := Names{names: names, byBase: map[string][]int{}}
	for i, name := range names {
		base := plainName(path.Base(name))
		n.byBase[base] = append(n.byBase[base], i)
	}
	return n
}

// Find gives the indexes of the names that are the same, or else of the only one that differs just by a folder in front.
func (n Names) Find(name string) []int {
	var same, within []int
	wanted := plainName(name)
	for _, i := range n.byBase[path.Base(wanted)] {
		own := plainName(n.names[i])
		if own == wanted {
			same = append(same, i)
		} else if strings.HasSuffix(own, "/"+wanted) || strings.HasSuffix(wanted, "/"+own) {
			within = append(within, i)
		}
	}
	if same == nil && len(within) == 1 {
		return within
	}
	return same
}
