package answer

// Contradiction is an item whose geometry lies outside the zone that it is said to be in.
type Contradiction struct {
	Ref
	InBreakdown
	Tag      string `json:"tag"`
	Assembly string `json:"assembly"`
	// TagAbove is that of the nearest assembly around it that has one.
	TagAbove string `json:"tag_above"`
	Zone     string `json:"zone"`
	ZoneKey  string `json:"zone_key"`
	// LiesIn has the zones that the geometry is in. It says nothing unless Measured.
	LiesIn   []string `json:"lies_in"`
	Measured bool     `json:"measured"`
}

// OutlineRow is a zone or a system in a current breakdown, or with Top the breakdown itself.
type OutlineRow struct {
	Ref
	Kind      string    `json:"kind"`
	Top       bool      `json:"top"`
	Breakdown string    `json:"breakdown"`
	Parent    string    `json:"parent"`
	BBoxMM    []float64 `json:"bbox_mm"`
}
