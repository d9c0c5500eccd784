package ocx

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var itemKinds = []string{"Plate", "Bracket", "Stiffener", "EdgeReinforcement", "Pillar"}

// item is a panel or a piece of steel, as its file states it.
type item struct {
	model.Identity
	kind, guid string
	// properties are its own, and common those that its likes have too.
	properties, common []model.Property
	massKg, density    float64
	centre             *vec
	// stock names what it is cut from: the thickness or the section, and the material.
	stock string
	// form is nil for a panel that has items, and for an item that has no place at all.
	form  *form
	links []link

	// components, support and outlines are a panel's.
	components []*item
	support    *plating.Support
	outlines   []plating.Ring

	// usage is set once it is in the draft.
	usage *model.Usage
}

// form is an item's shape.
type form struct {
	// place takes the coordinates that it shares with its likes to the ship's.
	place model.Transform
	// marks are points in those coordinates that are the same only for the same shape. They are nil for a shape that is not shared.
	marks []vec
	size  string
	// detail says what it is made of, for the tree of the shape.
	detail model.ShapeNode
	// mesh is in the ship's coordinates. With an error it only stands in, and may be nil.
	mesh func() (*solid.Mesh, error)
}

// String is how findings name it.
func (it *item) String() string { return inWords(it.kind) + " " + cmp.Or(it.Name, it.ID) }

// setting is what a panel gives its items.
type setting struct {
	panel *item
	holes []*hole
	// plates counts its plates, and thicknesses has theirs.
	plates      int
	thicknesses []float64
}

// readStructure reads a panel with its items, or an item that is in none.
func (r *reading) readStructure(e *element) []*item {
	defer r.gatherUnread(e)
	if e.name != "Panel" {
		return r.withStiffeners(e, &setting{panel: &item{}})
	}
	panel := r.item(e)
	panel.support = r.support(e.child("UnboundedGeometry"))
	if contour := e.child("OuterContour"); contour != nil {
		var err error
		panel.outlines, err = r.rings(contour, plating.CurveAccuracy)
		if err != nil {
			r.report(model.Warning, "ocx.geometry", contour.line, "The outline of %s is left out: %s.", panel, err)
		}
	}
	in := &setting{panel: panel, holes: r.holesOf(e)}
	var members []*element
	for _, list := range e.all("ComposedOf", "StiffenedBy") {
		members = append(members, list.all(itemKinds...)...)
		in.plates += len(list.all("Plate"))
	}
	// Plates come first, since stiffeners stand on them.
	for _, isPlate := range []bool{true, false} {
		for _, member := range members {
			if (member.name == "Plate") == isPlate {
				panel.components = append(panel.components, r.withStiffeners(member, in)...)
			}
		}
	}
	if panel.components == nil {
		r.shapeBarePanel(panel, in.holes)
	}
	r.reportIdleHoles(in.holes, panel)
	// Seams show as the edges of the plates.
	e.child("SplitBy").settle()
	r.checkPanelMass(panel)
	return []*item{panel}
}

// withStiffeners gives an item, and then those that stiffen it.
func (r *reading) withStiffeners(e *element, in *setting) []*item {
	it := r.item(e)
	ref := e.child("PlateMaterial", "MaterialRef")
	stuff, known := r.materials.find(referenceIn(ref))
	if !known {
		stuff = &material{name: referenceIn(ref).name}
		stuff.properties = r.appendText(nil, e, "", "material", stuff.name)
		r.report(model.Warning, "ocx.dangling", e.line, "The material of %s, %s, is not in the file's catalogue.", it, referenceIn(ref))
	}
	it.common = r.appendText(slices.Clone(stuff.properties), e, "", "kind", inWords(e.name))
	it.density = stuff.density
	var err error
	if e.name == "Plate" || e.name == "Bracket" {
		err = r.shapePlate(e, it, in)
	} else {
		err = r.shapeBar(e, it, in)
	}
	it.properties = append(it.properties, r.facts(ref, "")...)
	it.stock = strings.TrimSpace(it.stock + " " + stuff.name)
	if err != nil {
		r.standIn(it, err)
	}
	items := []*item{it}
	for _, stiffener := range e.child("StiffenedBy").all(itemKinds...) {
		items = append(items, r.withStiffeners(stiffener, &setting{panel: &item{}})...)
	}
	return items
}

// item reads what panels and all kinds of item have.
func (r *reading) item(e *element) *item {
	it := &item{kind: e.name, guid: guidOf(e)}
	it.Identity = model.Identity{ID: e.attribute("id"), Name: e.attribute("name"), Description: e.description(), Source: r.at(e.line)}
	it.properties = r.appendText(r.customProperties(e), e, "", "function", e.attribute("functionType"))
	it.properties = r.appendText(it.properties, e, "", "description", it.Description)
	if tightness := e.attribute("tightness"); tightness != "Undefined" {
		it.properties = r.appendText(it.properties, e, "", "tightness", tightness)
	}
	it.links = r.linksOf(e)
	physical := e.child("PhysicalProperties", "MassProperties")
	weight := cmp.Or(physical.child("PhysicalDryWeight"), physical.child("DryWeight", "MouldedDryWeight"))
	it.centre = r.optionalPoint(cmp.Or(physical.child("PhysicalCenterOfGravity"), physical.child("CenterOfGravity", "MouldedCenterOfGravity")))
	it.massKg, _ = r.quantity(weight, ofMass)
	switch {
	case it.massKg != 0:
		it.properties = append(it.properties, r.number(weight, "", "mass", it.massKg, "kg"))
	case it.centre != nil && *it.centre == vec{}:
		it.centre = nil // zeros throughout say that nothing was worked out
	}
	return it
}

// centreProperty is nil unless a centre of gravity is stated.
func (it *item) centreProperty() []model.Property {
	if it.centre == nil || it.components != nil {
		return nil
	}
	p := derive.CentreInShip(*it.centre)
	p.Source = it.Source
	return []model.Property{p}
}

// checkPanelMass leaves a panel's total to its items if they agree, or the rounding would count as steel of the panel's own.
// A total that is less than its items' is reported as for any assembly.
func (r *reading) checkPanelMass(panel *item) {
	sum := 0.0
	for _, it := range panel.components {
		if it.massKg <= 0 {
			return
		}
		sum += it.massKg
	}
	switch {
	case sum == 0 || panel.massKg == 0:
	case differ(sum, panel.massKg, massAgreement):
		if panel.massKg > sum {
			r.report(model.Warning, "ocx.mass", panel.Line,
				"The %s is stated to weigh %.6g kg, but its items weigh %.6g kg. The total stands, so the rest is the panel's own.",
				panel, panel.massKg, sum)
		}
	default:
		panel.properties = slices.DeleteFunc(panel.properties, isMass)
		panel.massKg = 0
	}
}

// massAgreement is how far two statements of one mass may differ by rounding.
const massAgreement = 0.001

func isMass(p model.Property) bool { return p.Name == "mass" && p.Group == "" }

// standIn is for an item whose shape cannot be read. Its centre of gravity still says where it is.
func (r *reading) standIn(it *item, cause error) {
	if it.centre == nil {
		r.report(model.Error, "ocx.geometry", it.Line, "The %s has no shape and no place: %s.", it, cause)
		return
	}
	place := model.NoMove()
	place.Origin = *it.centre
	it.form = &form{place: place, detail: model.ShapeNode{Type: "point"}, mesh: func() (*solid.Mesh, error) {
		return solid.BoxMesh(solid.Grow(model.Box{}.With(place.Origin), 1)), standIn{"its centre of gravity", cause}
	}}
}

// standIn is the error of a form that is not the true shape.
type standIn struct {
	what  string
	cause error
}

func (s standIn) Error() string { return s.what + " stands in, since " + s.cause.Error() }

func (r *reading) shapeBarePanel(panel *item, holes []*hole) {
	r.report(model.Warning, "ocx.geometry", panel.Line, "The %s has no plates or other items, so it is an item itself.", panel)
	if panel.outlines == nil {
		return
	}
	face := faceWith(panel.outlines, panel.support, holes)
	panel.form = &form{place: model.NoMove(), detail: model.ShapeNode{Type: "surface"}, mesh: func() (*solid.Mesh, error) {
		sheet, err := sheetOf(face)
		return sheet.Surface(), err
	}}
}
