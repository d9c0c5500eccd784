package brep

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// can is a solid of radius 6 and height 8, whose wall the caller writes.
func can(w *writer, wall func(low, high string) string) {
	low, high := w.rim(6, 0), w.rim(6, 8)
	w.solid(w.floor(w.bound("-"+low)), wall(low, high), w.lid(8, w.bound(high)))
}

func canOn(w *writer, surface string) {
	can(w, func(low, high string) string { return w.face(surface, "T", w.bound(low), w.bound("-"+high)) })
}

// ballWithSeam has one edge, which runs from pole to pole.
func ballWithSeam(w *writer, surface string) {
	seam := w.edge(vec{0, 0, -6}, vec{0, 0, 6}, w.circle(vec{}, vec{0, -1, 0}, 6))
	w.solid(w.face(surface, "T", w.bound(seam, "-"+seam)))
}

func domeOn(w *writer, surface string) {
	rim := w.rim(6, 0)
	w.solid(w.floor(w.bound("-"+rim)), w.face(surface, "T", w.bound(rim)))
}

func (w *writer) revolution(profile string) string {
	return w.add("SURFACE_OF_REVOLUTION('',%v,%v)", profile, w.upright())
}

// ringSection is the circle of a torus of radii 10 and 2 that lies in a direction from its axis.
func ringSection(w *writer, direction vec) string {
	return w.edge(direction.Scale(12), direction.Scale(12), w.circle(direction.Scale(10), zAxis.Cross(direction), 2))
}

func TestSolidsOfEveryKindOfFace(t *testing.T) {
	canBox, ballBox, domeBox := []float64{-6, -6, 0, 6, 6, 8}, []float64{-6, -6, -6, 6, 6, 6}, []float64{-6, -6, 0, 6, 6, 6}
	ringBox := []float64{-12, -12, -2, 12, 12, 2}
	for name, c := range map[string]struct {
		write  func(w *writer)
		volume float64
		box    []float64
	}{
		"cylinder with a seam": {func(w *writer) {
			seam := w.straight(vec{6, 0, 0}, vec{6, 0, 8})
			can(w, func(low, high string) string {
				return w.face(w.cylinder(6), "T", w.bound(low, seam, "-"+high, "-"+seam))
			})
		}, 288 * pi, canBox},
		"a wall that is inside out": {func(w *writer) {
			can(w, func(low, high string) string { return w.face(w.cylinder(6), "F", w.bound(low), w.bound("-"+high)) })
		}, 288 * pi, canBox},
		"a loop that runs the wrong way": {func(w *writer) {
			can(w, func(low, high string) string { return w.face(w.cylinder(6), "T", w.bound(low), w.bound(high)) })
		}, 288 * pi, canBox},
		"extruded circle": {func(w *writer) {
			along := w.add("VECTOR('',%v,2.)", w.direction(zAxis))
			canOn(w, w.add("SURFACE_OF_LINEAR_EXTRUSION('',%v,%v)", w.circle(vec{0, 0, -50}, zAxis, 6), along))
		}, 288 * pi, canBox},
		"revolved line":   {func(w *writer) { canOn(w, w.revolution(w.line(vec{0, 6, -9}, vec{0, 6, -8}))) }, 288 * pi, canBox},
		"offset cylinder": {func(w *writer) { canOn(w, w.add("OFFSET_SURFACE('',%v,2.,.F.)", w.cylinder(4))) }, 288 * pi, canBox},
		"revolved line that crosses the axis": {func(w *writer) {
			rim := w.rim(6, 8)
			w.solid(w.face(w.revolution(w.line(vec{3, 0, -4}, vec{})), "T", w.bound("-"+rim)), w.lid(8, w.bound(rim)))
		}, 96 * pi, canBox},
		"cone with a seam and a degenerate edge": {func(w *writer) {
			rim, seam, apex := w.rim(6, 8), w.straight(vec{}, vec{6, 0, 8}), w.edge(vec{}, vec{}, w.circle(vec{}, zAxis, 0))
			surface := w.add("CONICAL_SURFACE('',%v,6.,%v)", w.level(8), math.Atan(0.75))
			w.solid(w.face(surface, "T", w.bound(apex, seam, "-"+rim, "-"+seam)), w.lid(8, w.bound(rim)))
		}, 96 * pi, canBox},
		"ball with a vertex":          {func(w *writer) { w.solid(w.face(w.sphere(0, 6), "T", w.dot(vec{6}))) }, 288 * pi, ballBox},
		"ball with a seam":            {func(w *writer) { ballWithSeam(w, w.sphere(0, 6)) }, 288 * pi, ballBox},
		"rational ball with a seam":   {func(w *writer) { ballWithSeam(w, w.rationalBall(6)) }, 288 * pi, ballBox},
		"rational ball with a vertex": {func(w *writer) { w.solid(w.face(w.rationalBall(6), "T", w.dot(vec{0, 0, 6}))) }, 288 * pi, ballBox},
		"rational dome":               {func(w *writer) { domeOn(w, w.rationalBall(6)) }, 144 * pi, domeBox},
		"offset dome": {func(w *writer) {
			domeOn(w, w.add("OFFSET_SURFACE('',%v,1.,.F.)", w.rationalBall(5)))
		}, 144 * pi, domeBox},
		"revolved circle": {func(w *writer) { domeOn(w, w.revolution(w.circle(vec{}, vec{0, -1, 0}, 6))) }, 144 * pi, domeBox},
		"dome whose rim passes through both poles": {func(w *writer) {
			domeOn(w, w.add("SPHERICAL_SURFACE('',%v,6.)", w.frame(vec{}, yAxis)))
		}, 144 * pi, domeBox},
		"ball with a flat": {func(w *writer) {
			rim := w.rim(3, 4)
			w.solid(w.face(w.sphere(0, 5), "T", w.bound("-"+rim)), w.lid(4, w.bound(rim)))
		}, 500*pi/3 - 14*pi/3, []float64{-5, -5, -5, 5, 5, 4}},
		"hollow ball": {func(w *writer) {
			w.hollow(w.face(w.sphere(0, 6), "T", w.dot(vec{6})), w.face(w.sphere(1, 3), "F", w.dot(vec{0, 0, 4})))
		}, 252 * pi, ballBox},
		"torus with two seams": {func(w *writer) {
			round, section := w.rim(12, 0), ringSection(w, xAxis)
			w.solid(w.face(w.torus(10, 2), "T", w.bound(round, "-"+section, "-"+round, section)))
		}, 80 * pi * pi, ringBox},
		"three quarters of a torus": {func(w *writer) {
			first, last := ringSection(w, yAxis), ringSection(w, xAxis)
			w.solid(w.face(w.torus(10, 2), "T", w.bound(first), w.bound("-"+last)),
				w.face(w.plane(vec{}, xAxis), "T", w.bound("-"+first)), w.face(w.plane(vec{}, yAxis), "T", w.bound(last)))
		}, 60 * pi * pi, ringBox},
		"lower half of a torus": {func(w *writer) {
			inner, outer := w.rim(8, 0), w.rim(12, 0)
			w.solid(w.face(w.torus(10, 2), "T", w.bound(inner), w.bound("-"+outer)), w.lid(0, w.bound(outer), w.bound("-"+inner)))
		}, 40 * pi * pi, []float64{-12, -12, -2, 12, 12, 0}},
		"lemon": {func(w *writer) {
			w.solid(w.face(w.add("DEGENERATE_TOROIDAL_SURFACE('',%v,3.,5.,.F.)", w.level(0)), "T", w.dot(vec{0, 0, 4})))
		}, pi * (200 - 128.0/3 - 150*math.Asin(0.8)), []float64{-2, -2, -4, 2, 2, 4}},
		"edges out of order": {func(w *writer) {
			a, b, c := w.straight(vec{}, vec{4}), w.straight(vec{4}, vec{0, 3}), w.straight(vec{0, 3}, vec{})
			w.add("EXTRUDED_FACE_SOLID('',%v,%v,2.)", w.lid(0, w.bound(a, c, b)), w.direction(zAxis))
		}, 12, []float64{0, 0, 0, 4, 3, 2}},
		"revolved disc": {func(w *writer) {
			w.add("REVOLVED_FACE_SOLID('',%v,%v,%v)", w.face(w.plane(vec{}, yAxis), "T", w.bound(ringSection(w, xAxis))), w.upright(), 2*pi)
		}, 80 * pi * pi, ringBox},
		"triangle revolved about its side": {func(w *writer) {
			profile := w.face(w.plane(vec{}, yAxis), "T", w.polygon(vec{}, vec{6, 0, 8}, vec{0, 0, 8}))
			w.add("REVOLVED_FACE_SOLID('',%v,%v,%v)", profile, w.upright(), 2*pi)
		}, 96 * pi, canBox},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWriter()
			c.write(w)
			s := w.read(t)
			checkSolid(t, s, c.volume)
			checkBox(t, s.Bounds, c.box, 1e-3)
		})
	}
}

func TestUnsoundSolidsHaveACauseAndNoVolume(t *testing.T) {
	square := func(w *writer, normal vec) string {
		return w.face(w.plane(vec{}, normal), "T", w.polygon(vec{1, 0, 0}, vec{2, 0, 0}, vec{2, 0, 1}, vec{1, 0, 1}))
	}
	for cause, write := range map[string]func(w *writer){
		"do not close up":           func(w *writer) { w.solid(w.face(w.cylinder(6), "T", w.bound(w.rim(6, 0)), w.bound("-"+w.rim(6, 8)))) },
		"do not lie on its surface": func(w *writer) { canOn(w, w.cylinder(9)) },
		"bound no part":             func(w *writer) { domeOn(w, w.cylinder(6)) },
		"do not join up":            func(w *writer) { w.solid(w.lid(0, w.bound(w.straight(vec{}, vec{5}), w.straight(vec{5}, vec{5, 5})))) },
		"do not lie on its curve":   func(w *writer) { w.solid(w.lid(0, w.bound(w.edge(vec{9}, vec{9}, w.circle(vec{}, zAxis, 6))))) },
		"is defined by itself":      func(w *writer) { canOn(w, w.add("OFFSET_SURFACE('',#1,1.,.F.)")) },
		"no usable radius":          func(w *writer) { canOn(w, w.cylinder(0)) },
		"sweeps no volume":          func(w *writer) { w.add("EXTRUDED_FACE_SOLID('',%v,%v,2.)", square(w, yAxis), w.direction(xAxis)) },
		"not in the plane of its face": func(w *writer) {
			w.add("REVOLVED_FACE_SOLID('',%v,%v,1.)", w.lid(0, w.polygon(vec{1}, vec{2}, vec{2, 1})), w.upright())
		},
		"passes through its face": func(w *writer) {
			// All of the face's vertices are on one side of the axis.
			disc := w.edge(vec{4}, vec{4}, w.circle(vec{1.9}, yAxis, 2.1))
			w.add("REVOLVED_FACE_SOLID('',%v,%v,1.)", w.face(w.plane(vec{}, yAxis), "T", w.bound(disc)), w.upright())
		},
	} {
		t.Run(cause, func(t *testing.T) {
			w := newWriter()
			write(w)
			s := w.read(t)
			if s.Failure == nil {
				t.Fatal("no failure, and a volume of", s.Volume)
			}
			testkit.Contains(t, s.Failure.Error(), cause)
			testkit.Equal(t, s.Volume, 0)
			testkit.Equal(t, s.Bounds.Known, true)
		})
	}
}

func TestFacesNeedNotShareEdgesToClose(t *testing.T) {
	w := newWriter()
	halves := w.bound(w.edge(vec{0, 6}, vec{0, -6}, w.circle(vec{}, zAxis, 6)), w.edge(vec{0, -6}, vec{0, 6}, w.circle(vec{}, zAxis, 6)))
	w.solid(w.floor(w.bound("-"+w.rim(6, 0))), w.face(w.sphere(0, 6), "T", halves))
	s := w.read(t)
	testkit.Check(t, s.Failure)
	checkNear(t, "the volume", s.Volume, 144*pi, 0.5)
}

func TestMeshesKeepToTheirDistance(t *testing.T) {
	for name, c := range map[string]struct {
		write func(w *writer)
		off   func(p vec) float64
	}{
		"ball":   {func(w *writer) { ballWithSeam(w, w.sphere(0, 6)) }, func(p vec) float64 { return p.Len() - 6 }},
		"spline": {func(w *writer) { ballWithSeam(w, w.rationalBall(6)) }, func(p vec) float64 { return p.Len() - 6 }},
		"torus":  {func(w *writer) { w.torus(10, 2) }, func(p vec) float64 { return math.Hypot(math.Hypot(p[0], p[1])-10, p[2]) - 2 }},
	} {
		w := newWriter()
		c.write(w)
		for _, allowed := range []float64{0.1, 0.01} {
			mesh, err := w.read(t).Mesh(Accuracy{Distance: allowed, Turn: pi / 2})
			testkit.Check(t, err)
			worst := 0.0
			for _, triangle := range mesh.Triangles {
				a, b, d := mesh.Vertices[triangle[0]], mesh.Vertices[triangle[1]], mesh.Vertices[triangle[2]]
				worst = max(worst, math.Abs(c.off(between(a, b, 0.5))), math.Abs(c.off(a.Add(b).Add(d).Scale(1.0/3))))
			}
			// Sides are held to the distance, and the middle of a triangle is a third farther. Much less would be wasteful.
			checkNear(t, "the distance of a "+name, worst, 1.1*allowed, 0.6*allowed)
		}
	}
}

// Triangles that overlapped, or covered a hole, would add to the area.
func TestHolesStayOpen(t *testing.T) {
	w := newWriter()
	bounds := []string{w.polygon(vec{}, vec{120}, vec{120, 120}, vec{0, 120})}
	for i := range 144 {
		x, y := float64(i%12*10+2), float64(i/12*10+2)
		bounds = append(bounds, w.polygon(vec{x, y}, vec{x, y + 5}, vec{x + 5, y + 5}, vec{x + 5, y}))
	}
	w.lid(0, bounds...)
	mesh, err := w.read(t).Mesh(Accuracy{Distance: 1, Turn: 1})
	testkit.Check(t, err)
	checkNear(t, "the plate's area", areaOf(mesh), 120*120-144*25, 1e-6)

	// These windows overlap all the way round, so no straight cut can open the cylinder.
	w = newWriter()
	bounds = []string{w.bound(w.rim(6, 0)), w.bound("-" + w.rim(6, 9))}
	for i := range 4 {
		z, angle := float64(2*i+1), 1.7*float64(i)
		at := func(turn, z float64) vec { return vec{6 * math.Cos(angle+turn), 6 * math.Sin(angle+turn), z} }
		arc := func(z float64) string { return w.edge(at(0, z), at(2.5, z), w.circle(vec{0, 0, z}, zAxis, 6)) }
		bounds = append(bounds, w.bound(w.straight(at(0, z), at(0, z+1)), arc(z+1), w.straight(at(2.5, z+1), at(2.5, z)), "-"+arc(z)))
	}
	w.face(w.cylinder(6), "T", bounds...)
	mesh, err = w.read(t).Mesh(Accuracy{Distance: 0.001, Turn: 1})
	testkit.Check(t, err)
	checkNear(t, "the cylinder's area", areaOf(mesh), 2*pi*6*9-4*2.5*6, 0.1)
}
