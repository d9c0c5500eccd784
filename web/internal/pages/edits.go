package pages

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

type editsPages struct{ trials *editing.Trials }

func (e editsPages) page(s *scope.Scope) (ui.Page, error) {
	if s.Param("edit") != "" {
		return oneEditPage(s)
	}
	p := ui.Page{Title: "Edits"}
	published := tab{name: "published", title: "Published", load: publishedTab}
	contradictions := tab{name: "contradictions", title: "Contradictions", load: contradictionsTab}
	if !mayEdit(s) {
		return withTabs(s, p, published, contradictions)
	}
	desk, err := editing.Open(s)
	if err != nil {
		return p, err
	}
	p.Actions = []ui.Link{{Text: "Add a zone", URL: editLink(s, "/edits/zone")}, {Text: "Choose items", URL: editLink(s, "/edits/items")}}
	p.Top, err = publishing(s, desk)
	if err != nil {
		return p, err
	}
	return withTabs(s, p,
		tab{name: "draft", title: "Draft", load: func(s *scope.Scope) ([]ui.Block, error) { return draftTab(s, desk) }},
		tab{name: "preview", title: "What will change", hidden: len(desk.Draft) == 0, load: e.previewTab},
		tab{name: "zones", title: "Zones", load: func(s *scope.Scope) ([]ui.Block, error) { return zonesTab(s, desk) }},
		contradictions, published)
}

// publishing gives the button that publishes, or says why there is none.
func publishing(s *scope.Scope, desk *edits.Desk) ([]ui.Block, error) {
	_, _, err := s.Revision.KeptFiles(s.Context())
	if errors.Is(err, graph.ErrNotFound) {
		text := phrase.Sentence(err.Error()) + " Until then, edits can be drafted but not published."
		return blocks(ui.Notice{Tone: "warning", Text: text, Links: s.Tools()}), nil
	}
	form := ui.Editor{ID: "publish", Action: editLink(s, "/edits/publish"), Submit: "Publish", Lines: [][]ui.Field{nil}}
	switch {
	case len(desk.Draft) > 0:
		form.Note = "Your draft has " + ui.Counted(len(desk.Draft), "edit") + ". Publishing makes a new revision, which everybody then sees."
	case desk.Behind():
		form.Note = "This revision lacks published edits, since the later one that had them was removed. Publish to apply them again."
	default:
		return nil, err
	}
	return blocks(form), err
}

func tickEdit(e lists.Edit) (value, label string) {
	if e.UndoneBy != 0 {
		return "", ""
	}
	return strconv.Itoa(e.Number), fmt.Sprint("Edit ", e.Number)
}

// ticking wraps a table in a form, unless it is empty.
func ticking(s *scope.Scope, table ui.Table, submit, action string, fields ...ui.Field) ui.Block {
	if len(table.Rows) == 0 {
		return table
	}
	fields = append(fields, ui.Hidden("do", action))
	return ui.Editor{ID: action, Action: s.Here(), Table: keepTicks(s, table), Submit: submit, Quiet: true, Lines: [][]ui.Field{fields}}
}

func draftTab(s *scope.Scope, desk *edits.Desk) ([]ui.Block, error) {
	rows := lists.EditRows(desk.Draft)
	for i, row := range rows {
		if undone := slices.IndexFunc(desk.Published, func(e model.Edit) bool { return e.Number == row.Undoes }); undone >= 0 {
			rows[i].Summary += ": " + desk.Published[undone].String()
		}
	}
	own, err := lists.Drafted.Ticking(tickEdit).Showing(s, rows)
	body := blocks(ticking(s, own, "Take the ticked ones out", "discard"))
	if err != nil || len(desk.Others) == 0 {
		return body, err
	}
	others, err := lists.OthersDrafts.Showing(s, lists.EditRows(desk.Others))
	others.Note = "They publish their own. Where two edits say different things, the one published later stands, and both are kept."
	return append(body, others), err
}

func (e editsPages) previewTab(s *scope.Scope) ([]ui.Block, error) {
	preview, err := e.trials.Try(s)
	if errors.Is(err, graph.ErrNotFound) {
		return blocks(ui.Notice{Text: phrase.Sentence(err.Error())}), nil
	}
	if err != nil {
		return nil, err
	}
	body, err := editFindings(s, preview.Findings)
	if err != nil {
		return nil, err
	}
	if preview.Contradictions > 0 {
		text := "Once it is published there will be " + ui.Counted(preview.Contradictions, "contradiction") +
			" between a statement and geometry. The statement stands until somebody settles it."
		body = append(body, ui.Notice{Text: text})
	}
	changes := slices.Clone(preview.Changes)
	for i, change := range changes {
		if change.Change == "added" {
			changes[i].Key = "" // it has no page yet
		}
	}
	table, err := lists.Changes.Showing(s, changes)
	table.Note = fmt.Sprint("Against revision ", preview.Revision, ".")
	table.Empty = "No zone would change, and no item would be in another zone or system."
	return append(body, table), err
}

func editFindings(s *scope.Scope, findings []model.Finding) ([]ui.Block, error) {
	if len(findings) == 0 {
		return nil, nil
	}
	table, err := lists.EditFindings.Showing(s, findings)
	return blocks(table), err
}

func publishedTab(s *scope.Scope) ([]ui.Block, error) {
	faults, err := scope.Ask[model.Finding](s, "pages/edit-faults", cypher.Params{"source": model.Edit{}.Source().File})
	if err != nil {
		return nil, err
	}
	body, err := editFindings(s, faults)
	if err != nil {
		return nil, err
	}
	if !mayEdit(s) {
		return tablesAfter(s, body, lists.Edits)
	}
	table, err := lists.Edits.Ticking(tickEdit).Table(s)
	return append(body, ticking(s, table, "Undo the ticked ones", "undo", reasonField(s))), err
}

func submitTicked(s *scope.Scope, desk *edits.Desk) error {
	var requests []edits.Request
	switch s.PostForm.Get("do") {
	case "settle":
		return submitSettlement(s, desk)
	case "discard":
		numbers, err := tickedNumbers(s)
		if err != nil {
			return err
		}
		return s.Store.Discard(s.Context(), s.Revision.Model, editing.Author(s.Request), numbers...)
	case "undo":
		numbers, err := tickedNumbers(s)
		if err != nil {
			return err
		}
		for _, number := range numbers {
			requests = append(requests, edits.Request{Action: model.Undo, Undoes: number})
		}
	}
	return desk.Add(s.Context(), s.PostForm.Get("reason"), requests...)
}

func oneEditPage(s *scope.Scope) (ui.Page, error) {
	number, err := s.Count("edit", 0)
	if err != nil {
		return ui.Page{}, err
	}
	all, err := s.Store.Edits(s.Context(), s.Revision.Model, "")
	if err != nil {
		return ui.Page{}, err
	}
	i := slices.IndexFunc(all, func(e model.Edit) bool {
		return e.Number == number && (e.Revision != 0 || s.Role.Includes(users.Importer))
	})
	if i < 0 {
		return ui.Page{}, route.NotFound("the model %s has no edit %d", s.Revision.Model, number)
	}
	edit := all[i]
	facts := ui.Facts{
		fact("What", edit.String()), fact("Reason", edit.Reason), fact("By", edit.Author), fact("At (UTC)", edit.Time.Format(phrase.TimeLayout)),
	}
	items, err := lists.EditedItems.Showing(s, edit.Items)
	p := ui.Page{Title: fmt.Sprint("Edit ", number), Crumbs: editCrumbs(s), Top: blocks(facts), Panel: blocks(items)}
	if edit.Revision == 0 {
		p.Badges = []string{"in a draft"}
	}
	return p, err
}

// withEdits adds to an item's page the edits that name it, and the way to make another.
func withEdits(s *scope.Scope, p ui.Page, key string) (ui.Page, error) {
	p.Actions = append(p.Actions, editActions(s, ui.Link{Text: "Put in a zone or system", URL: editLink(s, "/edits/items", "key", key)})...)
	if s.Param("tab") != "" {
		return p, nil
	}
	table, err := lists.Edits.With("key", key).Table(s)
	if len(table.Rows) > 0 {
		p.Panel = append(p.Panel, table)
	}
	return p, err
}
