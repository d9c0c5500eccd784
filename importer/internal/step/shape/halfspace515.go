package shape

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var surfaceSizes = map[string][]string{
	"cylindrical_surface": {"radius"},
	"conical_surface":     {"radius"},
	"spherical_surface":   {"radius"},
	"toroidal_surface":    {"major_radius", "minor_radius"},
}

// halfSpace is one side of a surface.
type halfSpace struct {
	kind  string
	place model.Transform
	// radii are in the order of surfaceSizes, and slope is how a cone's radius grows along its axis.
	radii []float64
	slope float64
	// behind is set for the side that the surface's normal points away from.
	behind bool
}

func (r *csgReader) halfSpace(e record.Entity, depth int) operand {
	surface := e.Ref("base_surface")
	flag := e.Get("agreement_flag").Enum()
	side := "behind "
	if flag == "F" {
		side = "in front of "
	}
	r.node(depth, e, side+surface.String())
	if flag == "" {
		r.problem(model.Warning, "shape.agreement-flag", e, "In the shape of %s, %s does not say which side it is; .T. is assumed.", e.String())
	}
	h := halfSpace{behind: flag != "F", slope: math.Tan(numberOf(surface, "semi_angle") * r.scale.Angle)}
	h.kind = surface.Which("plane", "cylindrical_surface", "conical_surface", "spherical_surface", "toroidal_surface")
	place, placed := record.Placement(surface.Ref("position"), r.scale.Length)
	radii, _, err := r.sizes(surface, surfaceSizes[h.kind]...)
	if h.kind == "" || !placed || err != nil || !(h.slope >= 0 && h.slope < 1e6) || len(radii) == 2 && radii[0] < radii[1] {
		return r.fail(e, model.Box{}, fmt.Errorf("the half space %s is not on a plane, cylinder, cone, sphere or ring torus", e))
	}
	h.place = place
	h.radii = radii
	r.landmarks = r.landmarks.With(place.Origin)
	enclosure := e.Ref("enclosure")
	if !enclosure.Exists() {
		return operand{build: h.within}
	}
	corner, ok := record.Point(enclosure.Ref("corner"), r.scale.Length)
	lengths, _, err := r.sizes(enclosure, "xlength", "ylength", "zlength")
	if !ok || err != nil {
		return r.fail(e, model.Box{}, fmt.Errorf("the enclosure of %s cannot be read", e))
	}
	box := span(corner, corner.Add(model.Vec(lengths)))
	return bounded(solid.Combine(solid.Intersection, solid.Block(box), h.within(box)), box)
}

// within gives a solid that is the same as the half space throughout a box.
func (h halfSpace) within(box model.Box) solid.Solid {
	local := solid.Moved(box, h.place.Inverse())
	local = solid.Grow(local, 1+solid.Diagonal(local)/10)
	var s solid.Solid
	switch h.kind {
	case "plane":
		bottom := min(local.Min[2], -1)
		s = solid.Block(span(model.Vec{local.Min[0], local.Min[1], bottom}, model.Vec{local.Max[0], local.Max[1], 0}))
	case "spherical_surface":
		s = solid.Ellipsoid(h.radii[0], h.radii[0], h.radii[0])
	case "toroidal_surface":
		s = solid.Torus(h.radii[0], h.radii[1])
	default:
		bottom := local.Min[2]
		if h.slope > 0 {
			bottom = max(bottom, -h.radii[0]/h.slope)
		}
		height := max(local.Max[2]-bottom, 1)
		base := max(0, h.radii[0]+h.slope*bottom)
		s = lifted(solid.Frustum(base, base+h.slope*height, height), bottom)
	}
	if !h.behind {
		s = solid.Combine(solid.Difference, solid.Block(local), s)
	}
	return solid.Place(s, h.place)
}
