package model

// Extent is what one row of a table says of a zone's shape, before frames, parents and the model settle it.
type Extent struct {
	// Limits has the least x, y and z, then the greatest. One that is left open is nil.
	Limits [6]*Limit `json:"limits"`
	// Shape is the part, tag, path or file that the row names, or else the hull that cuts it.
	Shape string `json:"shape,omitempty"`
	// SolidOf is set in place of those if the zone is a solid under that assembly.
	SolidOf string `json:"solid_of,omitempty"`
}

// Limit is a distance along an axis: from the frame with that id or, if there is none, from the origin.
type Limit struct {
	Frame string  `json:"frame,omitempty"`
	MM    float64 `json:"mm"`
}
