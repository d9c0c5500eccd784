package solid

import "math"

// Section cuts the mesh square to an axis. The points of its loops keep the other two coordinates.
func (m *Mesh) Section(axis int, at float64) (loops [][][2]float64) {
	u, v := [3]int{1, 0, 0}[axis], [3]int{2, 2, 1}[axis]
	var segments [][2][2]float64
	for _, triangle := range m.Triangles {
		var segment [2][2]float64
		corners := m.corners(triangle)
		cut := false
		for i, a := range corners {
			b := corners[(i+1)%3]
			if (a[axis] < at) == (b[axis] < at) {
				continue
			}
			// The rising edge starts a segment and the falling one ends it, so neighbours join head to tail.
			end := 1
			if a[axis] < at {
				end = 0
			}
			point := a.Add(b.Sub(a).Scale((at - a[axis]) / (b[axis] - a[axis])))
			segment[end] = [2]float64{point[u], point[v]}
			cut = true
		}
		if cut && segment[0] != segment[1] {
			segments = append(segments, segment)
		}
	}
	for len(segments) > 0 {
		var loop [][2]float64
		loop, segments = chain(segments)
		if len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	return loops
}

// chain follows nearest ends, since faces meet in T-joints and small cracks, until its own start is the nearest.
func chain(segments [][2][2]float64) (loop [][2]float64, rest [][2][2]float64) {
	distance := func(a, b [2]float64) float64 { return math.Abs(a[0]-b[0]) + math.Abs(a[1]-b[1]) }
	for next := 0; next >= 0; {
		from, to := segments[next][0], segments[next][1]
		segments[next] = segments[len(segments)-1]
		segments = segments[:len(segments)-1]
		if len(loop) == 0 || !inLine(loop[len(loop)-1], from, to) {
			loop = append(loop, from)
		}
		nearest := distance(to, loop[0])
		next = -1
		for i := range segments {
			if d := distance(to, segments[i][0]); d < nearest {
				next = i
				nearest = d
			}
		}
	}
	return loop, segments
}

func inLine(a, b, c [2]float64) bool {
	x, y := c[0]-a[0], c[1]-a[1]
	return math.Abs(x*(b[1]-a[1])-y*(b[0]-a[0])) < 1000*onPlane*math.Hypot(x, y)
}
