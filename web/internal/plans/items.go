package plans

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/equipment"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// showsEquipment is true unless the URL says otherwise, or the items would be slow to load.
func showsEquipment(s *scope.Scope) bool {
	return s.Param("equipment") == "true" || s.Param("equipment") != "false" && s.HasQuickItems()
}

func equipmentMenu(s *scope.Scope) *ui.Switcher {
	shown := ui.Link{Text: "shown", URL: s.Here("equipment", ""), Current: showsEquipment(s)}
	if !s.HasQuickItems() {
		shown.URL = s.Here("equipment", "true")
	}
	hidden := ui.Link{Text: "hidden", URL: s.Here("equipment", "false"), Current: !shown.Current}
	return &ui.Switcher{Label: "Items", Choices: []ui.Link{shown, hidden}}
}

// drawn is the items of one drawing, with their outlines by key.
type drawn struct {
	equipment.Choice
	outlines map[string]equipment.Outline
}

func loadShapes(s *scope.Scope, items *pack.Items, rows []int32) ([]answer.SceneShape, error) {
	if len(rows) == 0 {
		return nil, nil
	}
	keys := make([]string, len(rows))
	for i, row := range rows {
		keys[i] = items.Key(row)
	}
	return scope.Ask[answer.SceneShape](s, "pages/chosen-scene", cypher.Params{"chosen": keys, "limit": len(keys)})
}

func (d *draft) choose(s *scope.Scope, items *pack.Items, rows []int32, belongs func(int32) bool) (drawn, error) {
	choice := equipment.Choose(items, rows, belongs, 3-d.axis, d.mostItems)
	shapes, err := loadShapes(s, items, choice.Rows)
	return drawn{choice, equipment.Outlines(shapes, 3-d.axis)}, err
}

// belongs tells the items of the cut's rooms, and of all its deck, from the others.
func (all *set) belongs(s *scope.Scope, d *draft, items *pack.Items) (func(int32) bool, error) {
	cut := equipment.Cut{Axis: d.axis, AtMM: d.AtMM}
	if len(d.Outlines) == 0 {
		return cut.Test(items, nil), nil
	}
	cut.Zones = d.rooms()
	members, err := s.Members(all.top.BreakdownKey)
	if err != nil {
		return nil, err
	}
	for _, member := range members.All {
		if d.deck != "" && slices.Contains(members.Around(member.Key), d.deck) {
			cut.Zones[member.Key] = true
		}
	}
	return cut.Test(items, items.Breakdown(all.top.BreakdownKey)), nil
}

// addContents draws the items of the zone on show.
func (all *set) addContents() error {
	if all.focus.Totals.Items == 0 {
		return nil
	}
	if !showsEquipment(all.s) {
		switch {
		case all.s.Param("equipment") != "":
		case all.s.Revision.HasPack():
			all.drafts[len(all.drafts)-1].note = "Items are hidden, since this model is large. Choose to have them shown."
		default:
			all.drafts[len(all.drafts)-1].note = "Items are hidden, since this revision was stored by an earlier version and is slow to read " +
				"the first time. Import it again, or choose to have them shown."
		}
		return nil
	}
	items, err := all.s.Revision.Items(all.s.Context())
	if err != nil {
		return err
	}
	subzones := all.s.Param("subzones") != "false"
	contents := make([]drawn, len(all.drafts))
	var loading parallel.Group
	for i, d := range all.drafts {
		loading.Go(func() (err error) {
			contents[i], err = all.contents(d, items, subzones)
			return err
		})
	}
	if err := loading.Wait(); err != nil {
		return err
	}
	for i, d := range all.drafts {
		all.addFootprints(d, items, contents[i], func(int32) bool { return true })
	}
	return nil
}

func (all *set) contents(d *draft, items *pack.Items, subzones bool) (drawn, error) {
	name := fmt.Sprintf("equipment %q %q %t", d.Key, all.focus.Key, subzones)
	return scope.Remember(all.s, name, func(s *scope.Scope) (drawn, error) {
		belongs, err := all.belongs(s, d, items)
		if err != nil {
			return drawn{}, err
		}
		hull := equipment.HullRows(items, answer.BoxOf(all.top.BBoxMM))
		rows := items.Breakdown(all.top.BreakdownKey).Rows(all.focus.Key, subzones)
		return d.choose(s, items, slices.DeleteFunc(rows, func(row int32) bool { return slices.Contains(hull, row) }), belongs)
	})
}

// addFootprints fades those that do not belong on the cut.
func (all *set) addFootprints(d *draft, items *pack.Items, contents drawn, belongs func(int32) bool) {
	room := answer.BoxOf(all.top.BBoxMM)
	if !all.focus.Top {
		room = answer.BoxOf(all.focus.BBoxMM)
	}
	faded := 0
	labelled := map[int32]bool{}
	for _, row := range contents.Rows {
		outline, has := contents.outlines[items.Key(row)]
		// An assembly that is an item by its mass alone is drawn by its parts.
		if !has && items.Leaf(row) {
			contents.Shapeless++
		}
		if !has {
			continue
		}
		f := footprint(all.s, items, row, outline)
		f.IsHollow = equipment.Hides(items.Box(row), room, 3-d.axis)
		// People know a unit by its tag, so its largest component bears that.
		if unit := taggedAround(items, row); unit != model.NoParent && unit != row {
			f.Shape.Title += ", in " + items.Tag(unit)
			if !labelled[unit] {
				f.Label = items.Tag(unit)
			}
			labelled[unit] = true
		}
		if !belongs(row) {
			f.Shape.Style += " beyond"
			faded++
		}
		d.Footprints = append(d.Footprints, f)
	}
	d.note = omissions(len(d.Footprints), faded, contents.Choice)
}

// taggedAround gives the row itself or the nearest above it that has a tag, or else NoParent.
func taggedAround(items *pack.Items, row int32) int32 {
	for row != model.NoParent && items.Tag(row) == "" {
		row = items.Parent(row)
	}
	return row
}

func footprint(s *scope.Scope, items *pack.Items, row int32, outline equipment.Outline) picture.Footprint {
	key := items.Key(row)
	part := items.Part(row)
	title := answer.Ref{ID: part.ID, Name: part.Name}.ItemTitle(items.Tag(row), items.UsageName(row))
	shape := ui.Shape{Style: "item", Item: key, URL: s.PageOf(key, colouring.Param, s.Param(colouring.Param)), Title: title}
	if outline.AsBox != "" {
		shape.Style += " boxed"
		shape.Title += " (drawn as a box: " + outline.AsBox + ")"
	}
	return picture.Footprint{Origin: outline.Origin, Loops: outline.Loops, Shape: shape, Label: cmp.Or(items.Tag(row), part.Name, part.ID)}
}

// omissions says what a drawing leaves out, if anything.
func omissions(count, faded int, c equipment.Choice) string {
	var sentences, reasons []string
	if c.Smaller > 0 {
		sentences = append(sentences, fmt.Sprintf("Only the largest %s of %s items are drawn.", ui.Count(count), ui.Count(count+c.Smaller)))
	}
	if faded > 0 {
		sentences = append(sentences, "Faded: "+ui.Counted(faded, "item")+" off this cut.")
	}
	if c.OffCut > 0 {
		reasons = append(reasons, ui.Counted(c.OffCut, "item")+" off this cut")
	}
	if c.Shapeless > 0 {
		reasons = append(reasons, ui.Counted(c.Shapeless, "item")+" with no shape")
	}
	if len(reasons) > 0 {
		sentences = append(sentences, "Not drawn: "+strings.Join(reasons, ", and ")+".")
	}
	return strings.Join(sentences, " ")
}
