package model

// Maths holds the contexts, conversions and distributions of ISO 10303-51. They refer to each other,
// and to definitions and shape aspects, by key. Spaces, values and functions are JSON whose
// layout belongs to the graph's format version.
type Maths struct {
	Subjects      []Subject
	Contexts      []MathsContext
	Values        []MathsValue
	Memberships   []Membership
	Relationships []ContextRelationship
	Conversions   []Conversion
	Distributions []Distribution
}

// Subject is a thing described that is neither a definition nor a shape aspect, such as a property or an action.
type Subject struct {
	Identity
	Entity string `json:"entity"`
	// Owner is the definition it belongs to, if any.
	Owner string `json:"owner"`
}

// MathsContext maps something physical onto a mathematical space.
type MathsContext struct {
	Identity
	// Kinds has any of compound, enumerated, defined, unit, representation and normalized.
	Kinds []string `json:"kinds"`
	Space string   `json:"space"`
	Unit  string   `json:"unit"`
	// UnitMM is the length of its unit, or zero if that is no length.
	UnitMM     float64  `json:"unit_mm"`
	Subject    string   `json:"subject"`
	Owner      string   `json:"owner"`
	Components []string `json:"components"`
	// IsFrames marks the context in which the model's frames are numbered.
	IsFrames bool `json:"is_frames"`
	// Basis is what a normalized context multiplies. BasisValue is nil if the input gives it no value.
	Basis      string   `json:"basis"`
	BasisName  string   `json:"basis_name"`
	BasisValue *float64 `json:"basis_value"`
	BasisUnit  string   `json:"basis_unit"`
}

// MathsValue gives one physical thing a label or a reading.
type MathsValue struct {
	Identity
	Value string `json:"value"`
	// Text is the value as people read it.
	Text    string `json:"text"`
	Subject string `json:"subject"`
	Owner   string `json:"owner"`
}

// Membership puts a value in a context. One that an enumerated context lists has that context's Source.
type Membership struct {
	Context string `json:"context"`
	Value   string `json:"value"`
	Source
}

// ContextRelationship relates two contexts.
type ContextRelationship struct {
	Identity
	From string `json:"from"`
	To   string `json:"to"`
}

// Conversion describes a relationship by the function from one context's numbers to the other's.
type Conversion struct {
	Identity
	Relationship string `json:"relationship"`
	From         string `json:"from"`
	To           string `json:"to"`
	Function     string `json:"function"`
}

// MissingBasis is the Basis of a normalized distribution whose basis could not be read.
const MissingBasis = "missing"

// Distribution gives a property over a domain. A normalized one has a Basis instead of a Range.
type Distribution struct {
	Identity
	Function  string `json:"function"`
	Domain    string `json:"domain"`
	Range     string `json:"range"`
	Subject   string `json:"subject"`
	Owner     string `json:"owner"`
	Basis     string `json:"basis"`
	BasisName string `json:"basis_name"`
	// Over is "hull" for one along the hull, "zones" for one over zones, and otherwise empty.
	Over string `json:"over"`
}
