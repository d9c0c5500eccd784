package answer

import "github.com/zonegraph/zonegraph/model"

// Record is one thing that the input states of a zone, an element or a breakdown.
type Record struct {
	Kind        string `json:"kind"`
	ID          string `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	// Detail is a usage's relation type, or a view's stage of the life cycle.
	Detail   string `json:"detail"`
	OtherKey string `json:"other_key"`
	Other    string `json:"other"`
	// Breakdowns lists those that have a view, or the only ones in which a statement holds.
	Breakdowns []string `json:"breakdowns"`
	model.Source
}
