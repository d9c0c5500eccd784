package derive

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// ancestry tells which members of a breakdown lie within which.
type ancestry [][]int32

func (a ancestry) within(member, outer int32) bool {
	_, isAbove := slices.BinarySearch(a[member], outer)
	return isAbove || member == outer
}

// LocateAssemblies gives a breakdown's locations with those of the assemblies that have a mass of their own but no body.
// Such an assembly is where its parts are: in the deepest zone that holds them all, and in each system that they all belong to.
// Otherwise an engine that is weighed whole, and drawn in parts, would weigh nothing in its engine room.
func (m *Masses) LocateAssemblies(b *model.Breakdown) []model.Location {
	var bodiless []int32
	for i := range m.assemblies {
		if m.own[i].isItem && !hasBody(&m.model.Occurrences[i]) {
			bodiless = append(bodiless, i)
		}
	}
	if len(bodiless) == 0 || len(b.Locations) == 0 {
		return b.Locations
	}
	slices.Sort(bodiless)
	f := follower{model: m.model, breakdown: b, ancestry: b.Ancestors(), index: indexLocations(b.Locations, len(m.own))}
	locations := make([]model.Location, 0, len(b.Locations)+len(bodiless))
	copied := int32(0)
	for _, i := range bodiless {
		locations = append(locations, b.Locations[copied:f.index.starts[i]]...)
		locations = append(locations, f.follow(i)...)
		copied = f.index.starts[i+1]
	}
	return append(locations, b.Locations[copied:]...)
}

type follower struct {
	ancestry
	model     *model.Model
	breakdown *model.Breakdown
	index     byOccurrence
}

// follow may narrow the zone that an assembly is stated to be in, but never overrules it.
func (f *follower) follow(assembly int32) []model.Location {
	known := f.index.of(assembly)
	isZonal := f.breakdown.Kind == model.KindZone
	if len(known) > 1 || len(known) == 1 && !isZonal {
		return known
	}
	common, basis := f.holdersOfParts(assembly)
	var found []model.Location
	for _, member := range common {
		isDeepest := !slices.ContainsFunc(common, func(other int32) bool { return other != member && f.within(other, member) })
		narrows := len(known) == 0 || member != known[0].Member && f.within(member, known[0].Member)
		if isDeepest && narrows {
			found = append(found, model.Location{Occurrence: assembly, Member: member, Basis: basis})
		}
	}
	switch {
	case len(found) == 0:
		return known
	case isZonal:
		return found[:1]
	}
	return found
}

// holdersOfParts lists the members that hold every body below an assembly. Where geometry places the parts, one with no shape has no say.
func (f *follower) holdersOfParts(assembly int32) (common []int32, basis model.Basis) {
	basis = model.Inherited
	begun, skipped := false, false
	for i := assembly + 1; i < f.model.Occurrences[assembly].End; i++ {
		o := &f.model.Occurrences[i]
		locations := f.index.of(i)
		if !hasBody(o) {
			continue
		}
		if !o.Bounds.Known && (len(locations) == 0 || locations[0].Basis == model.Inherited) {
			skipped = true
			continue
		}
		if len(locations) == 0 {
			return nil, basis
		}
		if !begun {
			common = f.around(locations)
			begun = true
		}
		common = slices.DeleteFunc(common, func(member int32) bool { return !f.holds(member, locations) })
		if len(common) == 0 {
			return nil, basis
		}
		if locations[0].Basis == model.ByGeometry {
			basis = model.ByGeometry
		}
	}
	if skipped && basis != model.ByGeometry {
		return nil, basis
	}
	return common, basis
}

func (f *follower) around(locations []model.Location) (members []int32) {
	for _, l := range locations {
		members = append(members, l.Member)
		members = append(members, f.ancestry[l.Member]...)
	}
	slices.Sort(members)
	return slices.Compact(members)
}

func (f *follower) holds(member int32, locations []model.Location) bool {
	return f.holdsAll(member, locations, f.breakdown.Kind)
}

// holdsAll reports whether all of an item counts in a member: it is in no other zone, or it is in that system among others.
func (a ancestry) holdsAll(member int32, locations []model.Location, kind model.BreakdownKind) bool {
	inside := 0
	for _, l := range locations {
		if a.within(l.Member, member) {
			inside++
		}
	}
	return inside > 0 && (inside == len(locations) || kind != model.KindZone)
}
