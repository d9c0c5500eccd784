package pages

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// mostUnasked is how many occurrences two revisions may have between them, and be compared unasked. Both are read whole.
const mostUnasked = 100_000

func changesPage(s *scope.Scope) (ui.Page, error) {
	revisions, err := s.Store.Revisions(s.Context(), s.Revision.Model)
	if err != nil {
		return ui.Page{}, err
	}
	breakdowns, err := s.Breakdowns()
	if err != nil {
		return ui.Page{}, err
	}
	isAsked := s.Param("from") != "" || s.Param("to") != "" || s.Param("of") != ""
	isSmall := !isAsked && proposeSides(s, revisions)
	p := ui.Page{Title: "What changed"}
	for _, each := range histories(revisions, breakdowns) {
		p.Top = append(p.Top, compareForm(s, each))
	}
	switch {
	case isAsked || isSmall:
	case len(p.Top) == 0:
		const advice = "There is one revision, and no breakdown has two versions. Import the model again to have something to compare."
		p.Top = blocks(ui.Notice{Text: advice, Links: s.Tools()})
		return p, nil
	case len(revisions) > 1:
		const text = "This model is large, so its revisions are compared only when you ask. The first time may take a minute or two."
		p.Panel = blocks(ui.Notice{Text: text})
		return p, nil
	default:
		return p, nil
	}
	full, err := withComparison(s, p)
	if errors.Is(err, graph.ErrNotFound) {
		p.Panel = blocks(ui.Notice{Tone: "warning", Text: phrase.Sentence(err.Error())})
		p.Status = http.StatusNotFound
		return p, nil
	}
	return full, err
}

// proposeSides puts the URL's revision and the one before it in the URL, or the first two. It reports whether they are small.
func proposeSides(s *scope.Scope, revisions []*graph.Revision) bool {
	if len(revisions) < 2 {
		return false
	}
	i := slices.IndexFunc(revisions, func(r *graph.Revision) bool { return r.ID == s.Revision.ID })
	i = min(max(0, i), len(revisions)-2)
	later, earlier := revisions[i], revisions[i+1]
	s.Query.Set("from", strconv.Itoa(earlier.Number))
	s.Query.Set("to", strconv.Itoa(later.Number))
	return earlier.Occurrences+later.Occurrences <= mostUnasked
}

func withComparison(s *scope.Scope, p ui.Page) (ui.Page, error) {
	c, err := s.Comparison()
	if err != nil {
		return p, err
	}
	breakdowns := settleOnLaterSide(s, c)
	if s.Param("zone") != "" {
		sum, err := lists.ChangedZone(s, c)
		if err != nil {
			return p, err
		}
		s.Query.Set("zone", compare.KeyOf(sum))
	}
	zones, err := lists.ChangedZones(s, c)
	if err != nil {
		return p, err
	}
	plans, err := changePlans(s, zones)
	if err != nil {
		return p, err
	}
	p.Actions = breakdowns
	if len(c.Earlier.BBoxMM)+len(c.Later.BBoxMM) > 0 {
		view := ui.Viewer{URL: s.Link("/api/v1/change-scene", "of", s.Param("of"), "from", c.From, "to", c.To)}
		plans = blocks(stage(s, plans, view))
	}
	p.Top = slices.Concat(p.Top, changeFacts(c, zones), plans)
	p.Panel, err = changeLists(s, c, zones)
	return p, err
}

// settleOnLaterSide makes the page about the later revision and one of its breakdowns, and gives links to the others.
func settleOnLaterSide(s *scope.Scope, c compare.Comparison) (others []ui.Link) {
	s.MoveTo(c.Later)
	s.Query.Set("from", c.From)
	s.Query.Set("to", c.To)
	wholes := slices.DeleteFunc(slices.Clone(c.Summary.Zones), func(sum diff.ZoneSum) bool {
		return sum.Depth > 0 || sum.Outside || sum.Later.Breakdown == ""
	})
	asked := s.Param("breakdown")
	s.Query.Del("breakdown")
	if len(wholes) == 0 {
		return nil
	}
	chosen := slices.IndexFunc(wholes, func(sum diff.ZoneSum) bool { return asked != "" && (asked == sum.ID || asked == sum.Later.Zone) })
	if chosen < 0 {
		chosen = max(0, slices.IndexFunc(wholes, func(sum diff.ZoneSum) bool { return holdsZone(c, sum, s.Param("zone")) }))
	}
	s.Query.Set("breakdown", wholes[chosen].Later.Breakdown)
	for i, whole := range wholes {
		if i != chosen {
			address := s.Link("/changes", "breakdown", whole.Later.Breakdown, "from", c.From, "to", c.To)
			others = append(others, ui.Link{Text: "By " + cmp.Or(whole.ID, "zones in no breakdown"), URL: address})
		}
	}
	return others
}

func holdsZone(c compare.Comparison, whole diff.ZoneSum, name string) bool {
	return name != "" && slices.ContainsFunc(c.Summary.Zones, func(sum diff.ZoneSum) bool {
		return sum.Breakdown == whole.Breakdown && (sum.ID == name || compare.KeyOf(sum) == name)
	})
}

func changeFacts(c compare.Comparison, zones []compare.Zone) []ui.Block {
	facts := ui.Facts{
		fact("Items added", ui.Count(c.Summary.Added.Count)),
		fact("Items removed", ui.Count(c.Summary.Removed.Count)),
		fact("Items changed", ui.Count(c.Summary.Changed.Count)),
	}
	if len(zones) > 0 && zones[0].Depth == 0 && zones[0].MassChangeKg != nil {
		facts = append(facts,
			fact("Change of mass in "+cmp.Or(zones[0].ID, "the zones"), lists.Signed(zones[0].MassChangeKg)+" kg"),
			fact("Items with no mass, left out of that", lists.LackingMass(zones[0])))
	}
	if !slices.ContainsFunc(zones, func(z compare.Zone) bool { return z.OtherRules }) {
		return blocks(facts)
	}
	const caution = "One of these revisions was stored by an earlier zonegraph, which measured curved shapes, placed items " +
		"and summed masses by other rules. Some of the changes, above all in mass, may come from that alone."
	return blocks(facts, ui.Notice{Tone: "warning", Text: caution})
}

func changeLists(s *scope.Scope, c compare.Comparison, zones []compare.Zone) (body []ui.Block, err error) {
	const zoneRows = 15
	if len(zones) > 0 {
		sums, err := lists.ZoneChanges.TableOf(s, zoneRows)
		if err != nil {
			return nil, err
		}
		sums.Note = "Counts are of items, and include subzones. Choose a zone to list its changes."
		if slices.ContainsFunc(zones, func(z compare.Zone) bool { return slices.Contains(z.Own, "moved") }) {
			sums.Note += " What goes with a zone that has moved is in the masses, but not in the counts."
		}
		body = blocks(sums)
	}
	list, err := lists.Changes.Table(s)
	if err != nil || c.Len() == 0 {
		return append(body, list), err
	}
	list.Empty = "No change fits this filter."
	return append(body, changeFilter(s, c, zones), list), nil
}

func changeFilter(s *scope.Scope, c compare.Comparison, zones []compare.Zone) ui.Form {
	kinds := []ui.Option{option("", "any")}
	for _, kind := range diff.Kinds {
		if kind == s.Param("change") || c.Has(kind) {
			kinds = append(kinds, option(kind, kind))
		}
	}
	places := []ui.Option{option("", "anywhere")}
	for _, z := range zones {
		places = append(places, option(z.Key, strings.Join(slices.Compact([]string{z.ID, z.Name}), " ")))
	}
	if !slices.ContainsFunc(places, func(o ui.Option) bool { return o.Value == s.Param("zone") }) {
		places = append(places, option(s.Param("zone"), strings.TrimPrefix(s.Param("zone"), "zone:")))
	}
	fields := append(carried(s, "breakdown", "of", "from", "to"), choice(s, "change", "Kind of change", kinds...))
	if len(places) > 1 {
		fields = append(fields, choice(s, "zone", "Zone", places...))
	}
	return ui.Form{Label: "Filter", Action: "/changes#changes", Submit: "Filter", Fields: fields}
}

// history is the versions of a breakdown, or with no id the model's revisions, newest first.
type history struct {
	id    string
	sides []ui.Option
}

// histories gives those that have two sides to compare.
func histories(revisions []*graph.Revision, breakdowns []answer.Breakdown) []history {
	all := []history{{}}
	for _, each := range revisions {
		number := strconv.Itoa(each.Number)
		all[0].sides = append(all[0].sides, option(number, "revision "+number))
	}
	for _, b := range breakdowns {
		if b.ID == "" {
			continue
		}
		i := slices.IndexFunc(all, func(h history) bool { return h.id == b.ID })
		if i < 0 {
			i = len(all)
			all = append(all, history{id: b.ID})
		}
		all[i].sides = append(all[i].sides, option(b.Version, b.ID+" "+b.Version))
	}
	return slices.DeleteFunc(all, func(h history) bool { return len(h.sides) < 2 })
}

// compareForm offers the last two sides, unless the URL compares others.
func compareForm(s *scope.Scope, h history) ui.Form {
	from := h.sides[1].Value
	to := h.sides[0].Value
	if s.Param("of") == h.id {
		from = cmp.Or(s.Param("from"), from)
		to = cmp.Or(s.Param("to"), to)
	}
	fields := append(carried(s, "breakdown"),
		ui.Hidden("of", h.id), selectField("from", "From", from, h.sides), selectField("to", "To", to, h.sides))
	return ui.Form{Label: "Compare " + h.id, Action: "/changes", Submit: "Compare", Fields: fields}
}
