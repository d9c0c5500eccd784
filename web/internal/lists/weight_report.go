package lists

import (
	"cmp"
	"math"
	"net/url"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive/weights"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// ZoneWeights and SystemWeights list the mass and the centre of each element of a breakdown, as a tree.
var (
	ZoneWeights   = weightList("zone", "Zone", "The model has no zones.")
	SystemWeights = weightList("system", "System", "The model has no systems. An item table with a column \"system\" gives them.")
)

func weightList(kind, title, empty string) *List[answer.WeightLine] {
	type line = answer.WeightLine
	centre := func(title string, axis int) column[line] {
		return numberColumn(title, func(l line) *float64 {
			if len(l.CogMM) != 3 {
				return nil
			}
			return new(l.CogMM[axis] / 1000)
		})
	}
	return &List[line]{
		name: kind + "-weights", title: "Weight by " + kind, empty: empty,
		params: []cypher.Param{
			route.Optional("breakdown", "text", "A breakdown. If it is of another kind, the first current one of this kind is taken."),
			route.Optional("levels", "int", "How many levels to list. Without it, all."),
		},
		fetch: func(s *scope.Scope, args url.Values) ([]line, error) {
			return fetchWeights(s, kind, args.Get("levels"))
		},
		columns: []column[line]{
			{title: title, cell: func(s *scope.Scope, l line) ui.Cell { return indented(s, kind, l) }},
			nameColumn[line](),
			countColumn("Level", func(l line) int { return l.Level }).inDownloads(),
			ifWeighed(tonnesColumn("Mass [t]", func(l line) *float64 { return new(l.MassKg / 1000) })),
			ifWeighed(fixed(numberColumn("Share [%]", func(l line) *float64 { return scaled(l.Share, 100) }), 1)),
			fixed(centre("LCG [m]", 0), 3),
			frameColumn("LCG frame", func(l line) []float64 { return l.CogMM }),
			fixed(centre("TCG [m]", 1), 3),
			fixed(centre("VCG [m]", 2), 3),
			unlessZero(numberColumn("Not in the centre [t]", func(l line) *float64 { return scaled(l.UnplacedKg, 0.001) })),
			unlessZero(numberColumn("Items with no mass", func(l line) *float64 {
				if l.WithoutMass == nil {
					return nil
				}
				return new(float64(*l.WithoutMass))
			})),
			textColumn("Key", func(l line) string { return l.Key }).inDownloads(),
		},
	}
}

func scaled(x *float64, factor float64) *float64 {
	if x == nil {
		return nil
	}
	return new(*x * factor)
}

// fixed writes so many decimals, so that a column lines up. Downloads keep all the digits.
func fixed[T any](c column[T], decimals int) column[T] {
	cellOf := c.cell
	c.cell = func(s *scope.Scope, row T) ui.Cell {
		cell := cellOf(s, row)
		if cell.Number != nil {
			cell.Text = ui.Fixed(*cell.Number, decimals)
		}
		return cell
	}
	return c
}

// tonnesColumn is to the kilogram, but gives three digits of what is under 10 kg.
func tonnesColumn[T any](title string, tonnes func(T) *float64) column[T] {
	const light = 0.01
	c := fixed(numberColumn(title, tonnes), 3)
	cellOf := c.cell
	c.cell = func(s *scope.Scope, row T) ui.Cell {
		cell := cellOf(s, row)
		if x := cell.Number; x != nil && math.Abs(*x) < light && math.Abs(*x) >= 1e-9 {
			cell.Text = ui.Fixed(*x, 2-int(math.Floor(math.Log10(math.Abs(*x)))))
		}
		return cell
	}
	return c
}

// ifWeighed leaves off a page the zero of a line none of whose items has a mass.
func ifWeighed(c column[answer.WeightLine]) column[answer.WeightLine] {
	cellOf := c.cell
	c.cell = func(s *scope.Scope, l answer.WeightLine) ui.Cell {
		cell := cellOf(s, l)
		if l.MassKg == 0 && l.WithoutMass != nil && *l.WithoutMass > 0 {
			cell.Text = "–"
		}
		return cell
	}
	return c
}

// unlessZero is for what a page shows only where there is some.
func unlessZero[T any](c column[T]) column[T] {
	cellOf := c.cell
	c.cell = func(s *scope.Scope, row T) ui.Cell {
		cell := cellOf(s, row)
		if cell.Number != nil && *cell.Number == 0 {
			cell.Text = ""
		}
		return cell
	}
	return c.ifAny()
}

func frameColumn[T any](title string, point func(T) []float64) column[T] {
	return column[T]{title: title, optional: true, cell: func(s *scope.Scope, row T) ui.Cell {
		if len(point(row)) == 0 {
			return ui.Cell{}
		}
		return ui.Cell{Text: s.Revision.Frames().Label(point(row)[0]), Style: "whole"}
	}}
}

func indented(s *scope.Scope, kind string, l answer.WeightLine) ui.Cell {
	const deepest = 5
	b, _ := WeightBreakdown(s, kind) // the rows came from it, so it is loaded
	address := s.PageOf(l.Key, "breakdown", b.Key)
	return ui.Cell{Text: cmp.Or(l.ID, "–"), URL: address, Style: "id level-" + strconv.Itoa(min(l.Level, deepest))}
}

// WeightBreakdown is the URL's if that is of a kind, and else the first current one that is. It has no key if there is none.
func WeightBreakdown(s *scope.Scope, kind string) (answer.Breakdown, error) {
	b, err := s.Breakdown()
	if err != nil || b.Kind == kind {
		return b, err
	}
	all, err := s.Breakdowns()
	if i := slices.IndexFunc(all, func(b answer.Breakdown) bool { return b.Kind == kind && b.Current }); i >= 0 {
		return all[i], err
	}
	return answer.Breakdown{}, err
}

func fetchWeights(s *scope.Scope, kind, levels string) ([]answer.WeightLine, error) {
	most := math.MaxInt
	if levels != "" {
		n, err := strconv.ParseUint(levels, 10, 30)
		if err != nil {
			return nil, route.Refused("levels must be a whole number, not %.40q", levels)
		}
		most = int(n)
	}
	all, err := WeightLines(s, kind)
	return slices.DeleteFunc(slices.Clone(all), func(l answer.WeightLine) bool { return l.Level > most }), err
}

// WeightLines gives what is outside the breakdown, then the whole of it, and then each element after the one that it lies within.
func WeightLines(s *scope.Scope, kind string) ([]answer.WeightLine, error) {
	b, err := WeightBreakdown(s, kind)
	if err != nil || b.Key == "" {
		return nil, err
	}
	return scope.Remember(s, "weights "+b.Key, func(s *scope.Scope) ([]answer.WeightLine, error) {
		lines, err := weightTree(s, b.Key)
		// The first release stored masses by other rules than the whole ship is weighed by.
		if err != nil || len(lines) == 0 || lines[0].UnplacedKg == nil {
			return lines, err
		}
		ship, err := s.Ship()
		if rest := ship.Less(sumOf(lines[0])); rest.Kg != 0 {
			line := restLine(rest, ship.Kg, kind)
			if within := lines[0].WithoutMass; within != nil && *within <= ship.WithoutMass {
				line.WithoutMass = new(ship.WithoutMass - *within)
			}
			lines = slices.Insert(lines, 0, line)
		}
		for i := range lines {
			if ship.Kg > 0 {
				lines[i].Share = new(lines[i].MassKg / ship.Kg)
			}
		}
		return lines, err
	})
}

func weightTree(s *scope.Scope, breakdown string) (lines []answer.WeightLine, err error) {
	type row struct {
		answer.WeightLine
		Parent string `json:"parent"`
	}
	rows, err := scope.Ask[row](s, "pages/weight-lines", cypher.Params{"of": breakdown})
	within := map[string][]answer.WeightLine{}
	for _, r := range rows {
		within[r.Parent] = append(within[r.Parent], r.WeightLine)
	}
	var list func(parent string)
	list = func(parent string) {
		for _, line := range within[parent] {
			lines = append(lines, line)
			list(line.Key)
		}
	}
	list("")
	return lines, err
}

func sumOf(l answer.WeightLine) weights.Sum {
	sum := weights.Sum{Kg: l.MassKg}
	if len(l.CogMM) == 3 {
		sum.PlacedKg = l.MassKg - *l.UnplacedKg
		sum.Moment = model.Vec(l.CogMM).Scale(sum.PlacedKg)
	}
	return sum
}

func restLine(rest weights.Sum, shipKg float64, kind string) answer.WeightLine {
	line := answer.WeightLine{Ref: answer.Ref{Name: "In no " + kind}, MassKg: rest.Kg, UnplacedKg: new(rest.Kg - rest.PlacedKg)}
	// A zone's unplaced mass has no sign, so nothing follows where an assembly's own mass is both unplaced and below zero.
	if *line.UnplacedKg < 0 {
		line.UnplacedKg = nil
	} else if centre, known := rest.Centre(); known && rest.PlacedKg > shipKg/1e6 {
		// It is a difference of rounded sums, and good to no more than a millimetre.
		line.CogMM = []float64{math.Round(centre[0]), math.Round(centre[1]), math.Round(centre[2])}
	}
	return line
}

// WeightCurve lists the steps of the weight curve.
var WeightCurve = &List[answer.WeightStep]{
	name: "weight-curve", title: "Weight curve", empty: "No item has both a mass and a place.",
	fetch: func(s *scope.Scope, _ url.Values) (steps []answer.WeightStep, err error) {
		ship, err := s.Ship()
		for _, step := range ship.Curve {
			steps = append(steps, answer.WeightStep{AftMM: step.Aft, ForeMM: step.Fore, MassKg: step.Kg, TonnesPerMetre: step.TonnesPerMetre()})
		}
		return steps, err
	},
	columns: []column[answer.WeightStep]{
		frameColumn("From frame", func(step answer.WeightStep) []float64 { return []float64{step.AftMM} }),
		frameColumn("To frame", func(step answer.WeightStep) []float64 { return []float64{step.ForeMM} }),
		fixed(numberColumn("From x [m]", func(step answer.WeightStep) *float64 { return new(step.AftMM / 1000) }), 3),
		fixed(numberColumn("To x [m]", func(step answer.WeightStep) *float64 { return new(step.ForeMM / 1000) }), 3),
		tonnesColumn("Mass [t]", func(step answer.WeightStep) *float64 { return new(step.MassKg / 1000) }),
		tonnesColumn("Mass per length [t/m]", func(step answer.WeightStep) *float64 { return &step.TonnesPerMetre }),
	},
}
