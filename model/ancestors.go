package model

import "slices"

// Ancestors lists for each member all those above it, in rising order.
func (b *Breakdown) Ancestors() [][]int32 {
	ancestors := make([][]int32, len(b.Members))
	var find func(member int32) []int32
	find = func(member int32) []int32 {
		parents := b.Members[member].Parents
		if ancestors[member] != nil || len(parents) == 0 {
			return ancestors[member]
		}
		all := slices.Clone(parents)
		for _, parent := range parents {
			all = append(all, find(parent)...)
		}
		slices.Sort(all)
		ancestors[member] = slices.Compact(all)
		return ancestors[member]
	}
	for member := range b.Members {
		find(int32(member))
	}
	return ancestors
}
