package ifc

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

const (
	// sameLevelMM is how near two heights must be to be one.
	sameLevelMM = 10
	// floorMM allows for one trade measuring a storey from its slab, and another from its finished floor.
	floorMM = 500
)

// join lets a thing of an earlier file stand for one of a later.
func (p *project) join(first, later *thing) {
	first.records = append(first.records, later.Entity)
	p.things[later.Entity] = first
	apart := later.world.Origin.Sub(first.world.Origin)
	if !first.shaped.Exists() && later.shaped.Exists() {
		first.shaped = later.shaped
		first.world = later.world
		apart = model.Vec{}
	}
	switch {
	case first.is(asItem) && apart.Len() > sameLevelMM:
		p.report(model.Warning, "ifc.repeated", later.Entity,
			"%s is also in %s, where it is placed %.0f mm away. It counts once, as that file has it. "+
				"If the files are two revisions, import them one after the other.", called(later.Entity), first.File().Name, apart.Len())
	case first.is(asItem):
		p.report(model.Note, "ifc.repeated", later.Entity, "%s is also in %s. It counts once, with the first shape and the properties of both.",
			called(later.Entity), first.File().Name)
	case first.Is("building_storey") && later.Is("building_storey") && math.Abs(apart[2]) > floorMM:
		p.report(model.Warning, "ifc.misaligned", later.Entity,
			"%s is %.0f mm above or below the same storey in %s. If the files differ in their origin, items are found in the wrong rooms; "+
				"export them with shared coordinates.", called(later.Entity), math.Abs(apart[2]), first.File().Name)
	}
}

// likeness is what a zone or a system must share with one of another file to be taken for it.
type likeness struct {
	class  string
	parent *thing
}

// joiner finds, for the things of one file whose GlobalIds are new, those of earlier files that are the same.
type joiner struct {
	*project
	source  *source
	wholeOf map[record.Entity]record.Entity
	partsOf map[record.Entity][]record.Entity
	earlier map[likeness][]*thing
	named   map[likeness]map[string][]*thing
	counts  map[string]int
	// waiting has those that have yet to be looked for.
	waiting map[record.Entity]bool
}

// joinNamesakes returns the things that no earlier file has.
func (p *project) joinNamesakes(s *source, things []*thing) []*thing {
	j := &joiner{
		project: p,
		source:  s,
		wholeOf: map[record.Entity]record.Entity{},
		partsOf: map[record.Entity][]record.Entity{},
		earlier: map[likeness][]*thing{},
		named:   map[likeness]map[string][]*thing{},
		counts:  map[string]int{},
		waiting: map[record.Entity]bool{},
	}
	for _, other := range p.sources[:slices.Index(p.sources, s)+1] {
		eachPart(other, func(_, whole, part record.Entity) {
			if p.things[whole].is(asPlace) && p.things[part].is(asPlace) {
				j.wholeOf[part] = whole
				j.partsOf[whole] = append(j.partsOf[whole], part)
			}
		})
	}
	for _, t := range slices.Concat(p.places, p.zones, p.systems, p.groups) {
		like := j.likenessOf(t)
		j.earlier[like] = append(j.earlier[like], t)
		kin := j.kinOf(t)
		if j.named[kin] == nil {
			j.named[kin] = map[string][]*thing{}
		}
		j.named[kin][labelOf(t.Entity)] = append(j.named[kin][labelOf(t.Entity)], t)
	}
	for e := range s.All("site", "building", "facility") {
		j.counts[e.Type()]++
	}
	for _, t := range things {
		j.waiting[t.Entity] = !t.is(asItem)
	}
	for _, t := range things {
		j.settle(t.Entity)
	}
	return slices.DeleteFunc(things, func(t *thing) bool { return p.things[t.Entity] != t })
}

func labelOf(e record.Entity) string {
	return draft.Loose(cmp.Or(text(e, "name"), text(e, "long_name")))
}

// isOutermost is true of sites and facilities, which not every file nests alike.
func isOutermost(e record.Entity) bool { return e.Which("site", "building", "facility") != "" }

func (j *joiner) likenessOf(t *thing) likeness {
	switch {
	case t.is(asSystem):
		return likeness{class: "system"} // IFC2X3 has no subtypes of it
	case isOutermost(t.Entity):
		return likeness{class: t.Type()}
	}
	return likeness{t.Type(), j.things[j.wholeOf[t.Entity]]}
}

// kinOf is what namesakes must share. A ship and its decks are a building and storeys before IFC4X3, and may be a facility and parts since.
func (j *joiner) kinOf(t *thing) likeness {
	kin := j.likenessOf(t)
	switch {
	case t.Which("building", "facility") != "":
		kin.class = "facility"
	case t.Which("building_storey", "facility_part") != "":
		kin.class = "part of a facility"
	}
	return kin
}

// settle takes a place after the one that it is in.
func (j *joiner) settle(e record.Entity) {
	if !j.waiting[e] {
		return
	}
	j.waiting[e] = false
	j.settle(j.wholeOf[e])
	t := j.things[e]
	found, sign := j.find(t)
	if found == nil {
		j.reportApart(t)
		return
	}
	if j.byGUID[t.guid] == t {
		j.byGUID[t.guid] = found
	}
	j.join(found, t)
	j.report(model.Note, "ifc.joined", e, "%s is taken for %s in %s, since %s.", called(e), called(found.Entity), found.File().Name, sign)
}

func (j *joiner) find(t *thing) (found *thing, sign string) {
	like := j.likenessOf(t)
	namesakes := j.named[j.kinOf(t)][labelOf(t.Entity)]
	if len(namesakes) > 1 {
		namesakes = slices.DeleteFunc(slices.Clone(namesakes), func(other *thing) bool { return j.likenessOf(other) != like })
	}
	isAlone := j.counts[t.Type()] == 1 && len(j.earlier[like]) == 1
	switch {
	case len(namesakes) == 1 && labelOf(t.Entity) != "":
		found = namesakes[0]
		sign = "they have the same name"
	case isAlone && (t.Is("site") || j.agreeInStoreys(t, j.earlier[like][0])):
		found = j.earlier[like][0]
		sign = "each file has only that one"
	case t.Is("building_storey"):
		found = onlyOneLevelWith(t, j.earlier[like])
		sign = "they are at the same height"
	}
	if found == nil || found.isIn(j.source) {
		return nil, ""
	}
	return found, sign
}

func areLevel(a, b *thing) bool { return math.Abs(a.world.Origin[2]-b.world.Origin[2]) <= sameLevelMM }

func onlyOneLevelWith(t *thing, others []*thing) (found *thing) {
	for _, other := range others {
		if areLevel(t, other) {
			if found != nil {
				return nil
			}
			found = other
		}
	}
	return found
}

// agreeInStoreys reports whether two facilities have a storey in common, or have nothing to be told apart by.
func (j *joiner) agreeInStoreys(later, first *thing) bool {
	if labelOf(later.Entity) == "" || labelOf(first.Entity) == "" {
		return true
	}
	byLabel := map[string]*thing{}
	var storeys []*thing
	for _, e := range j.partsOf[first.Entity] {
		storeys = append(storeys, j.things[e])
		byLabel[labelOf(e)] = j.things[e]
	}
	return slices.ContainsFunc(j.partsOf[later.Entity], func(e record.Entity) bool {
		own := j.things[e]
		namesake := byLabel[labelOf(e)]
		// Nearly every building has a storey at zero, so only another height is a sign by itself.
		isRaised := math.Abs(own.world.Origin[2]) > floorMM
		return own.Entity != e || namesake != nil && areLevel(own, namesake) || isRaised && onlyOneLevelWith(own, storeys) != nil
	})
}

// reportApart speaks up where it matters: what a facility states is narrowed only to rooms of its own.
func (j *joiner) reportApart(t *thing) {
	others := j.earlier[j.likenessOf(t)]
	if isOutermost(t.Entity) && !t.Is("site") && len(others) > 0 {
		j.report(model.Note, "ifc.apart", t.Entity,
			"%s is kept apart from %s in %s, having neither its GlobalId, its name nor a storey of it. If they are one, give them one name.",
			called(t.Entity), called(others[0].Entity), others[0].File().Name)
	}
}
