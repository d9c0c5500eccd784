package ocx

import (
	"cmp"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/model"
)

// material is an entry of the catalogue.
type material struct {
	name string
	// density is in kg/m³, or zero.
	density    float64
	properties []model.Property
}

// readCatalogues reads all that the structure refers to.
func (r *reading) readCatalogues() {
	catalogue := r.root.child("ClassCatalogue")
	catalogue.description()
	entries := func(list string, names ...string) []*element {
		catalogue.child(list).description()
		return catalogue.child(list).all(names...)
	}
	for _, e := range entries("MaterialCatalogue", "Material", "Steel", "Aluminium") {
		r.materials.enter(e, r.material(e))
	}
	for _, e := range entries("XSectionCatalogue", "BarSection") {
		r.sections.enter(e, r.section(e))
	}
	for _, e := range entries("HoleShapeCatalogue", "Hole2D") {
		rings, err := r.holeShape(e)
		e.settle()
		if err != nil {
			r.report(model.Error, "ocx.geometry", e.line, "Holes of the shape %q are not cut: %s.", nameOf(e), err)
		}
		r.holes.enter(e, rings)
	}
	for _, e := range r.vessel.child("ReferenceSurfaces").all(surfaceKinds...) {
		support := r.supportOf(e)
		r.surfaces.enter(e, support)
		if e.name == "SurfaceCollection" && support != nil && len(support.Patches) == len(e.all(surfaceKinds...)) {
			for i, member := range e.all(surfaceKinds...) {
				r.surfaces.enter(member, &plating.Support{Patches: support.Patches[i : i+1]})
			}
		}
	}
}

// nameOf falls back on the id.
func nameOf(e *element) string { return cmp.Or(e.attribute("name"), e.attribute("id")) }

func (r *reading) material(e *element) *material {
	m := &material{name: cmp.Or(e.attribute("name"), e.attribute("grade"), e.attribute("id"))}
	m.properties = r.appendText(nil, e, "", "material", m.name)
	if density, ok := r.quantity(e.child("Density"), ofDensity); ok {
		m.density = density * 1e9
		m.properties = append(m.properties, r.number(e, "", "density", m.density, "kg/m3"))
	}
	m.properties = append(m.properties, r.facts(e, "strength")...)
	return m
}

// holeShape gives rings in the xy plane. A width lies along x, and a height along y.
func (r *reading) holeShape(hole *element) ([]plating.Ring, error) {
	if contour := hole.child("Contour"); contour != nil {
		return r.rings(contour, plating.CurveAccuracy)
	}
	e := hole.child("ParametricCircle", "RectangularHole", "SymmetricalHole", "SuperElliptical", "Ellipse", "RectangularMickeyMouseEars")
	if e == nil {
		return nil, fault(hole, "has no shape of a known kind")
	}
	x, y := r.length(e, "Width", "Diameter", "MajorDiameter")/2, r.length(e, "Height", "Diameter", "MinorDiameter")/2
	if x <= 0 || y <= 0 {
		return nil, fault(e, "has no usable size")
	}
	if e.name == "SuperElliptical" && e.child("Height") != nil {
		// Up to schema 3.1 its equation has the height for the semi-axis along x, and the width for the other.
		x, y = 2*y, 2*x
	}
	var quarter []vec
	switch e.name {
	case "RectangularHole":
		quarter = roundedCorner(x, y, min(max(r.length(e, "FilletRadius"), 0), x, y))
	case "SymmetricalHole":
		quarter = roundedCorner(x, y, min(x, y))
	case "RectangularMickeyMouseEars":
		quarter = earedCorner(x, y, r.length(e, "Radius"), r.length(e, "Displacement"))
	default:
		exponent, _ := parseNumber(e.attribute("exponent"))
		if exponent <= 0 {
			exponent = 2
		}
		for _, p := range brep.Arc(model.NoMove(), x, y, math.Pi/2).Points(plating.CurveAccuracy) {
			bent := func(share float64) float64 { return math.Pow(math.Round(share*1e9)/1e9, 2/exponent) }
			quarter = append(quarter, vec{x * bent(p[0]/x), y * bent(p[1]/y)})
		}
	}
	rings := appendRing(nil, mirrored(quarter))
	if rings == nil {
		return nil, fault(e, "encloses nothing")
	}
	return rings, nil
}

// mirrored makes a ring of its first quarter, which runs anticlockwise.
func mirrored(quarter []vec) (ring []vec) {
	for n, signs := range [4][2]float64{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}} {
		for i, p := range quarter {
			if n%2 == 1 {
				p = quarter[len(quarter)-1-i]
			}
			ring = append(ring, vec{p[0] * signs[0], p[1] * signs[1]})
		}
	}
	return ring
}

func roundedCorner(x, y, radius float64) []vec {
	if radius == 0 {
		return []vec{{x, y}}
	}
	centre := frameAt(vec{x - radius, y - radius}, vec{0, 0, 1}, vec{1, 0, 0})
	return brep.Arc(centre, radius, radius, math.Pi/2).Points(plating.CurveAccuracy)
}

// earedCorner has a circle on the corner's bisector that reaches beyond the corner by a displacement.
func earedCorner(x, y, radius, displacement float64) []vec {
	inset := (radius - displacement) / math.Sqrt2
	if radius <= 0 || math.Abs(inset) >= radius {
		return []vec{{x, y}}
	}
	back := inset + math.Sqrt(radius*radius-inset*inset)
	tip := displacement / math.Sqrt2
	return arcThrough([]vec{{x, y - back}, {x + tip, y + tip}, {x - back, y}}, false).Points(plating.CurveAccuracy)
}
