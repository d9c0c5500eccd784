package diff

import (
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

func changeOf(o *model.Occurrence, what, before, after string) Change {
	return Change{
		Kind: "item", Change: what, Key: o.Key(), ID: o.Part.ID, Name: o.Part.Name, Tag: o.Tag(),
		Before: before, After: after, Earlier: match.None, Later: match.None,
	}
}

func (c *comparison) itemChange(i int32, what, before, after string) Change {
	change := changeOf(c.after.At(i), what, before, after)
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

func (c *comparison) itemChanges(take func(Change)) {
	kept := make([]bool, c.before.Len())
	properties := newPropertyComparison(c)
	for i := range c.upTo(c.after.Len()) {
		if c.pairs[i] == match.None {
			take(c.itemChange(i, "added", "", amount(c.after.At(i))))
			continue
		}
		kept[c.pairs[i]] = true
		if c.carriers[i] == i {
			take(c.displaced(i, c.motion(i)))
		}
		for _, d := range append(c.differences(i), properties.of(i)...) {
			change := c.itemChange(i, d.what, d.before, d.after)
			change.Detail = d.detail
			take(change)
		}
	}
	for i := range c.upTo(c.before.Len()) {
		if !kept[i] {
			o := c.before.At(i)
			change := changeOf(o, "removed", amount(o), "")
			change.Earlier = i
			take(change)
		}
	}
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
	} else if earlier.GUID() != "" && later.GUID() != "" && earlier.GivenName() != later.GivenName() {
		add("renamed", earlier.GivenName(), later.GivenName())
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
	if !sameAmount(earlier, later) {
		add("quantity", amount(earlier), amount(later))
	}
	return found
}

func sameAmount(a, b *model.Occurrence) bool {
	isPlainly := a.Usage != nil && b.Usage != nil && a.Usage.Quantity == b.Usage.Quantity && a.Unit() == b.Unit()
	return isPlainly || amount(a) == amount(b)
}

func versionOf(o *model.Occurrence) string {
	if o.Part.Version == nil {
		return ""
	}
	return o.Part.Version.ID
}

func fullName(o *model.Occurrence) string {
	return strings.TrimSpace(o.Tag() + " " + idAndName(o.Part))
}

func idAndName(d *model.Definition) string {
	if d.Name == d.ID {
		return d.ID
	}
	return d.ID + " (" + d.Name + ")"
}

func parentName(t tree.Tree, o *model.Occurrence) string {
	if o.Parent == model.NoParent {
		return ""
	}
	return fullName(t.At(o.Parent))
}

func (c *comparison) isRegrouped(i int32) bool {
	earlier, later := c.before.Parent(c.pairs[i]), c.after.Parent(i)
	if later == model.NoParent || earlier == model.NoParent {
		return later != earlier
	}
	return c.pairs[later] != earlier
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
