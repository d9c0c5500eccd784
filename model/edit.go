package model

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// EditAction is what an edit does.
type EditAction string

// The actions.
const (
	AddZone        EditAction = "add-zone"
	RenameZone     EditAction = "rename-zone"
	MoveZone       EditAction = "move-zone"
	RemoveZone     EditAction = "remove-zone"
	SetLimits      EditAction = "set-limits"
	PutInZone      EditAction = "put-in-zone"
	PutInSystem    EditAction = "put-in-system"
	KeepStatement  EditAction = "keep-statement"
	FollowGeometry EditAction = "follow-geometry"
	Undo           EditAction = "undo"
)

// Edit is a person's correction of a model. It outranks the files, in every revision from the one that published it.
type Edit struct {
	// Number counts a model's edits from one, in the order they were drafted.
	Number int        `json:"number"`
	Action EditAction `json:"action"`
	Author string     `json:"author"`
	Time   time.Time  `json:"time"`
	Reason string     `json:"reason"`
	// Revision is the number of the one that published it, or zero while it is in its author's draft.
	Revision int `json:"revision"`

	// Breakdown, Zone, Parent and System are ids. An empty Breakdown stands for the zones that are in none.
	Breakdown string `json:"breakdown,omitempty"`
	Zone      string `json:"zone,omitempty"`
	Name      string `json:"name,omitempty"`
	Parent    string `json:"parent,omitempty"`
	System    string `json:"system,omitempty"`
	// Limits has the least x, y and z and then the greatest, as they were typed. An empty one is open.
	Limits []string     `json:"limits,omitempty"`
	Items  []EditedItem `json:"items,omitempty"`
	// LiesIn has the zones in which the geometry lay when a statement was kept against it.
	LiesIn []string `json:"lies_in,omitempty"`
	// Undoes is the number of another edit.
	Undoes int `json:"undoes,omitempty"`
}

// EditedItem names an occurrence by its key. Label lets a person recognize it once it is gone.
type EditedItem struct {
	Key   string `json:"key"`
	Label string `json:"label"`
}

// Contradiction is an item whose geometry lies outside the zone that it is said to be in. Member and LiesIn index Breakdown.Members.
type Contradiction struct {
	Occurrence, Member int32
	LiesIn             []int32
}

// editsFile stands for the file in the Source of what an edit says.
const editsFile = "(edits)"

// Source is what findings and statements name the edit by. Its line is the edit's number.
func (e Edit) Source() Source { return Source{File: editsFile, Line: e.Number} }

// IsIn reports whether it was published in the revision with a number, or before.
func (e Edit) IsIn(revision int) bool { return e.Revision != 0 && e.Revision <= revision }

// IsEdit reports whether an edit says it, rather than a file.
func (s Source) IsEdit() bool { return s.File == editsFile }

// UndoneBy maps the number of each edit that is undone to that of the edit which undid it. Undoing that one restores it.
func UndoneBy(edits []Edit) map[int]int {
	undone := map[int]int{}
	for _, e := range slices.Backward(edits) {
		if e.Action == Undo && undone[e.Number] == 0 {
			undone[e.Undoes] = e.Number
		}
	}
	return undone
}

// InForce leaves out the edits that are undone, and those that undo.
func InForce(edits []Edit) []Edit {
	undone := UndoneBy(edits)
	return slices.DeleteFunc(slices.Clone(edits), func(e Edit) bool { return e.Action == Undo || undone[e.Number] != 0 })
}

// String says what the edit does, as a sentence with no full stop.
func (e Edit) String() string {
	switch e.Action {
	case AddZone:
		return "Add zone " + strings.TrimSpace(e.Zone+" "+e.Name) + " " + strings.TrimSuffix(e.place()+": "+e.Extent(), ": ")
	case RenameZone:
		return "Rename zone " + e.Zone + " to " + e.Name
	case MoveZone:
		return "Put zone " + e.Zone + " " + e.place()
	case RemoveZone:
		return strings.TrimSuffix("Remove zone "+e.Zone+" from "+e.Breakdown, " from ")
	case SetLimits:
		return "Limit zone " + e.Zone + ": " + e.Extent()
	case PutInZone:
		return "Put " + e.someItems() + " in zone " + e.Zone
	case PutInSystem:
		return "Put " + e.someItems() + " in system " + e.System
	case KeepStatement:
		return "Keep " + e.someItems() + " in zone " + e.Zone + ", against the geometry"
	case FollowGeometry:
		return "Locate " + e.someItems() + " by geometry"
	case Undo:
		return fmt.Sprintf("Undo edit %d", e.Undoes)
	}
	return string(e.Action)
}

func (e Edit) place() string {
	if e.Parent != "" {
		return "inside " + e.Parent
	}
	return strings.TrimSuffix("at the top of "+e.Breakdown, " of ")
}

// Extent gives its limits as a person reads them.
func (e Edit) Extent() string {
	if len(e.Limits) != 6 {
		return ""
	}
	var ranges []string
	for axis, name := range []string{"x", "y", "z"} {
		least, greatest := e.Limits[axis], e.Limits[axis+3]
		switch {
		case least != "" && greatest != "":
			ranges = append(ranges, name+" "+least+" to "+greatest)
		case least != "":
			ranges = append(ranges, name+" from "+least)
		case greatest != "":
			ranges = append(ranges, name+" up to "+greatest)
		}
	}
	return strings.Join(ranges, ", ")
}

func (e Edit) someItems() string {
	const shown = 3
	var labels []string
	for _, item := range e.Items[:min(shown, len(e.Items))] {
		labels = append(labels, item.Label)
	}
	if len(e.Items) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(labels, "; "), len(e.Items)-shown)
	}
	return strings.Join(labels, "; ")
}
