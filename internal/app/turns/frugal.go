package turns

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

const (
	// frugalFrom is the number of occurrences from which memory matters more than the collector's time.
	frugalFrom = 400_000
	// frugalPercent is how far the heap may then grow beyond what is in use, where it would else double.
	frugalPercent = 15
)

var frugal struct {
	sync.Mutex
	users, percentBefore int
}

// UserTunesCollector reports whether the environment sets the collector, which must then be left alone.
func UserTunesCollector() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// Frugally has garbage collected sooner until work on so many occurrences is done, unless the user has set the collector.
func Frugally(occurrences int) (done func()) {
	if occurrences < frugalFrom || UserTunesCollector() {
		return func() {}
	}
	frugal.Lock()
	defer frugal.Unlock()
	if frugal.users == 0 {
		frugal.percentBefore = debug.SetGCPercent(frugalPercent)
	}
	frugal.users++
	return func() {
		runtime.GC() // so that the next collection is not paced by what the work held
		frugal.Lock()
		defer frugal.Unlock()
		frugal.users--
		if frugal.users == 0 {
			debug.SetGCPercent(frugal.percentBefore)
		}
	}
}
