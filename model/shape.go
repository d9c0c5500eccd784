package model

// Shape is the geometry of a definition.
type Shape struct {
	Bounds Box
	// VolumeM3 and Centroid hold only if HasVolume.
	VolumeM3  float64
	Centroid  Vec
	HasVolume bool
	// StandIn says why the box stands in for the shape or part of it; it is empty if it does not.
	StandIn string
	// Data is the geometry as it is stored. Its layout belongs to the graph's format version.
	Data   []byte
	Source Source
}
