package shape

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// corner is one of an outline, with the radius that it is rounded to.
type corner struct{ x, y, radius float64 }

func outline(corners ...corner) curve {
	points, radii := make([]vec, len(corners)), make([]float64, len(corners))
	for i, c := range corners {
		points[i] = vec{c.x, c.y}
		radii[i] = c.radius
	}
	if slices.Max(radii) <= 0 {
		return polyline(append(points, points[0]))
	}
	return rounded(points, radii, true)
}

// symmetric completes an outline with the image of its corners, in which x and y are multiplied by two signs.
func symmetric(xSign, ySign float64, half ...corner) curve {
	image := make([]corner, len(half))
	for i, c := range half {
		image[i] = corner{xSign * c.x, ySign * c.y, c.radius}
	}
	if xSign != ySign {
		slices.Reverse(image)
	}
	return outline(append(half, image...)...)
}

func rectangle(x, y, radius float64) curve {
	return outline(corner{-x, -y, radius}, corner{x, -y, radius}, corner{x, y, radius}, corner{-x, y, radius})
}

func ellipse(x, y float64) curve {
	return curve{{a: vec{x, 0, 0}, b: vec{0, y, 0}, end: 2 * math.Pi, extent: 1}}
}

// section reads the sizes of a parameterized profile, and keeps the first fault.
type section struct {
	*reader
	e   record.Entity
	err error
}

// size reads the first of the attributes that the edition has. It must be above zero.
func (s *section) size(attributes ...string) float64 {
	size, err := s.sizes(s.e, attributes[max(0, slices.IndexFunc(attributes, s.e.Has))])
	s.err = cmp.Or(s.err, err)
	return size[0]
}

func (s *section) optional(attributes ...string) float64 { return max(0, s.length(s.e, attributes...)) }

func (s *section) slope(attributes ...string) float64 {
	return math.Tan(s.angle(s.e, attributes[max(0, slices.IndexFunc(attributes, s.e.Has))]))
}

// fits notes a wall that is thicker than there is room for.
func (s *section) fits(thickness, room float64) {
	if thickness > room && s.err == nil {
		s.err = fmt.Errorf("%s has walls that are too thick for its size", s.e)
	}
}

// parameterized reads a profile that is given by its sizes. Each is centred on its bounding box.
func (r *reader) parameterized(e record.Entity) (region, error) {
	s := &section{reader: r, e: e}
	rings := s.rings()
	place, err := r.position(e)
	return rings.moved(place), cmp.Or(s.err, err)
}

func (s *section) rings() region {
	switch s.e.Which("rectangle_profile_def", "circle_profile_def", "ellipse_profile_def", "asymmetric_i_shape_profile_def",
		"i_shape_profile_def", "l_shape_profile_def", "t_shape_profile_def", "u_shape_profile_def", "c_shape_profile_def",
		"z_shape_profile_def", "trapezium_profile_def") {
	case "rectangle_profile_def":
		return s.rectangle()
	case "circle_profile_def":
		return disc(s.size("radius"), s.size("radius")-cmp.Or(s.optional("wall_thickness"), farthest))
	case "ellipse_profile_def":
		return region{ellipse(s.size("semi_axis1"), s.size("semi_axis2"))}
	case "asymmetric_i_shape_profile_def", "i_shape_profile_def":
		return region{s.iShape()}
	case "l_shape_profile_def":
		return region{s.lShape()}
	case "t_shape_profile_def":
		return region{s.tShape()}
	case "u_shape_profile_def":
		return region{s.uShape()}
	case "c_shape_profile_def":
		return region{s.cShape()}
	case "z_shape_profile_def":
		return region{s.zShape()}
	case "trapezium_profile_def":
		return region{s.trapezium()}
	}
	s.err = fmt.Errorf("the profile %s %w", s.e, errNotEvaluated)
	return nil
}

// disc has a hole if the inner radius is above zero.
func disc(outer, inner float64) region {
	if inner > tiny {
		return region{ellipse(outer, outer), ellipse(inner, inner)}
	}
	return region{ellipse(outer, outer)}
}

func (s *section) rectangle() region {
	x, y := s.size("x_dim")/2, s.size("y_dim")/2
	rings := region{rectangle(x, y, s.optional("rounding_radius", "outer_fillet_radius"))}
	if s.e.Has("wall_thickness") {
		wall := s.size("wall_thickness")
		s.fits(wall, min(x, y))
		rings = append(rings, rectangle(x-wall, y-wall, s.optional("inner_fillet_radius")))
	}
	return rings
}

// flange stands out to the right of a web. If it slopes, its thickness is that halfway from the middle of the web to its edge.
type flange struct{ reach, thickness, slope, fillet, edge float64 }

// corners go from the flange's outer face, which is at y, round its edge to the web.
func (f flange) corners(y, web float64) []corner {
	inner := func(x float64) float64 { return y - math.Copysign(f.thickness+(f.reach/2-x)*f.slope, y) }
	return []corner{{f.reach, y, 0}, {f.reach, inner(f.reach), f.edge}, {web, inner(web), f.fillet}}
}

func backwards(corners []corner) []corner {
	slices.Reverse(corners)
	return corners
}

func (s *section) iShape() curve {
	y, web := s.size("overall_depth")/2, s.size("web_thickness")/2
	bottom := flange{
		reach:     s.size("overall_width", "bottom_flange_width") / 2,
		thickness: s.size("flange_thickness", "bottom_flange_thickness"),
		slope:     s.slope("flange_slope", "bottom_flange_slope"),
		fillet:    s.optional("fillet_radius", "bottom_flange_fillet_radius"),
		edge:      s.optional("flange_edge_radius", "bottom_flange_edge_radius"),
	}
	top := bottom
	if s.e.Has("top_flange_width") {
		top = flange{
			reach:     s.size("top_flange_width") / 2,
			thickness: cmp.Or(s.optional("top_flange_thickness"), bottom.thickness),
			slope:     s.slope("top_flange_slope"),
			fillet:    s.optional("top_flange_fillet_radius"),
			edge:      s.optional("top_flange_edge_radius"),
		}
	}
	s.fits(bottom.thickness+top.thickness, 2*y)
	s.fits(web, min(bottom.reach, top.reach))
	return symmetric(-1, 1, append(bottom.corners(-y, web), backwards(top.corners(y, web))...)...)
}

func (s *section) tShape() curve {
	y, web := s.size("depth")/2, s.size("web_thickness")/2
	top := flange{s.size("flange_width") / 2, s.size("flange_thickness"), s.slope("flange_slope"), s.optional("fillet_radius"),
		s.optional("flange_edge_radius")}
	s.fits(top.thickness, 2*y)
	s.fits(web, top.reach)
	// The web has its thickness halfway up. Its side meets the flange at the root.
	taper := s.slope("web_slope")
	root := (web + taper*(y-top.thickness-top.slope*top.reach/2)) / (1 - taper*top.slope)
	foot := corner{web - y*taper, -y, s.optional("web_edge_radius")}
	return symmetric(-1, 1, append([]corner{foot}, backwards(top.corners(y, root))...)...)
}

func (s *section) lShape() curve {
	y, wall := s.size("depth")/2, s.size("thickness")
	x := cmp.Or(s.optional("width")/2, y)
	s.fits(wall, 2*min(x, y))
	// Each leg has its thickness halfway along.
	slope, edge := s.slope("leg_slope"), s.optional("edge_radius")
	rootX := (wall - x - slope*(wall-y)) / (1 - slope*slope)
	return outline(corner{-x, -y, 0}, corner{x, -y, 0}, corner{x, wall - y - slope*x, edge},
		corner{rootX, wall - y - slope*rootX, s.optional("fillet_radius")}, corner{wall - x - slope*y, y, edge}, corner{-x, y, 0})
}

func (s *section) uShape() curve {
	x, y := s.size("flange_width")/2, s.size("depth")/2
	web, thickness, slope := s.size("web_thickness"), s.size("flange_thickness"), s.slope("flange_slope")
	s.fits(web, 2*x)
	s.fits(thickness, y)
	return symmetric(1, -1, corner{-x, -y, 0}, corner{x, -y, 0}, corner{x, thickness - y - slope*x, s.optional("edge_radius")},
		corner{web - x, thickness - y + slope*(x-web), s.optional("fillet_radius")})
}

func (s *section) cShape() curve {
	x, y := s.size("width")/2, s.size("depth")/2
	wall, girth := s.size("wall_thickness"), s.size("girth")
	s.fits(wall, min(x, y, girth))
	inner, outer := s.optional("internal_fillet_radius"), 0.0
	if inner > 0 {
		outer = inner + wall
	}
	return symmetric(1, -1, corner{-x, -y, outer}, corner{x, -y, outer}, corner{x, girth - y, 0}, corner{x - wall, girth - y, 0},
		corner{x - wall, wall - y, inner}, corner{wall - x, wall - y, inner})
}

func (s *section) zShape() curve {
	y, web, thickness := s.size("depth")/2, s.size("web_thickness")/2, s.size("flange_thickness")
	x := s.size("flange_width") - web
	s.fits(thickness, 2*y)
	s.fits(web, x)
	return symmetric(-1, -1, corner{-web, -y, 0}, corner{x, -y, 0}, corner{x, thickness - y, s.optional("edge_radius")},
		corner{web, thickness - y, s.optional("fillet_radius")})
}

func (s *section) trapezium() curve {
	bottom, top, y := s.size("bottom_x_dim"), s.size("top_x_dim"), s.size("y_dim")/2
	offset := s.length(s.e, "top_x_offset")
	left := -(min(0, offset) + max(bottom, offset+top)) / 2
	return outline(corner{left, -y, 0}, corner{left + bottom, -y, 0}, corner{left + offset + top, y, 0}, corner{left + offset, y, 0})
}
