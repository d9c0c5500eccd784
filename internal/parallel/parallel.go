// Package parallel shares work among the processors.
package parallel

import (
	"runtime"
	"sync/atomic"
)

// Runs covers n items with a few runs for each processor, since some items cost more than others.
func Runs(n int, work func(from, to int)) {
	const shortestRun, runsEach = 200, 8
	runs := max(1, min(runtime.GOMAXPROCS(0)*runsEach, n/shortestRun))
	Each(runs, func(run int) { work(n*run/runs, n*(run+1)/runs) })
}

// Each is for items that are each worth handing out on their own.
func Each(n int, work func(i int)) {
	var taken atomic.Int64
	var group WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		group.Go(func() {
			for i := int(taken.Add(1)) - 1; i < n; i = int(taken.Add(1)) - 1 {
				work(i)
			}
		})
	}
	group.Wait()
}
