package main

import (
	"os"
	"runtime/debug"
)

// tuneCollector sets how far the heap may grow if the files' size lies in a range, unless the user has
// set the collector. The function it returns sets that back.
func tuneCollector(paths []string, least, most int64, percent int) (restore func()) {
	userTuned := os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != ""
	total, known := totalSize(paths)
	if userTuned || !known || total < least || total > most {
		return func() {}
	}
	before := debug.SetGCPercent(percent)
	return func() { debug.SetGCPercent(before) }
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
