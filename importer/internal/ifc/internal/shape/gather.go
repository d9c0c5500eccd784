package shape

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// gatherer collects the pieces of some items, and of all that they map.
type gatherer struct {
	*Evaluator
	turn float64

	pieces   []piece
	items    []record.Entity
	tree     []model.ShapeNode
	failures []failure
	seen     map[record.Entity]bool
	// work counts items and triangles, each time they are reached.
	work int
}

// failure is an item that cannot be evaluated in full.
type failure struct {
	item record.Entity
	err  error
	// hasStandIn is false if nothing is known of where it is.
	hasStandIn bool
}

// setting is where an item is met.
type setting struct {
	place  model.Transform
	colour model.Colour
	depth  int
}

func (g *gatherer) addAll(items []record.Entity, at setting) {
	const costOfItem = 100
	for _, item := range items {
		if g.work > mostWork {
			return
		}
		g.work += costOfItem
		g.add(item, at)
		if g.work > mostWork && !g.gaveUp() {
			g.failures = append(g.failures, failure{item: item, err: about(item, errRepeated)})
		}
	}
}

var errRepeated = errors.New("maps itself, or is repeated beyond all reason")

func (g *gatherer) gaveUp() bool {
	return len(g.failures) > 0 && errors.Is(g.failures[len(g.failures)-1].err, errRepeated)
}

func (g *gatherer) add(item record.Entity, at setting) {
	const deepest = 50
	g.note(item, at.depth)
	at.colour = cmp.Or(g.colourOf(item), at.colour)
	if !item.Is("mapped_item") {
		g.addPlain(item, at)
		return
	}
	move, ok := g.mapping(item)
	at.place = at.place.Mul(move)
	at.depth++
	mapped := item.Ref("mapping_source").Ref("mapped_representation")
	switch {
	case !ok || !isUsable(at.place) || !mapped.Exists():
		g.failures = append(g.failures, failure{item: item, err: fmt.Errorf("%s has no usable source or placement", item)})
	case at.depth > deepest:
		g.work = mostWork + 1
	default:
		g.addAll(mapped.Refs("items"), at)
	}
}

func (g *gatherer) addPlain(item record.Entity, at setting) {
	var found outcome
	if at.depth > 0 {
		found = g.shared(item)
	} else {
		found = g.evaluate(item, g.turn)
		g.work += found.work / 4
	}
	if found.err != nil {
		g.failures = append(g.failures, failure{item, found.err, len(found.pieces) > 0})
	}
	for _, p := range found.pieces {
		p.colour = at.colour
		g.pieces = append(g.pieces, p.moved(at.place))
		g.work += len(p.mesh.Triangles)
	}
}

// colourOf lets the result of a cut have the colour of what was cut.
func (g *gatherer) colourOf(item record.Entity) (colour model.Colour) {
	for depth := 0; colour == 0 && item.Exists() && depth < deepestItem; depth++ {
		colour = g.ColourOf(item)
		item = item.Ref("first_operand", "tree_root_expression")
	}
	return colour
}

func (g *gatherer) note(item record.Entity, depth int) {
	const mostNodes = 200
	if g.seen == nil {
		g.seen = map[record.Entity]bool{}
	}
	if !g.seen[item] {
		g.seen[item] = true
		g.items = append(g.items, item)
	}
	if len(g.tree) == mostNodes {
		g.tree = append(g.tree, model.ShapeNode{Type: "more", Detail: "The rest of the tree is not listed."})
	}
	if len(g.tree) < mostNodes {
		detail := cmp.Or(item.Ref("swept_area").Text("profile_name"), strings.ToLower(item.Get("operator").Enum()))
		g.tree = append(g.tree, model.ShapeNode{Depth: depth, Type: entity.Class(item), Detail: detail, StepID: item.Source().StepID})
	}
}
