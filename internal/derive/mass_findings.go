package derive

import (
	"cmp"

	"github.com/zonegraph/zonegraph/model"
)

// Report adds the findings that follow from the masses and from where they are.
func (m *Masses) Report(findings *model.Findings) {
	for _, d := range m.model.Definitions {
		reportPart(d, findings)
		for _, u := range d.Uses {
			reportAmount(u, findings)
		}
	}
	type statement struct {
		part  *model.Definition
		usage *model.Usage
		extra *model.OccurrenceExtra
	}
	// What is said of a usage or a part is reported once, however often it occurs.
	overruling := map[statement]bool{}
	outweighed := map[statement]bool{}
	for i := range int32(len(m.own)) {
		o := &m.model.Occurrences[i]
		if ownMassKg(o) == 0 && m.own[i].eachKg >= 0 {
			continue
		}
		key := statement{part: o.Part}
		if ownMassKg(o) > 0 {
			key = statement{o.Part, o.Usage, o.Extra}
		}
		if ownMassKg(o) > 0 && !overruling[key] {
			overruling[key] = true
			reportOverruled(o, findings)
		}
		if m.own[i].eachKg < 0 && !outweighed[key] {
			outweighed[key] = m.reportOutweighed(i, findings)
		}
	}
	for _, b := range CurrentZonal(m.model) {
		m.reportDivided(b, findings)
	}
}

// volumeAgreement is how far a stated mass may be from volume times density without a word.
const volumeAgreement = 0.05

func reportPart(d *model.Definition, findings *model.Findings) {
	if d.Role != model.RolePart || d.DensityKgM3 == 0 || d.Shape == nil {
		return
	}
	derived := volumeOf(d) * d.DensityKgM3
	switch {
	case derived == 0 && d.MassKg == 0:
		findings.Add(model.Note, "mass.no-volume", d.Source,
			"%s has a density, but its shape has no volume, so no mass follows. State its mass in a table.", itemName{part: d})
	case derived > 0 && d.MassKg > 0 && len(d.Uses) == 0 && differ(derived, d.MassKg, volumeAgreement):
		findings.Add(model.Note, "mass.against-density", d.Source,
			"%s is stated to weigh %.6g kg, but its volume and density give %.6g kg. The stated mass stands.", itemName{part: d}, d.MassKg, derived)
	}
}

// reportAmount says why 3 m of a part that has a mass weigh nothing.
func reportAmount(u *model.Usage, findings *model.Findings) {
	if u.Unit == "" || u.Unit == model.AsRequired || u.Child.MassKg == 0 || u.MassKg > 0 {
		return
	}
	if kg, _ := massOfAmount(u, cmp.Or(u.DensityKgM3, u.Child.DensityKgM3)); kg == 0 {
		findings.Add(model.Note, "mass.not-the-mass", u.Source,
			"The mass of %s is that of one piece, so it says nothing of %g %s. Unless a table has done so, state a mass for that item.",
			itemName{u.Child, u.Tag}, u.Quantity, u.Unit)
	}
}

func sourceOf(o *model.Occurrence) model.Source {
	if o.Usage != nil {
		return o.Usage.Source
	}
	return o.Part.Source
}

func nameOf(o *model.Occurrence) itemName { return itemName{o.Part, o.Tag()} }

func reportOverruled(o *model.Occurrence, findings *model.Findings) {
	otherwise := o.Part.MassKg
	if o.Unit() != "" {
		otherwise, _ = massOfAmount(o.Usage, 0)
	}
	if otherwise > 0 && differ(ownMassKg(o), otherwise, agreement) {
		findings.Add(model.Warning, "mass.disagreement", sourceOf(o),
			"%s is stated to weigh %.6g kg, but its part or quantity gives %.6g kg. What is stated for the item itself stands.",
			nameOf(o), ownMassKg(o), otherwise)
	}
}

func (m *Masses) reportOutweighed(i int32, findings *model.Findings) (reported bool) {
	o := &m.model.Occurrences[i]
	total := m.assemblies[i].MassKg
	parts := total - m.own[i].eachKg
	if !differ(total, parts, agreement) {
		return false
	}
	findings.Add(model.Warning, "mass.disagreement", sourceOf(o),
		"The assembly %s is stated to weigh %.6g kg, but its parts weigh %.6g kg. The total stands, so its own mass is below zero; "+
			"correct the one that is wrong.", nameOf(o), total, parts)
	return true
}

func (m *Masses) reportDivided(b *model.Breakdown, findings *model.Findings) {
	d := newDivider(m, b)
	index := indexLocations(b.Locations, len(m.own))
	for i := range int32(len(m.own)) {
		locations := index.of(i)
		isDivided := len(locations) > 1 || len(locations) == 1 && locations[0].Share > 0
		if !isDivided || m.own[i].eachKg == 0 {
			continue
		}
		o := &m.model.Occurrences[i]
		inZones := 0.0
		for _, p := range d.divide(locations) {
			inZones += p.fraction
		}
		switch {
		case len(locations) > 1 && !haveShares(locations):
			findings.Add(model.Note, "mass.divided-evenly", sourceOf(o),
				"%s is in %d zones, and no shape tells how much is in each, so its mass is divided evenly.", nameOf(o), len(locations))
		case inZones < 1-sharesAgreement:
			findings.Add(model.Note, "mass.partly-outside", sourceOf(o),
				"%.0f%% of %s lies outside the zones of %s, so that much of its mass is in none of their weights.",
				100*(1-inZones), nameOf(o), cmp.Or(b.ID(), "no breakdown"))
		}
	}
}
