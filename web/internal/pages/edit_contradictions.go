package pages

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

var allContradictions = lists.Contradictions.With("breakdown", "")

func tickContradiction(c answer.Contradiction) (value, label string) {
	return c.Key + " " + c.Breakdown, strings.TrimSpace(c.ID + " " + cmp.Or(c.Tag, c.TagAbove))
}

func contradictionsTab(s *scope.Scope) ([]ui.Block, error) {
	if !mayEdit(s) {
		return tables(s, allContradictions)
	}
	found, err := allContradictions.Page(s, 0, 1)
	if err != nil {
		return nil, err
	}
	table, err := allContradictions.Ticking(tickContradiction).Table(s)
	right := selectField("right", "What is right", posted(s, "right", ""), []ui.Option{
		option(string(model.FollowGeometry), "the geometry"), option(string(model.KeepStatement), "the statement"),
	})
	fields := append(whichFields(s, found.Total), right, reasonField(s))
	return blocks(ticking(s, table, "Settle in my draft", "settle", fields...)), err
}

// submitSettlement makes a request for each breakdown.
func submitSettlement(s *scope.Scope, desk *edits.Desk) error {
	chosen, err := tickedOrAll(s, func(s *scope.Scope) (values []string, err error) {
		page, err := allContradictions.Page(s, 0, edits.MostItems+1)
		for _, c := range page.Rows {
			value, _ := tickContradiction(c)
			values = append(values, value)
		}
		return values, err
	})
	if err != nil {
		return err
	}
	var requests []edits.Request
	for _, value := range chosen {
		key, breakdown, _ := strings.Cut(value, " ")
		i := slices.IndexFunc(requests, func(r edits.Request) bool { return r.Breakdown == breakdown })
		if i < 0 {
			i = len(requests)
			requests = append(requests, edits.Request{Action: model.EditAction(s.PostForm.Get("right")), Breakdown: breakdown})
		}
		requests[i].Items = append(requests[i].Items, key)
	}
	return desk.Add(s.Context(), s.PostForm.Get("reason"), requests...)
}
