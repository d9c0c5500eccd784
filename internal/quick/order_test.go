package quick

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestKeysAreOrderedAsAStableSortWould(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	values := []float64{0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), 5e-324, -5e-324, 1, -1}
	for range 50 {
		values = append(values, random.NormFloat64()*math.Pow10(random.IntN(20)-10))
	}
	for size := range 200 {
		keys := make([]sortKey, size)
		for i := range keys {
			keys[i] = sortKey{value: values[random.IntN(1+size%len(values))], class: random.Int32N(int32(1 + size%3)), index: int32(i)}
		}
		want := slices.Clone(keys)
		slices.SortStableFunc(want, func(a, b sortKey) int { return cmp.Or(cmp.Compare(a.class, b.class), cmp.Compare(a.value, b.value)) })
		testkit.Equal(t, slices.Equal(inOrder(keys), want), true)
	}
}
