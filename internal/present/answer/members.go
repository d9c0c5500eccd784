package answer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Member is an element of one version of a breakdown. Parents has keys, the first parent first.
type Member struct {
	Ref
	BBoxMM      []float64 `json:"bbox_mm"`
	Items       int       `json:"items"`
	DirectItems int       `json:"direct_items"`
	MassKg      float64   `json:"mass_kg"`
	Parents     []string  `json:"parents"`
}

// Members is all of a breakdown.
type Members struct {
	// All has the outermost first.
	All   []Member
	ByKey map[string]*Member
	// Children has the top elements under "".
	Children map[string][]*Member
}

// LinkMembers indexes them.
func LinkMembers(all []Member) *Members {
	m := &Members{All: all, ByKey: map[string]*Member{}, Children: map[string][]*Member{}}
	for i := range all {
		member := &all[i]
		m.ByKey[member.Key] = member
		if len(member.Parents) == 0 {
			m.Children[""] = append(m.Children[""], member)
		}
		for _, parent := range member.Parents {
			m.Children[parent] = append(m.Children[parent], member)
		}
	}
	return m
}

// Around gives a key and those of all the elements that it lies within, the nearest first. It is empty for a stranger.
func (m *Members) Around(key string) []string {
	if m.ByKey[key] == nil {
		return nil
	}
	keys := []string{key}
	for i := 0; i < len(keys); i++ {
		for _, parent := range m.ByKey[keys[i]].Parents {
			if m.ByKey[parent] != nil && !slices.Contains(keys, parent) {
				keys = append(keys, parent)
			}
		}
	}
	return keys
}

// Box holds them all.
func (m *Members) Box() (box model.Box) {
	for _, member := range m.All {
		box = box.Union(BoxOf(member.BBoxMM))
	}
	return box
}

// BoxOf reads a bbox_mm, which may be empty.
func BoxOf(numbers []float64) model.Box {
	if len(numbers) != 6 {
		return model.Box{}
	}
	return model.Box{Min: model.Vec(numbers), Max: model.Vec(numbers[3:]), Known: true}
}

// Title is the id and the name, without saying the same twice.
func (r Ref) Title() string {
	switch {
	case r.ID == "":
		return r.Name
	case r.OtherName() == "":
		return r.ID
	}
	return r.ID + " " + r.Name
}

// OtherName gives the name, unless the id is that name, or that name with something in brackets to tell it from its namesakes.
func (r Ref) OtherName() string {
	if r.ID == r.Name || strings.HasPrefix(r.ID, r.Name+" (") {
		return ""
	}
	return r.Name
}

// OwnName gives the usage name of an item of this part, unless that only repeats the part's id or name, or the item's tag.
// Revit joins those with colons, and Creo calls every usage the same.
func (r Ref) OwnName(tag, usageName string) string {
	rest := strings.TrimSuffix(usageName, ":"+tag)
	if slices.Contains([]string{tag, r.ID, r.Name, r.Name + ":" + r.Name, "Next assembly relationship"}, rest) {
		return ""
	}
	return usageName
}

// ItemTitle tells an item from the others of its part, by its tag and its own name.
func (r Ref) ItemTitle(tag, usageName string) string {
	own := r.OwnName(tag, usageName)
	title := Ref{ID: cmp.Or(tag, r.ID), Name: r.Name}.Title()
	if own == "" {
		return title
	}
	return title + " · " + own
}
