package pages

import (
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func loadChrome(s *scope.Scope) (ui.Chrome, error) {
	b, err := s.Breakdown()
	if err != nil {
		return ui.Chrome{}, err
	}
	return ui.Chrome{
		Scope:     carried(s, "breakdown"),
		Switchers: []ui.Switcher{modelSwitcher(s), revisionSwitcher(s)},
		Nav:       sections(s, b),
	}, nil
}

func modelSwitcher(s *scope.Scope) ui.Switcher {
	switcher := ui.Switcher{Label: "Model"}
	for _, name := range s.Catalogue.Models {
		link := ui.Link{Text: name, URL: route.Address("/model", nil, "model", name), Current: name == s.Revision.Model}
		switcher.Choices = append(switcher.Choices, link)
	}
	return switcher
}

func revisionSwitcher(s *scope.Scope) ui.Switcher {
	switcher := ui.Switcher{Label: "Revision"}
	for _, each := range s.Catalogue.Revisions {
		number := strconv.Itoa(each.Number)
		link := ui.Link{Text: number + ", of " + each.Imported.Format(phrase.TimeLayout), URL: s.Here("revision", number)}
		if each.Current {
			// Its address has no number, so that it follows new imports.
			link = ui.Link{Text: number + ", current", URL: s.Here("revision", "")}
		}
		link.Current = each.ID == s.Revision.ID
		switcher.Choices = append(switcher.Choices, link)
	}
	return switcher
}

// suits reports whether a page can be about a breakdown: some are about zones alone.
func suits(b answer.Breakdown, path string) bool {
	return b.Kind == "zone" || !slices.Contains([]string{"/unzoned", "/boundaries", "/damage", "/separation"}, path)
}

// sections leads to the pages that have something to say of this model, to this user.
func sections(s *scope.Scope, b answer.Breakdown) (links []ui.Link) {
	add := func(text, path string) {
		link := ui.Link{Text: text, URL: s.Link(path), Current: s.URL.Path == path}
		if !suits(b, path) {
			link.URL = s.Link(path, "breakdown", "")
		}
		links = append(links, link)
	}
	add("Overview", "/model")
	add("Weights", "/weights")
	add("In no zone", "/unzoned")
	if s.Revision.Zones > 0 {
		add("Boundaries", "/boundaries")
		add("Damage", "/damage")
		add("Separation", "/separation")
	}
	if s.Revision.Maths > 0 {
		add("Curves and scales", "/maths")
	}
	add("Changes", "/changes")
	add("Edits", "/edits")
	if problems := s.Revision.Errors + s.Revision.Warnings; problems > 0 {
		add("Findings ("+ui.Count(problems)+")", "/findings")
	} else {
		add("Findings", "/findings")
	}
	if s.Role.Includes(users.Analyst) {
		add("Cypher", "/console")
	}
	return links
}
