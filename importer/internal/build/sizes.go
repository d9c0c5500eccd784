package build

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

func countBreakdowns(d *draft.Draft) error {
	all := those(d.Definitions, func(d *model.Definition) bool { return d.Role == model.RoleBreakdown })
	if len(all) <= draft.MaxBreakdowns {
		return nil
	}
	first := all[draft.MaxBreakdowns]
	return fmt.Errorf("%s, line %d: there are at least %d breakdown versions, such as %s, more than the limit of %d",
		first.File, first.Line, len(all), first.ID, draft.MaxBreakdowns)
}

// countBreakdownPairs bounds what each breakdown version costs: it sums all occurrences, and lists the zones around each zone.
func countBreakdownPairs(breakdowns []*model.Breakdown, occurrences, maxPairs int) error {
	summed := pairs.Budget{What: "a breakdown version and an occurrence", Limit: maxPairs}
	nested := pairs.Budget{What: "a zone and one that it lies within", Limit: maxPairs}
	for _, b := range breakdowns {
		if len(b.Members) == 0 {
			continue
		}
		if err := summed.Spend(occurrences, b.Members[0].Element.Source); err != nil {
			return err
		}
		for i, count := range mostAncestors(b) {
			if err := nested.Spend(count, b.Members[i].Element.Source); err != nil {
				return err
			}
		}
	}
	return nil
}

// mostAncestors is exact for a tree. Where members have several parents, it may count one twice.
func mostAncestors(b *model.Breakdown) []int {
	counts := make([]int, len(b.Members))
	var count func(member int32) int
	count = func(member int32) int {
		if counts[member] > 0 {
			return counts[member]
		}
		total := 0
		for _, parent := range b.Members[member].Parents {
			total += 1 + count(parent)
		}
		counts[member] = min(total, len(b.Members))
		return counts[member]
	}
	for member := range int32(len(b.Members)) {
		count(member)
	}
	return counts
}

// countUsageProperties bounds what is stored: each occurrence has a copy of the properties of its usage.
func countUsageProperties(occurrences []model.Occurrence, maxPairs int) error {
	copies := pairs.Budget{What: "an occurrence and a property of its usage", Limit: maxPairs}
	for i := range occurrences {
		usage := occurrences[i].Usage
		if usage == nil || len(usage.Properties) == 0 {
			continue
		}
		if err := copies.Spend(len(usage.Properties), usage.Properties[0].Source); err != nil {
			return err
		}
	}
	return nil
}

// statementWeight is about how many locations would take the memory of one statement or property.
const statementWeight = 10

func newStatementBudget(maxPairs int) *pairs.Budget {
	return &pairs.Budget{What: "an item and something stated of it, each counting as 10", Limit: maxPairs}
}
