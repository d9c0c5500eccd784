package earclip

import "math"

type point [2]float64

func (p point) minus(q point) point { return point{p[0] - q[0], p[1] - q[1]} }

func (p point) squared() float64 { return p[0]*p[0] + p[1]*p[1] }

// Turning is twice the area of a triangle, and is positive if it runs anticlockwise.
func Turning(a, b, c [2]float64) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

// extent is a rectangle.
type extent struct{ low, high point }

func noExtent() extent {
	return extent{point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}}
}

func (e *extent) add(p point) {
	e.low = point{min(e.low[0], p[0]), min(e.low[1], p[1])}
	e.high = point{max(e.high[0], p[0]), max(e.high[1], p[1])}
}

func (e *extent) size() point { return e.high.minus(e.low) }
