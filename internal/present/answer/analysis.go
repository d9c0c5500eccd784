package answer

// Loss is an item that damage reaches. Effect is inside, runs through, or joined.
type Loss struct {
	Ref
	Own
	BBoxMM []float64 `json:"bbox_mm"`
	System string    `json:"system"`
	Effect string    `json:"effect"`
	Tag    string    `json:"tag"`
	Zones  []string  `json:"zones"`
}

// SystemLoss counts what damage costs one system.
type SystemLoss struct {
	Key     string `json:"key"`
	Name    string `json:"name"`
	Inside  int    `json:"inside"`
	Through int    `json:"through"`
	Joined  int    `json:"joined"`
}

// SharedZone is two units of a redundancy group, and the innermost zone that holds both.
type SharedZone struct {
	Group        string `json:"group"`
	Key          string `json:"key"`
	Unit         string `json:"unit"`
	OtherKey     string `json:"other_key"`
	Other        string `json:"other"`
	ZoneKey      string `json:"zone_key"`
	Zone         string `json:"zone"`
	ZoneName     string `json:"zone_name"`
	Level        int    `json:"level"`
	BreakdownKey string `json:"breakdown_key"`
	// Units is 2, but for a large group, which has one row for each zone.
	Units int `json:"units"`
}

// Between is a zone or an item between two frames.
type Between struct {
	Ref
	Own
	Kind   string    `json:"kind"`
	Tag    string    `json:"tag"`
	Wholly bool      `json:"wholly"`
	BBoxMM []float64 `json:"bbox_mm"`
}

// MathsThing is a distribution, a conversion or a context.
type MathsThing struct {
	Ref
	Kind      string `json:"kind"`
	Unit      string `json:"unit"`
	Over      string `json:"over"`
	OwnerKey  string `json:"owner_key"`
	Owner     string `json:"owner"`
	Describes string `json:"describes"`
}

// MathsValue is a label or a reading.
type MathsValue struct {
	ID         string `json:"id"`
	Name       string `json:"name"`
	Text       string `json:"text"`
	Unit       string `json:"unit"`
	ContextKey string `json:"context_key"`
	Context    string `json:"context"`
	OwnerKey   string `json:"owner_key"`
	Describes  string `json:"describes"`
}
