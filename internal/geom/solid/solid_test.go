package solid

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

func block(x0, y0, z0, x1, y1, z1 float64) Solid {
	return Block(model.Box{}.With(vec{x0, y0, z0}).With(vec{x1, y1, z1}))
}

func moved(s Solid, x, y, z float64) Solid {
	to := model.NoMove()
	to.Origin = vec{x, y, z}
	return Place(s, to)
}

func meshOf(t *testing.T, s Solid) *Mesh {
	t.Helper()
	mesh, ok := Tessellate(s)
	if !ok {
		t.Fatal("the solid was not meshed")
	}
	return mesh
}

func evaluated(t *testing.T, s Solid) *Evaluated {
	t.Helper()
	e, err := Evaluate(s, 0.5)
	if err != nil {
		t.Fatalf("the solid %v", err)
	}
	return e
}

func bodyOf(t *testing.T, s Solid) *Body {
	t.Helper()
	e := evaluated(t, s)
	return NewBody(e.Draw(), e)
}

func TestVolumesMatchClosedForms(t *testing.T) {
	const pi = math.Pi
	alongX := model.Transform{X: vec{0, 1, 0}, Y: vec{0, 0, 1}, Z: vec{1, 0, 0}}
	rod := moved(Frustum(10, 10, 100), 0, 0, -50)
	shell := Combine(Difference, block(-8, -8, -8, 10008, 10008, 10008), block(0, 0, 0, 1e4, 1e4, 1e4))
	drilled := Combine(Difference, shell, moved(Frustum(500, 500, 12000), 5000, 5000, -1000))
	ballShell := Combine(Difference, ball(5008), ball(5000))
	wall := Combine(Difference, Frustum(5008, 5008, 1e4), Frustum(5000, 5000, 1e4))
	for name, c := range map[string]struct {
		solid    Solid
		volume   float64
		centroid vec
	}{
		"wedge":          {Wedge(30, 12, 5, 0), 900, vec{10, 4, 2.5}},
		"abutting":       {Combine(Union, block(0, 0, 0, 1, 2, 3), block(1, 0, 0, 4, 2, 3)), 24, vec{2, 1, 1.5}},
		"same twice":     {Combine(Union, block(0, 0, 0, 2, 2, 2), block(0, 0, 0, 2, 2, 2)), 8, vec{1, 1, 1}},
		"flush cut":      {Combine(Difference, block(0, 0, 0, 4, 2, 2), block(2, 0, 0, 4, 2, 2)), 8, vec{1, 1, 1}},
		"room shell":     {shell, math.Pow(10016, 3) - 1e12, vec{5000, 5000, 5000}},
		"drilled shell":  {drilled, math.Pow(10016, 3) - 1e12 - 16*pi*25e4, vec{5000, 5000, 5000}},
		"ball shell":     {ballShell, 4 * pi / 3 * (math.Pow(5008, 3) - 125e9), vec{}},
		"flush pipe":     {Combine(Difference, Frustum(57, 57, 2e4), Frustum(53, 53, 2e4)), pi * (57*57 - 53*53) * 2e4, vec{0, 0, 1e4}},
		"tank wall":      {wall, pi * (5008*5008 - 25e6) * 1e4, vec{0, 0, 5000}},
		"crossed rods":   {Combine(Intersection, rod, Place(rod, alongX)), 16000.0 / 3, vec{}},
		"half ball":      {Combine(Intersection, Ellipsoid(8, 8, 8), block(-9, -9, 0, 9, 9, 9)), 2 * pi / 3 * 512, vec{0, 0, 3}},
		"half ring":      {Combine(Difference, Torus(50, 5), block(-99, -99, -99, 99, 99, 0)), pi * pi * 50 * 25, vec{0, 0, 20 / (3 * pi)}},
		"cone":           {Frustum(6, 0, 8), 96 * pi, vec{0, 0, 2}},
		"cone's tip":     {Combine(Difference, Frustum(6, 0, 8), block(-9, -9, -9, 9, 9, 4)), 12 * pi, vec{0, 0, 5}},
		"mirrored wedge": {Place(Wedge(30, 12, 5, 0), scaling(-2, 2, 2)), 7200, vec{-20, 8, 5}},
	} {
		e, err := Evaluate(c.solid, 0.5)
		if err != nil {
			t.Fatalf("%s %v", name, err)
		}
		mesh := e.Draw()
		volume, centroid, ok := Measure(e, mesh)
		bounds := e.Bounds
		if !ok || math.Abs(volume/c.volume-1) > 0.003 || centroid.Sub(c.centroid).Len() > 0.002*bounds.Max.Sub(bounds.Min).Len() {
			t.Errorf("%s: volume %v at %v, want %v at %v", name, volume, centroid, c.volume, c.centroid)
		}
		if drawn, _, closed := mesh.Measure(); !closed || math.Abs(drawn/c.volume-1) > 0.03 {
			t.Errorf("%s: the mesh holds %v, want about %v; closed: %v", name, drawn, c.volume, closed)
		}
	}
}

// Blocks on a grid have many coplanar faces, and counting cells is an independent reader.
func TestBooleansOfGridBlocksMatchCountedCells(t *testing.T) {
	const n = 5
	random := rand.New(rand.NewPCG(515, 1))
	var grow func(depth int) (Solid, func(vec) bool)
	grow = func(depth int) (Solid, func(vec) bool) {
		if depth == 0 {
			box := model.Box{Known: true}
			for axis := range 3 {
				low := random.IntN(n - 1)
				box.Min[axis], box.Max[axis] = float64(low), float64(low+2+random.IntN(n-low-1))
			}
			return Block(box), func(p vec) bool { return box.With(p) == box }
		}
		first, inFirst := grow(depth - 1)
		second, inSecond := grow(random.IntN(depth))
		op := Operator(random.IntN(3))
		return Combine(op, first, second), func(p vec) bool {
			return [...]bool{inFirst(p) || inSecond(p), inFirst(p) && inSecond(p), inFirst(p) && !inSecond(p)}[op]
		}
	}
	for round := range 120 {
		s, holds := grow(3)
		cells := 0.0
		for i := range n * n * n {
			point := vec{float64(i%n) + 0.5, float64(i/n%n) + 0.5, float64(i/n/n) + 0.5}
			if holds(point) {
				cells++
			}
			if Contains(s, point, 0) != holds(point) {
				t.Fatalf("round %d: membership of %v", round, point)
			}
		}
		if volume, _, _ := Measure(s, meshOf(t, s)); math.Abs(volume-cells) > 1e-6 {
			t.Fatalf("round %d: volume %v, want %v", round, volume, cells)
		}
	}
}

func TestOverlapAndAdjacency(t *testing.T) {
	body := func(s Solid) *Body { return bodyOf(t, s) }
	lShape := body(Combine(Difference, block(0, 0, 0, 1000, 1000, 1000), block(400, 400, 0, 1000, 1000, 1000)))
	for name, c := range map[string]struct {
		item            Solid
		overlaps, faces bool
	}{
		"inside":             {block(10, 10, 10, 50, 50, 50), true, false},
		"in the notch":       {block(600, 600, 10, 700, 700, 50), false, false},
		"filling the notch":  {block(400, 400, 0, 1000, 1000, 1000), false, true},
		"touching":           {block(-100, 0, 0, 0, 100, 100), false, true},
		"within tolerance":   {block(-100, 0, 0, 0.4, 100, 100), false, true},
		"just beyond it":     {block(-100, 0, 0, 2, 100, 100), true, true},
		"along an edge":      {block(-100, -100, 0, 0, 0, 1000), false, false},
		"a plate through it": {block(-9000, -5000, 500, 2000, 9000, 508), true, false},
		"a rod through it":   {moved(Frustum(5, 5, 9000), 100, 100, -1000), true, false},
		"all around it":      {block(-9000, -9000, -9000, 2000, 2000, 2000), true, false},
		"a hollow box":       {Combine(Difference, block(-90, -90, -90, 1090, 1090, 1090), block(-80, -80, -80, 1080, 1080, 1080)), false, false},
	} {
		item := body(c.item)
		if got := lShape.Overlaps(item, item.Bounds, model.NoMove, 0.5); got != c.overlaps {
			t.Errorf("%s: overlaps = %v", name, got)
		}
		if got := lShape.Faces(item, 20); !c.overlaps && got != c.faces {
			t.Errorf("%s: faces = %v", name, got)
		}
	}
}

func TestSectionOfARoomWithAShaft(t *testing.T) {
	loops := meshOf(t, Combine(Difference, block(0, 0, 0, 10, 6, 3), block(2, 2, 0, 4, 3, 3))).Section(2, 1)
	area := 0.0
	for _, loop := range loops {
		for i, a := range loop {
			b := loop[(i+1)%len(loop)]
			area += (a[0]*b[1] - a[1]*b[0]) / 2
		}
	}
	if len(loops) != 2 || math.Abs(math.Abs(area)-58) > 1e-6 {
		t.Errorf("%d loops of area %v, want 2 of 58", len(loops), area)
	}
}

func TestOnlyRealEdgesAreDrawn(t *testing.T) {
	for name, c := range map[string]struct {
		solid  Solid
		length float64
	}{
		"an L":       {Combine(Difference, block(0, 0, 0, 4, 4, 1), block(2, 2, 0, 4, 4, 1)), 2*16 + 6},
		"half a rod": {Combine(Intersection, Frustum(10, 10, 30), block(0, -20, -5, 20, 20, 40)), 2*(10*math.Pi+20) + 2*30},
	} {
		mesh := meshOf(t, c.solid)
		total := 0.0
		for _, line := range mesh.Lines {
			total += mesh.Vertices[line[1]].Sub(mesh.Vertices[line[0]]).Len()
		}
		// Each of the two faces at an edge draws it.
		if math.Abs(total/2/c.length-1) > 0.005 {
			t.Errorf("%s: the edges are %v long, want %v", name, total/2, c.length)
		}
	}
}

// BenchmarkShare times one item across a curved boundary, and the sampling that each distinct part needs once.
func BenchmarkShare(b *testing.B) {
	pipe, err := Evaluate(Combine(Difference, Frustum(57, 57, 6000), Frustum(53, 53, 6000)), 0.5)
	if err != nil {
		b.Fatal(err)
	}
	room, _ := Tessellate(ball(3000))
	zone, item := NewBody(room, nil), NewBody(pipe.Draw(), pipe)
	b.Run("item", func(b *testing.B) {
		for b.Loop() {
			zone.Share(item, model.NoMove())
		}
	})
	b.Run("part", func(b *testing.B) {
		for b.Loop() {
			item.findSample()
		}
	})
}
