package ocx

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// hole is an opening, in the ship's coordinates.
type hole struct {
	ring plating.Ring
	line int
	// cuts is set once it is found to be in a plate.
	cuts bool
}

// holesOf reads the openings of a panel, a plate or a bracket.
func (r *reading) holesOf(owner *element) (holes []*hole) {
	contours := owner.all("InnerContour")
	for _, list := range owner.all("CutBy", "PlateCutBy") {
		contours = append(contours, list.all("Hole2DContour", "SlotContour", "InnerContour", "OuterContour")...)
	}
	for _, e := range contours {
		rings, err := r.holeRings(e)
		e.settle()
		if err != nil {
			r.report(model.Error, "ocx.geometry", e.line, "A hole is not cut: %s.", err)
		}
		for _, ring := range rings {
			holes = append(holes, &hole{ring: ring, line: e.line})
		}
	}
	return holes
}

func (r *reading) holeRings(e *element) (placed []plating.Ring, err error) {
	if e.name == "InnerContour" || e.name == "OuterContour" {
		return r.rings(e, plating.CurveAccuracy)
	}
	ref := referenceIn(e.child("HoleRef"))
	rings, known := r.holes.find(ref)
	if !known {
		return nil, fault(e, "has the shape %s, which is not in the file's catalogue", ref)
	}
	place, ok := r.placement(e.child("Transformation"))
	if !ok {
		return nil, fault(e, "has no usable Transformation")
	}
	for _, ring := range rings {
		placed = append(placed, movedPoints(ring, place))
	}
	return placed, nil
}

func (r *reading) placement(e *element) (place model.Transform, ok bool) {
	origin := r.optionalPoint(e.child("Origin"))
	x := direction(e.child("PrimaryAxis"))
	z := x.Cross(direction(e.child("SecondaryAxis")))
	if origin == nil || z.Len() < 1e-6 {
		return place, false
	}
	return frameAt(*origin, z.Unit(), x), true
}

func movedPoints(points []vec, by model.Transform) []vec {
	moved := make([]vec, len(points))
	for i, p := range points {
		moved[i] = by.Point(p)
	}
	return moved
}

func (r *reading) reportIdleHoles(holes []*hole, owner *item) {
	for _, h := range holes {
		if !h.cuts {
			r.report(model.Note, "ocx.hole", h.line, "A hole of %s meets no steel, so it cuts nothing. The outline may go round it already.", owner)
		}
	}
}

func faceWith(outlines []plating.Ring, support *plating.Support, holes []*hole) *plating.Face {
	rings := make([]plating.Ring, len(holes))
	for i, h := range holes {
		rings[i] = h.ring
	}
	face, used := plating.NewFace(outlines, support, rings)
	for i, h := range holes {
		h.cuts = h.cuts || used[i]
	}
	return face
}

// sheetOf says what stands in, if the face has no true shape.
func sheetOf(face *plating.Face) (plating.Sheet, error) {
	sheet, err := face.Sheet()
	if err != nil {
		return sheet, standIn{"its outline", fmt.Errorf("it %w", err)}
	}
	return sheet, nil
}

// shapePlate is for plates and brackets.
func (r *reading) shapePlate(e *element, it *item, in *setting) error {
	thickness := max(r.length(e.child("PlateMaterial"), "Thickness"), 0)
	if thickness > 0 {
		it.stock = fmt.Sprintf("%.4g", thickness)
		it.common = append(it.common, r.number(e, "", "thickness", thickness, "mm"))
	}
	// The net area follows from the shape, and exporters give it in a unit of length too.
	e.child("NetArea")
	own := r.holesOf(e)
	holes, support := own, r.support(e.child("UnboundedGeometry"))
	offset := r.length(e, "Offset")
	// A lug covers the slot that it stands in.
	if e.name == "Plate" && !strings.Contains(strings.ToLower(e.attribute("functionType")), "lug") {
		holes = slices.Concat(own, in.holes)
		if !slices.Contains(in.thicknesses, thickness) {
			in.thicknesses = append(in.thicknesses, thickness)
		}
	}
	if e.name == "Plate" && e.child("UnboundedGeometry") == nil {
		support = in.panel.support
	}
	outlines, err := r.plateOutlines(e, it, in)
	if err != nil {
		return err
	}
	face := faceWith(outlines, support, holes)
	r.reportIdleHoles(own, it)
	middle := r.middleOf(face, it, thickness, offset)
	it.form = plateForm(face, middle)
	it.form.detail = model.ShapeNode{Type: "plate", Detail: fmt.Sprintf("%.4g mm thick", thickness)}
	it.form.mesh = func() (*solid.Mesh, error) {
		sheet, err := sheetOf(face)
		switch {
		case sheet.IsEmpty():
			return solid.BoxMesh(solid.Grow(plating.Bounds(outlines...), thickness/2)), standIn{"its box", fmt.Errorf("it %w", plating.ErrNoArea)}
		case thickness == 0:
			return sheet.Surface(), standIn{"its surface", errors.New("it has no thickness")}
		}
		return sheet.Thickened(middle-thickness/2, middle+thickness/2), err
	}
	return nil
}

func (r *reading) plateOutlines(e *element, it *item, in *setting) ([]plating.Ring, error) {
	parameters := e.child("BracketParameters")
	var triangle plating.Ring
	if e.child("OuterContour") == nil && parameters != nil {
		triangle = r.bracketOutline(parameters)
	}
	it.properties = append(it.properties, r.bracketFacts(parameters)...)
	switch contour := e.child("OuterContour"); {
	case contour != nil:
		return r.rings(contour, plating.CurveAccuracy)
	case triangle != nil:
		r.report(model.Note, "ocx.geometry", e.line, "The %s has no outline. It is drawn from its arms, with a straight free edge.", it)
		return []plating.Ring{triangle}, nil
	case e.name == "Plate" && in.plates == 1 && in.panel.outlines != nil:
		return in.panel.outlines, nil
	}
	return nil, fault(e, "has no OuterContour")
}

func (r *reading) bracketFacts(parameters *element) []model.Property {
	for _, c := range parameters.all() {
		c.read = slices.Contains([]string{"Origin", "UDirection", "VDirection"}, c.name)
		if c.read {
			c.settle()
		}
		if c.name == "FlangeEdgeReinforcement" {
			r.report(model.Note, "ocx.unread", c.line, "The flange of a bracket is not drawn. Its sizes are among the bracket's properties.")
		}
	}
	return r.facts(parameters, "bracket")
}

func (r *reading) bracketOutline(e *element) plating.Ring {
	origin := r.optionalPoint(e.child("Origin"))
	u, v := direction(e.child("UDirection")), direction(e.child("VDirection"))
	armU, armV := u.Scale(r.length(e, "ArmLengthU")), v.Scale(r.length(e, "ArmLengthV"))
	if origin == nil || armU.Cross(armV).Len() < 1 {
		return nil
	}
	noseU, noseV := v.Scale(r.length(e, "Unose")), u.Scale(r.length(e, "Vnose"))
	place := model.NoMove()
	place.Origin = *origin
	return movedPoints(slices.Compact([]vec{{}, armU, armU.Add(noseU), armV.Add(noseV), armV}), place)
}

// middleOf says how far the middle of a plate is from its moulded surface, along the normal.
//
// Up to the drafts of schema 3.0 the offset is that of the middle. Since then exporters give that of the first face, but for
// half the thickness, which can only mean the middle. A centre of gravity that is off the surface outranks both.
func (r *reading) middleOf(face *plating.Face, it *item, thickness, offset float64) float64 {
	isNear := func(a, b float64) bool { return math.Abs(a-b) < thickness/10 }
	if face.Flat && it.centre != nil {
		off := it.centre.Sub(face.Outlines[0][0]).Dot(face.Normal)
		if isNear(math.Abs(off), thickness/2) {
			return math.Copysign(thickness/2, off)
		}
	}
	if r.centresPlates || isNear(offset, thickness/2) {
		return offset
	}
	return offset + thickness/2
}

// plateForm lays a plate with its longest edge along x. Of several ways it picks the same for all plates that are alike.
func plateForm(face *plating.Face, middle float64) *form {
	const mostWays = 16
	outline := face.Outlines[0]
	edge := func(i int) vec { return outline[(i+1)%len(outline)].Sub(outline[i]) }
	longest := 0.0
	for i := range outline {
		longest = max(longest, edge(i).Len())
	}
	normal := cmp.Or(plating.AreaVector(outline).Unit(), vec{0, 0, 1})
	lift := face.Normal.Scale(middle)
	var ways []*form
	for i := 0; i < len(outline) && len(ways) < mostWays; i++ {
		if edge(i).Len() < longest-alike {
			continue
		}
		next := (i + 1) % len(outline)
		backwards := slices.Concat(outline[next+1:], outline[:next+1])
		slices.Reverse(backwards)
		ways = append(ways,
			layPlate(face, slices.Concat(outline[i:], outline[:i]), normal, lift),
			layPlate(face, backwards, normal.Scale(-1), lift))
	}
	best := slices.MinFunc(ways, compareForms)
	box := plating.Bounds(best.marks[:len(outline)])
	size := box.Max.Sub(box.Min)
	best.size = fmt.Sprintf("%sx%s", wholeMM(size[0]), wholeMM(size[1]))
	if !face.Flat {
		best.size += " curved"
		best.marks = nil
	}
	return best
}

// wholeMM rounds a little off the half, at which many sizes lie, so that noise does not tell like items apart.
func wholeMM(length float64) string { return fmt.Sprintf("%.0f", math.Floor(length+0.537)) }

// layPlate starts at the first point of an outline. The origin is in the middle of the steel.
func layPlate(face *plating.Face, outline plating.Ring, normal, lift vec) *form {
	f := &form{place: frameAt(outline[0], normal, outline[1].Sub(outline[0]))}
	back := f.place.Inverse()
	f.marks = movedPoints(outline, back)
	var openings [][]vec
	for _, ring := range slices.Concat(face.Outlines[1:], face.Holes) {
		local := movedPoints(ring, back)
		box := plating.Bounds(local)
		var balance vec
		for i, p := range local {
			next := local[(i+1)%len(local)]
			balance = balance.Add(p.Add(next).Sub(box.Min.Add(box.Max)).Scale(next.Sub(p).Len() / solid.Diagonal(box) / 4))
		}
		openings = append(openings, []vec{box.Min, box.Max, balance, {math.Sqrt(plating.AreaVector(ring).Len())}})
	}
	slices.SortFunc(openings, compareMarks)
	f.marks = append(f.marks, slices.Concat(openings...)...)
	f.place.Origin = f.place.Origin.Add(lift)
	return f
}
