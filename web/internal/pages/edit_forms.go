package pages

import (
	"cmp"
	"errors"
	"net/http"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// EditRoutes gives the pages of edits. Each form posts to its own page, so that a refusal leaves what was typed in place.
func EditRoutes(trials *editing.Trials) []route.Route {
	overview := editsPages{trials}.page
	return []route.Route{
		route.Get("/edits", users.Viewer, inModel(overview)),
		route.Post("/edits", users.Importer, submitting(submitTicked, overview)),
		route.Get("/edits/zone", users.Importer, inModel(editZonePage)),
		route.Post("/edits/zone", users.Importer, submitting(submitZone, editZonePage)),
		route.Get("/edits/items", users.Importer, inModel(editItemsPage)),
		route.Post("/edits/items", users.Importer, submitting(submitItems, editItemsPage)),
	}
}

// submitting leads on to the draft, or shows the page again with what is wrong.
func submitting(submit func(*scope.Scope, *edits.Desk) error, page scope.Load[ui.Page]) route.Handler {
	attempt := func(s *scope.Scope) (string, error) {
		if err := s.ParseForm(); err != nil {
			return "", route.WithStatus(http.StatusBadRequest, "The form could not be read.")
		}
		desk, err := editing.Open(s)
		if err != nil {
			return "", err
		}
		return editLink(s, "/edits"), submit(s, desk)
	}
	return func(r *route.Request) error {
		refusal := editing.Changing(attempt, (*route.Request).Redirect)(r)
		if !errors.Is(refusal, graph.ErrRefused) {
			return refusal
		}
		return inModel(func(s *scope.Scope) (ui.Page, error) {
			p, err := page(s)
			p.Top = append(blocks(ui.Notice{Tone: "error", Text: phrase.Sentence(refusal.Error())}), p.Top...)
			p.Status = http.StatusBadRequest
			return p, err
		})(r)
	}
}

func mayEdit(s *scope.Scope) bool { return s.Role.Includes(users.Importer) && s.Revision.Current }

// editLink leaves out the revision, since edits are to whichever is current.
func editLink(s *scope.Scope, path string, pairs ...string) string {
	return route.Address(path, nil, append(pairs, "model", s.Revision.Model)...)
}

// editActions gives links that only somebody who may edit sees.
func editActions(s *scope.Scope, links ...ui.Link) []ui.Link {
	if !mayEdit(s) {
		return nil
	}
	return links
}

func editCrumbs(s *scope.Scope) []ui.Link {
	return []ui.Link{{Text: "Edits", URL: editLink(s, "/edits")}}
}

// posted gives what was typed in a form that is shown again, or else a field's first value.
func posted(s *scope.Scope, name, first string) string {
	if s.PostForm.Has(name) {
		return s.PostForm.Get(name)
	}
	return first
}

func typedField(s *scope.Scope, name, label, first, hint string) ui.Field {
	return ui.Field{Type: "text", Name: name, Label: label, Value: posted(s, name, first), Hint: hint}
}

func reasonField(s *scope.Scope) ui.Field {
	field := typedField(s, "reason", "Reason", "", "why, for those who come after")
	field.Required = true
	return field
}

// zoneField chooses among zones, each id once, or none. With very many, the id is typed.
func zoneField(s *scope.Scope, name, label, first, none string, zones []edits.Zone) ui.Field {
	const mostListed = 2000
	options := []ui.Option{option("", none)}
	seen := map[string]bool{}
	for _, z := range zones {
		if !seen[z.ID] {
			options = append(options, option(z.ID, zoneTitle(z)))
		}
		seen[z.ID] = true
	}
	if len(options) > mostListed {
		return typedField(s, name, label, first, "its id")
	}
	return selectField(name, label, posted(s, name, first), options)
}

func zoneTitle(z edits.Zone) string {
	if cmp.Or(z.Name, z.ID) == z.ID {
		return z.ID
	}
	return z.ID + " " + z.Name
}

// tickedNumbers gives those of the edits that were ticked.
func tickedNumbers(s *scope.Scope) (numbers []int, err error) {
	for _, text := range s.PostForm["tick"] {
		number, err := strconv.Atoi(text)
		if err != nil {
			return nil, route.Refused("%.40q is not the number of an edit", text)
		}
		numbers = append(numbers, number)
	}
	if numbers == nil {
		return nil, route.Refused("tick one or more edits first")
	}
	return numbers, nil
}

// keepTicks ticks again what was ticked in a form that is shown again.
func keepTicks(s *scope.Scope, table ui.Table) *ui.Table {
	ticked := map[string]bool{}
	for _, value := range s.PostForm["tick"] {
		ticked[value] = true
	}
	for _, row := range table.Rows {
		row[0].Ticked = ticked[row[0].Tick]
	}
	return &table
}

// whichFields offer the ticked rows, or all that a list has on all its pages.
func whichFields(s *scope.Scope, total int) []ui.Field {
	options := []ui.Option{option("", "the ticked ones"), option("all", "all "+ui.Count(total)+" in the list")}
	return []ui.Field{selectField("which", "Which", posted(s, "which", ""), options), ui.Hidden("found", strconv.Itoa(total))}
}

// tickedOrAll refuses all if they are no longer as many as the person saw.
func tickedOrAll(s *scope.Scope, all scope.Load[[]string]) ([]string, error) {
	if s.PostForm.Get("which") != "all" {
		return s.PostForm["tick"], nil
	}
	values, err := all(s)
	switch {
	case err != nil:
	case len(values) > edits.MostItems:
		err = route.Refused("one edit takes up to %s items; choose fewer, or their assemblies", ui.Count(edits.MostItems))
	case strconv.Itoa(len(values)) != s.PostForm.Get("found"):
		err = route.Refused("the model has changed, and the list now has %s; look at them, and send the form again", ui.Count(len(values)))
	}
	return values, err
}
