package model

// Frames gives frame positions along x, by rising frame number.
type Frames []Frame

// Frame is one numbered frame.
type Frame struct {
	Number float64
	X      float64
}
