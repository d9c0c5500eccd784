package pages

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// wantsPlans reports whether there is something to draw, and the drawings will be shown.
func wantsPlans(s *scope.Scope, focus answer.Zone) bool {
	shown := !s.IsHtmx() || s.Target() == "main" || s.Target() == "plans"
	return shown && len(focus.BBoxMM) == 6
}

// zonePlans draws a breakdown's deck plan and profile, cut through a zone. Its zones lead to their pages.
func zonePlans(s *scope.Scope, z answer.Zone) (body []ui.Block, err error) {
	if !wantsPlans(s, z) {
		return nil, nil
	}
	top := z
	if !z.Top {
		top, err = s.Zone(z.BreakdownKey, z.BreakdownKey)
		if err != nil {
			return nil, err
		}
	}
	menu, err := colouring.Menu(s)
	if err != nil {
		return nil, err
	}
	members, err := s.Members(z.BreakdownKey)
	if err != nil {
		return nil, err
	}
	colours, err := colouring.Of(s, colouring.Things{Zones: slices.Collect(maps.Keys(members.ByKey)), Breakdown: z.BreakdownKey})
	if err != nil {
		return nil, err
	}
	figures, err := planFigures(s, top, z, picture.Plan{Dress: dressZones(s, z, colours), ColourAt: colours.At})
	if err != nil || len(figures) == 0 {
		return nil, err
	}
	return blocks(ui.Plans{Figures: figures, Colours: menu, Legend: colours.Legend}), nil
}

// planView is a direction to look from. Its name is also the parameter that holds the position of its cut.
type planView struct {
	name, label, caption string
	axis                 int
}

var planViews = []planView{
	{name: "profile", label: "Profile", caption: "from starboard, forward to the right", axis: 1},
	{name: "plan", label: "Deck plan", caption: "from above", axis: 2},
}

// lowFigure is the height up to which a drawing is never folded away unasked.
const lowFigure = 180

// planFigures draws one cut of each view, in the dress that the plan gives.
func planFigures(s *scope.Scope, top, focus answer.Zone, plan picture.Plan) (figures []ui.Figure, err error) {
	all, err := s.Drawings(top.BreakdownKey)
	if err != nil {
		return nil, err
	}
	plan.Frames = s.Revision.Frames()
	plan.Hull = top.BBoxMM
	plan.Focus = focus.BBoxMM
	if !focus.Top {
		plan.FocusKey = focus.Key
	}
	for _, view := range planViews {
		cuts := view.among(all)
		if len(cuts) == 0 {
			continue
		}
		plan.ID = view.name
		plan.Label = view.label
		plan.Drawing, err = s.WithOutlines(view.choose(s, cuts, focus))
		if err != nil {
			return nil, err
		}
		figure := ui.Figure{Caption: view.caption, Cuts: view.switcher(s, cuts, plan.Key), Picture: plan.Draw()}
		// The overview is there to show the ship; other pages are about the list below the drawings.
		figure.Tall = figure.Picture.Height > lowFigure && s.URL.Path != "/model"
		figures = append(figures, figure)
	}
	return figures, nil
}

func (v planView) among(all []answer.Drawing) []answer.Drawing {
	return slices.DeleteFunc(slices.Clone(all), func(d answer.Drawing) bool { return d.Profile != (v.axis == 1) })
}

// choose gives the cut nearest to the URL's position, or to the middle of the zone, or the centre line if that goes through it.
// The address holds a position rather than a number, so that it still means the same after a new import.
func (v planView) choose(s *scope.Scope, cuts []answer.Drawing, focus answer.Zone) answer.Drawing {
	wanted, err := strconv.ParseFloat(s.Param(v.name), 64)
	if err != nil {
		wanted = v.usualCut(focus)
	}
	return slices.MinFunc(cuts, func(a, b answer.Drawing) int {
		return cmp.Compare(math.Abs(a.AtMM-wanted), math.Abs(b.AtMM-wanted))
	})
}

func (v planView) usualCut(focus answer.Zone) float64 {
	low, high := focus.BBoxMM[v.axis], focus.BBoxMM[v.axis+3]
	if onCentreLine := v.axis == 1 && low <= 0 && high > 1; onCentreLine {
		return 0
	}
	return (low + high) / 2
}

func (v planView) switcher(s *scope.Scope, cuts []answer.Drawing, chosen string) *ui.Switcher {
	switcher := &ui.Switcher{Label: v.label}
	for _, cut := range slices.Backward(cuts) {
		switcher.Choices = append(switcher.Choices, ui.Link{
			Text:    cutName(cut),
			URL:     s.Here(v.name, strconv.FormatFloat(cut.AtMM, 'f', -1, 64)),
			Current: cut.Key == chosen,
		})
	}
	return switcher
}

func cutName(cut answer.Drawing) string {
	at := ui.Number(cut.AtMM) + " mm"
	switch {
	case !cut.Profile:
		return "z = " + at
	case cut.AtMM > 0:
		return "y = " + at + ", to port"
	case cut.AtMM < 0:
		return "y = " + at + ", to starboard"
	}
	return "on the centre line"
}

func zoneShape(o answer.Outline, address string) ui.Shape {
	return ui.Shape{Style: "zone", Key: o.Key, Title: o.ID + " " + o.Name, URL: address}
}

func dressZones(s *scope.Scope, selected answer.Zone, colours colouring.Result) func(answer.Outline) ui.Shape {
	return func(o answer.Outline) ui.Shape {
		shape := zoneShape(o, s.PageOf(o.Key, "breakdown", selected.BreakdownKey, "colour", s.Param("colour")))
		if o.Key == selected.Key {
			shape.Style += " selected"
		} else if slices.Contains(o.Within, selected.Key) {
			shape.Style += " within"
		}
		if paint, has := colours.Paints[o.Key]; has {
			shape.Fill = paint.Colour
			shape.Title += ": " + paint.Value
		}
		return shape
	}
}
