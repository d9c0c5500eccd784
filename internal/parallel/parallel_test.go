package parallel

import (
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestEachItemIsInOneRun(t *testing.T) {
	for _, n := range []int{0, 1, 199, 401, 10_007} {
		visits := make([]int, n)
		Runs(n, func(from, to int) {
			for i := from; i < to; i++ {
				visits[i]++
			}
		})
		testkit.Equal(t, visits, slices.Repeat([]int{1}, n))
	}
}
