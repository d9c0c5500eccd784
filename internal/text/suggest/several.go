package suggest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Several gives the end of a message that offers up to three names, such as `; the nearest are "1-35" and "1-22"`, or nothing.
// Those in likely come first, however they are spelt.
func Several(names []string, typed string, likely ...string) string {
	const most, longest = 3, 100
	wanted := strings.ToLower(typed[:min(len(typed), longest)])
	distances := map[string]int{}
	for _, name := range names {
		distances[name] = levenshtein.ComputeDistance(strings.ToLower(name[:min(len(name), longest)]), wanted)
	}
	for _, name := range likely {
		distances[name] = 0
	}
	nearest := slices.SortedFunc(maps.Keys(distances), func(a, b string) int {
		return cmp.Or(distances[a]-distances[b], strings.Compare(a, b))
	})
	var quoted []string
	for _, name := range nearest[:min(len(nearest), most)] {
		// One that is much further than the best only distracts.
		if distances[name] <= 2*distances[nearest[0]] {
			quoted = append(quoted, fmt.Sprintf("%.200q", name))
		}
	}
	switch last := len(quoted) - 1; last {
	case -1:
		return ""
	case 0:
		return "; the nearest is " + quoted[0]
	default:
		return "; the nearest are " + strings.Join(quoted[:last], ", ") + " and " + quoted[last]
	}
}
