package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/weights"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/plans"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const noMassAdvice = "No item has a mass. An item table with a column such as \"mass [kg]\" or \"density\" gives them one."

func weightsPage(s *scope.Scope) (ui.Page, error) {
	p := ui.Page{Title: "Weights"}
	ship, err := s.Ship()
	if err != nil {
		return p, err
	}
	if ship.Kg == 0 {
		p.Top = blocks(ui.Notice{Text: noMassAdvice})
		return p, nil
	}
	p.Top = blocks(shipFacts(ship, s.Revision.Frames()))
	if lacks := shipLacks(ship); lacks != "" {
		p.Top = append(p.Top, ui.Notice{Tone: "warning", Text: lacks})
	}
	if s.Revision.IsOfFirstRelease() {
		text := "The first release stored this revision. These figures leave out what assemblies weigh besides their parts and rest on " +
			"rough centres, and its zones have no centres. Import it again for all of them."
		p.Top = append(p.Top, ui.Notice{Tone: "warning", Text: text})
	}
	if len(ship.Curve) > 0 {
		curve := picture.WeightCurve(ship, s.Revision.Frames())
		note := "Each item is spread over its length. The area is " + tonnes(ship.PlacedKg) + ", and its centre is the LCG."
		p.Top = append(p.Top, ui.Figure{Caption: curve.Label, Picture: curve, Note: note, Download: s.Here(plans.SheetParam, curve.ID)})
	}
	return withTabs(s, p,
		tab{name: "zones", title: "By zone", load: weightsBy("zone", lists.ZoneWeights)},
		tab{name: "systems", title: "By system", load: weightsBy("system", lists.SystemWeights)},
		tab{name: "curve", title: "Along the ship", load: listing(lists.WeightCurve)})
}

func tonnes(kg float64) string {
	if kg < 1000 {
		return ui.Number(kg) + " kg"
	}
	return ui.Fixed(kg/1000, 3) + " t"
}

func shipFacts(ship weights.Ship, frames model.Frames) ui.Facts {
	facts := ui.Facts{fact("Mass", tonnes(ship.Kg))}
	if centre, known := ship.Centre(); known {
		metres := func(axis int) string { return ui.Fixed(centre[axis]/1000, 3) + " m" }
		facts = append(facts, fact("LCG", metres(0)), fact("LCG frame", frames.Label(centre[0])), fact("TCG", metres(1)), fact("VCG", metres(2)))
	}
	return append(facts, fact("Items, not counting their assemblies", ui.Count(ship.Items)))
}

func shipLacks(ship weights.Ship) string {
	var sentences []string
	if ship.WithoutMass > 0 {
		sentences = append(sentences, "The masses and centres leave out "+ui.Counted(ship.WithoutMass, "item")+" with no mass.")
	}
	if ship.Unplaced > 0 {
		sentences = append(sentences, fmt.Sprintf("The centre and the curve leave out %s, in %s with no solid shape and no stated centre.",
			tonnes(ship.Kg-ship.PlacedKg), ui.Counted(ship.Unplaced, "item")))
	}
	return strings.Join(sentences, " ")
}

func weightsBy(kind string, list *lists.List[answer.WeightLine]) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		lines, err := lists.WeightLines(s, kind)
		if err != nil || len(lines) == 0 {
			return blocks(list.Blank()), err
		}
		usual, deepest := levelsOf(lines)
		s.Query.Set("levels", cmp.Or(s.Param("levels"), strconv.Itoa(usual)))
		table, err := list.Table(s)
		table.Note = "Each line includes those indented below it. An item across a boundary counts in each zone by its share."
		if kind == "system" {
			table.Note = "Each line includes those indented below it. An item in several systems counts in each, and once above them."
		}
		var options []ui.Option
		for level := 1; level <= deepest; level++ {
			options = append(options, option(strconv.Itoa(level), strconv.Itoa(level)))
		}
		return blocks(filterForm("/weights", carried(s, "breakdown", "tab"), choice(s, "levels", "Levels", options...)), table), err
	}
}

// levelsOf gives how many levels fit on one page, and how many there are.
func levelsOf(lines []answer.WeightLine) (usual, deepest int) {
	const onePage = 50
	levels := make([]int, len(lines))
	for i, line := range lines {
		levels[i] = line.Level
	}
	slices.Sort(levels)
	deepest = levels[len(levels)-1]
	if len(levels) <= onePage {
		return deepest, deepest
	}
	return max(1, levels[onePage]-1), deepest
}
