package diff

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// turnNoise is the angle, in radians, below which a turn is rounding.
const turnNoise = 2e-4

// motions gives for each matched occurrence the move in the world that takes the earlier one to it.
// It goes by where the geometry is, since an exporter may shift a part within its own coordinates, or its placement against that.
func (c *comparison) motions() []model.Transform {
	motions := make([]model.Transform, len(c.pairs))
	for i := int32(len(c.pairs)) - 1; i >= 0; i-- {
		switch {
		case c.pairs[i] == match.None:
		case c.after.Occurrences[i].Leaf():
			motions[i] = c.leafMotion(i)
		default:
			motions[i] = c.assemblyMotion(i, motions)
		}
	}
	return motions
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
func (c *comparison) assemblyMotion(i int32, motions []model.Transform) model.Transform {
	o := &c.after.Occurrences[i]
	own := c.placementMotion(i)
	var kept []int32
	for child := i + 1; child < o.End; child = c.after.Occurrences[child].End {
		if c.pairs[child] != match.None && !c.isRegrouped(child) {
			kept = append(kept, child)
		}
	}
	follows := func(motion model.Transform) func(int32) bool {
		return func(child int32) bool { return c.agree(child, motions[child], motion) }
	}
	if len(kept) == 0 || slices.ContainsFunc(kept, follows(own)) {
		return own
	}
	shared := motions[kept[0]]
	several := c.after.Occurrences[kept[0]].Part != c.after.Occurrences[kept[len(kept)-1]].Part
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

// displacements finds what has moved in the world other than with its assembly. It gives for each occurrence the one whose
// displacement it shares, which may be itself, or None.
func (c *comparison) displacements() (changes map[int32]Change, carriers []int32) {
	motions := c.motions()
	changes = map[int32]Change{}
	carriers = slices.Repeat([]int32{match.None}, len(c.pairs))
	for i := range int32(len(c.pairs)) {
		if c.pairs[i] == match.None || c.agree(i, motions[i], model.NoMove()) {
			continue
		}
		parent := c.after.Occurrences[i].Parent
		if parent != model.NoParent && carriers[parent] != match.None && c.agree(i, motions[i], motions[parent]) {
			carriers[i] = carriers[parent]
			continue
		}
		carriers[i] = i
		changes[i] = c.displaced(i, motions[i])
	}
	return changes, carriers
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
