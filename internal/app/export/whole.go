package export

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/geom/axes"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// Whole is an export with shapes: the records of the STEP inputs, and whatever else the model holds.
type Whole struct {
	// Model needs the meshes of its zones, and of the parts that Inputs lacks.
	Model  *model.Model
	Inputs *transcript.Transcript
	// NoGeometry is true if the model was imported without shapes. OtherToleranceMM is set if its tolerance is not the default.
	NoGeometry       bool
	OtherToleranceMM float64
}

// wholeWriter adds a model to the records of its inputs.
type wholeWriter struct {
	*Writer
	model  *model.Model
	inputs *transcript.Transcript
	copied map[string]bool
	// unturn takes ship axes to those of the inputs, in which the whole file is.
	unturn model.Transform
	roots  map[*model.Definition]bool

	// used has the inputs' representations that we refer to, and solids ours by what they show.
	used   map[p.Ref]bool
	solids map[placedShape]p.Ref
	// shaped has the views whose shapes are settled, and meshed the zones that are written as triangles.
	shaped map[*model.View]bool
	meshed map[*model.Definition]bool
}

// Write uses the export up. Its notes say what is not written as it was, and also stand at the end of the file.
// Geometry says whether it also states what geometry found.
func (x *Whole) Write(out io.Writer, name string, at time.Time, geometry bool) (notes []string, err error) {
	turn, err := axes.Parse(x.Inputs.Axes)
	if err != nil {
		return nil, err
	}
	description := "Product data with shapes and zonal breakdowns; any notes are at the end of the file"
	if turn != model.NoMove() {
		description += transcript.ShipAxes + x.Inputs.Axes
	}
	schemas := slices.DeleteFunc(slices.Clone(x.Inputs.Schemas), func(schema string) bool { return schema == protocol })
	joints, ofJoints := plainJoints(x.newJoints())
	var frames model.Frames
	// A second scale would compete with one that is copied.
	if x.Inputs.ListsFrames && !x.Inputs.HasScales {
		frames = x.Model.Frames
	}
	w := &wholeWriter{
		Writer: newWriterAfter(x.Inputs.Last, out, name, description, at, withSchemas(schemas, joints, frames)),
		model:  x.Model,
		inputs: x.Inputs,
		copied: map[string]bool{},
		unturn: turn.Inverse(),
		roots:  map[*model.Definition]bool{},
		used:   map[p.Ref]bool{},
		solids: map[placedShape]p.Ref{},
		shaped: map[*model.View]bool{},
		meshed: map[*model.Definition]bool{},
	}
	w.take(hold(x.Model))
	freed := freedFromStatements(x.Model)
	if freed != nil {
		notes = append(notes, "Where an edit leaves an item to geometry against a wider statement, the zones that geometry found are stated. "+
			"Its shares of them are lost, and if it lies in none, the wider statement holds again.")
	}
	if geometry || freed != nil {
		w.found = foundByGeometry(w.contents, func(occurrence int32) bool { return geometry || freed[occurrence] })
	}
	w.writeModel()
	w.writeJoints(joints)
	ofFrames := w.writeFrames(frames)
	leftOut := x.Inputs.Copy(w.Writer.Writer, transcript.Additions{Successors: w.successors, Uses: w.used})
	notes = slices.Concat(notes, x.notes(), ofJoints, ofFrames, w.notesOfProperties(), w.notes(), leftOut)
	return notes, w.closeWith(notes)
}

// newJoints are those that no STEP file holds.
func (x *Whole) newJoints() []*model.AspectRelationship {
	return slices.DeleteFunc(slices.Clone(x.Model.AspectRelationships), func(r *model.AspectRelationship) bool {
		return slices.Contains(x.Inputs.Files, r.File) || slices.Contains(x.Inputs.ARM, r.File)
	})
}

func (w *wholeWriter) writeModel() {
	m := w.model
	for _, file := range w.inputs.Files {
		w.copied[file] = true
	}
	for i := int32(0); int(i) < len(m.Occurrences); i = m.Occurrences[i].End {
		w.roots[m.Occurrences[i].Part] = true
	}
	w.successors = map[transcript.Key]transcript.Successor{}
	w.plainName = transcript.Correction
	w.mesh = w.partMesh
	w.seat = w.shapeView
	maps.Copy(w.paths, w.inputs.Paths)
	w.keepNewProperties()
	var adopted []*model.Definition
	for _, d := range m.Definitions {
		if w.adopt(d) {
			adopted = append(adopted, d)
		} else if w.roots[d] {
			w.unturnComponents(d)
		}
	}
	for _, d := range m.Definitions {
		w.define(d)
	}
	named := w.namedParts()
	for _, d := range adopted {
		w.addTo(d, named)
	}
	w.writeContents()
	w.shapeOtherViews()
	w.markNoItems()
	w.markPoints()
}

// isCopied reports whether something was read from a record that the file holds.
func (w *wholeWriter) isCopied(source model.Source) bool {
	return w.copied[source.File] && source.StepID != 0
}

// keepNewProperties takes out of the model what the copied records say already.
func (w *wholeWriter) keepNewProperties() {
	keepNew := func(properties []model.Property) []model.Property {
		properties = slices.DeleteFunc(properties, func(property model.Property) bool { return w.isCopied(property.Source) })
		slices.SortStableFunc(properties, func(a, b model.Property) int { return cmp.Compare(a.Origin, b.Origin) })
		return properties
	}
	for _, d := range w.model.Definitions {
		// A zone that was made of a part has that part's properties, and their records do not say so.
		if w.isCopied(d.Source) {
			d.Properties = keepNew(d.Properties)
		}
		for _, u := range d.Uses {
			u.Properties = keepNew(u.Properties)
		}
	}
	for i := range w.model.Occurrences {
		o := &w.model.Occurrences[i]
		if o.Extra == nil || o.Usage == nil {
			continue
		}
		o.Extra.Properties = keepNew(o.Extra.Properties)
		if len(o.Extra.Properties) == 0 && w.isCopied(o.Usage.Source) && w.inputs.ARM == nil {
			o.Extra = nil
		}
	}
}

// adopt lets the records of the inputs stand for a part, if they hold it.
func (w *wholeWriter) adopt(d *model.Definition) bool {
	part, isHeld := w.inputs.Parts[transcript.KeyOf(d.Source)]
	if !isHeld || d.Role != model.RolePart {
		return false
	}
	records := &Records{Definition: part.Definition, Representation: part.Representation}
	w.Written[d] = records
	if part.Definition == 0 {
		records.Definition = w.addDefinition(d, viewsOf(d)[0], d.View)
		w.attach(w.addShapeRecord(records.Definition, d.Source), transcript.Tie{Representation: part.Representation})
	} else if d.Aside == model.AsideStray && len(w.inputs.Files) > 1 {
		// Only its file told that it is one.
		for _, category := range []string{categoryOf(d), d.Aside.Category()} {
			w.categories[category] = append(w.categories[category], part.Product)
		}
	}
	return true
}

func (w *wholeWriter) unturnComponents(root *model.Definition) {
	for _, u := range root.Uses {
		u.Placement = new(w.unturn.Mul(*cmp.Or(u.Placement, new(model.NoMove()))))
	}
}

// namedParts finds those with a usage that something is said of.
func (w *wholeWriter) namedParts() map[*model.Definition]bool {
	named := map[*model.Definition]bool{}
	name := func(of item) {
		for _, s := range of.path {
			named[s.child] = true
		}
	}
	for s := range w.allStatements {
		name(s.item)
	}
	for i, o := range w.model.Occurrences {
		if o.Extra != nil {
			name(itemOf(w.contents, int32(i), wholePath))
		} else if o.Usage != nil && len(o.Usage.Properties) > 0 {
			named[o.Part] = true
		}
	}
	return named
}

// addTo writes what the model says of a part beyond its records. A usage that a mapped item implies is written only if it must be named.
func (w *wholeWriter) addTo(d *model.Definition, named map[*model.Definition]bool) {
	w.writeProperties(w.Written[d].Definition, d.Properties)
	var names *usageNames
	uses := w.numbering.usesOf(w.contents, d)
	for number, u := range uses {
		usage := w.inputs.Usages[transcript.KeyOf(u.Source)]
		if usage == 0 && (named[u.Child] || !w.isCopied(u.Source)) {
			if names == nil {
				names = newUsageNames(uses)
			}
			usage = w.writeUsage(u, names)
		}
		w.usages[number].usage = usage
		w.writeProperties(usage, u.Properties)
	}
}

// markNoItems classes the parts and usages that the inputs hold and the tree does not, so that an import takes them out again.
func (w *wholeWriter) markNoItems() {
	inTree := map[p.Ref]bool{}
	for _, d := range w.model.Definitions {
		inTree[w.Written[d].Definition] = d.Aside != model.AsideZoneShape
	}
	for _, records := range w.usages {
		inTree[records.usage] = true
	}
	var marked []p.Ref
	for _, part := range w.inputs.Parts {
		if part.IsRoot && part.Definition != 0 && !inTree[part.Definition] {
			marked = append(marked, part.Definition)
		}
	}
	for _, usage := range w.inputs.Usages {
		if !inTree[usage] {
			marked = append(marked, usage)
		}
	}
	slices.Sort(marked)
	w.classify(transcript.ZoneShape, marked)
}

func isPoint(shape *model.Shape) bool {
	return shape != nil && shape.StandIn == transcript.PositionOnly
}

func (w *wholeWriter) markPoints() {
	var marked []p.Ref
	for _, d := range w.model.Definitions {
		if isPoint(d.Shape) && !w.isCopied(d.Source) {
			marked = append(marked, w.Written[d].Definition)
		}
	}
	w.classify(transcript.PositionOnly, marked)
}

func (w *wholeWriter) classify(class string, records []p.Ref) {
	if len(records) > 0 {
		w.Add("APPLIED_CLASSIFICATION_ASSIGNMENT", w.once("CLASS", class), w.once("CLASSIFICATION_ROLE", "use"), listOf(records))
	}
}

func listOf(records []p.Ref) (list p.List) {
	for _, record := range records {
		list = append(list, record)
	}
	return list
}

func (x *Whole) notes() (notes []string) {
	if x.Inputs.ARM != nil {
		notes = append(notes, "A file in ARM form cannot be copied into AP242. Of "+strings.Join(x.Inputs.ARM, ", ")+
			", the parts, breakdowns, statements and properties are written anew; features and all other records are left out.")
	}
	if x.NoGeometry {
		notes = append(notes, "The revision was imported without geometry, so only what has a shape in a STEP file has one here.")
	}
	if x.OtherToleranceMM != 0 {
		notes = append(notes, fmt.Sprintf("The tolerance is not written. Import the file with --tolerance %g.", x.OtherToleranceMM))
	}
	if x.Inputs.ListsFrames && x.Inputs.HasScales {
		notes = append(notes, "The frames of a table or an OCX file are not written, since a STEP file has scales of its own. "+
			"To have them, import a table of frames beside the file.")
	}
	return notes
}
