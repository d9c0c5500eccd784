package pages

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// curvesTab is the tab of a zone or a part.
func curvesTab(owner string, records int) tab {
	return tab{name: "curves", title: "Curves and values", hidden: records == 0, load: func(s *scope.Scope) ([]ui.Block, error) {
		set, err := s.Curves()
		if err != nil {
			return nil, err
		}
		return tablesAfter(s, chartsOf(s, set, owner), lists.MathsValues.With("key", owner), lists.Maths.With("key", owner))
	}}
}

func chartsOf(s *scope.Scope, set *curves.Set, owner string) (body []ui.Block) {
	const most = 12
	drawn := 0
	for i := range set.Distributions {
		d := &set.Distributions[i]
		if d.Owner != owner || drawn == most {
			continue
		}
		chart, plotted := set.Chart(d)
		links := []ui.Link{{Text: "Values and a form to evaluate it", URL: s.PageOf(d.Key)}}
		if plotted {
			links = append(links, ui.Link{Text: "CSV", URL: s.Link("/download/"+lists.Samples.Name(), "key", d.Key, "format", "csv")})
		}
		body = append(body, chart...)
		body = append(body, ui.Notice{Tone: "plain", Links: links})
		drawn++
	}
	return body
}

// mathsSubject is what differs between the pages of a distribution, a conversion and a context.
type mathsSubject struct {
	model.Identity
	owner  string
	facts  ui.Facts
	fields []ui.Field
	body   []ui.Block
}

func mathsPage(s *scope.Scope) (ui.Page, error) {
	key := s.Param("key")
	if key == "" {
		all, err := tables(s, lists.Maths)
		return ui.Page{Title: "Curves and scales", Panel: all}, err
	}
	set, err := s.Curves()
	if err != nil {
		return ui.Page{}, err
	}
	subject, err := loadMathsSubject(s, set, key)
	if err != nil {
		return ui.Page{}, err
	}
	kind, _, _ := strings.Cut(key, ":")
	_, owner, _ := strings.Cut(subject.owner, ":")
	facts := slices.Concat(subject.facts, ui.Facts{
		linkedFact("Of", owner, s.PageOf(subject.owner)),
		fact("Description", subject.Description),
		fact("Record", phrase.Source(subject.Source)),
	})
	fields := append(carried(s, "breakdown", "key"), textField(s, "x", "At", "35, or for two: 35; 2.5"))
	form := ui.Form{Label: "Evaluate", Action: "/maths", Submit: "Evaluate", Fields: append(fields, subject.fields...)}
	p := ui.Page{Title: subject.Name, ID: subject.ID, Kind: kind, Top: blocks(facts, form), Panel: subject.body}
	p.Crumbs = []ui.Link{{Text: "Curves and scales", URL: s.Link("/maths")}}
	if s.Param("x") != "" {
		p.Top = append(p.Top, evaluated(s, set, key))
	}
	return p, nil
}

func loadMathsSubject(s *scope.Scope, set *curves.Set, key string) (mathsSubject, error) {
	if d := set.DistributionAt(key); d != nil {
		return distributionSubject(s, set, d)
	}
	if c := set.ConversionAt(key); c != nil {
		return mathsSubject{
			Identity: c.Identity,
			facts:    ui.Facts{contextFact(s, set, "From", c.From), contextFact(s, set, "To", c.To)},
			fields:   []ui.Field{choice(s, "inverse", "Direction", option("", "forward"), option("true", "inverse"))},
		}, nil
	}
	if set.Context(key).Key != "" {
		return contextSubject(s, set, key)
	}
	return mathsSubject{}, s.MissingCurve(set, "context, conversion or distribution", key)
}

func distributionSubject(s *scope.Scope, set *curves.Set, d *model.Distribution) (subject mathsSubject, err error) {
	body, plotted := set.Chart(d)
	if plotted {
		body, err = tablesAfter(s, body, lists.Samples)
	}
	facts := ui.Facts{contextFact(s, set, "Over", d.Domain), contextFact(s, set, "On the scale", d.Range), fact("Multiplies", d.BasisName)}
	fields := slices.Concat(contextChoice(s, set, "from", "Given in", d.Domain), contextChoice(s, set, "to", "Answer in", d.Range))
	return mathsSubject{Identity: d.Identity, owner: d.Owner, facts: facts, fields: fields, body: body}, err
}

func contextSubject(s *scope.Scope, set *curves.Set, key string) (mathsSubject, error) {
	c := set.Context(key)
	facts := ui.Facts{
		fact("Unit", set.Unit(key)),
		fact("Space", set.Describe(key)),
		fact("Kind", strings.Join(c.Kinds, ", ")),
		fact("Multiplies", c.BasisName),
	}
	for _, component := range c.Components {
		facts = append(facts, contextFact(s, set, "Component", component))
	}
	members, err := lists.MathsValues.Table(s)
	members.Title = "Members"
	members.Empty = "The input lists no members of this context."
	fields := contextChoice(s, set, "to", "Answer in", key)
	return mathsSubject{Identity: c.Identity, owner: c.Owner, facts: facts, fields: fields, body: blocks(members)}, err
}

func contextFact(s *scope.Scope, set *curves.Set, label, key string) ui.Fact {
	units := strings.Split(set.Unit(key), ", ")
	for i, unit := range units {
		if unit == "" && len(units) > 1 {
			units[i] = "–" // a component that has none, such as a frame number
		}
	}
	return linkedFact(label, picture.WithUnit(set.Context(key).Name, strings.Join(units, ", ")), s.PageOf(key))
}

// contextChoice offers the contexts that one converts to, if there are any.
func contextChoice(s *scope.Scope, set *curves.Set, name, label, key string) []ui.Field {
	options := []ui.Option{option("", set.Context(key).Name)}
	for _, other := range set.Convertible(key) {
		options = append(options, option(other.Key, picture.WithUnit(other.Name, other.Unit)))
	}
	if len(options) == 1 {
		return nil
	}
	return []ui.Field{choice(s, name, label, options...)}
}

func evaluated(s *scope.Scope, set *curves.Set, key string) ui.Notice {
	value, err := set.Ask(key, s.Query)
	if err != nil {
		return ui.Notice{Tone: "error", Text: "There is no value. " + phrase.Sentence(err.Error())}
	}
	return ui.Notice{Tone: "result", Text: value.String()}
}
