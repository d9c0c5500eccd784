package ifc

import (
	"fmt"
	"slices"
)

// idClaim asks for an id that people can read. If others ask for the same, the first qualifier that tells all apart is added.
type idClaim struct {
	wanted     string
	qualifiers [2]string
}

// giveIDs settles claims whatever their order, so that a thing keeps its id in the next revision.
func (p *project) giveIDs(claims []idClaim) []string {
	rivals := map[string][]int{}
	for i, c := range claims {
		rivals[c.wanted] = append(rivals[c.wanted], i)
	}
	ids := make([]string, len(claims))
	for i, c := range claims {
		if len(rivals[c.wanted]) == 1 && !p.takenIDs[c.wanted] {
			ids[i] = c.wanted
			p.takenIDs[c.wanted] = true
		}
	}
	for i, c := range claims {
		if ids[i] != "" {
			continue
		}
		for n, qualifier := range distinctQualifiers(claims, rivals[c.wanted]) {
			ids[rivals[c.wanted][n]] = p.freeID(c.wanted + " (" + qualifier + ")")
		}
	}
	return ids
}

func distinctQualifiers(claims []idClaim, rivals []int) []string {
	qualifiers := make([]string, len(rivals))
	for level := range claims[0].qualifiers {
		for n, i := range rivals {
			qualifiers[n] = claims[i].qualifiers[level]
		}
		sorted := slices.Sorted(slices.Values(qualifiers))
		if sorted[0] != "" && len(slices.Compact(sorted)) == len(rivals) {
			return qualifiers
		}
	}
	for n := range qualifiers {
		qualifiers[n] = fmt.Sprint(n + 1)
	}
	return qualifiers
}

// freeID takes an id, numbered if need be.
func (p *project) freeID(wanted string) string {
	id := wanted
	for n := 2; p.takenIDs[id]; n++ {
		id = fmt.Sprint(wanted, "-", n)
	}
	p.takenIDs[id] = true
	return id
}
