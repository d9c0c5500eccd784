package answer

import "github.com/zonegraph/zonegraph/model"

// Shape is a definition's geometry, without its mesh.
type Shape struct {
	BBoxMM     []float64         `json:"bbox_mm"`
	VolumeM3   *float64          `json:"volume_m3"`
	CentroidMM []float64         `json:"centroid_mm"`
	StandIn    string            `json:"stand_in"`
	File       string            `json:"file"`
	StepID     int64             `json:"step_id"`
	Tree       []model.ShapeNode `json:"tree"`
}

// SceneShape is a mesh and where it stands. A placement is an origin and, if it is turned, three axes.
type SceneShape struct {
	Ref
	StandIn    string      `json:"stand_in"`
	Mesh       []byte      `json:"mesh"`
	Keys       []string    `json:"keys"`
	Tags       []string    `json:"tags"`
	Placements [][]float64 `json:"placements"`
	// Colour is that of the triangles which have none of their own. Colours has those stated for single placements, which outrank both.
	Colour  string   `json:"colour,omitempty"`
	Colours []string `json:"colours,omitempty"`
	// Paints has the colour that a colouring gives each key, or a zone, and Values what that stands for.
	Paints []string `json:"paints,omitempty"`
	Values []string `json:"values,omitempty"`
	// Faint is true for what is drawn only as the surroundings of the rest.
	Faint bool `json:"faint,omitempty"`
	// Divided is true for a zone whose subzones have shapes.
	Divided bool `json:"divided,omitempty"`
	// Change is added, removed, changed or unchanged, in the scene of a comparison.
	Change string `json:"change,omitempty"`
}

// Scene is what the 3D view draws. Subset says what was left out, if anything.
type Scene struct {
	Parts  []SceneShape `json:"parts"`
	Zones  []SceneShape `json:"zones"`
	Subset string       `json:"subset"`
}

// Drawing is a deck plan or a profile.
type Drawing struct {
	Key      string    `json:"key"`
	Profile  bool      `json:"profile"`
	AtMM     float64   `json:"at_mm"`
	Outlines []Outline `json:"outlines"`
	// Silhouette is a loop around all the zones, whether or not the cut meets them.
	Silhouette [][2]float64 `json:"silhouette,omitempty"`
	// Hull is a loop around the hull that the import was given, if any. HullIsBelow marks a plan that is cut above it.
	Hull        [][2]float64 `json:"hull,omitempty"`
	HullIsBelow bool         `json:"hull_is_below,omitempty"`
}

// Outline is one zone in a drawing. It is stored as this JSON, so its fields belong to the graph's format.
type Outline struct {
	Key    string         `json:"key"`
	ID     string         `json:"id"`
	Name   string         `json:"name"`
	Within []string       `json:"within"`
	Loops  [][][2]float64 `json:"loops"`
	// StandIn says why its box is drawn in place of its shape.
	StandIn string `json:"stand_in,omitempty"`
}

// Mate is what a part or an occurrence is joined to. Role is that of the one asked about.
type Mate struct {
	Ref
	Joint       string   `json:"joint"`
	Feature     string   `json:"feature"`
	MateFeature string   `json:"mate_feature"`
	Role        string   `json:"role"`
	Constraint  string   `json:"constraint"`
	Constraints []string `json:"constraints"`
	DistanceMM  *float64 `json:"distance_mm"`
	AngleDeg    *float64 `json:"angle_deg"`
	Detail      string   `json:"detail"`
	// ConstraintValues has each constraint with its own values; the fields above have the first of each.
	ConstraintValues []ConstraintValue `json:"constraint_values"`
}

// ConstraintValue is one constraint or motion of a joint.
type ConstraintValue struct {
	Constraint string   `json:"constraint"`
	Name       string   `json:"name"`
	DistanceMM *float64 `json:"distance_mm"`
	AngleDeg   *float64 `json:"angle_deg"`
	Pair       string   `json:"pair"`
	Detail     string   `json:"detail"`
}

// Aspect is a feature or another shape aspect.
type Aspect struct {
	Name              string   `json:"name"`
	Description       string   `json:"description"`
	IsAssemblyFeature bool     `json:"is_assembly_feature"`
	Geometry          []string `json:"geometry"`
	Properties        []string `json:"properties"`
	StepID            int64    `json:"step_id"`
}

// CrossingJoint is a joint whose items are not in the same zones.
type CrossingJoint struct {
	Joint      string   `json:"joint"`
	Constraint string   `json:"constraint"`
	Key        string   `json:"key"`
	ID         string   `json:"id"`
	Zones      []string `json:"zones"`
	MateKey    string   `json:"mate_key"`
	Mate       string   `json:"mate"`
	MateZones  []string `json:"mate_zones"`
}
