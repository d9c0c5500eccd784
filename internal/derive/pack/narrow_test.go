package pack

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestANarrowColumnGivesBackEachNumber(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	kinds := []func() int64{
		func() int64 { return -7 },
		func() int64 { return int64(random.Uint64()) },
		func() int64 { return []int64{math.MinInt64, math.MaxInt64, 0}[random.IntN(3)] },
		func() int64 { return 1000*random.Int64N(257) - 5 },
		func() int64 { return random.Int64N(1 << random.IntN(63)) },
		func() int64 { return int64(math.Float64bits(float64(random.Float32()))) },
	}
	for range 200 {
		var want, got []int64
		var builder narrowBuilder
		for range random.IntN(4) {
			next := kinds[random.IntN(len(kinds))]
			for range random.IntN(3 * blockRows) {
				want = append(want, next())
				builder.add(want[len(want)-1])
			}
		}
		column := builder.finish()
		for row := range column.count {
			got = append(got, column.at(row))
		}
		testkit.Equal(t, got, want)
	}
}

func TestEvenStepsTakeOneByteEach(t *testing.T) {
	var builder narrowBuilder
	for row := range int64(10 * blockRows) {
		builder.add(1e12 + 600_000_000*row)
	}
	testkit.Equal(t, len(builder.finish().data), 10*blockRows+wordBytes)
}
