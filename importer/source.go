package importer

import (
	"cmp"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// source is one STEP file, with what its records have become.
type source struct {
	*step.File
	job *job

	labels     map[step.Entity][]label
	classes    map[step.Entity][]string
	categories map[step.Entity][]string

	products       map[step.Entity]*model.Product
	versions       map[step.Entity]*model.Version
	definitions    map[step.Entity]*model.Definition
	ownDefinitions []*model.Definition
	records        map[*model.Definition]step.Entity
	references     []external

	usages []*model.Usage
	// usageAt holds, by a record's place, its index in usages plus one.
	usageAt []int32
	paths   map[step.Entity][]*model.Usage
	aspects map[step.Entity]*model.ShapeAspect
	shapes  *shape.Index
	units   map[step.Entity]unit.Unit
}

func (s *source) report(severity model.Severity, rule string, at step.Entity, format string, args ...any) {
	s.job.Findings.Add(severity, rule, at.Source(), format, args...)
}

// label is an id, a name or a description that a record of its own assigns.
type label struct{ kind, text string }

func (s *source) readLabels() {
	s.labels, s.classes = map[step.Entity][]label{}, map[step.Entity][]string{}
	for e := range s.All("classification_assignment") {
		class := e.Ref("assigned_class")
		for _, item := range e.Refs("items") {
			s.classes[item] = append(s.classes[item], cmp.Or(stated(class.Text("name")), stated(class.Text("id"))))
		}
	}
	for e := range s.All("id_attribute", "name_attribute", "description_attribute") {
		kind := strings.TrimSuffix(e.Which("id_attribute", "name_attribute", "description_attribute"), "_attribute")
		item := e.Ref("identified_item", "named_item", "described_item")
		s.labels[item] = append(s.labels[item], label{kind, stated(e.Text("attribute_value"))})
	}
	for e := range s.All("identification_assignment") {
		if e.Is("external_identification_assignment") || e.Is("external_source_identification") {
			continue
		}
		assigned := label{labelKind(strings.Join(s.classes[e], " ") + " " + e.Text("role") + e.Ref("role").Text("name")), stated(e.Text("identifier", "assigned_id"))}
		for _, item := range e.Refs("items") {
			s.labels[item] = append(s.labels[item], assigned)
		}
	}
}

// labelKind goes by the names that PLCS gives its classes, since their subclasses are not in the file.
func labelKind(class string) string {
	switch class = strings.ToLower(class); {
	case strings.Contains(class, "name"):
		return "name"
	case strings.Contains(class, "designator") || strings.Contains(class, "location"):
		return "tag"
	case strings.Contains(class, "identification_code") || strings.Contains(class, "serial"):
		return "id"
	}
	return "other id"
}

// stated blanks the strings by which PLCS says that there is no value here.
func stated(text string) string {
	if text = strings.TrimSpace(text); text == "/IGNORE" || text == "/NULL" {
		return ""
	}
	return text
}

// text reads an attribute or, if that is blank, the label of that kind which sorts first.
func (s *source) text(e step.Entity, kind string, attributes ...string) string {
	if text := stated(e.Text(attributes...)); text != "" || len(s.labels) == 0 {
		return text
	}
	var texts []string
	for _, l := range s.labels[e] {
		if l.kind == kind && l.text != "" {
			texts = append(texts, l.text)
		}
	}
	switch {
	case len(texts) > 0:
		return slices.MinFunc(texts, natural.Compare)
	case kind == "id":
		return s.text(e, "other id")
	}
	return ""
}

func (s *source) identity(e step.Entity) model.Identity {
	id := model.Identity{
		ID: s.text(e, "id", "id"), Name: s.text(e, "name", "group.name", "shape_aspect.name", "name"),
		Description: s.text(e, "description", "group.description", "shape_aspect.description", "description"), Source: e.Source(),
	}
	id.Name = cmp.Or(id.Name, id.ID)
	return id
}

// className is a thing's own name or, in the PLCS manner, that of its class.
func (s *source) className(e step.Entity) string {
	if name := stated(e.Text("name")); name != "" || len(s.classes[e]) == 0 {
		return name
	}
	return strings.ReplaceAll(slices.Min(s.classes[e]), "_", " ")
}

func (s *source) unit(e step.Entity) unit.Unit {
	u, known := s.units[e]
	if !known {
		if u = step.ReadUnit(e, s.className); s.units == nil {
			s.units = map[step.Entity]unit.Unit{}
		}
		s.units[e] = u
	}
	return u
}

// measure reads a value with a unit, in either family of schemas.
func (s *source) measure(e step.Entity) (value float64, u unit.Unit, ok bool) {
	component := e.Get("value_component")
	value, ok = component.Number()
	if u = s.unit(e.Ref("unit_component", "unit")); component.TypeName() == "count_measure" {
		u = unit.Unit{Quantity: unit.Count, Factor: 1}
	}
	return value, u, ok
}
