package diff

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestIndexesGiveBackWhatWasAdded(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		var indexes Indexes
		var want []int
		n := 0
		for range random.IntN(30) {
			n += []int{0, 1, 1, 2, 500}[random.IntN(5)]
			indexes.add(int32(n))
			want = slices.Compact(append(want, n))
		}
		testkit.Equal(t, slices.Collect(indexes.All), want)
		testkit.Equal(t, indexes.Count, len(want))
	}
}
