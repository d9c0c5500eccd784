package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

func (t *Table) judgeLimits(known Known) {
	for axis := range 3 {
		t.judgeAxis(axis, known)
		t.judgeSize(axis)
	}
	for _, c := range slices.Concat(t.With(Limits[1]), t.With(Limits[4]), t.With(Ranges[1])) {
		t.doubtOrigin(c)
	}
	t.judgeUnnamedOffset(Limits[0])
	t.judgeUnnamedOffset(Limits[3])
	t.judgeOffsets(Limits[0], Limits[3])
	t.doubtUnread()
	for _, c := range slices.Concat(t.With(Limits[0]), t.With(Limits[3]), t.With(Ranges[0])) {
		t.doubtOrigin(c)
		isBare := c.Unit == "" && t.statedUnit == "" && t.First(Unit) == nil && !c.Terms.Has(words.X)
		if isBare && !c.InFrames && known.HasFrames() && c.holdsSmallWholes() {
			c.InFrames = true
			c.framesGuessed = true
		}
		if c.framesGuessed {
			t.doubt(model.Warning, "table.unit",
				`%q states no unit; its numbers were taken for frames. Name one in the header, as in "%[1]s [m]" or "%[1]s [frames]".`, c.Label())
		}
	}
}

func (t *Table) judgeAxis(axis int, known Known) {
	least, greatest := Limits[axis], Limits[axis+3]
	if t.First(Ranges[axis]) != nil {
		return
	}
	lows, highs := t.limitColumns(least, known), t.limitColumns(greatest, known)
	if len(highs) == 0 && len(lows) == 2 && strings.HasSuffix(lows[0].Title, "0") && strings.HasSuffix(lows[1].Title, "1") {
		lows, highs = lows[:1], lows[1:]
	}
	whole := t.sensing(Point[axis], Ranges[axis])
	if axis == 0 {
		whole = t.sensing(Point[0], Ranges[0], Frame)
	}
	if len(lows)+len(highs) == 0 && len(whole) == 2 && whole[0].Header == whole[1].Header && whole[0].Index+1 == whole[1].Index {
		lows, highs = whole[:1], whole[1:]
	}
	hasLow, hasHigh := len(lows) > 0 || t.First(least) != nil, len(highs) > 0 || t.First(greatest) != nil
	t.giveLimit(least, lows, hasHigh)
	t.giveLimit(greatest, highs, hasLow)
	if t.First(least) != nil || t.First(greatest) != nil {
		return
	}
	ranges := slices.DeleteFunc(whole, func(c *Column) bool { return c.Terms.Has(words.Centre) || !c.holdsRanges(axis, false) })
	if len(ranges) == 0 && axis == 0 {
		ranges = t.free(func(c *Column) bool {
			isExtent := c.Terms.Is(words.Length|words.Position|words.Location|words.Boundary, words.Origin) && measure.Millimetres(c.Unit) > 0
			return (c.sense == "" || c.sense == Position || c.Terms == words.Location) && c.holdsRanges(0, !isExtent && !c.InFrames)
		})
	}
	t.give(first(ranges), Ranges[axis])
}

var sizeTerms = [3]words.Term{words.Length, words.Breadth, words.Height}

// judgeSize takes "Length" for the distance to the other end, where only the least is given.
func (t *Table) judgeSize(axis int) {
	least := t.First(Limits[axis])
	// A number under "Starboard" may be a distance from the centre line.
	if least != nil && !least.Terms.Has(words.Starboard) && t.First(Sizes[axis]) == nil && !t.has(Limits[axis+3]) {
		t.give(first(t.free(func(c *Column) bool { return c.Terms == sizeTerms[axis] && c.isNumeric() })), Sizes[axis])
	}
	if c := t.First(Sizes[axis]); c != nil {
		c.Kept = true
	}
}

// isSure is true of a header that can be nothing but a place.
func (c *Column) isSure() bool { return c.Terms.Has(words.X | words.Y | words.Z | words.Frame) }

// isBareEnd is true of "From" and "To", which do not say of what.
func (c *Column) isBareEnd() bool { return c.Terms.Is(words.Min|words.Max|words.End, 0) }

// limitColumns leaves out those whose unit or values show that they are something else, as "Port" with yes and no.
func (t *Table) limitColumns(role Role, known Known) []*Column {
	return slices.DeleteFunc(t.sensing(role), func(c *Column) bool {
		if role.axis() == 2 && c.mostlyText(func(text string) bool { return known.IsDeck(text, c) }) {
			return false
		}
		isOtherMeasure := isMeasure(c.Unit) && measure.Millimetres(c.Unit) == 0
		// "From deck" and "To deck" hold numbers that are no heights.
		isDeck := c.Terms.Has(words.Deck|words.Level) && c.Unit == "" && !c.Terms.Has(words.Height)
		return !c.isSure() && (isOtherMeasure || isDeck || !c.holdsPlaces(role.axis()))
	})
}

// giveLimit takes a word such as "Floor" or "Max height" for a limit only beside its opposite.
// Further columns, as frames beside metres, stand in where the first is blank.
func (t *Table) giveLimit(role Role, columns []*Column, hasOpposite bool) {
	const directions = words.Aft | words.Forward | words.Port | words.Starboard | words.Bottom | words.Top
	if t.First(role) != nil {
		return
	}
	for _, c := range columns {
		if given := t.First(role); given != nil && (c.isBareEnd() || c.InFrames == given.InFrames) {
			continue
		}
		hasUnit := c.InFrames || measure.Millimetres(c.Unit) > 0
		if c.isSure() || hasOpposite || hasUnit && c.Terms.Has(directions) {
			c.Kept = t.First(role) != nil
			t.give(c, role)
		}
	}
}

// judgeOffsets gives each column of offsets to the end that it names, or else to the frames on its left.
func (t *Table) judgeOffsets(roles ...Role) {
	for _, c := range t.Columns {
		isOffset := c.sense == anyOffset || c.Terms == 0 && measure.Millimetres(c.Title) > 0 && len(words.Split(c.Title)) == 1
		if !isOffset || c.Role != Property || c.Chosen {
			continue
		}
		var owner Role
		switch left := t.position(c.Index) - 1; {
		case c.Terms.Has(words.Min | words.Aft):
			owner = Limits[0]
		case c.Terms.Has(words.Max | words.End | words.Forward):
			owner = Limits[3]
		case left >= 0 && t.Columns[left].holdsFrames():
			owner = t.Columns[left].Role
		}
		// One column after both ends could belong to either.
		isShared := c.Terms.Is(words.Offset, 0) && owner == Limits[3] && len(t.sensing(anyOffset)) == 1 && t.First(Offsets[Limits[0]]) == nil
		if slices.Contains(roles, owner) && t.First(owner) != nil && t.First(Offsets[owner]) == nil && !isShared {
			if measure.Millimetres(c.Title) > 0 {
				c.Unit = cmp.Or(c.Unit, words.Split(c.Title)[0])
			}
			c.InFrames = false
			t.give(c, Offsets[owner])
		}
	}
}

// judgeUnnamedOffset takes "Aft [mm]" right after "Aft [frame]" for an offset, if all its values are as small as one.
func (t *Table) judgeUnnamedOffset(role Role) {
	const largestMM = 1500
	i := slices.IndexFunc(t.With(role), func(c *Column) bool { return c.InFrames && t.position(c.Index)+1 < len(t.Columns) })
	if i < 0 || t.First(Offsets[role]) != nil {
		return
	}
	frames := t.With(role)[i]
	c := t.Columns[t.position(frames.Index)+1]
	isOfTheSameEnd := c.Role == role || c.Role == Property && c.sense != anyOffset && words.Among(c.Title).Has(words.Frame|words.Position)
	isSmall := func(cell grid.Cell) bool {
		place, err := measure.Scale{Unit: c.Unit}.Length(cell)
		return err == nil && math.Abs(place.MM) <= largestMM && place.Doubts == 0
	}
	if !isOfTheSameEnd || c.Chosen || c.Terms.Has(words.X|words.Origin) || measure.Millimetres(c.Unit) == 0 || c.share(isSmall) < 1 {
		return
	}
	t.byRole[role] = []*Column{frames}
	frames.Kept = false
	c.Role = Property
	c.Kept = false
	c.InFrames = false
	t.give(c, Offsets[role])
	t.doubt(model.Warning, "table.offset",
		`%q was taken for the distance from the frame beside it. Confirm it with --column "%s=@%s".`, c.Header, c.Role, grid.Letter(c.Index))
}

func (c *Column) holdsFrames() bool { return c.InFrames || c.mostlyText(measure.NamesFrame) }

func (t *Table) doubtOrigin(c *Column) {
	if c.Terms.Has(words.Midship) || words.Among(c.Unit).Has(words.Midship) {
		t.doubt(model.Warning, "table.origin",
			"%q is not measured from the aft perpendicular. It was taken as it stands, which is right only if the model has the same origin.",
			c.Header)
	}
	said := words.Among(c.Header)
	_, afterPlus, _ := strings.Cut(c.Header, "+")
	plus := words.Among(afterPlus)
	countsAft := c.Role == Point[0] && said.Has(words.Aft) && strings.Contains(c.Header, "+") || plus&(words.Aft|words.Forward) == words.Aft
	if c.Role == Point[1] {
		plus = said
	}
	countsToStarboard := plus&(words.Starboard|words.Port) == words.Starboard
	if countsAft || countsToStarboard {
		t.doubt(model.Warning, "table.sides",
			"%q may count the other way than x forward and y to port. It was taken as it stands, which is right only if the zones do the same.",
			c.Header)
	}
}
