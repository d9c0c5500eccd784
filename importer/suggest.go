package importer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// suggester finds the id that was most likely meant.
type suggester struct {
	ids []string
	// compared bounds the work for a table in which every row is wrong.
	compared int
}

func keysOf[V any](byID map[string]V) []string { return slices.Sorted(maps.Keys(byID)) }

// nearest gives a clause for a message, or nothing.
func (s *suggester) nearest(wanted string) string {
	const longest, mostComparisons = 100, 10_000_000
	if s.compared += len(s.ids); len(wanted) > longest || s.compared > mostComparisons {
		return ""
	}
	best, least := "", longest
	for _, id := range s.ids {
		if max(len(id)-len(wanted), len(wanted)-len(id)) >= least {
			continue
		}
		if distance := levenshtein.ComputeDistance(strings.ToLower(id), strings.ToLower(wanted)); distance < least {
			best, least = id, distance
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; the nearest is %q", best)
}
