package diff

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// turnNoise is the angle, in radians, below which a turn is rounding.
const turnNoise = 2e-4

// motion is the move in the world that takes the earlier of a matched occurrence to it.
// It goes by where the geometry is, since an exporter may shift a part within its own coordinates, or its placement against that.
func (c *comparison) motion(i int32) model.Transform {
	if tree.IsLeaf(c.after, i) {
		return c.leafMotion(i)
	}
	if motion, has := c.assemblyMotions[i]; has {
		return motion
	}
	return model.NoMove()
}

// findAssemblyMotions goes from the leaves up.
func (c *comparison) findAssemblyMotions() {
	c.assemblyMotions = map[int32]model.Transform{}
	for fromEnd := range c.upTo(c.after.Len()) {
		i := c.after.Len() - 1 - fromEnd
		if c.pairs[i] == match.None || tree.IsLeaf(c.after, i) {
			continue
		}
		if motion := c.assemblyMotion(i); motion != model.NoMove() {
			c.assemblyMotions[i] = motion
		}
	}
}

// placementMotion is the move of an occurrence's own coordinates.
func (c *comparison) placementMotion(i int32) model.Transform {
	earlier, later := c.before.World(c.pairs[i]), c.after.World(i)
	return later.Mul(earlier.Inverse())
}

func (c *comparison) leafMotion(i int32) model.Transform {
	earlier, later := c.both(i)
	a, b := earlier.Part.Shape, later.Part.Shape
	switch {
	case a == nil || b == nil:
		return c.placementMotion(i)
	case match.SameBox(earlier.Bounds, later.Bounds) && earlier.Part.ID != later.Part.ID:
		return model.NoMove() // another exporter's axes for a part that looks the same either way round
	case match.SameBox(a.Bounds, b.Bounds):
		return c.placementMotion(i)
	case match.SameBox(earlier.Bounds, later.Bounds):
		return model.NoMove()
	case !match.SameShape(a, b) && !match.SameBox(centred(a.Bounds), centred(b.Bounds)):
		return c.placementMotion(i)
	}
	// The shape lies elsewhere in its own coordinates.
	motion := c.placementMotion(i)
	if match.SameBox(centred(earlier.Bounds), centred(later.Bounds)) {
		motion = model.NoMove()
	}
	motion.Origin = match.Centre(later.Bounds).Sub(motion.Direction(match.Centre(earlier.Bounds)))
	return motion
}

func centred(box model.Box) model.Box {
	centre := match.Centre(box)
	return model.Box{Min: box.Min.Sub(centre), Max: box.Max.Sub(centre), Known: box.Known}
}

// assemblyMotion is that of its coordinates if any component went along. An exporter may instead move every component, so the
// motion that components of different parts all share is the assembly's too.
func (c *comparison) assemblyMotion(i int32) model.Transform {
	o := c.after.At(i)
	own := c.placementMotion(i)
	var kept []int32
	for child := i + 1; child < o.End; child = c.after.End(child) {
		if c.pairs[child] != match.None && !c.isRegrouped(child) {
			kept = append(kept, child)
		}
	}
	follows := func(motion model.Transform) func(int32) bool {
		return func(child int32) bool { return c.agree(child, c.motion(child), motion) }
	}
	if len(kept) == 0 || slices.ContainsFunc(kept, follows(own)) {
		return own
	}
	shared := c.motion(kept[0])
	several := c.after.Part(kept[0]) != c.after.Part(kept[len(kept)-1])
	if several && o.Parent != model.NoParent && len(slices.DeleteFunc(slices.Clone(kept), follows(shared))) == 0 {
		return shared
	}
	if slices.ContainsFunc(kept, follows(model.NoMove())) {
		return model.NoMove() // only its origin is elsewhere
	}
	return own
}

// anchor is the point of the earlier occurrence at which its motion is measured.
func (c *comparison) anchor(i int32) model.Vec {
	earlier, _ := c.both(i)
	if earlier.Bounds.Known {
		return match.Centre(earlier.Bounds)
	}
	return c.before.World(c.pairs[i]).Origin
}

// agree reports whether two motions do the same to an occurrence.
func (c *comparison) agree(i int32, a, b model.Transform) bool {
	anchor := c.anchor(i)
	noise := 2 * max(match.Noise, 2e-6*anchor.Len())
	return a.Point(anchor).Sub(b.Point(anchor)).Len() <= noise && angleBetween(a, b) <= turnNoise
}

// angleBetween is the angle of the turn from one orientation to the other.
func angleBetween(a, b model.Transform) float64 {
	squares := 0.0
	for _, apart := range []model.Vec{a.X.Sub(b.X), a.Y.Sub(b.Y), a.Z.Sub(b.Z)} {
		squares += apart.Dot(apart)
	}
	return 2 * math.Asin(min(1, math.Sqrt(squares/8)))
}

// findCarriers finds what has moved in the world, and whether with its assembly.
func (c *comparison) findCarriers() {
	c.carriers = make([]int32, len(c.pairs))
	for i := range c.upTo(c.after.Len()) {
		c.carriers[i] = c.carrierOf(i)
	}
}

func (c *comparison) carrierOf(i int32) int32 {
	if c.pairs[i] == match.None {
		return match.None
	}
	motion := c.motion(i)
	if c.agree(i, motion, model.NoMove()) {
		return match.None
	}
	parent := c.after.Parent(i)
	if parent != model.NoParent && c.carriers[parent] != match.None && c.agree(i, motion, c.motion(parent)) {
		return c.carriers[parent]
	}
	return i
}

func (c *comparison) displaced(i int32, motion model.Transform) Change {
	from := c.anchor(i)
	to := motion.Point(from)
	change := c.itemChange(i, "displaced", formatPoint(from), formatPoint(to))
	change.DistanceMM = math.Round(to.Sub(from).Len()*100) / 100
	change.TurnDeg = math.Round(angleBetween(motion, model.NoMove())*180/math.Pi*100) / 100
	var details []string
	if change.DistanceMM > 0 {
		details = append(details, formatNumber(change.DistanceMM)+" mm")
	}
	if change.TurnDeg > 0 {
		details = append(details, "turned "+formatNumber(change.TurnDeg)+"°")
	}
	change.Detail = strings.Join(details, ", ")
	return change
}
