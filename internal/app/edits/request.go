package edits

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/model"
)

// Request is one change that a person asks for. Its fields are those of model.Edit.
type Request struct {
	Action    model.EditAction `json:"action"`
	Breakdown string           `json:"breakdown,omitempty"`
	Zone      string           `json:"zone,omitempty"`
	Name      string           `json:"name,omitempty"`
	Parent    string           `json:"parent,omitempty"`
	System    string           `json:"system,omitempty"`
	Limits    []string         `json:"limits,omitempty"`
	// Items has the keys of occurrences.
	Items  []string `json:"items,omitempty"`
	Undoes int      `json:"undoes,omitempty"`
}

// fieldsOf has those that each action takes.
var fieldsOf = map[model.EditAction]string{
	model.AddZone:        "breakdown zone name parent limits",
	model.RenameZone:     "breakdown zone name",
	model.MoveZone:       "breakdown zone parent",
	model.RemoveZone:     "breakdown zone",
	model.SetLimits:      "breakdown zone limits",
	model.PutInZone:      "zone items",
	model.PutInSystem:    "system items",
	model.KeepStatement:  "breakdown items",
	model.FollowGeometry: "breakdown items",
	model.Undo:           "undoes",
}

// Add checks each request as those before it leave the model, and adds all to the draft or none. After an error the desk is of no use.
func (d *Desk) Add(ctx context.Context, reason string, requests ...Request) error {
	const longestReason = 2000
	reason = strings.TrimSpace(reason)
	switch {
	case len(requests) == 0:
		return refuse("nothing was changed or chosen")
	case reason == "":
		return refuse("give a reason, so that others know why it was changed")
	case !isPrintable(strings.Join(strings.Fields(reason), " "), longestReason):
		return refuse("a reason must be printable text of up to %d characters", longestReason)
	}
	before := len(d.Draft)
	for _, request := range requests {
		made, err := d.check(ctx, request)
		if err != nil {
			return err
		}
		for _, edit := range made {
			edit.Author = d.author
			edit.Reason = reason
			d.follow(edit)
			d.Draft = append(d.Draft, edit)
		}
	}
	stored, err := d.store.Draft(ctx, d.revision.Model, d.Draft[before:]...)
	d.Draft = append(d.Draft[:before], stored...)
	return err
}

func isPrintable(text string, longest int) bool {
	return utf8.ValidString(text) && utf8.RuneCountInString(text) <= longest && !strings.ContainsFunc(text, unicode.IsControl)
}

func (d *Desk) check(ctx context.Context, r Request) ([]model.Edit, error) {
	if err := r.tidy(); err != nil {
		return nil, err
	}
	var edit model.Edit
	var err error
	switch r.Action {
	case model.KeepStatement, model.FollowGeometry:
		return d.settle(ctx, r)
	case model.PutInZone, model.PutInSystem:
		edit, err = d.put(ctx, r)
	case model.Undo:
		edit, err = d.undo(r.Undoes)
	case model.AddZone:
		edit, err = d.addZone(r)
	default:
		edit, err = d.changeZone(r)
	}
	return []model.Edit{edit}, err
}

// tidy trims the texts, and refuses a field that the action would pass over.
func (r *Request) tidy() error {
	const longestName = 200
	if fieldsOf[r.Action] == "" {
		return refuse("there is no action %.80q; the actions are add-zone, rename-zone, move-zone, remove-zone, set-limits, "+
			"put-in-zone, put-in-system, keep-statement, follow-geometry and undo", r.Action)
	}
	r.Limits = slices.Clone(r.Limits)
	texts := []*string{&r.Breakdown, &r.Zone, &r.Name, &r.Parent, &r.System}
	for i := range r.Limits {
		texts = append(texts, &r.Limits[i])
	}
	for _, text := range texts {
		*text = strings.TrimSpace(*text)
		if !isPrintable(*text, longestName) {
			return refuse("%.60q must be printable text of up to %d characters", *text, longestName)
		}
	}
	if strings.Join(r.Limits, "") == "" {
		r.Limits = nil
	}
	given := map[string]bool{
		"breakdown": r.Breakdown != "", "zone": r.Zone != "", "name": r.Name != "", "parent": r.Parent != "", "system": r.System != "",
		"limits": r.Limits != nil, "items": len(r.Items) > 0, "undoes": r.Undoes != 0,
	}
	for field, isGiven := range given {
		if isGiven && !slices.Contains(strings.Fields(fieldsOf[r.Action]), field) {
			return refuse("%s takes no %s", r.Action, field)
		}
	}
	return nil
}

func (d *Desk) undo(number int) (model.Edit, error) {
	edit := model.Edit{Action: model.Undo, Undoes: number}
	if !slices.ContainsFunc(d.Published, func(e model.Edit) bool { return e.Number == number }) {
		return edit, refuse("there is no published edit %d; one in a draft is undone by taking it out", number)
	}
	if slices.ContainsFunc(d.Draft, func(e model.Edit) bool { return e.Undoes == number }) {
		return edit, refuse("your draft already undoes edit %d", number)
	}
	if by := model.UndoneBy(d.Published)[number]; by != 0 {
		return edit, refuse("edit %d is already undone; to bring it back, undo edit %d", number, by)
	}
	return edit, nil
}
