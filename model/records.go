package model

// View is one definition of a zone, an element or a breakdown, as the input has it. Those of one version make one Definition.
type View struct {
	Identity
	// Stage is the stage of the life cycle that it is for, such as "design".
	Stage string `json:"stage"`
	// In lists the breakdown versions that hold the element by this view.
	In []*Breakdown
}

// BreakdownRecord is a statement that ties a version of a breakdown to one of its elements, or to the product that it divides.
type BreakdownRecord struct {
	Identity
	Breakdown, Target *Definition
	// View is the one that it names of an element. It is nil for a product.
	View *View
}
