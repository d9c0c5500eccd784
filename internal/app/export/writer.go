// Package export writes a model as Part 21, in the MIM form of ISO/TS 10303-1217, and as tables.
package export

import (
	"io"
	"iter"
	"math"
	"strings"
	"time"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// Writer writes a model as AP242 records. A caller may add records of its own before Close.
type Writer struct {
	*p.Writer
	// Solids, if set, writes the CSG solids of a definition and returns them.
	Solids func(*model.Definition) p.List
	// Written has the records of each definition; of a zone with several, the first.
	Written map[*model.Definition]*Records

	contents  contents
	numbering numbering
	// found has the statements that are to be made of what geometry found, for one occurrence at a time.
	found iter.Seq[[]statement]
	// usages has the records of each, by its number.
	usages []usageRecords

	application, productContext, uncertainty p.Ref
	geometricUnits                           p.List
	// origin and plainContext are written when they are first used, since a file may not hold them unused.
	origin, plainContext p.Ref

	contexts   map[viewContext]p.Ref
	units      map[string]p.Ref
	labels     map[[2]string]p.Ref
	directions map[model.Vec]p.Ref
	products   map[*model.Product]p.Ref
	categories map[string]p.List
	versions   map[*model.Version]p.Ref
	versionIDs map[versionID]bool
	paths      map[[2]p.Ref]p.Ref
	shapes     map[p.Ref]p.Ref
	newIDs     int
	// lostSets is true once a property has been written without the name of its set.
	lostSets bool

	// The rest is for an export with shapes. Successors has what was written for each record of an input.
	successors map[transcript.Key]transcript.Successor
	// plainName is that of the context of properties.
	plainName string
	// mesh writes that of a part, if it has one, and seat shapes a definition by which a breakdown has an element.
	mesh func(*model.Definition) p.Ref
	seat func(definition p.Ref, b *model.Breakdown, member model.Member, view int)
}

// Records are those of one definition. Only one with a shape has the last three.
type Records struct{ Definition, Shape, Context, Representation p.Ref }

type usageRecords struct{ usage, shape p.Ref }

// Part is shorthand for a part of a complex instance, or a typed value.
func Part(name string, params ...p.Param) p.Typed { return p.Typed{Name: name, Params: params} }

// Blank is the empty string.
const Blank = p.String("")

func optional(text string) p.Param {
	if text == "" {
		return p.Null
	}
	return p.String(text)
}

const protocol = "ap242_managed_model_based_3d_engineering_mim_lf"

// NewWriter starts a file. A caller that adds records which AP242 lacks names their schemas.
func NewWriter(out io.Writer, name, description string, at time.Time, schemas ...string) *Writer {
	return newWriterAfter(0, out, name, description, at, schemas)
}

// newWriterAfter leaves the numbers up to last for records that are copied.
func newWriterAfter(last p.Ref, out io.Writer, name, description string, at time.Time, schemas []string) *Writer {
	schema := strings.ToUpper(strings.Join(append([]string{protocol}, schemas...), ", "))
	w := &Writer{
		Writer:     p.NewWriter(out, p.Heading{Name: name, Description: description, System: "zonegraph", Time: at, Schema: schema}),
		Written:    map[*model.Definition]*Records{},
		contexts:   map[viewContext]p.Ref{},
		units:      map[string]p.Ref{},
		labels:     map[[2]string]p.Ref{},
		directions: map[model.Vec]p.Ref{},
		products:   map[*model.Product]p.Ref{},
		categories: map[string]p.List{},
		versions:   map[*model.Version]p.Ref{},
		versionIDs: map[versionID]bool{},
		paths:      map[[2]p.Ref]p.Ref{},
		shapes:     map[p.Ref]p.Ref{},
	}
	w.Reserve(last)
	w.application = w.Add("APPLICATION_CONTEXT", p.String("managed model based 3d engineering"))
	w.Add("APPLICATION_PROTOCOL_DEFINITION", p.String("international standard"), p.String(protocol), p.Integer(2020), w.application)
	w.productContext = w.Add("PRODUCT_CONTEXT", Blank, w.application, p.String("mechanical"))
	w.writeUnits()
	return w
}

func (w *Writer) writeUnits() {
	named := Part("NAMED_UNIT", p.Derived)
	w.units["mm"] = w.AddComplex(Part("LENGTH_UNIT"), named, Part("SI_UNIT", p.Enum("MILLI"), p.Enum("METRE")))
	w.units["kg"] = w.AddComplex(Part("MASS_UNIT"), named, Part("SI_UNIT", p.Enum("KILO"), p.Enum("GRAM")))
	w.units["m"] = w.AddComplex(Part("LENGTH_UNIT"), named, Part("SI_UNIT", p.Null, p.Enum("METRE")))
	w.units["°C"] = w.AddComplex(named, Part("SI_UNIT", p.Null, p.Enum("DEGREE_CELSIUS")), Part("THERMODYNAMIC_TEMPERATURE_UNIT"))
	w.geometricUnits = p.List{
		w.units["mm"],
		w.AddComplex(named, Part("PLANE_ANGLE_UNIT"), Part("SI_UNIT", p.Null, p.Enum("RADIAN"))),
		w.AddComplex(named, Part("SI_UNIT", p.Null, p.Enum("STERADIAN")), Part("SOLID_ANGLE_UNIT")),
	}
	accuracy := Part("LENGTH_MEASURE", p.Real(0.001))
	w.uncertainty = w.Add("UNCERTAINTY_MEASURE_WITH_UNIT", accuracy, w.units["mm"], p.String("distance_accuracy_value"), p.Null)
}

// once gives the one record of a type, such as a role, that has a name and no description.
func (w *Writer) once(keyword, name string) p.Ref {
	key := [2]string{keyword, name}
	if w.labels[key] == 0 {
		w.labels[key] = w.Add(keyword, p.String(name), p.Null)
	}
	return w.labels[key]
}

// identify gives a record the GUID that its source had, if any.
func (w *Writer) identify(record p.Ref, guid string) {
	if guid != "" {
		w.Add("APPLIED_IDENTIFICATION_ASSIGNMENT", p.String(guid), w.once("IDENTIFICATION_ROLE", transcript.GUID), p.List{record})
	}
}

// succeed notes the first record that is written for one of an input.
func (w *Writer) succeed(source model.Source, by transcript.Successor) {
	key := transcript.KeyOf(source)
	if w.successors != nil && key.StepID != 0 && w.successors[key].Record == 0 {
		w.successors[key] = by
	}
}

// Origin gives the placement that moves nothing.
func (w *Writer) Origin() p.Ref {
	if w.origin == 0 {
		w.origin = w.Axes(model.NoMove())
	}
	return w.origin
}

// Unit gives the record of a unit by its symbol. One that is not among a few SI units is written by name alone.
func (w *Writer) Unit(symbol string) p.Ref {
	if w.units[symbol] == 0 {
		zero := p.Real(0)
		dimensions := w.Add("DIMENSIONAL_EXPONENTS", zero, zero, zero, zero, zero, zero, zero)
		w.units[symbol] = w.Add("CONTEXT_DEPENDENT_UNIT", dimensions, p.String(symbol))
	}
	return w.units[symbol]
}

// triple rounds away what composing and undoing placements leaves behind.
func triple(v model.Vec, scale float64) p.List {
	list := make(p.List, len(v))
	for i, x := range v {
		x = math.Round(x*scale) / scale
		if x == 0 {
			x = 0 // not minus zero
		}
		list[i] = p.Real(x)
	}
	return list
}

// Point writes a cartesian point.
func (w *Writer) Point(v model.Vec) p.Ref { return w.Add("CARTESIAN_POINT", Blank, triple(v, 1e7)) }

// Direction writes a direction, once.
func (w *Writer) Direction(v model.Vec) p.Ref {
	if w.directions[v] == 0 {
		w.directions[v] = w.Add("DIRECTION", Blank, triple(v, 1e13))
	}
	return w.directions[v]
}

// Axes writes a placement that neither scales nor mirrors.
func (w *Writer) Axes(t model.Transform) p.Ref {
	return w.Add("AXIS2_PLACEMENT_3D", Blank, w.Point(t.Origin), w.Direction(t.Z), w.Direction(t.X))
}

// Operator writes a placement that may scale or mirror.
func (w *Writer) Operator(t model.Transform) p.Ref {
	return w.Add("CARTESIAN_TRANSFORMATION_OPERATOR_3D", Blank, Blank, p.Null,
		w.Direction(t.X.Unit()), w.Direction(t.Y.Unit()), w.Point(t.Origin), p.Real(t.X.Len()), w.Direction(t.Z.Unit()))
}

// Model writes the structure, the breakdowns, what is stated of locations, and properties.
func (w *Writer) Model(m *model.Model) {
	w.take(hold(m))
	w.writeContents()
}

func (w *Writer) take(c contents) {
	var usages int32
	w.contents = c
	w.numbering, usages = numberUsages(c.Head())
	w.usages = make([]usageRecords, usages)
	w.found = func(func([]statement) bool) {}
}

func (w *Writer) writeContents() {
	m := w.contents.Head()
	for _, d := range m.Definitions {
		w.define(d)
	}
	w.writeCategories()
	w.writePaths()
	w.writeBreakdowns(m)
}
