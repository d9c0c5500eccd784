package model

import (
	"fmt"
	"math"
	"sort"
)

// Frames gives frame positions by rising x. Their numbers may rise or fall.
type Frames []Frame

// Frame is one frame of the hull.
type Frame struct {
	Number float64 `json:"number"`
	X      float64 `json:"x_mm"`
	// Name is set for a frame that is not called by a number, such as A between 114 and 115. Its Number then lies between theirs.
	Name string `json:"name,omitempty"`
}

// X gives the position of a frame number, which may lie between two frames but not beyond the ends.
func (f Frames) X(number float64) (x float64, ok bool) {
	for i, frame := range f {
		if frame.Number == number {
			return frame.X, true
		}
		if i > 0 && (f[i-1].Number < number) != (frame.Number < number) {
			return f[i-1].X + (frame.X-f[i-1].X)*(number-f[i-1].Number)/(frame.Number-f[i-1].Number), true
		}
	}
	return 0, false
}

// Label gives a position as the frame aft of it and millimetres forward, such as FR35+200.
func (f Frames) Label(x float64) string {
	if len(f) == 0 {
		return ""
	}
	frame := f[max(0, sort.Search(len(f), func(i int) bool { return f[i].X > x+0.5 })-1)]
	if offset := math.Round(x - frame.X); offset != 0 {
		return fmt.Sprintf("FR%g%+.0f", frame.Number, offset)
	}
	return fmt.Sprintf("FR%g", frame.Number)
}
