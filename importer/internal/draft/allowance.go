package draft

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// MaxBreakdowns bounds the breakdown versions of a model, since much of the work is done again for each.
const MaxBreakdowns = 1000

// freeCopies is what one record or row may make uncounted. That is linear in the input, and more than real files need.
const freeCopies = 200

// Allowance bounds the copies that a reader makes of what a file says once.
type Allowance struct {
	budget pairs.Budget
	// weight is about how many locations would take the memory of one copy.
	weight int
	err    error
}

func newAllowance(what string, weight, maxPairs int) *Allowance {
	return &Allowance{budget: pairs.Budget{What: fmt.Sprintf("%s, each counting as %d", what, weight), Limit: maxPairs}, weight: weight}
}

// Limit starts the draft's allowances. Zero is no limit.
func (d *Draft) Limit(maxPairs int) {
	if maxPairs == 0 {
		maxPairs = math.MaxInt
	}
	d.SharedProperties = newAllowance("an item and a property that it shares with others", 10, maxPairs)
	d.ListedPairs = newAllowance("an item and a zone or system that one row lists", 100, maxPairs)
	d.LongText = newAllowance("a cell and ten bytes of its text", 5, maxPairs)
}

// Permits counts the copies that one record or row asks for. Once it has refused, the reader must end with Err.
func (a *Allowance) Permits(copies int, at model.Source) bool {
	if a.err == nil {
		a.err = a.budget.Spend(a.weight*max(0, copies-freeCopies), at)
	}
	return a.err == nil
}

// Err says where the allowance ran out, if it has.
func (a *Allowance) Err() error { return a.err }

// Trial gives an empty draft with the same limit.
func (d *Draft) Trial() *Draft {
	trial := New()
	trial.Limit(d.ListedPairs.budget.Limit)
	return trial
}
