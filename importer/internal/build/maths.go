package build

import (
	"cmp"
	"math"
	"slices"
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

// frameScales lists the ways from frame numbers to length, the likeliest first, and marks that one's numbers as the frames'.
func frameScales(m *model.Model) []maths.FrameScale {
	if len(m.Maths.Contexts) == 0 {
		return nil
	}
	scales := maths.NewSet(&m.Maths).FrameScales(m.Bounds())
	if len(scales) > 0 && scales[0].Frames != nil {
		scales[0].Numbers.IsFrames = true
	}
	return scales
}

// framesOf takes the frames from the likeliest scale, and says what speaks against it.
func framesOf(scales []maths.FrameScale, m *model.Model) model.Frames {
	if len(scales) == 0 {
		return nil
	}
	chosen := scales[0]
	if chosen.Frames == nil {
		m.Findings.Add(model.Warning, "51.frames-unusable", chosen.Source,
			"%s leads from frame numbers to a length, but not to two or more positions that rise or fall throughout, "+
				"so the model has no frames. Import it with a frame table.", chosen.ID)
		return nil
	}
	m.Findings.Add(model.Note, "51.frames", chosen.Source, "Frames are taken from %s (%s).", chosen.ID, chosen.Name)
	for _, rival := range scales[1:] {
		if rival.Frames != nil && !chosen.Agrees(rival) {
			m.Findings.Add(model.Warning, "51.frames-compete", rival.Source,
				"Two scales put the frames in different places: %s (%s) is taken for the model's x, and %s (%s) is not. "+
					"If that is wrong, import the model with a frame table.", chosen.ID, chosen.Length.Name, rival.ID, rival.Length.Name)
		}
	}
	const leastFit = 0.75
	if hull := m.Bounds(); chosen.Fit < leastFit {
		m.Findings.Add(model.Warning, "51.frames-offset", chosen.Source,
			"%s puts the frames from x = %.0f to %.0f mm, but the model runs from %.0f to %.0f. "+
				"If they count from different origins, import the model with a frame table.",
			chosen.ID, chosen.Frames[0].X, chosen.Frames[len(chosen.Frames)-1].X, hull.Min[0], hull.Max[0])
	}
	checkSpacing(chosen, &m.Findings)
	return chosen.Frames
}

// checkSpacing knows a scale of other frames, or to another length, by steps that no hull has.
func checkSpacing(scale maths.FrameScale, findings *model.Findings) {
	const closestMM, widestMM = 100, 10_000
	first, last := scale.Frames[0], scale.Frames[len(scale.Frames)-1]
	spacing := math.Abs((last.X - first.X) / (last.Number - first.Number))
	if spacing < closestMM || spacing > widestMM {
		findings.Add(model.Warning, "51.frames-spacing", scale.Source,
			"%s is taken for the frames, but puts them %.6g mm apart, which fits no ship. "+
				"If it is another scale, or in another unit, import the model with a frame table.", scale.ID, spacing)
	}
}

// checkScalesAgainst says so if a frame table overrules all of the model's own scales.
func checkScalesAgainst(listed model.Frames, scales []maths.FrameScale, findings *model.Findings) {
	table := maths.FrameScale{Frames: listed}
	if len(scales) > 0 && scales[0].Frames != nil && !slices.ContainsFunc(scales, table.Agrees) {
		findings.Add(model.Warning, "51.frames-compete", scales[0].Source,
			"The frame table and %s put the frames in different places. The table is used; leave it out if it is the wrong one.", scales[0].ID)
	}
}
