package draft

import "github.com/zonegraph/zonegraph/model"

// Edit is a correction that is in force, with its limits read.
type Edit struct {
	model.Edit
	Box [6]*Limit
	// Fault says why the limits could not be read.
	Fault error
}
