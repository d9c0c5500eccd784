package main

import (
	"os"
	"runtime/debug"
)

// tuneCollector sets how far the heap may grow if the files' size lies in a range, unless the user has
// set the collector. The function it returns sets that back.
func tuneCollector(paths []string, least, most int64, percent int) (restore func()) {
	total, known := int64(0), os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == ""
	for _, path := range paths {
		info, err := os.Stat(path)
		if known = known && err == nil && !info.IsDir(); known {
			total += info.Size()
		}
	}
	if !known || total < least || total > most {
		return func() {}
	}
	before := debug.SetGCPercent(percent)
	return func() { debug.SetGCPercent(before) }
}
