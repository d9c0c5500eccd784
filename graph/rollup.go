package graph

import (
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

const (
	// firstItems is how many keys of a long list are stored, so that its first pages need no traversal.
	firstItems = 250
	// shortList is the length up to which a traversal is quick enough.
	shortList = 500
)

// tally is a bill of materials, or a list of users, in columns. Its lines must be added in order of rank.
type tally struct {
	parts, counts, units []int64
	quantities           []float64
	massKg               float64
	// withoutMass counts the occurrences that massKg lacks.
	withoutMass int64
	summedLines int
}

func (w *writer) unitNumber(unit string) int64 {
	i := slices.Index(w.units, unit)
	if i < 0 {
		i, w.units = len(w.units), append(w.units, unit)
	}
	return int64(i)
}

func (t *tally) add(rank, unit, count int64, quantity float64) {
	for i := len(t.parts) - 1; i >= 0 && t.parts[i] == rank; i-- {
		if t.units[i] == unit {
			t.counts[i], t.quantities[i] = t.counts[i]+count, t.quantities[i]+quantity
			return
		}
	}
	t.parts, t.units = append(t.parts, rank), append(t.units, unit)
	t.counts, t.quantities = append(t.counts, count), append(t.quantities, quantity)
}

// weighTally sums the mass. A part's mass is for one piece, so it says nothing of a quantity in metres.
func (w *writer) weighTally(t *tally) {
	for i, rank := range t.parts {
		switch each, unit := w.Definitions[rank].MassKg, w.units[t.units[i]]; {
		case unit == "kg":
			t.massKg += t.quantities[i]
		case unit == "" && each > 0:
			t.massKg += each * t.quantities[i]
		default:
			t.withoutMass += t.counts[i]
		}
	}
}

// sumUp keeps only the totals of the lines so far.
func (w *writer) sumUp(t *tally) {
	w.weighTally(t)
	t.summedLines += len(t.parts)
	t.parts, t.counts, t.units, t.quantities = t.parts[:0], t.counts[:0], t.units[:0], t.quantities[:0]
}

func (t *tally) put(p props, prefix string) {
	p[prefix+"parts"], p[prefix+"counts"], p[prefix+"units"], p[prefix+"quantities"] = t.parts, t.counts, t.units, t.quantities
}

func (w *writer) putBill(p props, t *tally) {
	w.weighTally(t)
	t.put(p, "bom_")
	p["mass_kg"], p["without_mass"], p["unit_names"] = t.massKg, t.withoutMass, w.units
}

// rankCounts counts occurrences by part or by place. They must be added in order of rank.
type rankCounts struct{ ranks, counts []int64 }

func (c *rankCounts) add(rank, count int64) {
	if last := len(c.ranks) - 1; last >= 0 && c.ranks[last] == rank {
		c.counts[last] += count
	} else {
		c.ranks, c.counts = append(c.ranks, rank), append(c.counts, count)
	}
}

// bills gives the bill of materials of one of each assembly.
func (w *writer) bills() map[*model.Definition]*tally {
	bills := map[*model.Definition]*tally{}
	type line struct {
		rank, unit, count int64
		quantity          float64
	}
	var of func(d *model.Definition) *tally
	of = func(d *model.Definition) *tally {
		if bills[d] != nil {
			return bills[d]
		}
		var lines []line
		for _, u := range d.Uses {
			if len(u.Child.Uses) == 0 {
				lines = append(lines, line{int64(w.ranks[u.Child]), w.unitNumber(u.Unit), 1, u.Quantity})
				continue
			}
			inner := of(u.Child)
			for i, rank := range inner.parts {
				lines = append(lines, line{rank, inner.units[i], inner.counts[i], inner.quantities[i] * u.Quantity})
			}
		}
		slices.SortStableFunc(lines, func(a, b line) int { return int(a.rank - b.rank) })
		bills[d] = &tally{}
		for _, l := range lines {
			bills[d].add(l.rank, l.unit, l.count, l.quantity)
		}
		return bills[d]
	}
	for _, d := range w.Definitions {
		of(d)
	}
	return bills
}

func (w *writer) writePartRollups(ctx context.Context) error {
	bills, users, firsts := w.bills(), make([]tally, len(w.Definitions)), make([][]string, len(w.Definitions))
	for rank, d := range w.Definitions {
		for _, u := range d.Uses {
			users[w.ranks[u.Child]].add(int64(rank), w.unitNumber(u.Unit), 1, u.Quantity)
		}
	}
	for rest := w.ordered; len(rest) > 0; {
		part, n := w.Occurrences[rest[0]].Part, 0
		for n < len(rest) && w.Occurrences[rest[n]].Part == part {
			n++
		}
		for _, i := range rest[:map[bool]int{true: firstItems, false: 1}[n > shortList]] {
			firsts[w.ranks[part]] = append(firsts[w.ranks[part]], w.Occurrences[i].Key())
		}
		rest = rest[n:]
	}
	var g subgraph
	for rank, d := range w.Definitions {
		if d.Role != model.RolePart {
			continue
		}
		p := props{"key": "rollup:" + d.Key, "first_items": firsts[rank]}
		w.putBill(p, bills[d])
		users[rank].put(p, "user_")
		p["place_ranks"], p["place_counts"] = w.partPlaces[rank].ranks, w.partPlaces[rank].counts
		g.node("Rollup", p)
		g.link("rollup:"+d.Key, "ROLLUP_OF", d.Key)
	}
	return w.flush(ctx, &g)
}

// unzoned counts the leaves that are not in a zone, and gives the first keys.
func (w *writer) unzoned(isZoned func(occurrence int32) bool) (count int, first []string) {
	for _, i := range w.ordered {
		if !isZoned(i) && w.Occurrences[i].Leaf() {
			if count++; len(first) < firstItems {
				first = append(first, w.Occurrences[i].Key())
			}
		}
	}
	return count, first
}
