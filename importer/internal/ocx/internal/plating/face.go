package plating

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// The reasons why a face has no true shape. Each goes on from its name.
var (
	ErrNoArea     = errors.New("has an outline that encloses nothing, or is too intricate")
	errNoSupport  = errors.New("has an outline that is not flat, and no surface to lie on")
	errOffSupport = errors.New("has an outline that its surface does not cover")
)

// flatness is how far from a plane, in millimetres, a flat face may be. Some exporters round to millimetres.
const flatness = 1.5

// Face is what outlines enclose of a support, less its holes.
type Face struct {
	Outlines, Holes []Ring
	// Flat is set if it lies in a plane. Normal is then its support's, and else only the mean of either side.
	Flat   bool
	Normal model.Vec

	support *Support
	region  *region
}

// NewFace takes one or more outlines, the support, which may be nil, and holes that may or may not be in it.
// A hole cuts along its own normal. Used says which of them do.
func NewFace(outlines []Ring, support *Support, holes []Ring) (f *Face, used []bool) {
	outlines = slices.Clone(outlines)
	slices.SortStableFunc(outlines, func(a, b Ring) int { return cmp.Compare(AreaVector(b).Len(), AreaVector(a).Len()) })
	f = &Face{Outlines: outlines, support: support, Normal: AreaVector(outlines[0]).Unit()}
	used = make([]bool, len(holes))
	if f.Normal == (vec{}) {
		return f, used
	}
	f.region = newRegion(f.Normal, outlines, nil)
	if f.region == nil {
		return f, used
	}
	f.findPlane()
	var laid []Ring
	var numbers []int
	bounds := Bounds(outlines...)
	for i, hole := range holes {
		if ring := f.lay(hole, bounds); ring != nil {
			laid = append(laid, ring)
			numbers = append(numbers, i)
		}
	}
	if laid == nil {
		return f, used
	}
	f.region = newRegion(f.Normal, outlines, laid)
	for i, ring := range laid {
		if f.region != nil && f.region.bounding[len(outlines)+i] {
			f.Holes = append(f.Holes, ring)
			used[numbers[i]] = true
		}
	}
	return f, used
}

// findPlane asks the support too, since a dome has a flat outline.
func (f *Face) findPlane() {
	low, high := 0.0, 0.0
	for _, p := range slices.Concat(f.Outlines...) {
		low = min(low, f.region.into.Point(p)[2])
		high = max(high, f.region.into.Point(p)[2])
	}
	f.Flat = high-low <= flatness
	if !f.Flat || f.support == nil {
		return
	}
	_, normal, isPlane := f.support.Plane()
	if !isPlane {
		inside := f.region.inside()
		hit, there, found := f.support.drop(inside, f.Normal, solid.Diagonal(Bounds(f.Outlines...)))
		isParallel := math.Abs(there.Dot(f.Normal)) > 1-1e-7
		if found {
			f.Flat = isParallel || hit.Sub(inside).Len() <= flatness+skinAccuracy.Distance
		} else {
			f.Flat = !f.support.endsAt(f.Outlines)
		}
		normal = there
	}
	if normal.Dot(f.Normal) < 0 {
		f.Normal = f.Normal.Scale(-1)
	}
}

// lay moves a hole along its normal onto the face's surface. It gives nil for one that is elsewhere.
func (f *Face) lay(hole Ring, bounds model.Box) (laid Ring) {
	box := Bounds(hole)
	reach := solid.Diagonal(box) / 2
	room := reach
	if !f.Flat {
		room += solid.Diagonal(bounds) / 2
	}
	if !Meet(solid.Grow(box, room), bounds) {
		return nil
	}
	direction := AreaVector(hole).Unit()
	nearest, missed := math.Inf(1), 0
	for _, p := range hole {
		hit, found := f.project(p, direction, 4*reach)
		if found {
			nearest = min(nearest, hit.Sub(p).Len())
		} else {
			hit = p // it may reach over the edge of the surface
			missed++
		}
		laid = append(laid, hit)
	}
	if missed == len(hole) || nearest > reach {
		return nil
	}
	return laid
}

func (f *Face) project(p, direction vec, reach float64) (hit vec, found bool) {
	if f.Flat || f.support == nil {
		const grazing = 0.1
		facing := direction.Dot(f.Normal)
		return p.Add(direction.Scale(f.Outlines[0][0].Sub(p).Dot(f.Normal) / facing)), math.Abs(facing) > grazing
	}
	hit, _, found = f.support.drop(p, direction, reach)
	return hit, found
}

// Sheet meshes the face. If its support does not serve, the sheet only spans the outline, and the error says why.
// With ErrNoArea there is no sheet.
func (f *Face) Sheet() (Sheet, error) {
	rings := slices.Concat(f.Outlines, f.Holes)
	isPlain := f.region != nil && !f.region.tangled
	if !f.Flat && f.support != nil && len(f.support.Patches) == 1 && (isPlain || len(f.Holes) == 0) {
		if mesh, err := f.support.Patches[0].Surface.Mesh(rings, FaceAccuracy); err == nil {
			return sheetOf(mesh), nil
		}
	}
	switch {
	case f.region == nil:
		return Sheet{}, ErrNoArea
	case f.Flat:
		return f.spanned(), nil
	case f.support == nil:
		return f.spanned(), errNoSupport
	}
	if len(f.Holes) == 0 && f.support.endsAt(f.Outlines) {
		return Sheet{f.support.facets()}, nil
	}
	if sheet, ok := f.support.drape(f.region, f.Outlines); ok {
		return sheet, nil
	}
	return f.spanned(), errOffSupport
}

// spanned joins the edges by straight lines.
func (f *Face) spanned() (sheet Sheet) {
	if f.Flat && !f.region.tangled && len(f.Outlines) == 1 {
		plane := record.Frame(f.Normal, vec{})
		plane.Origin = f.Outlines[0][0]
		if mesh, err := brep.Plane(plane).Mesh(slices.Concat(f.Outlines, f.Holes), FaceAccuracy); err == nil {
			sheet = sheetOf(mesh)
			for _, triangle := range sheet.facets {
				for i := range triangle {
					triangle[i].lift = f.Normal
				}
			}
			return sheet
		}
	}
	r := f.region
	on := func(s *side, x float64, rim bool) corner {
		return corner{r.view.Point(between(s.from, s.to, (x-s.from[0])/(s.to[0]-s.from[0]))), r.view.Z, rim}
	}
	for _, s := range r.strips {
		piece := facet{on(s.lower, s.left, true), on(s.lower, s.right, false), on(s.upper, s.right, true), on(s.upper, s.left, false)}
		if r.view.Z.Dot(f.Normal) < 0 {
			piece = piece.turned()
		}
		sheet.facets = append(sheet.facets, piece)
	}
	return sheet
}
