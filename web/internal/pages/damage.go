package pages

import (
	"errors"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const damageTitle = "What do we lose?"

func damagePage(s *scope.Scope) (ui.Page, error) {
	names := lostNames(s)
	if s.Revision.Zones == 0 && len(names) == 0 {
		return ui.Page{Title: damageTitle, Top: blocks(ui.Notice{Text: lists.NoZonesAdvice})}, nil
	}
	breakdown, err := settleOnZones(s)
	if err != nil {
		return ui.Page{}, err
	}
	more := textField(s, "add", "Add zones", "ids, with commas")
	fields := append(carried(s, "sort", "descending", "column", "where"), breakdown, more)
	lost, mistakes, err := settleOnLostZones(s, names)
	if err != nil {
		return ui.Page{}, err
	}
	if len(mistakes) > 0 {
		// What the other zones cost would read as the whole loss.
		return ui.Page{Title: damageTitle, Status: http.StatusNotFound, Top: append(lostZonesForm(s, fields, lost), mistakes...)}, nil
	}
	plans, err := damagePlans(s, lost)
	if err != nil {
		return ui.Page{}, err
	}
	if len(lost) > 0 && len(plans)+len(s.Revision.BBoxMM) > 0 {
		plans = blocks(stage(s, plans, damageViewer(s)))
	}
	p := ui.Page{Title: damageTitle, Top: append(lostZonesForm(s, fields, lost), plans...)}
	if len(lost) > 0 {
		p.Panel, err = tables(s, lists.LossSummary, lists.Losses)
	}
	return p, err
}

// lostNames gives the URL's zones, and those that were typed in.
func lostNames(s *scope.Scope) []string {
	names := slices.Clone(s.Query["zones"])
	for typed := range strings.SplitSeq(s.Param("add"), ",") {
		names = append(names, strings.TrimSpace(typed))
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// settleOnLostZones leaves the keys of the named zones in the URL, and gives a notice for each name that is wrong.
func settleOnLostZones(s *scope.Scope, names []string) (lost []answer.Zone, mistakes []ui.Block, err error) {
	const most = 200
	if len(names) > most {
		return nil, nil, route.Refused("this page takes up to %d zones; choose those around them, or use the saved query damage", most)
	}
	s.Query.Del("add")
	s.Query.Del("zones")
	for _, name := range names {
		z, err := s.Zone(name, s.Param("breakdown"))
		switch {
		case errors.Is(err, graph.ErrNotFound), errors.Is(err, graph.ErrRefused):
			mistakes = append(mistakes, ui.Notice{Tone: "error", Text: phrase.Sentence(err.Error())})
		case err != nil:
			return nil, nil, err
		case !slices.Contains(s.Query["zones"], z.Key):
			lost = append(lost, z)
			s.Query.Add("zones", z.Key)
		}
	}
	return lost, mistakes, nil
}

func lostZonesForm(s *scope.Scope, fields []ui.Field, lost []answer.Zone) []ui.Block {
	chosen := ui.Notice{Text: "Flooded or burnt:"}
	if len(lost) == 0 {
		chosen.Text = "Pick the flooded or burnt zones on the drawings, or type their ids."
	}
	for _, z := range lost {
		fields = append(fields, ui.Hidden("zones", z.Key))
		name := strings.Join(slices.Compact([]string{z.ID, z.Name}), " ")
		chosen.Links = append(chosen.Links, ui.Link{Text: "✕ " + name, URL: toggled(s, z.Key)})
	}
	return blocks(ui.Form{Label: "Zones", Action: "/damage", Submit: "Apply", Fields: fields}, chosen)
}

// toggled gives this page with a zone added to the lost ones, or taken from them.
func toggled(s *scope.Scope, key string) string {
	zones := slices.Clone(s.Query["zones"])
	if i := slices.Index(zones, key); i >= 0 {
		zones = slices.Delete(zones, i, i+1)
	} else {
		zones = append(zones, key)
	}
	query := maps.Clone(s.Query)
	query["zones"] = zones
	return route.Address(s.URL.Path, query)
}

// damagePlans cuts through the zone that was chosen last.
func damagePlans(s *scope.Scope, lost []answer.Zone) ([]ui.Block, error) {
	top, err := s.Zone(s.Param("breakdown"), s.Param("breakdown"))
	if err != nil {
		return nil, err
	}
	focus := top
	var reached []answer.Ref
	if len(lost) > 0 {
		focus = lost[len(lost)-1]
		reached, err = scope.Ask[answer.Ref](s, "pages/damage-reach",
			cypher.Params{"zones": s.Query["zones"], "breakdown": s.Param("breakdown")})
	}
	if err != nil || !wantsPlans(s, focus) {
		return nil, err
	}
	figures, err := planFigures(s, top, focus, picture.Plan{Dress: dressDamage(s, lost, reached)})
	if err != nil || len(figures) == 0 {
		return nil, err
	}
	key := []ui.Swatch{{Style: "lost", Text: "lost"}, {Text: "holds what runs through, or is joined"}}
	return blocks(ui.Plans{Figures: figures, Key: key}), nil
}

func dressDamage(s *scope.Scope, lost []answer.Zone, reached []answer.Ref) func(answer.Outline) ui.Shape {
	isReached := map[string]bool{}
	for _, z := range reached {
		isReached[z.Key] = true
	}
	return func(o answer.Outline) ui.Shape {
		shape := zoneShape(o, toggled(s, o.Key))
		holdsIt := func(z answer.Zone) bool { return z.Top || z.Key == o.Key || slices.Contains(o.Within, z.Key) }
		if slices.ContainsFunc(lost, holdsIt) {
			shape.Style += " lost"
		} else if isReached[o.Key] {
			shape.Style += " reached"
		}
		return shape
	}
}
