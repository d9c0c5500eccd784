package plans

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// SheetParam names the picture that is wanted as a file, in place of its page.
const SheetParam = "svg"

// Sheet gives the picture of a page that the URL names, as SVG.
func Sheet(s *scope.Scope, p ui.Page) (route.File, error) {
	wanted := s.Param(SheetParam)
	var names []string
	for _, block := range unstaged(slices.Concat(p.Top, p.Panel)) {
		plans, _ := block.(ui.Plans)
		if figure, isFigure := block.(ui.Figure); isFigure {
			plans.Figures = []ui.Figure{figure}
		}
		for _, figure := range plans.Figures {
			if figure.Download == "" {
				continue
			}
			if figure.Picture.ID == wanted {
				return route.File{Name: s.Revision.Model + "-" + wanted + ".svg", Content: sheetOf(s, p, plans, figure).SVG()}, nil
			}
			names = append(names, figure.Picture.ID)
		}
	}
	return route.File{}, route.NotFound("this page has no picture %.80q%s", wanted, phrase.Nearest(names, wanted))
}

// unstaged puts the plans of a stage in its place.
func unstaged(blocks []ui.Block) (all []ui.Block) {
	for _, block := range blocks {
		if stage, isStage := block.(ui.Stage); isStage {
			all = append(all, stage.Plans...)
		} else {
			all = append(all, block)
		}
	}
	return all
}

func sheetOf(s *scope.Scope, p ui.Page, plans ui.Plans, figure ui.Figure) picture.Sheet {
	what := figure.Picture.Label
	if figure.Cuts != nil {
		current := slices.IndexFunc(figure.Cuts.Choices, func(link ui.Link) bool { return link.Current })
		what += ": " + figure.Cuts.Choices[current].Text
	}
	v := s.Revision
	origin := fmt.Sprintf("%s, revision %d of %s", v.Model, v.Number, v.Imported.Format(phrase.TimeLayout))
	seen := ""
	if !strings.HasPrefix(figure.Caption, figure.Picture.Label) {
		seen = " Seen " + figure.Caption + "."
	}
	subject := answer.Ref{ID: p.ID, Name: p.Title}.Title()
	if subject != v.Model {
		origin = subject + " – " + origin
	}
	lines := []string{origin + "." + seen, figure.Note}
	for _, block := range p.Top {
		if notice, isNotice := block.(ui.Notice); isNotice && notice.Tone == "warning" {
			lines = append(lines, notice.Text)
		}
	}
	return picture.Sheet{Title: what, Lines: lines, Picture: figure.Picture, Legend: plans.Legend, Key: plans.Key}
}
