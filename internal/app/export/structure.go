package export

import (
	"cmp"
	"fmt"
	"iter"
	"math"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// writeShape writes a definition's solids, and its components with their placements.
func (w *Writer) writeShape(d *model.Definition, records *Records, solids p.List) {
	records.Shape = w.shapeOf(records.Definition)
	records.Context = w.addGeometricContext()
	uses := w.numbering.usesOf(w.contents, d)
	moves, axes := w.writeMoves(uses, records.Context)
	keyword := "SHAPE_REPRESENTATION"
	if len(solids) > 0 {
		keyword = "CSG_SHAPE_REPRESENTATION"
	}
	name := Blank
	if w.mesh != nil {
		if mesh := w.mesh(d); mesh != 0 {
			keyword = "TESSELLATED_SHAPE_REPRESENTATION"
			name = shapeName(d.Shape)
			solids = p.List{mesh}
		}
	}
	items := append(append(p.List{w.Origin()}, solids...), axes...)
	records.Representation = w.Add(keyword, name, items, records.Context)
	w.Add("SHAPE_DEFINITION_REPRESENTATION", records.Shape, records.Representation)
	names := newUsageNames(uses)
	for number, u := range uses {
		usage := w.writeUsage(u, names)
		w.usages[number].usage = usage
		w.identify(usage, u.GUID)
		w.writeProperties(usage, u.Properties)
		if w.Written[u.Child].Representation == 0 {
			continue // a copied part may have none
		}
		relationship := w.AddComplex(
			Part("REPRESENTATION_RELATIONSHIP", Blank, p.Null, w.Written[u.Child].Representation, records.Representation),
			Part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", moves[number-w.numbering[d]]),
			Part("SHAPE_REPRESENTATION_RELATIONSHIP"))
		w.Add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relationship, w.shapeOfUsage(number))
	}
}

func (w *Writer) addGeometricContext() p.Ref {
	return w.AddComplex(
		Part("GEOMETRIC_REPRESENTATION_CONTEXT", p.Integer(3)),
		Part("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", p.List{w.uncertainty}),
		Part("GLOBAL_UNIT_ASSIGNED_CONTEXT", w.geometricUnits),
		Part("REPRESENTATION_CONTEXT", Blank, p.String("3D")))
}

func isRigid(t model.Transform) bool { return math.Abs(t.Det()-1) <= 1e-6 }

// writeMoves gives a transformation for each usage, and the axes that the assembly's shape must hold for them.
func (w *Writer) writeMoves(usages iter.Seq2[int32, *model.Usage], context p.Ref) (moves []p.Ref, axes p.List) {
	var operators p.List
	for _, u := range usages {
		placement := *cmp.Or(u.Placement, new(model.NoMove()))
		if !isRigid(placement) {
			operator := w.Operator(placement)
			operators = append(operators, operator)
			moves = append(moves, operator)
			continue
		}
		target := w.Axes(placement)
		axes = append(axes, target)
		moves = append(moves, w.Add("ITEM_DEFINED_TRANSFORMATION", Blank, p.Null, w.Origin(), target))
	}
	// Every item must be in some representation, and a plain shape may hold only axes.
	if operators != nil {
		w.Add("REPRESENTATION", Blank, operators, context)
	}
	return moves, axes
}

// usageNames keeps apart the usages of one assembly. No two may have one designator, nor one id and one component.
type usageNames struct {
	// written has all that are stated, and is true for those that have been used.
	written map[usageID]bool
	// repeats counts up for each id, so that a thousand of one need no million tries.
	repeats map[usageID]int
	tags    map[string]bool
}

type usageID struct {
	id    string
	child *model.Definition
}

func newUsageNames(usages iter.Seq2[int32, *model.Usage]) *usageNames {
	n := &usageNames{written: map[usageID]bool{}, repeats: map[usageID]int{}, tags: map[string]bool{}}
	for _, u := range usages {
		n.written[usageID{u.ID, u.Child}] = false
	}
	return n
}

func (n *usageNames) idOf(u *model.Usage) string {
	own := usageID{u.ID, u.Child}
	id := own
	for isTaken := n.written[own]; isTaken; {
		n.repeats[own]++
		id.id = fmt.Sprintf("%s~%d", u.ID, n.repeats[own]+1)
		_, isTaken = n.written[id]
	}
	n.written[id] = true
	return id.id
}

func (w *Writer) writeUsage(u *model.Usage, names *usageNames) p.Ref {
	relationship := p.List{p.String(names.idOf(u)), unreserved(u.Name), p.Null, w.Written[u.Parent].Definition, w.Written[u.Child].Definition}
	if u.Tag == "" || !names.tags[u.Tag] {
		names.tags[u.Tag] = true
		return w.addUsage(u, relationship, optional(u.Tag))
	}
	usage := w.addUsage(u, relationship, p.Null)
	role := w.once("IDENTIFICATION_ROLE", "reference designator")
	w.Add("APPLIED_IDENTIFICATION_ASSIGNMENT", p.String(u.Tag), role, p.List{usage})
	return usage
}

func (w *Writer) addUsage(u *model.Usage, relationship p.List, designator p.Param) p.Ref {
	if u.Quantity == 1 && u.Unit == "" {
		return w.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", append(relationship, designator)...)
	}
	return w.AddComplex(
		Part("ASSEMBLY_COMPONENT_USAGE", designator),
		Part("NEXT_ASSEMBLY_USAGE_OCCURRENCE"),
		Part("PRODUCT_DEFINITION_RELATIONSHIP", relationship...),
		Part("PRODUCT_DEFINITION_USAGE"),
		Part("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", w.quantity(u)))
}

// quantity writes none as a word, since a number must be above zero.
func (w *Writer) quantity(u *model.Usage) p.Ref {
	value := measure(u.Quantity, u.Unit)
	unit := cmp.Or(u.Unit, "each")
	switch {
	case u.Unit == model.AsRequired:
		value = Part("DESCRIPTIVE_MEASURE", p.String(model.AsRequired))
		unit = "each"
	case u.Quantity == 0:
		value = Part("DESCRIPTIVE_MEASURE", p.String("0"))
	}
	return w.Add("MEASURE_WITH_UNIT", value, w.Unit(unit))
}

// writePaths writes those that carry a tag or properties. Preorder writes a path before any that extends it.
func (w *Writer) writePaths() {
	for i := range w.contents.Len() {
		if o := w.contents.At(i); o.Extra != nil && o.Depth > 1 {
			w.writeProperties(w.item(itemOf(w.contents, i, wholePath), o.Extra.Tag), o.Extra.Properties)
		}
	}
}

// item gives the record of a definition, a usage or a path of usages. The tag goes on a path that is new.
func (w *Writer) item(of item, tag string) p.Ref {
	top := w.Written[of.top].Definition
	if len(of.path) == 0 {
		return top
	}
	upper := w.usages[of.path[0].usage].usage
	for i, s := range of.path[1:] {
		next := w.usages[s.usage].usage
		pair := [2]p.Ref{upper, next}
		if w.paths[pair] == 0 {
			designator := p.Param(p.Null)
			if i == len(of.path)-2 {
				designator = optional(tag)
			}
			id := p.String(fmt.Sprintf("path #%d/#%d", upper, next))
			bottom := w.Written[s.child].Definition
			w.paths[pair] = w.Add("SPECIFIED_HIGHER_USAGE_OCCURRENCE", id, Blank, p.Null, top, bottom, designator, upper, next)
		}
		upper = w.paths[pair]
	}
	return upper
}

// shapeOf gives the one product_definition_shape that a definition or a path may have.
func (w *Writer) shapeOf(owner p.Ref) p.Ref {
	if w.shapes[owner] == 0 {
		w.shapes[owner] = w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, owner)
	}
	return w.shapes[owner]
}

func (w *Writer) shapeOfUsage(number int32) p.Ref {
	records := &w.usages[number]
	if records.shape == 0 {
		records.shape = w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, records.usage)
	}
	return records.shape
}

func (w *Writer) shapeOfItem(of item) p.Ref {
	if len(of.path) == 1 {
		return w.shapeOfUsage(of.path[0].usage)
	}
	return w.shapeOf(w.item(of, ""))
}
