package shape

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

func (ev *Evaluator) indexOpenings(file *record.File) {
	ev.openings = map[record.Entity][]record.Entity{}
	for voids := range file.All("rel_voids_element") {
		element, opening := voids.Ref("relating_building_element"), voids.Ref("related_opening_element")
		if _, kind := itemsOf(opening); kind < reference && element.Exists() {
			ev.openings[element] = append(ev.openings[element], opening)
		}
	}
	ev.wholes = map[record.Entity]record.Entity{}
	if len(ev.openings) == 0 {
		return
	}
	for aggregate := range file.All("rel_aggregates") {
		if whole := aggregate.Ref("relating_object"); whole.Is("element") {
			for _, part := range aggregate.Refs("related_objects") {
				ev.wholes[part] = whole
			}
		}
	}
}

// openingsOf includes those of the elements that a product is part of, as a window goes through all the layers of a wall.
func (ev *Evaluator) openingsOf(product record.Entity) (openings []record.Entity) {
	const deepest = 16
	for depth := 0; depth < deepest && product.Exists(); depth++ {
		openings = append(openings, ev.openings[product]...)
		product = ev.wholes[product]
	}
	return openings
}

// open cuts the product's openings out of its pieces. If that fails they stay wholes.
func (sh *shaper) open(pieces []piece) ([]piece, error) {
	holes := &gatherer{Evaluator: sh.Evaluator, turn: fineTurn}
	for _, opening := range sh.openingsOf(sh.product) {
		place, err := sh.between(opening, sh.product)
		if err != nil {
			return pieces, err
		}
		items, _ := itemsOf(opening)
		holes.addAll(items, setting{place: place})
		if len(holes.failures) > 0 {
			return pieces, holes.failures[0].err
		}
	}
	if len(holes.pieces) == 0 {
		return pieces, nil
	}
	left, err := sh.reader().cutAll(pieces, holes.pieces)
	if err == nil && len(left) == 0 {
		err = solid.ErrEmpty
	}
	if err != nil {
		return pieces, fmt.Errorf("what they leave %w", err)
	}
	return left, nil
}
