package table

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

func (t *Table) listsFrames() bool {
	namesOthers := slices.ContainsFunc(t.sensing(Zone), func(c *Column) bool { return c.Terms.Has(words.Zone | words.Room) })
	if t.has(Spacing) && (t.has(Frame, Ranges[0]) || t.has(Limits[0]) && t.has(Limits[3])) {
		return !t.mentions(words.Room) && !t.has(Parent, Limits[1], Limits[2]) && t.First(Zone) == nil
	}
	frame := t.frameColumn()
	namesOthers = namesOthers || t.mentions(words.Tag|words.Part|words.Equipment) || t.hasMass() || t.has(Point[1], Point[2])
	return frame != nil && !namesOthers && t.positionColumn(frame) != nil
}

func (t *Table) frameColumn() *Column {
	columns := t.sensing(Frame)
	if len(columns) == 0 && t.titleTerms().Has(words.Frame) && !t.has(Name) {
		columns = t.sensing(anyID)
	}
	return cmp.Or(t.First(Frame), first(columns))
}

// positionColumn prefers the nearest on the right, since stations may have theirs on the left.
func (t *Table) positionColumn(frame *Column) *Column {
	columns := t.free(func(c *Column) bool {
		return c.sense == Position || c.sense == Point[0] && !c.Terms.Has(words.Centre) || c.Terms == words.Location || c.Terms == words.Offset
	})
	if len(columns) == 0 {
		columns = t.free(func(c *Column) bool {
			mayBe := c.Terms == words.Length || c.Terms == 0 && (c.Title == "L" || measure.Millimetres(cmp.Or(c.Unit, c.Title)) > 0)
			return mayBe && (c.Title == "L" || len(t.Columns) <= 3 && c.rises())
		})
	}
	distance := func(c *Column) int {
		far := 0
		if c.Terms.Has(words.Midship|words.Offset) || c.hidden {
			far = 2 * widestHeader
		}
		if c.Index < frame.Index {
			return far + widestHeader + frame.Index - c.Index
		}
		return far + c.Index - frame.Index
	}
	slices.SortStableFunc(columns, func(a, b *Column) int { return cmp.Compare(distance(a), distance(b)) })
	return cmp.Or(t.First(Position), first(columns))
}

func (t *Table) judgeFrames(known Known) {
	t.giveBest(Unit)
	frame := t.frameColumn()
	if frame != nil && !frame.holdsRanges(0, false) && t.positionColumn(frame) != nil && t.First(Spacing) == nil {
		t.give(frame, Frame)
		t.give(t.positionColumn(frame), Position)
		t.judgePosition(t.First(Position))
		return
	}
	t.giveBest(Spacing)
	// Beside "From frame", "From x [m]" says where the frames start.
	if starts := t.sensing(Limits[0]); len(starts) > 1 && t.First(Position) == nil {
		t.give(first(slices.DeleteFunc(starts, func(c *Column) bool { return c.InFrames || measure.Millimetres(c.Unit) == 0 })), Position)
	}
	for _, c := range t.free(func(c *Column) bool {
		return c.sense.axis() == 0 && measure.Millimetres(c.Unit) == 0 && !c.Terms.Has(words.X)
	}) {
		c.InFrames = true
	}
	for _, role := range []Role{Limits[0], Limits[3], Ranges[0]} {
		t.give(first(slices.DeleteFunc(t.sensing(role), func(c *Column) bool { return !c.InFrames || t.First(role) != nil })), role)
		if c := t.First(role); c != nil {
			c.InFrames = true
		}
	}
	if t.First(Limits[0]) == nil {
		t.judgeAxis(0, known)
	}
	if t.First(Limits[0]) == nil && t.First(Ranges[0]) == nil {
		t.give(frame, Frame)
	}
	if t.First(Spacing) == nil || cmp.Or(t.First(Limits[0]), t.First(Ranges[0]), t.First(Frame)) == nil {
		t.leaveOut(Unknown, "frames need the roles frame and position, or x min, x max and spacing")
		return
	}
	t.First(Spacing).InFrames = false
}

func (t *Table) judgePosition(c *Column) {
	c.InFrames = false
	t.doubtOrigin(c)
	switch {
	case c.Terms == 0 && c.Unit == "" && measure.Millimetres(c.Title) > 0:
		c.Unit = unbracketed(c.Title)
	case c.sense == "" && !c.Chosen && c.Title != "L":
		t.doubt(model.Warning, "table.column",
			`%q was taken for the position of each frame. Confirm it with --column "position=%[1]s".`, c.Label())
	}
}
