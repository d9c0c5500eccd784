package match

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Noise is how many millimetres two exports of the same thing may differ by.
const Noise = 0.05

// SameShape compares volumes and sizes, whatever the shapes' own origins and whichever axis is which. Nil is no shape.
func SameShape(a, b *model.Shape) bool {
	if a == nil || b == nil {
		return a == b
	}
	return SameVolume(a, b) && near(sortedSize(a.Bounds), sortedSize(b.Bounds), noiseOf(a.Bounds))
}

// SameVolume is true also if either shape has none to compare.
func SameVolume(a, b *model.Shape) bool {
	return !a.HasVolume || !b.HasVolume || math.Abs(a.VolumeM3-b.VolumeM3) <= Precision(a, b)*max(a.VolumeM3, b.VolumeM3)
}

// Precision is the share by which the volumes and centroids of two like shapes may differ. It is wider if they were measured in two ways.
func Precision(a, b *model.Shape) float64 {
	if a.Rough != b.Rough {
		return 0.005
	}
	return 0.001
}

// SameBox is false if either box is unknown.
func SameBox(a, b model.Box) bool {
	return a.Known && b.Known && near(a.Min, b.Min, noiseOf(a)) && near(a.Max, b.Max, noiseOf(a))
}

// noiseOf grows with a box, since exporters keep about seven digits, and curved faces are bounded to about half a millimetre.
func noiseOf(box model.Box) float64 {
	digits := 2e-6 * max(box.Min.Len(), box.Max.Len())
	curves := min(0.6, 3e-4*box.Max.Sub(box.Min).Len())
	return max(Noise, digits, curves)
}

func near(a, b model.Vec, by float64) bool {
	return math.Abs(a[0]-b[0]) <= by && math.Abs(a[1]-b[1]) <= by && math.Abs(a[2]-b[2]) <= by
}

func sortedSize(box model.Box) model.Vec {
	size := box.Max.Sub(box.Min)
	slices.Sort(size[:])
	return size
}

// Centre is the middle of a box.
func Centre(box model.Box) model.Vec { return box.Min.Add(box.Max).Scale(0.5) }

func placementOf(o *model.Occurrence) model.Transform {
	if o.Usage == nil || o.Usage.Placement == nil {
		return model.NoMove()
	}
	return *o.Usage.Placement
}

// test says whether two occurrences may be the same.
type test func(m *matcher, earlier, later *model.Occurrence) bool

func (m *matcher) passes(tests []test, earlier, later int32) bool {
	for _, passes := range tests {
		if !passes(m, m.before.At(earlier), m.after.At(later)) {
			return false
		}
	}
	return true
}

func sameShape(_ *matcher, a, b *model.Occurrence) bool {
	return a.Leaf() == b.Leaf() && SameShape(a.Part.Shape, b.Part.Shape)
}

// sameBox also counts the components, since an assembly has the same box as one that only wraps it.
func sameBox(_ *matcher, a, b *model.Occurrence) bool {
	return len(a.Part.Uses) == len(b.Part.Uses) && SameBox(a.Bounds, b.Bounds)
}

func sameOwnBox(_ *matcher, a, b *model.Occurrence) bool {
	return a.Part.Shape != nil && b.Part.Shape != nil && SameBox(a.Part.Shape.Bounds, b.Part.Shape.Bounds)
}

// renamed tells a new name for a part from another part in its place: a part that was renamed is no longer there under its old id.
func renamed(m *matcher, a, b *model.Occurrence) bool {
	return !m.after.has(a.Part) || !m.before.has(b.Part) && a.Part.Name != "" && a.Part.Name == b.Part.Name
}

// labelsAgree is false for two tags, and for two GUIDs of an exporter that keeps them.
func labelsAgree(m *matcher, a, b *model.Occurrence) bool {
	agree := func(one, other string) bool { return one == other || one == "" || other == "" }
	return agree(tagOf(a), tagOf(b)) && (!m.guidsLast || agree(a.GUID(), b.GUID()))
}

// overlap reports whether the middle of each is in the other's box.
func overlap(_ *matcher, a, b *model.Occurrence) bool {
	holds := func(box model.Box, p model.Vec) bool { return box.Known && box.With(p) == box }
	return holds(a.Bounds, Centre(b.Bounds)) && holds(b.Bounds, Centre(a.Bounds))
}

// onlyOneOfItsPart keeps a bolt that was removed here from being taken for one that was added there.
func onlyOneOfItsPart(m *matcher, a, b *model.Occurrence) bool {
	return m.before.occurrencesOf(a.Part) == 1 && m.after.occurrencesOf(b.Part) == 1
}

func (s *side) occurrencesOf(part *model.Definition) int {
	if s.counts == nil {
		s.counts = map[*model.Definition]int{}
		for i := range s.Len() {
			s.counts[s.Part(i)]++
		}
	}
	return s.counts[part]
}

// shareComponents reports whether at least half of the components of each are of parts that the other has too.
func shareComponents(m *matcher, a, b *model.Occurrence) bool {
	mostlyIn := func(these, others []*model.Usage) bool {
		ids := map[string]bool{}
		for _, u := range others {
			ids[m.earlierIDs.of(u.Child)] = true
		}
		shared := 0
		for _, u := range these {
			if ids[m.earlierIDs.of(u.Child)] {
				shared++
			}
		}
		return 2*shared >= len(these)
	}
	return mostlyIn(a.Part.Uses, b.Part.Uses) && mostlyIn(b.Part.Uses, a.Part.Uses)
}
