package model

// Maths holds the contexts, conversions and distributions of ISO 10303-51.
type Maths struct{}
