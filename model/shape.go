package model

// Shape is the geometry of a definition.
type Shape struct {
	Bounds Box
	// VolumeM3 and Centroid hold only if HasVolume.
	VolumeM3  float64
	Centroid  Vec
	HasVolume bool
	// Rough marks a shape that the first release measured, on a mesh of its curved faces.
	Rough bool
	// StandIn says why the box stands in for the shape or part of it; it is empty if it does not.
	StandIn string
	// Mesh is for drawing. Its layout belongs to the graph's format version.
	Mesh []byte
	// Colour is that of all triangles to which the Mesh gives none of their own.
	Colour Colour
	// Tree lists how the shape is built, in preorder.
	Tree   []ShapeNode
	Source Source
}

// ShapeNode is an operation, a primitive or another item of a shape.
type ShapeNode struct {
	Depth  int    `json:"depth"`
	Type   string `json:"type"`
	Detail string `json:"detail"`
	StepID int64  `json:"step_id"`
}

// Drawing is a section through the zones of a breakdown.
type Drawing struct {
	// Profile is true for a cut at y = At, seen from starboard; otherwise it is a deck plan at z = At.
	Profile  bool
	At       float64
	Outlines []Outline
	// Silhouette is a loop around all the zones as they are seen from there, whether or not the cut meets them.
	Silhouette [][2]float64
	// Hull is a loop around the hull that the import was given, if any. HullIsBelow marks a plan that is cut above it.
	Hull        [][2]float64
	HullIsBelow bool
}

// Outline is one zone in a drawing. A point is x, then y or z. Loops inside loops are holes.
type Outline struct {
	Member int32
	Loops  [][][2]float64
}
