package plans

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// view is a direction to look from. Its name is also the parameter that holds the position of its cut.
type view struct {
	name, label, caption string
	axis                 int
	// mostItems keeps a page quick to send and to zoom.
	mostItems int
}

var views = []view{
	{name: "profile", label: "Profile", caption: "from starboard, forward to the right", axis: 1, mostItems: 400},
	{name: "plan", label: "Deck plan", caption: "from above", axis: 2, mostItems: 1000},
}

// load begins one cut of each view that the breakdown has.
func load(s *scope.Scope, top, focus answer.Zone, plan picture.Plan) (*set, error) {
	all := &set{s: s, top: top, focus: focus}
	if top.Key == "" {
		return all, nil
	}
	cuts, err := namedCuts(s, top.BreakdownKey)
	if err != nil {
		return nil, err
	}
	plan.Hull = top.BBoxMM
	plan.Focus = focus.BBoxMM
	if !focus.Top {
		plan.FocusKey = focus.Key
	}
	for _, v := range views {
		own := slices.DeleteFunc(slices.Clone(cuts), func(c cut) bool { return c.Profile != (v.axis == 1) })
		if len(own) == 0 {
			continue
		}
		chosen := v.choose(s, own, focus)
		plan.Drawing, err = s.WithOutlines(chosen.Drawing)
		if err != nil {
			return nil, err
		}
		d := all.add(v, plan)
		d.cuts = v.switcher(s, own, chosen.Key)
		d.deck = chosen.deck
	}
	return all, all.addHull()
}

func (all *set) add(v view, plan picture.Plan) *draft {
	plan.ID = v.name
	plan.Label = v.label
	plan.Profile = v.axis == 1
	plan.Frames = all.s.Revision.Frames()
	d := &draft{view: v, Plan: plan}
	all.drafts = append(all.drafts, d)
	return d
}

// cut is a drawing without its outlines, and what it is called.
type cut struct {
	answer.Drawing
	name string
	// deck is the key of the zone that it is the only plan of, if any.
	deck string
	// deckBox is that zone's.
	deckBox model.Box
}

func namedCuts(s *scope.Scope, breakdown string) ([]cut, error) {
	return scope.Remember(s, "cuts "+breakdown, func(s *scope.Scope) ([]cut, error) {
		drawings, err := s.Drawings(breakdown)
		if err != nil {
			return nil, err
		}
		decks := make([]picture.Deck, len(drawings))
		plansOf := map[string]int{}
		for i, d := range drawings {
			if d.Profile {
				continue
			}
			decks[i], err = deckAt(s, breakdown, d.AtMM)
			if err != nil {
				return nil, err
			}
			if decks[i].Member != nil {
				plansOf[decks[i].Key]++
			}
		}
		landmarks, err := landmarksOf(s, breakdown, drawings)
		if err != nil {
			return nil, err
		}
		cuts := make([]cut, len(drawings))
		for i, d := range drawings {
			cuts[i] = cut{Drawing: d, name: position(d)}
			switch deck := decks[i]; {
			case deck.Member == nil:
				cuts[i].name += landmarks[d.Key]
			case plansOf[deck.Key] == 1:
				cuts[i] = cut{Drawing: d, name: deck.Title(), deck: deck.Key, deckBox: answer.BoxOf(deck.BBoxMM)}
			default:
				cuts[i].name = deck.Title() + ", " + position(d)
			}
		}
		return cuts, nil
	})
}

// landmarksOf ends the names of the plans that have no deck with some zones that they cut. It is keyed by drawing.
func landmarksOf(s *scope.Scope, breakdown string, drawings []answer.Drawing) (map[string]string, error) {
	levels := slices.DeleteFunc(slices.Clone(drawings), func(d answer.Drawing) bool { return d.Profile })
	if len(levels) < 2 {
		return nil, nil
	}
	members, err := s.Members(breakdown)
	if err != nil {
		return nil, err
	}
	var heights []float64
	for _, d := range levels {
		heights = append(heights, d.AtMM)
	}
	endings := map[string]string{}
	for i, zones := range picture.Landmarks(members, heights, 2) {
		var names []string
		for _, zone := range zones {
			names = append(names, ui.Shorten(cmp.Or(zone.Name, zone.ID), 28))
		}
		if len(names) > 0 {
			endings[levels[i].Key] = ", through " + strings.Join(slices.Compact(names), " and ")
		}
	}
	return endings, nil
}

// deckAt looks in the other breakdowns too, since fire zones and blocks do not name their decks. It has no Member if there is none.
func deckAt(s *scope.Scope, breakdown string, z float64) (best picture.Deck, err error) {
	all, err := s.Breakdowns()
	if err != nil {
		return best, err
	}
	keys := []string{breakdown}
	for _, b := range all {
		if b.Current && b.Kind == "zone" && b.Key != breakdown {
			keys = append(keys, b.Key)
		}
	}
	for _, key := range keys {
		members, err := s.Members(key)
		if err != nil {
			return best, err
		}
		deck, found := picture.DeckAt(members, z)
		if found && (best.Member == nil || picture.CompareDecks(deck, best) < 0) {
			best = deck
		}
		if found && deck.IsNamed && deck.IsStacked {
			break
		}
	}
	return best, nil
}

func position(cut answer.Drawing) string {
	at := ui.Number(cut.AtMM/1000) + " m"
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

// choose gives the cut nearest to the URL's position, or to the middle of the zone, or the centre line if that goes through it.
// The address holds a position rather than a number, so that it still means the same after a new import.
func (v view) choose(s *scope.Scope, cuts []cut, focus answer.Zone) cut {
	wanted, err := strconv.ParseFloat(s.Param(v.name), 64)
	if own := slices.IndexFunc(cuts, func(c cut) bool { return c.deck == focus.Key }); err != nil && own >= 0 {
		return cuts[own]
	}
	if err != nil {
		wanted = v.usualCut(focus)
		// What stands on a deck may be nearer to the cut through a low deck below.
		onDeck := slices.DeleteFunc(slices.Clone(cuts), func(c cut) bool { return !c.holds(wanted) })
		if focus.Top && len(onDeck) > 0 {
			cuts = onDeck
		}
	}
	return slices.MinFunc(cuts, func(a, b cut) int { return cmp.Compare(math.Abs(a.AtMM-wanted), math.Abs(b.AtMM-wanted)) })
}

func (c cut) holds(z float64) bool {
	return c.deckBox.Known && c.deckBox.Min[2] <= z && z < c.deckBox.Max[2]
}

func (v view) usualCut(focus answer.Zone) float64 {
	low, high := focus.BBoxMM[v.axis], focus.BBoxMM[v.axis+3]
	if onCentreLine := v.axis == 1 && low <= 0 && high > 1; onCentreLine {
		return 0
	}
	return (low + high) / 2
}

func (v view) switcher(s *scope.Scope, cuts []cut, chosen string) *ui.Switcher {
	switcher := &ui.Switcher{Label: v.label}
	for _, c := range slices.Backward(cuts) {
		address := s.Here(v.name, strconv.FormatFloat(c.AtMM, 'f', -1, 64))
		switcher.Choices = append(switcher.Choices, ui.Link{Text: c.name, URL: address, Current: c.Key == chosen})
	}
	return switcher
}
