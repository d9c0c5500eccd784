package step

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// source is one STEP file, with what its records have become.
type source struct {
	*record.File
	options reader.Options
	draft   *draft.Draft
	// hasZones is true if any of the input has.
	hasZones func() bool

	labels     map[record.Entity][]label
	isLabelled []bool // by a record's place
	classes    map[record.Entity][]string
	categories map[record.Entity][]string

	products    map[record.Entity]*model.Product
	versions    map[record.Entity]*model.Version
	definitions map[record.Entity]*model.Definition
	// ownDefinitions is in the order of the file, and definitionsOf has them by the record of their product and of their version.
	ownDefinitions []*model.Definition
	definitionsOf  map[record.Entity][]*model.Definition
	records        map[*model.Definition]record.Entity

	usages []*model.Usage
	// usageAt holds, by a record's place, its index in usages plus one.
	usageAt []int32
	paths   map[record.Entity][]*model.Usage
	// mappedUsages has those that a mapped item places.
	mappedUsages map[record.Entity]*model.Usage
	aspects      map[record.Entity]*model.ShapeAspect
	shapes       *shape.Index
	units        map[record.Entity]unit.Unit
	// massNames says of each name of a property whether it is that of the mass.
	massNames map[string]bool

	// foreignFiles are the references to files that are not STEP.
	foreignFiles []draft.Reference
	// addresses says where its edition 3 links lead. Suppliers are the files that they reach, and linked has those and theirs.
	addresses map[*record.Link]address
	suppliers []*source
	linked    map[*record.File]*source
	standIns  map[*record.Link]*model.Definition

	isLinked, isSupplier, isRead bool
}

func (s *source) report(severity model.Severity, rule string, at record.Entity, format string, args ...any) {
	s.draft.Findings.Add(severity, rule, at.Source(), format, args...)
}

// describe names a record for a message, by its product's id where it has one.
func (s *source) describe(e record.Entity) string {
	if d := s.definitions[e]; d != nil && d.Name != "" {
		return called(d)
	}
	return e.String()
}

// called names a definition for a message, since some exporters leave ids blank.
func called(d *model.Definition) string { return cmp.Or(d.ID, d.Name, "a part with no name") }

// items gives what a record names: a definition, all those of a product or a version, a usage or a path.
func (s *source) items(e record.Entity) (items []model.Item) {
	path := s.paths[e]
	if usage := s.usage(e); usage != nil {
		path = []*model.Usage{usage}
	}
	if len(path) > 0 {
		return []model.Item{{Definition: path[len(path)-1].Child, Path: path}}
	}
	if d := s.definitions[e]; d != nil {
		return []model.Item{{Definition: d}}
	}
	for _, d := range s.definitionsOf[e] {
		items = append(items, model.Item{Definition: d})
	}
	return items
}

func (s *source) unit(e record.Entity) unit.Unit {
	if known, ok := s.units[e]; ok {
		return known
	}
	if s.units == nil {
		s.units = map[record.Entity]unit.Unit{}
	}
	s.units[e] = record.ReadUnit(e, s.className)
	return s.units[e]
}

// measure reads a value with a unit, in either family of schemas.
func (s *source) measure(e record.Entity) (value float64, u unit.Unit, ok bool) {
	value, ok = e.Get("value_component").Number()
	value, u = inKnownUnit(value, s.unit(e.Ref("unit_component", "unit")))
	return value, u, ok
}
