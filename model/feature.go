package model

// ShapeAspect is a part of a definition's shape, such as a face or a hole.
type ShapeAspect struct {
	Identity
	Of *Definition
	// IsAssemblyFeature marks one by which the part meets another.
	IsAssemblyFeature bool
	// Geometry describes each item of its representation, in the part's coordinates.
	Geometry   []string
	Properties []Property
}

// AspectRelationship relates two shape aspects. If one depends on the other, it is Related.
type AspectRelationship struct {
	Identity
	Relating, Related *ShapeAspect
	// IsAssembly marks a relationship of assembly features.
	IsAssembly bool
	// Constraints is in alphabetical order.
	Constraints []Constraint
	// Joints pairs occurrences of the relating and the related feature's parts.
	Joints [][2]int32
}

// Constraint is the geometric constraint or kinematic motion that represents a relationship.
type Constraint struct {
	// Entity is the name of its type, in lower case.
	Entity     string   `json:"constraint"`
	Name       string   `json:"name"`
	DistanceMM *float64 `json:"distance_mm"`
	AngleDeg   *float64 `json:"angle_deg"`
	// Detail has what else it states, such as the kind of contact.
	Detail string `json:"detail"`
	Source
}
