package diff

import (
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

func changeOf(o *model.Occurrence, what, before, after string) Change {
	return Change{
		Kind: "item", Change: what, Key: o.Key(), ID: o.Part.ID, Name: o.Part.Name, Tag: o.Tag(),
		Before: before, After: after, Earlier: match.None, Later: match.None,
	}
}

func (c *comparison) itemChange(i int32, what, before, after string) Change {
	change := changeOf(&c.after.Occurrences[i], what, before, after)
	change.Earlier = c.pairs[i]
	change.Later = i
	return change
}

// amount is the quantity for one of its assembly, so that more of an assembly is one change.
func amount(o *model.Occurrence) string {
	switch {
	case o.Unit() == model.AsRequired:
		return model.AsRequired
	case o.Usage == nil:
		return "1"
	}
	return strings.TrimSpace(formatNumber(o.Usage.Quantity) + " " + o.Unit())
}

func (c *comparison) itemChanges(displaced map[int32]Change) (changes []Change) {
	kept := make([]bool, len(c.before.Occurrences))
	properties := newPropertyComparison(c)
	for i := range int32(len(c.pairs)) {
		if c.pairs[i] == match.None {
			changes = append(changes, c.itemChange(i, "added", "", amount(&c.after.Occurrences[i])))
			continue
		}
		kept[c.pairs[i]] = true
		if change, is := displaced[i]; is {
			changes = append(changes, change)
		}
		for _, d := range append(c.differences(i), properties.of(i)...) {
			change := c.itemChange(i, d.what, d.before, d.after)
			change.Detail = d.detail
			changes = append(changes, change)
		}
	}
	for i := range c.before.Occurrences {
		if !kept[i] {
			o := &c.before.Occurrences[i]
			change := changeOf(o, "removed", amount(o), "")
			change.Earlier = int32(i)
			changes = append(changes, change)
		}
	}
	return changes
}

// difference is a change without what it is of.
type difference struct{ what, detail, before, after string }

func (c *comparison) differences(i int32) (found []difference) {
	earlier, later := c.both(i)
	add := func(what, before, after string) {
		found = append(found, difference{what: what, before: before, after: after})
	}
	if earlier.Part.ID != later.Part.ID || earlier.Part.Name != later.Part.Name || earlier.Tag() != later.Tag() {
		add("renamed", fullName(earlier), fullName(later))
	}
	if c.isReshaped(i) {
		add("reshaped", describeShape(earlier.Part.Shape), describeShape(later.Part.Shape))
	}
	if c.isRegrouped(i) {
		add("regrouped", parentName(c.before, earlier), parentName(c.after, later))
	}
	// Some exporters write no version, and some a number of their own.
	from, to := versionOf(earlier), versionOf(later)
	if from != to && from != "" && to != "" {
		add("version", from, to)
	}
	if amount(earlier) != amount(later) {
		add("quantity", amount(earlier), amount(later))
	}
	return found
}

func versionOf(o *model.Occurrence) string {
	if o.Part.Version == nil {
		return ""
	}
	return o.Part.Version.ID
}

func fullName(o *model.Occurrence) string {
	name := strings.TrimSpace(o.Tag() + " " + o.Part.ID)
	if o.Part.Name != o.Part.ID {
		name += " (" + o.Part.Name + ")"
	}
	return name
}

func parentName(m *model.Model, o *model.Occurrence) string {
	if o.Parent == model.NoParent {
		return ""
	}
	return fullName(&m.Occurrences[o.Parent])
}

func (c *comparison) isRegrouped(i int32) bool {
	earlier, later := c.both(i)
	if later.Parent == model.NoParent || earlier.Parent == model.NoParent {
		return later.Parent != earlier.Parent
	}
	return c.pairs[later.Parent] != earlier.Parent
}

// isReshaped goes by the volume, the size, and the centroid's place in the box.
// A shape that is turned in its own coordinates, and placed against that, is the same.
func (c *comparison) isReshaped(i int32) bool {
	earlier, later := c.both(i)
	a, b := earlier.Part.Shape, later.Part.Shape
	switch {
	case a == nil || b == nil:
		return a != b
	case !match.SameVolume(a, b):
		return true
	case match.SameBox(centred(a.Bounds), centred(b.Bounds)):
		inOwn := centroidMoved(offCentre(a), offCentre(b), a, b)
		worldA, worldB := c.before.World(c.pairs[i]), c.after.World(i)
		return inOwn && centroidMoved(worldA.Point(a.Centroid), worldB.Point(b.Centroid), a, b)
	}
	// With no turn to report, a length and a breadth that changed places would else be no change at all.
	isTurned := angleBetween(c.placementMotion(i), model.NoMove()) > turnNoise
	return (!isTurned || !match.SameShape(a, b)) && !match.SameBox(centred(earlier.Bounds), centred(later.Bounds))
}

// offCentre is how far the centroid is from the middle of the box along each axis, to either side.
func offCentre(shape *model.Shape) model.Vec {
	offset := shape.Centroid.Sub(match.Centre(shape.Bounds))
	return model.Vec{math.Abs(offset[0]), math.Abs(offset[1]), math.Abs(offset[2])}
}

// centroidMoved allows for the approximation of curved faces.
func centroidMoved(from, to model.Vec, a, b *model.Shape) bool {
	return a.HasVolume && b.HasVolume && to.Sub(from).Len() > max(2*match.Noise, match.Precision(a, b)*a.Bounds.Max.Sub(a.Bounds.Min).Len())
}

func describeShape(shape *model.Shape) string {
	if shape == nil {
		return "no shape"
	}
	size := shape.Bounds.Max.Sub(shape.Bounds.Min)
	return withVolume(fmt.Sprintf("%s × %s × %s mm", formatMM(size[0]), formatMM(size[1]), formatMM(size[2])), shape)
}
