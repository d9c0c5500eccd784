package web

import (
	"fmt"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

func hidden(name, value string) ui.Field { return ui.Field{Type: "hidden", Name: name, Value: value} }

// carried gives hidden fields for those of the parameters that the request has.
func (r *request) carried(names ...string) (fields []ui.Field) {
	for _, name := range append([]string{"model", "revision"}, names...) {
		if r.param(name) != "" {
			fields = append(fields, hidden(name, r.param(name)))
		}
	}
	return fields
}

func (r *request) textField(name, label, hint string) ui.Field {
	return ui.Field{Type: "text", Name: name, Label: label, Hint: hint, Value: r.param(name)}
}

// choice is a select; options are values and texts in turn.
func (r *request) choice(name, label string, options ...string) ui.Field {
	field := ui.Field{Type: "select", Name: name, Label: label}
	for i := 0; i < len(options); i += 2 {
		field.Options = append(field.Options, ui.Option{Value: options[i], Text: options[i+1], Selected: options[i] == r.param(name)})
	}
	return field
}

func (r *request) tools() (tools []ui.Link) {
	if r.role.Includes(users.Importer) {
		tools = append(tools, ui.Link{Text: "Import", URL: address("/upload", nil, "model", r.param("model"))})
	}
	return tools
}

const timeLayout = "2006-01-02 15:04"

func (r *request) chrome() ui.Chrome {
	models, err := r.server.store.Models(r.Context())
	r.fail(err)
	revisions, err := r.server.store.Revisions(r.Context(), r.revision.Model)
	r.fail(err)
	c := ui.Chrome{Scope: r.carried("breakdown"), Switchers: []ui.Switcher{{Label: "Model"}, {Label: "Revision"}}}
	for _, m := range models {
		c.Switchers[0].Choices = append(c.Switchers[0].Choices, ui.Link{Text: m.Model, URL: address("/model", nil, "model", m.Model), Current: m.Model == r.revision.Model})
	}
	for _, each := range revisions {
		// The current revision's address has no number, so that it follows new imports.
		text, number := fmt.Sprintf("%d, current", each.Number), ""
		if !each.Current {
			text, number = fmt.Sprintf("%d, of %s", each.Number, each.Imported.Format(timeLayout)), strconv.Itoa(each.Number)
		}
		c.Switchers[1].Choices = append(c.Switchers[1].Choices, ui.Link{Text: text, URL: r.here("revision", number), Current: each.ID == r.revision.ID})
	}
	hasZones, problems := r.revision.Zones > 0, r.revision.Errors+r.revision.Warnings
	for _, section := range []struct {
		text, path string
		shown      bool
	}{
		{"Overview", "/model", true}, {"In no zone", "/unzoned", true}, {"Boundaries", "/boundaries", hasZones}, {"Damage", "/damage", hasZones},
		{"Separation", "/separation", hasZones}, {"Curves and scales", "/maths", r.revision.Maths > 0}, {"Changes", "/changes", true},
		{"Findings", "/findings", problems == 0}, {"Findings (" + ui.Count(problems) + ")", "/findings", problems > 0}, {"Cypher", "/console", r.role.Includes(users.Analyst)},
	} {
		if section.shown {
			c.Nav = append(c.Nav, ui.Link{Text: section.text, URL: r.link(section.path), Current: r.URL.Path == section.path})
		}
	}
	return c
}

// tab is a part of a page that is built only when it is on show.
type tab struct {
	name, title string
	shown       bool
	build       func() []ui.Block
}

// addTabs fills in the panel. The first tab is the default, and has no name in the address.
func (r *request) addTabs(p *ui.Page, tabs ...tab) {
	var shown []tab
	current := 0
	for _, t := range tabs {
		if !t.shown {
			continue
		}
		if t.name == r.param("tab") {
			current = len(shown)
		}
		shown = append(shown, t)
	}
	for i, t := range shown {
		name := map[bool]string{false: t.name}[i == 0]
		p.Tabs = append(p.Tabs, ui.Link{Text: t.title, Current: i == current, URL: r.link(r.URL.Path, "key", r.param("key"), "tab", name,
			"subzones", r.param("subzones"), "colour", r.param("colour"), "plan", r.param("plan"), "profile", r.param("profile"))})
	}
	if r.Header.Get("HX-Target") != "plans" {
		p.Panel = shown[current].build()
	}
}

func blocks(each ...ui.Block) []ui.Block { return each }
