package model

import (
	"fmt"
	"math"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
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

// Named finds a frame that is not called by a number, in any letter case.
func (f Frames) Named(name string) (Frame, bool) {
	for _, frame := range f {
		if frame.Name != "" && strings.EqualFold(frame.Name, name) {
			return frame, true
		}
	}
	return Frame{}, false
}

// ID is what the frame is called: its name or else its number.
func (f Frame) ID() string {
	if f.Name != "" {
		return f.Name
	}
	return strconv.FormatFloat(f.Number, 'f', -1, 64)
}

// Label gives a position as the frame aft of it and millimetres forward, such as FR35+200 or FR A+200.
func (f Frames) Label(x float64) string {
	if len(f) == 0 {
		return ""
	}
	frame := f[max(0, sort.Search(len(f), func(i int) bool { return f[i].X > x+0.5 })-1)]
	label := "FR" + frame.ID()
	if first, _ := utf8.DecodeRuneInString(frame.Name); unicode.IsLetter(first) {
		label = "FR " + frame.Name
	}
	if offset := math.Round(x - frame.X); offset != 0 {
		return fmt.Sprintf("%s%+.0f", label, offset)
	}
	return label
}
