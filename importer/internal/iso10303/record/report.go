package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/schema"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

func (f *File) report(verifiers []*verifier, findings *model.Findings) {
	for _, v := range verifiers {
		for _, fault := range v.faults {
			f.reportFault(fault, findings)
		}
		for _, bad := range v.badRefs {
			f.reportReference(bad, findings)
		}
	}
	var misfits []int32
	for number, k := range f.kinds.list {
		if k.misfit != "" {
			misfits = append(misfits, f.byKind[number]...)
		}
	}
	slices.Sort(misfits)
	for _, place := range misfits {
		e := Entity{f, place}
		findings.Add(model.Warning, "schema.attribute-count", e.Source(),
			"%s. What fits was read; check what comes of this record, or export the file again.", e.kind().misfit)
	}
}

func (f *File) reportReference(bad badReference, findings *model.Findings) {
	from := Entity{f, bad.from}
	if from.kind().number == lostKind {
		return
	}
	attribute, _ := f.attribute(bad.from, bad.reference)
	if bad.target != dangling {
		findings.Add(model.Warning, "schema.reference-type", from.Source(),
			"Attribute %s of %s refers to %s, where the schema wants %s. What it says may be lost; correct it, or export the file again.",
			attribute.Name, from, Entity{f, bad.target}, expectation(attribute))
		return
	}
	findings.Add(model.Error, "part21.dangling", from.Source(),
		"Attribute %s of %s refers to %s, which the file does not have. Export or copy the file again.",
		attribute.Name, from, missing{from, bad.reference})
}

func expectation(attribute schema.Attribute) string {
	if len(attribute.Targets) == 0 {
		return "a plain value"
	}
	return strings.ToUpper(attribute.Targets[0])
}

// missing names the absent records of an attribute, and does that work only if a message is made.
type missing struct {
	from Entity
	reference
}

func (m missing) String() string {
	var outline part21.Outline
	m.from.file.raw.Outline(int(m.from.place), &outline)
	var ids []string
	for _, site := range outline.Refs {
		inAttribute := min(site.Part, 255) == int32(m.part) && min(site.Slot, 255) == int32(m.slot)
		if inAttribute && m.from.file.place(site.ID) < 0 && m.from.file.links[site.ID] == nil && len(ids) < 5 {
			ids = append(ids, fmt.Sprintf("#%d", site.ID))
		}
	}
	return strings.Join(ids, ", ")
}
