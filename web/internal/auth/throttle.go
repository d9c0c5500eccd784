package auth

import (
	"maps"
	"sync"
	"time"
)

// throttle counts failed logins in this process. A guesser gets few tries at one name and not many more in all;
// the limit for a name from everywhere is high, so that it is hard to lock its owner out.
type throttle struct {
	mutex  sync.Mutex
	counts map[attempt]failureCount
	swept  time.Time
}

type attempt struct{ client, name string }

type failureCount struct {
	n     int
	until time.Time
}

const throttleWindow = 5 * time.Minute

func limitsFor(client, name string) map[attempt]int {
	if name == "" {
		return map[attempt]int{{client, ""}: 20}
	}
	name = name[:min(len(name), 100)]
	return map[attempt]int{{client, name}: 5, {client, ""}: 20, {"", name}: 100}
}

// allow counts an attempt as failed before it is checked, so that many at once gain nothing.
func (t *throttle) allow(client, name string, now time.Time) bool {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.counts == nil {
		t.counts = map[attempt]failureCount{}
	}
	if now.Sub(t.swept) > throttleWindow {
		maps.DeleteFunc(t.counts, func(_ attempt, c failureCount) bool { return now.After(c.until) })
		t.swept = now
	}
	limits := limitsFor(client, name)
	for key, limit := range limits {
		count := t.counts[key]
		if now.Before(count.until) && count.n >= limit {
			return false
		}
	}
	for key := range limits {
		count := t.counts[key]
		if !now.Before(count.until) {
			count = failureCount{until: now.Add(throttleWindow)}
		}
		count.n++
		t.counts[key] = count
	}
	return true
}

// forgive takes back an attempt that succeeded.
func (t *throttle) forgive(client, name string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for key := range limitsFor(client, name) {
		count := t.counts[key]
		count.n--
		t.counts[key] = count
	}
}
