// Package suggest finds the name that was most likely meant.
package suggest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// List is the names that could have been meant. Of two that are equally near, the earlier wins.
type List struct {
	Names []string
	// compared bounds the work for a table in which every row is wrong.
	compared int
}

// Clause gives the end of a message, such as `; the nearest is "ER"`, or nothing.
func (l *List) Clause(typed string) string {
	const longest, mostComparisons = 100, 10_000_000
	l.compared += len(l.Names)
	if len(typed) > longest || l.compared > mostComparisons {
		return ""
	}
	best := ""
	least := longest
	for _, name := range l.Names {
		if max(len(name)-len(typed), len(typed)-len(name)) >= least {
			continue
		}
		distance := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(typed))
		if distance < least {
			best = name
			least = distance
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; the nearest is %q", best)
}
