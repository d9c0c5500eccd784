package brep

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// IsBoundedSurface reports whether a surface has an end in every direction, as planes, cylinders and cones have not.
func IsBoundedSurface(e record.Entity) bool {
	for depth := 0; depth < maxWrapping && e.Which("offset_surface", "surface_replica") != ""; depth++ {
		e = e.Ref("basis_surface", "parent_surface")
	}
	if e.Is("surface_of_revolution") {
		return IsBoundedCurve(e.Ref("swept_curve"))
	}
	return e.Which("bounded_surface", "spherical_surface", "toroidal_surface") != ""
}

// IsBoundedCurve reports whether a curve has ends or is closed.
func IsBoundedCurve(e record.Entity) bool {
	for depth := 0; depth < maxWrapping && e.Which("surface_curve", "offset_curve_3d", "curve_replica") != ""; depth++ {
		e = e.Ref("curve_3d", "basis_curve", "parent_curve")
	}
	return e.Which("bounded_curve", "circle", "ellipse") != ""
}

// addSurface adds a surface that is no face's, up to its own borders.
func (r *reader) addSurface(e record.Entity) error {
	if err := r.enter(e); err != nil {
		return err
	}
	defer r.leave()
	r.shells = max(r.shells, 1)
	if e.Is("rectangular_composite_surface") {
		for row := range e.Get("segments").Items() {
			for patch := range row.Items() {
				r.fail(r.addSurface(patch.Entity().Ref("parent_surface")))
			}
		}
		return nil
	}
	r.offsets = 0
	f := face{source: e}
	if e.Is("curve_bounded_surface") {
		for _, boundary := range e.Refs("boundaries") {
			l, err := r.boundary(boundary)
			if err != nil {
				return err
			}
			f.loops = append(f.loops, l)
		}
		if e.Get("implicit_outer").Enum() != "T" {
			return r.addOn(e, f, false)
		}
	}
	rectangle, err := r.rectangle(e)
	if err != nil {
		return err
	}
	f.rectangle = &rectangle
	return r.addOn(e, f, false)
}

// rectangle gives the parameters that a bounded surface covers.
func (r *reader) rectangle(e record.Entity) (covered extent, err error) {
	s, err := r.surface(e, nil)
	r.offsets = 0
	if err != nil {
		return covered, err
	}
	covered = extent{uv{s.along[0].low, s.along[1].low}, uv{s.along[0].high, s.along[1].high}}
	inner := e
	for depth := 0; depth < maxWrapping && inner.Which("offset_surface", "surface_replica", "curve_bounded_surface") != ""; depth++ {
		inner = inner.Ref("basis_surface", "parent_surface")
	}
	switch inner.Which("rectangular_trimmed_surface", "surface_of_revolution") {
	case "rectangular_trimmed_surface":
		for axis, name := range [2]string{"u", "v"} {
			covered.low[axis], covered.high[axis] = trimmedRange(inner, name, &s.along[axis])
		}
	case "surface_of_revolution":
		profile, err := r.stretch(inner.Ref("swept_curve"))
		if err != nil {
			return covered, err
		}
		covered.low[1], covered.high[1] = min(profile.start, profile.end), max(profile.start, profile.end)
	}
	if size := covered.size(); !(size[0] > 0 && size[1] > 0 && size[0]+size[1] < farthest) {
		return covered, fmt.Errorf("%s has no usable limits", e)
	}
	return covered, nil
}

func trimmedRange(e record.Entity, name string, in *interval) (low, high float64) {
	first, _ := e.Get(name + "1").Number()
	second, _ := e.Get(name + "2").Number()
	first, second = in.limit(first*in.unit), in.limit(second*in.unit)
	if !in.periodic {
		return min(first, second), max(first, second)
	}
	if isFalse(e, name+"sense") {
		first, second = second, first
	}
	return first, first + in.ahead(first, second, 1e-6)
}

func (r *reader) boundary(e record.Entity) (l loop, err error) {
	links, err := r.segments(e)
	if err != nil {
		return nil, err
	}
	for _, link := range links {
		l = append(l, r.addStretch(link))
	}
	if !r.connect(l) {
		return nil, fmt.Errorf("the segments of %s do not join up", e)
	}
	return l, nil
}

func (r *reader) addStretch(s stretch) use {
	r.edges = append(r.edges, edge{from: r.vertex(s.at(0)), to: r.vertex(s.at(1)), stretch: s})
	return use{edge: int32(len(r.edges) - 1)}
}

// addWire adds a bounded curve, an edge, or the edges of a wireframe model.
func (r *reader) addWire(e record.Entity) error {
	if err := r.enter(e); err != nil {
		return err
	}
	defer r.leave()
	r.offsets = 0
	switch e.Which("composite_curve", "curve", "edge", "loop") {
	case "composite_curve":
		links, err := r.segments(e)
		for _, link := range links {
			r.addStretch(link)
		}
		return err
	case "curve":
		s, err := r.stretch(e)
		if err == nil {
			r.addStretch(s)
		}
		return err
	case "edge":
		_, err := r.edge(e)
		return err
	case "loop":
		_, err := r.loop(e)
		return err
	}
	for _, attribute := range [...]string{"ebwm_boundary", "sbwm_boundary", "ces_edges", "wire_shell_extent", "edge_list"} {
		for _, member := range e.Refs(attribute) {
			r.fail(r.addWire(member))
		}
	}
	return nil
}
