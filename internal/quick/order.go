package quick

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/model"
)

// The classes of what is sorted, which keep their order either way.
const (
	numbers = iota
	texts
	blanks
)

// sortKey places the entry at an index of a list.
type sortKey struct {
	value float64
	class int32
	index int32
}

// numbered puts NaN among the blanks.
func numbered(rows []int32, of func(row int32) float64) []sortKey {
	keys := make([]sortKey, len(rows))
	for i, row := range rows {
		keys[i] = sortKey{value: of(row), index: int32(i)}
		if math.IsNaN(keys[i].value) {
			keys[i] = sortKey{class: blanks, index: int32(i)}
		}
	}
	return keys
}

// rankTexts gives each blank that has a text a place among the texts. Each distinct text is folded and compared only once.
func rankTexts(keys []sortKey, rows []int32, of func(row int32) (text string, has bool), compare func(a, b string) int) []sortKey {
	numberOf := map[string]int{}
	var folded []string
	for i, row := range rows {
		text, has := of(row)
		if !has || keys[i].class != blanks {
			continue
		}
		number, known := numberOf[text]
		if !known {
			number = len(folded)
			numberOf[text] = number
			folded = append(folded, lower(text))
		}
		keys[i] = sortKey{class: texts, value: float64(number), index: int32(i)}
	}
	ranks := ranksOf(folded, compare)
	for i := range keys {
		if keys[i].class == texts {
			keys[i].value = ranks[int(keys[i].value)]
		}
	}
	return keys
}

// ranksOf gives equal texts the same.
func ranksOf(all []string, compare func(a, b string) int) []float64 {
	order := make([]int, len(all))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return compare(all[a], all[b]) })
	ranks := make([]float64, len(all))
	for place := 1; place < len(order); place++ {
		ranks[order[place]] = ranks[order[place-1]]
		if all[order[place]] != all[order[place-1]] {
			ranks[order[place]]++
		}
	}
	return ranks
}

// compareAsCypher orders as UTF-16 does, in which what lies beyond U+FFFF comes before U+E000. Only its first byte tells.
func compareAsCypher(a, b string) int {
	weight := func(first byte) int {
		if first == 0xEE || first == 0xEF {
			return int(first) + 0x100
		}
		return int(first)
	}
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return weight(a[i]) - weight(b[i])
		}
	}
	return len(a) - len(b)
}

func noNumber(int32) float64 { return math.NaN() }

// sortKeys is the fragment sorted.
func sortKeys(p *pack.Items, rows []int32, by string) []sortKey {
	switch by {
	case "name":
		return rankTexts(numbered(rows, noNumber), rows, func(row int32) (string, bool) { return p.Part(row).Name, true }, compareAsCypher)
	case "usage_name":
		own := func(row int32) (string, bool) { return p.UsageName(row), p.UsageName(row) != "" }
		return rankTexts(numbered(rows, noNumber), rows, own, compareAsCypher)
	case "tag":
		return numbered(rows, func(row int32) float64 {
			if p.Tag(row) == "" {
				return math.NaN()
			}
			return float64(p.TagRank(row))
		})
	case "quantity":
		return numbered(rows, func(row int32) float64 {
			quantity, unit := p.Quantity(row)
			if unit == model.AsRequired {
				return math.NaN()
			}
			return quantity
		})
	case "position":
		return numbered(rows, func(row int32) float64 {
			least, _ := p.Reach(row, 0)
			return least
		})
	}
	return numbered(rows, func(row int32) float64 { return float64(row) })
}

// sortedBy leaves entries with equal keys in the order that they have.
func sortedBy[E any](entries []E, keys []sortKey, descending bool) []E {
	if descending {
		for i := range keys {
			keys[i].value = -keys[i].value
		}
	}
	slices.SortFunc(keys, func(a, b sortKey) int {
		switch {
		case a.class != b.class:
			return int(a.class - b.class)
		case a.value != b.value:
			return cmp.Compare(a.value, b.value)
		}
		return int(a.index - b.index)
	})
	sorted := make([]E, len(entries))
	for i, key := range keys {
		sorted[i] = entries[key.index]
	}
	return sorted
}
