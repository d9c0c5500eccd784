package zoning

import (
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// PairJoints turns each relationship of assembly features, which is between parts, into joints between occurrences.
func PairJoints(m *model.Model, maxPairs int) error {
	var relationships []*model.AspectRelationship
	var items []model.Item
	type owner struct {
		part   *model.Definition
		aspect *model.ShapeAspect // only for the feature of one usage
	}
	ownerOf := func(feature *model.ShapeAspect) owner {
		if feature.Path != nil {
			return owner{aspect: feature}
		}
		return owner{part: feature.Of}
	}
	itemOf := map[owner]int{}
	for _, r := range m.AspectRelationships {
		if !r.IsAssembly || r.Relating.Of == nil || r.Related.Of == nil || r.Relating.SharesOwner(r.Related) {
			continue
		}
		relationships = append(relationships, r)
		for _, feature := range []*model.ShapeAspect{r.Relating, r.Related} {
			if _, known := itemOf[ownerOf(feature)]; !known {
				itemOf[ownerOf(feature)] = len(items)
				items = append(items, model.Item{Definition: feature.Of, Path: feature.Path})
			}
		}
	}
	occurrences := Match(m, items)
	of := func(feature *model.ShapeAspect) []int32 { return occurrences[itemOf[ownerOf(feature)]] }
	budget := pairs.Budget{What: "a joint and an item that it may join", Limit: maxPairs}
	for _, r := range relationships {
		if err := budget.Spend(len(of(r.Relating))+len(of(r.Related)), r.Source); err != nil {
			return err
		}
	}
	for _, r := range relationships {
		pairing{model: m, AspectRelationship: r}.run(of(r.Relating), of(r.Related))
	}
	return nil
}

// pairing finds the joints of one relationship.
type pairing struct {
	*model.AspectRelationship
	model *model.Model
}

// meeting has the occurrences of both parts whose nearest common assembly is the same.
type meeting struct {
	assembly          int32
	relating, related []int32
	// levels is how far below the assembly the nearest of each part are, added up.
	levels int32
	joints [][2]int32
	// touches says that shapes bear its joints out.
	touches bool
}

func (p pairing) warn(format string, args ...any) {
	p.model.Findings.Add(model.Warning, "1102.pairing", p.Source, format, args...)
}

// run takes the relationship to be about the assemblies that hold the two parts most closely. Elsewhere they may be spares.
func (p pairing) run(relating, related []int32) {
	meetings := findMeetings(p.model, relating, related)
	if len(meetings) == 0 {
		p.warn("Joint %q is between %s and %s, which no assembly holds both of. No occurrences are joined; import the assembly that has them.",
			p.Name, p.Relating.Of.ID, p.Related.Of.ID)
		return
	}
	closest := slices.MinFunc(meetings, func(a, b *meeting) int { return int(a.levels - b.levels) })
	for _, at := range meetings {
		if at.levels == closest.levels {
			p.pairWithin(at)
			continue
		}
		p.warn("Joint %q joins %s to %s in %s. Nothing says that %s and %s are joined too, so they are not; "+
			"if they are, put them in an assembly of their own.", p.Name, p.Relating.Of.ID, p.Related.Of.ID,
			named{p.model, closest.assembly}, named{p.model, at.relating[0]}, named{p.model, at.related[0]})
	}
	p.accept(slices.DeleteFunc(meetings, func(at *meeting) bool { return at.joints == nil }))
}

// accept keeps the joints, but for those far apart where others touch, and says what it had to assume.
func (p pairing) accept(meetings []*meeting) {
	someTouch := slices.ContainsFunc(meetings, func(at *meeting) bool { return at.touches })
	var first *model.Definition
	reported := map[*model.Definition]bool{}
	for _, at := range meetings {
		a, b := at.joints[0][0], at.joints[0][1]
		assembly := p.model.Occurrences[at.assembly].Part
		if first == nil {
			first = assembly
		}
		switch gap, isFar := p.farApart(a, b); {
		case isFar && someTouch:
			p.warn("%s and %s are %.0f mm apart, so joint %q is not taken to join them.", named{p.model, a}, named{p.model, b}, gap, p.Name)
			continue
		case reported[assembly]:
		case isFar:
			p.warn("Joint %q can only be between %s and %s, but they are %.0f mm apart. They are joined; check their placements.",
				p.Name, named{p.model, a}, named{p.model, b}, gap)
		case assembly != first && !at.touches:
			p.warn("Joint %q does not say whether it is for %s or for %s, which both hold %s and %s. They are joined in both; "+
				"if some are spares, put them in assemblies of their own.", p.Name, first.ID, assembly.ID, p.Relating.Of.ID, p.Related.Of.ID)
		}
		reported[assembly] = true
		p.Joints = append(p.Joints, at.joints...)
	}
}

// pairWithin goes by shapes where they tell, and else joins a part that is there once to each of the other.
func (p pairing) pairWithin(at *meeting) {
	at.joints = p.touching(at)
	at.touches = at.joints != nil
	relating, related := shallowest(p.model, at.relating), shallowest(p.model, at.related)
	isUnique := len(at.relating) == 1 && len(at.related) == 1
	if !at.touches && (len(relating) == 1 || len(related) == 1) {
		for _, a := range relating {
			for _, b := range related {
				if _, isFar := p.farApart(a, b); isUnique || !isFar {
					at.joints = append(at.joints, [2]int32{a, b})
				}
			}
		}
	}
	switch left, isLeft := firstUnjoined(at); {
	case at.joints == nil:
		p.warn("Joint %q is ambiguous in %s, which has %d of %s and %d of %s. No occurrences were joined there; "+
			"put each pair in an assembly of its own, or give them shapes and placements.",
			p.Name, named{p.model, at.assembly}, len(at.relating), p.Relating.Of.ID, len(at.related), p.Related.Of.ID)
	case isLeft:
		p.warn("Joint %q joins some of %s and %s in %s, but not %s, whose place does not show what it would be joined to.",
			p.Name, p.Relating.Of.ID, p.Related.Of.ID, named{p.model, at.assembly}, named{p.model, left})
	case !isUnique && !at.touches:
		p.model.Findings.Add(model.Note, "1102.one-to-many", p.Source, "Joint %q joins %d of %s to %d of %s in %s, each to the only one there.",
			p.Name, len(relating), p.Relating.Of.ID, len(related), p.Related.Of.ID, named{p.model, at.assembly})
	}
}

func firstUnjoined(at *meeting) (occurrence int32, found bool) {
	joined := map[int32]bool{}
	for _, joint := range at.joints {
		joined[joint[0]] = true
		joined[joint[1]] = true
	}
	for _, occurrence := range slices.Concat(at.relating, at.related) {
		if !joined[occurrence] {
			return occurrence, true
		}
	}
	return 0, false
}

func shallowest(m *model.Model, occurrences []int32) (found []int32) {
	for _, i := range occurrences {
		switch depth := m.Occurrences[i].Depth; {
		case found == nil || depth < m.Occurrences[found[0]].Depth:
			found = []int32{i}
		case depth == m.Occurrences[found[0]].Depth:
			found = append(found, i)
		}
	}
	return found
}

func findMeetings(m *model.Model, relating, related []int32) (meetings []*meeting) {
	left, right := byNearestAssembly(m, relating, related), byNearestAssembly(m, related, relating)
	for _, assembly := range slices.Sorted(maps.Keys(left)) {
		if right[assembly] == nil {
			continue
		}
		at := &meeting{assembly: assembly, relating: left[assembly], related: right[assembly]}
		for _, side := range [][]int32{at.relating, at.related} {
			at.levels += m.Occurrences[shallowest(m, side)[0]].Depth - m.Occurrences[assembly].Depth
		}
		meetings = append(meetings, at)
	}
	return meetings
}

// byNearestAssembly groups occurrences by their nearest ancestor that holds one of the others.
func byNearestAssembly(m *model.Model, these, others []int32) map[int32][]int32 {
	groups := map[int32][]int32{}
	for _, occurrence := range these {
		if _, isBoth := slices.BinarySearch(others, occurrence); isBoth {
			continue
		}
		for assembly := occurrence; assembly != model.NoParent; assembly = m.Occurrences[assembly].Parent {
			if i, _ := slices.BinarySearch(others, assembly); i < len(others) && others[i] < m.Occurrences[assembly].End {
				groups[assembly] = append(groups[assembly], occurrence)
				break
			}
		}
	}
	return groups
}
