package parallel

import (
	"fmt"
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

func TestAPanicInTheWorkReachesWhoeverWaits(t *testing.T) {
	group, ctx := WithContext(t.Context())
	group.Go(func() error {
		<-ctx.Done()
		return ctx.Err()
	})
	group.Go(func() error {
		Each(3, func(int) { panic("out of range") })
		return nil
	})
	defer func() {
		recovered := recover()
		testkit.Equal(t, fmt.Sprint(Cause(recovered)), "out of range")
		testkit.Contains(t, fmt.Sprint(recovered), "parallel_test.go")
	}()
	t.Error("it returned", group.Wait())
}
