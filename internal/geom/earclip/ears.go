package earclip

import "container/heap"

// ear is a corner that may be cut off, unless it has changed since.
type ear struct {
	cutSquared      float64
	corner, version int32
}

// ears is a heap, with the shortest cut on top. It is used through heap.Fix, which allocates nothing.
type ears []ear

func (e *ears) Len() int           { return len(*e) }
func (e *ears) Less(i, j int) bool { return (*e)[i].cutSquared < (*e)[j].cutSquared }
func (e *ears) Swap(i, j int)      { (*e)[i], (*e)[j] = (*e)[j], (*e)[i] }
func (e *ears) Pop() any           { return e.dropLast() }

func (e *ears) Push(x any) {
	if one, ok := x.(ear); ok {
		*e = append(*e, one)
	}
}

func (e *ears) dropLast() ear {
	last := (*e)[len(*e)-1]
	*e = (*e)[:len(*e)-1]
	return last
}

func (e *ears) take() ear {
	e.Swap(0, len(*e)-1)
	top := e.dropLast()
	if len(*e) > 0 {
		heap.Fix(e, 0)
	}
	return top
}
