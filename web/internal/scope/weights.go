package scope

import "github.com/zonegraph/zonegraph/internal/derive/weights"

// Ship weighs all the items, once.
func (s *Scope) Ship() (weights.Ship, error) {
	return Remember(s, "ship", func(s *Scope) (weights.Ship, error) {
		items, err := s.Revision.Items(s.Context())
		if err != nil {
			return weights.Ship{}, err
		}
		return weights.Weigh(items, s.Revision.Frames()), nil
	})
}
