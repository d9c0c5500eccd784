// Package plans loads the deck plan and the profile of a request, for every page that has them.
package plans

import (
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// AreShown is false if htmx asks for another part of the page.
func AreShown(s *scope.Scope) bool {
	return !s.IsHtmx() || s.Target() == "main" || s.Target() == "plans"
}

// set is the drawings of one request, while they are put together.
type set struct {
	s *scope.Scope
	// top is the whole breakdown, and focus the zone that the cuts go through.
	top, focus answer.Zone
	drafts     []*draft
}

// draft is one of them.
type draft struct {
	view
	picture.Plan
	cuts *ui.Switcher
	// deck is the key of the zone that the plan is the only one of, if any.
	deck string
	note string
}

// Dressed draws the zones alone, in the dress that the plan gives.
func Dressed(s *scope.Scope, top, focus answer.Zone, plan picture.Plan) ([]ui.Figure, error) {
	all, err := load(s, top, focus, plan)
	if err != nil {
		return nil, err
	}
	return all.figures(all.draw()), nil
}

// OfZone draws a zone in its breakdown, with its equipment. One that has no shape, as a system, is shown by its items.
func OfZone(s *scope.Scope, z answer.Zone) (body []ui.Block, err error) {
	if !AreShown(s) {
		return nil, nil
	}
	if len(z.BBoxMM) != 6 {
		return ofContents(s, z)
	}
	top := z
	if !z.Top {
		top, err = s.Zone(z.BreakdownKey, z.BreakdownKey)
		if err != nil {
			return nil, err
		}
	}
	all, err := loadZone(s, top, z)
	if err != nil || len(all.drafts) == 0 {
		return nil, err
	}
	drawn, err := all.finishZone()
	if err != nil {
		return nil, err
	}
	plans, err := all.withMenus(drawn)
	if z.Totals.Items > 0 {
		plans.Equipment = equipmentMenu(s)
	}
	return []ui.Block{plans}, err
}

// ZoneShape is a zone that leads somewhere.
func ZoneShape(o answer.Outline, address string) ui.Shape {
	return ui.Shape{Style: "zone", Key: o.Key, Title: o.ID + " " + o.Name, URL: address}
}

// dressZones leads each zone to its page, and marks the chosen ones.
func dressZones(s *scope.Scope, top answer.Zone, chosen ...string) func(answer.Outline) ui.Shape {
	isChosen := map[string]bool{}
	for _, key := range chosen {
		isChosen[key] = true
	}
	return func(o answer.Outline) ui.Shape {
		address := s.PageOf(o.Key, "breakdown", top.BreakdownKey, colouring.Param, s.Param(colouring.Param), "equipment", s.Param("equipment"))
		shape := ZoneShape(o, address)
		if isChosen[o.Key] {
			shape.Style += " selected"
		} else if slices.ContainsFunc(o.Within, func(key string) bool { return isChosen[key] }) {
			shape.Style += " within"
		}
		return shape
	}
}

func (all *set) withMenus(drawn finished) (plans ui.Plans, err error) {
	plans.Colours, err = colouring.Menu(all.s)
	plans.Legend = drawn.legend
	plans.Figures = all.figures(drawn)
	return plans, err
}

// things lists what is drawn.
func (all *set) things() colouring.Things {
	things := colouring.Things{Breakdown: all.top.BreakdownKey}
	for _, d := range all.drafts {
		for _, outline := range d.Outlines {
			things.Zones = append(things.Zones, outline.Key)
		}
		for _, f := range d.Footprints {
			things.Items = append(things.Items, f.Shape.Item)
		}
	}
	return things
}

// rooms has the keys of the zones in the cut that have no subzones in it.
func (d *draft) rooms() map[string]bool {
	rooms := map[string]bool{}
	for _, outline := range d.Outlines {
		rooms[outline.Key] = true
	}
	for _, outline := range d.Outlines {
		for _, key := range outline.Within {
			delete(rooms, key)
		}
	}
	return rooms
}

func (d *draft) paint(colours colouring.Result) {
	painted := func(shape ui.Shape, key string) ui.Shape {
		if paint, has := colours.Paints[key]; has {
			shape.Fill = paint.Colour
			shape.Title += ": " + paint.Value
		}
		return shape
	}
	for i, f := range d.Footprints {
		d.Footprints[i].Shape = painted(f.Shape, f.Shape.Item)
	}
	for i, area := range d.Under {
		d.Under[i].Fill = colours.Paints[area.Key].Colour
	}
	dress := d.Dress
	d.Dress = func(o answer.Outline) ui.Shape {
		shape := dress(o)
		if len(d.Under) > 0 {
			shape.Style += " clear"
			return shape
		}
		if colours.Legend != nil {
			shape.Style += " plain" // the wash of the chosen zone would read as a colour
		}
		return painted(shape, o.Key)
	}
	d.ColourAt = colours.At
}

// rememberLabels goes by what is drawn, so one entry can serve several revisions.
func (all *set) rememberLabels(key string, place func() picture.Labels) picture.Labels {
	// Placing is short, and cannot be cancelled.
	patient := context.WithoutCancel(all.s.Context())
	labels, err := scope.Keep(patient, "labels "+key, func(context.Context) (picture.Labels, error) { return place(), nil })
	if err != nil {
		return place() // it has panicked, and does so again where the request can report it
	}
	return labels
}

// lowFigure is the height up to which a drawing is never folded away unasked.
const lowFigure = 180

func (all *set) figures(drawn finished) (figures []ui.Figure) {
	for i, d := range all.drafts {
		figure := ui.Figure{Caption: d.caption, Cuts: d.cuts, Picture: drawn.pictures[i], Note: drawn.notes[i]}
		figure.Download = all.s.Here(SheetParam, d.name)
		// The overview is there to show the ship; other pages are about the list below the drawings.
		figure.Tall = figure.Picture.Height > lowFigure && all.s.URL.Path != "/model"
		figures = append(figures, figure)
	}
	return figures
}
