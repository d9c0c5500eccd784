package step

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// label is an id, a name or a description that a record of its own assigns.
type label struct{ kind, text string }

func (s *source) readLabels() {
	s.labels = map[record.Entity][]label{}
	s.classes = map[record.Entity][]string{}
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
		class := strings.Join(s.classes[e], " ") + " " + e.Text("role") + e.Ref("role").Text("name")
		assigned := label{labelKind(class), stated(e.Text("identifier", "assigned_id"))}
		for _, item := range e.Refs("items") {
			s.labels[item] = append(s.labels[item], assigned)
		}
	}
	s.isLabelled = make([]bool, s.Instances)
	for item := range s.labels {
		if item.File() == s.File {
			s.isLabelled[item.Place()] = true
		}
	}
}

// mayHaveLabels spares a look-up for each blank attribute of a million usages.
func (s *source) mayHaveLabels(e record.Entity) bool {
	return e.File() != s.File || s.isLabelled[e.Place()]
}

// labelKind goes by the names that PLCS gives its classes, since their subclasses are not in the file.
func labelKind(class string) string {
	class = strings.ToLower(class)
	switch {
	case strings.TrimSpace(class) == transcript.GUID:
		return "guid"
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
	text = strings.TrimSpace(text)
	if text == "/IGNORE" || text == "/NULL" {
		return ""
	}
	return text
}

// text reads an attribute or, if that is blank, the label of that kind which sorts first.
func (s *source) text(e record.Entity, kind string, attributes ...string) string {
	if text := stated(e.Text(attributes...)); text != "" || !s.mayHaveLabels(e) {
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

func (s *source) identity(e record.Entity) model.Identity {
	id := s.text(e, "id", "id")
	return model.Identity{
		ID:          id,
		Name:        cmp.Or(s.text(e, "name", "group.name", "shape_aspect.name", "name"), id),
		Description: s.text(e, "description", "group.description", "shape_aspect.description", "description"),
		Source:      e.Source(),
	}
}

// className is a thing's own name or, in the PLCS manner, that of its class.
func (s *source) className(e record.Entity) string {
	if name := stated(e.Text("name")); name != "" || len(s.classes[e]) == 0 {
		return name
	}
	return strings.ReplaceAll(slices.Min(s.classes[e]), "_", " ")
}
