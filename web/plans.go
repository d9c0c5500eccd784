package web

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

func (r *request) drawings(breakdown string) []answer.Drawing {
	return ask[answer.Drawing](r, "pages/drawings", cypher.Params{"zone": breakdown})
}

func (r *request) outlines(key string) (outlines []answer.Outline) {
	stored := askOne[struct {
		Outlines string `json:"outlines"`
	}](r, "pages/drawing", cypher.Params{"key": key}, key)
	if r.err == nil {
		r.fail(json.Unmarshal([]byte(stored.Outlines), &outlines))
	}
	return outlines
}

// plans draws a breakdown's deck plan and profile, cut through a zone. Without dress, zones lead to their pages.
func (r *request) plans(z answer.Zone, dress func(answer.Outline) ui.Shape) []ui.Block {
	if !r.wants("main", "plans") || len(z.BBoxMM) != 6 {
		return nil
	}
	all, top := r.drawings(z.BreakdownKey), z
	if !z.Top {
		top = r.zone(z.BreakdownKey, z.BreakdownKey)
	}
	plans, colours := ui.Plans{}, colouring{}
	if dress == nil {
		plans.Colours, plans.Legend, colours = r.colouring(top.BBoxMM)
		dress = func(o answer.Outline) ui.Shape { return r.dressZone(z, o, colours) }
	}
	for _, view := range []struct {
		name, label, caption string
		axis                 int
	}{{"plan", "Deck plan", "from above, forward to the right", 2}, {"profile", "Profile", "from starboard", 1}} {
		cuts := slices.DeleteFunc(slices.Clone(all), func(d answer.Drawing) bool { return d.Profile != (view.axis == 1) })
		if len(cuts) == 0 {
			continue
		}
		// The address holds a position rather than a number, so that it still means the same after a new import.
		wanted, err := strconv.ParseFloat(r.param(view.name), 64)
		if err != nil {
			wanted = (z.BBoxMM[view.axis] + z.BBoxMM[view.axis+3]) / 2
		}
		chosen := slices.MinFunc(cuts, func(a, b answer.Drawing) int {
			return int(math.Copysign(1, math.Abs(a.AtMM-wanted)-math.Abs(b.AtMM-wanted)))
		})
		switcher := &ui.Switcher{Label: view.label}
		for _, cut := range slices.Backward(cuts) {
			switcher.Choices = append(switcher.Choices, ui.Link{
				Text: "xyz"[view.axis:view.axis+1] + " = " + ui.Number(cut.AtMM) + " mm", Current: cut.Key == chosen.Key, URL: r.here(view.name, strconv.FormatFloat(cut.AtMM, 'f', -1, 64)),
			})
		}
		chosen.Outlines = r.outlines(chosen.Key)
		plan := picture.Plan{Drawing: chosen, ID: view.name, Label: view.label, Frames: r.revision.Frames(), Hull: top.BBoxMM, Focus: z.BBoxMM, Dress: dress, ColourAt: colours.at}
		plans.Figures = append(plans.Figures, ui.Figure{Caption: view.caption, Cuts: switcher, Picture: plan.Draw()})
	}
	if len(plans.Figures) == 0 {
		return nil
	}
	return blocks(plans)
}

func (r *request) dressZone(z answer.Zone, o answer.Outline, colours colouring) ui.Shape {
	shape := ui.Shape{Style: "zone", Key: o.Key, Title: o.ID + " " + o.Name, URL: r.pageOf(o.Key, "breakdown", z.BreakdownKey, "colour", r.param("colour"))}
	if o.Key == z.Key {
		shape.Style += " selected"
	} else if slices.Contains(o.Within, z.Key) {
		shape.Style += " within"
	}
	for _, key := range append([]string{o.Key}, o.Within...) {
		if value, has := colours.zones[key]; has && shape.Fill == "" {
			shape.Fill, shape.Title = colours.scale.Colour(value.Value[0].Number), shape.Title+": "+value.String()
		}
	}
	return shape
}

// colouring is a distribution laid over the plans: by zone, or by position along the hull.
type colouring struct {
	scale picture.Range
	zones map[string]maths.Answer
	at    func(x float64) string
}

func (r *request) colouring(hull []float64) (choices *ui.Switcher, legend *ui.Picture, c colouring) {
	if r.revision.Maths == 0 {
		return nil, nil, c
	}
	choices = &ui.Switcher{Label: "Colour by", Choices: []ui.Link{{Text: "nothing", URL: r.here("colour", ""), Current: r.param("colour") == ""}}}
	for _, thing := range ask[answer.MathsThing](r, mathsList.query, nil) {
		if thing.Over == "" {
			continue
		}
		if choices.Choices = append(choices.Choices, ui.Link{Text: thing.Name, URL: r.here("colour", thing.Key), Current: thing.Key == r.param("colour")}); thing.Key != r.param("colour") {
			continue
		}
		set := r.mathsSet()
		if d := distribution(set, thing.Key); d != nil {
			var unit string
			c, unit = r.colourBy(set, d, hull)
			legend = new(picture.Legend("legend-colours", picture.WithUnit(d.Name, unit), c.scale))
		}
	}
	if len(choices.Choices) == 1 {
		return nil, nil, c
	}
	return choices, legend, c
}

func (r *request) colourBy(set *maths.Set, d *model.Distribution, hull []float64) (c colouring, unit string) {
	note := func(a maths.Answer, err error) bool {
		if err != nil || len(a.Value) != 1 || a.Value[0].Kind != maths.Number {
			return false
		}
		c.scale, unit = c.scale.With(a.Value[0].Number), a.Unit
		return true
	}
	if along := set.AlongHull(d, r.revision.Frames()); along != nil && d.Over == "hull" && len(hull) == 6 {
		const samples = 200
		for i := range samples + 1 {
			note(along(hull[0] + (hull[3]-hull[0])*float64(i)/samples))
		}
		scale := c.scale
		c.at = func(x float64) string {
			if a, err := along(x); note(a, err) {
				return scale.Colour(a.Value[0].Number)
			}
			return ""
		}
		return c, unit
	}
	c.zones = map[string]maths.Answer{}
	for _, member := range ask[answer.MathsValue](r, mathsValues.query, cypher.Params{"key": d.Domain}) {
		if a, err := set.Evaluate(maths.Question{Of: d.Key, At: []maths.Value{maths.Parse(member.Text)}}); note(a, err) {
			c.zones[member.OwnerKey] = a
		}
	}
	return c, unit
}
