package model

import "slices"

// ShapeAspect is a part of a definition's shape, such as a face or a hole.
type ShapeAspect struct {
	Identity
	// Of is nil for an assembly feature that the input ties to no part.
	Of *Definition
	// Path is set if it belongs to only some occurrences of the part, as for an Item.
	Path []*Usage
	// IsAssemblyFeature marks one by which the part meets another.
	IsAssemblyFeature bool
	// Geometry describes each item of its representation, in the part's coordinates.
	Geometry   []string
	Properties []Property
}

// SharesOwner reports whether two aspects are known to be of one part, and not of different usages of it.
func (a *ShapeAspect) SharesOwner(other *ShapeAspect) bool {
	return a == other || a.Of != nil && a.Of == other.Of && slices.Equal(a.Path, other.Path)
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
	// Pair is the type of a constrained motion's kinematic pair, such as revolute_pair.
	Pair string `json:"pair"`
	// Detail has what else it states, such as the kind of contact.
	Detail string `json:"detail"`
	Source
}
