package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/match"
)

// Event is a change of one item.
type Event struct {
	Change
	// With names the assembly that it went with, and under which the list of changes has it.
	With string `json:"with"`
}

// EventsOf gives the changes of a later occurrence, and what happened to it as a part of an assembly.
func (r Result) EventsOf(i int32) (events []Event) {
	for _, change := range r.Changes {
		if change.Later == i {
			events = append(events, Event{Change: change})
		}
	}
	if r.pairs[i] == match.None {
		return events
	}
	if carrier := r.carriers[i]; carrier != match.None && carrier != i {
		events = append(events, Event{r.displaced(i, r.motion(i)), fullName(r.after.At(carrier))})
	}
	events = r.addMovesWithAssembly(events, i, r.zonal, "moved")
	return r.addMovesWithAssembly(events, i, r.systems, "system")
}

// Carrier is the later occurrence whose displacement another shares, which may be itself, or match.None.
func (r Result) Carrier(i int32) int32 { return r.carriers[i] }

func (r Result) addMovesWithAssembly(events []Event, i int32, pairs []breakdownPair, what string) []Event {
	for _, pair := range pairs {
		isThis := func(c Change) bool { return c.Change == what && c.Breakdown == pair.after.ID() }
		from, to := r.whereabouts(i, pair)
		if !r.isElsewhere(i, []breakdownPair{pair}) || slices.ContainsFunc(events, func(e Event) bool { return isThis(e.Change) }) {
			continue
		}
		event := Event{Change: r.itemChange(i, what, from, to)}
		event.Breakdown = pair.after.ID()
		// The changes are in preorder, so the last that fits is of the nearest assembly.
		for _, change := range r.Changes {
			if isThis(change) && change.Later != match.None && change.Later < i && i < r.after.End(change.Later) {
				event.With = fullName(r.after.At(change.Later))
			}
		}
		events = append(events, event)
	}
	return events
}
