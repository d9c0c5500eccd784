package zoning

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// run is an occurrence that is stated to be in some members, with the end of its subtree, which inherits them.
type run struct {
	occurrence, end int32
	members         []int32
	source          *model.Source
}

// runs settles the claims on each occurrence. Those on an assembly alone make a run of their own, within that of the others.
func (t *tree) runs(m *model.Model, claims []claim) (runs []run) {
	var all, inheritable []claim
	for len(claims) > 0 {
		i := claims[0].occurrence
		all = all[:0]
		inheritable = inheritable[:0]
		for ; len(claims) > 0 && claims[0].occurrence == i; claims = claims[1:] {
			c := claims[0]
			if !t.divides(m, i) && !t.adopts(m, c) {
				c.refusedBy = t
				continue
			}
			c.heeded = true
			all = append(all, c)
			if !c.isAlone {
				inheritable = append(inheritable, c)
			}
		}
		if len(inheritable) > 0 {
			runs = append(runs, t.runOf(inheritable, m.Occurrences[i].End))
		}
		if len(all) > len(inheritable) {
			runs = append(runs, t.runOf(all, i+1))
		}
	}
	return runs
}

// runOf takes the claims of the highest rank, which come first.
func (t *tree) runOf(claims []claim, end int32) run {
	var members []int32
	for _, c := range claims {
		if c.rank() == claims[0].rank() {
			members = append(members, c.member)
		}
	}
	return run{occurrence: claims[0].occurrence, end: end, members: t.deepest(members), source: &claims[0].source}
}

// stretches gives, in order, each range of occurrences that one run decides. A run within another overrules it.
func stretches(runs []run, visit func(r *run, from, to int32)) {
	var open []*run
	at := int32(0)
	advance := func(until int32) {
		for len(open) > 0 {
			innermost := open[len(open)-1]
			to := min(until, innermost.end)
			visit(innermost, at, to)
			at = to
			if innermost.end > until {
				break
			}
			open = open[:len(open)-1]
		}
		at = until
	}
	for i := range runs {
		advance(runs[i].occurrence)
		open = append(open, &runs[i])
	}
	advance(math.MaxInt32)
}

// fill counts the locations, and then makes them.
func (t *tree) fill(runs []run, budget *pairs.Budget) (err error) {
	total := 0
	stretches(runs, func(r *run, from, to int32) {
		count := int(to-from) * len(r.members)
		total += count
		if err == nil {
			err = budget.Spend(count, *r.source)
		}
	})
	if err != nil {
		return err
	}
	t.Locations = slices.Grow(t.Locations, total)
	stretches(runs, func(r *run, from, to int32) {
		for i := from; i < to; i++ {
			basis := model.Inherited
			if i == r.occurrence {
				basis = model.Stated
			}
			for _, member := range r.members {
				t.Locations = append(t.Locations, model.Location{Occurrence: i, Member: member, Basis: basis})
			}
		}
	})
	return nil
}
