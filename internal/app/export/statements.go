package export

import (
	"hash/maphash"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// allStatements gives the model's own, and then any that are made of what geometry found.
func (w *Writer) allStatements(yield func(statement) bool) {
	for s := range w.contents.statements {
		if !yield(s) {
			return
		}
	}
	for ofOne := range w.found {
		for _, s := range ofOne {
			if !yield(s) {
				return
			}
		}
	}
}

// sayings has who has put which item in which zone, by a digest of the record's identity. A stored model repeats a record for each
// occurrence of a usage.
type sayings struct {
	seed maphash.Seed
	// first has the first speaker for a zone and an item, which is mostly the only one.
	first   map[[2]p.Ref]uint64
	further map[furtherSaying]bool
}

type furtherSaying struct {
	zoneAndItem [2]p.Ref
	speaker     uint64
}

func (s sayings) has(zone, item p.Ref) bool {
	_, isSaid := s.first[[2]p.Ref{zone, item}]
	return isSaid
}

// add reports whether the saying is new. One that no record made is new only if nothing else says the same.
func (s sayings) add(identity model.Identity, zone, item p.Ref) bool {
	saying := furtherSaying{[2]p.Ref{zone, item}, maphash.Comparable(s.seed, identity)}
	first, isSaid := s.first[saying.zoneAndItem]
	if !isSaid {
		s.first[saying.zoneAndItem] = saying.speaker
		return true
	}
	if first == saying.speaker || s.further[saying] || identity.Source == (model.Source{}) && identity.ID == "" {
		return false
	}
	s.further[saying] = true
	return true
}

func (w *breakdownWriter) writeInZones() {
	said := sayings{seed: maphash.MakeSeed(), first: map[[2]p.Ref]uint64{}, further: map[furtherSaying]bool{}}
	for s := range w.contents.statements {
		if s.claim == tree.IsInZone {
			w.writeInZone(s, func(zone, item p.Ref) bool { return said.add(s.Identity, zone, item) })
		}
	}
	for ofOne := range w.found {
		var zones []p.Ref
		isNew := func(zone, item p.Ref) bool {
			if said.has(zone, item) || slices.Contains(zones, zone) {
				return false
			}
			zones = append(zones, zone)
			return true
		}
		for _, s := range ofOne {
			w.writeInZone(s, isNew)
		}
	}
}

// writeInZone writes a statement for each definition of its zone in which it is new.
func (w *breakdownWriter) writeInZone(s statement, isNew func(zone, item p.Ref) bool) {
	item := w.item(s.item, "")
	id := s.ID
	for _, zone := range w.named(s.element, s.onlyIn) {
		if !isNew(zone, item) {
			continue
		}
		id = string(w.id(model.Identity{ID: id}, "Z"))
		group := w.Add("IN_ZONE", p.String(s.Name), optional(s.Description))
		w.Add("ID_ATTRIBUTE", p.String(id), group)
		w.succeed(s.Source, transcript.Successor{Record: group})
		if s.item.definition().Role != model.RoleZone {
			w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{zone, item})
			continue
		}
		// The mapping cannot tell which of two zones is in the other, so the ends are given roles.
		w.Add("ROLE_ASSOCIATION", w.once("OBJECT_ROLE", "zone"), w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{zone}))
		w.Add("ROLE_ASSOCIATION", w.once("OBJECT_ROLE", "located item"), w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{item}))
	}
}

func (w *breakdownWriter) writeLinks(writtenAsUsage map[model.Source]bool) {
	for link := range w.contents.statements {
		if link.claim == tree.IsInZone || writtenAsUsage[link.Source] {
			continue
		}
		keyword := "PRODUCT_DEFINITION_ELEMENT_RELATIONSHIP"
		params := p.List{p.String(link.Name), optional(link.Description)}
		if link.claim == tree.Realizes {
			keyword = "BREAKDOWN_ELEMENT_REALIZATION"
			params = append(p.List{Blank, p.Null}, params...)
		}
		id := w.id(link.Identity, "R")
		for _, element := range w.named(link.element, link.onlyIn) {
			group := w.Add(keyword, params...)
			w.Add("ID_ATTRIBUTE", id, group)
			w.succeed(link.Source, transcript.Successor{Record: group})
			w.Add("BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT", group, p.List{element})
			w.Add("PRODUCT_DEFINITION_GROUP_ASSIGNMENT", group, p.List{w.item(link.item, "")})
		}
	}
}
