package ocx

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// restated has the elements that only say again what is read from others.
var restated = []string{"CurveLength", "ContourBounds", "BoundingBox", "PointOnSurface", "VesselRef", "RootRef", "ApplicationRef"}

// tally counts the elements of one name, and has the line of the first.
type tally struct{ count, line int }

// gatherUnread notes the outermost elements that nothing has asked for.
func (r *reading) gatherUnread(e *element) {
	for _, c := range e.children {
		isEmpty := len(c.children)+len(c.attributes)+len(c.text) == 0
		switch {
		case c.read:
			r.gatherUnread(c)
		case !isEmpty && !slices.Contains(restated, c.name):
			r.unread = append(r.unread, &element{name: c.name + " in " + e.name, line: c.line})
		}
	}
}

func (f *file) noteUnread(elements []*element) {
	for _, e := range elements {
		t, seen := f.unreadKinds[e.name]
		if !seen || e.line < t.line {
			t.line = e.line
		}
		t.count++
		f.unreadKinds[e.name] = t
	}
}

func (f *file) reportUnread(findings *model.Findings) {
	for _, name := range slices.Sorted(maps.Keys(f.unreadKinds)) {
		t := f.unreadKinds[name]
		times := "once"
		if t.count > 1 {
			times = fmt.Sprintf("%d times", t.count)
		}
		if strings.HasPrefix(name, "ExternalGeometryRef ") {
			findings.Add(model.Note, "ocx.external", f.at(t.line), "%s (%s) is not followed: shapes come from this file alone.", name, times)
		} else {
			findings.Add(model.Note, "ocx.unread", f.at(t.line), "%s (%s) is not interpreted, so the model does not show it.", name, times)
		}
	}
}
