package ocx

import (
	"cmp"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/model"
)

var surfaceKinds = []string{"Plane3D", "NURBSSurface", "ExtrudedSurface", "Cylinder3D", "Cone3D", "Sphere3D", "SurfaceCollection"}

// support reads the surface that something lies on. It gives nil if there is none that can be used.
func (r *reading) support(geometry *element) *plating.Support {
	var supports []*plating.Support
	for _, ref := range geometry.all("GridRef", "SurfaceRef", "UnboundedGridRef", "UnboundedSurfaceRef", "OcxItemPtr") {
		if s := r.referredSupport(ref); s != nil {
			supports = append(supports, s)
		}
	}
	if s := r.supportOf(geometry.all(surfaceKinds...)...); s != nil {
		supports = append(supports, s)
	}
	switch len(supports) {
	case 0:
		return nil
	case 1:
		return supports[0] // as it is, since it is meshed only once for all that share it
	}
	whole := &plating.Support{}
	for _, s := range supports {
		whole.Patches = append(whole.Patches, s.Patches...)
	}
	return whole
}

func (r *reading) referredSupport(ref *element) *plating.Support {
	s, known := r.surfaces.find(referenceIn(ref))
	if !known {
		r.report(model.Warning, "ocx.dangling", ref.line,
			"The surface %s is not in the file, so only outlines give the shape of what lies on it.", referenceIn(ref))
	}
	offset := r.length(ref, "Offset")
	if origin, normal, isPlane := s.Plane(); isPlane && offset != 0 {
		return planeSupport(origin.Add(normal.Scale(offset)), normal)
	}
	return s
}

func planePatch(origin, normal, hint vec) plating.Patch {
	return plating.Patch{Surface: brep.Plane(frameAt(origin, normal, hint)), Origin: origin, Normal: normal}
}

func planeSupport(origin, normal vec) *plating.Support {
	return &plating.Support{Patches: []plating.Patch{planePatch(origin, normal, vec{})}}
}

// supportOf makes one of some surfaces, leaving out those that cannot be read.
func (r *reading) supportOf(surfaces ...*element) *plating.Support {
	var all []plating.Patch
	for _, e := range surfaces {
		e.child("Description")
		if e.name == "SurfaceCollection" {
			if s := r.supportOf(e.all(surfaceKinds...)...); s != nil {
				all = append(all, s.Patches...)
			}
			continue
		}
		patches, err := r.patches(e)
		if border := e.child("FaceBoundaryCurve"); err == nil && border != nil && len(patches) == 1 {
			patches[0].Border, err = r.border(border, patches)
		}
		e.settle()
		if err != nil {
			r.report(model.Error, "ocx.geometry", e.line, "A surface is left out: %s.", err)
			continue
		}
		all = append(all, patches...)
	}
	if all == nil {
		return nil
	}
	return &plating.Support{Patches: all}
}

// border reads the boundary of a face, which may be given in the parameters of its surface.
func (r *reading) border(e *element, patches []plating.Patch) ([]plating.Ring, error) {
	if !isTrue(cmp.Or(e.attribute("isUVSpace"), e.attribute("isUVspace"))) {
		return r.rings(e, plating.CurveAccuracy)
	}
	if len(patches) != 1 {
		return nil, fault(e, "is in the parameters of a surface, but has not one surface")
	}
	plain := reading{file: r.file, inParameters: patches[0].Normal == vec{}}
	curves, err := plain.curves(e)
	r.findings = append(r.findings, plain.findings...)
	if err != nil {
		return nil, err
	}
	for i, c := range curves {
		curves[i] = c.On(patches[0].Surface)
	}
	return r.ringsOf(e, curves, plating.CurveAccuracy)
}

func (r *reading) patches(e *element) ([]plating.Patch, error) {
	switch e.name {
	case "NURBSSurface":
		points, weights, err := r.controlPoints(e)
		if err != nil {
			return nil, err
		}
		u := knotsOf(e.child("U_NURBSproperties"), e.child("UknotVector"))
		v := knotsOf(e.child("V_NURBSproperties"), e.child("VknotVector"))
		rows, _ := strconv.Atoi(e.child("U_NURBSproperties").attribute("numCtrlPts"))
		columns, _ := strconv.Atoi(e.child("V_NURBSproperties").attribute("numCtrlPts"))
		points = wrapped(wrapped(points, columns, 1, v), rows, v.Points(), u)
		weights = wrapped(wrapped(weights, columns, 1, v), rows, v.Points(), u)
		s, err := brep.SplineSurface(u, v, points, weights)
		if err != nil {
			return nil, fault(e, "%s", err)
		}
		return []plating.Patch{{Surface: s}}, nil
	case "ExtrudedSurface":
		return r.extrusion(e)
	}
	origin := r.optionalPoint(e.child("Origin", "PointOnSurface", "Center"))
	if origin == nil {
		return nil, fault(e, "has no origin")
	}
	if e.name != "Plane3D" {
		s, err := r.round(e, *origin)
		return []plating.Patch{{Surface: s}}, err
	}
	normal := direction(e.child("Normal"))
	if normal == (vec{}) {
		return nil, fault(e, "has no usable normal")
	}
	return []plating.Patch{planePatch(*origin, normal, direction(e.child("UDirection")))}, nil
}

// round reads a sphere, a cylinder or a cone.
func (r *reading) round(e *element, origin vec) (brep.Surface, error) {
	base := r.length(e, "Radius", "BaseRadius")
	top, axis := base, vec{0, 0, 1}
	switch e.name {
	case "Cylinder3D":
		axis = direction(e.child("Axis")).Scale(cmp.Or(r.length(e, "Height"), base))
	case "Cone3D":
		top = r.length(e, "TipRadius")
		axis = cmp.Or(r.optionalPoint(e.child("Tip")), &origin).Sub(origin)
	}
	if min(base, top) < 0 || max(base, top) < 1e-3 || axis.Len() < 1e-3 {
		return brep.Surface{}, fault(e, "has no usable radius or axis")
	}
	place := frameAt(origin, axis.Unit(), vec{})
	if e.name == "Sphere3D" {
		return brep.Sphere(place, base), nil
	}
	return brep.Cone(place, base, top, axis.Len()), nil
}

// extrusion has a patch for each smooth piece of the base curve, and each straight step of the sweep.
func (r *reading) extrusion(e *element) (patches []plating.Patch, err error) {
	base := e.child("BaseCurve")
	if base == nil {
		return nil, fault(e, "has no BaseCurve")
	}
	curves, err := r.curves(base)
	if err != nil {
		return nil, err
	}
	if path := e.child("SweepCurve"); path != nil {
		return r.translation(curves, path)
	}
	sweep := e.child("Sweep")
	length := r.length(sweep, "SweepLength", "Length")
	by := direction(sweep.child("Vector3D")).Scale(length)
	if by.Len() < 1e-3 {
		return nil, fault(e, "has no usable sweep")
	}
	for _, c := range curves {
		patches = append(patches, plating.Patch{Surface: brep.Extrusion(c, by)})
	}
	return patches, nil
}

// translation moves curves along a path without turning them. Each piece is a net of straight lines.
func (r *reading) translation(curves []brep.Curve, path *element) (patches []plating.Patch, err error) {
	const mostPoints = 250_000
	steps, err := r.trace(path)
	if err != nil {
		return nil, err
	}
	total := 0
	for _, c := range curves {
		profile := c.Points(plating.CurveAccuracy)
		total += len(profile) * len(steps)
		if total > mostPoints {
			return nil, fault(path, "is too intricate")
		}
		var points []vec
		var weights []float64
		for _, p := range profile {
			for _, step := range steps {
				points = append(points, p.Add(step.Sub(steps[0])))
				weights = append(weights, 1)
			}
		}
		s, err := brep.SplineSurface(straightKnots(len(profile)), straightKnots(len(steps)), points, weights)
		if err != nil {
			return nil, fault(path, "%s", err)
		}
		patches = append(patches, plating.Patch{Surface: s})
	}
	return patches, nil
}

func straightKnots(points int) brep.Knots {
	knots := brep.Knots{Degree: 1}
	for i := -1; i <= points; i++ {
		knots.Values = append(knots.Values, float64(min(max(i, 0), points-1)))
	}
	return knots
}

// trace reads curves that make one line.
func (r *reading) trace(holder *element) ([]vec, error) {
	lines, err := r.traces(holder)
	if err != nil {
		return nil, err
	}
	if len(lines) > 1 {
		return nil, fault(holder, "has curves that do not join")
	}
	return lines[0], nil
}

func (r *reading) traces(holder *element) ([][]vec, error) {
	curves, err := r.curves(holder)
	if err != nil {
		return nil, err
	}
	lines, err := chains(holder, curves, plating.CurveAccuracy)
	for i, line := range lines {
		lines[i] = plating.Straighten(line)
	}
	return lines, err
}
