package route

import (
	"container/list"
	"sync"

	"golang.org/x/sync/singleflight"
)

// mostRemembered bounds a Memory, so nothing larger than a few megabytes belongs in it.
const mostRemembered = 96

// Memory keeps the last few things that were worked out from revisions. Those never change, so nothing goes stale.
// The zero value is ready.
type Memory struct {
	making singleflight.Group
	mutex  sync.Mutex
	// recent has the last used first.
	recent list.List
}

type remembered struct {
	key   string
	value any
}

// Remember gives what was made under a key, or makes it. Those who ask at the same time share the work. A failure is not kept.
func Remember[T any](m *Memory, key string, build func() (T, error)) (T, error) {
	if m == nil {
		return build()
	}
	made, err, _ := m.making.Do(key, func() (any, error) {
		if value, found := m.find(key); found {
			return value, nil
		}
		value, err := build()
		if err == nil {
			m.keep(remembered{key, value})
		}
		return value, err
	})
	value, _ := made.(T)
	return value, err
}

func (m *Memory) find(key string) (value any, found bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for at := m.recent.Front(); at != nil; at = at.Next() {
		if each, _ := at.Value.(remembered); each.key == key {
			m.recent.MoveToFront(at)
			return each.value, true
		}
	}
	return nil, false
}

func (m *Memory) keep(latest remembered) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.recent.PushFront(latest)
	if m.recent.Len() > mostRemembered {
		m.recent.Remove(m.recent.Back())
	}
}
