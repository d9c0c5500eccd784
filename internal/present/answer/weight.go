package answer

// Weight is the mass and the centre of gravity of a zone, a system, a part or an occurrence.
type Weight struct {
	MassKg      float64 `json:"mass_kg"`
	WithoutMass int     `json:"without_mass"`
	// DerivedKg follows from a density. It is nil in a revision that an earlier release stored, which has no centres either.
	DerivedKg *float64 `json:"derived_kg"`
	// CogMM is empty while UnplacedKg has no known centre. PartialCogMM then leaves that mass out.
	CogMM        []float64 `json:"cog_mm"`
	PartialCogMM []float64 `json:"partial_cog_mm"`
	UnplacedKg   float64   `json:"unplaced_kg"`
	// OwnKg is what an assembly weighs besides its parts.
	OwnKg float64 `json:"own_kg"`
	// Varies is true of a part whose occurrences do not all weigh the same.
	Varies bool `json:"varies"`
}
