package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

var mathsList = &list[answer.MathsThing]{
	name: "maths", title: "Distributions, conversions and contexts", query: "pages/maths", empty: "The input has no Part 51 records for this.",
	columns: refColumns("Id",
		badgeColumn("Kind", func(t answer.MathsThing) string { return t.Kind }),
		textColumn("Unit", func(t answer.MathsThing) string { return t.Unit }),
		textColumn("Describes", func(t answer.MathsThing) string { return t.Describes }),
		linkColumn("Of", func(t answer.MathsThing) (string, string) { return t.Owner, t.OwnerKey }).ifAny()),
}

var mathsValues = &list[answer.MathsValue]{
	name: "maths-values", title: "Labels and readings", query: "pages/maths-values", empty: "The input gives no single values here.",
	columns: []column[answer.MathsValue]{
		{title: "Value", numeric: true, cell: func(_ *request, v answer.MathsValue) ui.Cell { return valueCell(v.Text) }},
		textColumn("Unit", func(v answer.MathsValue) string { return v.Unit }).ifAny(),
		linkColumn("Of", func(v answer.MathsValue) (string, string) { return v.Describes, v.OwnerKey }),
		linkColumn("In context", func(v answer.MathsValue) (string, string) { return v.Context, v.ContextKey }),
		textColumn("Id", func(v answer.MathsValue) string { return v.ID }),
		textColumn("Name", func(v answer.MathsValue) string { return v.Name }),
	},
}

// valueCell is numeric in a download only if its text is just that number, so that a label such as 007 stays.
func valueCell(text string) ui.Cell {
	if value := maths.Parse(text); value.Kind == maths.Number && value.String() == text {
		return ui.Cell{Text: text, Number: &value.Number}
	}
	return ui.Cell{Text: text}
}

// plotPoint is a sample of a distribution, with its unit.
type plotPoint struct {
	maths.Point
	Unit string `json:"unit"`
}

var plotPoints = &list[plotPoint]{
	name: "distribution-values", title: "Values", params: []cypher.Param{required("key", "The key of a distribution.")},
	fetch: func(r *request, args url.Values) (points []plotPoint, err error) {
		plot, err := r.plot(r.mathsSet(), args.Get("key"))
		for _, point := range plot.Points {
			points = append(points, plotPoint{point, plot.Unit})
		}
		return points, err
	},
	columns: []column[plotPoint]{
		{title: "At", numeric: true, cell: func(_ *request, p plotPoint) ui.Cell { return valueCell(p.At[0]) }},
		{title: "And at", numeric: true, optional: true, cell: func(_ *request, p plotPoint) ui.Cell { return valueCell(strings.Join(p.At[1:], "")) }},
		{title: "Value", numeric: true, cell: func(_ *request, p plotPoint) ui.Cell { return valueCell(p.Text) }},
		textColumn("Unit", func(p plotPoint) string { return p.Unit }),
	},
}

func (r *request) mathsSet() *maths.Set {
	if r.maths == nil {
		stored, err := r.revision.LoadMaths(r.Context())
		r.fail(err)
		r.maths = maths.NewSet(stored)
	}
	return r.maths
}

func distribution(set *maths.Set, key string) *model.Distribution {
	if i := slices.IndexFunc(set.Distributions, func(d model.Distribution) bool { return d.Key == key }); i >= 0 {
		return &set.Distributions[i]
	}
	return nil
}

func (r *request) plot(set *maths.Set, key string) (maths.Plot, error) {
	d, hull := distribution(set, key), model.Box{}
	if d == nil {
		return maths.Plot{}, notFound("there is no distribution with the key %.200q", key)
	}
	if box := r.revision.BBoxMM; len(box) == 6 {
		hull = hull.With(model.Vec(box[:3])).With(model.Vec(box[3:]))
	}
	plot, err := set.Plot(d, r.revision.Frames(), hull)
	if err != nil {
		return plot, refused("%s is not plotted: %v", d.Name, err)
	}
	return plot, nil
}

// chart gives a distribution's picture, or says why there is none.
func (r *request) chart(d *model.Distribution) (body []ui.Block, plotted bool) {
	plot, err := r.plot(r.mathsSet(), d.Key)
	if err != nil {
		return blocks(ui.Notice{Tone: "warning", Text: sentence(err.Error())}), false
	}
	title := picture.WithUnit(d.Name, plot.Unit)
	if plot.Times != "" {
		title += ", as a factor of " + plot.Times
	}
	chart, values, ok := picture.Chart(title, plot)
	if ok {
		body = blocks(ui.Figure{Caption: title, Picture: chart})
	}
	if ok && len(plot.Axes) == 2 {
		body = append(body, ui.Figure{Picture: picture.Legend("legend-"+strconv.FormatInt(d.StepID, 10), title, values)})
	}
	return body, true
}

// curves is the tab of a zone or a part.
func (r *request) curves(key string) (body []ui.Block) {
	const most = 12
	set, drawn := r.mathsSet(), 0
	for i := range set.Distributions {
		if d := &set.Distributions[i]; d.Owner == key && drawn < most {
			chart, plotted := r.chart(d)
			links := []ui.Link{{Text: "Values and a form to evaluate it", URL: r.pageOf(d.Key)}}
			if plotted {
				links = append(links, ui.Link{Text: "CSV", URL: r.link("/download/"+plotPoints.name, "key", d.Key, "format", "csv")})
			}
			body, drawn = append(append(body, chart...), ui.Notice{Tone: "plain", Links: links}), drawn+1
		}
	}
	return append(body, mathsValues.table(r, "key", key), mathsList.table(r, "key", key))
}

func (r *request) question(of string) maths.Question {
	q := maths.Question{Of: of, From: r.param("from"), To: r.param("to"), Inverse: r.param("inverse") == "true"}
	for _, given := range r.query["x"] {
		for typed := range strings.SplitSeq(given, ";") {
			q.At = append(q.At, maths.Parse(strings.TrimSpace(typed)))
		}
	}
	return q
}

func mathsPage(r *request) ui.Page {
	key := r.param("key")
	if key == "" {
		return ui.Page{Title: "Curves and scales", Panel: blocks(mathsList.table(r))}
	}
	set := r.mathsSet()
	context := func(label, key string) ui.Fact {
		return ui.Fact{Label: label, Link: ui.Link{Text: picture.WithUnit(set.Context(key).Name, set.Unit(key)), URL: r.pageOf(key)}}
	}
	var identity model.Identity
	var facts ui.Facts
	var fields []ui.Field
	var body []ui.Block
	var ownerKey string
	kind, _, _ := strings.Cut(key, ":")
	conversion := slices.IndexFunc(set.Conversions, func(c model.Conversion) bool { return c.Key == key })
	switch d, c := distribution(set, key), set.Context(key); {
	case d != nil:
		identity, ownerKey, facts = d.Identity, d.Owner, ui.Facts{context("Over", d.Domain), context("On the scale", d.Range), fact("Multiplies", d.BasisName)}
		fields = append(r.contextChoice("from", "Given in", d.Domain), r.contextChoice("to", "Answer in", d.Range)...)
		var plotted bool
		if body, plotted = r.chart(d); plotted {
			body = append(body, plotPoints.table(r))
		}
	case conversion >= 0:
		v := set.Conversions[conversion]
		identity, facts = v.Identity, ui.Facts{context("From", v.From), context("To", v.To)}
		fields = []ui.Field{r.choice("inverse", "Direction", "", "forward", "true", "inverse")}
	case c.Key != "":
		identity, ownerKey = c.Identity, c.Owner
		facts = ui.Facts{fact("Unit", set.Unit(key)), fact("Space", set.Describe(key)), fact("Kind", strings.Join(c.Kinds, ", ")), fact("Multiplies", c.BasisName)}
		for _, component := range c.Components {
			facts = append(facts, context("Component", component))
		}
		members := mathsValues.table(r)
		members.Title, members.Empty = "Members", "The input lists no members of this context."
		fields, body = r.contextChoice("to", "Answer in", key), blocks(members)
	default:
		r.fail(notFound("there is no context, conversion or distribution with the key %.200q", key))
	}
	_, owner, _ := strings.Cut(ownerKey, ":")
	facts = append(facts, ui.Fact{Label: "Of", Link: ui.Link{Text: owner, URL: r.pageOf(ownerKey)}}, fact("Description", identity.Description), fact("Record", sourceText(identity.Source)))
	top := blocks(facts, ui.Form{
		Label: "Evaluate", Action: "/maths", Submit: "Evaluate",
		Fields: slices.Concat(r.carried("breakdown", "key"), []ui.Field{r.textField("x", "At", "35, or for two: 35; 2.5")}, fields),
	})
	return ui.Page{Title: identity.Name, ID: identity.ID, Kind: kind, Crumbs: []ui.Link{{Text: "Curves and scales", URL: r.link("/maths")}}, Top: append(top, r.evaluated(key)...), Panel: body}
}

func (r *request) evaluated(key string) []ui.Block {
	if r.param("x") == "" {
		return nil
	}
	value, err := r.mathsSet().Evaluate(r.question(key))
	if err != nil {
		return blocks(ui.Notice{Tone: "error", Text: "There is no value. " + sentence(err.Error())})
	}
	return blocks(ui.Notice{Tone: "result", Text: value.String()})
}

// contextChoice offers the contexts that one converts to, if there are any.
func (r *request) contextChoice(name, label, key string) []ui.Field {
	options := []string{"", r.mathsSet().Context(key).Name}
	for _, other := range r.mathsSet().Convertible(key) {
		options = append(options, other.Key, picture.WithUnit(other.Name, other.Unit))
	}
	if len(options) == 2 {
		return nil
	}
	return []ui.Field{r.choice(name, label, options...)}
}
