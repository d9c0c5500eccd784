package step

import (
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/maths"
)

// readExpression gathers a space, a function or a value with the records it is made of.
func readExpression(root record.Value) *maths.Expression {
	g := gatherer{indexes: map[record.Entity]int{}}
	x := &maths.Expression{Root: g.convert(root)}
	for i := 0; i < len(g.queue); i++ {
		e := g.queue[i]
		term := maths.Term{Type: typeOf(e), StepID: e.Source().StepID, Attributes: map[string]maths.Value{}}
		// Geometry that a function imports is named but not followed: it could be a whole hull.
		if e.Is("generic_expression") || e.Is("cartesian_point") {
			for _, name := range e.Attributes() {
				term.Attributes[name] = g.convert(e.Get(name))
			}
		}
		x.Terms = append(x.Terms, term)
	}
	return x
}

// gatherer numbers records as it meets them.
type gatherer struct {
	indexes map[record.Entity]int
	queue   []record.Entity
}

func (g *gatherer) convert(v record.Value) maths.Value {
	if number, ok := v.Number(); ok {
		return maths.Num(number)
	}
	e := v.Entity()
	switch {
	case e.Exists():
		if _, known := g.indexes[e]; !known {
			g.indexes[e] = len(g.queue)
			g.queue = append(g.queue, e)
		}
		return maths.Value{Kind: maths.Reference, Number: float64(g.indexes[e])}
	case v.IsText():
		return maths.Value{Kind: maths.Text, Text: v.Text()}
	case v.Enum() != "":
		return maths.Value{Kind: maths.Enum, Text: v.Enum()}
	case v.IsList():
		list := maths.Value{Kind: maths.List}
		for item := range v.Items() {
			list.List = append(list.List, g.convert(item))
		}
		return list
	}
	return maths.Value{}
}

func typeOf(e record.Entity) string {
	if general := e.Which("generic_variable", "literal_number"); general != "" {
		return general
	}
	for name := range strings.SplitSeq(e.Type(), "+") {
		if strings.HasSuffix(name, "_function") || strings.HasSuffix(name, "_expression") {
			return name
		}
	}
	return e.Type()
}
