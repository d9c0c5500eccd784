package build

import (
	"cmp"
	"iter"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// reportTwins warns where the zones of one breakdown hold two ships, or two versions of one, so that all counts twice.
// Several top products alone are no sign of it, since hull, piping and outfit often come apart.
func reportTwins(m *model.Model) {
	if len(m.Occurrences) == 0 || int(m.Occurrences[0].End) == len(m.Occurrences) {
		return
	}
	reported := map[int32]bool{}
	for _, b := range derive.CurrentZonal(m) {
		versions := map[*model.Product]int32{}
		spots := map[spot]int32{}
		for root, o := range locatedComponents(m, b) {
			if reported[root] {
				continue
			}
			top := m.Occurrences[root].Part
			other := firstRoot(versions, top.Version.Product, root)
			sign := "are versions or views of one product"
			if other == root && o.Bounds.Known {
				other = firstRoot(spots, spot{cmp.Or(o.Part.ID, o.Part.Name), o.Bounds}, root)
				sign = "have the same part at the same place"
			}
			if other != root {
				reported[root] = true
				m.Findings.Add(model.Warning, "structure.twins", top.Source,
					"%s and %s %s, and the same zones count both. If only one is meant, import it alone, or name it in a breakdown_of.",
					withVersion(m.Occurrences[other].Part), withVersion(top), sign)
			}
		}
	}
}

// spot is a part where it stands.
type spot struct {
	part   string
	bounds model.Box
}

// firstRoot gives the root under which a key was first met.
func firstRoot[K comparable](met map[K]int32, key K, root int32) int32 {
	first, known := met[key]
	if !known {
		met[key] = root
		return root
	}
	return first
}

// locatedComponents gives each leaf that is in a zone and in an assembly, with its root.
func locatedComponents(m *model.Model, b *model.Breakdown) iter.Seq2[int32, *model.Occurrence] {
	return func(yield func(int32, *model.Occurrence) bool) {
		for _, l := range b.Locations {
			root := l.Occurrence
			for m.Occurrences[root].Parent != model.NoParent {
				root = m.Occurrences[root].Parent
			}
			o := &m.Occurrences[l.Occurrence]
			if o.Leaf() && root != l.Occurrence && !yield(root, o) {
				return
			}
		}
	}
}

func withVersion(d *model.Definition) string {
	if d.Version.ID == "" {
		return cmp.Or(d.ID, d.Name)
	}
	return cmp.Or(d.ID, d.Name) + " (version " + d.Version.ID + ")"
}
