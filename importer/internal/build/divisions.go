package build

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// confineBreakdowns lets each breakdown locate only within the products that it divides. One that only a person listed divides all.
// It returns those that name only products with no structure, and so were given what no other breakdown divides.
func confineBreakdowns(m *model.Model, listed []*plan) (widened []*model.Breakdown) {
	occurrences := map[*model.Definition][]int32{}
	wholes := map[*model.Breakdown][]*model.Definition{}
	var items []model.Item
	assemblies := map[*model.Product][]*model.Definition{}
	for _, d := range m.Definitions {
		if len(d.Uses) > 0 {
			assemblies[d.Version.Product] = append(assemblies[d.Version.Product], d)
		}
	}
	for _, b := range m.Breakdowns {
		if slices.ContainsFunc(listed, func(p *plan) bool { return &p.Breakdown == b }) && !followsDefinedVersion(m, b) {
			continue
		}
		for _, named := range those(b.Of, isPart) {
			for _, whole := range withStructure(named, assemblies) {
				wholes[b] = append(wholes[b], whole)
				items = append(items, model.Item{Definition: whole})
			}
		}
	}
	for i, found := range zoning.Match(m, items) {
		occurrences[items[i].Definition] = found
	}
	var divided []int32
	for _, b := range m.Breakdowns {
		for _, whole := range wholes[b] {
			b.Within = append(b.Within, occurrences[whole]...)
		}
		b.Within = outermost(m, b.Within)
		divided = append(divided, b.Within...)
	}
	hasStructure := func(i int32) bool { return m.Occurrences[i].Parent != model.NoParent || !m.Occurrences[i].Leaf() }
	divided = outermost(m, divided)
	for _, b := range m.Breakdowns {
		if b.Within != nil && !slices.ContainsFunc(b.Within, hasStructure) {
			b.Within = outermost(m, append(b.Within, rootsWithout(m, divided)...))
			widened = append(widened, b)
		}
		b.Placements = placementsOf(m, b.Within)
	}
	return widened
}

// followsDefinedVersion lets a version that a person listed divide what the latest version from a file does, if there is one.
func followsDefinedVersion(m *model.Model, b *model.Breakdown) bool {
	for _, other := range m.Breakdowns {
		if d := other.Definition; d != nil && d.StepID != 0 && d.Version.Product == b.Definition.Version.Product && other.Of != nil {
			b.Of = other.Of
			return true
		}
	}
	return false
}

// withStructure gives the definitions that hold a product's components. Those may hang on another view of
// it or, for a built individual, on its design.
func withStructure(named *model.Definition, assemblies map[*model.Product][]*model.Definition) []*model.Definition {
	if len(named.Uses) > 0 {
		return []*model.Definition{named}
	}
	versions := assemblies[named.Version.Product]
	views := those(versions, func(d *model.Definition) bool { return d.Version == named.Version })
	for _, found := range [][]*model.Definition{views, versions, assemblies[named.Design]} {
		if found != nil {
			return append(slices.Clone(found), named)
		}
	}
	return []*model.Definition{named}
}

// outermost sorts occurrences, and drops those that are within another.
func outermost(m *model.Model, occurrences []int32) (kept []int32) {
	slices.Sort(occurrences)
	end := int32(0)
	for _, i := range occurrences {
		if i >= end {
			kept = append(kept, i)
			end = m.Occurrences[i].End
		}
	}
	return kept
}

// rootsWithout lists the roots that neither are nor hold any of some sorted occurrences.
func rootsWithout(m *model.Model, occurrences []int32) (roots []int32) {
	for i := int32(0); int(i) < len(m.Occurrences); i = m.Occurrences[i].End {
		next, _ := slices.BinarySearch(occurrences, i)
		if next == len(occurrences) || occurrences[next] >= m.Occurrences[i].End {
			roots = append(roots, i)
		}
	}
	return roots
}

func placementsOf(m *model.Model, occurrences []int32) (placements []model.Transform) {
	for _, i := range occurrences {
		placements = append(placements, m.World(i))
	}
	if !slices.ContainsFunc(placements, func(t model.Transform) bool { return t != model.NoMove() }) {
		return nil
	}
	return placements
}

// reportWidened names the choice that was made for a breakdown of a product with no components, where it located anything else.
func reportWidened(m *model.Model, widened []*model.Breakdown) {
	for _, b := range widened {
		var example *model.Definition
		severity := model.Note
		named := map[*model.Definition]bool{}
		for _, whole := range b.Of {
			named[whole] = true
		}
		for _, l := range b.Locations {
			root := m.ItemOf(l.Occurrence)
			if len(root.Path) > 0 && l.Basis != model.Inherited {
				example = root.Path[0].Parent
				severity = model.Warning
				break
			}
			if example == nil && !named[root.Definition] {
				example = root.Definition
			}
		}
		if example != nil {
			m.Findings.Add(severity, "1217.bare-product", b.Definition.Source,
				"Breakdown %s divides %s, which has no components. It is taken to divide all that no other breakdown does, such as %s. "+
					"If that is wrong, let it name the assembly.", b.ID(), b.Of[0].ID, example.ID)
		}
	}
}

// reportUndivided names each top product that stands among the zones, but is in none because no breakdown divides it.
func reportUndivided(m *model.Model) {
	var divided []int32
	var zones model.Box
	for _, b := range m.Breakdowns {
		if b.Kind != model.KindZone || b.Definition == nil {
			continue
		}
		if b.Within == nil {
			return
		}
		divided = append(divided, b.Within...)
		for _, member := range b.Members {
			zones = zones.Union(member.Bounds)
		}
	}
	for _, i := range rootsWithout(m, outermost(m, divided)) {
		root := &m.Occurrences[i]
		if root.Part.Aside == "" && boxesMeet(zones, root.Bounds) {
			m.Findings.Add(model.Warning, "1217.outside-product", root.Part.Source,
				"%s stands among the zones, but no breakdown divides it, so it is in none. "+
					"Make it a component of the product that is divided, or name it in a breakdown_of.", root.Part.ID)
		}
	}
}

func boxesMeet(a, b model.Box) bool {
	for axis := range 3 {
		if a.Max[axis] < b.Min[axis] || b.Max[axis] < a.Min[axis] {
			return false
		}
	}
	return a.Known && b.Known
}
