package route

import "github.com/zonegraph/zonegraph/internal/app/turns"

// Turns are the places that costly requests wait for. The zero value has no bounds.
type Turns struct {
	// Models is for work on a whole model, such as an export or a comparison.
	Models *turns.Places
	// Lists is for reading a whole list or a history, which should not wait behind such work.
	Lists *turns.Places
}

// NewTurns gives those of one server.
func NewTurns() Turns { return Turns{Models: turns.New(2, 16), Lists: turns.New(4, 64)} }

// WaitFor takes one of some places, unless the request has one already. It is left when the request has been answered.
func (r *Request) WaitFor(places *turns.Places) error {
	if r.held[places] != nil {
		return nil
	}
	leave, err := places.Take(r.Context())
	if err != nil {
		return err
	}
	if r.held == nil {
		r.held = map[*turns.Places]func(){}
	}
	r.held[places] = leave
	return nil
}

func (r *Request) leavePlaces() {
	for _, leave := range r.held {
		leave()
	}
}
