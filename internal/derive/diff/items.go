package diff

import (
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

func itemChange(o *model.Occurrence, what, breakdown, before, after string) Change {
	return Change{
		Kind: "item", Change: what, Breakdown: breakdown, Key: o.Key(), ID: o.Part.ID, Name: o.Part.Name, Tag: o.Tag(),
		Before: before, After: after,
	}
}

func amount(o *model.Occurrence) string {
	if o.Unit() == model.AsRequired {
		return model.AsRequired
	}
	return strings.TrimSpace(strconv.FormatFloat(o.Quantity, 'g', 12, 64) + " " + o.Unit())
}

func itemChanges(before, after *model.Model, was []int32) (changes []Change) {
	kept := make([]bool, len(before.Occurrences))
	for i, old := range was {
		o := &after.Occurrences[i]
		if old == unmatched {
			changes = append(changes, itemChange(o, "added", "", "", amount(o)))
			continue
		}
		kept[old] = true
		oldAmount := amount(&before.Occurrences[old])
		if amount(o) != oldAmount {
			changes = append(changes, itemChange(o, "quantity", "", oldAmount, amount(o)))
		}
	}
	for i := range before.Occurrences {
		if !kept[i] {
			o := &before.Occurrences[i]
			changes = append(changes, itemChange(o, "removed", "", amount(o), ""))
		}
	}
	return changes
}
