package brep

import (
	"errors"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// sweep is the form of a flat face that is moved along a line, or turned about an axis.
type sweep struct {
	profile *topology
	outline *skyline
	// offset is the whole move of an extrusion.
	offset vec
	// axis is set for a revolution. Its x axis points to the profile, which is at most radius away.
	axis          *model.Transform
	angle, radius float64
	// backwards is set if the face moves against the normal of its plane.
	backwards bool
}

func (r *reader) swept(e record.Entity) *Shape {
	shape := &Shape{IsSolid: true}
	if area := e.Ref("swept_area"); area.Exists() {
		r.fail(r.addSurface(area))
	} else {
		r.fail(r.addFace(e.Ref("swept_face"), false))
	}
	// The profile's sides are followed so closely that the volume is as good as a closed form, however thin the wall.
	m := r.approximate(Accuracy{Distance: r.roughSize()*1e-5 + 1e-9, Turn: math.Pi / 24}, true)
	s := &sweep{profile: r.topology, outline: m.skyline()}
	shape.form, shape.Weight = s, 2*len(m.mesh.Vertices)
	err := r.readMotion(e, s)
	switch {
	case m.failure != nil:
		shape.Failure = m.failure
		return shape
	case len(r.faces) != 1 || r.faces[0].surface.plane == nil:
		err = errors.New("does not sweep a planar face")
	case err == nil:
		err = s.measure(m, shape)
	}
	if err != nil {
		shape.Failure = fmt.Errorf("%s %w", e, err)
	}
	shape.Encloses = err == nil
	shape.Curved = s.axis != nil || r.isCurved()
	return shape
}

func (r *reader) readMotion(e record.Entity, s *sweep) error {
	if direction, ok := record.Direction(e.Ref("extruded_direction")); ok && r.length(e, "depth") > 0 {
		s.offset = direction.Scale(r.length(e, "depth"))
		return nil
	}
	axis, ok := record.Placement(e.Ref("axis"), r.scale.Length)
	angle, _ := e.Get("angle").Number()
	angle *= r.scale.Angle
	if !ok || angle <= 0 || angle > 2*math.Pi*1.001 {
		return errors.New("needs a direction and a depth, or an axis and an angle of up to a full turn")
	}
	s.angle = angle
	if angle > 2*math.Pi*0.9999 {
		s.angle = 2 * math.Pi
	}
	var outward vec
	for _, point := range s.outline.vertices {
		if offset := across(point.Sub(axis.Origin), axis.Z); offset.Len() > s.radius {
			outward, s.radius = offset, offset.Len()
		}
	}
	s.axis = new(record.Frame(axis.Z, outward.Unit()))
	s.axis.Origin = axis.Origin
	return nil
}

// checkAxis refuses a revolution that would pass through itself, or whose face leans.
func (s *sweep) checkAxis() error {
	beyond := func(direction vec) float64 { return s.outline.reach(direction) - s.axis.Origin.Dot(direction) }
	slack := 1e-4 * s.radius
	switch {
	case max(beyond(s.axis.Y), beyond(s.axis.Y.Scale(-1))) > 10*slack:
		return errors.New("has an axis that is not in the plane of its face")
	case beyond(s.axis.X.Scale(-1)) > slack:
		return errors.New("has an axis that passes through its face, so it cuts itself")
	}
	return nil
}

// measure sums, over the profile, how far each point moves square to it.
func (s *sweep) measure(m *mesher, shape *Shape) error {
	if s.axis != nil {
		if err := s.checkAxis(); err != nil {
			return err
		}
	}
	l := m.layOutFace(&m.faces[0])
	found, _, err := l.region(&m.faces[0], l.rings)
	if err != nil {
		return err
	}
	var volume, area, walls float64
	var moment vec
	centre := m.mesh.Vertices[found.outer[0].vertex]
	for _, boundary := range found.rings() {
		for i := range len(boundary) - 1 {
			p := m.fan(centre, &boundary[i], &boundary[i+1])
			walls += distance(p.corners[0], p.corners[1]) * s.travel(p.mids[0]).Len()
			for _, sample := range p.samples(&vec{}) {
				swept := sample.area.Dot(s.travel(sample.point))
				volume += swept
				area += sample.area.Dot(m.faces[0].surface.plane.Z)
				moment = moment.Add(s.meanPlace(sample.point).Scale(swept))
			}
		}
	}
	if !(math.Abs(volume) > 1e-9*walls*m.size) {
		return errors.New("sweeps no volume")
	}
	s.backwards = volume < 0
	shape.Volume, shape.Centroid = math.Abs(volume), moment.Scale(1/volume)
	shape.area = walls
	if s.angle < 2*math.Pi {
		shape.area += 2 * math.Abs(area)
	}
	if s.axis != nil && s.profile.isCurved() {
		// That is the count of steps round the axis, times twice that of a circle as long as the profile's curves.
		shape.Load = s.angle * math.Sqrt(s.radius/8) * 2 * math.Pi * math.Sqrt(m.size/8)
	}
	return nil
}

// travel is the direction in which a point starts, with the length of its whole way.
func (s *sweep) travel(point vec) vec {
	if s.axis == nil {
		return s.offset
	}
	return s.axis.Z.Cross(point.Sub(s.axis.Origin)).Scale(s.angle)
}

// meanPlace is the centroid of a point's way.
func (s *sweep) meanPlace(point vec) vec {
	if s.axis == nil {
		return point.Add(s.offset.Scale(0.5))
	}
	p := local(point, s.axis)
	sin, cos := math.Sincos(s.angle)
	return s.axis.Point(vec{p[0] * sin / s.angle, p[0] * (1 - cos) / s.angle, p[2]})
}

func (s *sweep) reacher() func(vec) float64 {
	motion := *s
	motion.profile = nil
	return motion.reach
}

func (s *sweep) reach(direction vec) float64 {
	if s.axis == nil {
		return s.outline.reach(direction) + max(s.offset.Dot(direction), 0)
	}
	// The solid reaches farthest at an end, or where the profile faces the direction or, if it is across the axis, faces away.
	facing := math.Atan2(direction.Dot(s.axis.Y), direction.Dot(s.axis.X))
	spin := model.Transform{X: s.axis.X, Y: s.axis.Y, Z: s.axis.Z}
	best := math.Inf(-1)
	for _, angle := range [...]float64{0, s.angle, facing, facing + math.Pi, facing + 2*math.Pi} {
		if angle >= 0 && angle <= s.angle {
			back := rotate(direction, &spin, -angle)
			best = max(best, s.outline.reach(back)+s.axis.Origin.Dot(direction.Sub(back)))
		}
	}
	return best
}

func (s *sweep) mesh(accuracy Accuracy) (*solid.Mesh, error) {
	steps := 1
	if s.axis != nil {
		if s.profile.isCurved() {
			accuracy.Distance /= 2 // the errors of the two directions add up
		}
		steps = int(math.Ceil(s.angle/min(accuracy.Turn, math.Sqrt(8*accuracy.Distance/s.radius)) - 1e-6))
	}
	m := s.profile.approximate(accuracy, false)
	flat := m.mesh
	const mostVertices = 4_000_000
	err := m.failure
	if steps*len(flat.Vertices) > mostVertices {
		steps, err = max(mostVertices/len(flat.Vertices), 3), fmt.Errorf("it %w", errIntricate)
	}
	mesh := &solid.Mesh{}
	copies := s.copyVertices(mesh, flat.Vertices, steps)
	first, last := copies[0], copies[steps]
	for _, t := range flat.Triangles {
		if s.angle < 2*math.Pi {
			mesh.Triangles = append(mesh.Triangles, [3]int32{first[t[0]], first[t[2]], first[t[1]]}, [3]int32{last[t[0]], last[t[1]], last[t[2]]})
		}
	}
	for _, side := range freeSides(flat.Triangles) {
		for step := range steps {
			here, next := copies[step], copies[step+1]
			addTriangle(mesh, here[side[0]], here[side[1]], next[side[1]])
			addTriangle(mesh, here[side[0]], next[side[1]], next[side[0]])
		}
	}
	for _, line := range flat.Lines {
		if s.angle < 2*math.Pi {
			mesh.Lines = append(mesh.Lines, [2]int32{first[line[0]], first[line[1]]}, [2]int32{last[line[0]], last[line[1]]})
		}
	}
	for corner := range s.profile.vertices {
		for step := range steps {
			mesh.Lines = append(mesh.Lines, [2]int32{copies[step][corner], copies[step+1][corner]})
		}
	}
	if s.backwards {
		mesh.Flip(0)
	}
	return mesh, err
}

// copyVertices adds the profile's vertices at each step, and gives their numbers. What does not move is added once.
func (s *sweep) copyVertices(mesh *solid.Mesh, vertices []vec, steps int) [][]int32 {
	copies := make([][]int32, steps+1)
	for step := range copies {
		copies[step] = make([]int32, len(vertices))
		for i, vertex := range vertices {
			switch {
			case step == 0:
				copies[step][i] = mesh.Add(vertex)
			case s.axis == nil:
				copies[step][i] = mesh.Add(vertex.Add(s.offset))
			case step == steps && s.angle == 2*math.Pi, s.travel(vertex).Len() < 1e-9*s.radius*s.angle:
				copies[step][i] = copies[0][i]
			default:
				copies[step][i] = mesh.Add(rotate(vertex, s.axis, s.angle*float64(step)/float64(steps)))
			}
		}
	}
	return copies
}

// addTriangle leaves out one that has no area since it names a vertex twice, as at a pole.
func addTriangle(mesh *solid.Mesh, a, b, c int32) {
	if a != b && b != c && c != a {
		mesh.Triangles = append(mesh.Triangles, [3]int32{a, b, c})
	}
}

// freeSides lists the sides of triangles that no other triangle runs back along.
func freeSides(triangles [][3]int32) (free [][2]int32) {
	excess := make(map[[2]int32]int32, 2*len(triangles))
	for _, t := range triangles {
		for i, from := range t {
			if to := t[(i+1)%3]; from < to {
				excess[[2]int32{from, to}]++
			} else if to < from {
				excess[[2]int32{to, from}]--
			}
		}
	}
	for _, t := range triangles {
		for i, from := range t {
			to := t[(i+1)%3]
			key := [2]int32{min(from, to), max(from, to)}
			switch {
			case from < to && excess[key] > 0:
				excess[key]--
			case to < from && excess[key] < 0:
				excess[key]++
			default:
				continue
			}
			free = append(free, [2]int32{from, to})
		}
	}
	return free
}
