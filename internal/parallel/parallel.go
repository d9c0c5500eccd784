// Package parallel shares a loop among the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Runs covers n items with a few runs for each processor, since some items cost more than others.
func Runs(n int, work func(from, to int)) {
	const shortestRun, runsEach = 200, 8
	runs := max(1, min(runtime.GOMAXPROCS(0)*runsEach, n/shortestRun))
	var taken atomic.Int32
	var group sync.WaitGroup
	for range min(runs, runtime.GOMAXPROCS(0)) {
		group.Go(func() {
			for run := int(taken.Add(1)); run <= runs; run = int(taken.Add(1)) {
				work(n*(run-1)/runs, n*run/runs)
			}
		})
	}
	group.Wait()
}
