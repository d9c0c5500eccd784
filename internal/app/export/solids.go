package export

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// placedShape is a zone's shape, and whether an import turns it to ship axes.
type placedShape struct {
	shape    *model.Shape
	isTurned bool
}

// addShapeRecord writes the product_definition_shape of a definition. The first of a view takes the place of the input's.
func (w *wholeWriter) addShapeRecord(definition p.Ref, source model.Source) p.Ref {
	shape := w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, definition)
	if successor := w.successors[transcript.KeyOf(source)]; successor.Record == definition {
		successor.Shape = shape
		w.successors[transcript.KeyOf(source)] = successor
	}
	return shape
}

func (w *wholeWriter) attach(shape p.Ref, ties ...transcript.Tie) {
	for _, tie := range ties {
		w.used[tie.Representation] = true
		owner := shape
		if tie.IsOfProperty {
			owner = w.Add("PROPERTY_DEFINITION", p.String("zone shape"), p.Null, shape)
		}
		w.Add("SHAPE_DEFINITION_REPRESENTATION", owner, tie.Representation)
	}
}

func (w *wholeWriter) held(view *model.View) transcript.View {
	return w.inputs.Views[transcript.KeyOf(view.Source)]
}

// shapeView gives a definition the shape that its element has in a breakdown version: the input's, unless that was corrected.
func (w *wholeWriter) shapeView(definition p.Ref, b *model.Breakdown, member model.Member, index int) {
	d := member.Element
	views := viewsOf(d)
	view := views[index]
	w.shaped[view] = true
	held := w.held(view)
	owner := -1
	if member.Shape != nil {
		source := transcript.KeyOf(member.Shape.Source)
		owner = slices.IndexFunc(views, func(v *model.View) bool { return slices.Contains(w.held(v).Reaches, source) })
	}
	seated := viewsIn(b, d)
	isFirst := index == seated[0]
	representations := held.Representations
	isOurs := member.Shape != nil && owner < 0 && d.Role == model.RoleZone
	switch {
	case isOurs, member.Shape == nil && d.Shape != nil && d.Role == model.RoleZone:
		representations = nil
	case owner >= 0 && isFirst && !slices.Contains(seated, owner) && len(representations) == 0:
		representations = w.held(views[owner]).Representations
	}
	if !held.HasShapeRecord && representations == nil && (!isOurs || !isFirst) {
		return
	}
	shape := w.addShapeRecord(definition, view.Source)
	w.attach(shape, representations...)
	if isOurs && isFirst {
		w.attachSolid(shape, d, placedShape{member.Shape, w.isTurned(b)})
	}
}

// shapeOtherViews gives back their shapes to the views that no breakdown has, and to the breakdowns themselves.
func (w *wholeWriter) shapeOtherViews() {
	for _, d := range w.model.Definitions {
		for _, view := range d.Views {
			definition := w.successors[transcript.KeyOf(view.Source)].Record
			if held := w.held(view); held.HasShapeRecord && !w.shaped[view] && definition != 0 {
				w.attach(w.addShapeRecord(definition, view.Source), held.Representations...)
			}
		}
	}
}

// isTurned is false for a breakdown of a component, whose zones are in that component's coordinates.
func (w *wholeWriter) isTurned(b *model.Breakdown) bool {
	return !slices.ContainsFunc(b.Of, func(whole *model.Definition) bool { return whole.Role == model.RolePart && !w.roots[whole] })
}

// attachSolid ties it to a property of the shape. CAD programs would take the zone for a part if it were the shape itself.
func (w *wholeWriter) attachSolid(shape p.Ref, zone *model.Definition, placed placedShape) {
	written, isKnown := w.solids[placed]
	if !isKnown {
		written = w.writeZoneSolid(zone, placed)
		w.solids[placed] = written
	}
	if written != 0 {
		w.attach(shape, transcript.Tie{Representation: written, IsOfProperty: true})
	}
}

// writeZoneSolid gives zero if the shape has no faces.
func (w *wholeWriter) writeZoneSolid(zone *model.Definition, placed placedShape) p.Ref {
	shape := placed.shape
	place := model.NoMove()
	if placed.isTurned {
		place = w.unturn
	}
	represent := func(keyword string, item p.Ref) p.Ref {
		return w.Add(keyword, shapeName(shape), p.List{item}, w.addGeometricContext())
	}
	if fillsItsBox(shape) {
		return represent("CSG_SHAPE_REPRESENTATION", w.writeBlock(solid.Moved(shape.Bounds, place)))
	}
	isOneBody := len(shape.Tree) > 0 && shape.Tree[0].StepID != 0 && shape.StandIn == "" && w.isCopied(shape.Source)
	if isOneBody && placed.isTurned {
		if body, found := w.inputs.Body(transcript.KeyOf(shape.Source)); found {
			return represent(body.Keyword, w.writeMapping(body))
		}
	}
	mesh := w.writeMesh(shape, place)
	if mesh == 0 {
		return 0
	}
	w.meshed[zone] = true
	return represent("TESSELLATED_SHAPE_REPRESENTATION", mesh)
}

func shapeName(shape *model.Shape) p.String {
	if shape == nil || shape.StandIn == "" {
		return Blank
	}
	return p.String(transcript.StandIn + shape.StandIn)
}

func fillsItsBox(shape *model.Shape) bool {
	size := shape.Bounds.Max.Sub(shape.Bounds.Min)
	full := size[0] * size[1] * size[2]
	if shape.HasVolume {
		return full > 0 && math.Abs(shape.VolumeM3*1e9/full-1) < 1e-9
	}
	const boxTriangles = 12
	if solid.EncodedTriangles(shape.Mesh) != boxTriangles {
		return false
	}
	volume, _, _ := solid.Decode(shape.Mesh).Measure()
	return full > 0 && math.Abs(volume/full-1) < 1e-4
}

func (w *wholeWriter) writeBlock(box model.Box) p.Ref {
	corner := model.NoMove()
	corner.Origin = box.Min
	size := triple(box.Max.Sub(box.Min), 1e7)
	return w.Add("CSG_SOLID", Blank, w.Add("BLOCK", Blank, w.Axes(corner), size[0], size[1], size[2]))
}

// writeMapping shows a part's own representation where that part stands.
func (w *wholeWriter) writeMapping(body transcript.Body) p.Ref {
	// The origin of a map must be in the context of what it maps.
	origin := w.Axes(model.NoMove())
	w.Add("REPRESENTATION", Blank, p.List{origin}, body.Context)
	w.used[body.Representation] = true
	mapped := w.Add("REPRESENTATION_MAP", origin, body.Representation)
	if isRigid(body.World) {
		return w.Add("MAPPED_ITEM", Blank, mapped, w.Axes(body.World))
	}
	return w.Add("MAPPED_ITEM", Blank, mapped, w.Operator(body.World))
}

// partMesh writes the shape of a part that no STEP file holds. It gives zero if there is none.
func (w *wholeWriter) partMesh(d *model.Definition) p.Ref {
	if d.Role != model.RolePart || d.Shape == nil || isPoint(d.Shape) {
		return 0
	}
	if w.roots[d] {
		return w.writeMesh(d.Shape, w.unturn)
	}
	return w.writeMesh(d.Shape, model.NoMove())
}

// writeMesh writes a solid if the shape has a volume, and else a shell. It gives zero if there are no triangles.
func (w *wholeWriter) writeMesh(shape *model.Shape, place model.Transform) p.Ref {
	if solid.EncodedTriangles(shape.Mesh) == 0 {
		return 0
	}
	mesh := &solid.Mesh{}
	mesh.Append(solid.Decode(shape.Mesh), place)
	points := make(p.List, len(mesh.Vertices))
	for i, vertex := range mesh.Vertices {
		points[i] = triple(vertex, 1e7)
	}
	triangles := make(p.List, len(mesh.Triangles))
	for i, t := range mesh.Triangles {
		triangles[i] = p.List{p.Integer(t[0] + 1), p.Integer(t[1] + 1), p.Integer(t[2] + 1)}
	}
	count := p.Integer(len(points))
	coordinates := w.Add("COORDINATES_LIST", Blank, count, points)
	face := w.Add("TRIANGULATED_FACE", Blank, coordinates, count, p.List{}, p.Null, p.List{}, triangles)
	if shape.HasVolume {
		return w.Add("TESSELLATED_SOLID", Blank, p.List{face}, p.Null)
	}
	return w.Add("TESSELLATED_SHELL", Blank, p.List{face}, p.Null)
}

func (w *wholeWriter) notes() (notes []string) {
	var zones, parts, bare []*model.Definition
	for _, d := range w.model.Definitions {
		switch {
		case w.meshed[d]:
			zones = append(zones, d)
		case d.Role != model.RolePart || d.Shape == nil || isPoint(d.Shape) || w.isCopied(d.Source):
		case solid.EncodedTriangles(d.Shape.Mesh) > 0:
			parts = append(parts, d)
		default:
			bare = append(bare, d)
		}
	}
	say := func(text string, definitions []*model.Definition) {
		if len(definitions) > 0 {
			notes = append(notes, fmt.Sprintf("%s: %d, such as %s.", text, len(definitions), cmp.Or(definitions[0].ID, definitions[0].Name)))
		}
	}
	say("Zones that are written as the meshes that are drawn of them", zones)
	say("Parts from other formats that are written as the meshes that are drawn of them", parts)
	say("Parts from other formats whose shapes have no faces, and are left out", bare)
	return notes
}
