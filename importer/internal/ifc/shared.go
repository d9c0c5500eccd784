package ifc

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// countSharedProperties counts, before any is made, the copies of the properties that several objects have.
func (p *project) countSharedProperties(parts []*part) error {
	allowance := p.draft.SharedProperties
	isUsed := map[record.Entity]bool{}
	count := func(owners ...record.Entity) {
		for _, owner := range owners {
			if allowance.Err() != nil {
				return
			}
			copies := 0
			for _, set := range p.setsOn(owner) {
				if isUsed[set] {
					copies += len(p.set(set))
				}
				isUsed[set] = true
			}
			if copies > 0 {
				allowance.Permits(copies, owner.Source())
			}
		}
	}
	for _, t := range slices.Concat(p.places, p.zones, p.systems, p.groups) {
		count(t.records...)
		count(p.typeOf[t.Entity])
	}
	for _, t := range p.items {
		count(t.records...)
	}
	for _, part := range parts {
		for _, v := range part.variants {
			example := v.items[0].Entity
			count(p.typeOf[example])
			if v.material != nil {
				allowance.Permits(len(v.material.properties), example.Source())
			}
		}
	}
	for port := range p.all("port") {
		count(port)
	}
	return allowance.Err()
}

func (p *project) setsOn(owner record.Entity) []record.Entity {
	return append(owner.Refs("has_property_sets"), p.setsOf[owner]...)
}
