package ifc

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// silent types say nothing by themselves, or are read through another record.
var silent = []string{
	"project", "context", "type_object", "port", "feature_element_subtraction", "virtual_element", "rel_declares",
	"property_set", "element_quantity", "property_template_definition", "rel_defines_by_template", "grid_axis",
}

// reportUnread names, in one finding, the objects and relationships that made nothing, and in another the types that no edition has.
func (p *project) reportUnread(s *source) {
	var unread, unknown tally
	asked := func(e record.Entity) bool { return e.Is("root") && e.Which(silent...) == "" || !entity.IsKnown(e) }
	counts := s.Unread(asked)
	for _, keyword := range slices.Sorted(maps.Keys(counts)) {
		for e := range s.Exactly(keyword) {
			if entity.IsKnown(e) {
				unread.add(e, counts[keyword])
			} else {
				unknown.add(e, counts[keyword])
			}
			break
		}
	}
	if unread.first.Exists() {
		p.report(model.Note, "ifc.unread", unread.first, "These make no item, zone, joint or property, and are left out: %s.", unread)
	}
	if unknown.first.Exists() {
		p.report(model.Warning, "ifc.unknown", unknown.first,
			"IFC2X3, IFC4 and IFC4X3 do not have these types, so they are left out, even if they are elements: %s. "+
				"Export the file as one of those.", unknown)
	}
	if !s.Has("element", "proxy", "spatial_structure_element", "spatial_element") {
		p.draft.Findings.Add(model.Warning, "ifc.empty", model.Source{File: s.Name},
			"The file has no elements and no spaces. If it is a library of types, import the project that uses them.")
	}
}

type tally struct {
	first   record.Entity
	entries []string
}

func (t *tally) add(example record.Entity, count int) {
	if !t.first.Exists() {
		t.first = example
	}
	t.entries = append(t.entries, fmt.Sprint(count, " ", entity.Class(example)))
}

func (t tally) String() string {
	const shown = 40
	if len(t.entries) > shown {
		return fmt.Sprintf("%s and %d more types", strings.Join(t.entries[:shown], ", "), len(t.entries)-shown)
	}
	return strings.Join(t.entries, ", ")
}
