package answer

// WeightLine is a line of a weight report: a zone or a system, the whole breakdown, or with no key what is outside it.
type WeightLine struct {
	Ref
	// Level is zero for those last two.
	Level  int     `json:"level"`
	MassKg float64 `json:"mass_kg"`
	// CogMM leaves out UnplacedKg. A revision that the first release stored has neither.
	CogMM       []float64 `json:"placed_cog_mm"`
	UnplacedKg  *float64  `json:"unplaced_kg"`
	WithoutMass *int      `json:"without_mass"`
	// Share is of the mass of the whole ship, from 0 to 1.
	Share *float64 `json:"share"`
}

// WeightStep is a stretch of the weight curve.
type WeightStep struct {
	AftMM          float64 `json:"aft_mm"`
	ForeMM         float64 `json:"fore_mm"`
	MassKg         float64 `json:"mass_kg"`
	TonnesPerMetre float64 `json:"tonnes_per_metre"`
}
