package main

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/turns"
)

// collectSeldom is for small input, which is done before a collection would pay.
func collectSeldom(paths []string) (restore func()) {
	const smallInput = 64 << 20
	total, known := totalSize(paths)
	if turns.UserTunesCollector() || !known || total > smallInput {
		return func() {}
	}
	before := debug.SetGCPercent(400)
	return func() { debug.SetGCPercent(before) }
}

// keepNearInput keeps the heap from doubling while it holds both large files and their model. It lets garbage gather up to
// some times their size. Once nearly all that is in use the limit follows it, or the collector would run without end.
func keepNearInput(paths []string) (restore func()) {
	const largeInput = 200 << 20
	total, known := totalSize(paths)
	if turns.UserTunesCollector() || !known || total < largeInput {
		return func() {}
	}
	budget := total / 100 * 285
	before := debug.SetMemoryLimit(budget)
	done := make(chan struct{})
	var following sync.WaitGroup
	following.Go(func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		for ticks := time.Tick(20 * time.Millisecond); ; {
			select {
			case <-done:
				return
			case <-ticks:
			}
			metrics.Read(live)
			if inUse := int64(live[0].Value.Uint64()); inUse > budget/100*95 {
				budget = inUse / 100 * 135
				debug.SetMemoryLimit(budget)
			}
		}
	})
	return func() {
		close(done)
		following.Wait()
		debug.SetMemoryLimit(before)
	}
}

// totalSize is known only if each path is a plain file.
func totalSize(paths []string) (total int64, known bool) {
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil || info.IsDir() {
			return 0, false
		}
		total += info.Size()
	}
	return total, true
}
