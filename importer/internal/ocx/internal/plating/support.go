package plating

import (
	"math"
	"sync"

	"github.com/tidwall/rtree"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// CurveAccuracy is that of outlines. FaceAccuracy is less fine, since a face cannot be truer than its edges.
var (
	CurveAccuracy = brep.Accuracy{Distance: 0.4, Turn: math.Pi / 8}
	FaceAccuracy  = brep.Accuracy{Distance: 1, Turn: math.Pi / 6}
	skinAccuracy  = brep.Accuracy{Distance: 2, Turn: math.Pi / 8}
)

// Patch is a surface, within a border if it has one.
type Patch struct {
	Surface brep.Surface
	Border  []Ring
	// Normal is set for a plane, and Origin is then a point of it.
	Normal, Origin model.Vec
}

// Support is the surface that plates lie on. It is safe for concurrent use.
type Support struct {
	Patches []Patch

	once  sync.Once
	skin  []facet
	index rtree.RTreeG[int]
}

// Plane gives the one plane that the support is, if it is. The support may be nil.
func (s *Support) Plane() (origin, normal model.Vec, isPlane bool) {
	if s == nil || len(s.Patches) != 1 {
		return origin, normal, false
	}
	return s.Patches[0].Origin, s.Patches[0].Normal, s.Patches[0].Normal != vec{}
}

// facets covers all the patches. One that cannot be meshed leaves a gap, which its plates report.
func (s *Support) facets() []facet {
	s.once.Do(func() {
		for _, p := range s.Patches {
			if mesh, err := p.Surface.Mesh(p.Border, skinAccuracy); err == nil {
				s.skin = append(s.skin, sheetOf(mesh).facets...)
			}
		}
		for i, f := range s.skin {
			bounds := Bounds(f.points())
			s.index.Insert([2]float64(bounds.Min[:2]), [2]float64(bounds.Max[:2]), i)
		}
	})
	return s.skin
}

// near visits the facets whose boxes meet a box.
func (s *Support) near(box model.Box, visit func(facet)) {
	s.facets()
	s.index.Search([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), func(_, _ [2]float64, i int) bool {
		if Meet(box, Bounds(s.skin[i].points())) {
			visit(s.skin[i])
		}
		return true
	})
}

// endsAt reports whether the support's own border is some outlines: each edge of its patches is on those, or on another patch.
func (s *Support) endsAt(outlines []Ring) bool {
	const gap = 5
	isOn := func(rings []Ring, p vec) bool {
		for _, ring := range rings {
			for i, a := range ring {
				if _, distance := NearestOn(a, ring[(i+1)%len(ring)], p); distance < gap {
					return true
				}
			}
		}
		return false
	}
	reachesOutline := false
	for n, patch := range s.Patches {
		if patch.Border == nil {
			return false
		}
		for _, ring := range patch.Border {
			for i, a := range ring {
				middle := between(a, ring[(i+1)%len(ring)], 0.5)
				joins := isOn(outlines, middle)
				reachesOutline = reachesOutline || joins
				for step := 1; step < len(s.Patches) && !joins; step++ {
					joins = isOn(s.Patches[(n+step)%len(s.Patches)].Border, middle)
				}
				if !joins {
					return false
				}
			}
		}
	}
	return reachesOutline
}

// drop finds where a line through a point meets the support, no farther away than a reach, and the normal there.
func (s *Support) drop(point, direction vec, reach float64) (hit, normal vec, found bool) {
	along := direction.Scale(reach)
	s.near(solid.Grow(Bounds(Ring{point.Sub(along), point.Add(along)}), 1), func(f facet) {
		a, b, c := f[0].at.Sub(point), f[1].at.Sub(point), f[2].at.Sub(point)
		square := b.Sub(a).Cross(c.Sub(a))
		facing := square.Dot(direction)
		const slack = -1e-6
		within := min(a.Cross(b).Dot(direction)/facing, b.Cross(c).Dot(direction)/facing, c.Cross(a).Dot(direction)/facing) >= slack
		if t := a.Dot(square) / facing; within && math.Abs(t) <= reach {
			reach = math.Abs(t)
			hit = point.Add(direction.Scale(t))
			normal = square.Unit()
			found = true
		}
	})
	return hit, normal, found
}

// drape cuts the support to a region. It fails if the support covers more or less than all of it, as a folded one does.
func (s *Support) drape(r *region, outlines []Ring) (draped Sheet, ok bool) {
	seen := solid.Moved(Bounds(outlines...), r.into)
	low, high, perimeter := math.Inf(1), math.Inf(-1), 0.0
	for _, ring := range outlines {
		for i, p := range ring {
			low = min(low, r.into.Point(p)[2])
			high = max(high, r.into.Point(p)[2])
			perimeter += p.Sub(ring[(i+1)%len(ring)]).Len()
		}
	}
	// The plate may bulge beyond its outline. The least room that serves keeps out the other side of the hull.
	for _, share := range []float64{0.02, 0.3, 2} {
		bulge := share*r.area()/perimeter + 2*skinAccuracy.Distance
		seen.Min[2] = low - bulge
		seen.Max[2] = high + bulge
		sheet, covered := s.cut(r, seen, solid.Grow(Bounds(outlines...), bulge))
		if math.Abs(covered-r.area()) < 0.002*r.area()+skinAccuracy.Distance*perimeter {
			return sheet, true
		}
	}
	return Sheet{}, false
}

// cut keeps what is within a region, a box in its view and another in the world. All faces the way that most of it does.
func (s *Support) cut(r *region, seen, inWorld model.Box) (sheet Sheet, covered float64) {
	var strips rtree.RTreeG[strip]
	for _, st := range r.strips {
		corners := st.corners()
		box := Bounds(corners[:])
		strips.Insert([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), st)
	}
	facing := 0.0
	s.near(inWorld, func(f facet) {
		var box model.Box
		for _, c := range f {
			box = box.With(r.into.Point(c.at))
		}
		if !Meet(box, seen) {
			return
		}
		strips.Search([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), func(_, _ [2]float64, st strip) bool {
			piece := r.within(f, st)
			area := AreaVector(piece.points()).Dot(r.view.Z)
			if area != 0 {
				sheet.facets = append(sheet.facets, piece)
				covered += math.Abs(area)
				facing += area
			}
			return true
		})
	})
	for i, f := range sheet.facets {
		if AreaVector(f.points()).Dot(r.view.Z)*facing < 0 {
			sheet.facets[i] = f.turned()
		}
	}
	return sheet, covered
}

// within keeps what of a facet is seen in a strip.
func (r *region) within(f facet, s strip) facet {
	f = f.clip(r.view.Point(vec{s.left}), r.view.X.Scale(-1), false)
	f = f.clip(r.view.Point(vec{s.right}), r.view.X, false)
	lower, upper := s.lower.to.Sub(s.lower.from), s.upper.to.Sub(s.upper.from)
	f = f.clip(r.view.Point(s.lower.from), r.view.Direction(vec{lower[1], -lower[0]}), true)
	return f.clip(r.view.Point(s.upper.from), r.view.Direction(vec{-upper[1], upper[0]}), true)
}
