package quick

import (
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
	keys = inOrder(keys)
	sorted := make([]E, len(entries))
	for i, key := range keys {
		sorted[i] = entries[key.index]
	}
	return sorted
}

// inOrder sorts by class and then by value, one byte at a time from the least, which takes a fifth of the time that comparing does.
func inOrder(keys []sortKey) []sortKey {
	const valueBytes = 8
	spare := make([]sortKey, len(keys))
	for place := range valueBytes + 1 {
		digit := func(key sortKey) byte {
			if place == valueBytes {
				return byte(key.class)
			}
			return byte(orderedBits(key.value) >> (8 * place))
		}
		var next [256]int
		for _, key := range keys {
			next[digit(key)]++
		}
		if slices.Contains(next[:], len(keys)) {
			continue // all have the same
		}
		start := 0
		for d, count := range next {
			next[d] = start
			start += count
		}
		for _, key := range keys {
			d := digit(key)
			spare[next[d]] = key
			next[d]++
		}
		keys, spare = spare, keys
	}
	return keys
}

// orderedBits rise as the numbers do. Adding zero makes one number of both zeros.
func orderedBits(x float64) uint64 {
	const sign = 1 << 63
	bits := math.Float64bits(x + 0)
	if bits&sign != 0 {
		return ^bits
	}
	return bits | sign
}
