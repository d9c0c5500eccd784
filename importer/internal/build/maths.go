package build

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// identifyMaths turns the draft's handles into keys.
func identifyMaths(m *draft.Maths) {
	things := make([]*draft.MathsThing, len(m.Things))
	for i, thing := range m.Things {
		things[i] = &thing // a copy, so that the handle stays
	}
	giveKeys(things, func(t *draft.MathsThing) claim { return claim{&t.Identity, t.Kind + ":" + keyPart(t.ID), t.Content} })
	keys := map[string]string{}
	for i, thing := range things {
		keys[m.Things[i].Key] = thing.Key
	}
	for handle, d := range m.Definitions {
		keys[handle] = d.Key
	}
	for handle, aspect := range m.Aspects {
		keys[handle] = aspect.Key
	}
	for _, handle := range handlesIn(&m.Maths) {
		*handle = cmp.Or(keys[*handle], *handle)
	}
}

func handlesIn(m *model.Maths) (handles []*string) {
	for i := range m.Subjects {
		s := &m.Subjects[i]
		handles = append(handles, &s.Key, &s.Owner)
	}
	for i := range m.Contexts {
		c := &m.Contexts[i]
		handles = append(handles, &c.Key, &c.Subject, &c.Owner, &c.Basis)
		for n := range c.Components {
			handles = append(handles, &c.Components[n])
		}
	}
	for i := range m.Values {
		v := &m.Values[i]
		handles = append(handles, &v.Key, &v.Subject, &v.Owner)
	}
	for i := range m.Memberships {
		handles = append(handles, &m.Memberships[i].Context, &m.Memberships[i].Value)
	}
	for i := range m.Relationships {
		r := &m.Relationships[i]
		handles = append(handles, &r.Key, &r.From, &r.To)
	}
	for i := range m.Conversions {
		c := &m.Conversions[i]
		handles = append(handles, &c.Key, &c.Relationship, &c.From, &c.To)
	}
	for i := range m.Distributions {
		d := &m.Distributions[i]
		handles = append(handles, &d.Key, &d.Domain, &d.Range, &d.Subject, &d.Owner, &d.Basis)
	}
	return handles
}

// classifyDistributions marks those that can colour a deck plan.
func classifyDistributions(m *model.Model) {
	ofZone := map[string]bool{}
	for _, value := range m.Maths.Values {
		ofZone[value.Key] = strings.HasPrefix(value.Owner, keyPrefixes[model.RoleZone])
	}
	overZones := map[string]bool{}
	for _, membership := range m.Maths.Memberships {
		if ofZone[membership.Value] {
			overZones[membership.Context] = true
		}
	}
	set := maths.NewSet(&m.Maths)
	for i := range m.Maths.Distributions {
		d := &m.Maths.Distributions[i]
		if overZones[d.Domain] {
			d.Over = "zones"
		} else if set.AlongHull(d, m.Frames) != nil {
			d.Over = "hull"
		}
	}
}
