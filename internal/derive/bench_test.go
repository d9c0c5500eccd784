package derive

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// BenchmarkTotals weighs and sums a million occurrences of a thousand parts in a hundred zones.
func BenchmarkTotals(b *testing.B) {
	const size = 1000
	s := newShip("SHIP", "UNIT")
	for i := range size {
		part := s.define(fmt.Sprint("X", i), model.RolePart)
		part.DensityKgM3 = 7850
		s.solid(part.ID, 0.001, model.Vec{})
		s.use("UNIT", part.ID, 1).Placement = new(model.NoMove())
		s.use("SHIP", "UNIT", 1)
	}
	s.expand("SHIP")
	parents := make([]int32, 101)
	parents[0] = -1
	zones := s.breakdown("Z", model.KindZone, parents...)
	for i := range int32(len(s.Occurrences)) {
		locate(zones, i, 1+i/size%100)
	}
	b.Run("weigh", func(b *testing.B) {
		for b.Loop() {
			Weigh(&s.Model)
		}
	})
	b.Run("all", func(b *testing.B) {
		for b.Loop() {
			items := List(&s.Model).Items()
			items.Contents(zones)
			items.Rollups()
		}
	})
}
