package edits

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// MostItems bounds one edit, since every import reads all the edits.
const MostItems = 100_000

func (d *Desk) put(ctx context.Context, r Request) (edit model.Edit, err error) {
	edit = model.Edit{Action: r.Action, Zone: r.Zone}
	if r.Action == model.PutInZone {
		_, err = d.withID("", r.Zone)
	} else {
		edit.System, err = d.system(r.System)
	}
	if err != nil {
		return edit, err
	}
	edit.Items, err = d.items(ctx, r.Items)
	return edit, err
}

// system gives the id of one that is named by its id or its name. Any other text is the id of a new one.
func (d *Desk) system(typed string) (string, error) {
	if typed == "" {
		return "", refuse("name a system")
	}
	var ids []string
	for _, s := range d.Systems {
		if s.ID == typed {
			return typed, nil
		}
		if (strings.EqualFold(s.ID, typed) || strings.EqualFold(s.Name, typed)) && !slices.Contains(ids, s.ID) {
			ids = append(ids, s.ID)
		}
	}
	if len(ids) > 1 {
		return "", refuse("the system %q could be %s; give its id", typed, strings.Join(ids, " or "))
	}
	return append(ids, typed)[0], nil
}

func (d *Desk) items(ctx context.Context, keys []string) ([]model.EditedItem, error) {
	switch {
	case len(keys) == 0:
		return nil, refuse("no item is chosen")
	case len(keys) > MostItems:
		return nil, refuse("one edit takes up to %d items; choose their assemblies, which take their components along", MostItems)
	}
	rows, err := graph.Ask[answer.Item](ctx, d.revision, "pages/items-by-key", cypher.Params{"keys": keys})
	if err != nil {
		return nil, err
	}
	var items []model.EditedItem
	found := map[string]bool{}
	for _, row := range rows {
		if !found[row.Key] {
			items = append(items, model.EditedItem{Key: row.Key, Label: labelOf(row)})
		}
		found[row.Key] = true
	}
	for _, key := range keys {
		if !found[key] {
			return nil, refuse("revision %d has no item with the key %.80q", d.revision.Number, key)
		}
	}
	return items, nil
}

// labelOf tells an item from its like by its tag or, with none, by its place.
func labelOf(item answer.Item) string {
	label := strings.TrimSpace(item.ID + " " + item.Tag)
	if item.Name != item.ID {
		label += " (" + item.Name + ")"
	}
	if item.Assembly != "" {
		label += " of " + item.Assembly
	}
	if box := item.BBoxMM; item.Tag == "" && len(box) == 6 {
		label += fmt.Sprintf(" at %.0f, %.0f, %.0f mm", (box[0]+box[3])/2, (box[1]+box[4])/2, (box[2]+box[5])/2)
	}
	return label
}

// settle makes one edit for the items of each like contradiction.
func (d *Desk) settle(ctx context.Context, r Request) (made []model.Edit, err error) {
	items, err := d.items(ctx, r.Items)
	if err != nil {
		return nil, err
	}
	rows, err := graph.Ask[answer.Contradiction](ctx, d.revision, "pages/contradictions", nil)
	if err != nil {
		return nil, err
	}
	byKey := map[string][]answer.Contradiction{}
	for _, row := range rows {
		if r.Breakdown == "" || row.Breakdown == r.Breakdown {
			byKey[row.Key] = append(byKey[row.Key], row)
		}
	}
	alike := map[string]int{}
	for _, item := range items {
		if byKey[item.Key] == nil {
			return nil, refuse("the statement and the geometry of %s do not contradict each other", item.Label)
		}
		for _, c := range byKey[item.Key] {
			if !c.Measured {
				return nil, refuse("revision %d does not record where the geometry lies; import its files once more", d.revision.Number)
			}
			edit := model.Edit{Action: r.Action, Breakdown: c.Breakdown}
			if r.Action == model.KeepStatement {
				edit.Zone = c.Zone
				edit.LiesIn = c.LiesIn
			}
			kind := fmt.Sprintf("%q %q %q", edit.Breakdown, edit.Zone, edit.LiesIn)
			if _, seen := alike[kind]; !seen {
				alike[kind] = len(made)
				made = append(made, edit)
			}
			made[alike[kind]].Items = append(made[alike[kind]].Items, item)
		}
	}
	return made, nil
}
