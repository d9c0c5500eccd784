package step

import (
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/maths"
)

// gathered lists the types whose attributes are followed. Other geometry is only named: it could lead to a whole hull.
var gathered = []string{
	"generic_expression", "cartesian_point", "direction", "vector", "placement",
	"line", "conic", "polyline", "trimmed_curve", "b_spline_curve", "elementary_surface", "b_spline_surface",
}

// soleAngleUnit gives the radians in the file's unit of angle. It is absent if there are several, since a function
// imports its geometry without a context.
func (s *source) soleAngleUnit() maths.Value {
	sizes := map[float64]bool{}
	radians := 1.0
	for context := range s.All("global_unit_assigned_context") {
		radians = record.ContextScale(context).Angle
		sizes[radians] = true
	}
	if len(sizes) > 1 {
		return maths.Value{}
	}
	return maths.Num(radians)
}

// expression gathers a space, a function or a value with the records it is made of.
func (r *mathsReader) expression(root record.Value) *maths.Expression {
	g := gatherer{indexes: map[record.Entity]int{}}
	x := &maths.Expression{Root: g.convert(root)}
	for i := 0; i < len(g.queue); i++ {
		e := g.queue[i]
		term := maths.Term{Type: typeOf(e), StepID: e.Source().StepID, Attributes: map[string]maths.Value{}}
		if e.Which("conic", "cylindrical_surface") != "" {
			term.Attributes[maths.AngleUnit] = r.angleUnit()
		}
		if e.Which(gathered...) != "" {
			for _, name := range e.Attributes() {
				term.Attributes[name] = g.convert(e.Get(name))
			}
		} else {
			term.Attributes["name"] = maths.Value{Kind: maths.Text, Text: e.Text("name")}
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
