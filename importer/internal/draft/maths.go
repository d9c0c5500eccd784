package draft

import "github.com/zonegraph/zonegraph/model"

// Maths holds contexts, conversions and distributions. Wherever model.Maths has a key, the draft has a handle: any text that
// is unique in the draft. Build turns the handles into keys.
type Maths struct {
	model.Maths
	// Things lists what has a handle and is neither a definition nor a shape aspect.
	Things      []MathsThing
	Definitions map[string]*model.Definition
	Aspects     map[string]*model.ShapeAspect
}

// MathsThing needs a key. Its Identity has the handle in that place.
type MathsThing struct {
	model.Identity
	// Kind begins its key, as "context" does.
	Kind string
	// Content tells it from another of the same id and name.
	Content func() string
}

// NameDefinition lets a handle stand for a definition.
func (m *Maths) NameDefinition(handle string, d *model.Definition) {
	if m.Definitions == nil {
		m.Definitions = map[string]*model.Definition{}
	}
	m.Definitions[handle] = d
}

// NameAspect lets a handle stand for a shape aspect.
func (m *Maths) NameAspect(handle string, aspect *model.ShapeAspect) {
	if m.Aspects == nil {
		m.Aspects = map[string]*model.ShapeAspect{}
	}
	m.Aspects[handle] = aspect
}
